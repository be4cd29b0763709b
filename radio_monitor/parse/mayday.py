"""MAYDAY leans the other way: the word declares one unless the words around it clearly say otherwise."""

from radio_monitor.parse.callsigns import DESKS
from radio_monitor.parse.fields import add_details, captured
from radio_monitor.parse.matching import Match
from radio_monitor.parse.tokens import COMPANY
from radio_monitor.parse.utterance import Hit, Utterance

_ABOUT_A_MAYDAY = frozenset({"mayday_ack", "mayday_cleared"})
_CARRY_LUNAR = frozenset({"mayday", "possible_mayday", "distress", "mayday_ack"})
_RESCUE_WORK = frozenset(
    {
        "rit_deployed",
        "rit_entry",
        "rit_update",
        "firefighter_located",
        "air_secured",
        "removal_started",
        "rit_out",
    }
)
_EXPLAIN_A_MENTION = _RESCUE_WORK | _ABOUT_A_MAYDAY | {"alarm_request", "par_request", "rit_established"}
_LUNAR = frozenset({"location", "name", "assignment", "air", "resources", "problem"})


def settle_mayday(utterance: Utterance, hits: list[Hit]) -> list[Hit]:
    """The hits with the MAYDAY added, if there is one, and whatever it overrides taken out."""
    declared = next((hit for hit in hits if hit.type == "mayday"), None) or _declaration(utterance, hits)
    if declared and declared.type == "mayday":
        overridden = _ABOUT_A_MAYDAY | {"mayday", "possible_mayday", "distress"}
        hits = [
            declared,
            *(hit for hit in hits if hit.type not in overridden and _stands_beside_mayday(utterance, hit)),
        ]
    elif declared:
        hits = [declared, *hits]
    elif any(_repeats_known_trouble(utterance, hit) for hit in hits):
        own_trouble = utterance.find("own_trouble")
        hits = [hit for hit in hits if hit.type != "distress" or own_trouble]
    if not declared and (update := _lunar_update(utterance, hits)):
        hits = [
            update,
            *(hit for hit in hits if hit.type != "distress" and _stands_beside_mayday(utterance, hit)),
        ]
    for hit in hits:
        if hit.type in _CARRY_LUNAR:
            _fill_lunar(utterance, hit)
        elif hit.type == "mayday_cleared":
            _name_unit(utterance, hit)
    return hits


def _repeats_known_trouble(utterance: Utterance, hit: Hit) -> bool:
    """A read-back or a rescue report does. An order to deploy may be the first that is heard of it."""
    if hit.type == "rit_deployed":
        return "mayday" in utterance.states
    return hit.type in _ABOUT_A_MAYDAY | _RESCUE_WORK - {"rit_update"}


def _stands_beside_mayday(utterance: Utterance, hit: Hit) -> bool:
    """What a firefighter in trouble says of the job, place and needs is LUNAR, not a report of its own."""
    if hit.type in {"alarm_request", "rit_deployed", "evacuation"}:
        return bool(utterance.states & {"by_command", "to_dispatch"} or utterance.find("commanding"))
    return hit.type not in {
        *("assignment", "entry", "exit", "size_up", "can_report", "primary_search_started", "arrival"),
        *("rit_update", "unit_clear", "staged", "hazard", "conditions_worsening", "dispatch"),
    }


def _covers(matches: list[Match[None]], index: int) -> bool:
    return any(match.start <= index < match.end for match in matches)


def _declaration(utterance: Utterance, hits: list[Hit]) -> Hit | None:
    line = utterance.line
    if "mayday" not in line.all_forms:
        return None
    places = [index for index, token in enumerate(line.tokens) if token.word == "mayday"]
    if utterance.find("drill") and not utterance.find("for_real"):
        return None
    if called := [each for each in utterance.find("declared") if not _is_read_back(utterance, each, hits)]:
        return Hit("mayday", called[0].start, called[0].end, called[0].template)
    excuses = utterance.find("disowned")
    if not utterance.find("own_trouble"):
        excuses += utterance.find("excused")
        if not any(hit.type == "distress" for hit in hits) or not utterance.details("problem"):
            excuses += utterance.find("denied")
        places = [index for index in places if not _is_answer(utterance, index, hits)]
        if _mention_is_harmless(utterance, hits):
            excuses += utterance.find("mentioned")
        if utterance.states & {"alone", "mayday_known"}:
            excuses += utterance.find("discussed")
    places = [index for index in places if not _covers(excuses, index)]
    if not places:
        return None
    doubts = utterance.find("doubted")
    if all(_covers(doubts, index) for index in places) and not utterance.find("own_trouble"):
        is_news = "mayday" not in utterance.states
        return Hit("possible_mayday", doubts[0].start, doubts[0].end, doubts[0].template) if is_news else None
    return Hit("mayday", places[0], places[0] + 1, "mayday")


