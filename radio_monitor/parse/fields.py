"""Fills an event's fields from the words around its phrase."""

from collections.abc import Mapping
from typing import Any

from radio_monitor.parse.callsigns import DESKS, Mention, units_in
from radio_monitor.parse.matching import Match
from radio_monitor.parse.tokens import COMPANY, DIVISION, Pause
from radio_monitor.parse.utterance import Hit, Utterance
from radio_monitor.parse.vocabulary import EVENT_FIELDS, INTEGER_FIELDS
from radio_monitor.records.traffic import FieldValue

_LIST_DETAILS = frozenset({"resource"})
_JOINED_DETAILS = frozenset(
    {"conditions", "problem", "needs", "whereabouts", "air", "can_conditions", "action"}
)
_DENIABLE_DETAILS = frozenset({"function", "showing", "response_mode", "resource", "with_par", "problem"})


def captured(utterance: Utterance, field: str, start: int, end: int) -> FieldValue | None:
    line = utterance.line
    if field in INTEGER_FIELDS:
        return next((token.number for token in line.tokens[start:end] if token.number is not None), None)
    if field == "units":
        return units_in(line, start, end) or None
    if field in {"unit", "supervisor", "title"}:
        return _best_name(utterance.header.within(start, end))
    return line.spoken(start, end)


def _best_name(mentions: list[Mention]) -> str | None:
    names = [m.name for m in mentions if m.is_unit] or [m.name for m in mentions if m.name not in DESKS]
    return names[0] if names else None


def phrase_fields(utterance: Utterance, kind: str, match: Match[Any]) -> dict[str, FieldValue]:
    fields: dict[str, FieldValue] = {}
    for field, start, end in match.captures:
        if field in EVENT_FIELDS[kind] and (value := captured(utterance, field, start, end)) is not None:
            fields.setdefault(field, value)
    return fields


def subjects(utterance: Utterance, start: int, end: int, about: str) -> list[str]:
    """The units that a phrase is about: those named just before it, or else the talker."""
    line, header = utterance.line, utterance.header
    if about == "rit":
        return _rit_company(utterance, start, end)
    if about == "addressee" and header.addressees and not _named_before(utterance, start, adjacent=True):
        return [name for name in header.addressees if name not in DESKS]
    inside = [m for m in header.within(max(start, header.end), end) if _can_be_subject(utterance, m)]
    leads = [mention for mention in inside if mention.start <= start + 1]
    if leads and leads[0].is_unit:
        return _with_those_listed_before(utterance, leads[0])
    if leads and (unit := _best_name([m for m in inside if m.is_unit and m.start == leads[0].end])):
        return [unit]
    if named := _named_before(utterance, start, adjacent=False):
        return named
    talker = [header.talker] if header.talker and header.talker not in DESKS else []
    if talker and talker != ["RIT"]:
        return talker
    # A company that is named afterwards: "RIT is in place, Engine 84", "good PAR for Engine 93".
    for mention in header.within(max(start, header.end), len(line.tokens)):
        is_owner = line.tokens[mention.start - 1].word in {"for", "from", "by"}
        if COMPANY in line.tokens[mention.start].also and (is_owner or _can_be_subject(utterance, mention)):
            has_own_statement = utterance.grammar.sets["predicate"].at(line, mention.end)
            is_victim = mention.name in utterance.conversation.mayday_units or bool(talker and is_owner)
            return talker if is_victim or (has_own_statement and mention.start >= end) else [mention.name]
    return talker


def _rit_company(utterance: Utterance, start: int, end: int) -> list[str]:
    """Anyone can speak of RIT, so its company is one named in the phrase, or one that is known to be RIT."""
    header = utterance.header
    named = units_in(utterance.line, start, end, companies_only=True)
    if not named and "by_rit" in utterance.states and header.talker:
        return [header.talker]
    return named[:1] or [name for name in header.addressees if name in utterance.conversation.rit_units]


def _can_be_subject(utterance: Utterance, mention: Mention) -> bool:
    if mention.name in DESKS:
        return False
    line, before = utterance.line, mention.start - 1
    if before < 0 or line.pause_before(mention.start) >= Pause.COMMA:
        return True
    sets = utterance.grammar.sets
    return not sets["takes_object"].at(line, before) or sets["belongs_to"].occurs(line, before, mention.start)


