"""What a rule's conditions and messages can ask about an incident."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from radio_monitor.incident import response
from radio_monitor.incident.customs import Customs
from radio_monitor.incident.state import LUNAR_FIELDS, SIZE_UP_PARTS, Incident, Mayday, Rescue, Unit


@dataclass(frozen=True, slots=True)
class Scope:
    """Looks names up. A bare name is a field of the cue; anything unknown is None."""

    incident: Incident
    customs: Customs
    fields: Mapping[str, Any]
    now_t: float

    def __call__(self, name: str) -> Any:
        group, _, member = name.partition(".")
        if not member:
            return self.fields.get(name)
        if group in ("heard", "since"):
            heard = self.incident.heard.get(member)
            return heard is not None if group == "heard" else heard and self.now_t - heard.last_t
        if group == "size_up":
            return self.incident.size_up.get(member)
        if group == "incident":
            fact = INCIDENT_FACTS.get(member)
            return fact[1](self.incident, self.customs) if fact else self.incident.categories.get(member)
        if group == "mayday":
            mayday = self.incident.mayday(self.fields.get("mayday"))
            return mayday and (
                mayday.lunar.get(member) if member in LUNAR_FIELDS else MAYDAY_FACTS[member][1](mayday)
            )
        if group == "rescue":
            rescue = self.incident.rescue(self.fields.get("rescue"))
            return rescue and RESCUE_FACTS[member][1](rescue)
        unit = self.incident.units.get(self.fields.get("unit", ""))
        return unit and CREW_FACTS[member][1](unit, self)


def _companies_on_scene(incident: Incident, customs: Customs) -> int:
    return sum(unit.present and customs.is_company(unit.name) for unit in incident.units.values())


def _is_routine(incident: Incident, customs: Customs) -> bool:
    quiet = incident.showing == "nothing" or incident.categories.get("call") == "medical"
    return quiet and not incident.working and "threat" not in incident.categories


def _is_outdoors(incident: Incident, customs: Customs) -> bool:
    call = incident.categories.get("call")
    return call in ("vehicle fire", "outside fire") and "building" not in incident.categories


def _first_due(incident: Incident, customs: Customs) -> str | None:
    return next((name for name in incident.units if customs.is_company(name)), None)


INCIDENT_FACTS: dict[str, tuple[str, Callable[[Incident, Customs], Any]]] = {
    "name": ("The command's name, or else the address or the channel.", lambda its, _: its.name),
    "working": ("A fire, a MAYDAY or a RIT deployment was heard.", lambda its, _: its.working),
    "fire": ("A working fire, or smoke or fire showing, was heard.", lambda its, _: its.fire),
    "routine": ("A medical call or nothing showing, and not working.", _is_routine),
    "outdoors": ("A vehicle or outside fire, with no building described.", _is_outdoors),
    "controlled": ("Under control or loss stopped was heard.", lambda its, _: its.controlled),
    "showing": ("The worst reported: `nothing`, `smoke` or `fire`.", lambda its, _: its.showing),
    "strategy": ("The last strategy announced.", lambda its, _: its.strategy),
    "commander": ("The unit that has command.", lambda its, _: its.commander),
    "units": ("How many units are known, on scene or not.", lambda its, _: len(its.units)),
    "companies_on_scene": ("How many engines, ladders, rescues and squads are there.", _companies_on_scene),
    "teams_inside": (
        "How many units have entered and not left.",
        lambda its, _: sum(unit.status == "inside" for unit in its.units.values()),
    ),
    "functions": ("Every function that somebody has taken.", lambda its, _: its.functions),
    "all_committed": ("There are several companies, and each has work.", lambda its, _: its.all_committed),
    "rit_standing": ("How many RITs stand by.", lambda its, _: len(its.rit_standing)),
    "mayday_open": ("A MAYDAY is open.", lambda its, _: bool(its.open_maydays)),
    "had_mayday": ("A MAYDAY was heard, open or not.", lambda its, _: its.real_maydays > 0),
    "non_emergency": ("The dispatch said non-emergency.", lambda its, _: its.non_emergency),
    "units_short": ("The units that `minimum_response` lists and nobody sent.", response.units_short),
    "teams_short": ("The teams that `minimum_response` lists and nobody sent.", response.teams_short),
}
MAYDAY_FACTS: dict[str, tuple[str, Callable[[Mayday], Any]]] = {
    "summary": ("Who, where and what, as far as they were heard.", lambda its: its.summary),
    "details": ("What was heard of LUNAR, to read back.", lambda its: its.details),
    "missing": ("The parts of LUNAR not heard.", lambda its: its.missing),
    "requested": ("The kinds of resource asked for since.", lambda its: its.requested),
    "alarm_level": ("The highest alarm asked for since, or 0.", lambda its: its.alarm_level),
    "out": ("The firefighter is out.", lambda its: its.out),
    "par": ("A full PAR was completed after that.", lambda its: its.par_after_out),
}
RESCUE_FACTS: dict[str, tuple[str, Callable[[Rescue], Any]]] = {
    "team": ("The RIT's unit, or `RIT`.", lambda its: its.team),
    "entry_location": ("Where it went in.", lambda its: its.entry_location),
    "entry_count": ("How many went in.", lambda its: its.entry_count),
    "exit_location": ("Where it means to come out.", lambda its: its.exit_location),
}
CREW_FACTS: dict[str, tuple[str, Callable[[Unit, Scope], Any]]] = {
    "kind": (
        "Its kind, from `unit_kinds`.",
        lambda its, scope: next(iter(scope.customs.kinds_of(its.name)), None),
    ),
    "company": ("An engine, ladder, rescue or squad.", lambda its, scope: scope.customs.is_company(its.name)),
    "first_alarm": ("It came with the first dispatch.", lambda its, _: its.first_alarm),
    "first_due": (
        "It was the first company named.",
        lambda its, scope: its.name == _first_due(scope.incident, scope.customs),
    ),
    "order": ("Its place in the order of arrival.", lambda its, _: its.order),
    "function": ("Its function.", lambda its, _: its.function),
    "assigned": ("It was given its work, or announced a change.", lambda its, _: its.assigned),
    "count": ("Its last head count.", lambda its, _: its.count),
}
FACT_NAMES = frozenset(
    [
        *(f"incident.{name}" for name in INCIDENT_FACTS),
        *(f"mayday.{name}" for name in (*MAYDAY_FACTS, *LUNAR_FIELDS)),
        *(f"rescue.{name}" for name in RESCUE_FACTS),
        *(f"crew.{name}" for name in CREW_FACTS),
        *(f"size_up.{name}" for name in SIZE_UP_PARTS),
        *("heard.par_finished", "since.par_finished", "heard.command_changed", "since.command_changed"),
    ]
)