def _is_answer(utterance: Utterance, index: int, hits: list[Hit]) -> bool:
    """Whether this "mayday" is part of an answer to one. In "Copy that. Mayday!" it is not."""
    sentence_start = utterance.line.sentence(index, index + 1)[0]
    return any(hit.type in _ABOUT_A_MAYDAY and sentence_start <= hit.start <= index < hit.end for hit in hits)


def _is_read_back(utterance: Utterance, call: Match[None], hits: list[Hit]) -> bool:
    return _is_answer(utterance, call.start, hits) and _is_answer(utterance, call.end - 1, hits)


def _mention_is_harmless(utterance: Utterance, hits: list[Hit]) -> bool:
    """Talk of "the mayday" on an incident that has none open means that the call itself was missed."""
    if "mayday_known" in utterance.states or any(hit.type in _ABOUT_A_MAYDAY for hit in hits):
        return True
    return "alone" in utterance.states and any(hit.type in _EXPLAIN_A_MENTION for hit in hits)


def _lunar_update(utterance: Utterance, hits: list[Hit]) -> Hit | None:
    """Details that the firefighter in trouble gives later, without the word."""
    states, header, conversation = utterance.states, utterance.header, utterance.conversation
    if "mayday" not in states or "to_victim" in states:
        return None
    if any(
        hit.type in _RESCUE_WORK | _ABOUT_A_MAYDAY | {"par_report", "par_request", "alarm_request"}
        for hit in hits
    ):
        return None
    previous = (
        {finding.type for finding in conversation.previous.findings} if conversation.previous else set()
    )
    was_asked = "mayday_ack" in previous or bool(
        conversation.previous and set(conversation.previous.addressees) & set(conversation.mayday_units)
    )
    is_reply = was_asked or "mayday" in previous or bool(utterance.find("own_details"))
    unnamed = header.talker is None and all(name in DESKS for name in header.addressees)
    unnamed = unnamed and "All units" not in header.addressees and "Dispatch" not in header.addressees
    is_stranger = not conversation.mayday_units and not states & {"by_command", "by_rit"} and was_asked
    if not ("by_victim" in states or (unnamed and is_reply) or is_stranger):
        return None
    update = Hit("mayday", 0, len(utterance.line.tokens), "LUNAR details", {"update": True})
    _fill_lunar(utterance, update)
    names_unit = "unit" in update.fields and not conversation.mayday_units
    return update if names_unit or _LUNAR & update.fields.keys() else None


def _name_unit(utterance: Utterance, hit: Hit) -> None:
    hit.fields.pop("unit", None)
    if unit := _unit_in_trouble(utterance, hit):
        hit.fields["unit"] = unit


def _fill_lunar(utterance: Utterance, hit: Hit) -> None:
    _name_unit(utterance, hit)
    details = utterance.grammar.events["mayday"].details
    whole = Hit(hit.type, 0, hit.end, hit.phrase, hit.fields)
    first = utterance.header.end if hit.type == "mayday_ack" or utterance.header.addressees else 0
    add_details(utterance, whole, details, (first, len(utterance.line.tokens)))


def _unit_in_trouble(utterance: Utterance, hit: Hit) -> str | None:
    line, header = utterance.line, utterance.header
    for match in utterance.find("victim"):
        if (
            (span := match.span("unit"))
            and span[0] >= header.end
            and (unit := captured(utterance, "unit", *span))
        ):
            return str(unit)
    companies = [
        mention.name
        for mention in header.mentions
        if COMPANY in line.tokens[mention.start].also and mention.name != header.talker
    ]
    if hit.type == "mayday_cleared" and ("by_victim" in utterance.states or utterance.find("own_mayday")):
        return header.talker
    if hit.type in _ABOUT_A_MAYDAY:
        return next(iter(companies), None)
    if header.talker and header.talker not in DESKS:
        return header.talker
    others = [name for name in companies if name not in header.addressees]
    return next(iter(others or companies), None)
