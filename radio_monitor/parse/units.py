"""Unit names: "engine two ninety-two" and "E292" are both `Engine 292`."""

from collections.abc import Collection, Mapping, Sequence
from itertools import zip_longest

from rapidfuzz.distance import Levenshtein

from radio_monitor.parse.numbers import SPELT
from radio_monitor.parse.tokeniser import Lexicon
from radio_monitor.parse.tokens import COMPANY, DIVISION, KIND, NAME, NUMBER, UNIT, Line, Pause, Token, merged
from radio_monitor.parse.wording import Grammar

MAX_UNIT_DIGITS = 5
_AREA_KINDS = frozenset({"Division", "Sector"})
_SIDES = {"alpha": "Alpha", "bravo": "Bravo", "charlie": "Charlie", "delta": "Delta"}
_SIDE_LETTERS = {side[0]: name for side, name in _SIDES.items()}
_SAME_APPARATUS = (
    {"Ladder", "Truck", "Tower", "Quint", "Aerial"},
    {"Medic", "Ambulance"},
    {"Tanker", "Tender"},
)


def unit_token(tokens: Sequence[Token], unit: str) -> Token:
    kind = unit.split()[0]
    token = merged(tokens, unit.lower(), frozenset({UNIT, DIVISION if kind in _AREA_KINDS else COMPANY}))
    token.unit = unit
    return token


def unit_numbered(number: str, known: Collection[str]) -> str | None:
    """The one known unit that a bare number can mean."""
    units = {
        unit for unit in known if unit.rpartition(" ")[2] == number and unit.split()[0] not in _AREA_KINDS
    }
    return units.pop() if len(units) == 1 else None


class UnitReader:
    def __init__(self, grammar: Grammar, aliases: Lexicon, roster: Collection[str]) -> None:
        self._grammar = grammar
        self._aliases = aliases
        self.roster = frozenset(roster)

    def read(self, text: str, tokens: list[Token], on_scene: Collection[str]) -> list[Token]:
        """The tokens, with each unit's name as one token."""
        line = Line(text, tokens)
        lookalikes = list(self._grammar.sets["not_a_unit"].find(line))
        known = self.roster.union(on_scene)
        aliases = self._aliases.find(tokens)
        result: list[Token] = []
        index = 0
        while index < len(tokens):
            is_lookalike = any(match.overlaps(index, index + 1) for match in lookalikes)
            named = None if is_lookalike else self._named(line, index, known)
            token, end = named or self._bare(line, index, known)
            if index in aliases and aliases[index][0] >= end:
                end, unit = aliases[index]
                token = unit_token(tokens[index:end], unit)
            result.append(token)
            index = end
        return result

    def _named(self, line: Line, index: int, known: Collection[str]) -> tuple[Token, int] | None:
        tokens = line.tokens
        kind, after = _kind_at(tokens, index, self._grammar.kinds)
        if kind is None or after == len(tokens):
            return None
        following = tokens[after]
        if following.pause >= Pause.COMMA:
            # A recogniser writes "Engine, 41": only a known unit is put together again.
            if f"{kind} {following.word}" not in known:
                return None
        elif kind in _AREA_KINDS and (
            side := _SIDES.get(following.word) or _SIDE_LETTERS.get(following.word)
        ):
            return unit_token(tokens[index : after + 1], f"{kind} {side}"), after + 1
        readings = self._numbers(line, after, single=kind in _AREA_KINDS)
        if not readings:
            return None
        number, end = next((each for each in readings if f"{kind} {each[0]}" in known), readings[0])
        unit = self._snapped(kind, number, known)
        token = unit_token(tokens[index:end], unit)
        token.repaired |= unit != f"{kind} {number}"
        return token, end

    def _bare(self, line: Line, index: int, known: Collection[str]) -> tuple[Token, int]:
        """A number in several words is one token: "two ninety-two has PAR"."""
        token = line.tokens[index]
        if SPELT in token.also:
            for number, end in self._numbers(line, index, single=False)[:-1]:
                if unit_numbered(number, known) or len(line.tokens[end - 1].word) == 2 or end - index > 2:
                    token = merged(line.tokens[index:end], number, frozenset({NUMBER}))
                    token.number = int(number)
                    return token, end
        return token, index + 1

    def _numbers(self, line: Line, index: int, single: bool) -> list[tuple[str, int]]:
        """The ways to read a unit's number from here, longest first, each with its end."""
        tokens = line.tokens
        if NUMBER not in tokens[index].also or tokens[index].number is None:
            return []
        digits, end = tokens[index].word, index + 1
        readings = [(digits, end)]
        while not single and end < len(tokens) and _continues_number(tokens[end - 1], tokens[end]):
            if self._grammar.sets["measure"].at(line, end):
                break
            digits += "0" if tokens[end].word in {"oh", "o"} else tokens[end].word
            end += 1
            if tokens[end - 1].number is not None:
                readings.append((digits, end))
        return [reading for reading in reversed(readings) if len(reading[0]) <= MAX_UNIT_DIGITS]

    def _snapped(self, kind: str, number: str, known: Collection[str]) -> str:
        """A roster's unit that this one is likely to be. Mutual aid is not on it, so most stay as heard."""
        unit = f"{kind} {number}"
        if not self.roster or unit in known:
            return unit
        kinds = next((same for same in _SAME_APPARATUS if kind in same), {kind})
        near = [f"{other} {number}" for other in kinds if f"{other} {number}" in self.roster]
        near += [f"{kind} {alike}" for alike in _teen_or_ty(number) if f"{kind} {alike}" in self.roster]
        return near[0] if len(near) == 1 else unit


