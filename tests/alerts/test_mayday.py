"""MAYDAYs as they come live: from the lane, in pieces, late, read twice, and past a fault."""

import pytest

from radio_monitor.incident import mayday
from radio_monitor.parse.parser import Parser
from radio_monitor.records.traffic import Condition, Event
from tests.support.radio import CHANNEL, Radio

CALL = "Mayday, mayday, mayday, Engine 41, second floor, I'm trapped."


def test_the_lane_raises_at_once_and_the_wait_for_an_answer_counts_from_the_end():
    radio = Radio()
    radio.lane(1)
    radio.lane(3)
    radio.say(0, CALL, end=15)
    radio.until(26)
    assert radio.raised("mayday") == [(1, None)]
    assert radio.latest("mayday").unit == "Engine 41"
    assert radio.latest("mayday").spoken == "Mayday. Engine 41. Second floor."
    assert radio.raised("mayday_unacknowledged") == [(25, "Engine 41")]
    assert "Read back: MAYDAY, Engine 41, second floor" in radio.latest("mayday_unacknowledged").message


def test_a_lane_alert_that_the_words_do_not_bear_out_stays_and_says_so():
    radio = Radio()
    radio.lane(1)
    radio.say(0, "", end=4, unreadable=True)
    radio.until(20)
    assert "does not show it" in radio.latest("mayday").message
    assert radio.alerts("mayday", "resolved") == []
    assert radio.raised("mayday_unacknowledged") == [(14, None)]


def test_deadlines_start_even_if_the_lanes_transmission_never_comes():
    radio = Radio()
    radio.lane(1)
    radio.until(100)
    assert radio.raised("mayday_unacknowledged") == [(56, None)]


def test_a_possible_mayday_from_the_lane_is_replaced_when_the_words_confirm_it():
    radio = Radio()
    radio.lane(1, "possible_mayday", score=0.6)
    radio.say(0, CALL, end=5)
    assert [(alert.rule, alert.state) for alert in radio.alerts()] == [
        ("possible_mayday", "raised"),
        ("possible_mayday", "resolved"),
        ("mayday", "raised"),
    ]


def test_a_possible_mayday_that_was_a_clearing_is_resolved_saying_why():
    radio = Radio()
    radio.lane(1, "possible_mayday", score=0.6)
    radio.say(0, "Dispatch copies, the mayday is cleared.", end=5)
    assert radio.latest("possible_mayday").state == "resolved"
    assert radio.alerts("mayday_cleared_early") == []


def test_the_lane_hearing_the_answer_is_not_a_second_mayday():
    radio = Radio()
    radio.say(0, CALL, end=5)
    radio.lane(8)
    radio.say(7, "Engine 41 from Command, I copy your mayday.", end=10)
    radio.until(29)
    assert [alert.rule for alert in radio.alerts(state="raised")] == ["mayday"]


def test_a_second_unit_is_raised_though_the_lane_took_it_for_a_repeat():
    radio = Radio()
    radio.say(0, CALL, end=5)
    radio.lane(21)
    radio.say(20, "Mayday, mayday, Truck 5, we're in the basement.", end=25)
    assert radio.raised("mayday") == [(5, "Engine 41"), (25, "Truck 5")]
    assert [view.lunar["location"] for view in radio.incident.maydays] == ["second floor", "basement"]


@pytest.mark.parametrize(
    ("words", "radio_id", "alerts"),
    [
        ("Mayday, mayday, mayday.", "4101", 1),
        ("Mayday, mayday, mayday.", "5501", 2),
        ("Mayday, mayday, I'm in the rear bedroom.", None, 1),
        ("Mayday, mayday, I'm on the 2nd floor.", None, 1),
        ("Mayday, mayday, I'm on the third floor.", None, 2),
        ("Mayday, mayday, Engine 41, Firefighter Lindqvist.", None, 2),
    ],
)
def test_any_sign_of_another_firefighter_is_another_mayday(words, radio_id, alerts):
    radio = Radio()
    radio.say(0, "Mayday, mayday, mayday, Engine 41, Firefighter Okafor, second floor.", radio="4101")
    radio.say(15, words, radio=radio_id)
    assert len(radio.raised("mayday")) == alerts


def test_a_repeat_sounds_an_acknowledged_mayday_again():
    radio = Radio()
    radio.say(0, CALL)
    radio.act(2, "acknowledge", alert=1)
    radio.say(40, "Mayday, mayday, mayday.")
    assert (radio.latest("mayday").state, radio.latest("mayday").acknowledged_by) == ("escalated", None)


