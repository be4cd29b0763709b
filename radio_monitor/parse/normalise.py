"""Text to a line of tokens: one spelling, numbers, units and repairs."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from functools import cache

from radio_monitor.parse.numbers import read_numbers
from radio_monitor.parse.repair import mend_spelling, repair
from radio_monitor.parse.tokeniser import Lexicon, respell, split_words
from radio_monitor.parse.tokens import NAME, PROPER, Line, Pause, Token
from radio_monitor.parse.units import UnitReader, mark_kinds
from radio_monitor.parse.wording import load_grammar
from radio_monitor.records.reading import RosterUnit

MAX_REPAIR_PASSES = 3


@cache
def _spellings() -> Lexicon:
    spellings = load_grammar().spellings
    return Lexicon({word: [each.split() for each in others] for word, others in spellings.items()})


class Normaliser:
    def __init__(self, roster: Sequence[RosterUnit] = ()) -> None:
        self._grammar = load_grammar()
        aliases: dict[str, list[list[str]]] = defaultdict(list)
        for member in roster:
            for name in (member.unit, *member.aliases):
                tokens = self.words(name)
                # A bare number is a unit only where a call sign is due, which the header decides.
                if any(token.number is None for token in tokens):
                    aliases[member.unit].append([token.word for token in tokens])
        self.units = UnitReader(self._grammar, Lexicon(aliases), [member.unit for member in roster])

    def line(self, text: str, on_scene: Collection[str] = (), states: frozenset[str] = frozenset()) -> Line:
        tokens = self.words(text)
        self._mark_names(text, tokens)
        mark_kinds(tokens, self._grammar.kinds)
        tokens = self.units.read(text, mend_spelling(tokens, self._grammar), on_scene)
        tokens = self._without_filler(text, tokens)
        # One repair can be the context of the next: "latter for has power".
        for _ in range(MAX_REPAIR_PASSES):
            repaired = repair(text, tokens, self._grammar, states)
            if repaired is tokens:
                break
            tokens = read_numbers(repaired)
            mark_kinds(tokens, self._grammar.kinds)
            tokens = self.units.read(text, tokens, on_scene)
        return Line(text, tokens)

    def phrase_words(self, text: str) -> list[str]:
        """The words of a department's own phrase, as they will be in a line."""
        tokens = self.units.read(text, self.words(text), ())
        return [token.word for token in self._without_filler(text, tokens)]

    def _without_filler(self, text: str, tokens: list[Token]) -> list[Token]:
        found = self._grammar.sets["ignored"].find(Line(text, tokens))
        ignored = {i for match in found for _, start, end in match.captures for i in range(start, end)}
        for index in sorted(ignored):
            if index + 1 < len(tokens):
                tokens[index + 1].pause = max(tokens[index].pause, tokens[index + 1].pause)
        return [token for index, token in enumerate(tokens) if index not in ignored]

    def words(self, text: str) -> list[Token]:
        """In one spelling and with numbers read, but with no units or repairs."""
        return read_numbers(respell(split_words(text), _spellings(), self._grammar.kinds))

    def _mark_names(self, text: str, tokens: list[Token]) -> None:
        cased = not text.isupper()
        for index, token in enumerate(tokens):
            if token.number is not None or not token.word[0].isalpha():
                continue
            if token.word not in self._grammar.known_words:
                token.also |= {NAME}
            if cased and index and token.pause < Pause.STOP and text[token.start].isupper():
                token.also |= {PROPER}
