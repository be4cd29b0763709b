"""Where each unit is and what it is doing."""

from collections.abc import Mapping
from typing import Any, TypeVar

from radio_monitor.incident.customs import is_supervisor
from radio_monitor.incident.identity import level_of
from radio_monitor.incident.state import COMMAND, DISPATCH, Incident, Unit, UnitStatus
from radio_monitor.incident.step import Step, list_of, number_of, text_of, units_of
from radio_monitor.records.traffic import Event

Value = TypeVar("Value")

MAX_UNITS = 500
"""Per incident. The largest fires have under a hundred."""
MAX_TITLES = 100
FIRST_ALARM_WINDOW_S = 60.0
"""A dispatch may take several transmissions."""
_NOT_WORK = (None, "staging", "rehab")


def find(step: Step, name: str | None, status: UnitStatus) -> Unit | None:
    """The unit of that name, added with `status` if it is new. None for a title."""
    units = step.incident.units
    if name is None or name in units:
        return units.get(name or "")
    if not step.customs.is_unit(name) or len(units) >= MAX_UNITS:
        return None
    number = name.rpartition(" ")[2]
    if number in units:  # It was first heard as a bare number.
        owed = step.incident.par is not None and number in step.incident.par.waiting
        rename(step.incident, number, name)
        step.cue("unit_left", unit=number)
        if owed:
            step.cue("par_asked", unit=name)
        return step.incident.units[name]
    heard = step.incident.heard
    dispatched = any(unit.first_alarm for unit in units.values()) and "dispatch" in heard
    first_alarm = not dispatched and "alarm_request" not in heard and not step.incident.real_maydays
    units[name] = Unit(name, status, first_alarm=first_alarm)
    return units[name]


def mark_present(step: Step, name: str | None) -> Unit | None:
    unit = find(step, name, "on scene")
    if unit and not unit.present:
        unit.status = "on scene"
        answer(step, unit)
    return unit


def start_clock(step: Step) -> None:
    if step.incident.clock_t is None:
        step.incident.clock_t = step.end
        step.cue("clock_started")


def take_function(step: Step, function: str | None) -> None:
    if function and function not in step.incident.functions and len(step.incident.functions) < MAX_TITLES:
        step.incident.functions.append(function)


def note_title(step: Step, title: str | None) -> bool:
    titles = step.incident.titles
    new = bool(title and is_supervisor(title) and title not in titles and len(titles) < MAX_TITLES)
    if new and title:
        titles.append(title)
    return new


def answer(step: Step, unit: Unit) -> None:
    if unit.unanswered_calls:
        unit.unanswered_calls = 0
        step.cue("unit_answered", unit=unit.name)


def on_dispatch(step: Step, event: Event) -> None:
    incident = step.incident
    incident.address = incident.address or text_of(event.fields, "address")
    first_alarm = step.end - incident.heard["dispatch"].t <= FIRST_ALARM_WINDOW_S
    if first_alarm and "mode" in event.fields:
        incident.non_emergency = event.fields["mode"] == "non-emergency"
    for name in list_of(event.fields, "units"):
        if unit := find(step, name, "dispatched"):
            unit.first_alarm |= first_alarm and "alarm_request" not in incident.heard
            if unit.status == "clear":
                unit.status = "dispatched"


def on_enroute(step: Step, event: Event) -> dict[str, bool]:
    unlisted = any(name not in step.incident.units for name in units_of(event.fields))
    for name in units_of(event.fields):
        if unit := find(step, name, "enroute"):
            unit.status = "enroute" if unit.status in ("dispatched", "clear") else unit.status
            unit.count = number_of(event.fields, "count") or unit.count
    return {"unlisted": unlisted}


def on_arrival(step: Step, event: Event) -> dict[str, bool]:
    start_clock(step)
    new = False
    for name in units_of(event.fields):
        if unit := mark_present(step, name):
            new = unit.arrived_t is None
            unit.arrived_t = step.end if new else unit.arrived_t
            unit.count = number_of(event.fields, "count") or unit.count
            function = text_of(event.fields, "function")
            take_function(step, "safety" if name.startswith("Safety") else function)
            unit.assigned |= step.has("function_change")
            if order := number_of(event.fields, "order"):
                claim_order(step, unit, order, function)
            elif function and unit.order:
                claim_order(step, unit, unit.order, function)
            unit.function = function or unit.function
    return {"new": new}


def claim_first(step: Step, unit: Unit) -> None:
    """The first company's size-up, or its taking command, stands for "first arriving"."""
    others = [each for each in step.incident.units.values() if each is not unit]
    earlier = [
        each
        for each in others
        if step.customs.is_company(each.name)
        and each.arrived_t is not None
        and (unit.arrived_t is None or each.arrived_t < unit.arrived_t)
    ]
    if unit.order is None and not earlier and not any(each.order == 1 for each in others):
        claim_order(step, unit, 1, None if unit.assigned else unit.function)


