import socket
import struct

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from radio_monitor.audio.resample import resample
from radio_monitor.feeds.settings import MAX_CHANNELS_PER_FEED
from tests.support.cli import free_port, wait_until
from tests.support.feed_peers import pcm_at, pieces, send_datagrams, simplestream_packet
from tests.support.feed_sink import likeness, listening, pitch_hz
from tests.support.signals import tone
from tests.support.speech import recorded


@pytest.fixture
def port():
    return free_port(socket.SOCK_DGRAM)


def frames(hz, seconds=0.4):
    return pieces(pcm_at(tone(hz, seconds), 8000), 320)


def stereo(left, right):
    sides = [np.frombuffer(pcm_at(side, 48_000), "<i2") for side in (left, right)]
    return np.column_stack(sides).tobytes()


@pytest.mark.parametrize("sender", ["GQRX", "GQRX stereo", "RTLSDR-Airband", "default"])
def test_each_senders_format(sender, port):
    words = recorded("routine")
    options, datagrams = {
        "GQRX": ("?rate=48000", [*pieces(pcm_at(words, 48_000), 1024), b""]),
        "GQRX stereo": ("?rate=48k&channels=2", pieces(stereo(words, words), 1024)),
        "RTLSDR-Airband": ("?rate=16000&format=f32le", pieces(words.astype("<f4").tobytes(), 8000)),
        "default": ("", pieces(pcm_at(words, 8000), 320)),
    }[sender]
    with listening(f"udp://127.0.0.1:{port}{options}") as sink:
        send_datagrams(port, datagrams)
        sink.wait_for_audio(len(words) / 16_000 - 0.01)
    assert likeness(sink.heard(), words) > 0.99


def test_left_and_right_are_channels_of_their_own(port):
    channels = {"left": "Dispatch", "right": {"name": "Ops", "priority": 2}}
    with listening({"source": f"udp://:{port}?rate=48000", "channels": channels}) as sink:
        send_datagrams(port, pieces(stereo(tone(500, 0.4), tone(900, 0.4)), 1024))
        sink.wait_for_audio(0.4, "Ops")
    assert (pitch_hz(sink.heard("Dispatch")), pitch_hz(sink.heard("Ops"))) == (500, 900)
    assert sink.priorities == {"Dispatch": 0, "Ops": 2}


def test_a_stray_byte_or_a_nan_does_not_spoil_what_follows(port):
    good = tone(700, 0.1)
    with listening(f"udp://:{port}?rate=16000&format=f32le") as sink:
        send_datagrams(port, [struct.pack("<ff", np.nan, np.inf) + b"\x01", good.tobytes()])
        sink.wait_for_audio(0.1)
        assert sink.supervisor.problem_counts() == {f"UDP {port}": 1}
    assert np.array_equal(sink.heard(), [0, 1, *good])


@pytest.mark.parametrize("flag", [b"\0\0", b"\1\0"])
def test_op25s_flag_ends_a_transmission_and_is_not_audio(flag, port):
    with listening(f"op25://:{port}") as sink:
        send_datagrams(port, [*frames(700), flag])
        wait_until(lambda: sink.chunks and sink.chunks[-1].ends)
    assert sink.seconds() == pytest.approx(0.4)
    assert pitch_hz(sink.heard()) == 700


def test_interleaved_talkgroups_are_split_and_keep_their_radios_and_rates(port):
    start = simplestream_packet(event="call_start", talkgroup=1201, talkgroup_tag="Fire Ops")
    digital = [simplestream_packet(pcm, src=41, src_tag="E41") for pcm in frames(500)]
    analog = [
        simplestream_packet(pcm, short_name="city", src=-1, audio_sample_rate=16_000)
        for pcm in pieces(pcm_at(tone(900, 0.4), 16_000), 640)
    ]
    with listening(f"simplestream://:{port}") as sink:
        send_datagrams(port, [start, *(p for pair in zip(digital, analog, strict=True) for p in pair)])
        sink.wait_for_audio(0.8)
    assert {(c.channel, c.radio, c.talker, c.rate_hz) for c in sink.chunks} == {
        ("Fire Ops", "41", "E41", 8000),
        ("city 1201", None, None, 16_000),
    }
    assert (pitch_hz(sink.heard("Fire Ops")), pitch_hz(sink.heard("city 1201"))) == (500, 900)


