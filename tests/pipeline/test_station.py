"""The live pipeline's timing, with the recogniser's answers given by the test, in a known order."""

import sqlite3
import time
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.mayday import Spotting
from radio_monitor.asr.queue import Urgency
from radio_monitor.asr.recogniser import wordless
from radio_monitor.pipeline import hearing as hearing_module
from radio_monitor.pipeline import station as station_module
from radio_monitor.pipeline.hearing import Hearing
from radio_monitor.pipeline.resume import resume_or_start
from radio_monitor.pipeline.station import Station
from radio_monitor.records.audio import RATE_HZ, AudioChunk
from radio_monitor.records.traffic import Alert, Condition, Transmission
from radio_monitor.store.store import Store
from tests.support.cli import wait_until
from tests.support.speech import recorded

MAYDAY = "Mayday, mayday, mayday, Engine 41, second floor."


class ByHand:
    """Stands where the lane and the queue do, and holds their work for the test."""

    def __init__(self):
        self.jobs, self.heard = {}, {}

    def start(self, results): ...

    def stop(self): ...

    def expedite(self, job_id): ...

    def submit(self, job):
        self.jobs[job.id] = job

    def hear(self, clip, *, finished):
        self.heard[clip.id] = clip


class Rig:
    def __init__(self, store):
        self.store, self.work, self.records = store, ByHand(), []
        resumed = resume_or_start(store, load_profile("default"), "test")
        self.hub = resumed.hub
        self.hub.subscribe(lambda entry: self.records.append(entry.record))
        self.hearing = Hearing(self.hub, self.work, self.work, None)
        self.station = Station(self.hub, self.hearing, resumed.last_transmission_id)
        self.station.start(store.waiting_clips(self.hub.timeline.id))

    def key_up(self, channel="Tac 1", *, ends=True):
        samples = recorded("routine")[:RATE_HZ]
        self.station.audio(AudioChunk(channel, self.hub.now_t(), samples, RATE_HZ, ends=ends, steady=True))
        self.skip(1)
        return self.work.heard[max(self.work.heard)]

    def answer(self, clip, text):
        self.hearing.searched(clip.id)
        self.hearing.transcribed(replace(wordless(clip), text=text))

    def skip(self, seconds):
        self.hub.clock.skip_to(self.hub.now_t() + seconds)
        for _ in range(2):
            now = time.monotonic()
            wait_until(lambda now=now: self.station.ticked_at > now)

    def raised(self):
        return [
            record.rule for record in self.records if isinstance(record, Alert) and record.state == "raised"
        ]


@pytest.fixture
def rig(tmp_path):
    with Store(tmp_path) as store:
        rig = Rig(store)
        yield rig
        rig.station.stop()


def test_a_deadline_waits_for_words_that_were_spoken_in_time(rig):
    rig.answer(rig.key_up(), MAYDAY)
    rig.skip(6)
    acknowledgement = rig.key_up()
    rig.skip(4)
    rig.answer(acknowledgement, "Command copies the mayday.")
    rig.skip(5)
    assert rig.raised() == ["mayday"]


def test_but_for_five_seconds_at_most(rig):
    rig.answer(rig.key_up(), MAYDAY)
    rig.key_up()
    rig.skip(14.5)
    assert rig.raised() == ["mayday", "mayday_unacknowledged"]


def test_talk_on_a_channel_with_no_incident_holds_no_deadline(rig):
    rig.answer(rig.key_up(), MAYDAY)
    rig.key_up("Dispatch")
    rig.skip(9.5)
    assert rig.raised() == ["mayday", "mayday_unacknowledged"]


def test_audio_is_on_disk_before_it_is_transcribed_and_noise_is_then_dropped(rig):
    clip = rig.key_up()
    assert np.allclose(rig.store.audio(rig.hub.timeline.id, clip.id), clip.samples, atol=1e-4)
    rig.answer(clip, "")
    assert rig.store.audio(rig.hub.timeline.id, clip.id) is None and rig.records == []


def test_a_channel_with_an_incident_is_more_urgent(rig):
    rig.answer(rig.key_up(), MAYDAY)
    clips = [rig.key_up("Dispatch"), rig.key_up()]
    assert [rig.work.jobs[clip.id].urgency for clip in clips] == [Urgency.ROUTINE, Urgency.INCIDENT]


def test_a_backlog_is_announced_and_resolved(rig, monkeypatch):
    monkeypatch.setattr(station_module, "BACKLOG_S", 0.0)
    monkeypatch.setattr(station_module, "_CAUGHT_UP_S", 0.0)
    clip = rig.key_up()
    assert rig.raised() == ["backlog"]
    rig.answer(clip, "Radio check.")
    rig.skip(0)
    assert rig.hub.board().alerts == ()


