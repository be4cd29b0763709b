"""The part of a profile that shapes an incident's state: kinds of unit and call, and the standard tables."""

import re
from functools import cache
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

COMPANY_KINDS = ("engine", "ladder", "rescue", "squad")
_TITLE = re.compile(r"\b(division|subdivision|group|branch|sector)\b", re.IGNORECASE)

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


def as_list(value: object) -> object:
    """One item may be written without its brackets."""
    return value if isinstance(value, list | tuple) else [] if value is None else [value]


Texts = Annotated[tuple[Text, ...], BeforeValidator(as_list)]


class Settings(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Category(Settings):
    """A way to sort incidents by the words heard, such as the type of call."""

    heard_in: Texts = ()
    """The events whose transmissions are looked at; all transmissions if empty."""
    revised_by: Texts = ()
    """The events that may change the value once it is set."""
    values: dict[Text, Texts]
    """Each value with its phrases. The first that matches wins; `a + b` needs both."""

    def value_of(self, words: str) -> str | None:
        plain = plain_words(words)
        return next((value for value, phrases in self.values.items() if mentions(plain, phrases)), None)


class MinimumResponse(Settings):
    units: dict[Text, Annotated[int, Field(ge=1)]]
    """How many of each kind."""
    spare: dict[Text, Texts] = {}
    """Roles, with their words, that any company over the minimum can fill."""
    teams: dict[Text, Texts] = {}
    """Teams, with their words."""


class Customs(Settings):
    unit_kinds: dict[Text, Texts] = {}
    categories: dict[Text, Category] = {}
    standard_functions: dict[Text, dict[Text, tuple[Texts, ...]]] = {}
    """By building, then by `nothing` or `fire`: the functions of each place in the order of arrival."""
    minimum_response: dict[Text, MinimumResponse] = {}
    implies: dict[Text, Text] = {}
    tied_channels: tuple[tuple[Text, ...], ...] = ()
    par_ends_mayday: bool = False

    def kinds_of(self, unit: str) -> list[str]:
        """A quint is both an engine and a ladder."""
        word = unit.partition(" ")[0].casefold()
        return [kind for kind, words in self.unit_kinds.items() if word in map(str.casefold, words)]

    def is_company(self, unit: str) -> bool:
        return any(kind in COMPANY_KINDS for kind in self.kinds_of(unit))

    def is_chief(self, unit: str) -> bool:
        return "chief" in self.kinds_of(unit)

    def is_unit(self, name: str) -> bool:
        """False for a title such as `Command`, `RIT 2`, `Attack` or `Division 2`."""
        if self.kinds_of(name) and name[-1].isdigit():
            return True
        return any(map(str.isdigit, name)) and not is_supervisor(name) and not name.startswith("RIT")

    def functions_for(self, building: str | None, showing: str, order: int) -> tuple[str, ...]:
        """The first building listed stands for one that was not described."""
        tables = self.standard_functions
        table = tables.get(building or "") or next(iter(tables.values()), {})
        places = table.get(showing, ())
        return places[order - 1] if 1 <= order <= len(places) else ()


def is_supervisor(name: str) -> bool:
    return _TITLE.search(name) is not None


def plain_words(text: str) -> str:
    """Lower case with no punctuation, and a space at each end, so that whole words can be looked for."""
    words = re.findall(r"[^\W_]+", text.casefold().replace(".", ""))
    return f" {' '.join(words)} "


@cache
def _parts(phrase: str) -> tuple[str, ...]:
    return tuple(plain_words(part) for part in phrase.split("+"))


def mentions(plain: str, phrases: tuple[str, ...]) -> bool:
    return any(all(part in plain for part in _parts(phrase)) for phrase in phrases)
