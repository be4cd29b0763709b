"""One input on its way through one incident, and the cues that it gives the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from radio_monitor.incident.customs import Customs
from radio_monitor.incident.state import COMMAND, DISPATCH, Heard, Incident
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Event, Fields

# What rules can wait for besides the parser's events: name -> (meaning, fields).
DERIVED_CUES: dict[str, tuple[str, tuple[str, ...]]] = {
    "transmission": ("Anybody spoke.", ()),
    "clock_started": ("The first unit was heard to be on scene.", ()),
    "fire_confirmed": ("Smoke or fire was first reported, or a working fire was first declared.", ()),
    "order_claimed": (
        "A company took a place in the order of arrival. `rival` holds it too; `standard` is its functions.",
        ("order", "function", "rival", "standard"),
    ),
    "unit_answered": ("Somebody answered a staged unit, or it went to work.", ()),
    "unit_left": ("A unit cleared, or an operator removed it.", ()),
    "command_changed": ("A new commander. `arrived`: it had been heard on scene.", ("arrived",)),
    "turned_defensive": ("An offensive attack became defensive.", ()),
    "span_changed": (
        "The number who report to the supervisor `unit` changed.",
        ("reports", "divisions", "branches"),
    ),
    "all_committed": ("Every company now has work.", ()),
    "par_called": ("A new PAR of everyone.", ()),
    "par_asked": ("A unit owes an answer to a PAR.", ()),
    "par_answered": (
        "A unit gave its PAR. `short`: a member is missing, or `count` is under `last_count`.",
        ("count", "last_count", "missing", "short"),
    ),
    "par_finished": (
        "Everyone has PAR, or Command said so. `called`: a PAR of everyone was called.",
        ("called",),
    ),
    "mayday_declared": ("A new MAYDAY's transmission ended. `only`: no other is open.", ("mayday", "only")),
    "mayday_answered": ("That MAYDAY was acknowledged on the radio.", ("mayday",)),
    "mayday_found": ("Its firefighter has been located.", ("mayday",)),
    "mayday_out": ("Its firefighter is out.", ("mayday",)),
    "mayday_closed": (
        "It is over. `cleared`: by words, not by an operator's dismissal.",
        ("mayday", "cleared"),
    ),
    "rescue_started": ("The first step of a RIT's rescue, whichever step that was.", ("rescue",)),
    "rescue_for": ("A RIT is on its way to that MAYDAY, as its `step` showed.", ("mayday", "step")),
    "rescue_dropped": ("Its MAYDAYs closed with the RIT not out.", ("rescue",)),
    "rit_heard": ("A RIT that is inside went in or spoke.", ("rescue",)),
    "rit_counted": ("A RIT's head count was given.", ("count",)),
    "rit_reassigned": ("A RIT company was given other work.", ("function",)),
}

# What every cue carries, and what some of the parser's events gain: name -> meaning.
ADDED_FIELDS = {
    "event": "The cue's own name.",
    "unit": "The unit that it is about.",
    "talker": "Who spoke, where that is known.",
    "from_command": "The talker is Command, a chief who has command, or Dispatch.",
    "words": "The transmission's words.",
    "first": "The first of its type in the incident; for a step of a rescue, in that rescue.",
    "repeated": "The same event was heard in the 3 min before, so this may be its relay.",
    "new": "On `arrival`: this unit had not said so before.",
    "unlisted": "On `enroute`: this unit had not been dispatched or heard before.",
    "calls": "On `staged`: how many times the unit has called with no answer.",
    "rescue": "On a step of a rescue: which rescue.",
}


@dataclass(frozen=True, slots=True)
class Cue:
    name: str
    fields: Mapping[str, Any]
    source: str | None
    """The type of the event behind it."""


@dataclass(slots=True)
class Step:
    incident: Incident
    customs: Customs
    channel: str
    t: float
    end: float
    transmission: int | None = None
    words: str = ""
    radio: str | None = None
    keyed_up: bool = False
    """The talker is still speaking: the transmission will follow."""
    reading: Reading = field(default_factory=Reading)
    previous: Reading | None = None
    events: list[Event] = field(default_factory=list)
    cues: list[Cue] = field(default_factory=list)
    source: str | None = None

    def cue(self, name: str, fields: Fields | None = None, /, **more: Any) -> None:
        common = {"talker": self.reading.talker, "from_command": self.from_command, "words": self.words}
        given = {**common, **(fields or {}), **more, "event": name}
        self.cues.append(
            Cue(name, {key: value for key, value in given.items() if value is not None}, self.source)
        )

    def has(self, event_type: str) -> bool:
        return any(event.type == event_type for event in self.events)

    @property
    def from_command(self) -> bool:
        return self.is_command(self.reading.talker)

    def is_command(self, name: str | None) -> bool:
        """A company whose officer has command still has a crew at work, so it is not Command."""
        if name in (COMMAND, DISPATCH):
            return True
        return name is not None and name == self.incident.commander and self.customs.is_chief(name)

    def note(self, heard: dict[str, Heard], name: str) -> None:
        known = heard.setdefault(name, Heard(self.end, self.transmission, self.end, self.transmission))
        if self.end < known.t:
            known.t, known.transmission = self.end, self.transmission
        if self.end >= known.last_t:
            known.last_t, known.last_transmission = self.end, self.transmission


def text_of(fields: Mapping[str, Any], name: str) -> str | None:
    value = fields.get(name)
    if isinstance(value, list):
        value = ", ".join(map(str, value))
    return None if value is None or isinstance(value, bool) else str(value).strip() or None


def number_of(fields: Mapping[str, Any], name: str) -> int | None:
    value = fields.get(name)
    return value if isinstance(value, int) and not isinstance(value, bool) else None


def list_of(fields: Mapping[str, Any], name: str) -> list[str]:
    value = fields.get(name)
    return (
        [str(each) for each in value]
        if isinstance(value, list)
        else [value]
        if isinstance(value, str)
        else []
    )


def units_of(fields: Mapping[str, Any]) -> list[str]:
    """`unit` and `units` together."""
    return list(dict.fromkeys(list_of(fields, "unit") + list_of(fields, "units")))
