import itertools

import numpy as np
import pytest

from radio_monitor.audio.intake import Intake
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ, AudioChunk, Clip
from radio_monitor.records.traffic import Event
from tests.support.speech import recorded, silence


def hiss(seconds, dbfs, seed=0):
    noise = np.random.default_rng(seed).standard_normal(round(seconds * RATE_HZ))
    return (noise * 10 ** (dbfs / 20)).astype(np.float32)


def take_in(samples, rate_hz=RATE_HZ, chunk_s=0.1):
    intake, step = Intake("Radio", itertools.count(1).__next__), round(chunk_s * rate_hz)
    outputs = []
    for at in range(0, len(samples), step):
        outputs += intake.push(AudioChunk("Radio", at / rate_hz, samples[at : at + step], rate_hz))
    return [*outputs, *intake.flush()]


def clips_in(*args, **kwargs):
    return [output for output in take_in(*args, **kwargs) if isinstance(output, Clip)]


def two_transmissions():
    first, second = recorded("arrival"), recorded("routine")
    starts_s = [5.0, 7.0 + len(first) / RATE_HZ]
    spans = [(starts_s[0], starts_s[1] - 2), (starts_s[1], starts_s[1] + len(second) / RATE_HZ)]
    return np.concatenate([silence(5), first, silence(2), second, silence(3)]), spans


def assert_spans(clips, spans):
    # Hiss at the very start is a clip too, until it has been learnt. The recogniser finds no words in it.
    clips = [clip for clip in clips if clip.t > 1]
    assert len(clips) == len(spans)
    for clip, (start_s, end_s) in zip(clips, spans, strict=True):
        assert start_s - 0.5 < clip.t < start_s + 0.1
        assert clip.end == pytest.approx(end_s, abs=0.6)


@pytest.mark.parametrize("hiss_dbfs", [-200, -60, -40, -30])
@pytest.mark.parametrize("rate_hz", [8000, 44_100])
def test_cuts_on_silence_and_on_hiss(hiss_dbfs, rate_hz):
    samples, spans = two_transmissions()
    samples = samples + hiss(len(samples) / RATE_HZ, hiss_dbfs)
    assert_spans(clips_in(resample(samples, RATE_HZ, rate_hz), rate_hz), spans)


def test_cuts_with_the_squelch_open_where_hiss_is_louder_than_speech():
    samples, spans = two_transmissions()
    samples = np.where(samples == 0, hiss(len(samples) / RATE_HZ, -10), 0.3 * samples)
    assert_spans(clips_in(samples), spans)


def test_cuts_over_mains_hum():
    samples, spans = two_transmissions()
    samples = samples + 0.1 * np.sin(2 * np.pi * 60 * np.arange(len(samples)) / RATE_HZ).astype(np.float32)
    assert_spans(clips_in(samples), spans)


def test_a_quiet_feed_is_still_heard():
    samples, spans = two_transmissions()
    assert_spans(clips_in(samples * np.float32(0.01)), spans)


def test_the_size_of_the_chunks_does_not_matter():
    samples, _ = two_transmissions()
    small, large = clips_in(samples, chunk_s=0.02), clips_in(samples, chunk_s=7)
    assert [clip.t for clip in small] == pytest.approx([clip.t for clip in large])
    assert all(np.array_equal(a.samples, b.samples) for a, b in zip(small, large, strict=True))


def test_half_a_second_of_speech_is_kept_and_a_click_is_not():
    word = recorded("mayday_short")[2400:10_400]
    [clip] = clips_in(np.concatenate([silence(1), hiss(0.02, -10), silence(2), word, silence(2)]))
    assert clip.t < 3.02 and clip.end > 3.5


def test_a_stuck_microphone_is_cut_into_pieces_that_lose_nothing():
    samples = np.tile(recorded("mayday"), 9)
    outputs = take_in(samples)
    clips = [output for output in outputs if isinstance(output, Clip)]
    assert len(clips) >= 3 and max(len(clip.samples) for clip in clips) <= 25 * RATE_HZ
    assert [clip.continues for clip in clips] == [False] + [True] * (len(clips) - 1)
    joined = np.concatenate([clip.samples for clip in clips])
    assert len(joined) > len(samples) - RATE_HZ // 4 and np.array_equal(joined, samples[: len(joined)])
    for clip in clips[1:]:
        assert clip.samples[:800].std() < 0.3 * samples.std(), "cut in mid-word"
    assert [output.type for output in outputs if isinstance(output, Event)] == ["open_mic"]


def test_a_stuck_microphone_with_nobody_talking_is_noticed_but_an_open_squelch_is_not():
    def events(samples):
        return [output.type for output in take_in(samples) if isinstance(output, Event)]

    assert events(np.concatenate([silence(2), hiss(50, -25)])) == ["open_mic"]
    assert events(hiss(50, -25)) == []


def test_a_change_of_radio_starts_a_new_transmission():
    intake, words = Intake("Radio", itertools.count(1).__next__), recorded("routine")
    first = AudioChunk("Radio", 0.0, words, RATE_HZ, radio="101")
    outputs = [
        *intake.push(first),
        *intake.push(AudioChunk("Radio", first.end, words, RATE_HZ, "202", ends=True)),
    ]
    assert [(out.id, out.radio) for out in outputs if isinstance(out, Clip)] == [(1, "101"), (2, "202")]
