"""Units, call-ups, moods and repairs."""

import pytest

from radio_monitor.parse.parser import PIECE_CHARACTERS, Parser
from radio_monitor.records.reading import Conversation, Finding, Reading, RosterUnit
from tests.support.wording import CONVERSATIONS


def events(parser, text, conversation=CONVERSATIONS[None]):
    return [(finding.type, dict(finding.fields)) for finding in parser.read(text, conversation).findings]


def types(parser, text, conversation=CONVERSATIONS[None]):
    return {kind for kind, _ in events(parser, text, conversation)}


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("engine two ninety-two", ["Engine 292"]),
        ("E292 and L-7", ["Engine 292", "Ladder 7"]),
        ("ENGINE TWO ELEVEN", ["Engine 211"]),
        ("engine one oh one", ["Engine 101"]),
        ("engine two ninety two firefighter jones", ["Engine 292"]),
        ("squad 17s on scene", ["Squad 17"]),
        ("tender thirty one sixty five", ["Tender 3165"]),
        ("Engine 2 92", ["Engine 292"]),
        ("engine five two story house", ["Engine 5"]),
        ("engine twenty second arriving", ["Engine 20"]),
        ("engine twelve four personnel", ["Engine 12"]),
        ("engine four three sixty complete", ["Engine 4"]),
        ("engine three sixty", ["Engine 360"]),
        ("engine 1 engine 2 truck 3", ["Engine 1", "Engine 2", "Truck 3"]),
        ("Battalion Chief 2, tower ladder 9", ["Battalion 2", "Tower 9"]),
        ("division charlie and division two", ["Division Charlie", "Division 2"]),
        ("we have a 2 story house", []),
        ("the fire is in unit 12", []),
    ],
)
def test_units_are_read_in_any_form(parser, text, units):
    assert list(parser.read(text).units) == units


@pytest.mark.parametrize(
    ("text", "talker", "addressees"),
    [
        ("Command from Engine 4, we need a fan", "Engine 4", ["Command"]),
        ("engine 4 to command we need a fan", "Engine 4", ["Command"]),
        ("Engine 4, Command, where are you?", "Command", ["Engine 4"]),
        ("Command, Engine 4 Bravo, we need a fan", "Engine 4", ["Command"]),
        ("Elm Street Command, this is RIT Ladder 272", "Ladder 272", ["Command"]),
        ("Vent Group to Command", "Vent Group", ["Command"]),
        ("Engine 1 and Truck 2 from Division 3", "Division 3", ["Engine 1", "Truck 2"]),
        ("Engine 4, take the roof", None, ["Engine 4"]),
        ("Engine 4 is on scene", "Engine 4", []),
        ("Copy, Engine 4", None, ["Engine 4"]),
        ("Command from 292", "292", ["Command"]),
    ],
)
def test_who_is_talking_to_whom(parser, text, talker, addressees):
    reading = parser.read(text)
    assert (reading.talker, list(reading.addressees)) == (talker, addressees)


def test_a_named_command_is_told_apart(parser):
    assert parser.read("Mill Road Command from Engine 4").command_name == "Mill Road"
    assert parser.read("Dispatch, Command").command_name is None


@pytest.mark.parametrize(
    "benchmark",
    ["the primary is clear", "the fire is under control", "we have a water supply", "RIT is established"],
)
@pytest.mark.parametrize(
    "frame",
    ["tell me when {}", "Confirm {}?", "if {} we can release the medic", "I don't think {}", "make sure {}"],
)
def test_a_benchmark_counts_only_when_it_is_said(parser, frame, benchmark):
    said = types(parser, benchmark)
    assert len(said) == 1
    assert not said & types(parser, frame.format(benchmark))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("primary all clear fire not under control", {"primary_all_clear"}),
        ("Fire is under control but the primary is not complete", {"under_control"}),
        ("not under control request a second alarm", {"alarm_request"}),
        ("need a fan fire under control", {"under_control"}),
        ("Primary is clear, where do you want us?", {"primary_all_clear"}),
        ("uh we we have uh water on the fire", {"water_on_fire"}),
        ("Engine 7 on scene, second due, we have water supply", {"arrival"}),
    ],
)
def test_each_clause_has_its_own_polarity(parser, text, expected):
    assert types(parser, text) == expected


