"""The state of the incidents at one moment, ready to show."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from radio_monitor.records.traffic import Alert, IncidentSummary, Severity


@dataclass(frozen=True, slots=True)
class UnitView:
    unit: str
    status: Literal["dispatched", "enroute", "staged", "on scene", "inside", "clear"]
    order: int | None = None
    function: str | None = None
    location: str | None = None
    count: int | None = None
    arrived_t: float | None = None


@dataclass(frozen=True, slots=True)
class StepView:
    """A benchmark, or a link in the RIT chain. With neither time, it is still to come."""

    event: str
    label: str
    heard_t: float | None = None
    due_t: float | None = None
    transmission: int | None = None


@dataclass(frozen=True, slots=True)
class DeadlineView:
    rule: str
    label: str
    severity: Severity
    due_t: float
    unit: str | None = None


@dataclass(frozen=True, slots=True)
class ParAnswerView:
    unit: str
    status: Literal["waiting", "par", "short"]
    count: int | None = None
    answered_t: float | None = None


@dataclass(frozen=True, slots=True)
class ParView:
    requested_t: float
    due_t: float | None
    complete: bool
    answers: tuple[ParAnswerView, ...]


@dataclass(frozen=True, slots=True)
class MaydayView:
    alert: int
    declared_t: float
    possible: bool
    """It sounded like a MAYDAY, and nobody has confirmed it."""
    lunar: Mapping[str, str]
    missing: tuple[str, ...]
    read_back: str
    transmission: int | None
    answered_t: float | None
    """When it was acknowledged on the radio."""
    cleared_t: float | None
    rit_chain: tuple[StepView, ...]
    checklist: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class IncidentView:
    summary: IncidentSummary
    command: str | None
    strategy: str | None
    units: tuple[UnitView, ...]
    benchmarks: tuple[StepView, ...]
    deadlines: tuple[DeadlineView, ...]
    par: ParView | None
    maydays: tuple[MaydayView, ...]


@dataclass(frozen=True, slots=True)
class Board:
    t: float
    incidents: tuple[IncidentView, ...]
    alerts: tuple[Alert, ...]
    """Every alert that is not resolved, as it now stands."""


@dataclass(frozen=True, slots=True)
class ChannelView:
    channel: str
    state: Literal["ok", "silent", "lost"]
    keyed_up: bool
    talker: str | None
    level_dbfs: float
    clipping: bool
    last_heard_t: float | None


@dataclass(frozen=True, slots=True)
class Outcome:
    """How one of a profile's requirements went in one incident: a row of the scorecard."""

    rule: str
    label: str
    source: str
    result: Literal["on time", "late", "not heard", "skipped", "pending", "not applicable"]
    """`skipped`: never heard, but a later step of its chain was."""
    unit: str | None = None
    started_t: float | None = None
    due_t: float | None = None
    heard_t: float | None = None
    transmission: int | None = None
