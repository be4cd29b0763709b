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
_NEGLIGIBLE = 10 ** (-35 / 10)
_STEADY_NOISE_SWING = 10 ** (5 / 10)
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
        for start, end in tone.sounding:
            for first, last in spans(_is_only_tone(frames[start:end])):
                muted[max(0, start + first - 1) * HOP : (start + last) * HOP + WINDOW] = 0
    for burst in find_bursts(samples):
        muted[burst.start : burst.end] = 0
    return muted


def _is_only_tone(frames: Frames) -> NDArray[np.bool_]:
    """Speech under a tone shows as a rest that swells and fades for as long as a syllable does."""
    only_tone = np.ones(len(frames), np.bool_)
    rest = frames["rest"][_EDGE_FRAMES:-_EDGE_FRAMES]
    if len(rest) < _MIN_SPEECH_FRAMES:
        return only_tone
    floor = np.percentile(rest, 10)
    if not _syllables(rest > max(_STEADY_NOISE_SWING * floor, _NEGLIGIBLE * np.median(frames["power"]))):
        return only_tone
    # The floor itself may be speech, so only what is negligible beside the tone is sure to be none.
    for start, end in _syllables(frames["rest"] > _NEGLIGIBLE * frames["power"]):
        only_tone[max(0, start - _SPEECH_MARGIN_FRAMES) : end + _SPEECH_MARGIN_FRAMES] = False
    return only_tone


def _syllables(loud: NDArray[np.bool_]) -> list[tuple[int, int]]:
    return [(start, end) for start, end in spans(loud) if end - start >= _MIN_SPEECH_FRAMES]
