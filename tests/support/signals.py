"""Synthetic signalling and FM, written from the formats' descriptions and not from the decoders."""

import numpy as np
from scipy import signal

from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ

MDC_SYNC = bytes.fromhex("07092A446F")


def glide(hz, level=0.4):
    """A tone that follows `hz`, which has a value for each sample."""
    return (level * np.sin(2 * np.pi * np.cumsum(hz) / RATE_HZ)).astype(np.float32)


def tone(hz, seconds, level=0.4):
    return glide(np.full(round(seconds * RATE_HZ), float(hz)), level)


def sweep(from_hz, to_hz, seconds):
    return glide(np.linspace(from_hz, to_hz, round(seconds * RATE_HZ)))


def quiet(seconds):
    return np.zeros(round(seconds * RATE_HZ), np.float32)


def join(*parts):
    return np.concatenate(parts).astype(np.float32)


def over_radio(samples, snr_db=25, seed=0):
    """Band-limited, with hiss, and through 8 kHz."""
    level = np.sqrt(np.mean(np.square(samples[samples != 0])))
    noisy = samples + np.random.default_rng(seed).normal(0, level * 10 ** (-snr_db / 20), len(samples))
    voice_band = signal.sosfilt(signal.butter(4, [300, 3400], "band", fs=RATE_HZ, output="sos"), noisy)
    return resample(resample(voice_band.astype(np.float32), RATE_HZ, 8000), 8000, RATE_HZ)


def pass_alarm(kind, seconds=6):
    cycle = {
        "sweeps": lambda: join(sweep(2000, 4000, 1), quiet(0.4), *[sweep(2000, 4000, 0.24), quiet(0.01)] * 4),
        "falling": lambda: sweep(3600, 2300, 0.3),
        "steps": lambda: join(tone(2700, 0.2), tone(3200, 0.2)),
        "chirps": lambda: join(tone(3000, 0.12), quiet(0.08)),
    }[kind]()
    return np.resize(cycle, round(seconds * RATE_HZ))


def mdc_block(op, argument, unit):
    """The 14 bytes that follow the sync word."""
    head = bytes([op, argument]) + unit.to_bytes(2, "big")
    register = 0
    for bit in np.unpackbits(np.frombuffer(head, np.uint8), bitorder="little").tolist():
        register = (register >> 1) ^ (0x8408 if (register ^ bit) & 1 else 0)
    block = head + (register ^ 0xFFFF).to_bytes(2, "little") + b"\0"
    data = np.unpackbits(np.frombuffer(block, np.uint8), bitorder="little")
    parity = np.convolve(data, [1, 0, 1, 0, 0, 1, 1])[:56] % 2
    sent = np.zeros(112, np.uint8)
    for n, bit in enumerate([*data, *parity]):
        sent[16 * (n % 7) + n // 7] = bit
    return np.packbits(sent).tobytes()


def mdc_burst(block, leader=b"\x55" * 7, clock_error=0.0):
    bits = np.unpackbits(np.frombuffer(leader + MDC_SYNC + block, np.uint8))
    hz = np.where(np.diff(bits, prepend=0) != 0, 1800.0, 1200.0)
    phase = np.interp(
        np.arange(0, len(bits), 1200 * (1 + clock_error) / RATE_HZ),
        np.arange(len(bits) + 1),
        np.append(0, np.cumsum(hz / 1200)),
    )
    return (0.4 * np.sin(2 * np.pi * phase)).astype(np.float32)


def fm_carrier(audio, rate_hz, offset_hz, deviation_hz=2500):
    """A narrow-FM transmitter with pre-emphasis and a 100 Hz access tone, at unit power."""
    emphasised = signal.lfilter([1, -0.85], 1, audio)
    swing = emphasised / np.abs(emphasised).max() + tone(100, len(audio) / RATE_HZ, 0.15)
    hz = offset_hz + deviation_hz * resample(swing.astype(np.float32), RATE_HZ, rate_hz).astype(float)
    return np.exp(2j * np.pi * np.cumsum(hz) / rate_hz).astype(np.complex64)


def band_noise(count, rate_hz, carrier_to_noise_db, seed=0):
    """Noise that lies this far below a unit carrier within one 12.5 kHz channel."""
    power = 10 ** (-carrier_to_noise_db / 10) * rate_hz / 12_500
    pairs = np.random.default_rng(seed).standard_normal(2 * count, np.float32) * np.float32(
        np.sqrt(power / 2)
    )
    return pairs.view(np.complex64)


def dongle_bytes(iq, scale=0.1):
    return (
        np.clip(np.round(iq.astype(np.complex64).view(np.float32) * scale * 127.5 + 127.5), 0, 255)
        .astype("u1")
        .tobytes()
    )
