import json
import time

import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.audio.decode import decode_whole
from radio_monitor.errors import UserError
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Action, Event, Transmission
from radio_monitor.review.case import open_case
from radio_monitor.review.corrections import Change, correct
from radio_monitor.review.dataset import export_dataset
from radio_monitor.review.revisions import RevisionRequest, revise
from radio_monitor.store.archive import IncidentFilter, find_incident
from radio_monitor.store.retention import purge
from radio_monitor.store.search import search
from radio_monitor.store.settings import RetentionSettings
from tests.support.cli import run_cli
from tests.support.speech import recorded
from tests.support.stored import HOUSE_FIRE, heard_pitch_hz, new_hub, pitch_hz, play, store_incident

WEATHER_LINE = 6
ALL_CLEAR = "Command from Ladder 4, primary search is all clear."


@pytest.fixture
def fire(judge):
    store_incident(judge.store, HOUSE_FIRE, audio=True)
    return judge


def change(judge, kind, text, transmission=WEATHER_LINE, **fields):
    correct(
        judge, "last", [Change(type=kind, transmission=transmission, text=text, fields=fields)], "Reviewer"
    )


def verdict_of(judge, revision=None):
    return judge.verdict(find_incident(judge.store, "last"), revision)


def primary_search(judge):
    return next(
        score.result for score in verdict_of(judge).scorecard if score.rule == "primary_search_overdue"
    )


def test_corrected_words_change_the_scorecard_but_not_the_record(fire):
    before = open_case(fire.store, "last")
    assert primary_search(fire) == "not heard"
    change(fire, "words", ALL_CLEAR)
    after = open_case(fire.store, "last")
    assert primary_search(fire) == "on time"
    assert after.log == before.log
    assert "primary_search_overdue" in [alert.raised.rule for alert in after.alerts]
    line = after.lines[WEATHER_LINE - 1]
    assert (line.current.text, line.heard) == (ALL_CLEAR, before.lines[WEATHER_LINE - 1].heard)
    assert [(c.author, c.was) for c in after.corrections] == [("Reviewer", line.heard.text)]
    assert (len(search(fire.store, "primary", 9)), len(search(fire.store, "weather", 9))) == (1, 0)


def test_an_event_can_be_added_edited_and_struck_out(fire):
    def events():
        return [(e.type, e.fields) for e in verdict_of(fire).events if e.transmission == WEATHER_LINE]

    change(fire, "add_event", "primary_all_clear", unit="L4")
    assert (primary_search(fire), events()) == ("on time", [("primary_all_clear", {"unit": "Ladder 4"})])
    change(fire, "words", ALL_CLEAR)
    change(fire, "add_event", "primary_all_clear", location="attic")
    assert events() == [("primary_all_clear", {"location": "attic"})]
    change(fire, "remove_event", "primary_all_clear")
    assert (primary_search(fire), events()) == ("not heard", [])


def test_a_talker_follows_corrected_words_only_if_it_came_from_the_words(judge):
    store_incident(judge.store, "0:00 Engine 1 on scene, working fire.\n0:30 Command from Ladder 9, copy.")

    def talker():
        return open_case(judge.store, "last").lines[1].current.talker

    change(judge, "words", "Command from Ladder 5, copy.", 2)
    assert talker() == "Ladder 5"
    change(judge, "words", "Command from Ladder 6, copy.", 2)
    assert talker() == "Ladder 6"
    change(judge, "talker", "E41", 2)
    change(judge, "words", "Command from Ladder 7, copy.", 2)
    assert talker() == "Engine 41"


def test_a_correction_made_live_keeps_its_original_and_its_author(judge):
    hub = new_hub(judge.store, kind="live")
    play(hub, HOUSE_FIRE)
    hub.act(Action("fix_transcript", 720, "Desk 1", {"transmission": WEATHER_LINE, "text": ALL_CLEAR}))
    line = open_case(judge.store, "last").lines[WEATHER_LINE - 1]
    assert ("weather" in line.heard.text, line.current.text) == (True, ALL_CLEAR)
    assert [correction.author for correction in line.corrections] == ["Desk 1"]
    assert primary_search(judge) == "on time"


