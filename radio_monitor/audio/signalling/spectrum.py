"""Describes audio every 10 ms by its strongest pure tones, for the tone and PASS detectors."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from radio_monitor.records.audio import RATE_HZ, Samples

WINDOW = 512
HOP = 160
FRAME_S = HOP / RATE_HZ
HIGH_BAND_HZ = 1_900
"""PASS alarms sound above this, and most of a voice's energy lies below it."""

Frames = NDArray[np.void]
_FRAME = np.dtype(
    [
        ("power", "f4"),
        ("hz", "f4"),  # the strongest peak
        ("share", "f4"),  # its part of the power
        ("wide_share", "f4"),  # the same, with room for a tone that glides
        ("second_hz", "f4"),
        ("second_share", "f4"),
        ("rest", "f4"),  # the power outside the strongest peak, its harmonics, and a DTMF partner
        ("high_hz", "f4"),  # the strongest peak in the high band
        ("high_share", "f4"),  # its part of that band's power
        ("high_power", "f4"),
    ]
)
_BIN_HZ = RATE_HZ / WINDOW
_FIRST_BIN, _END_BIN = 7, 134
_BINS_HZ = (np.arange(_FIRST_BIN, _END_BIN) * _BIN_HZ).astype(np.float32)
_HIGH_FROM = int(np.searchsorted(_BINS_HZ, HIGH_BAND_HZ))
_TAPER = (np.hanning(WINDOW) / WINDOW).astype(np.float32)
_PEAK_HZ = 2.5 * _BIN_HZ
_GLIDE_HZ = 4.5 * _BIN_HZ
_MIN_PARTNER_SHARE = 0.12
_MAX_HARMONICS = 5
_TINY = 1e-14


def measure(samples: Samples) -> Frames:
    """One frame for each whole window. Frame n starts at sample n * HOP."""
    if len(samples) < WINDOW:
        return np.zeros(0, _FRAME)
    windows = sliding_window_view(samples, WINDOW)[::HOP]
    power = np.square(np.abs(np.fft.rfft(windows * _TAPER)[:, _FIRST_BIN:_END_BIN])) + _TINY
    frames = np.zeros(len(power), _FRAME)
    frames["power"] = total = power.sum(axis=1)

    frames["hz"] = hz = _peak_hz(power, _BINS_HZ)
    distance = np.abs(_BINS_HZ - hz[:, None])
    frames["share"] = power.sum(axis=1, where=distance < _PEAK_HZ) / total
    frames["wide_share"] = power.sum(axis=1, where=distance < _GLIDE_HZ) / total

    others = np.where(distance < _PEAK_HZ, _TINY, power)
    frames["second_hz"] = second_hz = _peak_hz(others, _BINS_HZ)
    second_distance = np.abs(_BINS_HZ - second_hz[:, None])
    frames["second_share"] = others.sum(axis=1, where=second_distance < _PEAK_HZ) / total

    harmonic = np.clip(np.round(_BINS_HZ / hz[:, None]), 1, _MAX_HARMONICS) * hz[:, None]
    is_partner = (second_distance < _GLIDE_HZ) & (frames["second_share"] > _MIN_PARTNER_SHARE)[:, None]
    is_tone = (distance < _GLIDE_HZ) | (np.abs(_BINS_HZ - harmonic) < _PEAK_HZ) | is_partner
    frames["rest"] = power.sum(axis=1, where=~is_tone) + _TINY

    high, high_bins_hz = power[:, _HIGH_FROM:], _BINS_HZ[_HIGH_FROM:]
    frames["high_hz"] = high_hz = _peak_hz(high, high_bins_hz)
    frames["high_power"] = high.sum(axis=1, where=np.abs(high_bins_hz - high_hz[:, None]) < _GLIDE_HZ)
    frames["high_share"] = frames["high_power"] / high.sum(axis=1)
    return frames


def spans(flags: NDArray[np.bool_], bridge: int = 0) -> list[tuple[int, int]]:
    """The start and end of each stretch of true values, joined across gaps of up to `bridge`."""
    where = np.flatnonzero(flags)
    if not len(where):
        return []
    breaks = np.flatnonzero(np.diff(where) > bridge + 1)
    starts, lasts = where[np.append(0, breaks + 1)], where[np.append(breaks, -1)]
    return list(zip(starts.tolist(), (lasts + 1).tolist(), strict=True))


def _peak_hz(power: NDArray[np.floating], bins_hz: NDArray[np.float32]) -> NDArray[np.float32]:
    """A parabola through the strongest bin and its neighbours places a tone to about a hertz."""
    top = np.clip(power.argmax(axis=1), 1, power.shape[1] - 2)
    below, at, above = np.log(np.take_along_axis(power, top[:, None] + np.arange(-1, 2), axis=1)).T
    shift = np.clip(0.5 * (below - above) / np.minimum(below - 2 * at + above, -1e-6), -1, 1)
    hz: NDArray[np.float32] = bins_hz[top] + shift * _BIN_HZ
    return hz
