"""Finds many templates in a line, trying only those whose words are there."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, TypeVar

from radio_monitor.parse.template import Captures, Node, rarest
from radio_monitor.parse.tokens import Line

Meaning = TypeVar("Meaning")


@dataclass(frozen=True, slots=True)
class Match(Generic[Meaning]):
    start: int
    end: int
    captures: Captures
    template: str
    meaning: Meaning

    def span(self, field: str) -> tuple[int, int] | None:
        return next(((start, end) for name, start, end in self.captures if name == field), None)

    def overlaps(self, start: int, end: int) -> bool:
        return self.start < end and start < self.end


class PhraseSet(Generic[Meaning]):
    def __init__(self, phrases: Iterable[tuple[str, Node, Meaning]]) -> None:
        self._phrases = list(phrases)
        self._by_form: dict[str, list[int]] = defaultdict(list)
        for index, (_, node, _) in enumerate(self._phrases):
            for form in rarest(node.needs):
                self._by_form[form].append(index)

    def find(self, line: Line) -> Iterator[Match[Meaning]]:
        """Each template's longest matches, left to right, in the order that the templates were given."""
        candidates = {index for form in line.all_forms for index in self._by_form.get(form, ())}
        for index in sorted(candidates):
            template, node, meaning = self._phrases[index]
            if any(forms.isdisjoint(line.all_forms) for forms in node.needs):
                continue
            covered = 0
            for start, forms in enumerate(line.forms):
                if not node.first.isdisjoint(forms) and (ends := node.ends(line, start)):
                    end = max(ends)
                    if end > covered:
                        covered = end
                        yield Match(start, end, ends[end], template, meaning)

    def at(self, line: Line, start: int) -> Match[Meaning] | None:
        """The first template that matches from this token on."""
        for template, node, meaning in self._phrases:
            if ends := node.ends(line, start):
                return Match(start, max(ends), ends[max(ends)], template, meaning)
        return None

    def occurs(self, line: Line, start: int = 0, end: int | None = None) -> bool:
        end = len(line.tokens) if end is None else end
        return any(match.overlaps(start, end) for match in self.find(line))


def longest_first(matches: Iterable[Match[Meaning]]) -> list[Match[Meaning]]:
    """Those that no longer match overlaps, in spoken order."""
    kept: list[Match[Meaning]] = []
    for match in sorted(matches, key=lambda match: match.start - match.end):
        if not any(other.overlaps(match.start, match.end) for other in kept):
            kept.append(match)
    return sorted(kept, key=lambda match: match.start)
