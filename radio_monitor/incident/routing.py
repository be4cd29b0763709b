"""Decides which open incident a transmission belongs to."""

import re
from collections.abc import Iterable, Sequence

from rapidfuzz import fuzz

from radio_monitor.incident.customs import Customs, plain_words
from radio_monitor.incident.state import COMMAND, RIT_CHAIN, Incident
from radio_monitor.incident.step import text_of, units_of
from radio_monitor.incident.units import FIRST_ALARM_WINDOW_S
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Event

_SAME_PLACE_SCORE = 75
_GONE_QUIET_S = 600.0
_STREET_WORDS = re.compile(
    r"\b(street|st|avenue|ave|road|rd|drive|dr|lane|ln|boulevard|blvd|court|ct|way|command|the|block|of"
    r"|north|south|east|west|\d+)\b"
)
# These say nothing that needs an incident, or only end one.
_NEVER_OPEN = frozenset(
    ["radio_id", "tone", "open_mic", "unit_clear", "command_terminated", "mayday_cleared", "box_struck"]
)
_RESCUE_TRAFFIC = frozenset([*RIT_CHAIN, "rit_update", "mayday_ack", "mayday_cleared"])


def within_reach(incidents: Iterable[Incident], channel: str, customs: Customs) -> list[Incident]:
    """The incidents on a channel or tied to it, the likeliest first."""
    ties = [{name.casefold() for name in tie} for tie in customs.tied_channels]
    reached = [
        incident
        for incident in incidents
        if channel in incident.channels
        or any({name.casefold() for name in (channel, *incident.channels)} <= tie for tie in ties)
    ]
    return sorted(reached, key=lambda its: (its.working and not its.controlled, its.last_t), reverse=True)


def opens_incident(events: Sequence[Event]) -> bool:
    return any(event.type not in _NEVER_OPEN for event in events)


def choose(
    reached: list[Incident], reading: Reading, events: Sequence[Event], words: str, replying_to: str | None
) -> Incident | None:
    """None if it belongs to none of them. `replying_to` is the incident of the transmission just before."""
    names = [name for event in events for name in units_of(event.fields)]
    names = [*filter(None, [reading.talker]), *names, *reading.addressees, *reading.units]
    by_type = {event.type: event for event in events}
    place = reading.command_name
    if "command_established" in by_type:
        place = text_of(by_type["command_established"].fields, "name") or place
    if "dispatch" in by_type and "alarm_request" not in by_type:
        address = text_of(by_type["dispatch"].fields, "address")
        reached = [
            incident for incident in reached if not _is_other_call(incident, by_type["dispatch"], words)
        ]
        place = place or address
    if place:
        for incident in reached:
            if any(_same_place(place, known) for known in (incident.command_name, incident.address) if known):
                return incident
    if place and "command_established" in by_type:
        founder = text_of(by_type["command_established"].fields, "unit") or reading.talker
        reached = [incident for incident in reached if not _is_other_command(incident, founder)]
    for name in names:
        for incident in reached:
            if name in incident.units and incident.units[name].status != "clear":
                return incident
    if names and "arrival" in by_type and not by_type.keys().isdisjoint(("size_up", "working_fire")):
        reached = [incident for incident in reached if not _is_other_scene(incident, by_type["arrival"])]
    if not _RESCUE_TRAFFIC.isdisjoint(by_type):
        reached = [incident for incident in reached if incident.open_maydays] or reached
    if not events:
        # On a shared channel, other units' chatter would keep a forgotten incident open for ever.
        if len(reached) > 1 and names and COMMAND not in names and any(name[-1:].isdigit() for name in names):
            return None
        reached = [incident for incident in reached if incident.id == replying_to] or reached
    return reached[0] if reached else None


def _street(place: str) -> str:
    plain = plain_words(place)
    return " ".join(_STREET_WORDS.sub("", plain).split()) or plain.strip()


def _same_place(one: str, other: str) -> bool:
    return fuzz.token_set_ratio(_street(one), _street(other)) >= _SAME_PLACE_SCORE


def _is_other_call(incident: Incident, dispatch: Event, words: str) -> bool:
    address, last = text_of(dispatch.fields, "address"), incident.heard.get("dispatch")
    if address is None:
        later = last is not None and dispatch.t - last.last_t > FIRST_ALARM_WINDOW_S
        others = incident.units.keys().isdisjoint(units_of(dispatch.fields))
        return later and others and "incident_type" in dispatch.fields and not incident.working
    places = [place for place in (incident.address, incident.command_name) if place]
    if any(_same_place(address, place) for place in places):
        return False
    if incident.address:
        return True
    return incident.clock_t is not None and not (incident.working and " fire " in plain_words(words))


def _is_other_scene(incident: Incident, arrival: Event) -> bool:
    """A stranger's first report is not about a medical call or a quiet one that others reached long ago."""
    if incident.working or incident.clock_t is None or "threat" in incident.categories:
        return False
    return incident.categories.get("call") == "medical" or arrival.t - incident.last_t > _GONE_QUIET_S


def _is_other_command(incident: Incident, founder: str | None) -> bool:
    """A second named command is a second incident, unless one of the first's own units names it."""
    if incident.command_name is None or founder is None:
        return False
    unit = incident.units.get(founder)
    own = unit is not None and "dispatch" in incident.heard and unit.first_alarm
    return founder != incident.commander and not own


def hand_over(others: Iterable[Incident], new: Incident, events: Sequence[Event]) -> None:
    """Units sent to a new call have left the old. One that founds a second command was never the first's."""
    sent = [name for event in events if event.type == "dispatch" for name in units_of(event.fields)]
    founders = [text_of(event.fields, "unit") for event in events if event.type == "command_established"]
    for incident in others:
        for name in incident.units.keys() & sent:
            if not incident.working:
                incident.units[name].status = "clear"
        for name in incident.units.keys() & filter(None, founders):
            new.units[name] = incident.units.pop(name)
