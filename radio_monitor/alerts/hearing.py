"""Takes transmissions and events in: reads the words, finds their incident, and runs the step."""

import json
import zlib
from collections.abc import Collection
from dataclasses import replace

from radio_monitor.alerts.health import UNREADABLE_DOUBT
from radio_monitor.alerts.incidents import Incidents
from radio_monitor.alerts.ledger import Wording
from radio_monitor.alerts.mayday_alerts import MAYDAY_WORD
from radio_monitor.alerts.memory import LastHeard, Recent, Watch
from radio_monitor.incident import corrections, mayday, par
from radio_monitor.incident.state import BENCHMARKS, Incident
from radio_monitor.incident.step import text_of
from radio_monitor.records.reading import Conversation, Finding, Reading
from radio_monitor.records.traffic import Event, Record, Transmission

REPLY_S = 30.0
"""How soon a transmission must follow another to be read as its reply."""
RECENT_KEPT = 250
"""Transmissions kept for a second reading. An older one can add only what is safe to hear twice."""


class Hearing:
    def __init__(self, incidents: Incidents) -> None:
        self._incidents = incidents
        self._memory = incidents.memory
        self._profile = incidents.profile
        self._guard = incidents.health.guard
        self._parser = incidents.profile.parser()

    def conversation(
        self, channel: str, t: float, incident: Incident | None, talker: str | None = None
    ) -> Conversation:
        last = self._last_heard(channel, t)
        conversation = Conversation(talker, last.reading if last else None)
        if incident is None:
            return conversation
        maydays, rescues = incident.open_maydays, incident.active_rescues
        par_open = par.is_open(incident, t)
        teams = [*(rescue.team for rescue in rescues), *incident.rit_standing]
        return replace(
            conversation,
            units_on_scene=tuple(unit.name for unit in incident.units.values() if unit.present),
            command_unit=incident.commander,
            working=incident.working,
            par_open=par_open,
            par_waiting=tuple(incident.par.waiting) if incident.par and par_open else (),
            mayday_open=bool(maydays),
            mayday_over=incident.real_maydays > 0 and not maydays,
            mayday_units=tuple(each.unit for each in maydays if each.unit),
            mayday_acknowledged=bool(maydays) and all(each.answered_t is not None for each in maydays),
            lunar_missing=tuple(maydays[-1].missing) if maydays else (),
            rit_units=tuple(team for team in teams if team in incident.units),
            rit_step=_rit_step(incident),
        )

    def transmission(self, heard: Transmission, ignore: Collection[str]) -> list[Record]:
        recent = self._memory.recent.get(heard.id)
        again = heard.origin in ("full", "operator") and (recent is not None or self._is_forgotten(heard.id))
        last = self._last_heard(heard.channel, heard.t)
        piece_before = self._piece_before(heard) if heard.continues and not again else None
        # A MAYDAY's later words may put its unit right, so the first piece's guess is not carried over.
        same_talker = last and piece_before and not self._watch_of(piece_before)
        talker = self._talker(heard) or (last.reading.talker if last and same_talker else None)
        reading, events, watch = self._understand(heard, talker, ignore, recent, piece_before)
        marks = [_mark(event) for event in events]
        if again:
            known = (
                recent.events if recent else [_mark(event) for event in events if not _is_safe_twice(event)]
            )
            events = [event for event, mark in zip(events, marks, strict=True) if mark not in known]
        incident_id = watch.incident.id if watch else recent.incident if recent else None
        events = [replace(event, incident=incident_id) for event in events]
        for incident in self._incidents.on_channel(heard.channel) if heard.unreadable else ():
            self._incidents.deadlines.doubt(self._memory.watches[incident.id], [UNREADABLE_DOUBT])
        if watch:
            with self._guard("incident"):
                self._run(watch, heard, reading, events, marks, again=again, piece_before=piece_before)
        self._make_sure_of_mayday(watch, events, heard.text)
        kept = recent.events if recent and heard.origin == "full" else []
        self._remember(heard, reading, Recent(incident_id, heard.end, list(dict.fromkeys([*kept, *marks]))))
        return [replace(heard, talker=heard.talker or reading.talker, incident=incident_id), *events]

    def event(self, event: Event) -> list[Record]:
        recent = self._memory.recent.get(event.transmission or 0)
        if event.origin == "signal" and "unit" not in event.fields:
            unit = self._profile.unit_with_radio(text_of(event.fields, "radio"))
            if unit := unit or self._unit_named(text_of(event.fields, "talker")):
                event = replace(event, fields={**event.fields, "unit": unit})
        watch = self._memory.watches.get(event.incident or (recent and recent.incident) or "")
        watch = watch or self._watch_of(event.transmission)
        watch = watch or self._incidents.route(event.channel, event.t, Reading(), [event], "", None)
        event = replace(event, incident=watch.incident.id if watch else None)
        # The lane can be slower than the words. Its guess then adds nothing to an answer or a clearing.
        overtaken = event.origin == "lane" and recent is not None
        explained = recent is not None and any(mark.startswith("mayday") for mark in recent.events)
        if watch and not (overtaken and explained):
            step = self._incidents.step(watch, event.channel, event.t, recent.end if recent else event.t)
            step.transmission, step.events = event.transmission, [event]
            step.keyed_up = event.origin == "lane" and event.transmission is not None and not overtaken
            with self._guard("incident"):
                self._incidents.run(watch, step)
        self._make_sure_of_mayday(watch, [event], "")
        return [event]

    def _understand(
        self,
        heard: Transmission,
        talker: str | None,
        ignore: Collection[str],
        recent: Recent | None,
        piece_before: int | None,
    ) -> tuple[Reading, list[Event], Watch | None]:
        """What is said decides the incident, and the incident's state decides what is meant."""
        incidents = self._incidents
        watch = self._memory.watches.get((recent and recent.incident) or "")
        watch = watch or self._watch_of(heard.id) or self._watch_of(piece_before)
        likeliest = watch.incident if watch else next(iter(incidents.on_channel(heard.channel)), None)
        reading, events = self._read(heard, talker, likeliest, ignore)
        if watch:
            return reading, events, watch
        if recent and recent.incident and not any(map(_is_emergency, events)):
            return reading, events, None  # Its incident is over, and only a missed MAYDAY would matter now.
        last = self._last_heard(heard.channel, heard.t)
        watch = incidents.route(
            heard.channel, heard.t, reading, events, heard.text, last.incident if last else None
        )
        if watch and likeliest and watch.incident is not likeliest and watch.summary:
            emergencies = [
                event for event in events if _is_emergency(event) and not event.fields.get("update")
            ]
            reading, events = self._read(heard, talker, watch.incident, ignore)
            events += [] if any(map(_is_emergency, events)) else emergencies
        return reading, events, watch

    def _read(
        self, heard: Transmission, talker: str | None, incident: Incident | None, ignore: Collection[str]
    ) -> tuple[Reading, list[Event]]:
        reading = Reading((Finding("mayday"),) if MAYDAY_WORD.search(heard.text) else (), talker)
        with self._guard("parser"):
            reading = self._parser.read(
                heard.text, self.conversation(heard.channel, heard.t, incident, talker)
            )
        events = [
            Event(finding.type, heard.t, heard.channel, heard.id, finding.fields, repaired=finding.repaired)
            for finding in reading.findings
            if finding.type not in ignore
        ]
        return replace(reading, talker=reading.talker or talker), events

    def _run(
        self,
        watch: Watch,
        heard: Transmission,
        reading: Reading,
        events: list[Event],
        marks: list[str],
        *,
        again: bool,
        piece_before: int | None,
    ) -> None:
        incidents = self._incidents
        last = self._last_heard(heard.channel, heard.t)
        step = incidents.step(watch, heard.channel, heard.t, heard.end)
        step.transmission, step.words, step.radio = heard.id, heard.text, heard.radio
        step.reading, step.previous, step.events = reading, last.reading if last else None, list(events)
        with self._guard("incident"):
            if again and heard.origin == "operator":
                recent = self._memory.recent.get(heard.id)
                gone = corrections.take_back(step, recent.events if recent else None, marks)
                incidents.deadlines.take_back(watch, heard.id, gone)
            if piece_before is not None:
                mayday.continue_piece(step, piece_before)
                incidents.deadlines.postpone(watch, step, piece_before)
        incidents.run(watch, step, spoken=not again)

    def _make_sure_of_mayday(self, watch: Watch | None, events: list[Event], words: str) -> None:
        """If a fault has kept a MAYDAY from being tracked, raise a plain alert for it."""
        failed = self._incidents.health.take_failures() & {"mayday", "incident"}
        raised = any(
            alert.rule == "mayday" and alert.state == "raised" for alert in self._incidents.ledger.changes
        )
        for event in events:
            if failed and not raised and event.type == "mayday" and not event.fields.get("update"):
                unit = text_of(event.fields, "unit")
                self._incidents.ledger.raise_alert(
                    "mayday",
                    Wording(f"MAYDAY. {words}".strip(), f"Mayday. {unit or ''}".strip(), unit),
                    channel=event.channel,
                    incident=watch.incident.id if watch else None,
                    transmission=event.transmission,
                )

    def _watch_of(self, transmission: int | None) -> Watch | None:
        """The incident in which a transmission has already declared an emergency."""
        for watch in self._memory.watches.values():
            if any(transmission in each.transmissions for each in watch.incident.maydays):
                return watch
        return None

    def _talker(self, heard: Transmission) -> str | None:
        return self._unit_named(heard.talker) or self._profile.unit_with_radio(heard.radio) or heard.talker

    def _unit_named(self, talker: str | None) -> str | None:
        with self._guard("parser"):
            return self._parser.unit_named(talker) if talker else None
        return None

    def _last_heard(self, channel: str, t: float) -> LastHeard | None:
        last = self._memory.last_heard.get(channel)
        return last if last and last.t <= t <= last.end + REPLY_S else None

    def _piece_before(self, heard: Transmission) -> int | None:
        last = self._last_heard(heard.channel, heard.t)
        return last.transmission if last and last.transmission != heard.id else None

    def _is_forgotten(self, transmission: int) -> bool:
        recent = self._memory.recent
        return len(recent) >= RECENT_KEPT and transmission < min(recent)

    def _remember(self, heard: Transmission, reading: Reading, recent: Recent) -> None:
        memory = self._memory
        if not self._is_forgotten(heard.id):
            memory.recent[heard.id] = recent
        if len(memory.recent) > RECENT_KEPT:
            del memory.recent[min(memory.recent)]
        last = memory.last_heard.get(heard.channel)
        if last is None or heard.t >= last.t:
            memory.last_heard[heard.channel] = LastHeard(
                heard.id, heard.t, heard.end, recent.incident, reading
            )


def _mark(event: Event) -> str:
    """What makes an event the same in two readings. Any change in a MAYDAY's details is news."""
    mark = f"{event.type}|{event.fields.get('unit', '')}"
    if event.type in ("mayday", "par_report", "arrival", "strategy", "rit_entry", "removal_started"):
        mark += f"|{zlib.crc32(json.dumps(dict(event.fields), sort_keys=True).encode()):x}"
    return mark


def _is_emergency(event: Event) -> bool:
    return event.type in ("mayday", "distress", "possible_mayday")


def _is_safe_twice(event: Event) -> bool:
    return _is_emergency(event) or event.type in BENCHMARKS


def _rit_step(incident: Incident) -> str | None:
    if incident.rescues and (incident.active_rescues or incident.open_maydays):
        return (incident.active_rescues or incident.rescues)[-1].last_step
    return "rit_established" if incident.rit_standing else None
