"""Lays recordings, transcripts and folders of calls end to end on one timeline."""

import heapq
import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from radio_monitor.audio.decode import DEFAULT_CHANNEL, read_audio, stated_duration_s
from radio_monitor.audio.intake import Growing, Intake
from radio_monitor.audio.segmenter import MAX_CALL_S
from radio_monitor.feeds.calls import is_call, read_calls
from radio_monitor.feeds.transcript import is_transcript, read_transcript
from radio_monitor.records.audio import AudioChunk, Clip
from radio_monitor.records.traffic import Event, Transmission

Item = Clip | Event | Transmission


class Recordings:
    """Checks every path when made, so that a wrong one is reported before any work is done."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self.end_t = 0.0
        """How far the input has been read."""
        self.started_unix_s: float | None = None
        self.has_audio = False
        self.expected_s = 0.0
        self._ids = itertools.count(1)
        self._parts: list[Callable[[], Iterator[Item]]] = []
        for are_calls, group in itertools.groupby(paths, key=lambda path: path.is_dir() or is_call(path)):
            if are_calls:
                self._add_calls(list(group))
            else:
                for path in group:
                    (self._add_transcript if is_transcript(path) else self._add_audio)(path)

    def __iter__(self) -> Iterator[Item]:
        for part in self._parts:
            yield from part()

    def _add_transcript(self, path: Path) -> None:
        lines = read_transcript(path)
        self.expected_s += max((line.end for line in lines), default=0.0)

        def play() -> Iterator[Item]:
            # A transcript whose clock carries on from the last one's keeps its times.
            offset_s = 0.0 if lines and lines[0].t >= self.end_t else self.end_t
            for line in lines:
                self.end_t = max(self.end_t, line.end + offset_s)
                yield replace(line, id=next(self._ids), t=line.t + offset_s, end=line.end + offset_s)

        self._parts.append(play)

    def _add_audio(self, path: Path) -> None:
        self.expected_s += stated_duration_s(path) or 0.0
        self.has_audio = True

        def play() -> Iterator[Item]:
            offset_s = self.end_t
            return self._cut(replace(chunk, t=chunk.t + offset_s) for chunk in read_audio(path))

        self._parts.append(play)

    def _add_calls(self, paths: list[Path]) -> None:
        calls = sorted(
            (call for path in paths for call in read_calls(path)), key=lambda call: call.started_unix_s
        )
        if not calls:
            return
        first_unix_s = calls[0].started_unix_s
        if not self._parts:
            self.started_unix_s = first_unix_s
        self.expected_s += calls[-1].started_unix_s - first_unix_s
        self.has_audio = True

        def in_spoken_order(origin_unix_s: float) -> Iterator[AudioChunk | Event]:
            def t_from_unix(unix_s: float) -> float:
                return unix_s - origin_unix_s

            # Calls on different talkgroups overlap, so each one's parts wait for the next call's start.
            held: list[tuple[float, int, AudioChunk | Event]] = []
            arrival = itertools.count()
            for call in calls:
                while held and held[0][0] <= t_from_unix(call.started_unix_s):
                    yield heapq.heappop(held)[2]
                parts: list[AudioChunk | Event] = [*call.events(t_from_unix), *call.chunks(t_from_unix)]
                for part in parts:
                    heapq.heappush(held, (part.t, next(arrival), part))
            yield from (part for _, _, part in sorted(held))

        self._parts.append(lambda: self._cut(in_spoken_order(first_unix_s - self.end_t)))

    def _cut(self, parts: Iterable[AudioChunk | Event]) -> Iterator[Item]:
        def noting_the_end(part: AudioChunk | Event) -> AudioChunk | Event:
            self.end_t = max(self.end_t, part.end if isinstance(part, AudioChunk) else part.t)
            return part

        return cut(map(noting_the_end, parts), self._ids.__next__)


def cut(parts: Iterable[AudioChunk | Event], next_id: Callable[[], int]) -> Iterator[Clip | Event]:
    """The clips and signalling events in some audio."""
    intakes: dict[str, Intake] = {}
    for part in parts:
        if isinstance(part, Event):
            yield part
            continue
        if part.channel not in intakes:
            intakes[part.channel] = Intake(part.channel, next_id)
        yield from (out for out in intakes[part.channel].push(part) if not isinstance(out, Growing))
    for intake in intakes.values():
        yield from (out for out in intake.flush() if not isinstance(out, Growing))


def as_one_call(path: Path) -> Iterator[AudioChunk]:
    """A short file as a single transmission, which reads better than its pieces. A longer one as it is."""
    chunks = read_audio(path)
    head: list[AudioChunk] = []
    for chunk in chunks:
        head.append(chunk)
        if chunk.end > MAX_CALL_S or chunk.rate_hz != head[0].rate_hz:
            yield from itertools.chain(head, chunks)
            return
    samples = np.concatenate([chunk.samples for chunk in head])
    yield AudioChunk(DEFAULT_CHANNEL, 0.0, samples, head[0].rate_hz, whole=True)
