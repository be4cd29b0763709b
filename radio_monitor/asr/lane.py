"""The MAYDAY lane: listens to every transmission while it is being spoken, in a process of its own."""

import logging
import threading
import time
from dataclasses import dataclass, field
from functools import partial
from typing import Protocol

from radio_monitor.asr.mayday import MaydayListener, Spotting, Watch
from radio_monitor.asr.process import ModelFailedError, ModelProcess
from radio_monitor.asr.queue import ATTEMPTS, IDLE_CHECK_S, RELOAD_WAIT_S
from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ, Clip

ROLE = "mayday-lane"
TIMEOUT_S = 15.0

_log = logging.getLogger(__name__)


class LaneResults(Protocol):
    """Where the lane reports, from a thread of its own."""

    def spotted(self, clip: Clip, spotting: Spotting) -> bool:
        """True if that settles it, and the rest of the clip need not be searched."""

    def searched(self, clip_id: int) -> None:
        """Called once for each finished clip."""

    def recogniser_fault(self, subject: str, detail: str) -> None: ...


@dataclass(slots=True)
class _Search:
    clip: Clip
    live: bool
    is_test: bool = False
    finished: bool = False
    watch: Watch = field(default_factory=Watch)
    settled: bool = False
    failures: int = 0
    served_at: float = 0.0

    @property
    def audio_s(self) -> float:
        return len(self.clip.samples) / RATE_HZ

    @property
    def has_work(self) -> bool:
        return not self.settled and self.watch.has_work(self.audio_s, self.finished)


class MaydayLane:
    """Nothing is shed. Under load its windows overlap less, down to a fifteenth of a core for each talker."""

    def __init__(self, model: str) -> None:
        self._process = ModelProcess(ROLE, partial(MaydayListener, model))
        self._searches: dict[int, _Search] = {}
        self._changed = threading.Condition()
        self._stopping = threading.Event()

    def load(self) -> None:
        self._process.load()

    def start(self, results: LaneResults) -> None:
        threading.Thread(target=self._work, args=(results,), name=ROLE, daemon=True).start()

    def hear(self, clip: Clip, *, finished: bool, is_test: bool = False) -> None:
        """Take a transmission's audio so far. A test waits for all real work."""
        with self._changed:
            search = self._searches.setdefault(clip.id, _Search(clip, live=not finished, is_test=is_test))
            search.clip, search.finished = clip, finished
            self._changed.notify()

    def stop(self) -> None:
        self._stopping.set()
        with self._changed:
            self._changed.notify()
        self._process.close()

    def _work(self, results: LaneResults) -> None:
        while not self._stopping.is_set():
            search = self._next_search()
            try:
                # Between transmissions too, so that a dead process is replaced before it is needed.
                self._replace_if_dead(results)
                if search is not None:
                    self._serve(search, results)
            except Exception as error:
                if self._stopping.is_set():
                    return
                if not isinstance(error, ModelFailedError | UserError | OSError):
                    _log.exception("the MAYDAY lane failed")
                results.recogniser_fault(ROLE, str(error) or type(error).__name__)
                if search is not None:
                    search.failures += 1
                    search.settled = search.failures >= ATTEMPTS
                else:
                    self._stopping.wait(RELOAD_WAIT_S)
            else:
                results.recogniser_fault(ROLE, "")
            for clip_id in self._take_searched():
                results.searched(clip_id)

    def _replace_if_dead(self, results: LaneResults) -> None:
        try:
            self._process.check()
        except ModelFailedError as error:
            results.recogniser_fault(ROLE, str(error))
        self._process.load()

    def _next_search(self) -> _Search | None:
        """A suspected MAYDAY first, then each in turn. A pile of late calls waits for those heard live."""
        with self._changed:
            if not any(search.has_work or search.finished for search in self._searches.values()):
                self._changed.wait(IDLE_CHECK_S)
            return min(
                (search for search in self._searches.values() if search.has_work),
                key=lambda search: (
                    search.is_test,
                    not search.watch.check_is_due(search.audio_s),
                    not search.live,
                    search.served_at if search.live else -search.clip.t,
                ),
                default=None,
            )

    def _serve(self, search: _Search, results: LaneResults) -> None:
        with self._changed:
            clip, finished = search.clip, search.finished
        search.watch, spotting = self._process.call(
            TIMEOUT_S, MaydayListener.step, search.watch, clip.samples, finished
        )
        search.served_at = time.monotonic()
        if spotting is not None:
            search.settled = results.spotted(clip, spotting)

    def _take_searched(self) -> list[int]:
        with self._changed:
            done = [key for key, search in self._searches.items() if search.finished and not search.has_work]
            for key in done:
                del self._searches[key]
        return done
