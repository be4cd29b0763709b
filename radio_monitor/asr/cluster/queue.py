"""The work queue of a monitor that has workers, with its own recogniser kept warm to fall back on."""

import asyncio
import contextlib
import logging
import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial

from radio_monitor.asr.cluster.broker import Broker
from radio_monitor.asr.cluster.ledger import Ledger
from radio_monitor.asr.cluster.link import MISSED_HEARTBEATS, WorkerLink
from radio_monitor.asr.cluster.messages import HEARTBEAT_S
from radio_monitor.asr.cluster.settings import BrokerSettings
from radio_monitor.asr.queue import Job, LocalQueue, Results
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Transmission

_START_GRACE_S = MISSED_HEARTBEATS * HEARTBEAT_S
"""The workers have this long to be heard before their absence is reported."""

_log = logging.getLogger(__name__)


class ClusterQueue:
    """A `WorkQueue`. Its state belongs to one event loop, which the public methods post to."""

    def __init__(self, settings: BrokerSettings, model: str, vocabulary: Sequence[str]) -> None:
        self.on_fallback: Callable[[str], None] = lambda cause: None
        """Told why this machine is transcribing by itself; an empty cause means that the workers are back."""
        self._ledger = Ledger()
        self._link = WorkerLink(Broker(settings), self._ledger, vocabulary, self._dispatch)
        self._local = LocalQueue(model, vocabulary)
        self._local_busy = False
        self._local_failing = False
        self._results: Results | None = None
        self._told = ""
        self._grace_ends_at = 0.0
        self._loop = asyncio.new_event_loop()
        self._stopping = asyncio.Event()
        self._thread = threading.Thread(target=self._run, name="broker", daemon=True)
        # One thread keeps the order, and a slow disk behind it does not make heartbeats seem missed.
        self._teller = ThreadPoolExecutor(1, "results")

    @property
    def workers(self) -> int:
        return self._link.workers

    def load(self) -> None:
        """A broker that cannot be used is no reason not to listen: it is reported after `start`."""
        self._grace_ends_at = time.monotonic() + _START_GRACE_S
        self._thread.start()
        self._local.load()
        while self._is_starting():
            time.sleep(0.05)

    def start(self, results: Results) -> None:
        self._results = results
        self._local.start(self)
        self._post(lambda: None)

    def submit(self, job: Job) -> None:
        self._post(partial(self._ledger.add, job, time.monotonic()))

    def expedite(self, job_id: int) -> None:
        self._post(partial(self._ledger.expedite, job_id))

    def stop(self) -> None:
        self._results = None
        self._post(self._stopping.set)
        self._local.stop()
        if self._thread.is_alive():
            self._thread.join(5)
        self._teller.shutdown(cancel_futures=True)

    def transcribed(self, transmission: Transmission) -> None:
        """From the local recogniser."""
        self._post(partial(self._local_done, partial(self._ledger.answer, transmission)))

    def recogniser_fault(self, subject: str, detail: str) -> None:
        """From the local recogniser."""
        self._local_failing = bool(detail)
        if results := self._results:
            results.recogniser_fault(subject, detail)

    def _is_starting(self) -> bool:
        return not (self._link.workers or self._link.outage) and time.monotonic() < self._grace_ends_at

    def _run(self) -> None:
        with asyncio.Runner(loop_factory=lambda: self._loop) as runner:
            runner.run(self._until_stopped())

    async def _until_stopped(self) -> None:
        linking = asyncio.create_task(self._link.run())
        await self._stopping.wait()
        linking.cancel()

    def _post(self, change: Callable[[], None]) -> None:
        def apply() -> None:
            change()
            self._dispatch()

        with contextlib.suppress(RuntimeError):  # The loop has closed.
            self._loop.call_soon_threadsafe(apply)

    def _dispatch(self) -> None:
        self._link.wake()
        if (results := self._results) is None:
            return
        for transmission in self._ledger.take_ready():
            self._tell(partial(results.transcribed, transmission))
        trouble = self._link.trouble
        if trouble != self._told:
            self._told = trouble
            self._tell(partial(self.on_fallback, trouble))
        if not self._local_busy:
            # One at a time, so that returning workers find the backlog still here.
            # A failing recogniser is given work too: only a success clears its alert.
            take_any = bool(trouble) or self._local_failing
            if job := self._ledger.next_for_local(time.monotonic(), take_any=take_any):
                self._local_busy = True
                self._local.submit(replace(job, load=partial(self._load_locally, job)))

    def _load_locally(self, job: Job) -> Clip:
        try:
            return job.load()
        except Exception:
            # The local queue reports this as a fault, and gives no answer.
            self._post(partial(self._local_done, partial(self._ledger.drop, job.id)))
            raise

    def _local_done(self, settle: Callable[[], None]) -> None:
        self._local_busy = False
        settle()

    def _tell(self, news: Callable[[], None]) -> None:
        def logged() -> None:
            try:
                news()
            except Exception:
                _log.exception("a result could not be handled")

        self._teller.submit(logged)
