"""How times and events are written, so that the page and every report agree."""

from datetime import UTC, datetime

from radio_monitor.records.traffic import Fields, FieldValue

NOT_HEARD_NOTICE = (
    "This is what the monitor heard on the radio. “Not heard” does not mean not done: it may have been "
    "said face to face, on another channel, or in words that the monitor missed."
)

BENCHMARK_LABELS = {
    "arrival": "First arrival",
    "size_up": "Size-up",
    "command_established": "Command established",
    "working_fire": "Working fire",
    "walkaround_complete": "360 complete",
    "water_supply": "Water supply",
    "rit_established": "RIT established",
    "water_on_fire": "Water on fire",
    "primary_search_started": "Primary search begun",
    "primary_all_clear": "Primary all clear",
    "knockdown": "Knockdown",
    "utilities_secured": "Utilities secured",
    "under_control": "Under control",
    "secondary_all_clear": "Secondary all clear",
    "suppression_complete": "Suppression complete",
    "extrication_complete": "Extrication complete",
    "loss_stopped": "Loss stopped",
    "command_terminated": "Command terminated",
}
"""Event type -> what its first occurrence in an incident is called."""

_CAPITALS = {"mayday", "rit", "irit", "par", "lunar", "can"}
_SPELT_OUT = {"ack": "acknowledged", "enroute": "en route"}


def clock(seconds: float) -> str:
    """`4:05`, or `1:04:05`."""
    minutes, second = divmod(max(0, int(seconds)), 60)
    hours, minute = divmod(minutes, 60)
    return f"{hours}:{minute:02}:{second:02}" if hours else f"{minute}:{second:02}"


def local_time(unix_s: float) -> str:
    """In this machine's time zone, which it names."""
    return datetime.fromtimestamp(unix_s, UTC).astimezone().strftime("%Y-%m-%d %H:%M:%S %Z")


def printable(text: str) -> str:
    """For a terminal, where a control character could be a command."""
    return "".join(character if character.isprintable() else " " for character in text)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def name_of(identifier: str) -> str:
    """An event type or a rule in words: `rit_not_deployed` is "RIT not deployed"."""
    words = [
        word.upper() if word in _CAPITALS else _SPELT_OUT.get(word, word) for word in identifier.split("_")
    ]
    text = " ".join(words)
    return text[:1].upper() + text[1:]


def describe_fields(fields: Fields) -> str:
    return "; ".join(f"{name}: {_value(value)}" for name, value in fields.items())


def _value(value: FieldValue) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return ", ".join(map(str, value)) if isinstance(value, list) else str(value)