def test_a_crash_while_the_mayday_is_still_being_spoken_loses_neither_its_audio_nor_its_deadline(rig):
    clip = rig.key_up(ends=False)
    assert rig.hearing.spotted(clip, Spotting("Mayday, mayday", 9.0))
    rig.station.stop()
    restarted = Rig(rig.store)
    try:
        stored = restarted.work.jobs[clip.id].load()
        restarted.hearing.spotted(stored, Spotting("Mayday, mayday", 9.0))
        restarted.answer(stored, "")
        restarted.skip(11)
    finally:
        restarted.station.stop()
    assert restarted.raised() == ["mayday_unacknowledged"]
    assert [record.unreadable for record in restarted.records if isinstance(record, Transmission)] == [True]


def test_words_keep_their_order_whichever_clip_the_lane_finishes_first(rig, monkeypatch):
    monkeypatch.setattr(hearing_module, "LANE_WAIT_S", 600)
    call, reply = rig.key_up(), rig.key_up()
    rig.hearing.transcribed(replace(wordless(call), text=MAYDAY))
    rig.answer(reply, "Command copies the mayday.")
    rig.hearing.searched(call.id)
    rig.skip(15)
    assert rig.raised() == ["mayday"]


def test_words_do_not_wait_long_for_the_lane_and_what_it_finds_later_still_counts(rig):
    clip = rig.key_up()
    rig.hearing.transcribed(replace(wordless(clip), text="Made a, made a, Engine 41."))
    wait_until(lambda: any(isinstance(record, Transmission) for record in rig.records))
    rig.hearing.spotted(clip, Spotting("Mayday, mayday", 9.0))
    rig.hearing.searched(clip.id)
    rig.skip(11)
    assert rig.raised() == ["mayday", "mayday_unacknowledged"] and rig.hearing.is_idle()
    assert sum(isinstance(record, Transmission) for record in rig.records) == 1


def test_a_deadline_that_passed_during_a_stop_waits_for_the_answer_in_the_stored_audio(rig, monkeypatch):
    monkeypatch.setattr(station_module, "DEADLINE_HOLD_S", 20)
    rig.answer(rig.key_up(), MAYDAY)
    reply = rig.key_up()
    rig.station.stop()
    rig.store.commit(rig.hub.timeline.id, [], None, now_t=45)
    restarted = Rig(rig.store)
    try:
        restarted.skip(0)
        restarted.answer(reply, "Command copies the mayday.")
        restarted.skip(0)
    finally:
        restarted.station.stop()
    assert "mayday_unacknowledged" not in restarted.raised()


def test_a_fault_that_is_reported_again_and_again_is_recorded_when_it_changes(rig):
    for detail in ("crashed", "crashed", "hung", "hung", "", ""):
        rig.hearing.recogniser_fault("recogniser", detail)
    recorded_faults = [record for record in rig.records if isinstance(record, Condition)]
    assert [fault.detail for fault in recorded_faults] == ["crashed", "hung", ""]


def test_a_database_that_another_program_has_locked_holds_up_no_deadline_and_loses_nothing(rig):
    clip = rig.key_up()
    with closing(sqlite3.connect(rig.store.database.path)) as other:
        other.execute("BEGIN IMMEDIATE")
        rig.answer(clip, MAYDAY)
        rig.skip(11)
        assert {"mayday", "mayday_unacknowledged"} <= set(rig.raised())
    rig.station.stop()
    assert len(rig.store.entries_after(rig.hub.timeline.id, 0, 1000)) == len(rig.records)


def test_a_bug_in_the_clock_is_itself_an_alert_until_it_passes(rig, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(rig.hub, "advance", None)
        wait_until(lambda: rig.raised() == ["rule_failed"])
    wait_until(lambda: rig.hub.board().alerts == ())


def test_incidents_carry_on_under_a_profile_that_lacks_their_rules(tmp_path):
    with Store(tmp_path) as store:
        hub = resume_or_start(store, load_profile("baltimore-county"), "test").hub
        hub.submit(Transmission(1, 0, 4, "Tac 1", "Engine 41 on scene, working fire, establishing command."))
        hub.submit(Transmission(2, 5, 9, "Tac 1", MAYDAY))
        hub = resume_or_start(store, load_profile("default"), "test").hub
        hub.advance(3600)
        rules = {alert.rule for alert in hub.board().alerts}
    assert rules >= {"mayday", "mayday_unacknowledged"} and "rule_failed" not in rules
