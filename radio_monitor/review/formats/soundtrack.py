"""An incident's clips joined into one recording, a piece at a time."""

from collections.abc import Iterator

import numpy as np

from radio_monitor.records.audio import RATE_HZ, Samples
from radio_monitor.review.report import Report

PAUSE_S = 0.5
_SILENCE = np.zeros(10 * RATE_HZ, np.float32)


def without_silence(report: Report, offsets_s: dict[int, float]) -> Iterator[Samples]:
    """One clip after another. Fills in `offsets_s` with where each transmission starts."""
    count = 0
    for line in report.case.lines:
        samples = report.audio(line)
        if samples is not None:
            offsets_s[line.heard.id] = round(count / RATE_HZ, 2)
            padded = np.concatenate([samples, _SILENCE[: int(PAUSE_S * RATE_HZ)]])
            count += len(padded)
            yield padded


def in_real_time(report: Report) -> Iterator[Samples]:
    """From the incident's start, with the silences left in. Channels that overlap are mixed."""
    held = _SILENCE[:0]
    held_from = 0
    for line in report.case.lines:
        samples = report.audio(line)
        if samples is None:
            continue
        start = max(held_from, round((line.heard.t - report.case.start_t) * RATE_HZ))
        yield held[: start - held_from]
        for position in range(held_from + len(held), start, len(_SILENCE)):
            yield _SILENCE[: start - position]
        overlap = held[start - held_from :]
        held, held_from = np.zeros(max(len(overlap), len(samples)), np.float32), start
        held[: len(overlap)] += overlap
        held[: len(samples)] += samples
    yield held