def _named_before(utterance: Utterance, start: int, adjacent: bool) -> list[str]:
    line, header = utterance.line, utterance.header
    for mention in reversed(header.within(header.end, start)):
        if not _can_be_subject(utterance, mention):
            continue
        is_next_to = start - mention.end <= 2
        if adjacent and not is_next_to:
            break
        # A division far back is more often a place, and a title a job, than the one who acts.
        is_company = mention.is_unit and DIVISION not in line.tokens[mention.start].also
        is_subject = (
            is_next_to and line.pause_before(mention.end) < Pause.COMMA and mention.start in line.openings
        )
        follows_unit = any(other.is_unit and other.end == mention.start for other in header.mentions)
        if is_company or (
            is_subject and not follows_unit and (mention.is_unit or not _has_company(utterance))
        ):
            return _with_those_listed_before(utterance, mention)
    return []


def _has_company(utterance: Utterance) -> bool:
    return any(
        mention.is_unit and mention.name == utterance.header.talker for mention in utterance.header.mentions
    )


def _with_those_listed_before(utterance: Utterance, last: Mention) -> list[str]:
    """All of "Engine 1, Engine 2 and Truck 5"."""
    tokens, names = utterance.line.tokens, [last.name]
    index = last.start - 1
    if index > utterance.header.end and tokens[index].word == "and":
        while index >= utterance.header.end and (tokens[index].unit or tokens[index].word == "and"):
            if unit := tokens[index].unit:
                names.insert(0, unit)
            index -= 1
    return names


def add_details(utterance: Utterance, hit: Hit, details: Mapping[str, str], bounds: tuple[int, int]) -> None:
    """Take each missing field from the nearest detail within bounds, after the phrase for choice."""
    for field, name in details.items():
        if field in hit.fields:
            continue
        found = [each for each in utterance.details(name) if _usable(utterance, name, each, bounds)]
        if name == "function" and hit.type == "arrival":
            found = [each for each in found if _is_own_job(utterance, each.start)]
        found = [each for each in found if each.end > hit.start] + [
            each for each in reversed(found) if each.end <= hit.start
        ]
        if name == "whereabouts":
            found = _outside_needs(utterance, found) or found
        if name in _JOINED_DETAILS:
            found.sort(key=lambda each: each.start)
        values = [value for each in found if (value := _value(utterance, field, each)) is not None]
        if not values:
            continue
        if name in _LIST_DETAILS:
            hit.fields[field] = list(dict.fromkeys(map(str, values)))
        elif name in _JOINED_DETAILS:
            hit.fields[field] = ", ".join(dict.fromkeys(map(str, values)))
        else:
            hit.fields[field] = values[0]


def _is_own_job(utterance: Utterance, start: int) -> bool:
    """A size-up's "serious exposure" is nobody's function."""
    line = utterance.line
    return start in line.openings or bool(utterance.grammar.sets["takes_job"].at(line, start - 1))


def _outside_needs(utterance: Utterance, places: list[Match[Any]]) -> list[Match[Any]]:
    """In "need a ladder on side Charlie", the place is the ladder's."""
    needs = utterance.details("needs")
    return [place for place in places if not any(need.start <= place.start < need.end for need in needs)]


def _usable(utterance: Utterance, name: str, match: Match[Any], bounds: tuple[int, int]) -> bool:
    start, end = match.span("value") or (match.start, match.end)
    if start < bounds[0] or end > bounds[1] or match.span("skip"):
        return False
    if any(token.word == "not" for token in utterance.line.tokens[match.start : match.end]):
        return True
    return name not in _DENIABLE_DETAILS or "denied" not in utterance.moods.of(match.start, match.end)


def _value(utterance: Utterance, field: str, match: Match[Any]) -> FieldValue | None:
    meaning: FieldValue | None = match.meaning
    if meaning is not None:
        return meaning
    return captured(utterance, field, *(match.span("value") or (match.start, match.end)))
