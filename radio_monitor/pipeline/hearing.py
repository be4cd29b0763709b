"""Takes each live clip through the MAYDAY lane and transcription, and hands the results to the hub."""

import sys
import threading
import time
from dataclasses import dataclass, replace
from functools import partial

from radio_monitor.asr.lane import MaydayLane
from radio_monitor.asr.mayday import Spotting
from radio_monitor.asr.queue import Job, LocalQueue, Urgency, WorkQueue
from radio_monitor.asr.recogniser import wants_second_pass
from radio_monitor.pipeline.hub import Hub
from radio_monitor.pipeline.probe import PROBE_CHANNEL, Probe
from radio_monitor.pipeline.verdict import lane_event
from radio_monitor.records.audio import Clip, Samples
from radio_monitor.records.traffic import Condition, Event, Transmission

MAX_SECOND_PASSES_WAITING = 200
LANE_WAIT_S = 2.0
"""Words wait this long at most for a MAYDAY lane that is behind, hung or restarting."""


@dataclass(slots=True, eq=False)
class _InHand:
    """A transmission between its first sound and its words."""

    clip: Clip
    """With its samples only while it is being spoken."""
    end: float
    finished_at: float | None = None
    searched: bool = False
    transmission: Transmission | None = None
    transcribed_at: float = 0.0
    delivered: bool = False
    has_events: bool = False
    lane_said: str | None = None


class _SecondPassResults:
    def __init__(self, hub: Hub) -> None:
        self._hub = hub

    def transcribed(self, transmission: Transmission) -> None:
        first = self._hub.journal.transmission(transmission.id)
        if first and first.origin == "fast" and transmission.text and transmission.text != first.text:
            self._hub.submit(replace(transmission, t=first.t, end=first.end))

    def recogniser_fault(self, subject: str, detail: str) -> None:
        """The first pass has given the words, so nobody need be alerted."""


