"""Finds the signalling in one transmission while it is still coming in."""

from dataclasses import dataclass

import numpy as np

from radio_monitor.audio.signalling import mdc
from radio_monitor.audio.signalling.pass_alarm import WINDOW_FRAMES, find_pass_alarm
from radio_monitor.audio.signalling.spectrum import FRAME_S, HIGH_BAND_HZ, HOP, measure
from radio_monitor.audio.signalling.tones import LONGEST_PAUSE_S, Tone, find_tones
from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.records.traffic import Fields, FieldValue

_STEP_SAMPLES = RATE_HZ // 2
# Long enough for the next note of a pattern to have shown itself.
_SETTLE_FRAMES = round((LONGEST_PAUSE_S + 0.7) / FRAME_S)
_KEPT_FRAMES = WINDOW_FRAMES + 200
_LONGEST_TONE_FRAMES = round(12 / FRAME_S)
_MDC_EVENTS = {mdc.PTT_ID: "radio_id", mdc.EMERGENCY: "emergency_button"}


@dataclass(frozen=True, slots=True)
class Signal:
    type: str
    """`radio_id`, `emergency_button`, `tone` or `pass_alarm`."""
    offset_s: float
    fields: Fields


class SignalScanner:
    """Takes audio at `RATE_HZ`. Each radio id, emergency and PASS alarm is given once."""

    def __init__(self) -> None:
        self._waiting: list[Samples] = []
        self._waiting_count = 0
        self._seen_count = 0
        self._mdc_overlap: Samples = np.zeros(0, np.float32)
        self._unframed: Samples = np.zeros(0, np.float32)
        self._frames = measure(self._unframed)
        self._first_frame = 0
        self._tones_given_until = 0
        self._tones_over_at = 0
        self._given: set[tuple[str, str]] = set()

    def push(self, samples: Samples) -> list[Signal]:
        signals = []
        for start in range(0, len(samples), _STEP_SAMPLES):
            self._waiting.append(samples[start : start + _STEP_SAMPLES])
            self._waiting_count += len(self._waiting[-1])
            if self._waiting_count >= _STEP_SAMPLES:
                signals += self._scan(is_last=False)
        return signals

    def finish(self) -> list[Signal]:
        return self._scan(is_last=True)

    def _scan(self, is_last: bool) -> list[Signal]:
        fresh = np.concatenate([np.zeros(0, np.float32), *self._waiting])
        self._waiting, self._waiting_count = [], 0
        signals = self._data_bursts(fresh)
        self._seen_count += len(fresh)

        unframed = np.concatenate([self._unframed, fresh])
        new_frames = measure(unframed)
        self._unframed = unframed[len(new_frames) * HOP :]
        self._frames = np.concatenate([self._frames, new_frames])
        return signals + self._pass_alarm() + self._tones(is_last)

    def _is_new(self, kind: str, radio: str = "") -> bool:
        is_new = (kind, radio) not in self._given
        self._given.add((kind, radio))
        return is_new

    def _data_bursts(self, fresh: Samples) -> list[Signal]:
        start = self._seen_count - len(self._mdc_overlap)
        samples = np.concatenate([self._mdc_overlap, fresh])
        self._mdc_overlap = samples[-mdc.FRAME_SAMPLES :]
        return [
            Signal(kind, (start + burst.start) / RATE_HZ, {"radio": burst.radio})
            for burst in mdc.find_bursts(samples)
            if (kind := _MDC_EVENTS.get(burst.op)) and self._is_new(kind, burst.radio)
        ]

    def _pass_alarm(self) -> list[Signal]:
        first = find_pass_alarm(self._frames)
        if first is None or not self._is_new("pass_alarm"):
            return []
        return [Signal("pass_alarm", (self._first_frame + first) * FRAME_S, {})]

    def _tones(self, is_last: bool) -> list[Signal]:
        """Give the tones that are over or endless, and forget the frames that are no longer needed."""
        signals = []
        now = self._first_frame + len(self._frames)
        keep_from = now - _KEPT_FRAMES
        origin = max(self._first_frame, self._tones_over_at)
        for tone in find_tones(self._frames[origin - self._first_frame :]):
            start, end = origin + tone.start, origin + tone.end
            is_over = is_last or end < now - _SETTLE_FRAMES
            if start < self._tones_given_until:
                self._tones_given_until = max(end, self._tones_given_until)
            elif tone.pattern and (is_over or end - start > _LONGEST_TONE_FRAMES):
                self._tones_given_until = end
                if not self._is_part_of_pass_alarm(tone):
                    signals.append(Signal("tone", start * FRAME_S, _tone_fields(tone)))
            elif not is_over:
                keep_from = min(keep_from, max(start, now - 2 * _LONGEST_TONE_FRAMES))
            if is_over and tone.pattern:
                self._tones_over_at = end
        if keep_from > self._first_frame:
            self._frames = self._frames[keep_from - self._first_frame :]
            self._first_frame = keep_from
        return signals

    def _is_part_of_pass_alarm(self, tone: Tone) -> bool:
        return ("pass_alarm", "") in self._given and min(tone.frequencies_hz) > HIGH_BAND_HZ


def _tone_fields(tone: Tone) -> Fields:
    assert tone.pattern
    fields: dict[str, FieldValue] = {
        "pattern": tone.pattern,
        "frequencies": [round(hz, 1) for hz in tone.frequencies_hz],
    }
    if tone.digits:
        fields["digits"] = tone.digits
    return fields