def _teen_or_ty(number: str) -> list[str]:
    """Fifteen and fifty sound alike on a radio."""
    head, tail = number[:-2], number[-2:]
    pairs = [(f"1{digit}", f"{digit}0") for digit in "3456789"]
    return [head + (ty if tail == teen else teen) for teen, ty in pairs if tail in (teen, ty)]


def _kind_at(tokens: Sequence[Token], index: int, kinds: Mapping[str, str]) -> tuple[str | None, int]:
    word, after = tokens[index].word, index + 1
    if after < len(tokens) and (kind := kinds.get(f"{word} {tokens[after].word}")):
        return kind, after + 1
    if len(word) <= 2 and word in kinds and after < len(tokens):
        # A letter is a unit's kind when it touches the number ("E41", "E-41"), or is no word itself.
        touches = tokens[after].start - tokens[index].end <= (tokens[after].pause == Pause.HYPHEN)
        return (kinds[word] if touches or word in {"e", "l", "bc", "tl"} else None), after
    if word in kinds and after + 1 < len(tokens) and tokens[after].word in {"company", "number"}:
        return kinds[word], after + 1
    return kinds.get(word), after


def _continues_number(before: Token, token: Token) -> bool:
    if token.pause >= Pause.COMMA:
        return False
    if token.word in {"oh", "o"}:
        return before.number is not None
    if token.number is None or NUMBER not in token.also or len(token.word) > 2:
        return False
    if token.pause == Pause.HYPHEN or before.number is None:
        return True
    if SPELT in before.also and SPELT in token.also:
        return len(before.word) <= len(token.word)
    return SPELT not in before.also | token.also and len(before.word) == 1 and len(token.word) == 2


def mark_kinds(tokens: Sequence[Token], kinds: Mapping[str, str]) -> None:
    """Class each word that can begin a unit's name, and mend one that is a letter out before a number."""
    for token, following in zip_longest(tokens, tokens[1:]):
        if len(token.word) > 2 and token.word in kinds:
            token.also |= {KIND}
        elif following and NUMBER in following.also and NAME in token.also and len(token.word) >= 5:
            near = (kind for kind in kinds if len(kind) >= 6 and Levenshtein.distance(kind, token.word) == 1)
            if kind := next(near, None):
                token.word, token.also, token.repaired = kind, frozenset({KIND}), True