def test_details_that_leave_the_message_as_it_was_still_update_the_alert():
    radio = Radio()
    radio.say(0, CALL)
    records = radio.say(5, "Engine 41, I'm low on air.")
    assert [each.state for each in records if getattr(each, "rule", "") == "mayday"] == ["updated"]
    assert radio.incident.maydays[0].lunar["air"] == "low on air"


def test_the_pieces_of_one_key_up_are_one_mayday_timed_from_the_last():
    radio = Radio()
    radio.say(0, "Mayday, mayday, mayday, Engine 4", end=20)
    radio.say(20, "mayday, Engine 41, second floor", end=26, continues=True)
    radio.until(40)
    assert len(radio.raised("mayday")) == 1
    assert radio.raised("mayday_unacknowledged") == [(36, "Engine 41")]


def test_a_second_reading_adds_a_missed_mayday_once_and_knows_that_it_was_answered():
    radio = Radio()
    radio.say(0, "Made a, made a, Engine 41.", end=3, origin="fast", confidence=0.3)
    radio.say(5, "Command copies the mayday.", end=7, origin="fast")
    radio.say(0, CALL, end=3, id=1, origin="full", now_t=9)
    again = radio.say(0, CALL, end=3, id=1, origin="full", now_t=10)
    radio.until(25)
    assert [unit for _, unit in radio.raised("mayday")] == ["Engine 41"]
    assert len(again) == 1
    assert radio.raised("mayday_unacknowledged") == []


def test_dismissing_the_lanes_alert_does_not_swallow_the_words():
    radio = Radio()
    radio.lane(1)
    radio.act(3, "dismiss", alert=1)
    radio.say(0, CALL, end=8)
    assert radio.raised("mayday") == [(1, None), (8, "Engine 41")]


def test_an_old_call_says_its_age():
    radio = Radio()
    radio.say(0, CALL, end=5, now_t=245)
    assert "4 min before this alert" in radio.latest("mayday").message
    assert radio.latest("mayday").spoken.endswith("4 minutes ago.")


def test_an_alert_says_that_the_feed_was_down_or_unreadable_during_its_wait():
    radio = Radio()
    radio.say(0, CALL)
    radio.apply(Condition("feed_lost", "Another channel", True, 1), 1)
    radio.say(12, "", unreadable=True)
    radio.apply(Condition("feed_lost", CHANNEL, True, 40), 40)
    radio.apply(Condition("feed_lost", CHANNEL, False, 45), 45)
    radio.until(60)
    doubts = {
        rule: ("unreadable" in radio.latest(rule).message, "feed was down" in radio.latest(rule).message)
        for rule in ("mayday_unacknowledged", "lunar_incomplete", "rit_not_deployed")
    }
    assert list(doubts.values()) == [(False, False), (True, False), (True, True)]
    assert [each.subject for each in radio.engine.active_conditions()] == ["Another channel"]


def test_an_emergency_button_takes_its_unit_from_the_feeds_alias():
    radio = Radio()
    radio.apply(Event("emergency_button", 0, CHANNEL, None, {"radio": "9601", "talker": "E96"}, "signal"), 0)
    assert radio.latest("emergency_button").message == "Emergency button heard from Engine 96, radio 9601."


def break_down(*_, **__):
    raise RuntimeError("broken")


@pytest.mark.parametrize(
    "part",
    [
        (Parser, "read"),
        (mayday, "same_emergency"),
        ("radio_monitor.alerts.deadlines.holds",),
        ("radio_monitor.alerts.mayday_alerts.render",),
        ("radio_monitor.incident.routing.choose",),
        ("radio_monitor.incident.tracker.track",),
        ("radio_monitor.incident.units.check_commitment",),
    ],
    ids=lambda part: str(part[-1]),
)
def test_a_fault_anywhere_is_reported_and_the_mayday_is_still_raised_once(monkeypatch, part):
    radio = Radio()
    radio.say(0, "Engine 41 on scene, working fire.")
    monkeypatch.setattr(*part, break_down)
    radio.say(10, CALL)
    radio.until(600)
    assert [t for t, _ in radio.raised("mayday")] == [10]
    assert "RuntimeError: broken" in radio.latest("rule_failed").message
    assert radio.engine.board(600).incidents
