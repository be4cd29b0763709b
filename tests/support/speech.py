"""Radio-sounding speech for tests.

Whisper mishears some synthetic lines. Where the words must be recognised, use `recorded`.
"""

import hashlib
import os
from functools import cache
from pathlib import Path

import numpy as np

from radio_monitor.audio.decode import decode_whole
from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.speech.radio import over_the_air
from radio_monitor.speech.voice import Voice

CLIPS = Path(__file__).parent / "clips"
_CACHE = Path(__file__).parents[2] / ".pytest_cache" / "speech"

RECORDED = {
    "mayday": "Mayday, mayday, mayday. Engine 41, second floor, Firefighter Miller, fire attack. "
    "I'm trapped and low on air. I need RIT.",
    "mayday_short": "Mayday!",
    "mayday_ack": "Command copies the mayday. Engine 41, second floor.",
    "arrival": "Engine 7 is on scene, second due, we have water supply.",
    "working_fire": "Dispatch from Engine 41, we have a working fire. Engine 41 is establishing command.",
    "par_request": "Command to all units, give me a PAR.",
    "routine": "Medic 12 is returning to quarters.",
}
"""The words of each committed clip."""

load_voice = cache(Voice)


def clip_path(name: str) -> Path:
    return CLIPS / f"{name}.flac"


def recorded(name: str) -> Samples:
    """One of `RECORDED`: a single key-up at 16 kHz, the same on every run."""
    return decode_whole(clip_path(name))


def spoken(text: str, voice: str = "john", *, snr_db: float = 24.0, mask: bool = False) -> Samples:
    """Any words as a single key-up at 16 kHz. The clean speech is kept on disk between runs."""
    path = _CACHE / f"{hashlib.sha256(f'{voice} {text}'.encode()).hexdigest()[:24]}.npy"
    if not path.exists():
        _CACHE.mkdir(parents=True, exist_ok=True)
        partial = path.with_suffix(f".{os.getpid()}.npy")
        np.save(partial, load_voice(voice).say(text))
        partial.replace(path)
    return over_the_air(np.load(path), np.random.default_rng(0), snr_db=snr_db, mask=mask)


def silence(seconds: float) -> Samples:
    return np.zeros(round(seconds * RATE_HZ), np.float32)
