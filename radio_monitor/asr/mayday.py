"""Listens to one transmission for "mayday": the spotter screens it, and the decoder checks what it finds."""

import math
import re
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from radio_monitor.asr.spotter import FRAME_S, SPOTTER_MODEL, WINDOW_S, Spotter
from radio_monitor.asr.whisper import load_whisper
from radio_monitor.records.audio import RATE_HZ, Samples

MAYDAY_WORD = re.compile(r"\bmay[ -]?days?\b", re.IGNORECASE)

POSSIBLE_EVIDENCE = 0.0
"""From here up, it sounded like a MAYDAY."""
CERTAIN_EVIDENCE = 3.5
"""From here up, a repeated word declares one, whatever the decoder wrote."""

_FIRST_LOOK_S = 0.7
_HOP_S = 0.3
_OVERLAP_S = 1.0
"""Longer than the word, so that some window holds all of it."""
_CANDIDATE_LOG_ODDS = -2.0
_CLEAR_LOG_ODDS = 3.0
_TWICE_LOG_ODDS = (2.0, 0.5)
# What other words get: neither counts for or against.
_USUAL_WORD_LOG_PROBABILITY = -12.0
_USUAL_REPEAT_LOG_ODDS = -4.0
_PRIMED_EVIDENCE = 2.5
"""From here up the sound has made the case, and the decoder is helped to spell the word."""
_PRIMING = "Mayday, mayday. Truck 2 has a mayday. Go ahead."
_SURE_OF_WORDS = -0.45
_OTHER_WORDS_EVIDENCE = 2.0
"""What it costs when the decoder is sure that it was "payday" or "we made it"."""
_REPEAT_WITHIN_S = (0.35, 1.1)
_OPENING_S = 1.6
_LEAD_IN_S = 3.2
_EDGE_S = 0.5
_FOLLOW_S = 0.8
_LONGEST_FOLLOW_S = 1.8
_WORD_SPAN_S = (0.55, 1.2)
_WORD_WINDOW_S = 4.0
_WORDS_WINDOW_S = 6.0


@dataclass(frozen=True, slots=True)
class Spotting:
    """Something that sounded like "mayday"."""

    text: str
    """The words around it. Empty if the sound alone settled it."""
    evidence: float
    """Roughly the log odds that the word was said."""
    repeated: bool = False


@dataclass(frozen=True, slots=True)
class _Peak:
    at_s: float
    log_odds: float
    repeat_log_odds: float
    """Of the best other peak that is a word's length away."""
    check_at_s: float

    def evidence(self, word_log_probability: float) -> float:
        by_decoder = 0.3 * (word_log_probability - _USUAL_WORD_LOG_PROBABILITY)
        return self.log_odds + by_decoder + 0.4 * max(0.0, self.repeat_log_odds - _USUAL_REPEAT_LOG_ODDS)

    @property
    def is_unmistakable(self) -> bool:
        """The call opens with the word twice, so nothing can come before it and the decoder is not needed."""
        twice = self.log_odds >= _TWICE_LOG_ODDS[0] and self.repeat_log_odds >= _TWICE_LOG_ODDS[1]
        return twice and self.at_s < _OPENING_S


@dataclass(frozen=True, slots=True)
class Watch:
    """How far the search of one transmission has got."""

    scanned_s: float = 0.0
    checked_s: float = -1.0
    """Peaks before this have been dealt with."""
    peak: _Peak | None = None

    def has_work(self, audio_s: float, finished: bool) -> bool:
        if finished:
            return self.peak is not None or self.scanned_s < audio_s
        return audio_s >= max(_FIRST_LOOK_S, self.scanned_s + _HOP_S) or self.check_is_due(audio_s)

    def check_is_due(self, audio_s: float) -> bool:
        return self.peak is not None and audio_s >= self.peak.check_at_s


