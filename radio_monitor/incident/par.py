"""Who owes an answer to a personnel accountability report, and who has given one."""

from collections.abc import Mapping
from typing import Any

from radio_monitor.incident import units
from radio_monitor.incident.state import COMMAND, RIT, Incident, Par, ParAnswer
from radio_monitor.incident.step import Step, list_of, number_of, text_of, units_of
from radio_monitor.incident.titles import members, speaks_for_all
from radio_monitor.records.traffic import Event

SAME_PAR_S = 120.0
"""Requests and answers this close together belong to one unfinished PAR."""
ECHO_S = 30.0
"""A request this soon after the last is its echo, even if everyone has already answered."""
_NEEDS_A_FRESH_PAR = frozenset(["evacuation", "rit_out"])


def is_open(incident: Incident, now_t: float) -> bool:
    """Whether a bare "Truck 5, four" could be an answer."""
    par = incident.par
    if par is None or not par.called:
        return False
    return now_t - par.last_t <= (5 * SAME_PAR_S if par.waiting else ECHO_S if par.answers else SAME_PAR_S)


def expected(step: Step) -> list[str]:
    """Everyone on scene, but for Command and chiefs who are outside, and both ends of a rescue under way."""
    incident = step.incident
    excused = {mayday.unit for mayday in incident.open_maydays if not mayday.out}
    excused.update(rescue.team for rescue in incident.active_rescues)
    is_chief = step.customs.is_chief
    return [
        unit.name
        for unit in incident.units.values()
        if unit.present
        and unit.name not in excused
        and (unit.status == "inside" or not (unit.name == incident.commander or is_chief(unit.name)))
    ]


def _current(step: Step, *, requesting: bool = False) -> Par:
    incident, par = step.incident, step.incident.par
    if par is not None:
        changed = any(
            par.started_t < incident.heard[name].t for name in _NEEDS_A_FRESH_PAR & incident.heard.keys()
        )
        if par.complete:
            same = step.end - (par.started_t if requesting else par.last_t) <= ECHO_S
        else:
            same = step.end - par.last_t <= SAME_PAR_S or (bool(par.waiting) and not requesting)
        if same and not (changed and (requesting or not par.waiting)):
            par.last_t = max(par.last_t, step.end)
            return par
    incident.par = Par(step.end, step.end)
    return incident.par


def on_request(step: Step, event: Event) -> None:
    incident = step.incident
    named = [name for name in list_of(event.fields, "units") if not step.is_command(name)]
    # The commander does not ask its own company, so "Engine 1, PAR" during a PAR is its answer.
    if named == [incident.commander] == [step.reading.talker] and is_open(incident, step.t):
        record(step, incident.commander, None)
        return
    par = _current(step, requesting=True)
    if par.complete and named:
        return
    if not named and not par.general:
        if step.end - par.started_t > ECHO_S:
            par = incident.par = Par(step.end, step.end)
        par.general = True
        step.cue("par_called")
    elif not named:
        return
    par.called = True
    asked = [member for name in named for member in members(incident, name)] or expected(step)
    for name in asked:
        if named:
            units.mark_present(step, name)
        answer = par.answers.get(name)
        # Asked by name long after its answer, a unit is being asked again, not read back.
        stale = bool(named and answer and answer.status == "par" and step.t - (answer.t or 0) > ECHO_S)
        if answer is None or stale:
            par.answers[name] = ParAnswer()
            step.cue("par_asked", unit=name)


def on_report(step: Step, event: Event) -> None:
    names = units_of(event.fields) or _unnamed_talker(step)
    listed = list_of(event.fields, "units")
    count, missing = number_of(event.fields, "count"), bool(event.fields.get("missing"))
    if missing and len(listed) <= 1:
        record(step, next(iter(listed or names), None), count, missing=True)
        return
    answering = dict.fromkeys(names)
    # A supervisor who lists the companies answers for those, and no others.
    for name in [] if listed else names:
        answering.update(dict.fromkeys(members(step.incident, name)))
    crews = [name for name in answering if step.customs.is_unit(name)]
    for index, name in enumerate(answering):
        if name != COMMAND:
            own_count = count if len(answering) == 1 or crews == [name] else None
            record(step, name, own_count, missing=missing and index == 0)


def _unnamed_talker(step: Step) -> list[str]:
    if step.reading.talker:
        return [step.reading.talker]
    return list(step.previous.addressees) if step.previous and len(step.previous.addressees) == 1 else []


def record(step: Step, name: str | None, count: int | None, *, missing: bool = False) -> None:
    par = _current(step)
    unit = units.mark_present(step, name)
    last_count = unit.count if unit else None
    short = missing or (count is not None and last_count is not None and count < last_count)
    if unit and count and not short:
        unit.count = count
    if short:
        par.complete = False
    if name and (unit or name in par.answers or short) and len(par.answers) < units.MAX_UNITS:
        par.answers[name] = ParAnswer("short" if short else "par", count, step.end, step.transmission)
    step.cue("par_answered", unit=name, count=count, last_count=last_count, missing=missing, short=short)


def excuse(step: Step, cue_fields: Mapping[str, Any]) -> None:
    """An operator has dismissed an alert about a unit's answer, so the PAR no longer hangs on it."""
    par, name = step.incident.par, text_of(cue_fields, "unit")
    if par is None or name is None or name not in par.answers:
        return
    if cue_fields["event"] == "par_asked" and name in par.waiting:
        del par.answers[name]
        step.cue("unit_left", unit=name)
    elif cue_fields["event"] == "par_answered" and par.answers[name].status == "short":
        if name in step.incident.units:
            step.incident.units[name].count = par.answers[name].count
        record(step, name, par.answers[name].count)


def on_rit_out(step: Step, event: Event, team: str) -> None:
    """A RIT that comes out "with PAR" need not say so again."""
    if event.fields.get("par") and team != RIT and not step.has("par_report"):
        record(step, team, None)


def on_complete(step: Step, event: Event) -> None:
    """A company or a division that says "PAR complete" speaks for its own crews only."""
    par, unit, talker = _current(step), text_of(event.fields, "unit"), step.reading.talker
    if par.complete:
        return
    speaker = unit if unit in par.waiting else talker or unit
    over_all = speaker == step.incident.commander or speaks_for_all(step, speaker)
    if speaker is None or (over_all and speaker not in par.waiting):
        _finish(step, par)
        return
    for name in dict.fromkeys([speaker, *members(step.incident, speaker)]):
        record(step, name, None)


def check_complete(step: Step) -> None:
    par = step.incident.par
    if par is None or par.complete or not par.answers:
        return
    if not any(cue.name in ("par_answered", "unit_left") for cue in step.cues):
        return
    if any(answer.status != "par" for answer in par.answers.values()):
        return
    if par.general or (len(par.answers) > 1 and all(name in par.answers for name in expected(step))):
        _finish(step, par)


def _finish(step: Step, par: Par) -> None:
    par.complete = True
    step.note(step.incident.heard, "par_finished")
    step.cue("par_finished", called=par.general)
    par.called = True