def claim_order(step: Step, unit: Unit, order: int, function: str | None) -> None:
    incident, customs = step.incident, step.customs
    if customs.kinds_of(unit.name) and not customs.is_company(unit.name):
        return
    unit.order = order
    rivals = [each.name for each in incident.units.values() if each is not unit and each.order == order]
    tables = ["fire"] if incident.fire else ["nothing"] if incident.showing else ["fire", "nothing"]
    building = incident.categories.get("building")
    standard = [each for table in tables for each in customs.functions_for(building, table, order)]
    if incident.fire and standard and (function or unit.function) in (None, *standard):
        take_function(step, standard[0])
    rival = rivals[0] if rivals else None
    step.cue("order_claimed", unit=unit.name, order=order, function=function, rival=rival, standard=standard)


def on_staged(step: Step, event: Event) -> dict[str, int]:
    calls = 0
    for name in units_of(event.fields):
        if unit := find(step, name, "staged"):
            unit.status = "staged"
            unit.location = text_of(event.fields, "location") or unit.location
            if step.reading.talker in (None, name):
                unit.unanswered_calls += 1
                calls = unit.unanswered_calls
    return {"calls": calls}


def on_assignment(step: Step, event: Event) -> None:
    fields = event.fields
    function, location = text_of(fields, "function"), text_of(fields, "location")
    supervisor, title = text_of(fields, "supervisor"), text_of(fields, "title")
    take_function(step, function)
    for name in (supervisor, title):
        note_title(step, name)
    if supervisor is None and title is None and location in step.incident.titles:
        supervisor = location
    for name in units_of(fields):
        if name != supervisor and (unit := put_to_work(step, name)):
            # A company that picks its own work is still held to its place in the order.
            its_own_choice = name == step.reading.talker or unit.arrived_t == step.end
            if its_own_choice and function and unit.order and unit.function is None:
                claim_order(step, unit, unit.order, function)
            unit.assigned |= not its_own_choice
            if location and _leaves_its_division(step, unit, location):
                unit.supervisor = None
            unit.function, unit.location = function or unit.function, location or unit.location
            unit.supervisor, unit.title = supervisor or unit.supervisor, title or unit.title
    report_spans(step)


def _leaves_its_division(step: Step, unit: Unit, location: str) -> bool:
    """It is sent to another floor than its division's, by somebody else."""
    levels = level_of(unit.supervisor or ""), level_of(location)
    return all(levels) and levels[0] != levels[1] and step.reading.talker != unit.supervisor


def put_to_work(step: Step, name: str | None) -> Unit | None:
    """Orders are also given to units still on their way, which does not put them on scene."""
    unit = find(step, name, "on scene")
    return mark_present(step, name) if unit and unit.status == "staged" else unit


def report_spans(step: Step) -> None:
    incident = step.incident
    branches = [title for title in incident.titles if "branch" in title.casefold()]
    divisions = len(incident.titles) - len(branches)
    reports = dict.fromkeys(incident.titles, 0) | {COMMAND: len(branches) or divisions}
    for unit in incident.units.values():
        at_work = unit.status != "clear" and (
            unit.assigned or unit.supervisor or unit.function not in _NOT_WORK
        )
        if at_work and not unit.title and unit.name != incident.commander and unit.function != "safety":
            supervisor = unit.supervisor or COMMAND
            supervisor = COMMAND if supervisor == incident.commander else supervisor
            reports[supervisor] = reports.get(supervisor, 0) + 1
    for supervisor, count in reports.items():
        whole = {"divisions": divisions, "branches": len(branches)} if supervisor == COMMAND else {}
        step.cue("span_changed", whole, unit=supervisor, reports=count)


def on_function_change(step: Step, event: Event) -> None:
    function = text_of(event.fields, "function")
    take_function(step, function)
    if unit := find(step, text_of(event.fields, "unit"), "on scene"):
        unit.assigned, unit.function = True, function or unit.function


def on_entry(step: Step, event: Event) -> None:
    start_clock(step)
    for name in units_of(event.fields):
        if unit := mark_present(step, name):
            unit.status = "inside"
            unit.location = text_of(event.fields, "location") or unit.location
            unit.count = number_of(event.fields, "count") or unit.count


def on_exit(step: Step, event: Event) -> None:
    for name in units_of(event.fields):
        if unit := mark_present(step, name):
            unit.status, unit.location = "on scene", None


