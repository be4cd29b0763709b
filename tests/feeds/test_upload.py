import json
import time
from datetime import UTC, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.audio.encode import encode
from radio_monitor.console.server import ConsoleServer
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.feeds.recorders.rdio_form import facts_of, read_form
from radio_monitor.feeds.sources.upload import MAX_UPLOAD_BYTES
from radio_monitor.store.store import Store
from tests.support.feed_peers import post, sdrtrunk_test, sdrtrunk_upload, trunk_recorder_upload
from tests.support.feed_sink import listening, pitch_hz
from tests.support.signals import join, quiet, tone

KEY = "the-sites-key"
ACCEPTED = (200, "Call imported successfully.\n")
MP3, M4A = (encode(join(tone(500, 1), tone(900, 1)), suffix) for suffix in ("mp3", "m4a"))


@pytest.fixture
def sink(tmp_path, monkeypatch):
    monkeypatch.setenv("RADIO_MONITOR_UPLOAD_KEY", KEY)
    with listening("upload") as sink, Store(tmp_path) as store:
        routers = sink.supervisor.routers
        server = ConsoleServer(ConsoleSettings(port=0), store=store, monitor=None, open_routers=routers)
        server.start()
        sink.port = int(server.url.rpartition(":")[2])
        yield sink
        server.stop()


def heard(sink, since_unix_s):
    offset_s = sink.started_unix_s - since_unix_s
    return [(c.channel, round(c.t + offset_s, 2), c.radio, c.talker) for c in sink.chunks]


@pytest.mark.parametrize("key", [KEY, "wrong"])
def test_sdrtrunks_connection_test(sink, key):
    assert sdrtrunk_test(sink.port, key) == (417, "Incomplete call data: no talkgroup\n")
    assert sink.supervisor.problem_counts() == {"Uploads": int(key != KEY)}


@pytest.mark.parametrize("chunked", [False, True])
def test_sdrtrunks_upload_with_its_boundary_and_h2c(sink, chunked):
    start = int(time.time()) - 240
    assert (
        sdrtrunk_upload(sink.port, KEY, MP3, chunked=chunked, dateTime=start, talkerAlias="E41") == ACCEPTED
    )
    assert heard(sink, start) == [("Fire Ops", 0, "7004512", "E41")]


def test_trunk_recorders_upload_is_split_into_its_transmissions(sink):
    start = int(time.time()) - 240
    frequencies = json.dumps([{"time": start, "pos": 0, "len": 1}, {"time": start + 3, "pos": 1, "len": 1}])
    sources = '[{ "pos": 0.00, "src": 41, "tag": "E41" }, { "pos": 1.00, "src": 7 }]'
    reply = trunk_recorder_upload(
        sink.port, KEY, M4A, dateTime=start, frequencies=frequencies, sources=sources
    )
    assert reply == ACCEPTED
    assert heard(sink, start) == [("Fireground 2", 0, "41", "E41"), ("Fireground 2", 3, "7", None)]
    assert [pitch_hz(chunk.samples) for chunk in sink.chunks] == pytest.approx([500, 900], abs=2)


def test_an_unescaped_quote_in_an_alias_costs_only_the_alias(sink):
    sources = '[{ "pos": 0.00, "src": 41, "tag": "The "Beast"" }]'
    assert trunk_recorder_upload(sink.port, KEY, M4A, sources=sources) == ACCEPTED
    assert [chunk.radio for chunk in sink.chunks] == ["41"]


def test_repeats_are_accepted_and_heard_once_and_late_calls_keep_their_time(sink):
    start = int(time.time()) - 600
    for age_s in (0, 120, 0):
        assert sdrtrunk_upload(sink.port, KEY, MP3, dateTime=start - age_s) == ACCEPTED
    assert [t for _, t, *_ in heard(sink, start)] == [0, -120]


