"""Speech from text. Piper, which is under the GPL, is imported here and nowhere else."""

import json
import re
import threading
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from radio_monitor.audio.resample import resample
from radio_monitor.errors import UserError
from radio_monitor.files.downloads import fetch_files
from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.speech.pronounce import as_spoken

if TYPE_CHECKING:
    from piper import PiperVoice

VOICES = {
    "john": "en/en_US/john/medium/en_US-john-medium.onnx",
    "ljspeech": "en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx",
    "cori": "en/en_GB/cori/high/en_GB-cori-high.onnx",
}
MAX_SENTENCE_WORDS = 60
"""Synthesis takes memory by the square of a sentence's length, so longer ones are said in pieces."""

_REPOSITORY = "rhasspy/piper-voices"
_SENTENCE_GAP_S = 0.18
_PEAK = 0.8


def fetch_voice(name: str) -> Path:
    """The voice's ONNX file, which is downloaded on first use."""
    if name not in VOICES:
        raise UserError(f"there is no voice called {name!r}: choose from {', '.join(VOICES)}")
    model = VOICES[name]
    return fetch_files(_REPOSITORY, [model, f"{model}.json"], f"piper-{name}") / model


def fetch_voices() -> list[Path]:
    return [fetch_voice(name) for name in VOICES]


def sentences(text: str) -> list[str]:
    """The pieces in which `text` is synthesised. The first can be played while the next is made."""
    pieces = []
    for sentence in re.split(r"(?<=[.!?])\s+", text):
        words = sentence.split()
        for start in range(0, len(words), MAX_SENTENCE_WORDS):
            pieces.append(" ".join(words[start : start + MAX_SENTENCE_WORDS]))
    return [piece for piece in pieces if re.search(r"\w", piece)]


class Voice:
    """One loaded voice. Threads may share it."""

    def __init__(self, name: str = "john") -> None:
        self._piper = _load(fetch_voice(name))
        self._lock = threading.Lock()

    def say(self, text: str, *, pace: float = 1.0, pitch: float = 1.0) -> Samples:
        """Speech at `RATE_HZ`, with a short pause after each sentence. `pace` and `pitch` are ratios."""
        from piper import SynthesisConfig

        # Pitch is shifted by playing at another rate, and the change of length is made up for in advance.
        # With no random variation, the same words always sound the same.
        config = SynthesisConfig(length_scale=pitch / pace, noise_scale=0, noise_w_scale=0, volume=_PEAK)
        parts = [np.zeros(0, np.float32)]
        for sentence in sentences(text):
            words = as_spoken(re.sub(r"[\[\]<>_*]", " ", sentence))  # Piper reads [[...]] as phonemes.
            with self._lock:
                chunks = list(self._piper.synthesize(words, config))
            for chunk in chunks:
                speech = resample(chunk.audio_float_array, round(chunk.sample_rate * pitch), RATE_HZ)
                parts += [_trim(speech), np.zeros(round(_SENTENCE_GAP_S * RATE_HZ), np.float32)]
        return np.concatenate(parts)


def _trim(speech: Samples) -> Samples:
    loud = np.flatnonzero(np.abs(speech) > 0.01)
    margin = RATE_HZ // 20
    return speech[max(0, loud[0] - margin) : loud[-1] + margin] if len(loud) else speech


def _load(model: Path) -> "PiperVoice":
    import onnxruntime
    from piper import PiperConfig, PiperVoice

    # `PiperVoice.load` would take every core from the recogniser.
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_cpu_mem_arena = False
    try:
        config = PiperConfig.from_dict(json.loads(model.with_suffix(".onnx.json").read_text("utf-8")))
        session = onnxruntime.InferenceSession(str(model), options, providers=["CPUExecutionProvider"])
    except Exception as error:  # ONNX Runtime's errors share no narrower base.
        raise UserError(f"the voice in {model.parents[4]} is damaged: delete it to fetch it again") from error
    return PiperVoice(session=session, config=config)
