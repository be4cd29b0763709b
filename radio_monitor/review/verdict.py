"""The scorecard: how the traffic measures up to a profile."""

from dataclasses import dataclass
from typing import Literal

from radio_monitor.records.board import MaydayView, Outcome, UnitView
from radio_monitor.records.traffic import Event
from radio_monitor.review.case import Case
from radio_monitor.review.rebuild import Rebuilt
from radio_monitor.review.wording import BENCHMARK_LABELS, clock

Result = Literal["on time", "late", "not heard", "not due", "not applicable"]

_RANKS = {"late": 0, "not heard": 0, "on time": 1, "not due": 2, "not applicable": 3}
_RESCUE_STEPS = {
    "rit_deployed": "RIT deployed",
    "rit_entry": "RIT entered",
    "firefighter_located": "Firefighter located",
    "air_secured": "Air secured",
    "removal_started": "Removal started",
    "rit_out": "Out of the building",
}


@dataclass(frozen=True, slots=True)
class Score:
    rule: str
    label: str
    source: str
    """The procedure's section."""
    result: Result
    late_s: float | None
    remark: str
    unit: str | None
    started_t: float | None
    due_t: float | None
    heard_t: float | None
    transmission: int | None
    """The words that met it; or if none did, those that started the wait."""

    @property
    def wording(self) -> str:
        return f"Late by {clock(self.late_s)}" if self.late_s else self.result.capitalize()


@dataclass(frozen=True, slots=True)
class Step:
    """Something that was heard, or with no times was not."""

    event: str
    label: str
    t: float | None = None
    after_s: float | None = None
    """Since the MAYDAY for a step of a rescue, and since the incident opened for a benchmark."""
    transmission: int | None = None


@dataclass(frozen=True, slots=True)
class MaydayScore:
    unit: str | None
    confirmed: bool
    declared_t: float
    transmission: int | None
    lunar: dict[str, str | None]
    """The five letters, with None for one that was not heard."""
    steps: tuple[Step, ...]

    @property
    def lunar_heard(self) -> int:
        return sum(words is not None for words in self.lunar.values())


@dataclass(frozen=True, slots=True)
class Verdict:
    profile: str
    caveats: tuple[str, ...]
    command: str | None
    units: tuple[UnitView, ...]
    events: tuple[Event, ...]
    benchmarks: tuple[Step, ...]
    """Those that were heard, in the order heard."""
    scorecard: tuple[Score, ...]
    """What was missed comes first."""
    maydays: tuple[MaydayScore, ...]


def judge(case: Case, rebuilt: Rebuilt, profile_name: str, profile_caveat: str | None) -> Verdict:
    board = rebuilt.moments[-1][1] if rebuilt.moments else None
    caveats = [profile_caveat, None if board else "As corrected, this traffic does not make an incident."]
    commanders = [view.command for _, view in rebuilt.moments if view.command]
    scores = [_score(outcome, case, rebuilt) for outcome in rebuilt.outcomes]
    scores.sort(key=lambda score: (_RANKS[score.result], score.heard_t or score.due_t or 0))
    return Verdict(
        profile=profile_name,
        caveats=tuple(caveat for caveat in caveats if caveat),
        command=", then ".join(dict.fromkeys(commanders)) or None,
        units=board.units if board else (),
        events=rebuilt.events,
        benchmarks=_benchmarks(rebuilt.events, case.start_t),
        scorecard=tuple(scores),
        maydays=tuple(_mayday(mayday, case, rebuilt) for mayday in board.maydays) if board else (),
    )


