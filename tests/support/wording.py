"""The examples of the phrase files, and the conversations that they are heard in."""

from dataclasses import dataclass

from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.parse.wording import read_event_files
from radio_monitor.records.reading import Conversation

_FIREGROUND = {"units_on_scene": ("Engine 41", "Truck 5", "Engine 211"), "working": True}
_MAYDAY = {**_FIREGROUND, "mayday_open": True, "mayday_units": ("Engine 41",), "rit_units": ("Engine 211",)}
CONVERSATIONS = {
    None: Conversation(),
    "fire": Conversation(**_FIREGROUND),
    "par": Conversation(**_FIREGROUND, par_open=True, par_waiting=("Engine 41", "Truck 5")),
    "mayday": Conversation(**_MAYDAY),
    "rescue": Conversation(**_MAYDAY, mayday_acknowledged=True, rit_step="rit_entry"),
}


@dataclass(frozen=True)
class Example:
    type: str
    text: str
    fields: dict
    also: frozenset[str]
    conversation: Conversation
    repaired: bool


def examples() -> list[Example]:
    found = []
    for name, event in read_event_files().items():
        for text, expected in event.get("examples", {}).items():
            fields = dict(expected)
            also, during = frozenset(fields.pop("also", ())), fields.pop("during", None)
            repaired = fields.pop("repaired", False)
            found.append(Example(name, text, fields, also, CONVERSATIONS[during], repaired))
    return found


def counter_examples() -> list[tuple[str, str]]:
    return [(name, text) for name, event in read_event_files().items() for text in event.get("not", ())]


def reference_rows() -> list[str]:
    """The table of events, as docs/events.md must have it."""
    rows = []
    for name, event in read_event_files().items():
        fields = ", ".join(f"`{field}`" for field in EVENT_FIELDS[name] if field != "unit")
        spoken = [text for text, expected in event.get("examples", {}).items() if "during" not in expected]
        plain = [text for text in spoken if not event["examples"][text].get("repaired")]
        example = min((text for text in plain if text[0].isupper()), key=len, default="")
        rows.append(f"| `{name}` | {fields} | {event['about']} | {example} | {event.get('not', [''])[0]} |")
    return rows
