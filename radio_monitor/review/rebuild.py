"""Feeds an incident's stored inputs, as corrected, to a fresh engine. Nothing on record changes."""

import math
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile import Profile
from radio_monitor.errors import UserError
from radio_monitor.records.board import IncidentView, Outcome
from radio_monitor.records.traffic import (
    Action,
    Alert,
    Condition,
    Event,
    IncidentSummary,
    Record,
    Transmission,
)
from radio_monitor.review.case import Case, Line

_Input = Transmission | Event | Action | Condition


@dataclass(frozen=True, slots=True)
class Rebuilt:
    events: tuple[Event, ...]
    alerts: tuple[Alert, ...]
    """Those that the corrected traffic would have raised."""
    outcomes: tuple[Outcome, ...]
    moments: tuple[tuple[float, IncidentView], ...]
    """The board after each step, oldest first. Empty if the corrected traffic makes no incident."""

    def board_at(self, t: float) -> IncidentView | None:
        position = bisect_right(self.moments, t, key=lambda moment: moment[0])
        return self.moments[position - 1][1] if position else None


def rebuild(case: Case, profile: Profile) -> Rebuilt:
    run = _Run(case, profile)
    for item in _inputs(case):
        run.feed(item)
    return run.finish()


def _inputs(case: Case) -> Iterator[_Input]:
    """The log's inputs in the order that the engine first had them, with amended lines in their place."""
    lines = {line.heard.id: line for line in case.lines}
    amended = {number for number, line in lines.items() if _is_amended(line)}
    given: set[int] = set()
    for record in case.log:
        if isinstance(record, Transmission):
            line = lines[record.id]
            if record.id not in amended:
                yield record
            elif record.id not in given:
                given.add(record.id)
                yield replace(line.current, origin="transcript")
                for event, fields in line.added_events.items():
                    yield Event(event, record.t, record.channel, record.id, fields, origin="operator")
        elif isinstance(record, Event):
            if _is_input(record, lines.get(record.transmission or 0)):
                yield record
        elif isinstance(record, Action | Condition):
            yield record


def _is_amended(line: Line) -> bool:
    return line.current != line.heard or any(change.type != "note" for change in line.corrections)


def _is_input(event: Event, line: Line | None) -> bool:
    """Events from words, or from an operator's action, come again when those are fed."""
    if event.origin not in ("lane", "signal") or (line and event.type in line.struck_events):
        return False
    # A person who has listened overrules what the lane made of the sound.
    return not (event.origin == "lane" and line and line.checked)


class _Run:
    def __init__(self, case: Case, profile: Profile) -> None:
        self._case = case
        self._engine = Engine(profile, case.incident.timeline.id, keep_ended=True)
        self._struck = {line.heard.id: line.struck_events for line in case.lines}
        self._live_alerts = {alert.raised.id: alert.raised for alert in case.alerts}
        self._open_alerts: dict[int, Alert] = {}
        self._raised: list[Alert] = []
        self._events: list[Event] = []
        self._moments: dict[str, list[tuple[float, IncidentView]]] = {}
        self._traffic: Counter[str] = Counter()
        self._latest_incident: str | None = None
        self._now_t = -math.inf

    def feed(self, item: _Input) -> None:
        # Words spoken exactly at a deadline are on time.
        self._advance(math.nextafter(item.t, -math.inf))
        self._now_t = max(self._now_t, item.t)
        if isinstance(item, Transmission):
            ignore = self._struck[item.id]
            self._take(self._engine.apply(replace(item, incident=None), max(self._now_t, item.end), ignore))
        elif isinstance(item, Action):
            # After a correction, the alert that was acted on may no longer arise.
            with suppress(UserError):
                self._take(self._engine.apply(self._retargeted(item), self._now_t))
        else:
            fresh = replace(item, incident=None) if isinstance(item, Event) else item
            self._take(self._engine.apply(fresh, self._now_t))

    def finish(self) -> Rebuilt:
        self._advance(self._case.incident.end_t)
        incident_id = self._case.incident.id
        events = sorted((replace(event, incident=incident_id) for event in self._events), key=lambda e: e.t)
        if not self._moments:
            return Rebuilt(tuple(events), tuple(self._raised), (), ())
        # A correction can split the traffic in two. The larger part is the incident under review.
        main = max(self._moments, key=lambda candidate: self._traffic[candidate])
        return Rebuilt(
            tuple(events), tuple(self._raised), tuple(self._engine.outcomes(main)), tuple(self._moments[main])
        )

    def _advance(self, t: float) -> None:
        if t > self._now_t:
            self._now_t = t
            self._take(self._engine.advance(t))

    def _take(self, records: list[Record]) -> None:
        touched: set[str] = set()
        for record in records:
            if isinstance(record, Action | Condition):
                continue
            incident = record.id if isinstance(record, IncidentSummary) else record.incident
            if incident:
                touched.add(incident)
                self._latest_incident = incident
                self._traffic[incident] += isinstance(record, Transmission)
            if isinstance(record, Event):
                self._events.append(record)
            elif isinstance(record, Alert) and record.state == "resolved":
                self._open_alerts.pop(record.id, None)
            elif isinstance(record, Alert):
                self._open_alerts[record.id] = record
                self._raised += [record] if record.state == "raised" else []
        for incident in touched:
            self._moments.setdefault(incident, []).append((self._now_t, self._engine.incident_view(incident)))

    def _retargeted(self, action: Action) -> Action:
        """The fresh engine numbers its incidents and alerts for itself."""
        fields = dict(action.fields)
        if "incident" in fields and self._latest_incident:
            fields["incident"] = self._latest_incident
        if "alert" in fields:
            fields["alert"] = self._counterpart(self._live_alerts.get(int(str(fields["alert"]))))
        return replace(action, fields=fields)

    def _counterpart(self, live: Alert | None) -> int:
        """The open alert that stands for a live one, or 0, which names none."""
        if live is None:
            return 0
        alike = [alert for alert in self._open_alerts.values() if alert.rule == live.rule]
        same = [
            alert for alert in alike if alert.unit == live.unit or alert.transmission == live.transmission
        ]
        same.sort(key=lambda alert: (alert.unit != live.unit, alert.transmission != live.transmission))
        return same[0].id if same else 0
