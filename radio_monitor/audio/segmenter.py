"""Cuts one channel's audio into transmissions."""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from radio_monitor.audio.activity import FRAME_S, FRAME_SAMPLES, ActivityDetector, Frame
from radio_monitor.records.audio import RATE_HZ, Samples

HANG_S = 0.6
"""A pause this long ends a transmission."""
MAX_PIECE_S = 24.0
MAX_CALL_S = 28.0
"""Whisper takes 30 s at most, and wants a little room after the last word."""

_PRE_ROLL_FRAMES = round(0.3 / FRAME_S)
_TAIL_FRAMES = round(0.15 / FRAME_S)
_HANG_FRAMES = round(HANG_S / FRAME_S)
_MAX_FRAMES = round(MAX_PIECE_S / FRAME_S)
_CUT_SEARCH_FRAMES = round(8 / FRAME_S)
_PAUSE_FRAMES = round(0.25 / FRAME_S)
_OPENING_FRAMES = 3
# A click is shorter than this; an emergency button's burst, at 0.17 s, is not.
_MIN_SOUND_FRAMES = round(0.14 / FRAME_S)


@dataclass(frozen=True, slots=True)
class Piece:
    """A transmission, or one part of a long one."""

    t: float
    samples: Samples
    continues: bool
    """It carries on from the piece before."""


class Segmenter:
    """Takes audio at `RATE_HZ`."""

    def __init__(self) -> None:
        self._detector = ActivityDetector()
        self._pre_roll: deque[Frame] = deque(maxlen=_PRE_ROLL_FRAMES + _OPENING_FRAMES)
        self._open: list[Frame] = []
        self._in_use: list[bool] = []
        self._run_frames = 0
        self._continues = False
        self._origin_t = 0.0
        self._frame_count = 0

    @property
    def is_open(self) -> bool:
        return bool(self._open)

    @property
    def open_t(self) -> float:
        return self._origin_t + (self._frame_count - len(self._open)) * FRAME_S

    @property
    def open_s(self) -> float:
        return len(self._open) * FRAME_S

    def so_far(self) -> Piece | None:
        """The transmission under way, once it is long enough to be kept."""
        return self._piece(len(self._open)) if self._worth_keeping() else None

    def push(self, samples: Samples, t: float) -> Iterator[Piece]:
        """Take audio that starts at `t` and follows on from the last, and give the pieces that it ends."""
        if not self._open:
            # Between transmissions, follow the feed's clock, which may drift from the sample count.
            self._origin_t, self._frame_count = t - self._detector.leftover_s, 0
        for frame in self._detector.frames(samples):
            self._frame_count += 1
            yield from self._take(frame)

    def flush(self) -> Iterator[Piece]:
        """The audio has stopped, or the talker has changed."""
        leftover = self._detector.restart()
        if self._open and len(leftover):
            last = self._open[-1]
            self._open.append(Frame(leftover, last.bands_db, last.level_dbfs, last.tonal))
            self._in_use.append(self._in_use[-1])
            self._frame_count += 1
        yield from self._close()
        self._pre_roll.clear()

    def _take(self, frame: Frame) -> Iterator[Piece]:
        if self._detector.learn(frame):
            self._in_use = [not self._detector.is_idle(earlier) for earlier in self._open]
        idle = self._detector.is_idle(frame)
        self._run_frames = 0 if idle else self._run_frames + 1
        if not self._open:
            self._pre_roll.append(frame)
            if self._run_frames >= _OPENING_FRAMES:
                self._open = list(self._pre_roll)
                self._in_use = [not self._detector.is_idle(earlier) for earlier in self._open]
            return
        self._open.append(frame)
        self._in_use.append(not idle)
        if len(self._in_use) >= _HANG_FRAMES and not any(self._in_use[-_HANG_FRAMES:]):
            yield from self._close()
        elif len(self._open) >= _MAX_FRAMES:
            cut = self._quietest_pause()
            yield self._piece(cut)
            del self._open[:cut], self._in_use[:cut]
            self._continues = True

    def _worth_keeping(self) -> bool:
        return sum(self._in_use) >= (1 if self._continues else _MIN_SOUND_FRAMES)

    def _close(self) -> Iterator[Piece]:
        kept = 0
        if self._worth_keeping():
            kept = len(self._in_use) - self._in_use[::-1].index(True) + _TAIL_FRAMES
            yield self._piece(kept)
        self._pre_roll.clear()
        self._pre_roll.extend(self._open[kept:])
        self._open, self._in_use, self._continues, self._run_frames = [], [], False, 0

    def _piece(self, frame_count: int) -> Piece:
        samples = np.concatenate([frame.samples for frame in self._open[:frame_count]])
        return Piece(self.open_t, samples, self._continues)

    def _quietest_pause(self) -> int:
        start = len(self._open) - _CUT_SEARCH_FRAMES
        power = [10 ** (frame.level_dbfs / 10) for frame in self._open[start:]]
        return (
            start
            + int(np.convolve(power, np.hanning(_PAUSE_FRAMES + 2), "valid").argmin())
            + _PAUSE_FRAMES // 2
            + 1
        )


def cut_call(samples: Samples, t: float) -> Iterator[Piece]:
    """Pieces of audio that is known to be one transmission, which is cut only if it is too long."""
    if len(samples) <= MAX_CALL_S * RATE_HZ:
        if len(samples) >= _MIN_SOUND_FRAMES * FRAME_SAMPLES:
            yield Piece(t, samples, continues=False)
        return
    segmenter = Segmenter()
    yield from segmenter.push(samples, t)
    yield from segmenter.flush()
