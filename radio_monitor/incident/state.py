"""What is known about one incident. Plain data, so that it can be saved and restored."""

from dataclasses import dataclass, field
from typing import Literal

from radio_monitor.records.traffic import IncidentSummary

UnitStatus = Literal["dispatched", "enroute", "staged", "on scene", "inside", "clear"]

COMMAND = "Command"
DISPATCH = "Dispatch"
RIT = "RIT"
RIT_CHAIN = ("rit_deployed", "rit_entry", "firefighter_located", "air_secured", "removal_started", "rit_out")
LUNAR_FIELDS = ("location", "unit", "name", "assignment", "air", "resources", "problem")
BENCHMARKS = frozenset(
    [
        "working_fire",
        "walkaround_complete",
        "water_supply",
        "water_on_fire",
        "primary_search_started",
        "primary_all_clear",
        "secondary_all_clear",
        "knockdown",
        "under_control",
        "suppression_complete",
        "loss_stopped",
        "utilities_secured",
        "extrication_complete",
    ]
)
SIZE_UP_PARTS = ("unit", "side", "building", "conditions", "action")


@dataclass(slots=True)
class Heard:
    """When something was first heard, and when last."""

    t: float
    transmission: int | None
    last_t: float
    last_transmission: int | None


@dataclass(slots=True)
class Unit:
    name: str
    status: UnitStatus
    first_alarm: bool = False
    arrived_t: float | None = None
    order: int | None = None
    function: str | None = None
    location: str | None = None
    count: int | None = None
    supervisor: str | None = None
    title: str | None = None
    """The division or group that it supervises."""
    assigned: bool = False
    """It was given its work, or announced a change, so its place in the order no longer decides."""
    unanswered_calls: int = 0

    @property
    def present(self) -> bool:
        return self.status in ("on scene", "inside")


@dataclass(slots=True)
class ParAnswer:
    status: Literal["waiting", "par", "short"] = "waiting"
    count: int | None = None
    t: float | None = None
    transmission: int | None = None


@dataclass(slots=True)
class Par:
    started_t: float
    last_t: float
    called: bool = False
    """False while units are only volunteering their PAR."""
    general: bool = False
    """Called of everyone, not of named units."""
    complete: bool = False
    answers: dict[str, ParAnswer] = field(default_factory=dict)

    @property
    def waiting(self) -> list[str]:
        return (
            [] if self.complete else [unit for unit, its in self.answers.items() if its.status == "waiting"]
        )


@dataclass(slots=True)
class Mayday:
    """One emergency. A possible MAYDAY that is confirmed is closed, and a certain one takes its place."""

    id: int
    declared_t: float
    last_t: float
    channel: str
    possible: bool
    cause: str
    """The type of the event that opened it."""
    transmissions: list[int] = field(default_factory=list)
    """The transmission that declared it, with the pieces that continue it."""
    radio: str | None = None
    lunar: dict[str, str] = field(default_factory=dict)
    words: str = ""
    keyed_up: bool = False
    """Heard by the lane; its transmission has not come yet, so no deadline runs."""
    borne_out: bool = True
    repeats: int = 0
    answered_t: float | None = None
    requested: list[str] = field(default_factory=list)
    alarm_level: int = 0
    rescue: int | None = None
    out: bool = False
    par_after_out: bool = False
    closed_t: float | None = None
    closing: str = ""
    false: bool = False
    alert: int | None = None
    alerted_repeats: int = 0
    alerted_details: str = ""
    late_s: float = 0.0
    """How long after it was spoken its alert was raised."""

    @property
    def unit(self) -> str | None:
        return self.lunar.get("unit")

    @property
    def missing(self) -> list[str]:
        """The letters of LUNAR not heard. Either the assignment or the air supply gives the A."""
        heard = {*self.lunar, *(["assignment"] if "air" in self.lunar else [])}
        return [name for name in ("location", "unit", "name", "assignment", "resources") if name not in heard]

    @property
    def summary(self) -> str:
        return ", ".join(
            self.lunar[name] for name in ("unit", "name", "location", "problem") if name in self.lunar
        )

    @property
    def details(self) -> str:
        """What was heard of LUNAR, in the order that it is read back."""
        labels = {"assignment": "assignment", "air": "air", "resources": "needs"}
        rest = [f"{label}: {self.lunar[name]}" for name, label in labels.items() if name in self.lunar]
        return "; ".join(filter(None, [self.summary, *rest]))


