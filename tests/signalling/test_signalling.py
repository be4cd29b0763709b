import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.signalling import mdc
from radio_monitor.audio.signalling.mute import mute_tones
from radio_monitor.audio.signalling.scanner import SignalScanner
from radio_monitor.records.audio import RATE_HZ
from tests.support.feed_icecast import stream_mp3
from tests.support.signals import glide, join, mdc_block, mdc_burst, over_radio, pass_alarm, quiet, tone
from tests.support.speech import RECORDED, recorded

PTT_ID = bytes.fromhex("8E942A2E06992204001C18A22C88")
EMERGENCY = bytes.fromhex("08162C2B001F22000C12102C2C04")
SECONDS = np.arange(3 * RATE_HZ) / RATE_HZ
seeded = settings(derandomize=True, database=None, deadline=None, max_examples=40)


def scan(samples, step=1600):
    scanner = SignalScanner()
    pushed = [
        signal for at in range(0, len(samples), step) for signal in scanner.push(samples[at : at + step])
    ]
    return pushed + scanner.finish()


def found(samples):
    return [(signal.type, *signal.fields.values()) for signal in scan(samples)]


def energy(samples):
    return float(np.square(samples).sum())


def test_the_encoder_that_the_tests_use_gives_the_published_bytes():
    assert (mdc_block(0x01, 0x80, 0x1234), mdc_block(0x00, 0x80, 0x1234)) == (PTT_ID, EMERGENCY)
    assert mdc.crc(b"123456789") == 0xDE76


@pytest.mark.parametrize(
    ("block", "expected"),
    [
        (PTT_ID, [("radio_id", "1234")]),
        (mdc_block(0x01, 0x00, 0x0A4F), [("radio_id", "0A4F")]),
        (EMERGENCY, [("emergency_button", "1234")]),
        (mdc_block(0x00, 0x81, 0x1234), [("emergency_button", "1234")]),
        (mdc_block(0x20, 0x00, 0x1234), []),
        (mdc_block(0x63, 0x85, 0x1234), []),
    ],
    ids=["id", "id at the end", "emergency", "emergency 81", "acknowledgement", "radio check"],
)
@pytest.mark.parametrize("polarity", [1, -1])
def test_mdc_bursts(block, expected, polarity):
    assert found(over_radio(join(quiet(0.4), polarity * mdc_burst(block), quiet(0.3)), 6)) == expected


def test_a_burst_is_read_with_a_short_leader_a_fast_clock_and_no_silence_around_it():
    assert found(mdc_burst(EMERGENCY, b"\0\0\0", clock_error=0.001)) == [("emergency_button", "1234")]


def test_a_burst_survives_a_16_kbit_stream():
    streamed = decode_whole(stream_mp3(over_radio(join(quiet(0.3), mdc_burst(EMERGENCY), quiet(0.3)))))
    assert found(streamed) == [("emergency_button", "1234")]


def test_a_few_wrong_bits_are_corrected_and_many_give_nothing():
    def flipped(*places):
        bits = np.unpackbits(np.frombuffer(EMERGENCY, np.uint8))
        bits[list(places)] ^= 1
        return mdc_burst(np.packbits(bits).tobytes())

    assert found(flipped(17, 18)) == [("emergency_button", "1234")]
    assert found(flipped(*range(0, 112, 3))) == []


def test_an_emergency_is_given_once_and_while_the_radio_is_still_keyed_up():
    scanner = SignalScanner()
    [signal] = scanner.push(join(quiet(0.3), *[mdc_burst(EMERGENCY), quiet(0.4)] * 3))
    assert signal.offset_s == pytest.approx(0.3, abs=0.02)
    assert scanner.finish() == []


@seeded
@given(st.integers(0, 0xFFFF), st.integers(0, RATE_HZ), st.integers(100, 20_000))
def test_any_radio_is_read_wherever_its_burst_falls_between_pushes(unit, before, step):
    samples = join(np.zeros(before), mdc_burst(mdc_block(1, 0x80, unit)), quiet(0.1))
    assert [signal.fields for signal in scan(samples, step)] == [{"radio": f"{unit:04X}"}]


@seeded
@given(st.binary(min_size=0, max_size=40))
def test_a_sync_word_before_random_bits_is_no_signal(block):
    assert found(join(mdc_burst(block), quiet(0.2))) == []


@seeded
@given(st.binary(max_size=2000), st.integers(1, 40))
def test_any_samples_can_be_scanned_and_muted(data, repeats):
    samples = np.tile(np.frombuffer(data, np.int8) / 128, repeats).astype(np.float32)
    assert "emergency_button" not in [signal.type for signal in scan(samples)]
    muted = mute_tones(samples)
    assert np.all((muted == samples) | (muted == 0))


