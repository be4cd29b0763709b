"""Who has command, what they found, and how they mean to fight it."""

from radio_monitor.incident import units
from radio_monitor.incident.state import COMMAND, DISPATCH, SIZE_UP_PARTS
from radio_monitor.incident.step import Step, text_of
from radio_monitor.records.traffic import Event

_SHOWING = (None, "nothing", "smoke", "fire")
_AT_THE_SCENE = ("staged", "on scene", "inside")
_ECHO_S = 60.0


def note_size_up(step: Step, event: Event) -> None:
    """Before any other event of the transmission, since what is showing decides an arrival's function."""
    incident = step.incident
    showing = text_of(event.fields, "showing")
    if showing in _SHOWING and _SHOWING.index(showing) > _SHOWING.index(incident.showing):
        incident.showing = showing


def on_size_up(step: Step, event: Event) -> None:
    incident = step.incident
    units.start_clock(step)
    arrivals = [each for each in step.events if each.type == "arrival"]
    for part in SIZE_UP_PARTS:
        for fields in (event.fields, *(arrival.fields for arrival in arrivals)):
            if text := text_of(fields, part):
                incident.size_up.setdefault(part, text)
    arrived = [unit.name for unit in incident.units.values() if unit.arrived_t is not None]
    name = text_of(event.fields, "unit") or step.reading.talker
    if name in (None, COMMAND) and len(arrived) == 1:
        name = arrived[0]
    if unit := units.mark_present(step, name):
        incident.size_up.setdefault("unit", unit.name)
        units.claim_first(step, unit)


def on_command(step: Step, event: Event) -> None:
    """Command is established or transferred. A new name in either is a transfer."""
    incident = step.incident
    name = text_of(event.fields, "unit")
    name = None if name in (COMMAND, DISPATCH) else name
    incident.command_name = text_of(event.fields, "name") or incident.command_name
    if event.fields.get("unified"):
        units.take_function(step, "unified command")
    # "Assuming command" where nobody was heard to have it is the first command that we know of.
    takes_it_first = incident.commander is None and name is not None and name == step.reading.talker
    establishes = event.type == "command_established" or takes_it_first
    if establishes:
        units.start_clock(step)
    if name is not None and name == incident.commander:
        return
    if not establishes or (name and incident.commander):
        known = incident.units.get(name or "")
        arrived = (
            name is None or not step.customs.is_unit(name) or bool(known and known.status in _AT_THE_SCENE)
        )
        # A transfer that names nobody, soon after another, is its read-back.
        last = incident.heard.get("command_changed")
        if name or last is None or step.t - last.last_t > _ECHO_S:
            step.note(incident.heard, "command_changed")
            step.cue("command_changed", unit=name, arrived=arrived)
    elif unit := units.mark_present(step, name):
        units.claim_first(step, unit)
    incident.commander = name or incident.commander


def on_terminated(step: Step, event: Event) -> None:
    step.incident.terminated = True


def on_strategy(step: Step, event: Event) -> None:
    incident, mode = step.incident, text_of(event.fields, "mode")
    if mode is None or step.end < incident.heard["strategy"].last_t:
        return
    # Many attacks are never announced as offensive. A defensive size-up on arrival is not a change.
    signs_of_attack = (
        event.fields.get("changed") or "entry" in incident.heard or "attack" in incident.functions
    )
    unannounced = incident.strategy != "defensive" and signs_of_attack and step.end != incident.clock_t
    attacking = incident.strategy in ("offensive", "transitional") or unannounced
    incident.strategy = mode
    if mode == "defensive" and attacking:
        step.cue("turned_defensive")
