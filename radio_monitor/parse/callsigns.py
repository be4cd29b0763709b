"""Who is talking to whom, and which units are named."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from radio_monitor.parse.matching import longest_first
from radio_monitor.parse.tokens import COMPANY, NUMBER, UNIT, Line, Pause
from radio_monitor.parse.units import unit_numbered, unit_token
from radio_monitor.parse.wording import Grammar

DESKS = frozenset({"Command", "Dispatch", "All units"})
"""Call signs that are nobody's unit."""


@dataclass(frozen=True, slots=True)
class Mention:
    name: str
    start: int
    end: int
    is_unit: bool


@dataclass(slots=True)
class Header:
    talker: str | None = None
    addressees: list[str] = field(default_factory=list)
    end: int = 0
    """The first token after the call-up."""
    mentions: list[Mention] = field(default_factory=list)
    """Every call sign of the line, in the call-up or after it."""
    talker_is_rit: bool = False

    def within(self, start: int, end: int) -> list[Mention]:
        return [mention for mention in self.mentions if start <= mention.start < end]


def name_bare_numbers(
    line: Line, grammar: Grammar, known: Sequence[Collection[str]], aliases: Mapping[str, str]
) -> Line:
    """A number where a call sign is due is a unit: the known one with that number, or else the number."""
    if NUMBER not in line.all_forms:
        return line
    tokens = list(line.tokens)
    for match in grammar.sets["bare_number"].find(line):
        for role, start, _ in match.captures:
            token = line.tokens[start]
            meanings = (unit_numbered(token.word, units) for units in known)
            unit = aliases.get(token.word) or next(filter(None, meanings), None)
            if token.number and (unit or (role == "unit" and token.word != "360")):
                tokens[start] = unit_token([token], unit or token.word)
    return Line(line.text, tokens)


def _mentions(line: Line, grammar: Grammar) -> list[Mention]:
    found = [Mention(token.unit, i, i + 1, True) for i, token in enumerate(line.tokens) if token.unit]
    found += [
        Mention(match.meaning, match.start, match.end, False)
        for match in longest_first(grammar.titles.find(line))
    ]
    return sorted(found, key=lambda mention: mention.start)


def _call_signs(line: Line, header: Header, span: tuple[int, int] | None) -> list[str]:
    """In "RIT Engine 211" and "Engine 292 Search", the company is the call sign."""
    mentions = header.within(*span) if span else []
    units = [mention.name for mention in mentions if mention.is_unit]
    return units or [mention.name for mention in mentions[:1]]


def read_header(line: Line, grammar: Grammar, known_talker: str | None) -> Header:
    header = Header(mentions=_mentions(line, grammar))
    preamble = grammar.sets["preamble"].at(line, 0)
    start = preamble.end if preamble else 0
    if call_up := grammar.sets["call_up"].at(line, start):
        header.end = call_up.end
        header.addressees = _call_signs(line, header, call_up.span("to"))
        header.talker = next(iter(_call_signs(line, header, call_up.span("from"))), None)
        span = call_up.span("from")
        header.talker_is_rit = bool(span) and any(m.name == "RIT" for m in header.within(*span or (0, 0)))
    elif lead := grammar.sets["lead"].at(line, start):
        _read_lead(line, grammar, header, (start, lead.end), known_talker)
    if header.talker is None and (signed := next(grammar.sets["signature"].find(line), None)):
        header.talker = next(iter(_call_signs(line, header, signed.span("from"))), None)
    if known_talker in header.addressees and header.talker and header.talker not in (known_talker, "Command"):
        header.addressees = [header.talker]
    elif known_talker in header.addressees and header.talker == "Command":
        # "Engine 4, Command" from Engine 4's own radio: some departments name themselves first.
        header.addressees = ["Command"]
    header.talker = known_talker or header.talker
    header.addressees = [name for name in header.addressees if name != header.talker]
    header.talker_is_rit |= header.talker == "RIT"
    return header


def _read_lead(
    line: Line, grammar: Grammar, header: Header, span: tuple[int, int], known_talker: str | None
) -> None:
    """One call sign leads the line: it is called ("Engine 4, take the roof") or it reports."""
    start, end = span
    names = _call_signs(line, header, span)
    if not names:
        return
    is_subject = line.pause_before(end) < Pause.COMMA and grammar.sets["predicate"].at(line, end)
    is_called = names[0] in DESKS or grammar.sets["addressing"].at(line, end)
    next_clause_end = line.clause(end, min(end + 1, len(line.tokens)))[1]
    is_asked = line.pause_before(end) >= Pause.COMMA and line.pause_before(next_clause_end) == Pause.QUESTION
    is_answered = end == len(line.tokens) and line.tokens[0].word in {"copy", "roger", "received"}
    if (is_called and not is_subject) or is_asked or is_answered:
        header.addressees, header.end = names, end
    elif len(names) == 1 and (known_talker is None or known_talker == names[0]):
        header.talker = names[0]
        header.talker_is_rit = any(mention.name == "RIT" for mention in header.within(start, end))


def units_in(line: Line, start: int, end: int, companies_only: bool = False) -> list[str]:
    wanted = COMPANY if companies_only else UNIT
    return list(dict.fromkeys(t.unit for t in line.tokens[start:end] if t.unit and wanted in t.also))