def test_other_spellings_of_time_and_unknown_ids(sink):
    start = int(time.time()) - 600
    moment = datetime.fromtimestamp(start, UTC).isoformat().replace("+00:00", "Z")
    sdrtrunk_upload(sink.port, KEY, MP3, dateTime=moment, talkgroupLabel="-")
    sdrtrunk_upload(sink.port, KEY, MP3, dateTime=None, timestamp=start * 1000 + 500, talkgroup=9)
    sdrtrunk_upload(sink.port, KEY, MP3, dateTime=start, talkgroup=0, talkgroupLabel="", source=0)
    assert heard(sink, start) == [
        ("County 1201", 0, "7004512", None),
        ("Fire Ops", 0.5, "7004512", None),
        ("Uploads", 0, None, None),
    ]


def test_a_call_from_the_future_is_taken_as_just_ended(sink):
    before_t = sink.now_t()
    sdrtrunk_upload(sink.port, KEY, MP3, dateTime=int(time.time()) + 3600)
    assert before_t - 0.01 <= sink.chunks[0].end <= sink.now_t()


def test_the_second_endpoint_carries_the_emergency_flag(sink):
    meta = json.dumps({"talkgroup": 5, "start_time": int(time.time()) - 9, "emergency": 1, "short_name": "x"})
    blank = dict.fromkeys(["talkgroup", "talkgroupLabel", "dateTime", "system", "sources"])
    path = "/api/trunk-recorder-call-upload"
    assert trunk_recorder_upload(sink.port, KEY, M4A, path=path, meta=meta, **blank) == ACCEPTED
    assert [(event.type, event.channel) for event in sink.events] == [("emergency_button", "x 5")]


def test_refusals_are_in_rdio_scanners_words_and_pass_nothing_on(sink, monkeypatch):
    monkeypatch.setattr("radio_monitor.feeds.calls.MAX_CALL_S", 60)
    port, incomplete = sink.port, "Incomplete call data: no {}\n".format
    assert sdrtrunk_upload(port, "wrong", MP3) == (401, "Invalid API key for system 1 talkgroup 1201.\n")
    assert sdrtrunk_upload(port, None, MP3)[0] == 401
    assert sdrtrunk_upload(port, KEY, b"", talkgroup=None) == (417, incomplete("talkgroup"))
    assert sdrtrunk_upload(port, KEY, bytes(44)) == (417, incomplete("audio"))
    assert sdrtrunk_upload(port, KEY, b"not audio" * 99) == (417, incomplete("audio"))
    assert sdrtrunk_upload(port, KEY, MP3, dateTime=None) == (417, incomplete("datetime"))
    assert sdrtrunk_upload(port, KEY, MP3, system=None, systemLabel="") == (417, incomplete("system"))
    assert post(port, b"{}", {}) == (400, "Invalid content-type\n")
    assert post(port, b"{}", {"Content-Type": "application/json"}) == (400, "Not a multipart content\n")
    assert post(port, None, {}, method="GET") == (405, "Unsupported method\n")
    assert sdrtrunk_upload(port, KEY, bytes(MAX_UPLOAD_BYTES)) == (
        413,
        "Upload too large: the limit is 32 MB\n",
    )
    assert post(port, None, {"Content-Length": str(10**9)})[0] == 413
    assert sdrtrunk_upload(port, KEY, encode(quiet(61), "flac"))[0] == 413
    assert sink.chunks == []
    assert sdrtrunk_upload(port, KEY, MP3) == ACCEPTED


PARTS = st.sampled_from(
    [
        b"--b\r\n",
        b"--b--",
        b"\r\n",
        b"Content-Disposition: form-data; ",
        b'name="sources"',
        b'name="dateTime"',
    ]
)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.lists(PARTS | st.binary(max_size=8), max_size=20), st.binary(max_size=30))
def test_any_body_is_read_or_refused(parts, value):
    try:
        form = read_form(b"--b\r\n" + b"".join(parts), b"b")
    except ValueError:
        form = {}
    names = ["sources", "frequencies", "dateTime", "talkgroup", "talkgroupLabel", "source", "meta"]
    assert facts_of(dict.fromkeys(names, value) | form).channel.isprintable()
