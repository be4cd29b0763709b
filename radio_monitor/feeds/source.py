"""What every kind of source has in common."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from radio_monitor.feeds.address import Address
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.settings import ChannelSettings, FeedSettings

if TYPE_CHECKING:
    from fastapi import APIRouter

POLL_S = 0.25
"""How long a source may block before it looks whether it should stop."""


class FeedError(Exception):
    """The source has failed in a way that may heal. The message goes into the `feed_lost` alert."""


@dataclass(frozen=True, slots=True)
class RunOptions:
    """What the command line says about all sources."""

    stdin_rate_hz: int = 16_000
    speed: float = 1.0
    state_dir: Path | None = None
    """Where sources remember what they have already passed on."""


class Source(ABC):
    """The constructor only checks the address. The supervisor calls `open`, `run` and `close`, and
    does so again after a failure."""

    name: str
    """What the feed is called if the settings give no name."""
    continuous = False
    """Bytes come even while the channel is idle."""
    has_talkgroups = False
    """Channels appear as they are heard."""
    gap_s = 0.75
    """Audio that comes this much later than its sample count says follows a gap."""
    loss_at_end: str | None = None
    """Why the feed is lost when `run` returns, unless that end is expected."""

    def __init__(self, address: Address, settings: FeedSettings, options: RunOptions) -> None:
        self.address = address
        self.settings = settings
        self.options = options
        self.parts: dict[str, ChannelSettings] = {}
        """The sides or frequencies that are channels of their own, by their default names."""
        self.configure()

    @abstractmethod
    def configure(self) -> None:
        """Read the address and set `name`."""

    def open(self) -> None:  # noqa: B027
        """Take hold of what is on this machine. Raises UserError."""

    @abstractmethod
    def run(self, outlet: Outlet) -> None:
        """Pass on audio until told to stop, or until the source ends for good."""

    def close(self) -> None:  # noqa: B027
        """Undo `open`, however far that got."""

    def router(self, outlet: Outlet) -> "APIRouter | None":
        """Routes that this source needs on the console's port."""
        return None