class MaydayListener:
    """Holds no state of its own, so it can be restarted between any two steps."""

    def __init__(self, model: str) -> None:
        # A site's own folder may be a copy of the spotter's model, and the only one that it has.
        self._whisper = load_whisper(model if Path(model).is_dir() else SPOTTER_MODEL)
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
        # A peak is checked only once the spotter has heard what follows it, which may be the word again.
        scanned_all = finished and watch.scanned_s >= audio_s
        if watch.peak is None or not (scanned_all or watch.scanned_s >= watch.peak.check_at_s):
            return self._scan(watch, samples), None
        ended = finished or audio_s >= watch.peak.at_s + _LONGEST_FOLLOW_S
        spotting = self._check(watch.peak, samples)
        if not (ended or _is_settled(spotting)):
            wait_s = _HOP_S if spotting.evidence >= POSSIBLE_EVIDENCE else _FOLLOW_S
            return replace(watch, peak=replace(watch.peak, check_at_s=audio_s + wait_s)), None
        watch = Watch(watch.scanned_s, checked_s=watch.peak.at_s + _REPEAT_WITHIN_S[0])
        return watch, spotting if spotting.evidence >= POSSIBLE_EVIDENCE else None

    def _scan(self, watch: Watch, samples: Samples) -> Watch:
        end_s = min(len(samples) / RATE_HZ, max(WINDOW_S, watch.scanned_s + WINDOW_S - _OVERLAP_S))
        start_s = max(0.0, end_s - WINDOW_S)
        log_odds = self._spotter.log_odds(_between(samples, start_s, end_s))
        times_s = start_s + FRAME_S * np.arange(len(log_odds))
        log_odds[(times_s <= watch.checked_s) | (times_s > end_s)] = -np.inf
        at_s = float(times_s[log_odds.argmax()])
        apart_s = np.abs(times_s - at_s)
        repeats = log_odds[(apart_s >= _REPEAT_WITHIN_S[0]) & (apart_s <= _REPEAT_WITHIN_S[1])]
        check_at_s = at_s + _FOLLOW_S
        if watch.peak and abs(at_s - watch.peak.at_s) <= _REPEAT_WITHIN_S[1]:
            check_at_s = watch.peak.check_at_s
        peak = _Peak(at_s, float(log_odds.max()), float(repeats.max(initial=-math.inf)), check_at_s)
        if peak.is_unmistakable:
            peak = replace(peak, check_at_s=end_s)
        # A later window has more of the word in it, and may show that "may" was going to be "maybe".
        sees_it_again = watch.peak is not None and watch.peak.at_s > start_s + _EDGE_S * (start_s > 0)
        if watch.peak and not sees_it_again and watch.peak.log_odds > peak.log_odds:
            peak = watch.peak
        return replace(watch, scanned_s=end_s, peak=peak if peak.log_odds > _CANDIDATE_LOG_ODDS else None)

    def _check(self, peak: _Peak, samples: Samples) -> Spotting:
        clear = peak.is_unmistakable or peak.log_odds >= _CLEAR_LOG_ODDS
        evidence = peak.evidence(
            _USUAL_WORD_LOG_PROBABILITY if clear else self._word_log_probability(peak, samples)
        )
        repeated = peak.repeat_log_odds > 0
        if peak.is_unmistakable or evidence < POSSIBLE_EVIDENCE:
            return Spotting("", evidence, repeated)
        around = _between(samples, peak.at_s - _LEAD_IN_S, peak.at_s + _LONGEST_FOLLOW_S)
        encoded = self._whisper.encode(around, _WORDS_WINDOW_S)
        [reading] = self._whisper.decode(encoded)
        if not MAYDAY_WORD.search(reading.text):
            if reading.mean_log_probability > _SURE_OF_WORDS:
                evidence -= _OTHER_WORDS_EVIDENCE
            if evidence >= _PRIMED_EVIDENCE:
                [reading] = self._whisper.decode(encoded, _PRIMING)
        return Spotting(reading.text, evidence, repeated)

    def _word_log_probability(self, peak: _Peak, samples: Samples) -> float:
        word = _between(samples, peak.at_s - _WORD_SPAN_S[0], peak.at_s + _WORD_SPAN_S[1])
        probabilities = self._whisper.token_probabilities(
            self._whisper.encode(word, _WORD_WINDOW_S), self._word
        )
        return float(np.log(np.maximum(probabilities, 1e-12)).sum())


def _between(samples: Samples, start_s: float, end_s: float) -> Samples:
    return samples[max(0, round(start_s * RATE_HZ)) : round(end_s * RATE_HZ)]


def _is_settled(spotting: Spotting) -> bool:
    """Whether enough follows the word to tell a call for help from "mayday drill" or "mayday cancelled"."""
    if spotting.repeated and spotting.evidence >= CERTAIN_EVIDENCE:
        return True
    found = MAYDAY_WORD.search(spotting.text)
    following = re.findall(r"\w+", spotting.text[found.end() :].lower()) if found else []
    return len(following) >= 2 or any(word.startswith("may") for word in following)