def test_a_reviewer_who_has_listened_overrules_the_mayday_lane(judge):
    hub = new_hub(judge.store)
    play(hub, "0:00 Engine 1 on scene, working fire.")
    hub.submit(Event("mayday", 5, "Radio", 2, origin="lane"))
    hub.submit(Transmission(2, 5, 7, "Radio", "Mayday mayday", origin="fast"))
    assert len(verdict_of(judge).maydays) == 1
    change(judge, "words", "Payday is Friday.", 2)
    assert verdict_of(judge).maydays == ()


def test_a_mayday_found_in_review_protects_the_incident(fire):
    change(fire, "words", "Mayday, mayday, mayday. Ladder 4 is trapped.")
    purge(fire.store, RetentionSettings(max_age_days=1), time.time() + 10**7)
    assert find_incident(fire.store, "last").had_mayday


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (Change(type="words", transmission=99, text="x"), "no transmission 99"),
        (Change(type="note", text="  "), "empty"),
        (Change(type="add_event", transmission=1, text="picnic"), "not an event type"),
        (Change(type="add_event", transmission=1, text="arrival", fields={"order": "2nd"}), "whole number"),
        (Change(type="add_event", transmission=1, text="arrival", fields={"colour": "red"}), "no field"),
    ],
)
def test_one_bad_change_records_none(fire, bad, message):
    with pytest.raises(UserError, match=message):
        correct(fire, "last", [Change(type="note", text="fine"), bad], "Reviewer")
    assert open_case(fire.store, "last").corrections == ()


def test_another_profile_is_a_new_revision_and_corrections_hold_in_both(fire):
    change(fire, "words", ALL_CLEAR)
    request = RevisionRequest("last", "Reviewer", load_profile("boone-county"))
    assert revise(fire, request, None, None) == 2
    first, second = ({score.rule: score.result for score in verdict_of(fire, n).scorecard} for n in (1, None))
    assert ("water_supply_missing" in first, second["water_supply_missing"]) == (False, "not heard")
    assert first["primary_search_overdue"] == second["primary_search_overdue"] == "on time"


def test_a_real_model_hears_a_mayday_that_was_missed_as_a_new_revision(judge):
    hub = new_hub(judge.store)
    play(hub, "0:00 Engine 1 on scene, working fire.")
    clip = Clip(2, "Radio", 30, recorded("mayday"))
    hub.journal.save_clip(clip)
    hub.submit(Transmission(2, clip.t, clip.end, "Radio", "Made a, made a.", origin="fast"))
    result = run_cli("revise", "last", "--model", "base", "--data-dir", judge.store.data_dir, "--json")
    assert result.find(kind="revision", revision=2), result.stderr
    case = open_case(judge.store, "last")
    assert (case.revision.model, case.lines[1].heard.text) == ("base", "Made a, made a.")
    assert [mayday.declared_t for mayday in verdict_of(judge).maydays if mayday.confirmed] == [30]
    assert not any(mayday.confirmed for mayday in verdict_of(judge, 1).maydays)


def test_the_audio_folder_holds_checked_lines_with_their_own_audio(fire, tmp_path):
    with pytest.raises(UserError, match="corrected or confirmed"):
        export_dataset(fire.store, tmp_path / "set", IncidentFilter())
    assert not (tmp_path / "set").exists()
    change(fire, "words", ALL_CLEAR)
    change(fire, "words", "Ladder 4 on scene.", 3)
    change(fire, "note", "Only a note.", 4)
    assert run_cli("export", tmp_path / "set", "--data-dir", fire.store.data_dir).status == 0
    rows = [json.loads(line) for line in (tmp_path / "set" / "metadata.jsonl").read_text().splitlines()]
    assert [row["transcription"] for row in rows] == ["Ladder 4 on scene.", ALL_CLEAR]
    pitches = [heard_pitch_hz(decode_whole(tmp_path / "set" / row["file_name"])) for row in rows]
    assert pitches == [pitch_hz(3), pitch_hz(WEATHER_LINE)]
    assert export_dataset(fire.store, tmp_path / "all", IncidentFilter(), unchecked_too=True) == 8
