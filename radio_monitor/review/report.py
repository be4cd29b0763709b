"""What a report says, as tables of plain text. The HTML and PDF reports only lay it out."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from radio_monitor.records.audio import Samples
from radio_monitor.records.traffic import Action, Event
from radio_monitor.review.case import Case, Line, LiveAlert
from radio_monitor.review.verdict import MaydayScore, Result, Score, Verdict
from radio_monitor.review.wording import clock, counted, describe_fields, local_time, name_of
from radio_monitor.store.amendments import Correction
from radio_monitor.store.store import Store

UNREADABLE = "(unreadable)"
_TONES: dict[Result, str] = {"on time": "good", "late": "warning", "not heard": "critical"}


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    tone: str | None = None
    """good, warning, critical, advisory or strong."""
    detail: str = ""
    """Smaller, beneath the text."""
    transmission: int | None = None
    """The line that it links to."""


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    intro: str
    columns: dict[str, int]
    """Each heading with its share of the width, in percent."""
    rows: Sequence[Sequence[Cell]]
    line_ids: Sequence[int] = ()
    """In the transcript, which transmission each row is."""
    urgent: bool = False


@dataclass(frozen=True)
class Report:
    store: Store
    case: Case
    verdict: Verdict

    @property
    def title(self) -> str:
        return self.case.incident.summary.name

    @cached_property
    def events_by_line(self) -> dict[int | None, list[Event]]:
        events: dict[int | None, list[Event]] = defaultdict(list)
        for event in self.verdict.events:
            events[event.transmission].append(event)
        return events

    def audio(self, line: Line) -> Samples | None:
        return self.store.audio(self.case.incident.timeline.id, line.heard.id) if line.has_audio else None

    def facts(self) -> dict[str, str]:
        case, timeline = self.case, self.case.incident.timeline
        began_unix_s = case.unix_s(case.start_t)
        length = clock(case.end_t - case.start_t)
        revision = f"revision {case.revision.number} of {len(case.revisions)}"
        return {
            "Began": "Time of day not known" if began_unix_s is None else local_time(began_unix_s),
            "Radio traffic": f"{length}, {counted(len(case.lines), 'transmission')}",
            "Command": self.verdict.command or "Not heard",
            "Source": {"live": "Heard live", "demo": "The demo's fictional drill"}.get(
                timeline.kind, timeline.name
            ),
            "Channels": ", ".join(case.incident.summary.channels),
            "Judged under": ", ".join(filter(None, [self.verdict.profile, revision, case.revision.model])),
        }

    def tallies(self) -> list[Cell]:
        results = Counter(score.result for score in self.verdict.scorecard)
        cells = [Cell(str(results[result]), tone, result.capitalize()) for result, tone in _TONES.items()]
        maydays = sum(mayday.confirmed for mayday in self.verdict.maydays)
        return [*cells, Cell(str(maydays), "critical" if maydays else "strong", "MAYDAY")]

    def sections(self) -> list[Section]:
        """Those with nothing to say are left out."""
        sections = [
            self._scorecard("Scorecard: late or not heard", "late", "not heard"),
            *map(self._mayday, self.verdict.maydays),
            self._notes(),
            self._scorecard("Scorecard: on time", "on time"),
            self._scorecard("Scorecard: not yet due, or not applicable", "not due", "not applicable"),
            self._benchmarks(),
            self._units(),
            self._alerts(),
            self._gaps(),
            self._actions(),
            self._corrections(),
            self._transcript(),
        ]
        return [section for section in sections if section.rows]

    def _at(self, t: float | None, transmission: int | None = None) -> Cell:
        known = transmission if transmission in self._line_times else None
        return Cell() if t is None else Cell(self.case.clock(t), transmission=known)

    def _at_line(self, transmission: int | None) -> Cell:
        return self._at(self._line_times.get(transmission or 0), transmission)

    @cached_property
    def _line_times(self) -> dict[int, float]:
        return {line.heard.id: line.heard.t for line in self.case.lines}

    def _mayday(self, mayday: MaydayScore) -> Section:
        lunar = " · ".join(
            f"{part.capitalize()}: {words or 'not heard'}" for part, words in mayday.lunar.items()
        )
        title = "MAYDAY" if mayday.confirmed else "Possible MAYDAY, never confirmed"
        rows = [(Cell("Declared"), self._at(mayday.declared_t, mayday.transmission), Cell())]
        for step in mayday.steps if mayday.confirmed else ():
            after = (
                Cell("Not heard", "critical") if step.after_s is None else Cell(clock(step.after_s), "strong")
            )
            rows.append((Cell(step.label), self._at(step.t, step.transmission), after))
        return Section(
            f"{title}: {mayday.unit}" if mayday.unit else title,
            f"LUNAR, {mayday.lunar_heard} of {len(mayday.lunar)} parts heard. {lunar}.",
            {"Step": 50, "Heard": 20, "After the MAYDAY": 30},
            rows,
            urgent=True,
        )

    def _scorecard(self, title: str, *results: Result) -> Section:
        rows = [self._score(score) for score in self.verdict.scorecard if score.result in results]
        columns = {"Requirement": 38, "Result": 14, "From": 8, "Due": 8, "Heard": 8, "Procedure": 24}
        return Section(title, "", columns, rows)

    def _score(self, score: Score) -> Sequence[Cell]:
        return (
            Cell(f"{score.label}: {score.unit}" if score.unit else score.label, detail=score.remark),
            Cell(score.wording, _TONES.get(score.result)),
            self._at(score.started_t, score.transmission if score.heard_t is None else None),
            self._at(score.due_t),
            self._at(score.heard_t, score.transmission),
            Cell(detail=score.source),
        )

    def _notes(self) -> Section:
        rows = [
            (self._at_line(note.transmission), Cell(note.text), _by(note))
            for note in self.case.corrections
            if note.type == "note"
        ]
        return Section("Reviewers' notes", "", {"At": 9, "Note": 65, "By": 26}, rows)

    def _benchmarks(self) -> Section:
        rows = [
            (Cell(step.label), self._at(step.t, step.transmission), Cell(clock(step.after_s or 0)))
            for step in self.verdict.benchmarks
        ]
        return Section("Benchmarks heard", "", {"Benchmark": 50, "Heard": 20, "Into the incident": 30}, rows)

    def _units(self) -> Section:
        rows = [
            (
                Cell(unit.unit, "strong"),
                Cell(str(unit.order or "")),
                self._at(unit.arrived_t),
                Cell(name_of(unit.function or "")),
                Cell(unit.location or ""),
            )
            for unit in self.verdict.units
        ]
        columns = {"Unit": 24, "Order": 10, "On scene": 14, "Last function": 24, "Last place": 28}
        return Section("Units", "", columns, rows)

    def _alerts(self) -> Section:
        rows = [
            (
                self._at(alert.raised.t, alert.raised.transmission),
                Cell(alert.raised.severity.capitalize(), alert.raised.severity),
                Cell(alert.raised.message),
                Cell(detail=self._ending(alert)),
            )
            for alert in self.case.alerts
        ]
        intro = "As raised at the time. Corrections and revisions do not change them."
        return Section("Alerts", intro, {"Raised": 9, "Severity": 11, "Alert": 56, "Outcome": 24}, rows)

    def _ending(self, alert: LiveAlert) -> str:
        seen = alert.acknowledgement
        resolved = (
            "Not resolved" if alert.resolved_t is None else f"Resolved {self.case.clock(alert.resolved_t)}"
        )
        return (
            f"Acknowledged {self.case.clock(seen.t)} by {seen.acknowledged_by}. {resolved}"
            if seen
            else resolved
        )

    def _gaps(self) -> Section:
        rows = [(self._at(gap.t), Cell(clock(gap.end - gap.t)), Cell(gap.label)) for gap in self.case.gaps]
        intro = "The monitor could not hear what was said at these times."
        return Section("Feed gaps", intro, {"From": 9, "For": 11, "Cause": 80}, rows)

    def _actions(self) -> Section:
        rows = [(self._at(action.t), _action(action), Cell(action.operator)) for action in self.case.actions]
        return Section("Operators' actions", "", {"At": 9, "Action": 65, "By": 26}, rows)

    def _corrections(self) -> Section:
        rows = [
            (self._at_line(change.transmission), _correction(change), _by(change))
            for change in self.case.corrections
            if change.type != "note"
        ]
        return Section("Corrections", "", {"Line": 9, "Change": 65, "By": 26}, rows)

    def _transcript(self) -> Section:
        several_channels = len(self.case.incident.summary.channels) > 1
        rows = []
        for line in self.case.lines:
            spoken = line.current
            events = dict.fromkeys(event.type for event in self.events_by_line.get(spoken.id, ()))
            marks = [
                *map(name_of, events),
                *(["Corrected"] if line.checked and spoken.text != line.heard.text else []),
            ]
            rows.append(
                (
                    self._at(spoken.t),
                    Cell(spoken.talker or "", "strong", spoken.channel if several_channels else ""),
                    Cell(
                        spoken.text or UNREADABLE,
                        "critical" if "mayday" in events else None,
                        " · ".join(marks),
                    ),
                )
            )
        by_machine = any(line.heard.origin != "transcript" for line in self.case.lines)
        intro = (
            "Transcribed by machine, except where corrected. The audio is the record." if by_machine else ""
        )
        line_ids = [line.heard.id for line in self.case.lines]
        return Section("Transcript", intro, {"At": 9, "Talker": 18, "Words": 73}, rows, line_ids)


def _by(correction: Correction) -> Cell:
    return Cell(correction.author, detail=local_time(correction.made_unix_s))


def _action(action: Action) -> Cell:
    return Cell(name_of(action.type), detail=describe_fields(action.fields))


def _correction(change: Correction) -> Cell:
    if change.type == "add_event":
        return Cell(f"Event set: {name_of(change.text)}", detail=describe_fields(change.fields))
    if change.type == "remove_event":
        return Cell(f"Event removed: {name_of(change.text)}")
    if change.text == change.was:
        return Cell(f"{name_of(change.type)} confirmed: {change.text}")
    return Cell(f"{name_of(change.type)}: {change.text or '(none)'}", detail=f"Was: {change.was or '(none)'}")
