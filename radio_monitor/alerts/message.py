"""An alert's wording: `{name}`, `{name|if not heard}`, and `[left out if its {name} was not heard]`."""

import re
from typing import Any

from radio_monitor.alerts.expression import Lookup

MAX_VALUE_CHARACTERS = 300

_SLOT = re.compile(r"\{([\w.]+)(?:\|([^{}]*))?\}")
_PART = re.compile(rf"\[([^\[\]]*)\]|{_SLOT.pattern}")


def names_in(template: str) -> set[str]:
    """Raises ValueError for a bracket with no partner."""
    bare = re.sub(r"\[[^\[\]]*\]", "", _SLOT.sub("", template))
    if re.search(r"[\[\]]", bare) or re.search(r"[{}]", _SLOT.sub("", template)):
        raise ValueError("a { } or [ ] has no partner, or holds something that is not a name")
    return {slot[1] for slot in _SLOT.finditer(template)}


def render(template: str, lookup: Lookup) -> str:
    def fill(name: str, otherwise: str | None) -> str:
        return _as_words(lookup(name)) or otherwise or ""

    def part(match: re.Match[str]) -> str:
        optional = match[1]
        if optional is None:
            return fill(match[2], match[3])
        if not all(fill(*slot.groups()) for slot in _SLOT.finditer(optional)):
            return ""
        return _SLOT.sub(lambda slot: fill(*slot.groups()), optional)

    text = " ".join(_PART.sub(part, template).split())
    return re.sub(r"(^|[.!?] )([a-z])", lambda start: start[1] + start[2].upper(), text)


def _as_words(value: Any) -> str:
    if isinstance(value, list):
        words = list(dict.fromkeys(map(_as_words, value)))
        return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
    text = "" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
    return text if len(text) <= MAX_VALUE_CHARACTERS else text[:MAX_VALUE_CHARACTERS] + "..."


def duration(seconds: float) -> str:
    """Such as `10 s`, `2 min` and `1 min 30 s`."""
    minutes, rest = divmod(round(seconds), 60)
    parts = [f"{minutes} min"] if minutes else []
    return " ".join([*parts, f"{rest} s"] if rest or not minutes else parts)
