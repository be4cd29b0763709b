"""Makes clean speech sound as it would from an analog portable radio."""

import numpy as np
from numpy.typing import NDArray
from scipy import signal

from radio_monitor.records.audio import RATE_HZ, Samples

KEY_UP_S = 0.15
"""Carrier before the first word."""
SQUELCH_TAIL_S = 0.12

_VOICE_BAND = signal.butter(4, (300, 3200), "bandpass", fs=RATE_HZ, output="sos")
_SPEECH_RMS = 0.12
_LIMITER_CEILING = 0.45

_Signal = NDArray[np.float64]


def over_the_air(
    samples: Samples, rng: np.random.Generator, *, snr_db: float = 24.0, mask: bool = False
) -> Samples:
    """One key-up: band-limited, limited, over hiss and ending in a squelch tail. `mask` adds a facepiece."""
    speech = np.pad(samples.astype(np.float64), (round(KEY_UP_S * RATE_HZ), 0))
    if mask:
        speech = _through_facepiece(speech)
    speech = _with_rms(signal.sosfilt(_VOICE_BAND, speech), _SPEECH_RMS)
    speech = signal.sosfilt(_VOICE_BAND, _LIMITER_CEILING * np.tanh(speech / _LIMITER_CEILING))
    # A portable on the move fades in and out a few times a second.
    seconds = np.arange(len(speech)) / RATE_HZ
    flutter = 1 + 0.3 * np.sin(2 * np.pi * (rng.uniform(0.5, 3) * seconds + rng.random()))
    hiss = _noise(len(speech), _SPEECH_RMS * 10 ** (-snr_db / 20), rng) * flutter
    tail = _noise(round(SQUELCH_TAIL_S * RATE_HZ), _SPEECH_RMS * 0.7, rng)
    tail *= np.linspace(1, 0.4, len(tail))
    return np.asarray(np.clip(np.concatenate([speech + hiss, tail]), -1, 1), np.float32)


def _through_facepiece(speech: _Signal) -> _Signal:
    """The nose cup rings near 900 Hz, and the voice port dulls the consonants."""
    ringing = signal.lfilter(*signal.iirpeak(900, 3, fs=RATE_HZ), speech)
    dulled: _Signal = signal.lfilter(*signal.butter(1, 1600, fs=RATE_HZ), speech + 1.2 * ringing)
    return dulled


def _noise(length: int, rms: float, rng: np.random.Generator) -> _Signal:
    return _with_rms(signal.sosfilt(_VOICE_BAND, rng.standard_normal(length)), rms)


def _with_rms(sound: _Signal, rms: float) -> _Signal:
    return sound * (rms / max(float(np.sqrt(np.mean(sound**2))), 1e-6))
