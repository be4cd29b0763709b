"""How feeds, the console and the outputs reach the running pipeline. Every method is thread-safe."""

from collections.abc import Callable
from typing import Protocol

from radio_monitor.records.audio import AudioChunk, Samples
from radio_monitor.records.board import Board, ChannelView
from radio_monitor.records.traffic import Action, Condition, Entry, Event, Timeline


class FeedSink(Protocol):
    """Where a feed puts what it receives."""

    def now_t(self) -> float:
        """Radio time now. It never steps with the wall clock."""

    def t_from_unix(self, unix_s: float) -> float:
        """Radio time of a wall-clock moment; negative before the timeline began."""

    def add_channel(self, channel: str, priority: int = 0) -> None:
        """Show a channel before it is first heard. A higher priority is transcribed sooner."""

    def audio(self, chunk: AudioChunk) -> None:
        """Take audio. A `whole` chunk is on disk when this returns."""

    def signal(self, event: Event) -> None:
        """Take an event that came as metadata, such as an emergency flag."""

    def report(self, condition: Condition) -> None: ...


class LiveMonitor(Protocol):
    """What the console and the outputs see of the pipeline."""

    @property
    def timeline(self) -> Timeline: ...

    def now_t(self) -> float: ...

    def board(self) -> Board: ...

    def channels(self) -> tuple[ChannelView, ...]: ...

    def subscribe(self, listener: Callable[[Entry], None]) -> Callable[[], None]:
        """Call `listener` with each new entry, after it is stored. It must not block. Returns the undo."""

    def act(self, action: Action) -> None:
        """Apply and store an operator's action before returning, or raise `UserError`."""

    def report(self, condition: Condition) -> None: ...

    def audio_of(self, transmission: int) -> Samples | None:
        """A transmission's audio, even while it is being spoken or when it could not be stored."""
