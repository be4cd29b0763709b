"""What a fireground does to a voice. These are filters and synthetic noises, not measurements."""

import subprocess

import numpy as np
from scipy import signal

from radio_monitor.audio.encode import to_pcm
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ

RADIO_HZ = 8000
CHANNELS = ("analog", "digital", "mask", "mask-digital")


def unit_power(x):
    return x / (x.std() + 1e-9)


def filtered(x, corner_hz, kind, order=2):
    return signal.sosfilt(signal.butter(order, corner_hz, kind, fs=RADIO_HZ, output="sos"), x)


def _seconds(count):
    return np.arange(count) / RADIO_HZ


def _rumble(count, rng):
    return filtered(rng.standard_normal(count), rng.uniform(200, 900), "low", order=1)


def _saw(count, rng):
    pitch_hz = rng.uniform(100, 210) * (1 + 0.1 * np.sin(2 * np.pi * rng.uniform(0.3, 1.2) * _seconds(count)))
    return signal.sawtooth(2 * np.pi * np.cumsum(pitch_hz) / RADIO_HZ) + 0.6 * unit_power(_rumble(count, rng))


def _pass_alarm(count, rng):
    sweep_hz = 2900 + 900 * signal.sawtooth(2 * np.pi * rng.uniform(2, 5) * _seconds(count))
    return np.sin(2 * np.pi * np.cumsum(sweep_hz) / RADIO_HZ) + 0.4 * unit_power(_rumble(count, rng))


def _low_air_bell(count, rng):
    t = _seconds(count)
    strikes = np.exp(-25 * (t % (1 / rng.uniform(8, 18))))
    ring = sum(np.sin(2 * np.pi * rng.uniform(900, 3000) * t) for _ in range(3))
    return strikes * ring + 0.4 * unit_power(_rumble(count, rng))


def _hiss(count, rng):
    return rng.standard_normal(count)


BACKGROUNDS = {"rumble": _rumble, "saw": _saw, "pass": _pass_alarm, "bell": _low_air_bell, "hiss": _hiss}


def _shouted(x, rng):
    """Higher, brighter and flatter, as a raised voice is."""
    x = resample(x.astype(np.float32), RADIO_HZ, round(RADIO_HZ / rng.uniform(1.06, 1.2)))
    return np.tanh(0.8 * unit_power(signal.lfilter([1, -0.6], 1, x)))


def _breathless(x, rng):
    """Breath in the voice, and a level that heaves."""
    envelope = filtered(np.abs(x), 20, "low")
    heave = 1 + 0.45 * np.sin(2 * np.pi * rng.uniform(1.5, 3) * _seconds(len(x)) + rng.uniform(0, 6))
    return (x + 0.5 * envelope * rng.standard_normal(len(x))) * heave


MANNERS = {"calm": lambda x, rng: x, "shouted": _shouted, "breathless": _breathless}


def masked(x, rng):
    x = filtered(x, rng.uniform(1000, 1900), "low", order=1)
    cavity = signal.iirpeak(rng.uniform(650, 1150), rng.uniform(1.5, 3), RADIO_HZ)
    x = x + rng.uniform(1, 2) * signal.lfilter(*cavity, x)
    delay = rng.integers(7, 16)
    return x + rng.uniform(0.3, 0.6) * np.pad(x, (delay, 0))[: len(x)]


def with_dropouts(x, rng):
    x = x.copy()
    for start in rng.integers(0, len(x), 1 + len(x) // RADIO_HZ):
        x[start : start + round(rng.uniform(0.04, 0.1) * RADIO_HZ)] = 0
    return x


def _vocoded(x, bits_per_s):
    data = to_pcm(x)
    for program in ("c2enc", "c2dec"):
        command = [program, str(bits_per_s), "-", "-"]
        data = subprocess.run(command, input=data, capture_output=True, check=True).stdout
    return np.frombuffer(data, "<i2") / 32768


def over_radio(x, channel, rng, bits_per_s=3200):
    """Band limit, limiter and, on a digital channel, Codec 2 in place of the P25 vocoder."""
    x = unit_power(filtered(x, [rng.uniform(250, 400), rng.uniform(2900, 3500)], "band", order=4))
    x = 0.6 * np.tanh(rng.uniform(0.3, 0.7) * x)
    return (_vocoded(x, bits_per_s) if channel.endswith("digital") else x).astype(np.float32)


def degrade(speech, channel, rng, bits_per_s=3200):
    """16 kHz speech as heard at 8 kHz on one of `CHANNELS`, and a note of what was done to it."""
    manner, background = rng.choice(list(MANNERS)), rng.choice(list(BACKGROUNDS))
    damage = rng.choice(["none", "clipped start", "dropouts"], p=[0.6, 0.2, 0.2])
    snr_db = rng.uniform(5, 12) if channel.startswith("mask") else rng.uniform(12, 22)
    x = MANNERS[manner](resample(speech, RATE_HZ, RADIO_HZ).astype(float), rng)
    if damage == "clipped start":
        x = np.pad(x[round(rng.uniform(0.06, 0.16) * RADIO_HZ) :], (0, 1600))
    else:
        x = np.pad(x, (rng.integers(600, 2400), 1600))
    if channel.startswith("mask"):
        x = masked(x, rng)
    x = unit_power(x) + unit_power(BACKGROUNDS[background](len(x), rng)) * 10 ** (-snr_db / 20)
    x = over_radio(with_dropouts(x, rng) if damage == "dropouts" else x, channel, rng, bits_per_s)
    return x, {"manner": manner, "background": background, "damage": damage, "snr_db": round(snr_db, 1)}


def no_speech(channel, rng):
    """A key-up with nobody talking: a background, or a string of tones."""
    count = round(rng.uniform(0.6, 6) * RADIO_HZ)
    background = rng.choice([*BACKGROUNDS, "tones", "tones"])
    if background == "tones":
        steps_hz = np.resize(rng.uniform(350, 2400, rng.integers(1, 4)), count)
        pitch_hz = np.repeat(steps_hz[:80], round(rng.uniform(0.1, 1) * RADIO_HZ))[:count]
        x = np.sin(2 * np.pi * np.cumsum(pitch_hz) / RADIO_HZ) + 0.03 * _hiss(count, rng)
    else:
        x = BACKGROUNDS[background](count, rng)
    return over_radio(x, channel, rng), {"background": background}
