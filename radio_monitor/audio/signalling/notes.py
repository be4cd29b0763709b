"""Finds stretches in which a pitch holds stiller than a voice can."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from radio_monitor.audio.signalling.spectrum import FRAME_S, Frames, spans

MIN_POWER = 1e-8
"""About -70 dBFS."""
_MIN_FRAMES = 4
_MAX_DROPOUT_FRAMES = 2
_MIN_SHARE = 0.6
_DRIFT_HZ = 6.0
_DRIFT = 0.004
_DTMF_ROWS_HZ = np.array([697, 770, 852, 941])
_DTMF_COLUMNS_HZ = np.array([1209, 1336, 1477, 1633])
_DTMF_KEYS = "123A456B789C*0#D"
_DTMF_TOLERANCE = 0.015


@dataclass(frozen=True, slots=True)
class Note:
    """`start` and `end` count frames."""

    start: int
    end: int
    hz: tuple[float, ...]
    """One frequency, or the two of a DTMF key."""
    wander_hz: float = 0.0
    purity: float = 1.0
    key: str = ""

    @property
    def duration_s(self) -> float:
        return (self.end - self.start) * FRAME_S


def find_notes(frames: Frames) -> list[Note]:
    keys = _dtmf_notes(frames)
    pure = (frames["share"] > _MIN_SHARE) & (frames["power"] > MIN_POWER)
    for key in keys:
        pure[key.start : key.end] = False
    notes = []
    for start, end in steady_spans(frames["hz"], pure):
        hz = frames["hz"][start:end][pure[start:end]]
        middle_hz = _median(hz)
        wander_hz = _median(np.abs(hz - middle_hz))
        notes.append(Note(start, end, (middle_hz,), wander_hz, _median(frames["share"][start:end])))
    return sorted(notes + keys, key=lambda note: note.start)


def steady_spans(hz: NDArray[np.float32], usable: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """Stretches of usable frames that stay at one frequency."""
    found = []
    start = last = count = 0
    mean_hz = 0.0
    for index, frame_hz in zip(np.flatnonzero(usable).tolist(), hz[usable].tolist(), strict=True):
        close_in_time = index - last <= _MAX_DROPOUT_FRAMES + 1
        if count and close_in_time and abs(frame_hz - mean_hz) <= max(_DRIFT_HZ, _DRIFT * mean_hz):
            count += 1
            mean_hz += (frame_hz - mean_hz) / count
        else:
            if count >= _MIN_FRAMES:
                found.append((start, last + 1))
            start, count, mean_hz = index, 1, frame_hz
        last = index
    if count >= _MIN_FRAMES:
        found.append((start, last + 1))
    return found


def _dtmf_notes(frames: Frames) -> list[Note]:
    two_tones = (frames["share"] + frames["second_share"] > 0.85) & (frames["second_share"] > 0.12)
    low_hz = np.minimum(frames["hz"], frames["second_hz"])
    high_hz = np.maximum(frames["hz"], frames["second_hz"])
    rows = np.abs(low_hz[:, None] / _DTMF_ROWS_HZ - 1) < _DTMF_TOLERANCE
    columns = np.abs(high_hz[:, None] / _DTMF_COLUMNS_HZ - 1) < _DTMF_TOLERANCE
    is_key = two_tones & rows.any(axis=1) & columns.any(axis=1) & (frames["power"] > MIN_POWER)
    keys = 4 * rows.argmax(axis=1) + columns.argmax(axis=1)
    notes = []
    for key in np.unique(keys[is_key]).tolist():
        hz = (float(_DTMF_ROWS_HZ[key // 4]), float(_DTMF_COLUMNS_HZ[key % 4]))
        for start, end in spans(is_key & (keys == key), bridge=1):
            if end - start >= _MIN_FRAMES:
                wander_hz = _median(np.abs(high_hz[start:end] - _median(high_hz[start:end])))
                notes.append(Note(start, end, hz, wander_hz, key=_DTMF_KEYS[key]))
    return notes


def _median(values: NDArray[np.float32]) -> float:
    # Several times quicker than np.median on a few values.
    return float(sorted(values.tolist())[len(values) // 2])
