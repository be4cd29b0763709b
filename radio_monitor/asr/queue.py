"""Clips waiting to be transcribed."""

import logging
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import partial
from typing import Protocol

from radio_monitor.asr.process import ModelFailedError, ModelProcess
from radio_monitor.asr.recogniser import Recogniser, unreadable
from radio_monitor.errors import UserError
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Transmission

ATTEMPTS = 2
"""A clip that brings the recogniser down this often is set aside: kept, and marked unreadable."""
TIMEOUT_S = 45.0
RELOAD_WAIT_S = 2.0
IDLE_CHECK_S = 1.0
"""How often a model's process is looked at while there is no work for it."""

_log = logging.getLogger(__name__)


class Urgency(IntEnum):
    MAYDAY = 0
    INCIDENT = 1
    ROUTINE = 2


@dataclass(frozen=True, slots=True)
class Job:
    id: int
    channel: str
    load: Callable[[], Clip]
    """The audio stays on disk until its turn, so a backlog takes no memory."""
    urgency: Urgency = Urgency.ROUTINE
    priority: int = 0


class Results(Protocol):
    """Where a queue reports, from a thread of its own."""

    def transcribed(self, transmission: Transmission) -> None:
        """Called once for each job."""

    def recogniser_fault(self, subject: str, detail: str) -> None:
        """An empty `detail` means that it works again."""


class WorkQueue(Protocol):
    def load(self) -> None:
        """Returns when it is ready for work."""

    def start(self, results: Results) -> None: ...

    def submit(self, job: Job) -> None: ...

    def expedite(self, job_id: int) -> None:
        """The lane has heard a MAYDAY in a job that may still be waiting."""

    def stop(self) -> None: ...


class LocalQueue:
    """One recogniser process on this machine. A `second_pass` queue is thorough, and uses only idle time."""

    def __init__(self, model: str, vocabulary: Sequence[str], *, second_pass: bool = False) -> None:
        self._second_pass = second_pass
        self._role = "second-pass" if second_pass else "recogniser"
        make = partial(Recogniser, model, tuple(vocabulary))
        self._process = ModelProcess(self._role, make, niceness=19 if second_pass else 5)
        self._jobs: dict[int, Job] = {}
        self._changed = threading.Condition()
        self._stopping = threading.Event()

    def load(self) -> None:
        self._process.load()

    def start(self, results: Results) -> None:
        threading.Thread(target=self._work, args=(results,), name=self._role, daemon=True).start()

    def submit(self, job: Job) -> None:
        with self._changed:
            self._jobs[job.id] = job
            self._changed.notify()

    def expedite(self, job_id: int) -> None:
        with self._changed:
            if job_id in self._jobs:
                self._jobs[job_id] = replace(self._jobs[job_id], urgency=Urgency.MAYDAY)

    def stop(self) -> None:
        self._stopping.set()
        with self._changed:
            self._changed.notify()
        self._process.close()

    def __len__(self) -> int:
        return len(self._jobs)

    def _next_job(self) -> Job | None:
        with self._changed:
            self._changed.wait_for(lambda: self._jobs or self._stopping.is_set(), IDLE_CHECK_S)
            if self._stopping.is_set() or not self._jobs:
                return None
            job = min(self._jobs.values(), key=lambda job: (job.urgency, -job.priority))
            if job.urgency != Urgency.MAYDAY:
                # An answer is understood by the question before it, so a channel keeps its order.
                job = next(other for other in self._jobs.values() if other.channel == job.channel)
            return self._jobs.pop(job.id)

    def _work(self, results: Results) -> None:
        while not self._stopping.is_set():
            job = self._next_job()
            try:
                self._replace_if_dead(results)
                transmission = job and self._transcribe(job.load(), results)
                if transmission and not self._stopping.is_set():
                    results.transcribed(transmission)
            except Exception as error:
                _log.exception("a transmission could not be handled")
                results.recogniser_fault(self._role, f"internal error ({type(error).__name__})")

    def _replace_if_dead(self, results: Results) -> None:
        """Between clips too, so that the next one does not wait for the model to load."""
        try:
            self._process.check()
        except ModelFailedError as error:
            if not self._stopping.is_set():
                results.recogniser_fault(self._role, str(error))
            if self._reloaded(results):
                results.recogniser_fault(self._role, "")

    def _transcribe(self, clip: Clip, results: Results) -> Transmission:
        if not len(clip.samples):  # The audio has been lost.
            return unreadable(clip)
        # A process that runs only in idle time may wait long for a core.
        timeout_s = TIMEOUT_S * (20 if self._second_pass else 1)
        for _ in range(ATTEMPTS):
            if not self._reloaded(results):
                break
            try:
                transmission = self._process.call(timeout_s, Recogniser.transcribe, clip, self._second_pass)
            except (ModelFailedError, UserError) as error:
                if not self._stopping.is_set():
                    results.recogniser_fault(self._role, str(error))
            else:
                results.recogniser_fault(self._role, "")
                return transmission
        return unreadable(clip)

    def _reloaded(self, results: Results) -> bool:
        """Wait for a working process. A model that will not load is not the clip's fault."""
        while not self._stopping.is_set():
            try:
                self._process.load()
            except (ModelFailedError, UserError, OSError) as error:
                if not self._stopping.is_set():
                    results.recogniser_fault(self._role, str(error))
                self._stopping.wait(RELOAD_WAIT_S)
            else:
                return True
        return False
