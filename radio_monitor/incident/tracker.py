"""Applies a step's events to its incident, and gives the cues that follow from them."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager
from dataclasses import replace
from typing import Any

from radio_monitor.incident import command, mayday, par, rescue, response, units
from radio_monitor.incident.state import BENCHMARKS, DISPATCH, RIT_CHAIN
from radio_monitor.incident.step import Step, number_of, text_of, units_of
from radio_monitor.records.traffic import Event

Handler = Callable[[Step, Event], Mapping[str, Any] | None]
Guard = Callable[[str], AbstractContextManager[None]]
"""Contains a fault in the part that it names, so that the rest of the step still happens."""

RELAY_S = 180.0

# In the order that the events of one transmission are taken: "Battalion 1 has command, on scene" must
# arrive first, and a RIT must be deployed before its replacement is named.
_HANDLERS: dict[str, tuple[Handler, ...]] = {
    "mayday": (mayday.on_mayday,),
    "possible_mayday": (mayday.on_possible,),
    "distress": (mayday.on_possible,),
    "pass_alarm": (mayday.on_possible,),
    "mayday_ack": (mayday.on_ack,),
    "alarm_request": (mayday.on_alarm_request,),
    "dispatch": (units.on_dispatch, response.on_dispatch),
    "enroute": (units.on_enroute,),
    "arrival": (units.on_arrival,),
    "size_up": (command.on_size_up,),
    "staged": (units.on_staged,),
    "command_established": (command.on_command,),
    "command_transferred": (command.on_command,),
    "strategy": (command.on_strategy,),
    **dict.fromkeys((*RIT_CHAIN, "rit_update"), (rescue.on_step,)),
    "function_change": (units.on_function_change, rescue.on_other_work),
    "assignment": (rescue.on_other_work, units.on_assignment),
    "rit_released": (rescue.on_released,),
    "rit_established": (rescue.on_established,),
    "entry": (units.on_entry,),
    "exit": (units.on_exit, mayday.on_exit),
    "evacuation": (),
    "par_request": (par.on_request,),
    "par_report": (par.on_report,),
    "par_complete": (par.on_complete,),
    "unit_clear": (units.on_unit_clear,),
    "command_terminated": (command.on_terminated,),
}
_ORDER = {event_type: index for index, event_type in enumerate(_HANDLERS)}
# Only somebody at the scene can report these.
_FROM_THE_SCENE = BENCHMARKS | {"can_report", "irit_established"}


def track(step: Step, guard: Guard, *, spoken: bool = False) -> None:
    """`spoken`: the step is a transmission heard for the first time."""
    incident = step.incident
    incident.last_t = max(incident.last_t, step.end)
    was_fire, was_declared = incident.fire, "working_fire" in incident.heard
    step.events = sorted(_with_implied(step), key=lambda event: _ORDER.get(event.type, len(_ORDER)))
    novelty = {event.type: _novelty(step, event) for event in step.events}
    with guard("incident"):
        _look_first(step)
    for event in step.events:
        if event.type != "mayday_cleared":
            _take(step, event, guard, novelty[event.type])
    step.source = None
    with guard("incident"):
        if spoken and step.words:
            step.cue("transmission")
            units.on_transmission(step)
            rescue.on_transmission(step)
        units.check_commitment(step)
        if (incident.fire and not was_fire) or ("working_fire" in incident.heard and not was_declared):
            step.source = "working_fire" if step.has("working_fire") else "size_up"
            step.cue("fire_confirmed")
        step.source = "par_report"
        par.check_complete(step)
        if any(cue.name == "par_finished" for cue in step.cues):
            mayday.on_par_finished(step)
    # Last, so that "firefighter is out, all units have PAR, MAYDAY cleared" is in order.
    for event in step.events:
        if event.type == "mayday_cleared":
            _take(step, event, guard, novelty[event.type])
    step.source = "mayday"
    with guard("mayday"):
        if spoken:
            mayday.after_transmission(step)


def _with_implied(step: Step) -> Iterator[Event]:
    for event in step.events:
        yield event
        implied = step.customs.implies.get(event.type)
        if implied and not step.has(implied):
            yield replace(event, type=implied, fields={})
        first_report = event.type == "arrival" and step.incident.clock_t is None
        if first_report and step.has("working_fire") and not step.has("size_up"):
            yield replace(event, type="size_up", fields={**event.fields, "conditions": "working fire"})
        takes_rit = event.type in ("arrival", "assignment", "function_change")
        if takes_rit and event.fields.get("function") == "rit" and not step.has("rit_established"):
            count = number_of(event.fields, "count")
            for name in units_of(event.fields):
                fields: dict[str, Any] = {"unit": name} | ({"count": count} if count else {})
                yield replace(event, type="rit_established", fields=fields)


def _novelty(step: Step, event: Event) -> dict[str, bool]:
    heard = step.incident.heard.get(event.type)
    return {"first": heard is None, "repeated": heard is not None and abs(step.t - heard.last_t) <= RELAY_S}


def _look_first(step: Step) -> None:
    incident = step.incident
    for event in step.events:
        step.note(incident.heard, event.type)
        if event.type == "size_up":
            command.note_size_up(step, event)
    for name, category in step.customs.categories.items():
        if name in incident.categories:
            looks = any(map(step.has, category.revised_by))
        else:
            looks = not category.heard_in or any(map(step.has, category.heard_in))
        if looks and (value := category.value_of(step.words)):
            incident.categories[name] = value


def _take(step: Step, event: Event, guard: Guard, novelty: Mapping[str, bool]) -> None:
    step.source = event.type
    added: dict[str, Any] = dict(novelty)
    for handler in (mayday.on_cleared,) if event.type == "mayday_cleared" else _HANDLERS.get(event.type, ()):
        with guard(event.type):
            added.update(handler(step, event) or {})
    if event.type in _FROM_THE_SCENE and step.reading.talker != DISPATCH and not step.has("dispatch"):
        with guard(event.type):
            units.start_clock(step)
            if step.reading.talker in (None, text_of(event.fields, "unit")):
                units.mark_present(step, text_of(event.fields, "unit"))
    if event.type not in (*RIT_CHAIN, "rit_update"):
        step.cue(event.type, event.fields, **added)
