"""The main job: the drill's audio in, through the default model; its events and alerts out."""

import pytest

from tests.support.cli import run_cli


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    result = run_cli("demo", "--no-console", "--json", "--data-dir", tmp_path_factory.mktemp("data"))
    assert (result.status, result.stderr) == (0, "")
    return result


def test_each_line_is_one_transmission(demo):
    assert len(demo.find(kind="transmission", unreadable=False)) == 34


def test_arrivals(demo):
    arrivals = [event["fields"] for event in demo.find(type="arrival")]
    assert [fields["unit"] for fields in arrivals] == [
        *("Engine 41", "Engine 7", "Ladder 5", "Battalion 2", "Rescue 3", "Engine 9")
    ]
    assert [fields["order"] for fields in arrivals[1:3]] == [2, 3]


def test_the_mayday_and_its_lunar(demo):
    fields = demo.find(type="mayday")[0]["fields"]
    assert fields["unit"] == "Engine 41" and "Miller" in fields["name"]
    assert "second floor" in fields["location"].lower()
    assert fields.keys() >= {"assignment", "air", "resources"}


def test_the_rescue_is_followed_step_by_step(demo):
    chain = ["rit_deployed", "rit_entry", "firefighter_located", "air_secured", "removal_started", "rit_out"]
    assert [event["type"] for event in demo.find(kind="event") if event["type"] in chain] == chain


def test_only_the_three_things_that_went_wrong_are_alerted(demo):
    alerts = [alert for alert in demo.find(kind="alert", state="raised") if alert["severity"] != "advisory"]
    assert [alert["rule"] for alert in alerts] == [
        *("mayday", "mayday_unacknowledged", "rit_not_deployed", "par_no_response")
    ]
    assert (alerts[0]["unit"], alerts[-1]["unit"]) == ("Engine 41", "Ladder 5")
    resolved = {alert["rule"] for alert in demo.find(kind="alert", state="resolved")}
    assert resolved >= {"mayday_unacknowledged", "rit_not_deployed"} and "par_no_response" not in resolved


def test_commands_late_answer_is_heard_as_one(demo):
    [answered] = demo.find(rule="mayday_unacknowledged", state="resolved")
    assert 112 < answered["t"] < 125
