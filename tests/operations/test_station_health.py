"""The self-test, health and the watchdog, on a real pipeline in this process."""

import threading
from contextlib import contextmanager

import psutil
import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr import lane, queue
from radio_monitor.operations import health, selftest
from radio_monitor.operations.health import HealthCheck
from radio_monitor.operations.selftest import SelfTest, known_mayday
from radio_monitor.operations.service import Operations
from radio_monitor.operations.settings import SelfTestSettings
from radio_monitor.pipeline.live import live_pipeline
from radio_monitor.records.audio import RATE_HZ, AudioChunk
from radio_monitor.records.traffic import Alert, Condition, Transmission
from radio_monitor.store.store import Store
from tests.support.cli import wait_until
from tests.support.speech import recorded


@pytest.fixture(scope="module")
def pipeline(tmp_path_factory):
    with (
        Store(tmp_path_factory.mktemp("data")) as store,
        live_pipeline(store, load_profile("default"), "tiny", name="Live") as pipeline,
    ):
        pipeline.start()
        yield pipeline


@pytest.fixture(autouse=True)
def _patient_on_a_loaded_machine(monkeypatch):
    for module, limit in ((lane, "TIMEOUT_S"), (queue, "TIMEOUT_S"), (selftest, "ANSWER_TIMEOUT_S")):
        monkeypatch.setattr(module, limit, 300.0)


@pytest.fixture
def station(pipeline):
    return pipeline.station


@pytest.fixture(scope="module")
def check(pipeline):
    return HealthCheck(pipeline.station)


@pytest.fixture
def told(station):
    records = []
    unsubscribe = station.hub.subscribe(lambda entry: records.append(entry.record))
    yield records
    unsubscribe()


@contextmanager
def frozen(role):
    [process] = [child for child in psutil.Process().children() if role in child.cmdline()]
    process.suspend()
    try:
        yield
    finally:
        process.resume()


def test_a_passing_self_test_leaves_no_trace(pipeline, station, told):
    test = SelfTest(station, 600, known_mayday())
    assert test.run_once() == ""
    assert (test.passes, test.failures) == (1, 0)
    timeline = station.hub.timeline.id
    assert told == []
    assert pipeline.store.entries_after(timeline, 0, 10) == []
    assert not [path for path in (pipeline.store.data_dir / "clips").rglob("*") if path.is_file()]
    assert station.channels() == ()
    assert station.hearing.is_idle()


def test_models_that_hear_no_mayday_raise_an_alert_until_a_pass(station, check, told):
    assert "missed the test call" in SelfTest(station, 600, recorded("routine")).run_once()
    assert check.now().model_dump() == {"status": "failing", "problems": ["self_test_failed"]}
    assert SelfTest(station, 600, known_mayday()).run_once() == ""
    alerts = [(record.rule, record.state) for record in told if isinstance(record, Alert)]
    assert alerts == [("recogniser_failed", "raised"), ("recogniser_failed", "resolved")]
    assert check.now().status == "ok"


def test_a_lane_that_hangs_fails_the_self_test(station, monkeypatch):
    with frozen("mayday-lane"), monkeypatch.context() as patch:
        patch.setattr(selftest, "ANSWER_TIMEOUT_S", 0.2)
        fault = SelfTest(station, 600, known_mayday()).run_once()
    assert fault == "the MAYDAY lane gave no answer to the test call"
    assert SelfTest(station, 600, known_mayday()).run_once() == ""


def test_real_traffic_goes_before_a_test_that_came_first(station, told):
    def call():
        station.audio(AudioChunk("Medics", station.now_t() - 10, recorded("routine"), RATE_HZ, whole=True))

    def note_the_order(entry):
        if isinstance(entry.record, Transmission):
            test_was_done.append(probe.is_done)

    test_was_done = []
    station.add_channel("Medics", priority=-5)
    with frozen("recogniser"), frozen("mayday-lane"):
        call()
        probe = station.hearing.probe(known_mayday())
        call()
        unsubscribe = station.hub.subscribe(note_the_order)
    wait_until(lambda: probe.is_done and len(test_was_done) >= 2)
    unsubscribe()
    assert test_was_done[:2] == [False, False]
    assert (probe.lane_heard, probe.recogniser_heard) == (True, True)


def test_a_fault_that_costs_no_hearing_only_degrades(station, check):
    station.report(Condition("output_lost", "pager", True, station.now_t(), "refused"))
    assert str(check.now()) == "degraded: output_lost"
    station.report(Condition("output_lost", "pager", False, station.now_t()))


def test_a_stalled_clock_fails_health_and_starves_the_watchdog(station, check, systemd, monkeypatch):
    monkeypatch.setattr(health, "CLOCK_STALL_S", 1.0)
    for name, value in systemd.env.items():
        monkeypatch.setenv(name, value)
    operations = Operations(station, SelfTestSettings(every_s=0), dict, None)
    operations.start()
    assert systemd.next() == {"READY": "1"}
    systemd.until(WATCHDOG="1", STATUS="ok")

    released = threading.Event()
    unsubscribe = station.hub.subscribe(lambda _: released.wait())  # An output that blocks holds up the hub.
    fault = Condition("feed_silent", "Medics", True, station.now_t())
    threading.Thread(target=station.report, args=(fault,)).start()
    try:
        wait_until(lambda: not check.clock_is_ticking())
        assert str(check.now()) == "failing: clock_stalled, feed_silent"
        assert "WATCHDOG" not in systemd.until(STATUS="failing: clock_stalled, feed_silent")
    finally:
        released.set()
        unsubscribe()
    systemd.until(WATCHDOG="1", STATUS="degraded: feed_silent")
    operations.stop()
    systemd.until(STOPPING="1")
    station.report(Condition("feed_silent", "Medics", False, station.now_t()))
