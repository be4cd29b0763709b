"""Splices spoken pieces into labelled windows of radio audio, and encodes them with Whisper."""

import numpy as np
from scipy import signal

from benchmarks.hearing import degrade
from benchmarks.hearing.degrade import RADIO_HZ, unit_power
from benchmarks.hearing.voices import CORPUS
from radio_monitor.asr.spotter import FRAME_S, SPOTTER_MODEL, WINDOW_S, window_vectors
from radio_monitor.asr.whisper import Whisper
from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.encode import encode
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ
from training.phrases import pieces_in_sentences, spoken_pieces

SHARD_WINDOWS = 500
FIRST_SENTENCE_SHARD = 14
OTHER, MAYDAY, UNSURE = 0, 1, 2
_FRAMES = round(WINDOW_S / FRAME_S)


def _spliced(maydays, others, rng):
    """One talker's speech at 8 kHz, and a label for each sample."""
    length = round(RADIO_HZ * (WINDOW_S if rng.random() < 0.6 else rng.uniform(0.7, WINDOW_S)))
    speech, labels = np.zeros(length), np.zeros(length, np.int8)
    says_mayday, pitch = rng.random() < 0.6, rng.uniform(0.8, 1.3)
    at = round(RADIO_HZ * rng.uniform(-0.6, 0.6))
    while at < length:
        is_mayday = says_mayday and rng.random() < 0.5
        pile = maydays if is_mayday else others
        piece = resample(
            pile[rng.integers(len(pile))], RATE_HZ, round(RADIO_HZ / pitch / rng.uniform(0.96, 1.04))
        )
        start, end = max(at, 0), min(at + len(piece), length)
        if end > start:
            speech[start:end] += unit_power(piece)[start - at : end - at] * rng.uniform(0.6, 1.2)
            if is_mayday:
                lost_s = (len(piece) - (end - start)) / RADIO_HZ
                labels[start:end] = MAYDAY if lost_s < 0.15 else UNSURE
                says_mayday = False
        at += len(piece) + round(
            RADIO_HZ * (rng.uniform(-0.06, 0.1) if rng.random() < 0.7 else rng.uniform(0.1, 0.9))
        )
    return speech, labels


def _coloured(x, rng):
    for _ in range(2):
        peak = signal.iirpeak(rng.uniform(300, 3200), rng.uniform(1, 4), RADIO_HZ)
        x = x + rng.uniform(-0.7, 1.5) * signal.lfilter(*peak, x)
    if rng.random() < 0.2:
        tail = rng.standard_normal(2000) * np.exp(-np.arange(2000) / rng.uniform(100, 500))
        x = x + rng.uniform(0.2, 0.7) * signal.fftconvolve(x, tail / np.linalg.norm(tail))[: len(x)]
    return x


def _on_the_air(x, rng):
    """Wider than the benchmark's channel in every direction, so that the spotter does not learn that one."""
    if rng.random() < 0.3:
        x = np.tanh(rng.uniform(0.4, 1.5) * unit_power(signal.lfilter([1, -rng.uniform(0, 0.9)], 1, x)))
    if rng.random() < 0.15:
        x = degrade.MANNERS["breathless"](x, rng)
    x = _coloured(degrade.masked(x, rng) if rng.random() < 0.5 else x, rng)
    backgrounds = list(degrade.BACKGROUNDS.values())
    noise = sum(
        unit_power(backgrounds[index](len(x), rng)) * rng.random() for index in rng.integers(5, size=2)
    )
    snr_db = rng.uniform(2, 14) if rng.random() < 0.65 else rng.uniform(14, 50)
    x = unit_power(x) + unit_power(noise) * 10 ** (-snr_db / 20)
    if rng.random() < 0.15:
        x = degrade.with_dropouts(x, rng)
    channel = "digital" if rng.random() < 0.5 else "analog"
    x = degrade.over_radio(x, channel, rng, rng.choice([3200, 3200, 2400, 1600]))
    if rng.random() < 0.15:
        return decode_whole(encode(x, rng.choice(["mp3", "opus"]), RADIO_HZ))
    return resample(x, RADIO_HZ)


def _window(talkers, rng):
    if rng.random() < 0.05:
        noise, _ = degrade.no_speech(rng.choice(["analog", "digital"]), rng)
        return resample(noise, RADIO_HZ), np.zeros(_FRAMES, np.int8)
    # Talkers with many pieces are drawn a little more often.
    weights = np.sqrt([len(others) for _, others in talkers])
    speech, labels = _spliced(*talkers[rng.choice(len(talkers), p=weights / weights.sum())], rng)
    labels = labels[:: round(FRAME_S * RADIO_HZ)]
    return _on_the_air(speech, rng), np.pad(labels, (0, _FRAMES - len(labels)))


def encoded_shards(numbers):
    """Each shard's encoder vectors and frame labels, kept on disk."""
    whisper = Whisper(SPOTTER_MODEL)
    for number in numbers:
        path = CORPUS / "training" / f"{number:02}.npz"
        if not path.exists():
            talkers = list(
                (spoken_pieces if number < FIRST_SENTENCE_SHARD else pieces_in_sentences)().values()
            )
            rng = np.random.default_rng(number)
            windows = [_window(talkers, rng) for _ in range(SHARD_WINDOWS)]
            vectors = [window_vectors(whisper, samples).astype(np.float16) for samples, _ in windows]
            path.parent.mkdir(exist_ok=True)
            np.savez(path, vectors=vectors, labels=[labels for _, labels in windows])
        with np.load(path) as shard:
            yield shard["vectors"], shard["labels"]
