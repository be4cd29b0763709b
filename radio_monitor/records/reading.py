"""What the parser is told about the conversation, and what it gives back."""

from dataclasses import dataclass, field

from radio_monitor.records.traffic import Fields


@dataclass(frozen=True, slots=True)
class RosterUnit:
    unit: str
    aliases: tuple[str, ...] = ()
    radios: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Finding:
    """An event as the parser sees it, with no time or channel."""

    type: str
    fields: Fields = field(default_factory=dict)
    phrase: str = ""
    """The wording that matched."""
    repaired: bool = False


@dataclass(frozen=True, slots=True)
class Reading:
    """One transmission, understood."""

    findings: tuple[Finding, ...] = ()
    talker: str | None = None
    """A unit, or a title such as `Command`, `Dispatch` or `RIT`."""
    addressees: tuple[str, ...] = ()
    units: tuple[str, ...] = ()
    """Every unit named, in the order spoken."""
    command_name: str | None = None
    """`Elm Street` in "Elm Street Command": tells two incidents on one channel apart."""


@dataclass(frozen=True, slots=True)
class Conversation:
    """Where an incident stands when a transmission comes. The default is a line read on its own."""

    talker: str | None = None
    """Who the feed or the transcript says is talking."""
    previous: Reading | None = None
    """The channel's last transmission, if it was recent enough for this one to be a reply."""
    units_on_scene: tuple[str, ...] = ()
    command_unit: str | None = None
    working: bool = False
    par_open: bool = False
    par_waiting: tuple[str, ...] = ()
    mayday_open: bool = False
    mayday_over: bool = False
    """A MAYDAY was heard and none is open, so talk of "the mayday" is about that one."""
    mayday_units: tuple[str, ...] = ()
    mayday_acknowledged: bool = False
    lunar_missing: tuple[str, ...] = ()
    rit_units: tuple[str, ...] = ()
    rit_step: str | None = None
    """The type of the last event heard in the RIT chain."""