TONES = {
    "hi-lo": (join(*[tone(1500, 0.25), tone(800, 0.25)] * 5), "hi_lo", [1500, 800]),
    "stepped warble": (join(*[tone(800, 0.06), tone(1500, 0.06)] * 20), "warble", [800, 1500]),
    "gliding warble": (glide(1200 + 300 * np.sin(2 * np.pi * 8 * SECONDS)), "warble", [900, 1500]),
    "page": (join(tone(832.5, 1), tone(1153.4, 3)), "two_tone", [832.5, 1153.4]),
    "high page": (join(tone(2807, 1), tone(2575, 3)), "two_tone", [2807, 2575]),
    "short page": (join(tone(600, 0.4), tone(900, 0.8)), "two_tone", [600, 900]),
    "steady": (tone(1000, 3), "long", [1000]),
    "endless": (tone(1000, 40), "long", [1000]),
    "pulses": (join(*[tone(1000, 0.25), quiet(0.25)] * 4), "pulsed", [1000]),
}


@pytest.mark.parametrize("name", TONES)
@pytest.mark.parametrize("snr_db", [30, 12])
def test_a_tone_is_named_and_muted_and_the_words_after_it_are_kept(name, snr_db):
    sound, pattern, frequencies_hz = TONES[name]
    before = over_radio(join(quiet(0.5), sound, quiet(0.2)), snr_db)
    words = recorded("mayday_ack")
    [signal] = scan(join(before, words))
    assert (signal.type, signal.fields["pattern"]) == ("tone", pattern)
    assert signal.fields["frequencies"] == pytest.approx(frequencies_hz, rel=0.015)
    assert signal.offset_s == pytest.approx(0.5, abs=0.05)
    muted = mute_tones(join(before, words))
    assert energy(muted[: len(before)]) < 0.05 * energy(before)
    assert np.array_equal(muted[len(before) :], words)


def test_stacked_pages_are_each_given():
    pages = join(tone(600, 1), tone(900, 3), quiet(0.2), tone(1100, 1), tone(750, 3))
    frequencies_hz = [signal.fields["frequencies"] for signal in scan(over_radio(pages))]
    assert np.allclose(frequencies_hz, [[600, 900], [1100, 750]], atol=2)


def test_dtmf_digits():
    keys = [(697, 1209), (941, 1336), (941, 1336), (941, 1477)]
    sound = join(*[join(tone(low, 0.1, 0.2) + tone(high, 0.1, 0.2), quiet(0.08)) for low, high in keys])
    [signal] = scan(over_radio(sound))
    assert (signal.fields["pattern"], signal.fields["digits"]) == ("dtmf", "100#")


@pytest.mark.parametrize("kind", ["sweeps", "falling", "steps", "chirps"])
@pytest.mark.parametrize("loudness", [3, 0.7])
def test_a_pass_alarm_is_heard_under_or_over_speech_which_is_kept(kind, loudness):
    words = recorded("mayday")
    alarm = pass_alarm(kind, len(words) / RATE_HZ)
    samples = over_radio(words + alarm * loudness * words.std() / alarm.std())
    assert [signal.type for signal in SignalScanner().push(samples[: 5 * RATE_HZ])] == ["pass_alarm"]
    assert found(samples) == [("pass_alarm",)]
    assert np.array_equal(mute_tones(samples), samples)


NOT_PASS = {
    "smoke alarm": join(*([tone(3100, 0.5), quiet(0.5)] * 3 + [quiet(1)]) * 2),
    "reversing alarm": join(*[np.tanh(9 * tone(1100, 0.3)), quiet(0.3)] * 8),
    "siren": np.tile(np.tanh(9 * glide(1100 + 400 * np.sin(2 * np.pi * 3 * SECONDS))), 2),
    "one chirp": join(quiet(1), pass_alarm("falling", 0.6), quiet(3)),
    "hiss": np.random.default_rng(1).normal(0, 0.2, 6 * RATE_HZ),
}


@pytest.mark.parametrize("name", NOT_PASS)
def test_other_fireground_sounds_are_no_pass_alarm(name):
    assert "pass_alarm" not in [signal.type for signal in scan(over_radio(0.5 * NOT_PASS[name]))]


@pytest.mark.parametrize("name", RECORDED)
def test_speech_gives_no_signal_and_is_not_touched(name):
    words = recorded(name)
    assert scan(words) == []
    assert np.array_equal(mute_tones(words), words)


@pytest.mark.parametrize("name", ["steady", "hi-lo", "gliding warble", "pulses"])
@pytest.mark.parametrize("times_louder", [1, 3, 10])
def test_speech_under_a_tone_is_kept(name, times_louder):
    words = recorded("mayday")
    sound = np.resize(TONES[name][0], len(words))
    muted = mute_tones(words + sound * times_louder * words.std() / 0.28)
    assert energy(words[muted == 0]) < 0.01 * energy(words)


def test_a_burst_is_muted_and_the_word_right_after_it_is_kept():
    burst, words = mdc_burst(PTT_ID), recorded("mayday_short")
    muted = mute_tones(join(burst, words))
    assert energy(muted[: len(burst)]) < 0.01 * energy(burst)
    assert np.array_equal(muted[len(burst) + 20 :], words[20:])
