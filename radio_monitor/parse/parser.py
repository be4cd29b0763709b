"""The parser: the words of one transmission in, a Reading out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import chain
from types import MappingProxyType

from radio_monitor.parse.callsigns import DESKS, name_bare_numbers, read_header, units_in
from radio_monitor.parse.events import fill_details, find_hits
from radio_monitor.parse.matching import PhraseSet
from radio_monitor.parse.mayday import settle_mayday
from radio_monitor.parse.moods import Moods
from radio_monitor.parse.normalise import Normaliser
from radio_monitor.parse.states import incident_states, talker_states
from radio_monitor.parse.units import unit_numbered
from radio_monitor.parse.utterance import Hit, Utterance
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.parse.wording import Way, as_template, check_phrase, load_grammar
from radio_monitor.records.reading import Conversation, Finding, Reading, RosterUnit

PIECE_CHARACTERS = 1500
"""About a minute and a half of speech."""

_KIND_AND_NUMBER = re.compile(r"[A-Za-z]+ \d{1,4}")
_ON_ITS_OWN = Conversation()
_CHIEFS = frozenset({"Battalion", "Chief", "Deputy", "Division", "Assistant", "District", "Car"})


class Parser:
    """Keeps nothing between calls, and may be shared by threads."""

    def __init__(
        self, wording: Mapping[str, Sequence[str]] = MappingProxyType({}), roster: Sequence[RosterUnit] = ()
    ) -> None:
        """`wording` is a profile's extra phrases for each event type. Raises ValueError for a bad one."""
        self._grammar = load_grammar()
        self._normaliser = Normaliser(roster)
        self._aliases = {
            name.casefold(): each.unit for each in roster for name in (*each.aliases, *each.radios)
        }
        own = []
        for kind, phrases in wording.items():
            if kind not in self._grammar.events:
                raise ValueError(f"there is no event type named {kind}")
            way = Way(kind, moods=self._grammar.events[kind].moods)
            for phrase in phrases:
                check_phrase(phrase)
                own.append(
                    (
                        phrase,
                        self._grammar.compiler.compile(as_template(phrase), self._normaliser.phrase_words),
                        way,
                    )
                )
        self._own_phrases = PhraseSet(own)

    def read(self, text: str, conversation: Conversation = _ON_ITS_OWN) -> Reading:
        """Any text can be read, an unfinished transmission too."""
        first, *rest = (self._read_piece(piece, conversation) for piece in _pieces(text))
        if not rest:
            return first
        findings = {repr(finding): finding for each in (first, *rest) for finding in each.findings}
        units = dict.fromkeys(unit for each in (first, *rest) for unit in each.units)
        return replace(first, findings=tuple(findings.values()), units=tuple(units))

    def _read_piece(self, text: str, conversation: Conversation) -> Reading:
        utterance = self._utterance(text, conversation)
        line, header = utterance.line, utterance.header
        hits = find_hits(utterance, chain(self._own_phrases.find(line), self._grammar.phrases.find(line)))
        hits = settle_mayday(utterance, hits)
        fill_details(utterance, hits)
        names = utterance.details("command_name")
        return Reading(
            findings=tuple(_finding(utterance, _as_command_stands(hit, conversation)) for hit in hits),
            talker=header.talker or conversation.talker,
            addressees=tuple(name for name in header.addressees if name != "All units"),
            units=tuple(units_in(line, 0, len(line.tokens))),
            command_name=line.spoken(*span) if names and (span := names[0].span("value")) else None,
        )

    def unit_named(self, text: str) -> str | None:
        """The call sign that a talker's label stands for: `Engine 41` for "E41" or "ENG 41 Officer"."""
        if unit := self._aliases.get(text.strip().casefold()):
            return unit
        line = self._normaliser.line(text.replace("_", " "))
        if units := units_in(line, 0, len(line.tokens)):
            return units[0]
        if len(line.tokens) == 1 and line.tokens[0].number is not None:
            return unit_numbered(line.tokens[0].word, self._normaliser.units.roster)
        title = self._grammar.titles.at(line, 0)
        return title.meaning if title and title.end == len(line.tokens) else None

    def _call_sign(self, label: str | None, present: set[str]) -> str | None:
        """A label such as "Miller" or a radio's number says nothing of the unit, and the words decide."""
        if label is None or label in present:
            return label
        return self.unit_named(label) or (label if _KIND_AND_NUMBER.fullmatch(label) else None)

    def _utterance(self, text: str, conversation: Conversation) -> Utterance:
        states = incident_states(conversation)
        present = {*conversation.units_on_scene, *conversation.par_waiting, *conversation.mayday_units}
        line = self._normaliser.line(text, present, states)
        line = name_bare_numbers(line, self._grammar, (present, self._normaliser.units.roster), self._aliases)
        header = read_header(line, self._grammar, self._call_sign(conversation.talker, present))
        moods = Moods(line, self._grammar, header)
        states |= talker_states(conversation, header)
        return Utterance(self._grammar, conversation, line, header, moods, states)


def _pieces(text: str) -> Iterator[str]:
    """Cuts a very long text, at a full stop if it can, so that the time grows only with its length."""
    start = 0
    while len(text) - start > PIECE_CHARACTERS:
        earliest, latest = start + PIECE_CHARACTERS // 2, start + PIECE_CHARACTERS
        end = text.rfind(". ", earliest, latest) + 1 or text.rfind(" ", earliest, latest) + 1 or latest
        yield text[start:end]
        start = end
    yield text[start:]


def _as_command_stands(hit: Hit, conversation: Conversation) -> Hit:
    """Assuming command establishes it if nobody is known to have it, and is a transfer if somebody has."""
    unit, holder = hit.fields.get("unit"), conversation.command_unit
    if hit.type == "command_established" and holder and unit and unit != holder and "name" not in hit.fields:
        return Hit("command_transferred", hit.start, hit.end, hit.phrase, hit.fields)
    # On its own, a chief's "assuming command" relieves somebody, and a company's is the first.
    relieves = holder or (not conversation.units_on_scene and str(unit or "Chief").split()[0] in _CHIEFS)
    if (
        hit.type == "command_transferred"
        and hit.fields.get("assumed")
        and (not relieves or (unit and unit == holder))
    ):
        return Hit("command_established", hit.start, hit.end, hit.phrase, hit.fields)
    return hit


def _finding(utterance: Utterance, hit: Hit) -> Finding:
    fields = {name: hit.fields[name] for name in EVENT_FIELDS[hit.type] if name in hit.fields}
    unit = fields.get("unit")
    if isinstance(unit, str) and (unit in DESKS or (unit == "RIT" and hit.type != "par_report")):
        del fields["unit"]
    tokens = utterance.line.tokens
    repaired = any(token.repaired for token in tokens[hit.start : hit.end])
    repaired |= any(token.repaired and token.unit == unit for token in tokens if token.unit)
    return Finding(hit.type, fields, hit.phrase, repaired)
