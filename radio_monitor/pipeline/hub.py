"""Where everything heard or done meets the rule engine, is stored, and is passed on."""

import logging
import math
import threading
import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, Protocol

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile import Profile
from radio_monitor.errors import UserError
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.journal import Journal
from radio_monitor.records.audio import Samples
from radio_monitor.records.board import Board, ChannelView
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Action, Condition, Entry, Event, Record, Timeline, Transmission
from radio_monitor.store.store import Store

_log = logging.getLogger(__name__)


class Ears(Protocol):
    """The audio side of a live pipeline."""

    def channels(self) -> tuple[ChannelView, ...]: ...

    def audio_under_way(self, transmission: int) -> Samples | None: ...


class Hub:
    """The `LiveMonitor`. Each step is stored whole, with the engine's state, before it is told."""

    def __init__(
        self, engine: Engine, store: Store | None, timeline: Timeline, clock: Clock, last_sequence: int = 0
    ) -> None:
        self.timeline = timeline
        self.clock = clock
        self.journal = Journal(store, timeline.id)
        self.ears: Ears | None = None
        self._engine = engine
        self._sequence = last_sequence
        self._listeners: list[Callable[[Entry], None]] = []
        self._fault_details: dict[tuple[str, str], str] = {}
        self._lock = threading.RLock()

    def now_t(self) -> float:
        return self.clock.now_t()

    def board(self) -> Board:
        with self._lock:
            return self._engine.board(self.now_t())

    def busy_channels(self) -> set[str]:
        with self._lock:
            return self._engine.busy_channels()

    def faults(self) -> tuple[Condition, ...]:
        with self._lock:
            return self._engine.active_conditions()

    def read(self, text: str, channel: str) -> Reading:
        """What these words would mean on the channel now. Changes nothing."""
        with self._lock:
            return self._engine.parser.read(text, self._engine.conversation(channel))

    def channels(self) -> tuple[ChannelView, ...]:
        return self.ears.channels() if self.ears else ()

    def audio_of(self, transmission: int) -> Samples | None:
        under_way = self.ears.audio_under_way(transmission) if self.ears else None
        return self.journal.audio(transmission) if under_way is None else under_way

    def subscribe(self, listener: Callable[[Entry], None]) -> Callable[[], None]:
        def unsubscribe() -> None:
            with self._lock:
                self._listeners = [other for other in self._listeners if other is not listener]

        with self._lock:
            self._listeners = [*self._listeners, listener]
        return unsubscribe

    def submit(self, item: Transmission | Event | Condition) -> None:
        with self._lock:
            heard_t = item.end if isinstance(item, Transmission) else item.t
            self._publish(self._engine.apply(item, max(self.now_t(), heard_t)))

    def report(self, condition: Condition) -> None:
        """Only a change is recorded, so a fault may be reported as often as it is seen."""
        with self._lock:
            key = (condition.rule, condition.subject)
            is_standing = any((fault.rule, fault.subject) == key for fault in self.faults())
            last_detail = self._fault_details.pop(key, None)
            if condition.active:
                self._fault_details[key] = condition.detail
            if condition.active != is_standing or (is_standing and condition.detail != last_detail):
                self.submit(condition)

    def report_bug(self, part: str, error: Exception | None) -> None:
        """An error that nobody foresaw may cost alerts, so it is one itself. None: `part` works again."""
        detail = "" if error is None else f"internal error ({type(error).__name__})"
        if error is not None and self._fault_details.get(("rule_failed", part)) != detail:
            _log.error("%s failed", part, exc_info=error)
        try:
            self.report(Condition("rule_failed", part, error is not None, self.now_t(), detail))
        except Exception:
            _log.exception("the failure of %s could not be reported", part)

    def advance(self, t: float) -> None:
        """Fire the deadlines that are due by `t`."""
        with self._lock:
            self._publish(self._engine.advance(t))

    def advance_to_just_before(self, t: float) -> None:
        """Words spoken exactly at a deadline are on time."""
        self.advance(math.nextafter(t, -math.inf))

    def act(self, action: Action) -> None:
        with self._lock:
            corrected = self._corrected(action) if action.type == "fix_transcript" else None
            records = self._engine.apply(action, self.now_t())
            if corrected is not None:
                records += self._engine.apply(corrected, self.now_t())
            self._publish(records)

    def _corrected(self, action: Action) -> Transmission:
        number = action.fields.get("transmission")
        original = self.journal.transmission(number) if isinstance(number, int) else None
        if original is None:
            raise UserError(f"there is no transmission {number}")
        talker = str(action.fields.get("talker", original.talker or "")).strip() or None
        corrected = replace(original, talker=talker, origin="operator")
        if "text" not in action.fields:
            return corrected
        return replace(corrected, text=str(action.fields["text"]), words=(), confidence=1.0, unreadable=False)

    def _publish(self, records: Sequence[Record]) -> None:
        if not records:
            return
        entries = [Entry(self._sequence + offset, record) for offset, record in enumerate(records, 1)]
        self._sequence += len(entries)
        resumable = self.timeline.kind == "live" and self.journal.stores
        try:
            self.journal.write(entries, self._engine.snapshot() if resumable else None, self.now_t())
        except Exception:
            if self.timeline.kind == "replay":
                raise
            _log.exception("a step could not be stored; it is told all the same")
        for entry in entries:
            for listener in self._listeners:
                try:
                    listener(entry)
                except Exception:
                    if self.timeline.kind == "replay":
                        raise
                    _log.exception("an output failed; the others carry on")


def open_hub(
    store: Store | None,
    profile: Profile,
    kind: Literal["live", "replay", "demo"] = "live",
    name: str = "",
    *,
    clock: Clock | None = None,
    started_unix_s: float | None = None,
) -> Hub:
    """A hub on a new timeline. But for a replay's, it starts now, and its clock runs."""
    if kind != "replay" and started_unix_s is None:
        started_unix_s = time.time()
    clock = clock or Clock(running=kind != "replay")
    if store is None:
        timeline = Timeline(1, kind, name, profile.name, started_unix_s)
    else:
        timeline = store.start_timeline(kind, name, profile, started_unix_s)
    return Hub(Engine(profile, timeline.id), store, timeline, clock)
