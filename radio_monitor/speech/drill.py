"""Speaks a transcript as radio traffic."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.records.traffic import Transmission
from radio_monitor.speech.radio import over_the_air
from radio_monitor.speech.voice import Voice

MIN_GAP_S = 1.0
"""Any closer, and two lines would be heard as one transmission."""


@dataclass(frozen=True, slots=True)
class Part:
    """How one talker sounds."""

    voice: str
    pitch: float
    pace: float


@dataclass(frozen=True, slots=True)
class Take:
    line: Transmission
    t: float
    """Later than the line's own time if the line before was still being spoken."""
    samples: Samples

    @property
    def end(self) -> float:
        return self.t + len(self.samples) / RATE_HZ


# Clearest first: a shift of pitch costs some consonants.
_PARTS = (
    Part("john", 1.0, 1.0),
    Part("cori", 1.0, 1.0),
    Part("ljspeech", 1.0, 1.08),
    Part("john", 1.07, 1.0),
    Part("john", 0.95, 1.0),
    Part("cori", 0.9, 1.0),
    Part("john", 1.14, 1.0),
    Part("ljspeech", 0.9, 1.05),
    Part("cori", 0.82, 1.0),
    Part("ljspeech", 0.82, 1.05),
)


def cast(lines: Sequence[Transmission]) -> dict[str, Part]:
    """A part for each talker, the clearest for whoever says most. After ten, the parts come round again."""
    said: Counter[str] = Counter()
    for line in lines:
        said[_talker(line)] += len(line.text)
    return {talker: _PARTS[rank % len(_PARTS)] for rank, (talker, _) in enumerate(said.most_common())}


def perform(lines: Sequence[Transmission], *, snr_db: float, masked: Sequence[str] = ()) -> Iterator[Take]:
    """Each line as one key-up, in order. The talkers in `masked` wear a facepiece."""
    parts = cast(lines)
    load_voice = cache(Voice)
    free_t = 0.0
    for line in lines:
        part = parts[_talker(line)]
        speech = load_voice(part.voice).say(line.text, pace=part.pace, pitch=part.pitch)
        mask = _talker(line) in map(talker_key, masked)
        rng = np.random.default_rng(list(line.text.encode()))  # Editing one line changes no other.
        take = Take(line, max(line.t, free_t), over_the_air(speech, rng, snr_db=snr_db, mask=mask))
        free_t = take.end + MIN_GAP_S
        yield take


def mix(takes: Sequence[Take], length_s: float) -> Samples:
    """The takes at their times, with a closed squelch between them."""
    recording = np.zeros(round(length_s * RATE_HZ), np.float32)
    for take in takes:
        start = round(take.t * RATE_HZ)
        recording[start : start + len(take.samples)] = take.samples
    return recording


def talker_key(name: str) -> str:
    return re.sub(r"\W", "", name).casefold()


def _talker(line: Transmission) -> str:
    return talker_key(line.talker or "")
