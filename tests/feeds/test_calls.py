import itertools
import json
import os
import struct
import time
from datetime import datetime

import av
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.audio.encode import encode, to_pcm, write_audio
from radio_monitor.errors import UserError
from radio_monitor.feeds.calls import Call, is_call, read_calls
from radio_monitor.feeds.recorders import facts as call_facts
from radio_monitor.feeds.recorders.files import looks_complete
from tests.support.cli import wait_until
from tests.support.feed_sink import listening, pitch_hz
from tests.support.signals import join, tone

START = 1_773_454_507
SDRTRUNK_TAGS = {
    "title": '1201"Fire Ops"',
    "artist": "7004512 Engine 4",
    "comment": "Date:2026-03-14 02:15:07.250;System:County;Site:North;Frequency:851012500;",
}
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=60)


def call_json(start=START, **changes):
    call = {
        "start_time": start,
        "talkgroup": 1201,
        "talkgroup_tag": "Fire Ops",
        "short_name": "county",
        "emergency": 0,
        "freqList": [
            {"time": start, "pos": 0.0, "len": 1.0, "error_count": "2"},
            {"time": start + 4, "pos": 1.0, "len": 0.5, "error_count": "0"},
        ],
        "srcList": [
            {"src": 7004512, "time": start, "pos": 0.0, "emergency": 0, "tag": "E41"},
            {"src": -1, "time": start + 4, "pos": 1.0, "emergency": 0, "tag": ""},
        ],
    }
    return json.dumps(call | changes)


def call_audio(suffix="wav"):
    return encode(join(tone(500, 1), tone(900, 0.5)), suffix)


def save_call(folder, start=START, **changes):
    stem = folder / f"1201-{start}.000_851012500.0-call_1"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{stem.name}.json").write_text(call_json(start, **changes))
    (folder / f"{stem.name}.wav").write_bytes(call_audio())
    return folder / f"{stem.name}.wav"


def sdrtrunk_mp3(path, tags):
    with av.open(path, "w", format="mp3", options={"write_xing": "0"}) as container:
        container.metadata.update(tags)
        stream = container.add_stream("libmp3lame", rate=16_000, layout="mono")
        frame = av.AudioFrame.from_ndarray(np.frombuffer(to_pcm(tone(700, 2)), "<i2")[None], "s16", "mono")
        frame.sample_rate = 16_000
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))


def sdrtrunk_wav(path, tags):
    """8 kHz, with its tags after the audio."""

    def chunk(name, data):
        return name + struct.pack("<I", len(data)) + data + b"\0" * (len(data) % 2)

    names = {"title": b"INAM", "artist": b"IART", "comment": b"ICMT"}
    info = b"".join(chunk(names[key], value.encode() + b"\0") for key, value in tags.items())
    layout = chunk(b"fmt ", struct.pack("<HHIIHH", 1, 1, 8000, 16_000, 2, 16))
    body = layout + chunk(b"data", to_pcm(tone(700, 1))) + chunk(b"LIST", b"INFO" + info)
    path.write_bytes(chunk(b"RIFF", b"WAVE" + body))


def since_start(unix_s):
    return unix_s - START


def test_a_trunk_recorder_call_gets_its_gaps_and_radios_back(tmp_path):
    [call] = read_calls(save_call(tmp_path))
    chunks = call.chunks(since_start)
    assert [(c.channel, c.t, c.end, c.radio, c.talker, c.whole) for c in chunks] == [
        ("Fire Ops", 0, 1, "7004512", "E41", True),
        ("Fire Ops", 4, 4.5, None, None, True),
    ]
    assert [pitch_hz(chunk.samples) for chunk in chunks] == [500, 900]
    assert call.events(since_start) == []


def test_the_emergency_flag_belongs_to_the_radio_that_opened_the_call(tmp_path):
    [call] = read_calls(save_call(tmp_path, emergency=1, start_time_ms=START * 1000 + 250))
    [event] = call.events(since_start)
    assert (event.type, event.t, event.origin) == ("emergency_button", 0.25, "signal")
    assert event.fields == {"radio": "7004512", "talker": "E41"}


