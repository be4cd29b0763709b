"""The conversation, as the named conditions that a phrase's `when` can ask for."""

from radio_monitor.parse.callsigns import DESKS, Header
from radio_monitor.records.reading import Conversation

_RIT_AT_WORK = frozenset(
    {"rit_deployed", "rit_entry", "rit_update", "firefighter_located", "air_secured", "removal_started"}
)


_TROUBLE = frozenset({"mayday", "possible_mayday", "distress"})


def incident_states(conversation: Conversation) -> frozenset[str]:
    previous = (
        {finding.type for finding in conversation.previous.findings} if conversation.previous else set()
    )
    rescue = conversation.mayday_open or conversation.rit_step in _RIT_AT_WORK
    holds = {
        "alone": not (conversation.units_on_scene or conversation.working or rescue or conversation.previous),
        "par": conversation.par_open or "par_request" in previous,
        "mayday": conversation.mayday_open,
        "mayday_known": conversation.mayday_open or conversation.mayday_over,
        "mayday_was_last": conversation.previous is None or bool(previous & _TROUBLE),
        "mayday_unanswered": conversation.mayday_open and not conversation.mayday_acknowledged,
        "rescue": rescue,
        "rit_inside": conversation.rit_step in _RIT_AT_WORK - {"rit_deployed"},
        "located": conversation.rit_step in {"firefighter_located", "air_secured", "removal_started"},
    }
    return frozenset(name for name, held in holds.items() if held)


def talker_states(conversation: Conversation, header: Header) -> frozenset[str]:
    talker = header.talker
    by_rit = header.talker_is_rit or talker in conversation.rit_units
    by_command = talker in {"Command", "Dispatch"} or (
        talker is not None and talker == conversation.command_unit
    )
    to_victim = any(name in conversation.mayday_units for name in header.addressees)
    others_called = any(name not in conversation.mayday_units for name in header.addressees)
    holds = {
        "by_rit": by_rit,
        "to_rit": any(name == "RIT" or name in conversation.rit_units for name in header.addressees),
        "by_command": by_command,
        "not_by_command": not by_command,
        "by_victim": talker in conversation.mayday_units,
        "not_by_victim": talker not in conversation.mayday_units,
        "to_victim": to_victim,
        "to_victim_or_nobody": to_victim or not others_called or not conversation.mayday_units,
        "to_dispatch": "Dispatch" in header.addressees,
        "addressed": any(name not in DESKS for name in header.addressees),
    }
    return frozenset(name for name, held in holds.items() if held)
