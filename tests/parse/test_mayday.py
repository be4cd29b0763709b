"""MAYDAY leans towards declaring; everyday talk must still raise nothing."""

from dataclasses import replace

import pytest

from tests.support.wording import CONVERSATIONS

CRITICAL = {"mayday", "possible_mayday", "distress", "emergency_traffic", "evacuation"}


def maydays(parser, text, conversation):
    return [dict(each.fields) for each in parser.read(text, conversation).findings if each.type == "mayday"]


@pytest.mark.parametrize("during", CONVERSATIONS)
@pytest.mark.parametrize(
    "text",
    [
        "truck 9 mayday",
        "mayday firefighter down",
        "oh no mayday",
        "no mayday my partner is down",
        "can't breathe can't see mayday",
        "Copy that. Mayday, Engine 4 is trapped",
        "Copy your mayday. Mayday, mayday, Truck 5 is down too",
        "Mayday at the training tower, firefighter down",
        "I don't know if this is a mayday but I can't find my way out",
        "MAY-DAY",
        "Mayday, over",
        "mayday over by the stairs",
        "Mayday, clear the channel",
        "mayday clear the air",
        "the stairs were clear, mayday",
    ],
)
def test_the_word_declares_whatever_else_is_going_on(parser, text, during):
    assert len(maydays(parser, text, CONVERSATIONS[during])) == 1


def test_every_beginning_of_a_call_declares(parser):
    call = "Mayday mayday mayday, this is Engine 41, no air, can't find the training room door"
    words = call.split()
    for count in range(1, len(words) + 1):
        assert maydays(parser, " ".join(words[:count]), CONVERSATIONS[None]), words[:count]


def test_talk_of_the_mayday_declares_only_if_the_call_itself_was_missed(parser):
    text, fire = "All units clear the channel for the mayday", CONVERSATIONS["fire"]
    assert maydays(parser, text, fire) == [{}]
    assert maydays(parser, text, CONVERSATIONS["mayday"]) == []
    assert maydays(parser, text, replace(fire, mayday_over=True)) == []


def test_later_details_come_only_from_the_unit_in_trouble(parser):
    during = CONVERSATIONS["mayday"]
    assert maydays(
        parser, "Command, Engine 41, Firefighter Jones, I was on search, need a ladder", during
    ) == [
        {
            "unit": "Engine 41",
            "name": "Firefighter Jones",
            "assignment": "search",
            "resources": "a ladder",
            "update": True,
        }
    ]
    assert maydays(parser, "Command, Truck 5, we need a saw on the roof", during) == []


def test_the_location_is_where_the_firefighter_is_now(parser):
    (fields,) = maydays(
        parser,
        "Mayday, fell through the roof, I'm in the attic, need a ladder on side Delta",
        CONVERSATIONS[None],
    )
    assert fields["location"] == "attic"


@pytest.mark.parametrize(
    "text",
    [
        "I'm stuck on a traffic stop, I'll be a while",
        "I lost him, he went north on Fifth",
        "we got separated in traffic",
        "I'm turned around, heading back north on 37",
        "my partner is down at the jail",
        "everybody get out of the car",
        "He told everybody to get out of the house",
        "Subject is trapped in the vehicle",
        "I got cut off, say again",
        "We are stuck on a sandbar, no injuries",
        "We went through the basement, nothing found",
        "Maybe, maybe, Engine 4 can do it",
        "the May Day parade is on Main",
        "That last mayday was part of the drill",
        "no no mayday we're fine",
    ],
)
def test_everyday_talk_raises_nothing_critical(parser, text):
    assert not CRITICAL & {finding.type for finding in parser.read(text).findings}
