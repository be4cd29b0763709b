"""One transmission with its structure worked out, ready for phrases to be found in it."""

from dataclasses import dataclass, field
from typing import Any

from radio_monitor.parse.callsigns import Header
from radio_monitor.parse.matching import Match, longest_first
from radio_monitor.parse.moods import Moods
from radio_monitor.parse.tokens import Line
from radio_monitor.parse.wording import Grammar
from radio_monitor.records.reading import Conversation
from radio_monitor.records.traffic import FieldValue


@dataclass(slots=True)
class Utterance:
    grammar: Grammar
    conversation: Conversation
    line: Line
    header: Header
    moods: Moods
    states: frozenset[str]
    """What a phrase's `when` can ask for."""
    _details: dict[str, list[Match[Any]]] = field(default_factory=dict)

    def details(self, name: str) -> list[Match[Any]]:
        """Every place where a detail of phrases/details.yaml is given, in spoken order."""
        if name not in self._details:
            self._details[name] = longest_first(self.grammar.details[name].find(self.line))
        return self._details[name]

    def find(self, name: str) -> list[Match[None]]:
        return list(self.grammar.sets[name].find(self.line))


@dataclass(slots=True)
class Hit:
    """An event on its way to being a Finding."""

    type: str
    start: int
    end: int
    phrase: str
    fields: dict[str, FieldValue] = field(default_factory=dict)
