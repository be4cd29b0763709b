"""The live pipeline: takes the feeds' audio, and keeps radio time."""

import itertools
import math
import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from radio_monitor.audio.intake import Growing, Intake, Output
from radio_monitor.pipeline.hearing import Hearing
from radio_monitor.pipeline.hub import Hub
from radio_monitor.records.audio import AudioChunk, Clip, Samples
from radio_monitor.records.board import ChannelView
from radio_monitor.records.traffic import Condition, Event

DEADLINE_HOLD_S = 5.0
"""A deadline waits this long at most for the words of audio from before it."""
PACKET_GAP_S = 0.5
BACKLOG_S = 15.0
_STALL_S = 4.0
_CAUGHT_UP_S = 5.0
_MAX_LEAD_S = 10.0
_TICK_S = 0.05
_STORAGE_CHECK_S = 10.0
_STORAGE_RETRY_S = 1.0


@dataclass(slots=True)
class _Channel:
    intake: Intake
    priority: int
    lock: threading.Lock = field(default_factory=threading.Lock)
    quiet_at: float = math.inf
    """When, by `Station._awake_s`, the lack of packets ends a transmission."""
    last_heard_t: float | None = None


def _longest_gap_s(chunk: AudioChunk) -> float:
    """How long after this chunk the lack of another means that the talker has let go."""
    if chunk.steady:
        return _STALL_S
    # A sender of long blocks is not late until its next block is due.
    return max(PACKET_GAP_S, min(2.0, 1.5 * (chunk.end - chunk.t)))


