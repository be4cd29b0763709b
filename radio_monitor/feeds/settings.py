"""The `feeds` section of a site's settings."""

import os
from pathlib import Path
from typing import Self

from pydantic import BaseModel, ConfigDict, Field, SecretStr, field_validator

MAX_FEEDS = 64
MAX_CHANNELS_PER_FEED = 256
MAX_NAME_LENGTH = 80


class _Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


class ChannelSettings(_Section):
    """One talkgroup, frequency or side of a feed. What is left out comes from the feed."""

    name: str | None = Field(None, min_length=1, max_length=MAX_NAME_LENGTH)
    priority: int | None = None
    silent_after_s: float | None = Field(None, ge=0)


class FeedSettings(_Section):
    source: str = Field(repr=False)
    name: str | None = Field(None, min_length=1, max_length=MAX_NAME_LENGTH)
    priority: int = 0
    """A higher priority is transcribed sooner."""
    silent_after_s: float = Field(1800, ge=0)
    """Raise `feed_silent` when nothing has been heard for this long. 0 turns that off."""
    continuous: bool = False
    """The sender keeps sending while the channel is idle, so a pause means that it is lost."""
    required: bool = False
    """Refuse to start if this feed cannot be opened, where others would start without it."""
    username: str | None = None
    password: SecretStr | None = None
    """A stream's password, or the key of the upload API."""
    channels: dict[str, ChannelSettings] = Field(default_factory=dict, max_length=MAX_CHANNELS_PER_FEED)
    """By talkgroup (`1201` or `county/1201`), frequency (`154.295M`) or side (`left`, `right`)."""
    only_listed: bool = False
    """Ignore talkgroups that are not in `channels`."""

    @field_validator("channels", mode="before")
    @classmethod
    def _take_bare_names(cls, channels: object) -> object:
        """`1201: Fire Ops` is short for `1201: {name: Fire Ops}`."""
        if not isinstance(channels, dict):
            return channels
        return {
            str(key): {"name": value} if value is None or isinstance(value, str) else value
            for key, value in channels.items()
        }

    def with_path_from(self, folder: Path) -> Self:
        """These settings, with a relative path in the source counted from `folder`."""
        scheme, _, path = self.source.partition(":")
        if scheme not in ("file", "dir", "iq") or not path or path.startswith("~") or Path(path).anchor:
            return self
        return self.model_copy(update={"source": f"{scheme}:{folder}{os.sep}{path}"})
