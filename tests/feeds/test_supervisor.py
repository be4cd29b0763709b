import logging
import socket
import time

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.audio.encode import to_pcm, write_audio
from radio_monitor.errors import UserError
from radio_monitor.feeds.complaints import Complaints
from radio_monitor.feeds.health import FeedHealth
from radio_monitor.feeds.settings import MAX_FEEDS, FeedSettings
from radio_monitor.feeds.stamping import SampleClock
from radio_monitor.feeds.supervisor import FeedSupervisor
from tests.support.cli import free_port, wait_until
from tests.support.feed_peers import send_datagrams
from tests.support.feed_sink import RecordingSink, listening
from tests.support.signals import tone


def supervisor(*sources):
    return FeedSupervisor([FeedSettings(source=source) for source in sources], RecordingSink())


@pytest.mark.parametrize(
    ("sources", "message"),
    [
        ([], "no source"),
        (["gopher://x"], "not a source; the kinds are"),
        ([__file__], "write file:"),
        (["udp://127.0.0.1:99999"], "give a port"),
        (["udp://:7355?rate=fast"], "rate must be a number"),
        (["udp://:7355?format=mp3"], "format must be one of s16le, f32le"),
        (["udp://:7355?rat=8000"], "unknown option 'rat'"),
        (["udp://:7355?priority=high"], "priority"),
        (["udp://:1?name=A", "udp://:2?name=A"], "two feeds are named 'A'"),
        (["-", "-"], "given twice"),
        (["rtl_fm:loud"], "not a radio frequency"),
        (["rtl_tcp://127.0.0.1"], "give the frequencies"),
        (["rtl_tcp://127.0.0.1?freq=154M,460M"], "not every frequency lies in the band"),
        (["rtl_tcp://127.0.0.1?freq=154M&rate=500k"], "a dongle's rate"),
        (["iq:x.cu8"], "give its rate"),
        (["http://"], "write it as in"),
        (["upload"], "RADIO_MONITOR_UPLOAD_KEY"),
        ([f"udp://:{port + 1}" for port in range(MAX_FEEDS + 1)], f"the limit is {MAX_FEEDS}"),
    ],
)
def test_a_wrong_source_is_refused_by_name(sources, message, monkeypatch):
    monkeypatch.delenv("RADIO_MONITOR_UPLOAD_KEY", raising=False)
    with pytest.raises(UserError, match=message):
        supervisor(*sources)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(
    st.sampled_from(["", "udp://", "http://", "rtsp://", "rtl_tcp://", "rtl_fm:", "iq:", "dir:", "device:"]),
    st.lists(st.sampled_from([*"?&=#@:/[],.-~%\0é", "rate", "freq", "name", "1e999", "154M", "7", "x"])),
)
def test_any_source_string_is_taken_or_refused(scheme, rest):
    try:
        assert supervisor(scheme + "".join(rest)).routers == []
    except UserError as error:
        assert "\n" not in str(error)


def test_a_refusal_does_not_show_the_password():
    with pytest.raises(UserError) as refusal:
        supervisor("https://chief:hunter2@127.0.0.1/feed?token=s3cret#colour=red")
    assert "https://127.0.0.1/feed: unknown option 'colour'" in str(refusal.value)


@pytest.mark.parametrize("source", ["file:{}/none.wav", "dir:{}/none", "iq:{}/none.cu8?rate=240k"])
def test_a_missing_path_stops_the_start(source, tmp_path):
    with pytest.raises(UserError, match=r"none.*no such"):
        supervisor(source.format(tmp_path)).start()


def test_a_feed_that_cannot_open_is_lost_and_retried_while_the_others_run():
    ports = [free_port(socket.SOCK_DGRAM) for _ in range(2)]
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as squatter:
        squatter.bind(("127.0.0.1", ports[0]))
        with (
            pytest.raises(UserError, match="cannot listen there"),
            listening(f"udp://:{ports[1]}", {"source": f"udp://:{ports[0]}", "required": True}),
        ):
            pass
        with listening(f"udp://:{ports[0]}?name=Busy", f"udp://:{ports[1]}?name=Free&priority=3") as sink:
            send_datagrams(ports[1], [bytes(1600)])
            sink.wait_for_audio(0.1, "Free")
            assert sink.wait_for_condition("feed_lost", True).subject == "Busy"
            squatter.close()
            sink.wait_for_condition("feed_lost", False)
            assert sink.priorities == {"Busy": 0, "Free": 3}


def test_a_feed_goes_on_after_an_error_downstream():
    port = free_port(socket.SOCK_DGRAM)
    with listening(f"udp://:{port}") as sink:
        sink.audio = lambda chunk: 1 / 0
        send_datagrams(port, [bytes(320)])
        wait_until(lambda: sink.supervisor.problem_counts() == {f"UDP {port}": 1})
        del sink.audio
        wait_until(lambda: send_datagrams(port, [bytes(320)]) or sink.chunks)


