"""The messages that one receiver has not had yet."""

import logging
import threading
import time
from contextlib import suppress
from dataclasses import dataclass

from radio_monitor.outputs.receiver import Message
from radio_monitor.store.errors import StorageError
from radio_monitor.store.outbox import Outbox

MAX_WAITING_MESSAGES = 10_000
MAX_MESSAGE_AGE_S = 24 * 3600

_log = logging.getLogger(__name__)


@dataclass(slots=True)
class _Waiting:
    message: Message
    row: int | None
    """Its id in the outbox. None if it is only in memory."""


class Backlog:
    """Kept in memory and copied to the outbox. With a full disk it still works, until the next restart."""

    def __init__(self, name: str, outbox: Outbox | None) -> None:
        self._name = name
        self._outbox = outbox
        self._lock = threading.Lock()
        stored = outbox.pending(name, MAX_WAITING_MESSAGES) if outbox else []
        self._waiting: dict[str, _Waiting] = {}
        for row, payload in stored:
            message = Message.from_stored(payload)
            self._waiting[message.id] = _Waiting(message, row)

    def add(self, message: Message) -> None:
        """Does not wait for the disk: `save` does."""
        with self._lock:
            self._waiting[message.id] = _Waiting(message, None)

    def save(self) -> None:
        """Drop what is past the limits, and copy the rest to the outbox if the disk allows."""
        with self._lock:
            waiting = list(self._waiting.values())
        excess = max(0, len(waiting) - MAX_WAITING_MESSAGES)
        for item in sorted(waiting, key=lambda item: item.message.is_critical)[:excess]:
            self._give_up(item.message, f"more than {MAX_WAITING_MESSAGES} are waiting")
        with suppress(StorageError):  # The next call tries again.
            for item in waiting:
                if self._outbox and item.row is None and item.message.id in self._waiting:
                    self._store(self._outbox, item)

    def next(self) -> Message | None:
        """Critical alerts go first, so a MAYDAY does not queue behind an outage's worth of reminders."""
        with self._lock:
            messages = [item.message for item in self._waiting.values()]
        fresh = []
        for message in messages:
            if time.time() - message.created_unix_s > MAX_MESSAGE_AGE_S:
                self._give_up(message, "it is more than a day old")
            else:
                fresh.append(message)
        # One alert's changes stay in order, whatever its severity was at the time.
        critical = {message.alert_key for message in fresh if message.is_critical}
        return min(fresh, key=lambda message: message.alert_key not in critical, default=None)

    def remove(self, message: Message) -> None:
        with self._lock:
            item = self._waiting.pop(message.id, None)
            row = item.row if item else None
        if self._outbox and row is not None:
            with suppress(StorageError):  # At worst it is sent again after a restart, under the same id.
                self._outbox.done(row)

    def _store(self, outbox: Outbox, item: _Waiting) -> None:
        row = outbox.add(self._name, item.message.to_stored())
        with self._lock:
            item.row = row
            sent_meanwhile = item.message.id not in self._waiting
        if sent_meanwhile:
            outbox.done(row)

    def _give_up(self, message: Message, reason: str) -> None:
        _log.warning("Output %s: dropped a %s alert, as %s", self._name, message.body["rule"], reason)
        self.remove(message)
