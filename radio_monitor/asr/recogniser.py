"""From a clip to its words."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from faster_whisper.vad import get_vad_model

from radio_monitor.asr.mayday import MAYDAY_WORD
from radio_monitor.asr.models import DEFAULT_MODEL
from radio_monitor.asr.whisper import FULL_WINDOW_S, load_whisper
from radio_monitor.audio.signalling.mute import mute_tones
from radio_monitor.records.audio import RATE_HZ, Clip, Samples
from radio_monitor.records.traffic import Transmission


def wordless(clip: Clip) -> Transmission:
    return Transmission(
        clip.id,
        clip.t,
        clip.end,
        clip.channel,
        "",
        0.0,
        clip.talker,
        clip.radio,
        continues=clip.continues,
        origin="fast",
    )


def unreadable(clip: Clip) -> Transmission:
    return replace(wordless(clip), unreadable=True)


def wants_second_pass(transmission: Transmission) -> bool:
    return bool(transmission.text) and transmission.confidence < 0.7


def _voice_probabilities(samples: Samples) -> Samples:
    return np.ravel(get_vad_model()(np.pad(samples, (0, -len(samples) % 512))))


class Recogniser:
    def __init__(self, model: str = DEFAULT_MODEL, vocabulary: Sequence[str] = ()) -> None:
        self._whisper = load_whisper(model)
        self._prompt = ", ".join(term for term in vocabulary if not MAYDAY_WORD.search(term))

    def transcribe(self, clip: Clip, thorough: bool = False) -> Transmission:
        samples = mute_tones(clip.samples)
        if _voice_probabilities(samples).max() < 0.1:
            return wordless(clip)
        encoded = self._whisper.encode(
            samples, FULL_WINDOW_S if thorough else max(10, len(samples) / RATE_HZ + 2)
        )
        [decoded] = self._whisper.decode(encoded, self._prompt)
        if not re.search(r"\w", decoded.text):
            return wordless(clip)
        return replace(
            wordless(clip),
            text=decoded.text,
            confidence=round(math.exp(decoded.mean_log_probability), 2),
            words=self._whisper.words(encoded, decoded.tokens, self._prompt),
            origin="full" if thorough else "fast",
        )
