"""An incident as the console shows it, and as the scorecard judges it."""

from collections.abc import Iterator
from typing import Literal

from radio_monitor.alerts.incidents import Incidents
from radio_monitor.alerts.memory import Wait, Watch
from radio_monitor.alerts.profile import Profile
from radio_monitor.incident.state import RIT_CHAIN, Heard, Mayday
from radio_monitor.records.board import (
    DeadlineView,
    IncidentView,
    MaydayView,
    Outcome,
    ParAnswerView,
    ParView,
    StepView,
    UnitView,
)

_Result = Literal["on time", "late", "not heard", "skipped", "pending"]
_RESCUE_LABELS = (
    "RIT deployed",
    "RIT entry",
    "Firefighter located",
    "Air secured",
    "Removal begun",
    "RIT out",
)
# A rule that follows one MAYDAY waits for these, which say whose MAYDAY the event was for.
_AWAITED_AS = {"rit_deployed": "rescue_for"}


def incident_view(incidents: Incidents, watch: Watch) -> IncidentView:
    incident, profile = watch.incident, incidents.profile
    waits = [wait for wait in watch.waits.values() if not wait.at_once and _applies(incidents, watch, wait)]
    deadlines = [
        DeadlineView(
            wait.rule, rule.label, rule.severity, wait.due_t, incidents.deadlines.unit_of(watch, wait)
        )
        for wait in sorted(waits, key=lambda wait: wait.due_t)
        if (rule := profile.rules[wait.rule])
    ]
    units = sorted(incident.units.values(), key=lambda unit: (unit.arrived_t is None, unit.arrived_t or 0))
    return IncidentView(
        summary=incident.summary,
        command=incident.commander,
        strategy=incident.strategy,
        units=tuple(
            UnitView(
                unit.name,
                unit.status,
                unit.order,
                unit.function or unit.title,
                unit.location,
                unit.count,
                unit.arrived_t,
            )
            for unit in units
        ),
        benchmarks=tuple(
            _step_view(event, label, incident.heard.get(event), waits, profile)
            for event, label in profile.benchmarks.items()
        ),
        deadlines=tuple(deadlines),
        par=_par_view(watch, waits),
        maydays=tuple(
            _mayday_view(watch, mayday, mayday.alert, waits, profile)
            for mayday in incident.maydays
            if mayday.alert and not mayday.false and not (mayday.possible and mayday.closed_t is not None)
        ),
    )


def _applies(incidents: Incidents, watch: Watch, wait: Wait) -> bool:
    try:
        return wait.raised or incidents.deadlines.applies(watch, wait)
    except Exception:  # The engine reports a broken rule when it falls due. The board must still be drawn.
        return True


def _step_view(event: str, label: str, heard: Heard | None, waits: list[Wait], profile: Profile) -> StepView:
    if heard:
        return StepView(event, label, heard.t, None, heard.transmission)
    awaited = _AWAITED_AS.get(event, event)
    # A rule is about the first thing that it expects; the rest merely end it too.
    due = [
        wait.due_t for wait in waits if awaited in [its.event for its in profile.rules[wait.rule].expect[:1]]
    ]
    return StepView(event, label, due_t=min(due, default=None))


def _par_view(watch: Watch, waits: list[Wait]) -> ParView | None:
    par = watch.incident.par
    if par is None or not par.called:
        return None
    due = [wait.due_t for wait in waits if wait.fields.get("event") == "par_asked"]
    answers = [ParAnswerView(unit, its.status, its.count, its.t) for unit, its in par.answers.items()]
    everyone_asked_has_par = bool(answers) and all(answer.status == "par" for answer in answers)
    return ParView(
        par.started_t, min(due, default=None), par.complete or everyone_asked_has_par, tuple(answers)
    )


def _mayday_view(watch: Watch, mayday: Mayday, alert: int, waits: list[Wait], profile: Profile) -> MaydayView:
    rescue = watch.incident.rescue(mayday.rescue)
    own = [
        wait
        for wait in waits
        if wait.fields.get("mayday") == mayday.id or (rescue and wait.fields.get("rescue") == rescue.id)
    ]
    steps = rescue.steps if rescue else {}
    heading = "Possible MAYDAY" if mayday.possible else "MAYDAY"
    return MaydayView(
        alert=alert,
        declared_t=mayday.declared_t,
        possible=mayday.possible,
        lunar=dict(mayday.lunar),
        missing=tuple(mayday.missing),
        read_back=f"{heading}: {mayday.details}."
        if mayday.lunar
        else "Unit calling MAYDAY, give your LUNAR.",
        transmission=mayday.transmissions[0] if mayday.transmissions else None,
        answered_t=mayday.answered_t,
        cleared_t=mayday.closed_t,
        rit_chain=tuple(
            _step_view(event, label, steps.get(event), own, profile)
            for event, label in zip(RIT_CHAIN, _RESCUE_LABELS, strict=True)
        ),
        checklist=profile.mayday_checklist,
    )


def outcomes(incidents: Incidents, watch: Watch) -> list[Outcome]:
    """A row each time that a rule required something, in the profile's order of rules."""
    waits: dict[str, list[Wait]] = {}
    earlier = incidents.deadlines.history.get(watch.incident.id, [])
    for wait in (*earlier, *watch.settled.values(), *watch.waits.values()):
        waits.setdefault(wait.rule, []).append(wait)
    rows: list[Outcome] = []
    for name, rule in incidents.profile.active_rules.items():
        if rule.awaits:
            own = sorted(waits.get(name, []), key=lambda wait: wait.started_t)
            required = list(_outcomes(incidents, watch, own))
            rows += required or [Outcome(name, rule.label, rule.source, "not applicable")]
    return rows


def _outcomes(incidents: Incidents, watch: Watch, waits: list[Wait]) -> Iterator[Outcome]:
    for wait in waits:
        rule, ending = incidents.profile.rules[wait.rule], wait.settlement
        how = ending.how if ending else None
        if not _applies(incidents, watch, wait) or (how == "cancelled" and not wait.raised):
            continue
        result: _Result = "not heard" if wait.raised else "pending"
        if ending and how == "heard":
            result = "late" if ending.t > wait.due_t and wait.raised else "on time"
        elif how == "skipped":
            result = "skipped"
        heard = ending if how == "heard" else None
        yield Outcome(
            rule=wait.rule,
            label=rule.label,
            source=rule.source,
            result=result,
            unit=incidents.deadlines.unit_of(watch, wait),
            started_t=wait.started_t,
            due_t=wait.due_t,
            heard_t=heard.t if heard else None,
            transmission=heard.transmission if heard else wait.transmission,
        )
