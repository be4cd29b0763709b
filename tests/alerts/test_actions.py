"""Each of an operator's actions changes the alerts and the deadlines."""

import pytest

from radio_monitor.errors import UserError
from tests.support.radio import CHANNEL, Radio

FIRE = "Engine 1 on scene, two story house, working fire, establishing command."


@pytest.fixture
def par():
    """A PAR called at 60 s, which Truck 5 has not answered at 120 s."""
    radio = Radio()
    radio.say(0, FIRE)
    radio.say(10, "Engine 2 on scene with four.")
    radio.say(20, "Truck 5 on scene.")
    radio.say(60, "Command to all units, give me a PAR.")
    radio.say(70, "Engine 2 has PAR.")
    radio.until(120)
    return radio


def states(radio, rule):
    return [(alert.t, alert.state) for alert in radio.alerts(rule)]


def test_a_critical_alert_that_nobody_answers_is_escalated_once(par):
    par.until(500)
    assert states(par, "par_no_response") == [(120, "raised"), (150, "escalated")]


def test_acknowledging_stops_the_escalation(par):
    par.act(125, "acknowledge", alert=1)
    par.act(126, "acknowledge", alert=1)
    par.until(500)
    assert states(par, "par_no_response") == [(120, "raised"), (125, "acknowledged")]
    assert par.latest("par_no_response").acknowledged_by == "pat"


def test_a_snooze_ends_by_sounding_again(par):
    par.act(125, "snooze", alert=1, seconds=60)
    assert par.latest("par_no_response").snoozed_until_t == 185
    par.until(500)
    assert states(par, "par_no_response")[-1] == (185, "escalated")
    assert par.latest("par_no_response").snoozed_until_t is None


@pytest.mark.parametrize(
    ("action", "fields"),
    [
        ("dismiss", {"alert": 1, "reason": "it left an hour ago"}),
        ("mark", {"event": "par_report", "unit": "T5"}),
        ("mark", {"event": "par_complete"}),
        ("fix_unit", {"unit": "Truck 5", "remove": True}),
        ("fix_unit", {"unit": "Truck 5", "rename": "Engine 2"}),
    ],
)
def test_ways_to_finish_a_par_that_hangs_on_one_unit(par, action, fields):
    par.act(130, action, **fields)
    assert states(par, "par_no_response")[-1] == (130, "resolved")
    assert par.incident.par.complete


def test_a_renamed_unit_keeps_its_alert_and_answers_under_its_new_name(par):
    par.act(125, "fix_unit", unit="Truck 5", rename="L15")
    assert par.latest("par_no_response").message == "No PAR heard from Ladder 15."
    par.say(130, "Ladder 15 has PAR.")
    assert par.latest("par_no_response").state == "resolved"


def test_an_added_unit_owes_the_next_par_and_is_held_to_its_count(par):
    par.act(125, "fix_unit", unit="Squad 9", count=4, function="Search")
    par.say(400, "Command to all units, give me a PAR.")
    assert "Squad 9" in [answer.unit for answer in par.incident.par.answers]
    par.say(410, "Squad 9 has a PAR of three.")
    assert par.raised("par_short") == [(410, "Squad 9")]


def test_dismissing_a_short_par_accepts_the_new_count(par):
    par.say(125, "Engine 2 has a PAR of three.")
    par.act(130, "dismiss", alert=par.latest("par_short").id)
    par.say(400, "Engine 2 has a PAR of three.")
    assert len(par.raised("par_short")) == 1


def test_dismissing_a_regular_reminder_starts_its_time_again():
    radio = Radio()
    radio.say(0, FIRE)
    radio.until(1200)
    radio.act(1260, "dismiss", alert=radio.latest("par_overdue").id)
    radio.until(3000)
    assert radio.raised("par_overdue") == [(1200, None), (2460, None)]


def test_a_benchmark_marked_face_to_face_ends_its_deadline():
    radio = Radio()
    radio.say(0, FIRE)
    _, event, *_ = radio.act(100, "mark", event="primary_all_clear")
    radio.until(700)
    assert (event.type, event.origin, event.incident) == ("primary_all_clear", "operator", "1-1")
    assert radio.raised("primary_search_overdue") == []


def test_confirming_a_possible_mayday_starts_the_deadlines():
    radio = Radio()
    radio.say(0, "Command from Engine 41, I'm lost and low on air.")
    radio.act(200, "confirm_mayday", alert=1)
    radio.until(265)
    assert radio.latest("possible_mayday").state == "resolved"
    assert radio.raised("mayday") == [(200, "Engine 41")]
    assert radio.raised("rit_not_deployed") == [(260, "Engine 41")]


