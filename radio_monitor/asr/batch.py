"""Hears recorded clips flat out, with the same detectors as live audio, on several cores and in order."""

import logging
import os
import queue
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial
from typing import Self, TypeVar

from radio_monitor.asr.mayday import MaydayListener, Spotting
from radio_monitor.asr.process import ModelFailedError, ModelProcess
from radio_monitor.asr.queue import ATTEMPTS
from radio_monitor.asr.recogniser import Recogniser, unreadable
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Transmission

Other = TypeVar("Other")

_MAX_PROCESSES = 4
_TIMEOUT_S = 900.0
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Heard:
    clip: Clip
    transmission: Transmission
    spottings: Sequence[Spotting] = ()


class _Hearer:
    def __init__(self, model: str, vocabulary: Sequence[str]) -> None:
        self._listener = MaydayListener(model)
        self._recogniser = Recogniser(model, vocabulary)

    def hear(self, clip: Clip) -> tuple[Transmission, list[Spotting]]:
        return self._recogniser.transcribe(clip, thorough=True), self._listener.search(clip.samples)


class Batch:
    """Processes start as they are needed. A `background` batch keeps out of a live monitor's way."""

    def __init__(self, model: str, vocabulary: Sequence[str], *, background: bool = False) -> None:
        count = 1 if background else min(os.cpu_count() or 1, _MAX_PROCESSES)
        make = partial(_Hearer, model, tuple(vocabulary))
        self._processes = [
            ModelProcess("batch", make, niceness=19 if background else 0) for _ in range(count)
        ]
        self._idle: queue.LifoQueue[ModelProcess[_Hearer]] = queue.LifoQueue()
        for process in self._processes:
            self._idle.put(process)
        self._threads = ThreadPoolExecutor(count)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in self._processes:
            process.close()

    def hear(self, items: Iterable[Clip | Other]) -> Iterator[Heard | Other]:
        """Each clip, heard. Anything else is passed on in its place."""
        ahead: deque[Future[Heard] | Other] = deque()
        for item in items:
            ahead.append(self._threads.submit(self._hear, item) if isinstance(item, Clip) else item)
            while ahead and (len(ahead) > 8 * len(self._processes) or not _is_running(ahead[0])):
                yield _outcome(ahead.popleft())
        while ahead:
            yield _outcome(ahead.popleft())

    def _hear(self, clip: Clip) -> Heard:
        process = self._idle.get()
        try:
            for _ in range(ATTEMPTS):
                process.load()
                try:
                    return Heard(clip, *process.call(_TIMEOUT_S, _Hearer.hear, clip))
                except ModelFailedError as error:
                    failure = error
            _log.warning("%s on the audio at %.0f s, which is marked unreadable", failure, clip.t)
            return Heard(clip, unreadable(clip))
        finally:
            self._idle.put(process)


def _is_running(item: object) -> bool:
    return isinstance(item, Future) and not item.done()


def _outcome(item: Future[Heard] | Other) -> Heard | Other:
    return item.result() if isinstance(item, Future) else item
