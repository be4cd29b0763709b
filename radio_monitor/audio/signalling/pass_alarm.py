"""Hears a firefighter's PASS alarm through an open microphone, with or without speech over it.

A PASS alarm is a loud tone between 2 and 4 kHz that sweeps, steps or chirps without let-up. Pages and smoke
alarms share that band, but hold each note for half a second or more.
"""

import numpy as np

from radio_monitor.audio.signalling.notes import MIN_POWER, steady_spans
from radio_monitor.audio.signalling.spectrum import FRAME_S, HIGH_BAND_HZ, Frames, spans

WINDOW_FRAMES = round(3.0 / FRAME_S)
_MIN_SOUNDING_FRAMES = round(1.2 / FRAME_S)
_MIN_CHIRP_FRAMES = 5
_HELD_NOTE_FRAMES = round(0.42 / FRAME_S)
_MIN_SHARE_OF_BAND = 0.8
_MIN_SHARE_OF_ALL = 0.1
_MIN_TOP_HZ = 2_500


def find_pass_alarm(frames: Frames) -> int | None:
    """The frame at which an alarm is first heard, if one is."""
    hz = frames["high_hz"]
    sounding = (
        (frames["high_share"] > _MIN_SHARE_OF_BAND)
        & (frames["high_power"] > np.maximum(_MIN_SHARE_OF_ALL * frames["power"], MIN_POWER))
        & (hz > HIGH_BAND_HZ + 50)
    )
    if np.count_nonzero(sounding) < _MIN_SOUNDING_FRAMES:
        return None
    for start, end in steady_spans(hz, frames["high_share"] > _MIN_SHARE_OF_BAND / 2):
        if end - start >= _HELD_NOTE_FRAMES:
            sounding[start:end] = False
    # Sirens, reversing alarms and shouts reach this band only with their overtones.
    multiple = np.round(hz / frames["hz"])
    sounding &= (multiple < 2) | (multiple > 4) | (np.abs(hz - multiple * frames["hz"]) > 15 * multiple)
    for start, end in spans(sounding, bridge=1):
        if end - start < _MIN_CHIRP_FRAMES:
            sounding[start:end] = False

    where = np.flatnonzero(sounding)
    for first, last in zip(where.tolist(), where[_MIN_SOUNDING_FRAMES - 1 :].tolist(), strict=False):
        if last - first < WINDOW_FRAMES:
            heard_hz = hz[first : last + 1][sounding[first : last + 1]]
            if np.mean(heard_hz > _MIN_TOP_HZ) > 0.25:
                return int(first)
    return None