class Hearing:
    def __init__(self, hub: Hub, lane: MaydayLane, queue: WorkQueue, second_pass: LocalQueue | None) -> None:
        self._hub = hub
        self._lane = lane
        self._queue = queue
        self._second_pass = second_pass
        self._in_hand: dict[int, _InHand] = {}
        self._transcribed: list[_InHand] = []
        self._probe: Probe | None = None
        self.delivered_at = 0.0
        """When a transmission was last through both the lane and the queue, by the monotonic clock."""
        # Taken before the hub's lock, never after it.
        self._lock = threading.RLock()

    def start(self) -> None:
        self._lane.start(self)
        self._queue.start(self)
        if self._second_pass is not None:
            self._second_pass.start(_SecondPassResults(self._hub))

    def stop(self) -> None:
        for part in (self._lane, self._queue, self._second_pass):
            if part is not None:
                part.stop()
        with self._lock:
            self._in_hand.clear()
            self._transcribed.clear()

    def earliest_t(self, channels: set[str]) -> float | None:
        """The start of the oldest audio on these channels whose words are still to come."""
        with self._lock:
            unheard = (held.clip for held in self._in_hand.values() if not held.delivered)
            return min((clip.t for clip in unheard if clip.channel in channels), default=None)

    def waits_s(self) -> list[float]:
        """How long each finished clip has been waiting for its words."""
        with self._lock:
            unheard = (held for held in self._in_hand.values() if not held.delivered)
            return [time.monotonic() - held.finished_at for held in unheard if held.finished_at]

    def is_idle(self) -> bool:
        return not self._in_hand

    def probe(self, samples: Samples) -> Probe:
        """Send test audio through the lane and the queue, behind all real traffic. Its id is negative."""
        clip = Clip(self._probe.clip.id - 1 if self._probe else -1, PROBE_CHANNEL, 0.0, samples)
        probe = self._probe = Probe(clip, self._hub.read)
        self._lane.hear(clip, finished=True, is_test=True)
        self._queue.submit(Job(clip.id, clip.channel, lambda: clip, priority=-sys.maxsize))
        return probe

    def growing(self, clip: Clip, *, live: bool) -> None:
        with self._lock:
            self._in_hand.setdefault(clip.id, _InHand(clip, clip.end)).clip = clip
        if live:
            self._lane.hear(clip, finished=False)

    def finished(self, clip: Clip, priority: int, *, stored: bool = False) -> None:
        with self._lock:
            held = self._in_hand.setdefault(clip.id, _InHand(clip, clip.end, has_events=stored))
            held.clip, held.end = replace(clip, samples=clip.samples[:0].copy()), clip.end
            held.finished_at = time.monotonic()
        self._lane.hear(clip, finished=True)
        if not stored:
            self._hub.journal.save_clip(clip)
        urgency = Urgency.INCIDENT if clip.channel in self._hub.busy_channels() else Urgency.ROUTINE
        with self._lock:
            urgency = Urgency.MAYDAY if held.lane_said else urgency
            self._queue.submit(Job(clip.id, clip.channel, partial(self._load, held.clip), urgency, priority))

    def signal(self, event: Event, clip: Clip | None) -> None:
        """An event that was found in `clip`, ahead of its words."""
        with self._lock:
            held = self._in_hand.get(clip.id) if clip else None
            if held is not None:
                # After a crash, the event needs its audio on disk and its transmission to come.
                if held.finished_at is None and event.type != "radio_id":
                    self._hub.journal.save_clip(held.clip)
                held.has_events = True
            self._hub.submit(event)

    def spotted(self, clip: Clip, spotting: Spotting) -> bool:
        if probe := self._probe_of(clip.id):
            return probe.take_spotting(spotting)
        event = lane_event(clip, spotting, self._hub.read(spotting.text, clip.channel))
        with self._lock:
            held = self._in_hand.get(clip.id)
            if event is None or held is None or event.type == held.lane_said:
                return False
            held.lane_said = event.type
            self.signal(event, clip)
            self._queue.expedite(clip.id)
        return event.type == "mayday"

    def searched(self, clip_id: int) -> None:
        if probe := self._probe_of(clip_id):
            probe.searched = True
        with self._lock:
            if held := self._in_hand.get(clip_id):
                held.searched = True
                self.deliver_ready()

    def transcribed(self, transmission: Transmission) -> None:
        if probe := self._probe_of(transmission.id):
            probe.take_words(transmission)
        with self._lock:
            if held := self._in_hand.get(transmission.id):
                held.transmission = replace(transmission, end=held.end)
                held.transcribed_at = time.monotonic()
                self._transcribed.append(held)
                self.deliver_ready()

    def deliver_ready(self) -> None:
        """Words wait for the lane, so that the engine has its events first, and keep their channel's order.

        A clip with no words waits however long the lane takes, since only the lane can tell it from noise.
        """
        with self._lock:
            waiting_channels: set[str] = set()
            for held in list(self._transcribed):
                has_words = bool(held.transmission and held.transmission.text)
                overdue = has_words and time.monotonic() - held.transcribed_at >= LANE_WAIT_S
                if (held.searched or overdue) and held.clip.channel not in waiting_channels:
                    if held.searched:
                        self._transcribed.remove(held)
                        del self._in_hand[held.clip.id]
                        self.delivered_at = time.monotonic()
                    self._deliver_once(held)
                elif has_words:
                    waiting_channels.add(held.clip.channel)

    def recogniser_fault(self, subject: str, detail: str) -> None:
        self._hub.report(Condition("recogniser_failed", subject, bool(detail), self._hub.now_t(), detail))

    def _probe_of(self, clip_id: int) -> Probe | None:
        probe = self._probe
        return probe if probe and probe.clip.id == clip_id else None

    def _load(self, heading: Clip) -> Clip:
        samples = self._hub.journal.audio(heading.id)
        return heading if samples is None else replace(heading, samples=samples)

    def _deliver_once(self, held: _InHand) -> None:
        if held.transmission is None or held.delivered:
            return
        held.delivered = True
        try:
            self._deliver(held, held.transmission)
        except Exception as error:
            self._hub.report_bug("reading a transmission", error)

    def _deliver(self, held: _InHand, transmission: Transmission) -> None:
        if held.lane_said and not transmission.text:
            transmission = replace(transmission, unreadable=True)
        if not (transmission.text or transmission.unreadable or held.has_events):
            self._hub.journal.discard_clip(transmission.id)
            return
        self._hub.submit(transmission)
        second_pass = self._second_pass
        has_room = second_pass is not None and len(second_pass) < MAX_SECOND_PASSES_WAITING
        if second_pass is not None and has_room and wants_second_pass(transmission):
            second_pass.submit(Job(transmission.id, transmission.channel, partial(self._load, held.clip)))
