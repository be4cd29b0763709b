"""Sound on its way from a feed to the recogniser."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

RATE_HZ = 16_000
"""The rate of all audio past the intake."""

Samples = NDArray[np.float32]
"""Mono audio between -1 and 1."""


@dataclass(frozen=True, slots=True)
class AudioChunk:
    """A piece of a feed's audio, at the feed's own rate."""

    channel: str
    t: float
    samples: Samples
    rate_hz: int
    radio: str | None = None
    """The talking radio's id. A change of id starts a new transmission."""
    talker: str | None = None
    """The radio's alias, where the feed gives one."""
    ends: bool = False
    """The feed knows that the talker let go here. `samples` may be empty."""
    whole: bool = False
    """A complete transmission from a finished call. It may be old, or out of order."""
    steady: bool = False
    """The feed sends even while the channel is idle, so a pause in its chunks is a delay, not an end."""

    @property
    def end(self) -> float:
        return self.t + len(self.samples) / self.rate_hz


@dataclass(frozen=True, slots=True)
class Clip:
    """The audio of one transmission at `RATE_HZ`. It shares its id with the `Transmission` made from it."""

    id: int
    channel: str
    t: float
    samples: Samples
    radio: str | None = None
    talker: str | None = None
    continues: bool = False
    """The talker has been keyed up since the previous clip, which was cut for its length."""

    @property
    def end(self) -> float:
        return self.t + len(self.samples) / RATE_HZ