def test_an_old_senders_wrong_rate_can_be_overridden_and_missing_keys_do_no_harm(port):
    about = b'{"talkgroup":7,"audio_sample_rate":8000}'
    with listening(f"simplestream://:{port}?rate=16000") as sink:
        send_datagrams(port, [struct.pack("<I", len(about)) + about + pcm_at(tone(900, 0.1), 16_000)])
        sink.wait_for_audio(0.1, "Talkgroup 7")
    assert pitch_hz(sink.heard()) == 900


def test_a_patched_call_is_heard_once_on_the_talkgroup_that_is_listed(port):
    packets = [
        simplestream_packet(pcm, talkgroup=talkgroup, patched_talkgroups=[100, 1201])
        for pcm in frames(700)
        for talkgroup in (100, 1201)
    ]
    unwanted = simplestream_packet(frames(300)[0], talkgroup=555)
    last = simplestream_packet(frames(300)[0], talkgroup=1202)
    channels = {1201: {"name": "Ops", "priority": 5}, "county/1202": "Tac"}
    with listening({"source": f"simplestream://:{port}", "channels": channels, "only_listed": True}) as sink:
        send_datagrams(port, [*packets, unwanted, last])
        sink.wait_for_audio(0.02, "Tac")
    assert sink.seconds("Ops") == pytest.approx(0.4)
    assert sink.priorities == {"Ops": 5, "Tac": 0}


@pytest.mark.parametrize("size", [320, 962])
@pytest.mark.parametrize("header", [b"", struct.pack("<I", 1201)], ids=["plain", "sendTGID"])
def test_the_modes_without_json_are_told_apart(header, size, port):
    words = recorded("routine")
    with listening(f"simplestream://:{port}") as sink:
        send_datagrams(port, [header + pcm for pcm in pieces(pcm_at(words, 8000), size)])
        sink.wait_for_audio(len(words) / 16_000 - 0.001)
    assert {chunk.channel for chunk in sink.chunks} == {
        "Talkgroup 1201" if header else f"Simplestream {port}"
    }
    assert likeness(sink.heard(), resample(words, 16_000)) > 0.99


def test_malformed_packets_are_counted_and_audio_behind_broken_json_is_kept(port):
    first, second, third = frames(700)[:3]
    broken = struct.pack("<I", 9) + b'{"src": }' + second
    with listening(f"simplestream://:{port}") as sink:
        junk = [b"\x01", b"\xff" * 900, struct.pack("<I", 5000) + b"{}"]
        send_datagrams(port, [simplestream_packet(first), *junk, broken, simplestream_packet(third)])
        sink.wait_for_audio(0.06, "county 1201")
        assert sink.supervisor.problem_counts() == {f"Simplestream {port}": 4}
    assert sink.seconds() == pytest.approx(0.06)


def test_talkgroups_past_the_limit_share_a_channel(port):
    with listening(f"simplestream://:{port}?name=Rest") as sink:
        count = MAX_CHANNELS_PER_FEED + 10
        send_datagrams(port, [simplestream_packet(bytes(320), talkgroup=n + 1) for n in range(count)])
        sink.wait_for_audio(0.02 * count)
    assert len(sink.priorities) == MAX_CHANNELS_PER_FEED
    assert sink.seconds("Rest") == pytest.approx(0.2)


ANYTHING = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=9), st.lists, max_leaves=4
)
KEYS = ["event", "talkgroup", "talkgroup_tag", "src", "src_tag", "patched_talkgroups", "audio_sample_rate"]
PACKETS = st.binary(max_size=64) | st.builds(
    lambda pcm, about, cut: simplestream_packet(pcm, **about)[:cut],
    st.binary(max_size=64),
    st.dictionaries(st.sampled_from(KEYS), ANYTHING),
    st.none() | st.integers(0, 200),
)


@pytest.mark.parametrize("scheme", ["simplestream", "op25", "udp"])
def test_no_packet_stops_a_listener(scheme, port, caplog):
    with listening(f"{scheme}://:{port}") as sink:

        @settings(derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck))
        @given(PACKETS)
        def send(packet):
            send_datagrams(port, [packet], 0)

        send()
        send_datagrams(port, [simplestream_packet(bytes(8000))])
        wait_until(lambda: sink.chunks and len(sink.chunks[-1].samples) >= 4000)
    assert "failed" not in caplog.text
    assert all(np.abs(chunk.samples).max(initial=0) <= 1 for chunk in sink.chunks)