def test_a_declared_mayday_needs_no_incident_and_its_card_can_be_corrected():
    radio = Radio()
    radio.act(5, "declare_mayday", unit="e41", location="roof")
    radio.act(8, "mark", event="mayday", update=True, alert=1, unit="Engine 14")
    radio.act(9, "mark", event="mayday_ack", alert=1)
    radio.until(20)
    assert radio.raised("mayday") == [(5, "Engine 41")]
    assert radio.incident.maydays[0].lunar == {"unit": "Engine 14", "location": "roof"}
    assert radio.raised("mayday_unacknowledged") == []


def test_an_acknowledged_notice_leaves_the_board_once_its_echoes_are_over():
    radio = Radio()
    radio.say(0, "Emergency traffic, wires down on side Bravo.")
    radio.act(5, "acknowledge", alert=1)
    radio.until(100)
    assert states(radio, "emergency_traffic") == [(0, "raised"), (5, "acknowledged"), (60, "resolved")]


def test_an_incident_is_started_and_ended_by_hand():
    radio = Radio()
    radio.act(0, "start_incident", channel=CHANNEL, name="Mill fire")
    radio.say(10, "Engine 1 on scene, working fire.")
    assert (radio.incident.summary.name, radio.engine.busy_channels()) == ("Mill fire", {CHANNEL})
    radio.act(200, "end_incident", incident="1-1")
    radio.until(5000)
    assert [(alert.rule, alert.state) for alert in radio.alerts()] == [
        ("command_not_established", "raised"),
        ("command_not_established", "resolved"),
    ]
    assert radio.engine.idle


def test_a_correction_takes_back_a_false_benchmark_and_what_it_started():
    radio = Radio()
    radio.say(0, FIRE)
    radio.say(100, "Command to Dispatch, fire under control.")
    radio.say(100, "Command to Dispatch, fire not under control.", id=2, origin="operator", now_t=200)
    radio.until(1300)
    assert radio.raised("rit_not_established") == [(600, None)]
    assert radio.raised("par_overdue") == [(1200, None)]
    assert radio.raised("secondary_search_overdue") == []
    assert [step.heard_t for step in radio.incident.benchmarks if step.event == "under_control"] == [None]


def test_a_correction_leaves_a_benchmark_that_was_also_heard_later():
    radio = Radio()
    radio.say(0, FIRE)
    radio.say(100, "Primary all clear.")
    radio.say(150, "Truck 5 to Command, primary all clear.")
    radio.say(100, "Primary is under way.", id=2, origin="operator", now_t=200)
    radio.until(700)
    assert radio.raised("primary_search_overdue") == []
    assert [step.heard_t for step in radio.incident.benchmarks if step.event == "primary_all_clear"] == [150]


def test_a_correction_moves_a_par_to_the_unit_that_gave_it(par):
    par.say(70, "Truck 5 has PAR.", id=5, origin="operator", now_t=130)
    par.until(131)
    assert [(alert.unit, alert.rule) for alert in par.engine.board(131).alerts] == [
        ("Engine 2", "par_no_response")
    ]


def test_a_correction_never_withdraws_a_mayday():
    radio = Radio()
    radio.say(0, "Mayday, mayday, Engine 41.")
    radio.say(0, "Maybe, maybe, Engine 41.", id=1, origin="operator", now_t=5)
    assert radio.latest("mayday").state == "updated"
    assert "does not show it" in radio.latest("mayday").message


@pytest.mark.parametrize(
    ("action", "fields", "cause"),
    [
        ("acknowledge", {}, "needs the number of an alert"),
        ("acknowledge", {"alert": 99}, "there is no alert 99"),
        ("snooze", {"alert": 1, "seconds": 60}, "cannot be snoozed"),
        ("snooze", {"alert": 2, "seconds": 0}, "from 1 to 3600"),
        ("snooze", {"alert": 2, "seconds": "soon"}, "from 1 to 3600"),
        ("confirm_mayday", {"alert": 1}, "not a possible MAYDAY"),
        ("mark", {"event": "under_contrl"}, "did you mean 'under_control'"),
        ("mark", {"event": "par_report", "count": "four"}, "whole number"),
        ("mark", {"event": "knockdown", "incident": "7-7"}, "7-7 is not open"),
        ("fix_unit", {"unit": "Truck 5", "remove": True}, "Truck 5 is not on incident"),
        ("fix_unit", {"unit": "Engine 41", "location": "x" * 501}, "longer than 500"),
        ("fix_transcript", {"text": "hello"}, "number of a transmission"),
        ("end_incident", {"incident": "1-1"}, "MAYDAY open"),
    ],
)
def test_a_bad_action_names_its_cause_and_changes_nothing(action, fields, cause):
    radio = Radio()
    radio.say(0, "Mayday, mayday, mayday, Engine 41.")
    radio.until(15)
    before = radio.engine.snapshot()
    with pytest.raises(UserError, match=cause):
        radio.act(15, action, **fields)
    assert radio.engine.snapshot() == before
