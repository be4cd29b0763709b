"""Tells a channel that is in use from one that is idle, whether idle means silence, hum or hiss.

Any sound counts as use until it has held steady long enough to be learnt as one of the channel's idle
sounds. That also suits open-squelch FM, whose idle hiss is louder than its speech. A voice detector is not
asked, because those drop masked and vocoded speech.
"""

from collections import deque
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from radio_monitor.records.audio import RATE_HZ, Samples

FRAME_SAMPLES = 512
FRAME_S = FRAME_SAMPLES / RATE_HZ
SILENCE_DBFS = -72.0

_BAND_EDGE_BINS = np.round(np.array([280, 600, 950, 1350, 1800, 2300, 2850, 3500]) * FRAME_S).astype(int)
_TAPER = np.hanning(FRAME_SAMPLES).astype(np.float32)
_POWER_SCALE = 2 / (FRAME_SAMPLES * np.square(_TAPER).sum())
_SMOOTHING_FRAMES = 3
_STEADY_NOISE_FRAMES = round(1.6 / FRAME_S)
# A paging tone is steady too, and has to reach the signalling detectors whole.
_STEADY_TONE_FRAMES = round(12 / FRAME_S)
_STEADY_SPREAD_DB = 2.3
_MIN_MARGIN_DB = 4.0
_QUIETER_DB = 9.0
_IDLE_SOUNDS = 3

Levels = NDArray[np.float32]


@dataclass(frozen=True, slots=True)
class Frame:
    samples: Samples
    bands_db: Levels
    level_dbfs: float
    tonal: bool


@dataclass(slots=True)
class _IdleSound:
    bands_db: Levels
    margin_db: Levels

    def matches(self, frame: Frame) -> bool:
        excess_db = frame.bands_db - self.bands_db
        return bool((excess_db < self.margin_db).all() and excess_db.mean() > -_QUIETER_DB)


class ActivityDetector:
    def __init__(self) -> None:
        self._leftover = np.zeros(0, np.float32)
        self._recent_power = np.zeros((_SMOOTHING_FRAMES - 1, len(_BAND_EDGE_BINS) - 1), np.float32)
        self._idle_sounds: deque[_IdleSound] = deque(maxlen=_IDLE_SOUNDS)
        self._recent: deque[Frame] = deque(maxlen=_STEADY_TONE_FRAMES)
        self._frames_seen = 0

    @property
    def leftover_s(self) -> float:
        return len(self._leftover) / RATE_HZ

    def frames(self, samples: Samples) -> list[Frame]:
        """The whole frames that these samples complete."""
        samples = np.concatenate([self._leftover, samples])
        count = len(samples) // FRAME_SAMPLES
        self._leftover = samples[count * FRAME_SAMPLES :]
        if not count:
            return []
        rows = samples[: count * FRAME_SAMPLES].reshape(count, FRAME_SAMPLES)
        spectra = np.square(np.abs(np.fft.rfft(rows * _TAPER)))[:, : _BAND_EDGE_BINS[-1]] * _POWER_SCALE
        power = np.add.reduceat(spectra, _BAND_EDGE_BINS[:-1], axis=1)
        totals = power.sum(axis=1)
        tonal = np.sort(spectra[:, _BAND_EDGE_BINS[0] :], axis=1)[:, -6:].sum(axis=1) > 0.8 * totals
        history = np.concatenate([self._recent_power, power])
        self._recent_power = history[count:]
        smoothed = np.mean([history[lag : lag + count] for lag in range(_SMOOTHING_FRAMES)], axis=0)
        # The bed keeps near-empty bands, whose decibels swing wildly, from looking like change.
        bed = 10 ** (SILENCE_DBFS / 10 - 1) + 1e-3 * smoothed.sum(axis=1, keepdims=True)
        bands_db = (10 * np.log10(smoothed + bed)).astype(np.float32)
        levels_dbfs = 10 * np.log10(totals + 1e-12)
        return [Frame(rows[i], bands_db[i], float(levels_dbfs[i]), bool(tonal[i])) for i in range(count)]

    def restart(self) -> Samples:
        """The audio has broken off. Gives back the samples short of a frame; the idle sounds are kept."""
        leftover, self._leftover = self._leftover, self._leftover[:0]
        self._recent_power = np.zeros_like(self._recent_power)
        self._recent.clear()
        return leftover

    def is_idle(self, frame: Frame) -> bool:
        return frame.level_dbfs < SILENCE_DBFS or any(idle.matches(frame) for idle in self._idle_sounds)

    def learn(self, frame: Frame) -> bool:
        """Take the next frame. True if a new idle sound was learnt, which may explain earlier frames."""
        if frame.level_dbfs < SILENCE_DBFS:
            self._recent.clear()
            return False
        self._recent.append(frame)
        self._frames_seen += 1
        if self._frames_seen % 8 or len(self._recent) < _STEADY_NOISE_FRAMES:
            return False
        recent = list(self._recent)[-_STEADY_NOISE_FRAMES:]
        if sum(frame.tonal for frame in recent) > len(recent) / 2:
            recent = list(self._recent)
            if len(recent) < _STEADY_TONE_FRAMES:
                return False
        bands_db = np.array([frame.bands_db for frame in recent])
        spread_db = bands_db.std(axis=0)
        sound = _IdleSound(np.median(bands_db, axis=0), np.maximum(_MIN_MARGIN_DB, 3.5 * spread_db))
        if spread_db.max() > _STEADY_SPREAD_DB or not all(map(sound.matches, recent)):
            return False
        known = [idle for idle in self._idle_sounds if np.abs(idle.bands_db - sound.bands_db).max() < 3]
        self._idle_sounds = deque(
            [*(idle for idle in self._idle_sounds if all(idle is not old for old in known)), sound],
            _IDLE_SOUNDS,
        )
        return not known
