"""Turns a dongle's I/Q samples into the audio of several narrow-FM channels."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import fft, signal

from radio_monitor.records.audio import RATE_HZ, Samples

Iq = NDArray[np.complex64]

BLOCK_S = 0.08
RATE_STEP_HZ = 50
"""An I/Q rate must be a multiple of this, so that a block has a whole number of samples."""
HALF_WIDTH_HZ = 7_000
MAX_MISTUNING_HZ = 5_000

_BIN_HZ = 1 / BLOCK_S
_CHANNEL_BINS = round(RATE_HZ * BLOCK_S)
_DISCARDED = _CHANNEL_BINS // 8
# Moving by a multiple of 8 bins keeps the phase where one block's kept part meets the next.
_TUNING_STEP_BINS = 8
_SEARCH_BINS = np.arange(-round(9_000 / _BIN_HZ), round(9_000 / _BIN_HZ) + 1)
_BINS = np.fft.ifftshift(np.arange(-_CHANNEL_BINS // 2, _CHANNEL_BINS // 2))
_CHANNEL_FILTER = (
    np.sin(np.pi / 2 * np.clip((HALF_WIDTH_HZ - np.abs(_BINS * _BIN_HZ)) / 1_500, 0, 1)) ** 2
).astype(np.float32)

_SQUELCH_SAMPLES = RATE_HZ // 50
_OPEN_BELOW = 0.09
_CLOSE_ABOVE = 0.115
_CLOSE_AFTER_STEPS = 4
_HISS_FILTER = signal.butter(6, 4_500, "high", fs=RATE_HZ, output="sos")
_VOICE_FILTER = signal.butter(4, [280, 3_600], "band", fs=RATE_HZ, output="sos")
_DEEMPHASIS_CORNER_HZ = 400


class FmAudio:
    """Squelch, de-emphasis and voice filter for a discriminator's output, in cycles for each sample.

    A carrier quiets the hiss above the voice band whatever its strength, so the squelch needs no setting.
    """

    def __init__(self, *, deemphasis: bool) -> None:
        self._filter = _VOICE_FILTER
        if deemphasis:
            slope = signal.butter(1, _DEEMPHASIS_CORNER_HZ, fs=RATE_HZ, output="sos")
            slope[0, :3] *= np.hypot(1, 1_000 / _DEEMPHASIS_CORNER_HZ)  # leaves 1 kHz as loud as it was
            self._filter = np.vstack([_VOICE_FILTER, slope])
        self._voice_state = np.zeros((len(self._filter), 2))
        self._hiss_state = np.zeros((len(_HISS_FILTER), 2))
        self._left_over: Samples = np.zeros(0, np.float32)
        self._noisy_steps = _CLOSE_AFTER_STEPS

    def push(self, raw: Samples) -> Samples:
        raw = np.concatenate([self._left_over, raw])
        whole = len(raw) - len(raw) % _SQUELCH_SAMPLES
        raw, self._left_over = raw[:whole], raw[whole:]
        if not whole:
            return raw
        hiss, self._hiss_state = signal.sosfilt(_HISS_FILTER, raw, zi=self._hiss_state)
        gains = [self._gain(level) for level in hiss.reshape(-1, _SQUELCH_SAMPLES).std(axis=1).tolist()]
        voice, self._voice_state = signal.sosfilt(self._filter, raw, zi=self._voice_state)
        audio: Samples = np.clip(voice * np.repeat(gains, _SQUELCH_SAMPLES), -1, 1).astype(np.float32)
        return audio

    def _gain(self, hiss: float) -> float:
        """The squelch rides out a short fade, more quietly, so that the carrier's end is no crash."""
        is_open = self._noisy_steps < _CLOSE_AFTER_STEPS
        self._noisy_steps = 0 if hiss < (_CLOSE_ABOVE if is_open else _OPEN_BELOW) else self._noisy_steps + 1
        if self._noisy_steps == 0:
            return 1.0
        return 0.3 if self._noisy_steps < _CLOSE_AFTER_STEPS else 0.0


class _Channel:
    def __init__(self, offset_hz: float, deemphasis: bool) -> None:
        self._centre_bin = _TUNING_STEP_BINS * round(offset_hz / _BIN_HZ / _TUNING_STEP_BINS)
        self._mistuning_hz = 0.0
        self._has_carrier = False
        self._audio = FmAudio(deemphasis=deemphasis)

    def demodulate(self, spectrum: Iq) -> Samples:
        self._follow_carrier(np.abs(spectrum.take(self._centre_bin + _SEARCH_BINS, mode="wrap")) ** 2)
        shift = _TUNING_STEP_BINS * round(self._mistuning_hz / _BIN_HZ / _TUNING_STEP_BINS)
        baseband = fft.ifft(spectrum.take(self._centre_bin + shift + _BINS, mode="wrap") * _CHANNEL_FILTER)
        kept = baseband[_DISCARDED - 1 : -_DISCARDED]
        cycles = np.angle(kept[1:] * kept[:-1].conj()) / (2 * np.pi)
        # Adding the shift back keeps a change of tuning from sounding as a click.
        return self._audio.push((cycles + shift * _BIN_HZ / RATE_HZ).astype(np.float32))

    def _follow_carrier(self, power: NDArray[np.float32]) -> None:
        """Cheap dongles are off by kilohertz. A carrier further off than allowed is the next channel's."""
        bands = power[1:].reshape(-1, 40).mean(axis=1)
        floor = np.sort(bands)[len(bands) // 4]
        excess = np.maximum(bands - 2 * floor, 0)
        had_carrier, self._has_carrier = self._has_carrier, False
        if excess.sum() > len(bands) * floor:
            centre_hz = float(excess @ _SEARCH_BINS[1:].reshape(-1, 40).mean(axis=1) / excess.sum()) * _BIN_HZ
            if abs(centre_hz) <= MAX_MISTUNING_HZ:
                self._mistuning_hz += (centre_hz - self._mistuning_hz) * (0.3 if had_carrier else 1)
                self._has_carrier = True


class FmReceiver:
    """One FFT of the whole band serves every channel, each of which takes its own bins (overlap-save)."""

    def __init__(self, rate_hz: int, offsets_hz: Sequence[float], *, deemphasis: bool = True) -> None:
        self._block = round(rate_hz * BLOCK_S)
        self._hop = self._block * 3 // 4
        self._channels = [_Channel(offset_hz, deemphasis) for offset_hz in offsets_hz]
        self._waiting = [np.zeros(self._block // 8, np.complex64)]
        self._waiting_count = len(self._waiting[0])

    def push(self, iq: Iq) -> list[Samples]:
        """The audio at `RATE_HZ` that this completes for each channel, with zeros while it is squelched."""
        self._waiting.append(iq)
        self._waiting_count += len(iq)
        audio = [[np.zeros(0, np.float32)] for _ in self._channels]
        if self._waiting_count >= self._block:
            samples = np.concatenate(self._waiting)
            while len(samples) >= self._block:
                spectrum = fft.fft(samples[: self._block])
                for pieces, channel in zip(audio, self._channels, strict=True):
                    pieces.append(channel.demodulate(spectrum))
                samples = samples[self._hop :]
            self._waiting, self._waiting_count = [samples], len(samples)
        return [np.concatenate(pieces) for pieces in audio]
