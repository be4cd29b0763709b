"""Listens to one transmission for "mayday": the spotter screens it, and the decoder checks what it finds."""

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from radio_monitor.asr.spotter import FRAME_S, SPOTTER_MODEL, WINDOW_S, Spotter
from radio_monitor.asr.whisper import load_whisper
from radio_monitor.records.audio import RATE_HZ, Samples

MAYDAY_WORD = re.compile(r"\bmay[ -]?days?\b", re.IGNORECASE)

_FIRST_LOOK_S = 0.7
_HOP_S = 0.35
_OVERLAP_S = 1.0
"""Longer than the word, so that some window holds all of it."""
_CANDIDATE_LOG_ODDS = -1.0
_LEAD_IN_S = 1.6
_FOLLOW_S = 0.5
_LONGEST_FOLLOW_S = 2.0
_CHECK_WINDOW_S = 6.0


@dataclass(frozen=True, slots=True)
class Spotting:
    """Something that sounded like "mayday"."""

    text: str
    """The words around it."""
    log_odds: float
    """By the spotter."""
    word_log_probability: float
    """By the decoder, of "Mayday" at that place."""


@dataclass(frozen=True, slots=True)
class Watch:
    """How far the search of one transmission has got."""

    scanned_s: float = 0.0
    checked_s: float = -1.0
    """Peaks before this have been dealt with."""
    peak_s: float | None = None
    peak_log_odds: float = -math.inf
    check_at_s: float = 0.0

    def has_work(self, audio_s: float, finished: bool) -> bool:
        if finished:
            return self.peak_s is not None or self.scanned_s < audio_s
        return audio_s >= max(_FIRST_LOOK_S, self.scanned_s + _HOP_S) or self.check_is_due(audio_s)

    def check_is_due(self, audio_s: float) -> bool:
        return self.peak_s is not None and audio_s >= self.check_at_s


class MaydayListener:
    """Holds no state of its own, so it can be restarted between any two steps."""

    def __init__(self, model: str) -> None:
        self._whisper = load_whisper(model)
        self._spotter = Spotter(self._whisper)
        if not self._spotter.fits_model():
            self._whisper = load_whisper(SPOTTER_MODEL)
            self._spotter = Spotter(self._whisper)
        self._word = self._whisper.tokens("Mayday")

    def search(self, samples: Samples) -> list[Spotting]:
        """All of a finished transmission."""
        watch, spottings = Watch(), []
        while watch.has_work(len(samples) / RATE_HZ, finished=True):
            watch, spotting = self.step(watch, samples, finished=True)
            spottings += [spotting] if spotting else []
        return spottings

    def step(self, watch: Watch, samples: Samples, finished: bool) -> tuple[Watch, Spotting | None]:
        """One short piece of work on the audio so far."""
        audio_s = len(samples) / RATE_HZ
        if watch.check_is_due(audio_s) or (finished and watch.peak_s is not None):
            return self._check(watch, samples, finished)
        return self._scan(watch, samples), None

    def _scan(self, watch: Watch, samples: Samples) -> Watch:
        end_s = min(len(samples) / RATE_HZ, max(WINDOW_S, watch.scanned_s + WINDOW_S - _OVERLAP_S))
        start_s = max(0.0, end_s - WINDOW_S)
        log_odds = self._spotter.log_odds(_between(samples, start_s, end_s))
        times_s = start_s + FRAME_S * np.arange(len(log_odds))
        log_odds[(times_s <= watch.checked_s) | (times_s > end_s)] = -np.inf
        best = int(log_odds.argmax())
        watch = replace(watch, scanned_s=end_s)
        if log_odds[best] <= max(_CANDIDATE_LOG_ODDS, watch.peak_log_odds):
            return watch
        peak_s = float(times_s[best])
        check_at_s = peak_s + _FOLLOW_S if watch.peak_s is None else watch.check_at_s
        return replace(watch, peak_s=peak_s, peak_log_odds=float(log_odds[best]), check_at_s=check_at_s)

    def _check(self, watch: Watch, samples: Samples, finished: bool) -> tuple[Watch, Spotting | None]:
        assert watch.peak_s is not None
        audio_s = len(samples) / RATE_HZ
        end_s = min(audio_s, watch.peak_s + _LONGEST_FOLLOW_S)
        encoded = self._whisper.encode(_between(samples, watch.peak_s - _LEAD_IN_S, end_s), _CHECK_WINDOW_S)
        text = self._whisper.decode(encoded)[0].text
        if not (finished or end_s < audio_s or _is_settled(text)):
            return replace(watch, check_at_s=audio_s + _HOP_S), None
        encoded = self._whisper.encode(_between(samples, watch.peak_s - 0.6, watch.peak_s + 1.4), 4)
        probabilities = self._whisper.token_probabilities(encoded, self._word)
        spotting = Spotting(text, watch.peak_log_odds, float(np.log(np.maximum(probabilities, 1e-12)).sum()))
        return Watch(watch.scanned_s, checked_s=watch.peak_s + 0.3), spotting


def _between(samples: Samples, start_s: float, end_s: float) -> Samples:
    return samples[max(0, round(start_s * RATE_HZ)) : round(end_s * RATE_HZ)]


def _is_settled(text: str) -> bool:
    """Whether enough follows the word to tell a call for help from "mayday drill" or "mayday cancelled"."""
    found = MAYDAY_WORD.search(text)
    following = re.findall(r"\w+", text[found.end() :].lower()) if found else []
    return len(following) >= 2 or any(word.startswith("may") for word in following)
