"""Everything that the engine remembers between steps. Its JSON is the snapshot."""

from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import TypeAdapter

from radio_monitor.incident.state import Incident
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Alert, IncidentSummary

Ending = Literal["heard", "skipped", "cancelled"]


@dataclass(slots=True)
class Settlement:
    """What ended a wait."""

    how: Ending
    t: float
    transmission: int | None = None
    cue: str | None = None
    source: str | None = None
    """The event behind the cue; None if a change in the incident's state did it."""


@dataclass(slots=True)
class Wait:
    """One rule at work on one subject: a deadline running, or an alert that is out."""

    rule: str
    key: str
    fields: dict[str, Any]
    """Those of the cue that started it."""
    source: str | None
    channel: str
    transmission: int | None
    spoken_t: float
    started_t: float
    due_t: float
    at_once: bool
    passed: bool = False
    """Its time has come. It has been raised, or will be as soon as the rule's `only_if` holds."""
    raised: bool = False
    alert: int | None = None
    doubts: list[str] = field(default_factory=list)
    settlement: Settlement | None = None
    unit: str | None = None
    """Whom it was about when it was settled; an old MAYDAY is forgotten before its waits are."""

    @property
    def slot(self) -> str:
        return f"{self.rule}|{self.key}"


@dataclass(slots=True)
class Watch:
    """An open incident with its waits, each kept under its `slot`."""

    incident: Incident
    waits: dict[str, Wait] = field(default_factory=dict)
    settled: dict[str, Wait] = field(default_factory=dict)
    """The latest to end in each slot, which a correction may open again."""
    met: dict[str, Settlement] = field(default_factory=dict)
    """When each rule's awaited words were last heard, waited for or not."""
    summary: IncidentSummary | None = None
    """As it was last given out."""


@dataclass(slots=True)
class OpenAlert:
    alert: Alert
    escalates_t: float | None = None


@dataclass(slots=True)
class Recent:
    """Enough of a transmission to tell what a second reading of it adds."""

    incident: str | None
    end: float
    events: list[str]


@dataclass(slots=True)
class LastHeard:
    transmission: int
    t: float
    end: float
    incident: str | None
    reading: Reading


@dataclass(slots=True)
class Memory:
    last_incident: int = 0
    last_alert: int = 0
    watches: dict[str, Watch] = field(default_factory=dict)
    alerts: dict[int, OpenAlert] = field(default_factory=dict)
    faults: dict[str, dict[str, int | None]] = field(default_factory=dict)
    """By health rule and subject, the alert of each fault that has not ended."""
    recent: dict[int, Recent] = field(default_factory=dict)
    last_heard: dict[str, LastHeard] = field(default_factory=dict)
    """By channel."""


MEMORY_JSON = TypeAdapter(Memory)
