"""From a clip to its words, or to the finding that it has none that can be trusted."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from faster_whisper.vad import get_vad_model

from radio_monitor.asr.mayday import MAYDAY_WORD
from radio_monitor.asr.models import DEFAULT_MODEL
from radio_monitor.asr.prompt import Prompt, spoken_words
from radio_monitor.asr.whisper import FULL_WINDOW_S, Decoded, Encoded, load_whisper
from radio_monitor.audio.signalling.mute import mute_tones
from radio_monitor.records.audio import RATE_HZ, Clip, Samples
from radio_monitor.records.traffic import Transmission, Word

# Peak voice probability. It is set far below the usual 0.5, which drops masked and vocoded speech.
_NOISE_BELOW = 0.08
_UNREADABLE_BELOW = 0.13
_FAINT_BELOW = 0.5
_VAD_FRAME_SAMPLES = 512

# Mean log probability of a reading's tokens.
_SURE_ABOVE = -0.2
_READABLE_ABOVE = -1.0
_FAINT_READABLE_ABOVE = -0.6
_PROMPTED_ABOVE = -0.6
_ECHO_BELOW = -2.4
"""Of a prompted reading, scored again with the prompt taken away."""

_MIN_WINDOW_S = 10.0
_SHORT_WINDOW_WIDTH = 768
_WINDOW_ROOM_S = 2.0
_BEAMS = 4
_TOKEN_BONUS = 0.5
"""Whisper would rather leave out a talker whom it hears poorly. This favours the reading that has them."""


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
    return transmission.unreadable or (
        bool(transmission.text) and transmission.confidence < math.exp(_SURE_ABOVE)
    )


def _voice_probability(samples: Samples) -> float:
    if not samples.any():
        return 0.0
    # The detector goes deaf on a quiet feed.
    samples = samples * np.float32(max(1.0, 0.3 / float(np.abs(samples).max())))
    return float(get_vad_model()(np.pad(samples, (0, -len(samples) % _VAD_FRAME_SAMPLES))).max())


def _merit(reading: Decoded) -> float:
    return (reading.mean_log_probability + _TOKEN_BONUS) * len(reading.tokens)


class Recogniser:
    def __init__(self, model: str = DEFAULT_MODEL, vocabulary: Sequence[str] = ()) -> None:
        self._whisper = load_whisper(model)
        self._prompt = Prompt(vocabulary)
        # Models narrower than small loop in a short window, and can afford the full one.
        self._min_window_s = _MIN_WINDOW_S if self._whisper.width >= _SHORT_WINDOW_WIDTH else FULL_WINDOW_S
        get_vad_model()

    def transcribe(self, clip: Clip, thorough: bool = False) -> Transmission:
        """The quick way decodes greedily. The thorough way searches, with the prompt and without it."""
        samples = mute_tones(clip.samples)
        voice = _voice_probability(samples)
        if voice < _UNREADABLE_BELOW:
            return wordless(clip) if voice < _NOISE_BELOW else unreadable(clip)
        encoded = self._whisper.encode(
            samples, max(self._min_window_s, len(samples) / RATE_HZ + _WINDOW_ROOM_S)
        )
        floor = _FAINT_READABLE_ABOVE if voice < _FAINT_BELOW else _READABLE_ABOVE
        found = self._read(encoded, _BEAMS if thorough else 1, floor)
        if found is None:
            return unreadable(clip)
        reading, probabilities = found
        confidence = round(math.exp(reading.mean_log_probability), 2)
        # The probabilities are without the prompt, where "RIT" would always look doubtful.
        words = tuple(
            Word(word.text, max(word.probability, confidence)) if self._prompt.supplies(word.text) else word
            for word in self._whisper.words(reading.tokens, probabilities)
        )
        words = _with_mayday_as_one_word(words)
        text = " ".join(word.text for word in words)
        heard = replace(wordless(clip), text=text, confidence=confidence, words=words)
        return replace(heard, origin="full") if thorough else heard

    def _read(self, encoded: Encoded, beams: int, floor: float) -> tuple[Decoded, list[float]] | None:
        """The best reading that can be trusted, with its tokens' probabilities."""
        prompted = self._best(encoded, self._prompt.text, beams, floor)
        found = None
        if prompted is not None:
            probabilities = self._whisper.token_probabilities(encoded, prompted.tokens)
            if not self._is_echo(prompted, probabilities):
                found = prompted, probabilities
                if beams == 1 or prompted.mean_log_probability > _SURE_ABOVE:
                    return found
        plain = self._best(encoded, "", beams, floor)
        if plain is None or (found and _merit(found[0]) >= _merit(plain)):
            return found
        return plain, self._whisper.token_probabilities(encoded, plain.tokens)

    def _best(self, encoded: Encoded, prompt: str, beams: int, floor: float) -> Decoded | None:
        readings = self._whisper.decode(encoded, prompt, beams)
        return max((reading for reading in readings if _is_usable(reading, floor)), key=_merit, default=None)

    def _is_echo(self, reading: Decoded, probabilities: list[float]) -> bool:
        if _says_mayday(reading) or not self._prompt.supplies(reading.text):
            return False
        unprompted = float(np.log(np.maximum(probabilities, 1e-9)).mean())
        return reading.mean_log_probability < _PROMPTED_ABOVE or unprompted < _ECHO_BELOW


def _with_mayday_as_one_word(words: Sequence[Word]) -> tuple[Word, ...]:
    """So that a search for it finds every one."""
    joined: list[Word] = []
    for word in words:
        if joined and joined[-1].text.lower() == "may" and spoken_words(word.text) == ["day"]:
            first = joined.pop()
            word = Word(first.text + word.text.lower(), min(first.probability, word.probability))
        joined.append(word)
    return tuple(joined)


def _says_mayday(reading: Decoded) -> bool:
    return bool(MAYDAY_WORD.search(reading.text))


def _is_usable(reading: Decoded, floor: float) -> bool:
    """A reading with "mayday" in it passes, however short, repeated or doubtful."""
    trusted = bool(spoken_words(reading.text)) and not reading.ran_on and reading.mean_log_probability > floor
    return trusted or _says_mayday(reading)