@dataclass(slots=True)
class Rescue:
    """One RIT's way in and out."""

    id: int
    team: str
    steps: dict[str, Heard] = field(default_factory=dict)
    entry_location: str | None = None
    entry_count: int | None = None
    exit_location: str | None = None
    dropped: bool = False
    """Its MAYDAYs were closed before it came out."""

    @property
    def last_step(self) -> str | None:
        return next((step for step in reversed(RIT_CHAIN) if step in self.steps), None)

    @property
    def inside(self) -> bool:
        return self.last_step in RIT_CHAIN[1:-1]

    def reached(self, step: str) -> bool:
        return any(later in self.steps for later in RIT_CHAIN[RIT_CHAIN.index(step) :])


@dataclass(slots=True)
class Incident:
    id: str
    channels: list[str]
    opened_t: float
    last_t: float
    ended_t: float | None = None
    given_name: str | None = None
    address: str | None = None
    command_name: str | None = None
    categories: dict[str, str] = field(default_factory=dict)
    clock_t: float | None = None
    """When the first unit was heard to be on scene."""
    showing: str | None = None
    size_up: dict[str, str] = field(default_factory=dict)
    commander: str | None = None
    strategy: str | None = None
    non_emergency: bool = False
    teams_dispatched: list[str] = field(default_factory=list)
    all_committed: bool = False
    terminated: bool = False
    """Command was terminated or the units cleared. The incident ends once no MAYDAY is open."""
    units: dict[str, Unit] = field(default_factory=dict)
    titles: list[str] = field(default_factory=list)
    """Its divisions, groups and branches."""
    functions: list[str] = field(default_factory=list)
    """Every function that somebody has taken."""
    heard: dict[str, Heard] = field(default_factory=dict)
    par: Par | None = None
    rit_standing: list[str] = field(default_factory=list)
    maydays: list[Mayday] = field(default_factory=list)
    rescues: list[Rescue] = field(default_factory=list)
    real_maydays: int = 0
    lane_repeat: int | None = None
    """A transmission in which the lane heard "mayday" again. Its words will tell whose it is."""
    last_id: int = 0

    def next_id(self) -> int:
        self.last_id += 1
        return self.last_id

    @property
    def name(self) -> str:
        return self.given_name or self.command_name or self.address or self.channels[0]

    @property
    def summary(self) -> IncidentSummary:
        return IncidentSummary(
            id=self.id,
            name=self.name,
            channels=tuple(self.channels),
            opened_t=self.opened_t,
            ended_t=self.ended_t,
            working=self.working,
            had_mayday=self.real_maydays > 0,
            units=tuple(self.units),
        )

    @property
    def fire(self) -> bool:
        return "working_fire" in self.heard or self.showing in ("smoke", "fire")

    @property
    def working(self) -> bool:
        return self.fire or self.real_maydays > 0 or bool(self.rescues)

    @property
    def controlled(self) -> bool:
        return "under_control" in self.heard or "loss_stopped" in self.heard

    @property
    def open_maydays(self) -> list[Mayday]:
        return [mayday for mayday in self.maydays if mayday.closed_t is None and not mayday.possible]

    @property
    def possible_maydays(self) -> list[Mayday]:
        return [mayday for mayday in self.maydays if mayday.closed_t is None and mayday.possible]

    @property
    def active_rescues(self) -> list[Rescue]:
        return [rescue for rescue in self.rescues if "rit_out" not in rescue.steps and not rescue.dropped]

    def mayday(self, mayday_id: object) -> Mayday | None:
        return next((mayday for mayday in self.maydays if mayday.id == mayday_id), None)

    def rescue(self, rescue_id: object) -> Rescue | None:
        return next((rescue for rescue in self.rescues if rescue.id == rescue_id), None)
