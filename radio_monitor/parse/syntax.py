"""Reads the template syntax of docs/wording.md."""

import re
from collections.abc import Callable, Mapping, Sequence

from radio_monitor.parse.template import Capture, Choice, Edge, Gap, Node, NotNext, Repeat, Series, Words
from radio_monitor.parse.tokens import CLASSES

MAX_NESTING = 12

_PIECE = re.compile(
    r"\.\.\.|<\w+>|\{\w+=|[()\[\]|}^$~,+!]|[^()\[\]|{}<>^$~,+!.]+(?:\.(?!\.)[^()\[\]|{}<>^$~,+!.]*)*|."
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


class Compiler:
    """Turns templates into nodes. Each named list is compiled once, when first used."""

    def __init__(self, lists: Mapping[str, Sequence[str]]) -> None:
        self._lists = lists
        self._compiled: dict[str, Node] = {name: Words(frozenset({name})) for name in CLASSES}

    def compile(self, template: str, split: Callable[[str], list[str]] = str.split) -> Node:
        """`split` turns a run of plain text into words in normal form. Raises ValueError."""
        pieces = [piece for piece in _PIECE.findall(template) if piece.strip()]
        pieces.reverse()
        node = _any_of(self._options(pieces, split, depth=0))
        if pieces:
            raise ValueError(f'"{pieces[-1]}" closes nothing')
        return node

    def _named(self, name: str) -> Node:
        if name not in self._compiled:
            if name[1:-1] not in self._lists:
                raise ValueError(f"there is no list named {name}")
            self._compiled[name] = _any_of([self.compile(each) for each in self._lists[name[1:-1]]])
        return self._compiled[name]

    def _options(self, pieces: list[str], split: Callable[[str], list[str]], depth: int) -> list[Node]:
        if depth > MAX_NESTING:
            raise ValueError(f"brackets are nested more than {MAX_NESTING} deep")
        options: list[list[Node]] = [[]]
        negate = False
        while pieces and pieces[-1] not in _CLOSERS.values():
            piece = pieces.pop()
            if piece == "|":
                options.append([])
            elif piece == "!":
                negate = True
            elif piece == "+":
                if not options[-1] or isinstance(options[-1][-1], Repeat):
                    raise ValueError('"+" must follow a word, a list or a bracket')
                options[-1].append(Repeat(options[-1].pop()))
            else:
                parts = self._parts(piece, pieces, split, depth)
                if negate and parts:
                    parts[0], negate = NotNext(parts[0]), False
                options[-1].extend(parts)
        if negate:
            raise ValueError('"!" must come before a word, a list or a bracket')
        if not all(options):
            raise ValueError("a choice is empty")
        return [_in_turn(parts) for parts in options]

    def _parts(
        self, piece: str, pieces: list[str], split: Callable[[str], list[str]], depth: int
    ) -> list[Node]:
        if piece == "...":
            return [Gap()]
        if piece in {"^", "$", "~", ","}:
            return [Edge(piece)]
        if piece in {"<", ">", "{"}:
            raise ValueError(f'"{piece}" is out of place: write <list> or {{field=words}}')
        if piece[0] == "<":
            return [self._named(piece)]
        if piece[0] not in _CLOSERS:
            return [Words(frozenset({word})) for word in split(piece)]
        options = self._options(pieces, split, depth + 1)
        if not pieces or pieces.pop() != _CLOSERS[piece[0]]:
            raise ValueError(f'"{piece[0]}" is not closed by "{_CLOSERS[piece[0]]}"')
        if piece == "[":
            return [Choice(options, optional=True)]
        return [_any_of(options) if piece == "(" else Capture(piece[1:-1], _any_of(options))]


def _in_turn(parts: list[Node]) -> Node:
    if isinstance(last := parts[-1], NotNext):
        # What comes after the next punctuation is no part of this phrase.
        parts[-1] = NotNext(Series([Edge("~"), last.inner]))
    return parts[0] if len(parts) == 1 else Series(parts)


def _any_of(options: list[Node]) -> Node:
    if len(options) == 1:
        return options[0]
    choice = Choice(options)
    return choice.options[0] if len(choice.options) == 1 else choice
