"""One channel's way in: from a feed's chunks to numbered clips and signalling events."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from radio_monitor.audio.meter import Meter
from radio_monitor.audio.resample import StreamResampler, resample
from radio_monitor.audio.segmenter import Piece, Segmenter, cut_call
from radio_monitor.audio.signalling.scanner import Signal, SignalScanner
from radio_monitor.records.audio import AudioChunk, Clip, Samples
from radio_monitor.records.traffic import Event

OPEN_MIC_S = 45.0
"""Longer than a dispatch announcement, and shorter than the usual time-out timer of a radio."""
_BREAK_S = 0.5
_STEP_S = 0.25
_GROWTH_S = 0.09


@dataclass(frozen=True, slots=True)
class Growing:
    """A transmission that is still being spoken. Its `Clip`, with the same id, follows."""

    clip: Clip


Output = Growing | Clip | Event


class _Keyup:
    def __init__(self, clip: Clip) -> None:
        self.clip = clip
        self._scanner = SignalScanner()
        self._scanned = 0

    def grow(self, piece: Piece, *, finished: bool) -> Iterator[Output]:
        self.clip = replace(self.clip, t=piece.t, samples=piece.samples)
        signals = self._scanner.push(piece.samples[self._scanned :])
        self._scanned = len(piece.samples)
        if finished:
            signals += self._scanner.finish()
        for signal in signals:
            if signal.type == "radio_id" and self.clip.radio is None:
                self.clip = replace(self.clip, radio=str(signal.fields["radio"]))
        # The audio goes ahead of its events, so that it can be on disk before they are.
        yield Growing(self.clip)
        yield from map(self._event, signals)
        if finished:
            yield self.clip

    def _event(self, signal: Signal) -> Event:
        clip = self.clip
        return Event(signal.type, clip.t + signal.offset_s, clip.channel, clip.id, signal.fields, "signal")


class Intake:
    """Not thread-safe. `next_id` numbers the transmissions."""

    def __init__(self, channel: str, next_id: Callable[[], int]) -> None:
        self.channel = channel
        self.meter = Meter()
        self._next_id = next_id
        self._resampler = StreamResampler()
        self._segmenter = Segmenter()
        self._keyup: _Keyup | None = None
        self._radio: str | None = None
        self._talker: str | None = None
        self._next_t: float | None = None
        self._keyed_t = 0.0
        self._open_mic_given = False

    @property
    def under_way(self) -> Clip | None:
        return self._keyup.clip if self._keyup else None

    @property
    def open_t(self) -> float | None:
        """When the sound that is still going on began."""
        return self._segmenter.open_t if self._segmenter.is_open else None

    def push(self, chunk: AudioChunk) -> Iterator[Output]:
        samples = np.nan_to_num(chunk.samples, posinf=0, neginf=0)
        if chunk.whole:
            for piece in cut_call(resample(samples, chunk.rate_hz), chunk.t):
                yield from self._start(piece, chunk.radio, chunk.talker).grow(piece, finished=True)
            return
        other_radio = None not in (chunk.radio, self._radio) and chunk.radio != self._radio
        if self._next_t is not None and (other_radio or abs(chunk.t - self._next_t) > _BREAK_S):
            yield from self.flush()
        self._radio, self._talker = chunk.radio or self._radio, chunk.talker or self._talker
        step = round(_STEP_S * chunk.rate_hz)
        for start in range(0, len(samples), step):
            part = samples[start : start + step]
            self.meter.push(part, chunk.rate_hz)
            yield from self._cut(self._resampler.push(part, chunk.rate_hz), chunk.t + start / chunk.rate_hz)
            self._next_t = chunk.t + (start + len(part)) / chunk.rate_hz
            yield from self._watch_for_open_mic(self._next_t)
        if chunk.ends:
            yield from self.flush()

    def flush(self) -> Iterator[Output]:
        """The audio has stopped: end the transmission under way."""
        if self._next_t is None:
            return
        yield from self._cut(self._resampler.flush(), self._next_t)
        for piece in self._segmenter.flush():
            yield from self._grow(piece, finished=True)
        yield from self._end_abandoned()
        self.meter.stop()
        self._next_t = self._radio = self._talker = None

    def _cut(self, samples: Samples, t: float) -> Iterator[Output]:
        for piece in self._segmenter.push(samples, t):
            yield from self._grow(piece, finished=True)
        open_t = self.open_t
        if self._keyup and (open_t is None or open_t > self._keyup.clip.t + _GROWTH_S):
            yield from self._end_abandoned()
        known_s = self._keyup.clip.end - self._keyup.clip.t if self._keyup else 0.0
        if self._segmenter.open_s >= known_s + _GROWTH_S and (so_far := self._segmenter.so_far()):
            yield from self._grow(so_far, finished=False)

    def _end_abandoned(self) -> Iterator[Output]:
        """A sound that proved to be the channel's own hiss has been given an id, which must still end."""
        if self._keyup:
            clip = self._keyup.clip
            yield from self._grow(Piece(clip.t, clip.samples, clip.continues), finished=True)

    def _start(self, piece: Piece, radio: str | None, talker: str | None) -> _Keyup:
        return _Keyup(
            Clip(self._next_id(), self.channel, piece.t, piece.samples, radio, talker, piece.continues)
        )

    def _grow(self, piece: Piece, *, finished: bool) -> Iterator[Output]:
        keyup = self._keyup or self._start(piece, self._radio, self._talker)
        if not piece.continues:
            self._keyed_t = piece.t
        self._keyup = keyup
        yield from keyup.grow(piece, finished=finished)
        if finished:
            self._keyup = None

    def _watch_for_open_mic(self, now_t: float) -> Iterator[Event]:
        open_s = max(self.meter.carrier_s, now_t - self._keyed_t if self._keyup else 0.0)
        if open_s >= OPEN_MIC_S and not self._open_mic_given:
            fields = {"radio": self._radio} if self._radio else {}
            yield Event("open_mic", now_t, self.channel, None, fields, "signal")
        self._open_mic_given = open_s >= OPEN_MIC_S
