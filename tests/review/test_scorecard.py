from pathlib import Path

import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.records.traffic import Action, Condition, Event, Transmission
from radio_monitor.review.case import open_case
from radio_monitor.review.judging import Judge
from radio_monitor.review.rebuild import rebuild
from radio_monitor.review.trends import trends
from radio_monitor.store.archive import IncidentFilter, find_incident
from tests.support.stored import HOUSE_FIRE, RESCUE, START_UNIX_S, move_to, new_hub, play, store_incident

DRILL = Path(__file__).parents[2] / "sample_audio" / "working-fire.txt"


def verdict_of(judge, incident_id="last"):
    return judge.verdict(find_incident(judge.store, incident_id))


def scores(judge):
    return {score.rule: score for score in verdict_of(judge).scorecard}


def test_each_requirement_is_on_time_late_not_heard_or_not_applicable(judge):
    store_incident(judge.store, RESCUE)
    card = scores(judge)
    assert card["mayday_unacknowledged"].wording == "On time"
    assert (card["rit_not_deployed"].wording, card["rit_not_deployed"].transmission) == ("Late by 0:30", 6)
    assert card["mayday_upgrade_missing"].wording == "Not heard"
    assert (card["air_not_secured"].wording, card["air_not_secured"].remark) == (
        "Not heard",
        "A later step was heard.",
    )
    assert card["par_after_evacuation_missing"].wording == "Not applicable"
    assert card["primary_search_overdue"].wording == "Not due"
    assert all(score.source for score in card.values())


def test_a_mayday_is_timed_from_its_declaration(judge):
    store_incident(judge.store, RESCUE)
    (mayday,) = verdict_of(judge).maydays
    assert [step.after_s for step in mayday.steps] == [5, 90, 120, 180, None, 240, 300, 325, None]
    assert [step.transmission for step in mayday.steps] == [5, 6, 7, 8, None, 9, 10, 14, None]
    assert [part for part, words in mayday.lunar.items() if words] == ["location", "unit", "name"]
    assert (mayday.lunar_heard, len(mayday.lunar)) == (3, 5)


@pytest.mark.parametrize("profile", ["default", "boone-county", "baltimore-county"])
def test_the_rebuilt_board_is_the_one_that_was_shown_live(store, profile):
    hub = new_hub(store, profile)
    shown = []
    lines = [line for line in DRILL.read_text().splitlines() if line[:1].isdigit()]
    for number, line in enumerate(lines, 1):
        play(hub, line, first_id=number)
        shown.append(hub.board())
    rebuilt = rebuild(open_case(store, "last"), load_profile(profile))
    assert [rebuilt.board_at(board.t) for board in shown] == [board.incidents[0] for board in shown]
    assert rebuilt.board_at(0) is None


def test_operators_actions_count_in_a_later_incident_of_a_live_timeline(judge):
    hub = new_hub(judge.store, kind="live")
    play(hub, "0:00 Engine 1 on scene, working fire.\n30:00 Command terminated.")
    play(hub, "2:00:00 Engine 2 on scene, working fire. Engine 2 has command.", first_id=3)
    move_to(hub, 7300)
    hub.submit(Event("possible_mayday", 7300, "Radio", 4, {"score": 0.6}, origin="lane"))
    hub.submit(Transmission(4, 7300, 7302, "Radio", "", unreadable=True, origin="fast"))
    (possible,) = (alert for alert in hub.board().alerts if alert.rule == "possible_mayday")
    move_to(hub, 7305)
    hub.act(Action("confirm_mayday", 7305, "Desk 1", {"alert": possible.id}))
    move_to(hub, 7330)
    hub.act(Action("mark", 7330, "Desk 1", {"event": "rit_deployed", "incident": "1-2"}))
    assert [mayday.confirmed for mayday in verdict_of(judge, "1-2").maydays] == [True]
    assert scores(judge)["rit_not_deployed"].result == "on time"
    assert verdict_of(judge, "1-1").maydays == ()
    assert open_case(judge.store, "1-2").clock(7330) == "2:10"


def test_a_feed_gap_is_on_record_and_qualifies_what_was_not_heard(judge):
    hub = new_hub(judge.store)
    play(hub, "0:00 Engine 1 on scene, working fire.")
    for t, active in ((100, True), (160, False)):
        move_to(hub, t)
        hub.report(Condition("feed_lost", "Radio", active, t))
    play(hub, "11:00 Dispatch, we are still at work here.", first_id=2)
    assert [(gap.t, gap.end) for gap in open_case(judge.store, "last").gaps] == [(100, 160)]
    assert "could not hear" in scores(judge)["primary_search_overdue"].remark


def test_an_incident_is_judged_under_its_profile_after_the_file_is_gone(judge, tmp_path):
    profile = tmp_path / "ours.yaml"
    profile.write_text("extends: default\nrules:\n  rit_not_deployed:\n    within: 80s\n")
    store_incident(judge.store, RESCUE, profile=profile)
    profile.unlink()
    assert scores(judge)["rit_not_deployed"].wording == "Late by 0:10"
    assert verdict_of(judge).caveats == ()


def test_a_stored_profile_that_cannot_be_read_falls_back_and_says_so(judge):
    store_incident(judge.store, RESCUE)
    with judge.store.database.writing() as sql:
        sql.execute("""UPDATE timelines SET profile = 'ours', profile_json = '{"from": "the future"}'""")
    assert scores(judge)["rit_not_deployed"].wording == "Late by 0:30"
    assert "“ours”, so the incident is judged under the built-in “default”" in verdict_of(judge).caveats[0]


def test_a_saved_verdict_is_reused_until_the_incident_changes(judge):
    hub = new_hub(judge.store)
    play(hub, HOUSE_FIRE)
    first = verdict_of(judge)
    assert Judge(judge.store).saved_verdict(find_incident(judge.store, "last")) == first
    play(hub, "12:01 Primary search is all clear.", first_id=9)
    assert scores(judge)["primary_search_overdue"].wording == "Late by 1:31"


def test_trends_give_medians_and_the_rules_most_missed(judge):
    for day, water in enumerate(["01:30", "02:00", "02:50"]):
        script = HOUSE_FIRE.replace("02:00", water) + (
            "\n09:00 Primary search is all clear." if day == 0 else ""
        )
        store_incident(judge.store, script, start_unix_s=START_UNIX_S + day * 86_400)
    store_incident(judge.store, RESCUE, kind="demo")
    assert trends(judge, IncidentFilter(), budget_s=0).still_to_judge == 3
    found = trends(judge, IncidentFilter(), budget_s=600)
    assert (found.incidents, found.maydays, found.still_to_judge) == (3, 0, 0)
    assert {row.event: row.median_s for row in found.benchmarks}["water_on_fire"] == 120
    assert [(row.rule, row.applied, row.not_heard) for row in found.missed] == [
        ("primary_search_overdue", 3, 2)
    ]
    later = trends(judge, IncidentFilter(from_unix_s=START_UNIX_S + 1), budget_s=0)
    assert {row.event: row.median_s for row in later.benchmarks}["water_on_fire"] == 145
