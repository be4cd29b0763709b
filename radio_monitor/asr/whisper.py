"""One loaded Whisper model: encode a window of audio, decode it, or score given words against it."""

import logging
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import ctranslate2
import numpy as np
from faster_whisper.feature_extractor import FeatureExtractor
from numpy.typing import NDArray
from tokenizers import Tokenizer

from radio_monitor.asr.models import model_folder
from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.records.traffic import Word

FULL_WINDOW_S = 30
_SAMPLES_PER_MEL_FRAME = 160
_MAX_PROMPT_TOKENS = 200
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Encoded:
    states: Any
    """A `ctranslate2.StorageView`: one vector per 20 ms of the window."""
    audio_s: float

    def vectors(self) -> NDArray[np.float32]:
        states = self.states.to(ctranslate2.DataType.float32)
        if states.device != "cpu":
            states = states.to_device(ctranslate2.Device.cpu)
        return np.array(states, np.float32).squeeze(0)


@dataclass(frozen=True, slots=True)
class Decoded:
    text: str
    tokens: list[int]
    mean_log_probability: float
    ran_on: bool
    """It stopped at the token limit, not by itself: the mark of a loop."""


class Whisper:
    """Uses one core, or the GPU: two of these side by side beat one with two threads."""

    def __init__(self, model: str, threads: int = 1) -> None:
        folder = model_folder(model)
        try:
            self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
            self._load(str(folder), threads)
        except Exception as error:
            raise UserError(
                f"cannot load the model in {folder} ({error}); delete it and fetch it again"
            ) from error
        start = ["<|startoftranscript|>"]
        if self._model.is_multilingual:
            start += ["<|en|>", "<|transcribe|>"]
        self._start = [self._special(token) for token in start]
        self._no_timestamps = self._special("<|notimestamps|>")
        self._previous = self._special("<|startofprev|>")

    def _special(self, token: str) -> int:
        number = self._tokenizer.token_to_id(token)
        if number is None:
            raise UserError(f"the model's tokenizer.json is not Whisper's: it has no {token}")
        return number

    def _load(self, folder: str, threads: int) -> None:
        if ctranslate2.get_cuda_device_count():
            try:
                self._load_on(folder, "cuda", threads)
            except (RuntimeError, ValueError) as error:
                _log.warning("a GPU is present but cannot be used (%s); using the CPU", error)
            else:
                return
        self._load_on(folder, "cpu", threads)

    def _load_on(self, folder: str, device: str, threads: int) -> None:
        compute_type = "int8" if device == "cpu" else "auto"
        self._model = ctranslate2.models.Whisper(
            folder, device, compute_type=compute_type, intra_threads=threads
        )
        self._mel = FeatureExtractor(feature_size=self._model.n_mels)
        # Warms the model, and finds missing CUDA libraries now, not at the first MAYDAY.
        self.width: int = self.encode(np.zeros(RATE_HZ, np.float32), 1).states.shape[-1]

    def tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(f" {text.strip()}", add_special_tokens=False).ids)

    def encode(self, samples: Samples, window_s: float) -> Encoded:
        """Whisper was trained on 30 s windows; a shorter one costs less in proportion."""
        frames = 2 * math.ceil(min(window_s, FULL_WINDOW_S) * RATE_HZ / _SAMPLES_PER_MEL_FRAME / 2)
        window = np.zeros(frames * _SAMPLES_PER_MEL_FRAME, np.float32)
        samples = samples[: len(window)]
        window[: len(samples)] = samples
        mel = np.ascontiguousarray(self._mel(window)[np.newaxis, :, :frames], np.float32)
        return Encoded(self._model.encode(ctranslate2.StorageView.from_array(mel)), len(samples) / RATE_HZ)

    def _prefix(self, prompt: str) -> list[int]:
        return (
            [self._previous, *self.tokens(prompt)[-_MAX_PROMPT_TOKENS:], *self._start]
            if prompt
            else self._start
        )

    def decode(self, encoded: Encoded, prompt: str = "", beams: int = 1) -> list[Decoded]:
        """One reading for each beam, best first."""
        prefix = [*self._prefix(prompt), self._no_timestamps]
        # Nobody says more than about seven tokens a second, so a loop is cut short there.
        limit = min(12 + round(7 * encoded.audio_s), 220)
        [result] = self._model.generate(
            encoded.states,
            [prefix],
            beam_size=beams,
            num_hypotheses=beams,
            # CTranslate2 generates at most half of max_length, and counts the prompt in the whole.
            max_length=min(448, max(2 * limit, limit + len(prefix))),
            return_scores=True,
        )
        return [
            Decoded(
                self._tokenizer.decode(tokens[:limit]).strip(),
                tokens[:limit],
                score,
                ran_on=len(tokens) >= limit,
            )
            for tokens, score in zip(result.sequences_ids, result.scores, strict=True)
        ]

    def token_probabilities(self, encoded: Encoded, tokens: Sequence[int], prompt: str = "") -> list[float]:
        """How likely each token is, given the audio and the tokens before it."""
        frames = max(16, round(encoded.audio_s * RATE_HZ / _SAMPLES_PER_MEL_FRAME))
        [result] = self._model.align(encoded.states, self._prefix(prompt), [list(tokens)], frames)
        return list(result.text_token_probs[: len(tokens)])

    def words(self, tokens: Sequence[int], probabilities: Sequence[float]) -> tuple[Word, ...]:
        """The words of `tokens`, each as likely as its least likely spoken part."""
        groups: list[tuple[list[int], list[float]]] = []
        for token, probability in zip(tokens, probabilities, strict=True):
            piece = self._tokenizer.decode([token])
            if piece.startswith(" ") or not groups:
                groups.append(([], []))
            groups[-1][0].append(token)
            if any(map(str.isalnum, piece)):
                groups[-1][1].append(probability)
        return tuple(
            Word(self._tokenizer.decode(ids).strip(), round(min(spoken, default=1.0), 2))
            for ids, spoken in groups
        )


def load_whisper(model: str) -> Whisper:
    """One copy of a model serves everything in a process, by whichever name it is asked for."""
    return _loaded(str(model_folder(model)))


_loaded = cache(Whisper)
