"""The rapid intervention teams: which stand by, and how far each rescue has come."""

import re

from radio_monitor.incident import mayday, par, units
from radio_monitor.incident.customs import plain_words
from radio_monitor.incident.state import RIT, Rescue
from radio_monitor.incident.step import Step, number_of, text_of, units_of
from radio_monitor.records.traffic import Event

RESCUES_KEPT = 10
AFTERMATH_S = 300.0
"""For this long after a rescue, its steps are being retold, not taken again."""
_EMPTY_HANDED = re.compile(
    r" (without|(not|never|couldn t|didn t|unable to) (find|found|locate|located|reach|get to|free))"
    r" (the |our )?(down |downed |missing |trapped )?(firefighter|member|victim|him|her|them) "
    r"| still (inside|in there|trapped|missing) "
)


def _team_named(step: Step, event: Event) -> str | None:
    """The event's unit, unless that is Command or the unit in trouble."""
    name = text_of(event.fields, "unit")
    victims = {each.unit for each in step.incident.maydays if not each.false}
    if name is None or name in victims or step.is_command(name) or not step.customs.is_unit(name):
        return None
    return name


def stand_by(step: Step, name: str | None, count: int | None) -> None:
    incident = step.incident
    standing = incident.rit_standing
    deployed = {rescue.team for rescue in incident.active_rescues} - {RIT}
    units.take_function(step, "rit")
    if name and (unit := units.put_to_work(step, name)):
        unit.function, unit.count = "rit", count or unit.count
        if name not in standing and name not in deployed:
            standing[:] = [*(each for each in standing if each != RIT), name]
    elif not standing:
        standing.append(RIT)
    if count is not None:
        step.cue("rit_counted", unit=name or standing[-1], count=count)


def on_established(step: Step, event: Event) -> None:
    incident, name = step.incident, _team_named(step, event)
    count = number_of(event.fields, "count")
    # A company that is the whole RIT brings the crew that it last announced.
    alone = not incident.rit_standing and sum(each.type == event.type for each in step.events) == 1
    if count is None and alone and name in incident.units:
        count = incident.units[name].count
    stand_by(step, name, count)


def on_other_work(step: Step, event: Event) -> None:
    """A RIT company that is given another function no longer stands by."""
    function = text_of(event.fields, "function")
    incident = step.incident
    if function in (None, "rit") or step.has("rit_deployed"):
        return
    if incident.open_maydays and function in ("rescue", "search"):
        return
    for name in units_of(event.fields):
        team = incident.rit_standing[0] if name == RIT and incident.rit_standing else name
        just_named = any(
            each.type == "rit_established" and each.fields.get("unit") == team for each in step.events
        )
        if team in incident.rit_standing and not just_named:
            incident.rit_standing.remove(team)
            step.cue("rit_reassigned", unit=team, function=function)


def on_released(step: Step, event: Event) -> None:
    standing, name = step.incident.rit_standing, _team_named(step, event)
    released = [name] if name in standing else [] if name and RIT not in standing else standing[:1]
    for team in released:
        standing.remove(team)
        if team in step.incident.units:
            step.incident.units[team].function = None


def _start(step: Step, team: str | None) -> Rescue:
    incident = step.incident
    standing = incident.rit_standing
    team = team or (standing[0] if standing else RIT)
    for name in (team, RIT):
        if name in standing:
            standing.remove(name)
            break
    if unit := units.mark_present(step, team):
        unit.function = "rit"
    rescue = Rescue(incident.next_id(), team)
    incident.rescues = [*incident.rescues[1 - RESCUES_KEPT :], rescue]
    step.cue("rescue_started", rescue=rescue.id)
    return rescue