@pytest.mark.parametrize("text", ["{", "[]", "", '{"talkgroup": {}, "srcList": 7}'])
def test_with_broken_json_the_name_serves(text, tmp_path):
    path = save_call(tmp_path)
    path.with_suffix(".json").write_text(text)
    [call] = read_calls(tmp_path)
    assert [(c.channel, c.t, c.end) for c in call.chunks(since_start)] == [("Talkgroup 1201", 0, 1.5)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_json_that_was_saved_again_on_windows(encoding, tmp_path):
    save_call(tmp_path).with_suffix(".json").write_text(call_json(), encoding)
    assert [call.channel for call in read_calls(tmp_path)] == ["Fire Ops"]


@pytest.mark.parametrize("save", [sdrtrunk_mp3, sdrtrunk_wav])
def test_an_sdrtrunk_call_is_dated_back_from_its_comment_in_local_time(save, tmp_path):
    path = tmp_path / f"renamed.{save.__name__[-3:]}"
    save(path, SDRTRUNK_TAGS)
    assert is_call(path)
    [chunk] = read_calls(path)[0].chunks(float)
    assert (chunk.channel, chunk.radio, chunk.talker) == ("Fire Ops", "7004512", "Engine 4")
    assert chunk.end == pytest.approx(datetime(2026, 3, 14, 2, 15, 7, 250_000).timestamp(), abs=0.1)


@pytest.mark.parametrize(
    ("name", "channel", "radio"),
    [
        ("20260314_021507_County_North_Fire-Ops__TO_1201_FROM_7004512", "Talkgroup 1201", "7004512"),
        ("20260314_021507County_North__TO_1201_FROM_7004512_V2", "Talkgroup 1201", "7004512"),
        ("20260314_021507_County__TO_P100-[101--102]", "Talkgroup 100", None),
        ("20260314_021507_audio_recording_no_metadata_3", "Radio", None),
    ],
)
def test_sdrtrunk_names(name, channel, radio, tmp_path):
    sdrtrunk_mp3(tmp_path / f"{name}.mp3", {})
    [chunk] = read_calls(tmp_path)[0].chunks(float)
    assert (chunk.channel, chunk.radio) == (channel, radio)
    assert chunk.end == pytest.approx(datetime(2026, 3, 14, 2, 15, 7).timestamp(), abs=0.1)


def test_a_folder_is_read_in_spoken_order_with_each_call_once(tmp_path):
    later = save_call(tmp_path / "2026" / "3" / "10", START + 100)
    save_call(tmp_path / "2026" / "3" / "9")
    later.with_suffix(".m4a").write_bytes(call_audio("m4a"))
    later.with_suffix(".raw.wav").write_bytes(call_audio())
    (tmp_path / "encrypted.json").write_text(call_json(encrypted=1))
    (tmp_path / "empty.wav").touch()
    assert [call.started_unix_s for call in read_calls(tmp_path)] == [START, START + 100]


def test_a_plain_recording_is_no_call_and_an_empty_folder_is_refused(tmp_path):
    with pytest.raises(UserError, match="no calls in this folder"):
        read_calls(tmp_path)
    for name in ("drill.wav", "18812-20190725-1326.mp3"):
        write_audio(tmp_path / name, tone(500, 1))
        assert not is_call(tmp_path / name)


@pytest.mark.parametrize("suffix", ["wav", "m4a", "mp3"])
def test_a_half_written_file_shows_it(suffix, tmp_path):
    path, data = tmp_path / f"call.{suffix}", call_audio(suffix)
    for size in (0, 30, len(data) // 2 + 1, len(data)):
        path.write_bytes(data[:size])
        assert looks_complete(path) == (size == len(data))


VALUES = st.none() | st.integers() | st.floats() | st.text(max_size=6) | st.floats(0, 2) | st.just(START + 1)
ENTRIES = st.lists(
    VALUES | st.dictionaries(st.sampled_from(["pos", "time", "src", "tag", "emergency"]), VALUES)
)
NAMES = st.lists(
    st.sampled_from(["20260314_021507", "99999999_999999", "_TO_", "_FROM_", "9" * 10, *"P-_0"])
).map("".join)
KEYS = ["start_time", "start_time_ms", "talkgroup", "talkgroup_tag", "emergency", "srcList", "freqList"]


@seeded
@given(st.dictionaries(st.sampled_from(KEYS), VALUES | ENTRIES))
def test_no_metadata_loses_a_sample_or_puts_one_out_of_order(changes):
    call = Call(call_facts.from_trunk_recorder_json(call_json(**changes).encode()), START, "Ops", None)
    samples = tone(500, 1.5)
    chunks = call.split(samples, since_start)
    assert np.array_equal(np.concatenate([chunk.samples for chunk in chunks]), samples)
    assert all(later.t >= earlier.end for earlier, later in itertools.pairwise(chunks))
    assert all(np.isfinite(event.t) for event in call.events(since_start))


@seeded
@given(st.binary(max_size=40), NAMES)
def test_any_bytes_name_or_tags_give_facts_or_nothing(data, name):
    text = data.decode(errors="replace")
    for facts in (
        call_facts.from_trunk_recorder_json(data),
        call_facts.from_sdrtrunk_name(name),
        call_facts.from_trunk_recorder_name(name),
        call_facts.from_sdrtrunk_tags({"comment": f"Date:{text};", "title": text, "artist": name}),
    ):
        assert facts is None or facts.channel.isprintable()


@pytest.fixture
def short_waits(monkeypatch):
    for name, seconds in (("SETTLE_S", 0.2), ("METADATA_WAIT_S", 0.5)):
        monkeypatch.setattr(f"radio_monitor.feeds.sources.folder.{name}", seconds)


@pytest.mark.usefixtures("short_waits")
class TestWatchedFolder:
    def test_json_first_then_audio_in_two_writes_then_another_format(self, tmp_path):
        start = int(time.time()) - 300
        with listening(f"dir:{tmp_path}") as sink:
            path = save_call(tmp_path / "county" / "2026" / "3" / "14", start, emergency=1)
            path.write_bytes(call_audio()[:20_000])
            time.sleep(1.2)
            assert sink.chunks == []
            path.write_bytes(call_audio())
            sink.wait_for_audio(1.5, "Fire Ops")
            path.with_suffix(".m4a").write_bytes(call_audio("m4a"))
            time.sleep(1)
        assert [chunk.t + sink.started_unix_s for chunk in sink.chunks] == pytest.approx(
            [start, start + 4], abs=0.01
        )
        assert [event.type for event in sink.events] == ["emergency_button"]

    def test_an_mp3_that_pauses_between_frames_loses_and_repeats_nothing(self, tmp_path):
        sdrtrunk_mp3(tmp_path / "whole.part", SDRTRUNK_TAGS)
        data = (tmp_path / "whole.part").read_bytes()
        with av.open(tmp_path / "whole.part") as container:
            boundary = [packet.pos for packet in container.demux()][30]
        path = tmp_path / "20260314_021507_County__TO_1201.mp3"
        with listening(f"dir:{tmp_path}") as sink:
            path.write_bytes(data[:boundary])
            sink.wait_for_audio(1)
            path.write_bytes(data)
            sink.wait_for_audio(2)
        assert sink.seconds() == pytest.approx(2.1, abs=0.1)
        assert sink.chunks[1].t == pytest.approx(sink.chunks[0].end)

    def test_a_restart_takes_what_it_missed_and_neither_the_archive_nor_a_repeat(self, tmp_path):
        calls, now = tmp_path / "calls", int(time.time())
        archived = save_call(calls, now - 7200)
        for path in (archived, archived.with_suffix(".json")):
            os.utime(path, (now - 7200, now - 7200))
        save_call(calls, now - 60, talkgroup=1, talkgroup_tag="Before")
        with listening(f"dir:{calls}", state_dir=tmp_path) as sink:
            sink.wait_for_audio(1.5, "Before")
        save_call(calls, now - 30, talkgroup=2, talkgroup_tag="Meanwhile")
        with listening(f"dir:{calls}", state_dir=tmp_path) as again:
            again.wait_for_audio(1.5, "Meanwhile")
            time.sleep(0.6)
        assert (sink.seconds(), again.seconds()) == (1.5, 1.5)

    def test_broken_files_are_counted_and_an_encrypted_emergency_is_still_raised(self, tmp_path, monkeypatch):
        monkeypatch.setattr("radio_monitor.feeds.sources.folder.UNFINISHED_WAIT_S", 0.5)
        with listening(f"dir:{tmp_path}?name=Calls") as sink:
            (tmp_path / "junk.wav").write_bytes(b"not audio")
            (tmp_path / "secret.json").write_text(call_json(encrypted=1, emergency=1))
            save_call(tmp_path).with_suffix(".json").write_text("{")
            sink.wait_for_audio(1.5)
            wait_until(lambda: sink.events and sink.supervisor.problem_counts() == {"Calls": 2})

    def test_a_folder_that_goes_away_is_lost_until_it_is_back(self, tmp_path):
        calls = tmp_path / "calls"
        calls.mkdir()
        with listening(f"dir:{calls}") as sink:
            calls.rmdir()
            assert sink.wait_for_condition("feed_lost", True).subject == "calls"
            save_call(calls)
            sink.wait_for_audio(1.5)
            sink.wait_for_condition("feed_lost", False)
