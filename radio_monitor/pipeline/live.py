"""Builds the live pipeline, and takes it down again."""

import errno
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from filelock import FileLock, Timeout

from radio_monitor.alerts.profile import Profile
from radio_monitor.asr.lane import MaydayLane
from radio_monitor.asr.models import fetch_for_listening
from radio_monitor.asr.process import ModelFailedError
from radio_monitor.asr.queue import LocalQueue, WorkQueue
from radio_monitor.errors import UserError
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hearing import Hearing
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.pipeline.resume import Resumed, resume_or_start
from radio_monitor.pipeline.station import Station
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import Store

_ROOM_TO_OPEN_BYTES = 1_000_000


@dataclass(frozen=True, slots=True)
class LivePipeline:
    station: Station
    store: Store | None
    resumed: Resumed

    def start(self) -> None:
        """Call once the outputs have subscribed: deadlines that passed during a stop fire at once."""
        self.resumed.note_the_gap()
        store = None if self.resumed.stopped_t is None else self.store
        self.station.start(store.waiting_clips(self.station.hub.timeline.id) if store else ())


@contextmanager
def store_unless_full(data_dir: Path) -> Iterator[Store | None]:
    """None if there is no room even to open it, which is no reason not to listen."""
    with ExitStack() as stack:
        store = None
        try:
            store = stack.enter_context(Store(data_dir))
        except StorageError:
            if not _is_full(data_dir):
                raise
        yield store


def _is_full(data_dir: Path) -> bool:
    """By a trial, since the free space says nothing of quotas."""
    try:
        data_dir.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryFile(dir=data_dir) as trial:
            trial.write(bytes(_ROOM_TO_OPEN_BYTES))
    except OSError as error:
        return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
    return False


@contextmanager
def live_pipeline(
    store: Store | None,
    profile: Profile,
    model: str,
    *,
    name: str,
    kind: Literal["live", "demo"] = "live",
    real_time: bool = True,
    queue: WorkQueue | None = None,
) -> Iterator[LivePipeline]:
    """Models are warm on entry. Unless `real_time`, the clock follows the audio."""
    with ExitStack() as stack:
        if kind == "live" and store is not None:
            stack.enter_context(_sole_listener(store))
        fetch_for_listening(model)
        lane = MaydayLane(model)
        queue = LocalQueue(model, profile.vocabulary) if queue is None else queue
        threads = stack.enter_context(ThreadPoolExecutor())
        stack.callback(lane.stop)
        stack.callback(queue.stop)
        loading = [threads.submit(lane.load), threads.submit(queue.load)]
        profile.parser()
        try:
            for load in loading:
                load.result()
        except ModelFailedError as error:
            raise UserError(f"cannot start the model {model}: {error}") from error
        if kind == "live":
            resumed = resume_or_start(store, profile, name)
        else:
            resumed = Resumed(open_hub(store, profile, kind, name, clock=Clock(running=real_time)))
        second_pass = LocalQueue(model, profile.vocabulary, second_pass=True) if real_time else None
        station = Station(
            resumed.hub, Hearing(resumed.hub, lane, queue, second_pass), resumed.last_transmission_id
        )
        stack.callback(station.stop)
        yield LivePipeline(station, store, resumed)


@contextmanager
def _sole_listener(store: Store) -> Iterator[None]:
    """The operating system frees the lock however the process ends."""
    lock = FileLock(store.data_dir / "listening.lock")
    try:
        lock.acquire(timeout=0)
    except Timeout as error:
        raise UserError(
            f"another monitor is already listening with the data folder {store.data_dir}; "
            "stop it, or give this one its own --data-dir"
        ) from error
    try:
        yield
    finally:
        lock.release()
