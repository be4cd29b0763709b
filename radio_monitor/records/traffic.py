"""What was heard, what was made of it, and what people did about it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

FieldValue = str | bool | int | float | list[str] | list[float]
Fields = Mapping[str, FieldValue]
Severity = Literal["critical", "warning", "advisory"]
AlertState = Literal["raised", "updated", "escalated", "acknowledged", "resolved"]


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    probability: float


@dataclass(frozen=True, slots=True)
class Transmission:
    """One key-up, in words. A later record with the same id is a better reading of the same audio."""

    id: int
    t: float
    end: float
    channel: str
    text: str
    confidence: float = 1.0
    talker: str | None = None
    radio: str | None = None
    words: tuple[Word, ...] = ()
    unreadable: bool = False
    """Somebody spoke, and the words could not be made out. `text` is empty."""
    continues: bool = False
    """See `Clip.continues`."""
    origin: Literal["transcript", "fast", "full", "operator"] = "transcript"
    """A typed transcript, the recogniser's first or second pass, or an operator's correction."""
    incident: str | None = None


@dataclass(frozen=True, slots=True)
class Event:
    """Something of note in a transmission. docs/events.md lists the types and their fields."""

    type: str
    t: float
    channel: str
    transmission: int | None = None
    fields: Fields = field(default_factory=dict)
    origin: Literal["words", "lane", "signal", "operator"] = "words"
    """The transcript, the MAYDAY lane, signalling or a feed's metadata, or an operator."""
    repaired: bool = False
    """The words were misheard, and read by their context."""
    incident: str | None = None


@dataclass(frozen=True, slots=True)
class Alert:
    """An alert as it stands after one change. Each change is a new record with the same id."""

    id: int
    rule: str
    state: AlertState
    severity: Severity
    t: float
    message: str
    spoken: str
    """A few words for the earpiece, the essential one first."""
    raised_t: float
    unit: str | None = None
    channel: str | None = None
    incident: str | None = None
    transmission: int | None = None
    """The transmission that raised the alert or started its deadline."""
    acknowledged_by: str | None = None
    snoozed_until_t: float | None = None


@dataclass(frozen=True, slots=True)
class Action:
    """Something that an operator did. The comments name the fields that each type takes."""

    type: Literal[
        "acknowledge",  # alert
        "snooze",  # alert, seconds
        "dismiss",  # alert, [reason]: it was false
        "confirm_mayday",  # alert: a possible MAYDAY is real
        "declare_mayday",  # [incident], [channel], and any LUNAR fields
        "mark",  # event (its type), [incident], and that event's fields: it was said face to face
        "fix_unit",  # incident, unit, [rename], [remove], [function], [location], [order], [count]
        "fix_transcript",  # transmission, [text], [talker]
        "start_incident",  # [channel], [name]
        "end_incident",  # incident
    ]
    t: float
    operator: str
    fields: Fields = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Condition:
    """A fault in the monitor itself begins (`active`) or ends."""

    rule: Literal[
        "feed_lost",
        "feed_silent",
        "backlog",
        "storage_low",
        "output_lost",
        "recogniser_failed",
        "rule_failed",
        "workers_lost",
    ]
    subject: str
    """The channel, output or part at fault. One alert is kept per rule and subject."""
    active: bool
    t: float
    detail: str = ""


@dataclass(frozen=True, slots=True)
class IncidentSummary:
    """An incident's heading, given again whenever it changes."""

    id: str
    name: str
    channels: tuple[str, ...]
    opened_t: float
    ended_t: float | None = None
    working: bool = False
    had_mayday: bool = False
    units: tuple[str, ...] = ()


Record = Transmission | Event | Alert | Action | Condition | IncidentSummary


@dataclass(frozen=True, slots=True)
class Entry:
    """A record with its place in a timeline's log."""

    sequence: int
    record: Record


@dataclass(frozen=True, slots=True)
class Timeline:
    """One stretch of listening, or one replay. Transmission, alert and entry numbers count from 1 in each.

    An incident's id is `<timeline id>-<count>`, which is unique in a data folder.
    """

    id: int
    kind: Literal["live", "replay", "demo"]
    name: str
    profile: str
    started_unix_s: float | None
    """The wall clock at `t` = 0, where it is known."""
