"""Which units a title such as `Division 2`, `Vent Group` or `Interior` stands for."""

import re

from radio_monitor.incident.identity import level_of
from radio_monitor.incident.state import Incident, Unit
from radio_monitor.incident.step import Step

_TITLE_WORDS = re.compile(r"\b(division|group|sector|team|crew|side|fire|the)\b")
_OVER_ALL = ("accountability", "operations", "safety")
_SHORTEST_STEM = 4
"""So that `Vent` is ventilation."""


def members(incident: Incident, name: str) -> list[str]:
    """The units that a title stands for. A unit stands for itself."""
    if name in incident.units:
        return [name]
    holders = {unit.name for unit in incident.units.values() if unit.title == name}
    found = [
        unit.name
        for unit in incident.units.values()
        if unit.present
        and (name in (unit.supervisor, unit.title) or unit.supervisor in holders or _works_as(unit, name))
    ]
    return found or [name]


def speaks_for_all(step: Step, name: str | None) -> bool:
    """Command, Dispatch, and the officers who keep count for them."""
    if name is None or step.is_command(name):
        return True
    unit = step.incident.units.get(name)
    if unit and (unit.title or unit.function in _OVER_ALL):
        return unit.function in _OVER_ALL
    return step.customs.is_chief(name) or name.casefold().startswith(_OVER_ALL)


def _works_as(unit: Unit, title: str) -> bool:
    """By its work or its place. A unit that reports to one supervisor is not another's by its place."""
    stem = _stem(title)
    function = unit.function or ""
    if function == stem or (len(stem) >= _SHORTEST_STEM and function.startswith(stem)):
        return True
    if unit.supervisor:
        return False
    if stem == "interior":
        return unit.status == "inside"
    place = unit.location or ""
    level = level_of(title)
    return level == level_of(place) if level else bool(stem) and stem == _stem(place)


def _stem(name: str) -> str:
    return " ".join(_TITLE_WORDS.sub("", name.casefold()).split())
