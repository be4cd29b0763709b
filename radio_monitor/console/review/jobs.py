"""Long work that a page starts and then watches: one job at a time, behind the live traffic."""

import itertools
import logging
import os
import queue
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from radio_monitor.errors import UserError

MAX_WAITING_JOBS = 8
KEPT_JOBS = 30
_BACKGROUND_NICENESS = 19
_log = logging.getLogger(__name__)


@dataclass(slots=True)
class Job:
    id: int
    title: str
    state: Literal["waiting", "running", "done", "failed"] = "waiting"
    progress: float = 0.0
    """From 0 to 1."""
    incidents: list[str] = field(default_factory=list)
    """The incidents that it made or revised."""
    error: str | None = None


Work = Callable[[Callable[[float], None]], list[str]]
"""Takes a function to report progress to, and returns incident ids."""


class Jobs:
    def __init__(self) -> None:
        self._jobs: list[Job] = []
        self._ids = itertools.count(1)
        self._queue: queue.SimpleQueue[tuple[Job, Work]] = queue.SimpleQueue()
        self._lock = threading.Lock()
        # A daemon, as an hour of transcription must not hold up the monitor's exit.
        self._worker = threading.Thread(target=self._work, name="review-jobs", daemon=True)

    def recent(self) -> list[Job]:
        with self._lock:
            return self._jobs[::-1]

    def check_room(self) -> None:
        if sum(job.state == "waiting" for job in self.recent()) >= MAX_WAITING_JOBS:
            raise UserError(f"{MAX_WAITING_JOBS} jobs are waiting already. Try again when one has finished.")

    def submit(self, title: str, work: Work) -> Job:
        self.check_room()
        with self._lock:
            job = Job(next(self._ids), title)
            self._jobs = [*self._jobs[1 - KEPT_JOBS :], job]
            self._queue.put((job, work))
            if self._worker.ident is None:
                self._worker.start()
        return job

    def _work(self) -> None:
        if sys.platform == "linux":
            # Linux keeps a priority per thread, and the recogniser's threads inherit this one's.
            with suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _BACKGROUND_NICENESS)
        while True:
            _run(*self._queue.get())


def _run(job: Job, work: Work) -> None:
    def on_progress(fraction: float) -> None:
        job.progress = round(min(1.0, fraction), 3)

    job.state = "running"
    try:
        job.incidents = work(on_progress)
    except UserError as error:
        job.error = str(error)
    except Exception as error:
        _log.exception("Review job %d failed", job.id)
        job.error = f"It failed unexpectedly ({type(error).__name__}). The monitor's log has the details."
    job.progress = 1.0
    job.state = "failed" if job.error else "done"