def _rescue_for(step: Step, event: Event) -> Rescue:
    incident, team = step.incident, _team_named(step, event)
    active = incident.active_rescues
    unserved = [each for each in incident.open_maydays if each.rescue is None and not each.out]
    for rescue in active:
        if rescue.team == team:
            return rescue
    if active and not (unserved and event.type == "rit_deployed"):
        for victim in incident.open_maydays:
            named = victim.unit in (*step.reading.units, text_of(event.fields, "unit") or "")
            if named and (its := incident.rescue(victim.rescue)) and its in active:
                return its
        behind = [each for each in active if event.type != "rit_update" and not each.reached(event.type)]
        return behind[0] if behind and not step.from_command else active[0]
    if incident.rescues and not unserved:
        last = incident.rescues[-1]
        last_t = max((heard.last_t for heard in last.steps.values()), default=step.t)
        if step.t - last_t <= AFTERMATH_S:
            return last
    return _start(step, team)


def on_step(step: Step, event: Event) -> None:
    """One of the steps from deployment to out, or an update between them."""
    incident, fields = step.incident, event.fields
    if event.type == "rit_update" and not incident.active_rescues:
        step.cue(event.type, fields)
        return
    rescue = _rescue_for(step, event)
    team, location, count = _team_named(step, event), text_of(fields, "location"), number_of(fields, "count")
    if rescue.team == RIT and team and event.type in ("rit_deployed", "rit_entry"):
        rescue.team = team
    over = rescue not in incident.active_rescues
    first = event.type != "rit_update" and not over and not rescue.reached(event.type)
    if event.type != "rit_update":
        step.note(rescue.steps, event.type)
    if event.type == "removal_started" or rescue.reached("removal_started"):
        rescue.exit_location = location or rescue.exit_location
    if event.type == "rit_entry" or (event.type == "rit_update" and rescue.last_step == "rit_entry"):
        rescue.entry_location, rescue.entry_count = (
            rescue.entry_location or location,
            count or rescue.entry_count,
        )
    if count is not None and event.type in ("rit_deployed", "rit_entry"):
        step.cue("rit_counted", unit=rescue.team, count=count)
    if unit := incident.units.get(rescue.team):
        unit.status = "inside" if rescue.inside and not over else "on scene" if unit.present else unit.status
        unit.count = (count if event.type == "rit_entry" else None) or unit.count
    if not over:
        _serve(step, event, rescue)
    step.cue(event.type, fields, rescue=rescue.id, first=first)
    if rescue.inside and not over and (first or not step.from_command):
        step.cue("rit_heard", rescue=rescue.id)
    if event.type == "rit_out":
        par.on_rit_out(step, event, rescue.team)


def _serve(step: Step, event: Event, rescue: Rescue) -> None:
    """A rescue is for the MAYDAYs that were waiting when it began, and any that its words name."""
    begins = len(rescue.steps) == 1 and event.type in rescue.steps
    for victim in step.incident.open_maydays:
        named = victim.unit in (*step.reading.units, text_of(event.fields, "unit") or "")
        if (
            victim.rescue is None
            and victim.unit != rescue.team
            and (begins or named or event.type == "rit_deployed")
        ):
            victim.rescue = rescue.id
            step.cue("rescue_for", mayday=victim.id, step=event.type)
        if (
            victim.rescue == rescue.id
            and event.type == "rit_out"
            and _EMPTY_HANDED.search(plain_words(step.words))
        ):
            victim.rescue = None  # The next RIT to deploy takes it over.
        if victim.rescue == rescue.id and rescue.reached("firefighter_located"):
            step.cue("mayday_found", mayday=victim.id)
        if victim.rescue == rescue.id and event.type == "rit_out":
            mayday.mark_out(step, victim)


def on_transmission(step: Step) -> None:
    """Any word from a RIT that is inside counts as an update."""
    talker = step.reading.talker
    for rescue in step.incident.active_rescues:
        told = any(cue.name == "rit_heard" and cue.fields["rescue"] == rescue.id for cue in step.cues)
        if rescue.inside and not told and talker in (rescue.team, RIT):
            step.cue("rit_heard", rescue=rescue.id)