def test_files_are_played_whole_on_channels_of_their_own_and_end_without_an_alert(tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
        write_audio(tmp_path / folder / "drill.wav", tone(700, 2))
    with listening(f"file:{tmp_path}/a/drill.wav", f"file:{tmp_path}/b/drill.wav", speed=4) as sink:
        assert sink.supervisor.finished.wait(30)
        assert sink.now_t() >= 0.5
    for channel in ("drill", "drill (2)"):
        chunks = sink.on(channel)
        assert np.allclose(sink.heard(channel), tone(700, 2), atol=1e-4)
        assert [chunk.t for chunk in chunks[1:]] == pytest.approx([chunk.end for chunk in chunks[:-1]])
        assert chunks[-1].ends
    assert sink.conditions == []


def test_standard_input_keeps_its_sample_count_and_its_end_is_a_loss(tmp_path, monkeypatch):
    (tmp_path / "pipe").write_bytes(to_pcm(tone(700, 30)) + b"\0")
    with (tmp_path / "pipe").open("rb") as pipe:
        monkeypatch.setattr("sys.stdin", pipe)
        with listening("-", stdin_rate_hz=8000) as sink:
            assert sink.supervisor.finished.wait(30)
    assert sink.chunks[-1].end - sink.chunks[0].t == pytest.approx(60, abs=0.1)
    assert [(c.rule, c.subject, c.active) for c in sink.conditions] == [("feed_lost", "Radio", True)]


class Watched:
    """A feed's health on a clock that the test moves."""

    def __init__(self, continuous):
        self.now = 0.0
        self.sink = RecordingSink()
        self.sink.now_t = lambda: self.now
        self.health = FeedHealth(self.sink, ["Ops"], continuous=continuous, clock=lambda: self.now)

    def run(self, seconds, each=lambda: None):
        for _ in range(4 * seconds):
            self.now += 0.25
            each()
            self.health.check()
        return [(c.rule, c.active, c.t) for c in self.sink.conditions]


def test_a_stall_is_a_loss_within_ten_seconds_and_the_gap_is_recorded():
    feed = Watched(continuous=True)
    assert feed.run(60, feed.health.alive) == []
    feed.run(30)
    assert feed.run(1, feed.health.alive) == [("feed_lost", True, 66), ("feed_lost", False, 90.25)]


def test_a_failure_that_heals_at_once_is_no_alert_and_one_that_repeats_is_one():
    feed = Watched(continuous=False)
    feed.health.failed("reset")
    feed.run(1)
    assert feed.run(10, feed.health.alive) == []
    assert feed.run(60, lambda: feed.health.failed("refused")) == [("feed_lost", True, 13.25)]
    assert feed.sink.conditions[0].detail == "refused"


def test_an_idle_sender_is_silent_and_never_lost():
    feed = Watched(continuous=False)
    feed.health.watch_silence("Ops", 600)
    feed.run(700)
    feed.health.heard("Ops")
    assert feed.run(500) == [("feed_silent", True, 600), ("feed_silent", False, 700)]


def test_a_sender_that_was_seen_to_send_while_idle_is_lost_when_it_stops(monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.health.STALL_S", 0.5)
    ports = [free_port(socket.SOCK_DGRAM) for _ in range(2)]
    with listening(f"udp://:{ports[0]}?name=Gated", f"udp://:{ports[1]}?name=Steady") as sink:
        send_datagrams(ports[0], [to_pcm(tone(700, 0.5))] * 25)
        send_datagrams(ports[1], [bytes(16_000)] * 25)
        sink.wait_for_condition("feed_lost", True)
    assert [condition.subject for condition in sink.conditions] == ["Steady"]


def test_a_feed_that_sends_only_zeros_is_silent_until_there_is_sound():
    port = free_port(socket.SOCK_DGRAM)
    with listening(f"udp://:{port}?silent_after_s=0.5") as sink:
        wait_until(lambda: send_datagrams(port, [bytes(32)]) or sink.conditions)
        send_datagrams(port, [to_pcm(tone(700, 0.1))])
        wait_until(lambda: len(sink.conditions) >= 2)
    assert [(c.rule, c.active) for c in sink.conditions[:2]] == [
        ("feed_silent", True),
        ("feed_silent", False),
    ]


@pytest.mark.parametrize("clock_error", [-2e-4, 2e-4])
def test_radio_time_stays_with_the_clock_through_a_day_of_drift_and_jitter(clock_error):
    clock, jitter = SampleClock(0.75), np.random.default_rng(0).uniform(0, 0.3, 86_400)
    arrivals = (np.arange(86_400) + 1) * (1 + clock_error) + jitter
    stamps = np.array([clock.stamp(1.0, now_t, now_t) for now_t in arrivals.tolist()])
    assert np.abs(np.diff(stamps) - 1).max() < 0.0011
    assert stamps[-1] == pytest.approx(86_399 * (1 + clock_error), abs=0.3)


def test_audio_after_a_gap_is_dated_by_its_arrival():
    clock = SampleClock(0.75)
    assert [clock.stamp(0.5, now_t, now_t) for now_t in (10.5, 11.0, 30.5)] == [10.0, 10.5, 30.0]


def test_audio_that_queued_while_the_pipeline_was_busy_has_no_gap_put_into_it():
    port = free_port(socket.SOCK_DGRAM)
    with listening(f"udp://:{port}") as sink:

        def slowly(chunk):
            time.sleep(0 if sink.chunks else 2)
            sink.chunks.append(chunk)

        sink.audio = slowly
        send_datagrams(port, [bytes(1600)] * 10)
        sink.wait_for_audio(1)
    assert sink.chunks[-1].end - sink.chunks[0].t == pytest.approx(1, abs=0.01)


def test_a_feed_that_stays_late_has_lost_audio_and_rejoins_the_clock():
    clock = SampleClock(0.75)
    clock.stamp(1, 1, 1)
    assert [clock.stamp(1, n + 5, n) for n in range(2, 40)][-1] == pytest.approx(43)


def test_bad_input_is_counted_and_logged_once_a_minute_on_one_line(caplog):
    now = 0
    complaints = Complaints("Ops", clock=lambda: now)
    with caplog.at_level(logging.WARNING):
        for now in range(100):
            complaints.add("a packet is malformed", f"number\n\x1b{now}")
    assert caplog.messages == [
        "Ops: a packet is malformed: number 0 (1 so far)",
        "Ops: a packet is malformed: number 60 (61 so far)",
    ]
