"""Finds the phrases of each event in an utterance, and keeps those that are meant."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from radio_monitor.parse.callsigns import DESKS, units_in
from radio_monitor.parse.fields import add_details, captured, phrase_fields, subjects
from radio_monitor.parse.matching import Match
from radio_monitor.parse.utterance import Hit, Utterance
from radio_monitor.parse.wording import Way
from radio_monitor.records.traffic import FieldValue

# One of these covers all the units that it names; any other type is given once for each unit.
_ONCE_A_LINE = frozenset(
    {"dispatch", "par_request", "par_complete", "alarm_request", "evacuation", "emergency_traffic", "size_up"}
    | {"distress", "mayday", "mayday_ack", "mayday_cleared", "strategy", "can_report", "progress_report"}
    | {"command_established", "command_transferred", "command_terminated", "working_fire", "rit_deployed"}
)
_NO_SUBJECT = frozenset({"dispatch", "par_request", "par_complete"})


def find_hits(utterance: Utterance, matches: Iterable[Match[Way]]) -> list[Hit]:
    """One hit for each event and unit, without its details."""
    hits = [hit for match in matches if _is_meant(utterance, match) for hit in _hits(utterance, match)]
    hits = [hit for hit in hits if not any(_outranks(utterance, other, hit) for other in hits)]
    merged: dict[tuple[str, object], Hit] = {}
    for hit in sorted(hits, key=lambda hit: ("unit" not in hit.fields, hit.start, -hit.end)):
        same = [each for (kind, _), each in merged.items() if kind == hit.type]
        repeats = [each for each in same if "unit" not in hit.fields or hit.type in _ONCE_A_LINE]
        first = repeats[0] if repeats else merged.setdefault((hit.type, hit.fields.get("unit")), hit)
        first.fields = hit.fields | first.fields
    return sorted(merged.values(), key=lambda hit: hit.start)


def _is_meant(utterance: Utterance, match: Match[Way]) -> bool:
    way, line = match.meaning, utterance.line
    if not way.when <= utterance.states:
        return False
    if not utterance.moods.of(match.start, match.end) <= way.moods:
        return False
    if (way.needs and not way.needs.occurs(line)) or (way.unless and way.unless.occurs(line)):
        return False
    return not utterance.grammar.events[way.type].exceptions.occurs(line, match.start, match.end)


def _hits(utterance: Utterance, match: Match[Way]) -> Iterator[Hit]:
    way = match.meaning
    fields = {**way.fields, **phrase_fields(utterance, way.type, match)}
    units: list[str] = []
    if way.about == "subordinates":
        units = units_in(utterance.line, match.start, match.end)
        fields |= _supervisor(utterance)
    elif "unit" not in fields and way.type not in _NO_SUBJECT:
        units = subjects(utterance, match.start, match.end, way.about)
    for unit in units:
        yield Hit(way.type, match.start, match.end, match.template, {"unit": unit, **fields})
    if not units:
        yield Hit(way.type, match.start, match.end, match.template, fields)


def _supervisor(utterance: Utterance) -> dict[str, FieldValue]:
    """Whom "you have Engine 2" puts it under: the title just given, or else the one who is called."""
    spans = [span for title in utterance.details("title") if (span := title.span("value"))]
    title = captured(utterance, "supervisor", *spans[0]) if spans else None
    return {"supervisor": title or utterance.header.addressees[0]}


def _outranks(utterance: Utterance, winner: Hit, loser: Hit) -> bool:
    """The more exact reading of the same words, or of the same unit's report, wins."""
    if loser.type not in utterance.grammar.events[winner.type].outranks:
        return False
    overlap = winner.start < loser.end and loser.start < winner.end
    return overlap or winner.fields.get("unit") == loser.fields.get("unit")


def fill_details(utterance: Utterance, hits: list[Hit]) -> None:
    """Where several units give the same event, each takes its details from its own stretch of the line."""
    starts: dict[str, list[int]] = defaultdict(list)
    for hit in hits:
        starts[hit.type].append(hit.start)
    for hit in hits:
        is_first = hit.start == starts[hit.type][0]
        later = [start for start in starts[hit.type] if start > hit.start]
        first = min(utterance.header.end, hit.start) if is_first else hit.start
        bounds = (first, later[0] if later else len(utterance.line.tokens))
        details = utterance.grammar.events[hit.type].details
        # A place belongs to the event that it is next to.
        before = [other.end for other in hits if other.end <= hit.start]
        after = [other.start for other in hits if other.start >= hit.end]
        nearby = (max([bounds[0], *before]), min([bounds[1], *after]))
        for field, detail in details.items():
            add_details(utterance, hit, {field: detail}, nearby if detail == "place" else bounds)
        if units := _units(utterance, hit, hits, bounds):
            hit.fields["units"] = units


def _units(utterance: Utterance, hit: Hit, hits: list[Hit], bounds: tuple[int, int]) -> list[str]:
    line, header = utterance.line, utterance.header
    if hit.type == "dispatch":
        return units_in(line, 0, len(line.tokens), companies_only=True)
    if hit.type == "par_request":
        called = [name for name in header.addressees if name not in DESKS]
        first, last = line.sentence(hit.start, hit.end)
        named = units_in(line, max(first, header.end), last)
        everyone = utterance.grammar.sets["everyone"].occurs(line, first, last)
        asked = [] if everyone else named or called
        return [name for name in asked if name != utterance.conversation.talker]
    if hit.type == "par_report":
        others = [each.fields.get("unit") for each in hits if each.type == hit.type]
        # Only those listed straight after it: never "PAR on Engine 2, still waiting on Truck 5".
        listed = utterance.grammar.sets["answered_for"].at(line, hit.end)
        named = units_in(line, listed.start, min(listed.end, bounds[1])) if listed else []
        return [name for name in named if name not in others and not hit.fields.get("missing")]
    if hit.type == "alarm_request":
        return [name for name in units_in(line, hit.start, bounds[1], True) if name != header.talker]
    if hit.type == "assignment" and "units" not in hit.fields:
        together = [
            str(each.fields["unit"])
            for each in hits
            if (each.type, each.start) == (hit.type, hit.start) and "unit" in each.fields
        ]
        return together if len(together) > 1 else []
    return []
