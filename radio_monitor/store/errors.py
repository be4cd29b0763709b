"""What the store raises."""

from radio_monitor.errors import UserError


class StorageError(UserError):
    """The data folder could not be read or written. Nothing was changed, and the call may be tried again."""