class Station:
    """The feeds' `FeedSink`."""

    def __init__(self, hub: Hub, hearing: Hearing, last_transmission_id: int = 0) -> None:
        self.hub = hub
        self.hearing = hearing
        self.ticked_at = time.monotonic()
        """When the deadlines were last checked, by the monotonic clock."""
        self._ids = itertools.count(last_transmission_id + 1)
        self._channels: dict[str, _Channel] = {}
        self._stopping = threading.Event()
        self._ticker = threading.Thread(target=self._keep_time, name="clock", daemon=True)
        self._storekeeper = threading.Thread(target=self._keep_storing, name="storage", daemon=True)
        self._awake_s = 0.0
        """Time that leaves out the process's own stalls, in which packets came and could not be read."""
        self._audio_end_t = 0.0
        self._resuming_until = 0.0
        self._backlogged = False
        self._failing: set[str] = set()
        hub.ears = self

    def start(self, waiting: Iterable[Clip] = ()) -> None:
        """`waiting` is stored audio from before a restart."""
        self.hearing.start()
        for clip in waiting:
            self.hearing.finished(clip, 0, stored=True)
            self._resuming_until = time.monotonic() + DEADLINE_HOLD_S
        self._ticker.start()
        if self.hub.journal.stores:
            self._storekeeper.start()

    def drain(self, timeout_s: float, interrupted: threading.Event) -> None:
        """End the transmissions under way and wait for their words. What is left stays on disk."""
        for channel in list(self._channels.values()):
            with channel.lock:
                self._pass_on(channel, channel.intake.flush())
        give_up_at = time.monotonic() + timeout_s
        while self.hearing.waits_s() and time.monotonic() < give_up_at and not interrupted.wait(_TICK_S):
            pass
        self.hub.clock.skip_to(self._audio_end_t)
        self._fire_deadlines()

    def stop(self) -> None:
        self._stopping.set()
        for thread in (self._ticker, self._storekeeper):
            if thread.is_alive():
                thread.join()
        self.hearing.stop()
        self.hub.journal.catch_up(self.now_t())

    def now_t(self) -> float:
        return self.hub.now_t()

    def t_from_unix(self, unix_s: float) -> float:
        # By its age, which stays right when the wall clock has been stepped since the timeline began.
        return self.now_t() - (time.time() - unix_s)

    def add_channel(self, channel: str, priority: int = 0) -> None:
        self._channel(channel).priority = priority

    def signal(self, event: Event) -> None:
        self.hub.submit(event)

    def report(self, condition: Condition) -> None:
        self.hub.report(condition)

    def audio(self, chunk: AudioChunk) -> None:
        channel = self._channel(chunk.channel)
        if not chunk.whole:
            channel.quiet_at = math.inf
            self._audio_end_t = max(self._audio_end_t, chunk.end)
            self._keep_pace(channel, chunk)
        with channel.lock:
            self._pass_on(channel, channel.intake.push(chunk), live=not chunk.whole)
            if not chunk.whole:
                channel.quiet_at = self._awake_s + _longest_gap_s(chunk)

    def channels(self) -> tuple[ChannelView, ...]:
        faults = {(fault.rule, fault.subject) for fault in self.hub.faults()}
        views = []
        for name, channel in list(self._channels.items()):
            clip, meter = channel.intake.under_way, channel.intake.meter
            lost, silent = ("feed_lost", name) in faults, ("feed_silent", name) in faults
            views.append(
                ChannelView(
                    name,
                    "lost" if lost else "silent" if silent else "ok",
                    keyed_up=clip is not None,
                    talker=(clip.talker or clip.radio) if clip else None,
                    level_dbfs=round(meter.level_dbfs, 1),
                    clipping=meter.clipping,
                    last_heard_t=channel.last_heard_t,
                )
            )
        return tuple(views)

    def audio_under_way(self, transmission: int) -> Samples | None:
        clips = (channel.intake.under_way for channel in list(self._channels.values()))
        return next((clip.samples for clip in clips if clip and clip.id == transmission), None)

    def _channel(self, name: str) -> _Channel:
        known = self._channels.get(name)
        return known or self._channels.setdefault(name, _Channel(Intake(name, self._ids.__next__), 0))

    def _keep_pace(self, channel: _Channel, chunk: AudioChunk) -> None:
        """Audio that comes faster than it was spoken drives the clock, and waits for the recogniser."""
        lead_s = _MAX_LEAD_S if self.hub.clock.running else 0.0
        if chunk.t - lead_s <= self.now_t():
            return
        while channel.intake.open_t is None and self.hearing.waits_s() and not self._stopping.wait(0.01):
            pass
        self.hub.clock.skip_to(chunk.t - lead_s)
        self._fire_deadlines()

    def _pass_on(self, channel: _Channel, outputs: Iterable[Output], *, live: bool = True) -> None:
        clip = None
        for output in outputs:
            if isinstance(output, Growing):
                clip = output.clip
                self.hearing.growing(clip, live=live)
            elif isinstance(output, Clip):
                channel.last_heard_t = max(output.end, channel.last_heard_t or output.end)
                self.hearing.finished(output, channel.priority)
            else:
                self.hearing.signal(output, clip if output.transmission else None)

    def _keep_time(self) -> None:
        chores = {
            "ending transmissions": self._end_quiet_transmissions,
            "delivering words": self.hearing.deliver_ready,
            "deadlines": self._fire_deadlines,
            "backlog check": self._check_backlog,
        }
        last_at = time.monotonic()
        while not self._stopping.wait(_TICK_S):
            self._awake_s += min(time.monotonic() - last_at, 2 * _TICK_S)
            last_at = time.monotonic()
            outcomes = [self._attempt(name, chore) for name, chore in chores.items()]
            if all(outcomes):
                self.ticked_at = time.monotonic()

    def _keep_storing(self) -> None:
        """Apart from the clock, so that a slow or locked store holds up no deadline."""
        check_at = 0.0
        while not self._stopping.wait(_STORAGE_RETRY_S):
            if self.hub.journal.is_behind or time.monotonic() >= check_at:
                check_at = time.monotonic() + _STORAGE_CHECK_S
                self._attempt("storage check", self._check_storage)

    def _attempt(self, name: str, chore: Callable[[], None]) -> bool:
        try:
            chore()
        except Exception as error:
            self._failing.add(name)
            self.hub.report_bug(name, error)
            return False
        if name in self._failing:
            self._failing.remove(name)
            self.hub.report_bug(name, None)
        return True

    def _end_quiet_transmissions(self) -> None:
        for channel in list(self._channels.values()):
            if self._awake_s > channel.quiet_at and channel.lock.acquire(blocking=False):
                try:
                    channel.quiet_at = math.inf
                    self._pass_on(channel, channel.intake.flush())
                finally:
                    channel.lock.release()

    def _fire_deadlines(self) -> None:
        now_t = self.now_t()
        unheard_t = self.hearing.earliest_t(self.hub.busy_channels())
        if unheard_t is not None:
            # A deadline that passed during a stop is held too: its answer may be in the stored audio.
            is_limited = self.hub.clock.running and time.monotonic() >= self._resuming_until
            hold_s = DEADLINE_HOLD_S if is_limited else math.inf
            now_t = min(now_t, max(unheard_t, now_t - hold_s))
        self.hub.advance(now_t)

    def _check_backlog(self) -> None:
        longest_s = max(self.hearing.waits_s(), default=0.0)
        backlogged = longest_s > (_CAUGHT_UP_S if self._backlogged else BACKLOG_S)
        if backlogged != self._backlogged:
            self._backlogged = backlogged
            detail = f"more than {BACKLOG_S:.0f} s behind; nothing is dropped, and MAYDAYs go first"
            self.report(Condition("backlog", "transcription", backlogged, self.now_t(), detail))

    def _check_storage(self) -> None:
        trouble = self.hub.journal.catch_up(self.now_t())
        self.report(Condition("storage_low", "data folder", bool(trouble), self.now_t(), trouble))
