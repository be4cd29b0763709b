"""Checks and records a reviewer's corrections and notes."""

import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, StringConstraints

from radio_monitor.errors import UserError
from radio_monitor.parse.parser import Parser
from radio_monitor.parse.vocabulary import EVENT_FIELDS, INTEGER_FIELDS
from radio_monitor.records.traffic import FieldValue
from radio_monitor.review.case import Case, Line, open_case
from radio_monitor.review.judging import Judge
from radio_monitor.review.profiles import profile_of
from radio_monitor.store import amendments
from radio_monitor.store.amendments import Correction, CorrectionType

MAX_TEXT_CHARS = 5_000
MAX_NAME_CHARS = 80
MAX_FIELD_CHARS = 300
MAX_CORRECTIONS_PER_INCIDENT = 20_000

_LISTS = {"units"}
_FLAGS = {"missing", "limited", "update", "changed", "box", "unified", "par"}


class Change(BaseModel):
    """`text` is the new words, the talker (empty for unknown), the event's type, or the note."""

    model_config = ConfigDict(extra="forbid", str_strip_whitespace=True)

    type: CorrectionType
    transmission: int | None = None
    text: str = Field(max_length=MAX_TEXT_CHARS)
    fields: dict[str, Annotated[str, StringConstraints(max_length=MAX_FIELD_CHARS)]] = {}
    """An added event's fields, as typed: `units` with commas, a flag as yes or no."""


def correct(judge: Judge, incident_id: str, changes: Sequence[Change], author: str) -> None:
    """Record all of the changes, or none."""
    store = judge.store
    case = open_case(store, incident_id)
    if len(case.corrections) + len(changes) > MAX_CORRECTIONS_PER_INCIDENT:
        raise UserError(
            f"An incident can have at most {MAX_CORRECTIONS_PER_INCIDENT:,} corrections and notes."
        )
    lines = {line.heard.id: line for line in case.lines}
    parser = profile_of(case)[0].parser()
    named = {change.transmission for change in changes if change.type == "talker"}
    added = []
    for change in changes:
        line = _line_for(change, lines, case)
        correction = _checked(change, line, author, parser)
        added.append(correction)
        if line and change.type == "words" and change.transmission not in named:
            added.extend(_talker_following_words(line, correction, parser))
    amendments.add_corrections(store, case.incident.id, added)
    touched = {correction.transmission for correction in added}
    now = open_case(store, case.incident.id).lines
    amendments.index_words(
        store, case.incident.timeline.id, [n.current for n in now if n.heard.id in touched]
    )
    judge.verdict(case.incident)  # A MAYDAY that it finds protects the incident from retention at once.


def _line_for(change: Change, lines: dict[int, Line], case: Case) -> Line | None:
    if change.transmission is None and change.type == "note":
        return None
    if change.transmission not in lines:
        raise UserError(f"Incident {case.incident.id} has no transmission {change.transmission}.")
    return lines[change.transmission]


def _checked(change: Change, line: Line | None, author: str, parser: Parser) -> Correction:
    text = change.text if change.type == "note" else " ".join(change.text.split())
    correction = Correction(change.type, author, time.time(), change.transmission, text)
    if line is None or change.type == "note":
        if not text:
            raise UserError("The note is empty.")
        return correction
    if change.type == "words":
        return replace(correction, was=line.current.text)
    if change.type == "talker":
        if len(text) > MAX_NAME_CHARS:
            raise UserError(f"A talker's name can have at most {MAX_NAME_CHARS} characters.")
        return replace(correction, text=parser.unit_named(text) or text, was=line.current.talker)
    if text not in EVENT_FIELDS:
        raise UserError(f"{text[:40]!r} is not an event type.")
    typed = {name: value for name, value in change.fields.items() if value}
    return replace(correction, fields={name: _field(text, name, typed[name], parser) for name in typed})


def _talker_following_words(line: Line, words: Correction, parser: Parser) -> Iterator[Correction]:
    """A talker that was only read from the old words is read again from the new."""
    before, after = parser.read(line.current.text).talker, parser.read(words.text).talker
    if line.current.talker == before != after:
        yield replace(words, type="talker", text=after or "", was=before)


def _field(event: str, name: str, typed: str, parser: Parser) -> FieldValue:
    if name not in (*EVENT_FIELDS[event], "unit"):
        raise UserError(f"The event {event} has no field {name[:40]!r}.")
    if name in INTEGER_FIELDS:
        if not (typed.isdecimal() and len(typed) <= 3):
            raise UserError(f"The {name} must be a whole number under 1000, not {typed[:40]!r}.")
        return int(typed)
    if name in _FLAGS:
        if typed.lower() not in ("yes", "no", "true", "false"):
            raise UserError(f"Write yes or no for {name}, not {typed[:40]!r}.")
        return typed.lower() in ("yes", "true")
    if name in _LISTS or (event, name) == ("alarm_request", "resources"):
        items = [item.strip() for item in typed.split(",") if item.strip()]
        return [parser.unit_named(item) or item for item in items] if name in _LISTS else items
    return (parser.unit_named(typed) or typed) if name == "unit" else typed
