"""Names the patterns that consoles and pagers send."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from radio_monitor.audio.signalling.notes import MIN_POWER, Note, find_notes
from radio_monitor.audio.signalling.spectrum import FRAME_S, Frames, spans

LONGEST_PAUSE_S = 0.8
"""Notes further apart than this belong to different signals."""
_JOINED_S = 0.15
_GLITCH_S = 0.08
_SAME_PITCH = 0.015
_MIN_WARBLE_S = 1.0
_WARBLE_PERIODS_S = (0.04, 0.7)
_MIN_HI_LO_NOTE_S = 0.15


@dataclass(frozen=True, slots=True)
class Tone:
    """`start` and `end` count frames. A `pattern` of None is a beep that is worth no event."""

    pattern: str | None
    start: int
    end: int
    frequencies_hz: tuple[float, ...]
    sounding: tuple[tuple[int, int], ...]
    """The parts of it that are not pauses."""
    digits: str = ""


def find_tones(frames: Frames) -> list[Tone]:
    notes = _joined([note for note in find_notes(frames) if _is_machine_made(note)], frames)
    tones = []
    at = 0
    while at < len(notes):
        for pattern, matcher in _PATTERNS:
            if count := matcher(notes[at:]):
                tones.append(_tone(pattern, notes[at : at + count]))
                break
        at += count or 1
    for warble in _warbles(frames):
        inside = [tone for tone in tones if tone.start < warble.end and tone.end > warble.start]
        if not any(tone.pattern for tone in inside):
            tones = [tone for tone in tones if tone not in inside] + [warble]
    return sorted(tones, key=lambda tone: tone.start)


def _is_machine_made(note: Note) -> bool:
    """The shorter the note, the stiller and purer it must be, for a vowel can pass for one briefly."""
    if note.duration_s >= 0.5:
        return note.wander_hz < 3
    return note.wander_hz < 2 and note.purity > (0.7 if note.duration_s >= 0.15 else 0.85)


def _joined(notes: list[Note], frames: Frames) -> list[Note]:
    """Mend notes that a click or a vocoder's glitch has broken."""
    joined: list[Note] = []
    for note in notes:
        if joined and _same(last := joined[-1], note) and _pause_s(last, note) <= _GLITCH_S:
            between = frames["power"][last.end - 1 : note.start + 1]
            if np.all(between > 0.1 * frames["power"][last.start : last.end].mean()):
                joined[-1] = replace(last, end=note.end)
                continue
        joined.append(note)
    return joined


def _same(first: Note, second: Note) -> bool:
    return first.key == second.key and abs(first.hz[0] / second.hz[0] - 1) < _SAME_PITCH


def _pause_s(first: Note, second: Note) -> float:
    return (second.start - first.end) * FRAME_S


def _chain(notes: Sequence[Note], follows: Callable[[int], bool], pause_s: float = LONGEST_PAUSE_S) -> int:
    """How many of the first notes each follow on from the one before."""
    count = 1
    while count < len(notes) and _pause_s(notes[count - 1], notes[count]) <= pause_s and follows(count):
        count += 1
    return count


# Each matcher gives the number of notes that its pattern takes from the front, or 0.


def _dtmf(notes: Sequence[Note]) -> int:
    if not notes[0].key:
        return 0
    count = _chain(notes, lambda n: bool(notes[n].key))
    return count if count >= 3 or notes[0].duration_s >= 0.15 else 0


def _hi_lo(notes: Sequence[Note]) -> int:
    def alternates(n: int) -> bool:
        is_step = _MIN_HI_LO_NOTE_S <= notes[n].duration_s < 1.2 or n >= 4
        return is_step and not _same(notes[n], notes[n - 1]) and _same(notes[n], notes[n % 2])

    count = _chain(notes, alternates, _JOINED_S)
    return count if count >= 4 else 0


def _two_tone(notes: Sequence[Note]) -> int:
    is_pair = _chain(notes[:2], lambda n: not _same(notes[0], notes[n]), 2 * _JOINED_S) == 2
    return 2 if is_pair and 0.3 <= notes[0].duration_s <= 3.5 and notes[1].duration_s >= 0.7 else 0


def _pulsed(notes: Sequence[Note]) -> int:
    def repeats(n: int) -> bool:
        return _same(notes[n], notes[0]) and 0.6 < notes[n].duration_s / notes[0].duration_s < 1.6

    count = _chain(notes, repeats)
    return count if count >= 3 and 0.08 <= notes[0].duration_s < 1.2 else 0


def _long(notes: Sequence[Note]) -> int:
    return int(notes[0].duration_s >= 0.9)


def _beeps(notes: Sequence[Note]) -> int:
    """A repeater's Morse id, or a single beep."""
    count = _chain(notes, lambda n: _same(notes[n], notes[0]) and notes[n].duration_s < 0.9, 0.5)
    if count >= 4 and all(note.purity > 0.95 for note in notes[:count]):
        return count
    return int(notes[0].duration_s >= 0.2 and notes[0].purity > 0.97 and notes[0].wander_hz < 0.5)


_PATTERNS: tuple[tuple[str | None, Callable[[Sequence[Note]], int]], ...] = (
    ("dtmf", _dtmf),
    ("hi_lo", _hi_lo),
    ("two_tone", _two_tone),
    ("pulsed", _pulsed),
    ("long", _long),
    (None, _beeps),
)


def _tone(pattern: str | None, notes: Sequence[Note]) -> Tone:
    if pattern == "dtmf":
        frequencies_hz = tuple(sorted({hz for note in notes for hz in note.hz}))
    else:
        frequencies_hz = tuple(note.hz[0] for note in notes[: 2 if pattern in ("hi_lo", "two_tone") else 1])
    sounding = tuple((note.start, note.end) for note in notes)
    digits = "".join(note.key for note in notes)
    return Tone(pattern, notes[0].start, notes[-1].end, frequencies_hz, sounding, digits)


def _warbles(frames: Frames) -> list[Tone]:
    """A single tone whose pitch goes up and down in a fast, regular cycle."""
    one_tone = frames["wide_share"] > 0.7
    # A window that spans a jump in pitch holds both tones.
    jumping = frames["share"] + frames["second_share"] > 0.85
    warbles = []
    for start, end in spans((one_tone | jumping) & (frames["power"] > MIN_POWER), bridge=2):
        if (end - start) * FRAME_S < _MIN_WARBLE_S:
            continue
        hz = frames["hz"][start:end]
        low_hz, high_hz = np.percentile(hz, [3, 97]).tolist()
        if high_hz - low_hz >= 60 and _is_cyclic(np.clip(hz, low_hz, high_hz)):
            warbles.append(Tone("warble", start, end, (low_hz, high_hz), ((start, end),)))
    return warbles


def _is_cyclic(track: NDArray[np.float32]) -> bool:
    """Whether the track comes back to itself at least three times, having gone away in between."""
    track = track - track.mean()
    shortest, longest = (round(period_s / FRAME_S) for period_s in _WARBLE_PERIODS_S)
    lags = range(1, min(longest, len(track) // 3) + 1)
    likeness = np.array([np.mean(track[lag:] * track[:-lag]) for lag in lags]) / np.mean(track * track)
    has_left = np.minimum.accumulate(likeness) < -0.2
    return bool(np.any((has_left & (likeness > 0.75))[shortest - 1 :]))