def _score(outcome: Outcome, case: Case, rebuilt: Rebuilt) -> Score:
    result: Result
    remarks = []
    if outcome.result == "skipped":
        result = "not heard"
        remarks.append("A later step was heard.")
    elif outcome.result == "pending":
        result = "not due"
    else:
        result = outcome.result
    if result in ("late", "not heard") and outcome.started_t is not None:
        remarks += _excuses(case, outcome.started_t, outcome.due_t or outcome.started_t)
    if result == "not heard" and outcome.due_t == outcome.started_t:
        # The requirement is on the words themselves, so its alert says what was wrong with them.
        cause = (outcome.rule, outcome.transmission)
        remarks += [alert.message for alert in rebuilt.alerts if (alert.rule, alert.transmission) == cause][
            :1
        ]
    late_s = None
    if result == "late" and outcome.heard_t is not None and outcome.due_t is not None:
        late_s = max(1, round(outcome.heard_t - outcome.due_t))
    return Score(
        outcome.rule,
        outcome.label,
        outcome.source,
        result,
        late_s,
        " ".join(remarks),
        outcome.unit,
        outcome.started_t,
        outcome.due_t,
        outcome.heard_t,
        outcome.transmission,
    )


def _excuses(case: Case, from_t: float, until_t: float) -> list[str]:
    """Reasons why the monitor may have missed words that were said in time."""
    excuses = []
    if any(gap.t < until_t and gap.end > from_t for gap in case.gaps):
        excuses.append("The monitor could not hear for part of the wait.")
    if any(line.current.unreadable and from_t <= line.current.t <= until_t for line in case.lines):
        excuses.append("Some audio in the wait was unreadable.")
    return excuses


def _benchmarks(events: tuple[Event, ...], opened_t: float) -> tuple[Step, ...]:
    first: dict[str, Step] = {}
    for event in events:
        if event.type in BENCHMARK_LABELS and event.type not in first:
            label = BENCHMARK_LABELS[event.type]
            first[event.type] = Step(event.type, label, event.t, event.t - opened_t, event.transmission)
    return tuple(first.values())


def _mayday(mayday: MaydayView, case: Case, rebuilt: Rebuilt) -> MaydayScore:
    def step(event: str, label: str, t: float | None, transmission: int | None = None) -> Step:
        if t is None:
            return Step(event, label)
        # As for a deadline, words count as heard when their transmission ends.
        line = next(
            (line.heard for line in reversed(case.lines) if line.heard.t <= t <= line.heard.end), None
        )
        if line and transmission is None:
            t, transmission = line.end, line.id
        return Step(event, label, t, max(0.0, t - mayday.declared_t), transmission)

    chain = {link.event: link for link in mayday.rit_chain if link.heard_t is not None}
    steps = [step("mayday_ack", "Acknowledged", mayday.answered_t)]
    for event, label in _RESCUE_STEPS.items():
        link = chain.get(event)
        steps.append(step(event, label, link.heard_t, link.transmission) if link else Step(event, label))
    steps.append(step("par_complete", "PAR complete", _par_t(rebuilt, steps[-1].t or mayday.declared_t)))
    steps.append(step("mayday_cleared", "MAYDAY cleared", mayday.cleared_t))
    return MaydayScore(
        unit=mayday.lunar.get("unit"),
        confirmed=not mayday.possible,
        declared_t=mayday.declared_t,
        transmission=mayday.transmission,
        lunar=_lunar(mayday),
        steps=tuple(steps),
    )


def _lunar(mayday: MaydayView) -> dict[str, str | None]:
    heard = mayday.lunar
    return {
        **{part: heard.get(part) for part in ("location", "unit", "name")},
        "assignment or air": "; ".join(heard[part] for part in ("assignment", "air") if part in heard)
        or None,
        "resources": heard.get("resources"),
    }


def _par_t(rebuilt: Rebuilt, since_t: float) -> float | None:
    """When the first roll call to finish after that moment was complete."""
    was_complete = False
    for t, view in rebuilt.moments:
        complete = bool(view.par and view.par.complete)
        if complete and not was_complete and t >= since_t:
            return t
        was_complete = complete
    return next((e.t for e in rebuilt.events if e.type == "par_complete" and e.t >= since_t), None)
