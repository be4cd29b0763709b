"""The parts of a phrase template, and how each matches. syntax.py builds them from text."""

from collections.abc import Sequence
from functools import cached_property

from radio_monitor.parse.tokens import WORD, Line, Pause

MAX_GAP_WORDS = 6
MAX_REPEATS = 12

Captures = tuple[tuple[str, int, int], ...]
"""The field, first token and end of each `{field=...}` passed."""
Ends = dict[int, Captures]
"""Every place where a match can end."""


class Node:
    """`first` and `needs` are only there to rule a template out cheaply."""

    can_be_empty = False

    def ends(self, line: Line, start: int) -> Ends:
        raise NotImplementedError

    @cached_property
    def first(self) -> frozenset[str]:
        """The forms that a match can begin with."""
        return frozenset()

    @cached_property
    def needs(self) -> tuple[frozenset[str], ...]:
        """A line that matches has a form from each of these sets."""
        return ()


class Words(Node):
    """One token that has any of these forms."""

    def __init__(self, forms: frozenset[str]) -> None:
        self.first = forms
        self.needs = (forms,)

    def ends(self, line: Line, start: int) -> Ends:
        if start < len(line.forms) and not self.first.isdisjoint(line.forms[start]):
            return {start + 1: ()}
        return {}


class Series(Node):
    def __init__(self, parts: Sequence[Node]) -> None:
        self.parts = parts
        self.can_be_empty = all(part.can_be_empty for part in parts)

    def ends(self, line: Line, start: int) -> Ends:
        reached: Ends = {start: ()}
        for part in self.parts:
            further: Ends = {}
            for position, captures in reached.items():
                for end, more in part.ends(line, position).items():
                    further.setdefault(end, captures + more)
            if not further:
                return further
            reached = further
        return reached

    @cached_property
    def first(self) -> frozenset[str]:
        forms: frozenset[str] = frozenset()
        for part in self.parts:
            forms |= part.first
            if not part.can_be_empty:
                break
        return forms

    @cached_property
    def needs(self) -> tuple[frozenset[str], ...]:
        return tuple(forms for part in self.parts for forms in part.needs)


class Choice(Node):
    def __init__(self, options: Sequence[Node], optional: bool = False) -> None:
        words = [option.first for option in options if isinstance(option, Words)]
        self.options = [option for option in options if not isinstance(option, Words)]
        if words:
            self.options.append(Words(frozenset().union(*words)))
        self.optional = optional
        self.can_be_empty = optional or any(option.can_be_empty for option in options)

    def ends(self, line: Line, start: int) -> Ends:
        found: Ends = {start: ()} if self.optional else {}
        forms = line.forms[start] if start < len(line.forms) else frozenset()
        for option in self.options:
            if option.can_be_empty or not option.first.isdisjoint(forms):
                found = option.ends(line, start) | found
        return found

    @cached_property
    def first(self) -> frozenset[str]:
        return frozenset().union(*(option.first for option in self.options))

    @cached_property
    def needs(self) -> tuple[frozenset[str], ...]:
        if self.can_be_empty:
            return ()
        return (frozenset().union(*(rarest(option.needs) for option in self.options)),)


class _Wrapper(Node):
    def __init__(self, inner: Node) -> None:
        self.inner = inner
        self.can_be_empty = inner.can_be_empty
        self.first = inner.first
        self.needs = inner.needs


class Repeat(_Wrapper):
    def ends(self, line: Line, start: int) -> Ends:
        found = self.inner.ends(line, start)
        newest = dict(found)
        for _ in range(MAX_REPEATS):
            newest = {
                end: captures + more
                for position, captures in newest.items()
                for end, more in self.inner.ends(line, position).items()
                if end not in found
            }
            if not newest:
                break
            found.update(newest)
        return found


class Capture(_Wrapper):
    def __init__(self, field: str, inner: Node) -> None:
        super().__init__(inner)
        self.field = field

    def ends(self, line: Line, start: int) -> Ends:
        return {
            end: ((self.field, start, end), *captures) if end > start else captures
            for end, captures in self.inner.ends(line, start).items()
        }


class NotNext(Node):
    """Matches nothing, provided that `inner` does not follow."""

    can_be_empty = True

    def __init__(self, inner: Node) -> None:
        self.inner = inner

    def ends(self, line: Line, start: int) -> Ends:
        return {} if self.inner.ends(line, start) else {start: ()}


class Gap(Node):
    """A few words of the same sentence that start no new statement and hedge nothing."""

    can_be_empty = True

    def __init__(self) -> None:
        self.first = frozenset({WORD})

    def ends(self, line: Line, start: int) -> Ends:
        found: Ends = {start: ()}
        for index in range(start, min(start + MAX_GAP_WORDS, len(line.tokens))):
            pause = line.pause_before(index)
            new_statement = index in line.clause_starts and pause < Pause.COMMA
            if pause >= Pause.STOP or new_statement or index in line.hedged:
                break
            if line.pause_before(index + 1) < Pause.STOP:
                found[index + 1] = ()
        return found


class Edge(Node):
    """`^` the opening of a clause, `$` its end, `~` no punctuation here, `,` punctuation here."""

    can_be_empty = True

    def __init__(self, sign: str) -> None:
        self.sign = sign

    def ends(self, line: Line, start: int) -> Ends:
        if self.sign == "^":
            holds = start in line.openings
        elif self.sign == "$":
            holds = start in line.clause_starts
        else:
            holds = (line.pause_before(start) >= Pause.COMMA) == (self.sign == ",")
        return {start: ()} if holds else {}


_COMMON_FORMS = frozenset(
    {WORD, "<unit>", "<number>", "<name>", "the", "a", "is", "we", "to", "on", "command"}
)


def rarest(needs: Sequence[frozenset[str]]) -> frozenset[str]:
    """The set that the fewest lines are likely to meet."""
    return min(needs, key=lambda forms: (len(forms & _COMMON_FORMS), len(forms)))
