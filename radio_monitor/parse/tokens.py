"""A transmission as the grammar sees it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from itertools import pairwise

# Classes that a template can name, as it names a list.
NUMBER, ORDINAL, UNIT, COMPANY, DIVISION = "<number>", "<ordinal>", "<unit>", "<company>", "<division>"
KIND, NAME, PROPER, WORD = "<kind>", "<name>", "<proper>", "<word>"
CLASSES = frozenset({NUMBER, ORDINAL, UNIT, COMPANY, DIVISION, KIND, NAME, PROPER, WORD})


class Pause(IntEnum):
    """The punctuation before a token."""

    HYPHEN = -1
    NONE = 0
    COMMA = 1
    STOP = 2
    QUESTION = 3


@dataclass(slots=True)
class Token:
    word: str
    """In normal form: lower case, one spelling, digits for a number."""
    start: int
    end: int
    """Offsets in the text as given."""
    pause: Pause = Pause.NONE
    also: frozenset[str] = frozenset()
    """Its classes, and other words that it can stand for ("'s" is "is" or "has")."""
    number: int | None = None
    unit: str | None = None
    repaired: bool = False


def merged(tokens: Sequence[Token], word: str, also: frozenset[str] = frozenset()) -> Token:
    """One token in the place of several."""
    repaired = any(token.repaired for token in tokens)
    return Token(word, tokens[0].start, tokens[-1].end, tokens[0].pause, also, repaired=repaired)


@dataclass(slots=True)
class Line:
    """Tokens, with what the stages before matching have learnt about them."""

    text: str
    tokens: list[Token]
    forms: list[frozenset[str]] = field(init=False)
    """Everything that each token matches."""
    all_forms: frozenset[str] = field(init=False)
    clause_starts: set[int] = field(init=False)
    openings: set[int] = field(init=False)
    """Where `^` matches: a clause's start, or after the call signs and filler that lead it."""
    hedged: set[int] = field(default_factory=set)
    """Tokens that deny, ask or suppose, which `...` must not skip."""

    def __post_init__(self) -> None:
        self.forms = [token.also | {token.word, WORD} for token in self.tokens]
        self.all_forms = frozenset().union(*self.forms)
        self.clause_starts = {0, len(self.tokens)}
        self.clause_starts.update(i for i, token in enumerate(self.tokens) if token.pause >= Pause.COMMA)
        self.openings = set(self.clause_starts)

    def pause_before(self, index: int) -> Pause:
        if index < len(self.tokens):
            return self.tokens[index].pause
        asks = bool(self.tokens) and "?" in self.text[self.tokens[-1].end :]
        return Pause.QUESTION if asks else Pause.STOP

    def spoken(self, start: int, end: int) -> str:
        """The words of these tokens as they were given, but as one sentence."""
        cuts = [start, *(i for i in range(start + 1, end) if self.tokens[i].pause >= Pause.STOP), end]
        parts = (self.text[self.tokens[a].start : self.tokens[b - 1].end] for a, b in pairwise(cuts))
        return " ".join(", ".join(parts).split())

    def sentence(self, start: int, end: int) -> tuple[int, int]:
        while start > 0 and self.pause_before(start) < Pause.STOP:
            start -= 1
        while self.pause_before(end) < Pause.STOP:
            end += 1
        return start, end

    def clause(self, start: int, end: int) -> tuple[int, int]:
        while start not in self.clause_starts:
            start -= 1
        while end not in self.clause_starts:
            end += 1
        return start, end
