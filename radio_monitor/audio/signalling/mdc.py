"""Decodes MDC1200, the data burst in which an analog radio sends its id or its emergency button.

Each bit is one cycle of 1200 Hz, or one and a half of 1800 Hz where it differs from the bit before. Against a
1200 Hz carrier the phase therefore flips exactly when the data does, so the bits can be read coherently.
"""

import cmath
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from radio_monitor.records.audio import RATE_HZ, Samples

PTT_ID = 0x01
EMERGENCY = 0x00

_BIT_RATE_HZ = 1200
_BIT = RATE_HZ / _BIT_RATE_HZ
_SYNC = np.unpackbits(np.frombuffer(bytes.fromhex("07092A446F"), np.uint8)) * 2.0 - 1
_BLOCK_BITS = 112
_LEADER_BITS = 56
_TWO_BLOCK_OPS = (0x35, 0x55)
_PARITY_TAPS = (0, 2, 5, 6)
_AT = np.round(np.arange(len(_SYNC) + _BLOCK_BITS) * _BIT).astype(int)
_SENT_AT = np.array([16 * (n % 7) + n // 7 for n in range(_BLOCK_BITS)])
_MIN_SYNC_MATCH = 0.6
_MAX_SYNC_ERRORS = 5
_PHASE_GAIN = 0.08
_TIMING_TRIES = (0, -2, 2, -4, 4)

FRAME_SAMPLES = int(_AT[-1] + 4 * _BIT)
"""Pieces of audio that overlap by this much have every burst whole in one of them."""

_TAP_TIMES = np.arange(-13, 14)
_MATCHED_FILTER = np.cos(np.pi * _TAP_TIMES / (2 * _BIT)) * np.exp(2j * np.pi * 1500 * _TAP_TIMES / RATE_HZ)
# 40 samples are three whole cycles.
_CARRIER = np.exp(-2j * np.pi * _BIT_RATE_HZ * np.arange(40) / RATE_HZ).astype(np.complex64)


@dataclass(frozen=True, slots=True)
class Burst:
    """A burst whose CRC is right. `start` and `end` count samples."""

    start: int
    end: int
    op: int
    argument: int
    radio: str


def find_bursts(samples: Samples) -> list[Burst]:
    count = len(samples)
    if count <= _AT[-1]:
        return []
    # A squelch can close on the last few bits, which the CRC does without.
    padded = np.pad(samples, (0, int(8 * _BIT)))
    filtered = np.convolve(padded, _MATCHED_FILTER.real, "same") + 1j * np.convolve(
        padded, _MATCHED_FILTER.imag, "same"
    )
    phasors = filtered.astype(np.complex64) * np.tile(_CARRIER, len(padded) // 40 + 1)[: len(padded)]
    match = _sync_match(phasors)
    bursts: list[Burst] = []
    is_peak = (match[1:-1] > _MIN_SYNC_MATCH) & (match[1:-1] >= match[:-2]) & (match[1:-1] > match[2:])
    for peak in (np.flatnonzero(is_peak) + 1).tolist():
        if bursts and peak < bursts[-1].end:
            continue
        for at in (peak + shift for shift in _TIMING_TRIES if 0 <= peak + shift < len(match)):
            if block := _read_block(phasors[at + _AT]):
                bits = len(_SYNC) + _BLOCK_BITS * (2 if block[0] in _TWO_BLOCK_OPS else 1)
                start, end = max(0, round(at - _LEADER_BITS * _BIT)), min(count, round(at + bits * _BIT))
                bursts.append(Burst(start, end, block[0], block[1], block[2:4].hex().upper()))
                break
    return bursts


def crc(data: bytes) -> int:
    value = 0
    for byte in data:
        value ^= byte
        for _ in range(8):
            value = (value >> 1) ^ (0x8408 if value & 1 else 0)
    return value ^ 0xFFFF


def _sync_match(phasors: NDArray[np.complex64]) -> NDArray[np.float32]:
    """For each sample, how well the sync word starts there, from 0 to 1."""
    starts = len(phasors) - _AT[-1]
    powers = np.square(np.abs(phasors))
    total = np.zeros(starts, np.complex64)
    energy = np.full(starts, 1e-8, np.float32)
    for at, sign in zip(_AT.tolist(), _SYNC.tolist(), strict=False):
        (np.add if sign > 0 else np.subtract)(total, phasors[at : at + starts], out=total)
        energy += powers[at : at + starts]
    match: NDArray[np.float32] = np.abs(total) / np.sqrt(len(_SYNC) * energy)
    return match


def _read_block(symbols: NDArray[np.complex64]) -> bytes | None:
    """The op, argument and unit from one phasor for each bit. The sync word gives phase and polarity."""
    sync = symbols[: len(_SYNC)]
    reference = complex(np.mean(sync * _SYNC))
    if np.count_nonzero((sync * reference.conjugate()).real * _SYNC < 0) > _MAX_SYNC_ERRORS:
        return None
    phase = cmath.phase(reference)
    sent = []
    for symbol in symbols[len(_SYNC) :].tolist():
        turned = symbol * cmath.exp(-1j * phase)
        sent.append(turned.real > 0)
        phase += _PHASE_GAIN * cmath.phase(turned if sent[-1] else -turned)
    bits = np.array(sent, np.uint8)[_SENT_AT]
    for data in (bits[:56], _corrected(bits[:56], bits[56:])):
        block = np.packbits(data, bitorder="little").tobytes()
        if crc(block[:4]) == int.from_bytes(block[4:6], "little"):
            return block[:4]
    return None


def _corrected(data: NDArray[np.uint8], parity: NDArray[np.uint8]) -> NDArray[np.uint8]:
    """Flip each bit for which at least three of its four parity checks fail."""
    data, failed = data.copy(), parity.copy()
    for tap in _PARITY_TAPS:
        failed[tap:] ^= data[: len(data) - tap]
    for n in range(len(data) - _PARITY_TAPS[-1]):
        checks = [n + tap for tap in _PARITY_TAPS]
        if failed[checks].sum() >= 3:
            data[n] ^= 1
            failed[checks] ^= 1
    return data