def test_each_unit_keeps_its_own_count(parser):
    assert events(parser, "Engine 1 has PAR with 4, Truck 2 has PAR with 3") == [
        ("par_report", {"unit": "Engine 1", "count": 4}),
        ("par_report", {"unit": "Truck 2", "count": 3}),
    ]


def test_a_repair_needs_its_context_and_is_marked(parser):
    (misspelt,) = parser.read("primery search all clear").findings
    assert (misspelt.type, misspelt.repaired) == ("primary_all_clear", True)
    assert not parser.read("Engine 41 has power").findings
    (answer,) = parser.read("Engine 41 has power", CONVERSATIONS["par"]).findings
    assert (answer.type, answer.repaired) == ("par_report", True)


def test_a_bare_number_is_the_unit_on_scene_that_has_it(parser):
    assert events(parser, "forty one four", CONVERSATIONS["par"]) == [
        ("par_report", {"unit": "Engine 41", "count": 4})
    ]


def test_assuming_command_is_a_transfer_only_if_somebody_has_it(parser):
    text = "Battalion 1 is assuming command"
    assert types(parser, text, Conversation(units_on_scene=("Engine 4",))) == {"command_established"}
    assert types(parser, text, Conversation(command_unit="Engine 4")) == {"command_transferred"}


def test_units_snap_to_a_roster():
    parser = Parser(roster=[RosterUnit("Ladder 15", ("Big Red",), ("7001",)), RosterUnit("Engine 292")])
    for heard in ("Ladder 50", "Truck 15", "big red"):
        assert events(parser, f"{heard} on scene") == [("arrival", {"unit": "Ladder 15"})]
    assert events(parser, "two ninety-two has par") == [("par_report", {"unit": "Engine 292"})]
    assert events(parser, "Engine 8 on scene") == [("arrival", {"unit": "Engine 8"})]
    assert [parser.unit_named(label) for label in ("7001", "292", "ENG 41 Officer", "IC", "Miller")] == [
        *("Ladder 15", "Engine 292", "Engine 41", "Command", None)
    ]


def test_a_talker_label_gives_the_unit_only_if_it_names_one(parser):
    assert events(parser, "on scene", Conversation(talker="E41")) == [("arrival", {"unit": "Engine 41"})]
    assert events(parser, "Mayday, Engine 41", Conversation(talker="Miller")) == [
        ("mayday", {"unit": "Engine 41"})
    ]


def test_a_very_long_text_is_read_to_its_end(parser):
    text = "Engine 4 on scene. " + "Nothing to add here. " * (PIECE_CHARACTERS // 4) + "Mayday, mayday."
    assert types(parser, text) == {"arrival", "mayday"}


def test_a_bare_copy_answers_a_mayday_only_straight_after_it(parser):
    def after(kind):
        previous = Reading(findings=(Finding(kind),))
        return Conversation(mayday_open=True, mayday_units=("Engine 41",), previous=previous)

    assert types(parser, "Command copies", after("mayday")) == {"mayday_ack"}
    assert types(parser, "Dispatch copies", after("alarm_request")) == set()


@pytest.mark.parametrize("rest", ["still waiting on Truck 5", "Truck 5 has not answered", "except Truck 5"])
def test_a_division_answers_only_for_the_companies_that_it_lists(parser, rest):
    assert events(parser, f"Division 2 has PAR on Engine 41, {rest}", CONVERSATIONS["par"]) == [
        ("par_report", {"unit": "Division 2", "units": ["Engine 41"]})
    ]


def test_companies_given_to_a_division_report_to_it(parser):
    found = events(parser, "Battalion 1 from Command, you are Division 2, you have Engine 2 and Truck 5")
    assert [(fields["unit"], fields.get("supervisor")) for _, fields in found] == [
        ("Battalion 1", None),
        ("Engine 2", "Division 2"),
        ("Truck 5", "Division 2"),
    ]


def test_a_field_that_spans_two_sentences_reads_as_one(parser):
    assert events(parser, "Mayday. Second floor. Rear bedroom.") == [
        ("mayday", {"location": "Second floor, Rear bedroom"})
    ]
