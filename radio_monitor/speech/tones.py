"""The sound that goes before a critical announcement."""

import numpy as np

from radio_monitor.records.audio import RATE_HZ, Samples


def alarm_tone() -> Samples:
    """Three rising pips in half a second: unlike a pager's tones, a PASS alarm or an evacuation warble."""
    seconds = np.arange(round(0.11 * RATE_HZ)) / RATE_HZ
    envelope = np.minimum(1, np.minimum(seconds, seconds[::-1]) / 0.005)
    pips = [0.5 * envelope * np.sin(2 * np.pi * pitch_hz * seconds) for pitch_hz in (880, 1175, 1568)]
    return np.concatenate([np.pad(pip, (0, round(0.06 * RATE_HZ))) for pip in pips]).astype(np.float32)
