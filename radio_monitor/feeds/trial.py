"""Listens to feeds for a few seconds, to see whether they work. Nothing is stored or transcribed."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from radio_monitor.errors import UserError
from radio_monitor.feeds.health import STALL_S
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.source import POLL_S
from radio_monitor.feeds.supervisor import FeedSupervisor
from radio_monitor.records.audio import AudioChunk
from radio_monitor.records.traffic import Condition, Event

TRIAL_S = STALL_S + 1
_ENOUGH_S = 2.0
_FULL_SCALE = 0.99


@dataclass(slots=True)
class Trial:
    """What one feed gave. It is that feed's `FeedSink`."""

    settings: FeedSettings
    fault: str = ""
    channels: set[str] = field(default_factory=set)
    audio_s: float = 0.0
    peak: float = 0.0
    clipped_s: float = 0.0
    _began: float = field(default_factory=time.monotonic)

    def now_t(self) -> float:
        return time.monotonic() - self._began

    def t_from_unix(self, unix_s: float) -> float:
        return self.now_t() - (time.time() - unix_s)

    def add_channel(self, channel: str, priority: int = 0) -> None:
        self.channels.add(channel)

    def audio(self, chunk: AudioChunk) -> None:
        sizes = np.abs(chunk.samples)
        self.audio_s += chunk.end - chunk.t
        self.peak = max(self.peak, float(sizes.max(initial=0)))
        self.clipped_s += np.count_nonzero(sizes >= _FULL_SCALE) / chunk.rate_hz

    def signal(self, event: Event) -> None:
        """Says nothing about the feed."""

    def report(self, condition: Condition) -> None:
        if condition.rule == "feed_lost":
            self.fault = condition.detail


def try_feeds(feeds: Sequence[FeedSettings]) -> list[Trial]:
    trials = [Trial(settings) for settings in feeds]
    supervisors = []
    try:
        for trial in trials:
            try:
                supervisors.append(FeedSupervisor([trial.settings], trial))
                supervisors[-1].start()
            except UserError as error:
                trial.fault = str(error)
        deadline = time.monotonic() + TRIAL_S
        while time.monotonic() < deadline and not all(t.fault or t.audio_s >= _ENOUGH_S for t in trials):
            time.sleep(POLL_S)
    finally:
        for supervisor in supervisors:
            supervisor.stop()
    return trials
