"""Data folders that earlier versions wrote. If one fails to open, add a migration: never rewrite it."""

import io
import shutil
from pathlib import Path

import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.pipeline.resume import resume_or_start
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.records.traffic import Action, Transmission
from radio_monitor.review.case import open_case
from radio_monitor.review.formats.catalogue import FORMATS
from radio_monitor.review.judging import Judge
from radio_monitor.review.report import Report
from radio_monitor.store.archive import IncidentFilter, list_incidents
from radio_monitor.store.schema import MIGRATIONS
from radio_monitor.store.search import search
from radio_monitor.store.store import Store

FIXTURES = Path(__file__).with_name("fixtures")
REPLAYED, LIVE = "1-1", "2-1"


@pytest.fixture(params=range(1, len(MIGRATIONS) + 1), ids="schema-{}".format)
def old_store(request, tmp_path):
    with Store(shutil.copytree(FIXTURES / f"schema-{request.param}", tmp_path / "data")) as store:
        yield store


def test_its_incidents_are_listed_and_searched(old_store):
    incidents = list_incidents(old_store, IncidentFilter(mayday_only=True), limit=10)
    assert [(each.id, each.timeline.kind) for each in incidents] == [(LIVE, "live"), (REPLAYED, "replay")]
    [hit] = search(old_store, "Ortiz trapped", 10)
    assert (hit.transmission.incident, hit.transmission.talker) == (REPLAYED, "Ladder 4")


def test_its_whole_log_is_read_with_the_operators_action(old_store):
    replayed, live = ([entry.record for entry in old_store.entries_after(n, 0, 1000)] for n in (1, 2))
    assert sum(isinstance(record, Transmission) for record in replayed) == 15
    actions = [(record.type, record.operator) for record in live if isinstance(record, Action)]
    assert actions == [("acknowledge", "Dispatcher")]


def test_its_audio_plays(old_store):
    spoken, samples = old_store.transmission(2, 2), old_store.audio(2, 2)
    assert len(samples) / RATE_HZ == pytest.approx(spoken.end - spoken.t, abs=0.01)
    assert samples.std() > 0.01


def test_each_incident_is_reported_in_every_format(old_store):
    judge = Judge(old_store)
    for incident_id, unit in ((REPLAYED, b"Ladder 4"), (LIVE, b"Engine 41")):
        case = open_case(old_store, incident_id)
        verdict = judge.verdict(case.incident, None)
        assert not verdict.caveats
        files = {name: io.BytesIO() for name in FORMATS}
        for name, file in files.items():
            FORMATS[name].write(Report(old_store, case, verdict), file)
        assert all(file.getvalue() for file in files.values())
        assert all(unit in files[name].getvalue() for name in ("html", "csv", "json"))


def test_its_open_mayday_carries_on_with_its_deadlines_and_its_waiting_audio(old_store):
    resumed = resume_or_start(old_store, load_profile("default"), "Live")
    assert (resumed.trouble, resumed.hub.timeline.id, resumed.last_transmission_id) == (None, 2, 3)
    assert [clip.id for clip in old_store.waiting_clips(2)] == [3]
    [mayday] = resumed.hub.board().alerts
    assert (mayday.rule, mayday.unit, mayday.acknowledged_by) == ("mayday", "Engine 41", "Dispatcher")
    resumed.hub.advance(90.0)
    rules = {alert.rule for alert in resumed.hub.board().alerts}
    assert rules >= {"mayday", "mayday_unacknowledged", "rit_not_deployed"}