def on_unit_clear(step: Step, event: Event) -> None:
    incident = step.incident
    names = list(incident.units) if event.fields.get("all") else units_of(event.fields)
    leaving = [incident.units[name] for name in names if name in incident.units]
    teams = [unit.name for unit in leaving if unit.name in incident.rit_standing]
    for unit in leaving:
        unit.status = "clear"
        leave(step, unit.name)
    # Units that never arrive are often cancelled off the air. At a fire they count until Command has left.
    commander = incident.units.get(incident.commander or "")
    awaited = incident.clock_t is None or (
        incident.working and not (commander and commander.status == "clear")
    )
    staying = ("on scene", "inside", "staged", *(("enroute", "dispatched") if awaited else ()))
    if event.fields.get("all") or (leaving and not any(u.status in staying for u in incident.units.values())):
        incident.terminated = True
    elif teams and not step.has("rit_released"):
        step.cue("rit_released", unit=teams[0])


def leave(step: Step, name: str) -> None:
    incident = step.incident
    if incident.par and name in incident.par.waiting:
        del incident.par.answers[name]
    if name in incident.rit_standing:
        incident.rit_standing.remove(name)
    step.cue("unit_left", unit=name)


def on_transmission(step: Step) -> None:
    """Notice who is being answered, and which divisions and groups exist."""
    reading, previous = step.reading, step.previous
    answered = set(reading.addressees)
    if step.from_command or (reading.talker is None and not step.has("staged")):
        answered.update(reading.units)
        if previous and previous.talker and not reading.addressees and not reading.units:
            answered.add(previous.talker)
    for name in sorted(answered - {reading.talker}):
        if name in step.incident.units:
            answer(step, step.incident.units[name])
    _hear_call_to_command(step)
    if note_title(step, reading.talker):
        report_spans(step)
    if (
        reading.talker
        and reading.talker not in (COMMAND, DISPATCH)
        and not step.customs.is_unit(reading.talker)
    ):
        take_function(step, reading.talker.casefold().removesuffix(" group").removesuffix(" officer"))


def _hear_call_to_command(step: Step) -> None:
    """A unit calls Command of its own accord, and does not say where it stands."""
    reading, previous = step.reading, step.previous
    unit = step.incident.units.get(reading.talker or "")
    if unit is None or COMMAND not in reading.addressees or step.has("staged") or step.has("enroute"):
        return
    if previous and previous.talker != unit.name and unit.name in (*previous.addressees, *previous.units):
        return  # It is only replying.
    if unit.status == "staged":
        unit.unanswered_calls += 1
        step.cue("staged", unit=unit.name, calls=unit.unanswered_calls)
    elif unit.status in ("dispatched", "enroute") and unit.assigned:
        # It is reporting on its work, so its arrival was missed or given on another channel.
        mark_present(step, unit.name)


def check_commitment(step: Step) -> None:
    incident = step.incident
    companies = [
        unit
        for unit in incident.units.values()
        if unit.status != "clear" and step.customs.is_company(unit.name)
    ]
    committed = len(companies) > 1 and all(
        unit.status == "inside" or (unit.present and (unit.assigned or unit.function not in _NOT_WORK))
        for unit in companies
    )
    if committed and not incident.all_committed:
        step.cue("all_committed")
    incident.all_committed = committed


def correct(step: Step, name: str, fields: Mapping[str, Any]) -> None:
    """Set what an operator typed, adding the unit if it is new."""
    known = step.incident.units
    if name not in known and len(known) >= MAX_UNITS:
        return
    unit = known.setdefault(name, Unit(name, "on scene"))
    unit.location, unit.count = fields.get("location", unit.location), fields.get("count", unit.count)
    if "function" in fields:
        unit.function, unit.assigned = fields["function"], True
        take_function(step, unit.function)
    if order := fields.get("order", unit.order):
        claim_order(step, unit, order, unit.function)


def rename(incident: Incident, old: str, new: str) -> None:
    """If `new` is already there, `old` was a mishearing of it, and `new` is kept as it is."""
    unit = incident.units[old]
    unit.name = new
    incident.units = _renamed(incident.units, old, new)
    if incident.par:
        incident.par.answers = _renamed(incident.par.answers, old, new)
    incident.rit_standing = list(_renamed(dict.fromkeys(incident.rit_standing), old, new))
    incident.commander = new if incident.commander == old else incident.commander
    for mayday in incident.maydays:
        if mayday.unit == old:
            mayday.lunar["unit"] = new
    for rescue in incident.rescues:
        rescue.team = new if rescue.team == old else rescue.team


def _renamed(by_name: dict[str, Value], old: str, new: str) -> dict[str, Value]:
    if new in by_name:
        return {name: value for name, value in by_name.items() if name != old}
    return {new if name == old else name: value for name, value in by_name.items()}
