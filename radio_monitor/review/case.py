"""Everything on record about one incident: what was heard, what was raised live, and what was amended."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from radio_monitor.records.traffic import Action, Alert, Condition, Fields, Record, Transmission
from radio_monitor.review.wording import clock
from radio_monitor.store import amendments, archive
from radio_monitor.store.amendments import Correction, Revision, RevisionContent
from radio_monitor.store.archive import StoredIncident
from radio_monitor.store.store import Store

_GAP_CAUSES = {
    "feed_lost": "feed lost",
    "feed_silent": "feed silent",
    "recogniser_failed": "not transcribing",
}


@dataclass(frozen=True, slots=True)
class Line:
    """One transmission in review."""

    heard: Transmission
    """As the monitor first heard it, before any person or revision changed it."""
    current: Transmission
    has_audio: bool
    corrections: tuple[Correction, ...]
    """Made live or in review, oldest first."""

    @property
    def checked(self) -> bool:
        """A person has corrected or confirmed the words."""
        return any(correction.type == "words" for correction in self.corrections)

    @property
    def struck_events(self) -> frozenset[str]:
        """Types that the words no longer decide. Adding an event replaces what they gave."""
        return frozenset(c.text for c in self.corrections if c.type in ("add_event", "remove_event"))

    @property
    def added_events(self) -> dict[str, Fields]:
        latest = {c.text: c for c in self.corrections if c.type in ("add_event", "remove_event")}
        return {event: change.fields for event, change in latest.items() if change.type == "add_event"}


@dataclass(frozen=True, slots=True)
class LiveAlert:
    """An alert's whole life, as it was at the time."""

    changes: tuple[Alert, ...]

    @property
    def raised(self) -> Alert:
        return self.changes[0]

    @property
    def resolved_t(self) -> float | None:
        return self.changes[-1].t if self.changes[-1].state == "resolved" else None

    @property
    def acknowledgement(self) -> Alert | None:
        return next((change for change in self.changes if change.acknowledged_by), None)


@dataclass(frozen=True, slots=True)
class Gap:
    """A time when the monitor could not hear."""

    label: str
    t: float
    end: float


@dataclass(frozen=True, slots=True)
class Case:
    incident: StoredIncident
    revision: Revision
    revisions: tuple[Revision, ...]
    content: RevisionContent
    log: tuple[Record, ...]
    lines: tuple[Line, ...]
    """In the order spoken."""
    alerts: tuple[LiveAlert, ...]
    gaps: tuple[Gap, ...]
    corrections: tuple[Correction, ...]

    @property
    def start_t(self) -> float:
        return min([self.incident.summary.opened_t, *(line.heard.t for line in self.lines[:1])])

    @property
    def end_t(self) -> float:
        """The last thing that happened. An incident that went quiet ends long after it."""
        ends = [line.heard.end for line in self.lines] + [alert.raised.t for alert in self.alerts]
        return max([self.start_t, *ends, *(action.t for action in self.actions)])

    @property
    def actions(self) -> list[Action]:
        return [record for record in self.log if isinstance(record, Action)]

    def clock(self, t: float) -> str:
        return clock(t - self.incident.origin_t)

    def unix_s(self, t: float) -> float | None:
        started_unix_s = self.incident.timeline.started_unix_s
        return None if started_unix_s is None else started_unix_s + t


def open_case(store: Store, incident_id: str, revision: int | None = None) -> Case:
    """With no `revision`, the latest. Corrections hold in every revision."""
    incident = archive.find_incident(store, incident_id)
    revisions = amendments.revisions(store, incident)
    number = revisions[-1].number if revision is None else revision
    content = amendments.revision_content(store, incident, number)
    log = archive.incident_log(store, incident)
    corrections = [*_live_corrections(log, incident), *amendments.corrections(store, incident.id)]
    return Case(
        incident=incident,
        revision=revisions[number - 1],
        revisions=tuple(revisions),
        content=content,
        log=tuple(log),
        lines=_lines(log, content.readings, corrections, archive.ids_with_audio(store, incident)),
        alerts=_alerts(log),
        gaps=_gaps(log, incident),
        corrections=tuple(corrections),
    )


def _live_corrections(log: Sequence[Record], incident: StoredIncident) -> Iterable[Correction]:
    started_unix_s = incident.timeline.started_unix_s
    latest: dict[int, Transmission] = {}
    for record in log:
        if isinstance(record, Transmission):
            latest[record.id] = record
        elif isinstance(record, Action) and record.type == "fix_transcript":
            before = latest.get(int(str(record.fields["transmission"])))
            if before is None:
                continue
            unix_s = incident.date_unix_s if started_unix_s is None else started_unix_s + record.t
            text, talker = record.fields.get("text"), record.fields.get("talker", before.talker)
            if text is not None:
                yield Correction("words", record.operator, unix_s, before.id, str(text), before.text)
            if (talker or None) != before.talker:
                yield Correction("talker", record.operator, unix_s, before.id, str(talker), before.talker)


def _lines(
    log: Sequence[Record],
    readings: Mapping[int, Transmission],
    corrections: Sequence[Correction],
    with_audio: set[int],
) -> tuple[Line, ...]:
    heard: dict[int, Transmission] = {}
    for record in log:
        if isinstance(record, Transmission) and (record.origin != "operator" or record.id not in heard):
            heard[record.id] = record
    by_line: dict[int | None, list[Correction]] = defaultdict(list)
    for correction in corrections:
        by_line[correction.transmission].append(correction)
    return tuple(
        Line(
            original,
            _corrected(readings.get(original.id, original), by_line[original.id]),
            original.id in with_audio,
            tuple(by_line[original.id]),
        )
        for original in sorted(heard.values(), key=lambda transmission: (transmission.t, transmission.id))
    )


def _corrected(reading: Transmission, corrections: Sequence[Correction]) -> Transmission:
    for correction in corrections:
        if correction.type == "words":
            reading = replace(
                reading, text=correction.text, words=(), confidence=1.0, unreadable=False, origin="operator"
            )
        elif correction.type == "talker":
            reading = replace(reading, talker=correction.text or None)
    return reading


def _alerts(log: Sequence[Record]) -> tuple[LiveAlert, ...]:
    changes: dict[int, list[Alert]] = defaultdict(list)
    for record in log:
        if isinstance(record, Alert):
            changes[record.id].append(record)
    alerts = (LiveAlert(tuple(life)) for life in changes.values())
    return tuple(sorted(alerts, key=lambda alert: alert.raised.t))


def _gaps(log: Sequence[Record], incident: StoredIncident) -> tuple[Gap, ...]:
    began: dict[str, float] = {}
    gaps = []
    for record in log:
        if isinstance(record, Condition) and record.rule in _GAP_CAUSES:
            label = f"{record.subject}: {_GAP_CAUSES[record.rule]}"
            if record.active:
                began.setdefault(label, record.t)
            elif label in began:
                gaps.append(Gap(label, began.pop(label), record.t))
    gaps += [Gap(label, t, incident.end_t) for label, t in began.items()]
    opened_t = incident.summary.opened_t
    during = (replace(gap, t=max(gap.t, opened_t)) for gap in gaps if gap.end > opened_t)
    return tuple(sorted(during, key=lambda gap: gap.t))
