"""Takes tones and data bursts out of audio, since a recogniser invents words for them."""

import numpy as np
from numpy.typing import NDArray

from radio_monitor.audio.signalling.mdc import find_bursts
from radio_monitor.audio.signalling.pass_alarm import find_pass_alarm
from radio_monitor.audio.signalling.spectrum import HIGH_BAND_HZ, HOP, WINDOW, Frames, measure, spans
from radio_monitor.audio.signalling.tones import find_tones
from radio_monitor.records.audio import Samples

_EDGE_FRAMES = 2
"""A tone's first and last frames hold the click of its edge."""
_NEGLIGIBLE = 10 ** (-30 / 10)
_NOISE_SWING = 10 ** (5 / 10)
_MIN_PROOF_FRAMES = 60
_MIN_SPEECH_FRAMES = 6
_SPEECH_MARGIN_FRAMES = 15


def mute_tones(samples: Samples) -> Samples:
    """The same audio at `RATE_HZ`, with zeros for its signalling wherever nobody speaks over it."""
    muted = samples.copy()
    frames = measure(samples)
    has_pass_alarm = find_pass_alarm(frames) is not None
    for tone in find_tones(frames):
        if has_pass_alarm and max(tone.frequencies_hz) > HIGH_BAND_HZ:
            continue
        notes = [frames[start:end] for start, end in tone.sounding]
        for (start, _), quiet in zip(tone.sounding, _without_speech(notes), strict=True):
            for first, last in spans(quiet):
                muted[max(0, start + first - 1) * HOP : (start + last) * HOP + WINDOW] = 0
    for burst in find_bursts(samples):
        muted[burst.start : burst.end] = 0
    return muted


def _without_speech(notes: list[Frames]) -> list[NDArray[np.bool_]]:
    """For each note of a tone, the frames that can go. If much is said under it, its faint parts stay too."""
    if _has_only_noise_under_it(notes):
        return [np.ones(len(note), np.bool_) for note in notes]
    alone = [_nothing_else_sounds(note) for note in notes]
    is_spoken_over = np.count_nonzero(~np.concatenate(alone)) > _MIN_PROOF_FRAMES * 2
    return [flags & (not is_spoken_over) for flags in alone]


def _has_only_noise_under_it(notes: list[Frames]) -> bool:
    """Speech swells and fades with its syllables, and noise does not. A short tone cannot show which."""
    rest = np.concatenate([note["rest"][_EDGE_FRAMES:-_EDGE_FRAMES] for note in notes])
    return len(rest) >= _MIN_PROOF_FRAMES and not _syllables(rest > _NOISE_SWING * np.percentile(rest, 10))


def _nothing_else_sounds(note: Frames) -> NDArray[np.bool_]:
    alone = np.ones(len(note), np.bool_)
    for start, end in _syllables(note["rest"] > _NEGLIGIBLE * note["power"]):
        alone[max(0, start - _SPEECH_MARGIN_FRAMES) : end + _SPEECH_MARGIN_FRAMES] = False
    return alone


def _syllables(loud: NDArray[np.bool_]) -> list[tuple[int, int]]:
    return [(start, end) for start, end in spans(loud) if end - start >= _MIN_SPEECH_FRAMES]
