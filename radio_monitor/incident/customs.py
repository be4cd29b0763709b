"""The part of a profile that shapes an incident's state: kinds of unit and call, and the standard tables."""

import re
from functools import cache, cached_property
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, StringConstraints

COMPANY_KINDS = ("engine", "ladder", "rescue", "squad")
_TITLE = re.compile(r"\b(division|subdivision|group|branch|sector)\b(?! chief)", re.IGNORECASE)
# A house on Church Street is not a church.
_PLACE_NAME = re.compile(r"\w+ (street|st|road|rd|avenue|ave|drive|boulevard|court|command)\b", re.IGNORECASE)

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
    """Each value with its phrases. The first match wins; `a + b` needs both, `a + not b` only `a`."""

    def value_of(self, words: str) -> str | None:
        plain = plain_words(_PLACE_NAME.sub(" ", words))
        return next((value for value, phrases in self.values.items() if mentions(plain, phrases)), None)


class MinimumResponse(Settings):
    units: dict[Text, Annotated[int, Field(ge=1)]]
    """How many of each kind."""
    spare: dict[Text, Texts] = Field(default_factory=dict)
    """Roles, with their words, that any company over the minimum can fill."""
    teams: dict[Text, Texts] = Field(default_factory=dict)
    """Teams, with their words."""


class Customs(Settings):
    unit_kinds: dict[Text, Texts] = Field(default_factory=dict)
    categories: dict[Text, Category] = Field(default_factory=dict)
    standard_functions: dict[Text, dict[Text, tuple[Texts, ...]]] = Field(default_factory=dict)
    """By building, then by `nothing` or `fire`: the functions of each place in the order of arrival."""
    minimum_response: dict[Text, MinimumResponse] = Field(default_factory=dict)
    implies: dict[Text, Text] = Field(default_factory=dict)
    tied_channels: tuple[tuple[Text, ...], ...] = ()
    par_ends_mayday: bool = False

    def kinds_of(self, unit: str) -> list[str]:
        """By the first word of its name that has any. A quint is both an engine and a ladder."""
        return next(filter(None, map(self._kinds_by_word.get, unit.casefold().split())), [])

    @cached_property
    def _kinds_by_word(self) -> dict[str, list[str]]:
        kinds: dict[str, list[str]] = {}
        for kind, words in self.unit_kinds.items():
            for word in words:
                kinds.setdefault(word.casefold(), []).append(kind)
        return kinds

    def is_company(self, unit: str) -> bool:
        return any(kind in COMPANY_KINDS for kind in self.kinds_of(unit))

    def is_chief(self, unit: str) -> bool:
        return "chief" in self.kinds_of(unit)

    def is_unit(self, name: str) -> bool:
        """False for a title such as `Command`, `RIT 2`, `Attack` or `Division 2`."""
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
def _parts(phrase: str) -> tuple[tuple[str, bool], ...]:
    """Each part's words, and whether they must be there."""
    parts = [plain_words(part) for part in phrase.split("+")]
    return tuple(
        (part.removeprefix(" not"), False) if part.startswith(" not ") else (part, True) for part in parts
    )


def mentions(plain: str, phrases: tuple[str, ...]) -> bool:
    return any(all((part in plain) == wanted for part, wanted in _parts(phrase)) for phrase in phrases)
