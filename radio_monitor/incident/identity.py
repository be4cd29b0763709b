"""Whether a call is a repeat of a MAYDAY that is already known, or somebody else's.

Any sign that it is somebody else's makes it a new MAYDAY: a second alert costs a keystroke, and a
swallowed one may cost a life.
"""

import re
from collections.abc import Mapping

from rapidfuzz import fuzz

from radio_monitor.incident.state import Mayday
from radio_monitor.incident.step import Step

SAME_EMERGENCY_S = 120.0
"""How long a MAYDAY with no unit can be taken for a later one that gives it."""
SAME_BREATH_S = 30.0
_SAME_NAME_SCORE = 60
_SAME_PLACE_SCORE = 90
_RANKS = frozenset(["firefighter", "ff", "lieutenant", "lt", "captain", "capt", "chief", "engineer"])
_NUMBERS = {
    word: str(number)
    for words in (
        "first second third fourth fifth sixth seventh eighth ninth tenth",
        "one two three four five six seven eight nine ten",
    )
    for number, word in enumerate(words.split(), 1)
}
_LEVEL = re.compile(r"(\d+)(?:st|nd|rd|th)? floor|(?:floor|division) (\d+)|(basement|attic|roof)")


def level_of(place: str) -> str | None:
    """`2` for "second floor" and for "Division 2"; None for "the kitchen"."""
    words = re.findall(r"\w+", place.casefold().replace("cellar", "basement"))
    found = _LEVEL.search(" ".join(_NUMBERS.get(word, word) for word in words))
    return next(filter(None, found.groups())) if found else None


def _surname(name: str) -> str:
    return " ".join(word for word in name.casefold().replace(".", "").split() if word not in _RANKS)


def same_unit(one: str, other: str) -> bool:
    """A bare "41" is Engine 41."""
    return one == other or one == other.rpartition(" ")[2] or other == one.rpartition(" ")[2]


def _is_elsewhere(step: Step, mayday: Mayday, place: str) -> bool:
    known = mayday.lunar["location"]
    levels = level_of(place), level_of(known)
    if all(levels):
        return levels[0] != levels[1]
    # A floor and a room may be one place, when the second call follows hard on the first.
    if any(levels) and step.t - mayday.last_t <= SAME_BREATH_S:
        return False
    return fuzz.token_set_ratio(place.casefold(), known.casefold()) < _SAME_PLACE_SCORE


def is_another(step: Step, mayday: Mayday, lunar: Mapping[str, str]) -> bool:
    """Whether there is any sign that these details are not `mayday`'s."""
    known = mayday.lunar
    both = lunar.keys() & known.keys()
    if (
        "name" in both
        and fuzz.partial_ratio(_surname(lunar["name"]), _surname(known["name"])) < _SAME_NAME_SCORE
    ):
        return True
    if "unit" in both and not same_unit(lunar["unit"], known["unit"]):
        return True
    if step.from_command:
        return "unit" not in both and "location" in both and _is_elsewhere(step, mayday, lunar["location"])
    if mayday.out:
        return True
    if "unit" in both or "name" in both:
        return False
    if step.radio and mayday.radio:
        return step.radio != mayday.radio
    if "location" in both and _is_elsewhere(step, mayday, lunar["location"]):
        return True
    rescue = step.incident.rescue(mayday.rescue)
    if rescue and rescue.reached("firefighter_located"):
        return True
    return ("unit" in lunar or mayday.possible) and step.t - mayday.last_t > SAME_EMERGENCY_S


def same_emergency(step: Step, maydays: list[Mayday], lunar: Mapping[str, str]) -> Mayday | None:
    """The best fit among those that the details could belong to: by unit, or else the latest."""
    fits = [mayday for mayday in maydays if not is_another(step, mayday, lunar)]
    return max(fits, key=lambda its: (its.unit == lunar.get("unit") is not None, its.id), default=None)
