"""`dir:PATH`: the folder into which trunk-recorder or SDRTrunk saves its calls."""

import time
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from radio_monitor.errors import UserError
from radio_monitor.feeds.call_intake import CallIntake
from radio_monitor.feeds.calls import Call, call_from
from radio_monitor.feeds.health import STALL_S
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.recorders.facts import from_sdrtrunk_name
from radio_monitor.feeds.recorders.files import CallFiles, looks_complete
from radio_monitor.feeds.recorders.folder_scan import FolderScan
from radio_monitor.feeds.source import POLL_S, FeedError, Source
from radio_monitor.records.audio import RATE_HZ

CATCH_UP_S = 900.0
"""Files that are already there at the start are taken if they are no older than this."""
SETTLE_S = 1.0
"""How long a file that looks complete must stay unchanged."""
METADATA_WAIT_S = 3.0
UNFINISHED_WAIT_S = 10.0
"""After this long unchanged, what there is of a half-written file is used."""
WATCH_S = 60.0
"""How long an unchanged call is watched for audio that is still to come."""
_MIN_GROWTH_S = 0.3


@dataclass(slots=True)
class _Pending:
    path: Path
    sizes: tuple[tuple[Path, int], ...] = ()
    changed_at: float = field(default_factory=time.monotonic)
    is_done: bool = False
    """Nothing more can be made of the files as they are."""
    call: Call | None = None
    taken_s: float = 0.0


class WatchedFolder(Source):
    has_talkgroups = True
    # Each look at the folder counts as a sign of life, so a share that hangs is noticed.
    continuous = True
    _intake: CallIntake | None = None

    def configure(self) -> None:
        self._root = self.address.path()
        self.name = self._root.name or "Calls"
        self._scan = FolderScan(self._root)
        self._pending: dict[Path, _Pending] = {}
        self._since_unix_s: float | None = time.time() - CATCH_UP_S

    def open(self) -> None:
        if not self._root.is_dir():
            self.address.refuse("no such folder")
        if self._since_unix_s is not None:
            try:
                self._watch([path for path in self._scan.new_files() if _mtime_s(path) > self._since_unix_s])
            except OSError as error:
                self.address.refuse(f"cannot be read: {error.strerror}")
            self._since_unix_s = None

    def run(self, outlet: Outlet) -> None:
        self._intake = self._intake or CallIntake(self, outlet)
        while not outlet.stopping.wait(POLL_S):
            try:
                self._watch(self._scan.new_files())
            except OSError as error:
                raise FeedError(f"{self._root} cannot be read: {error.strerror}") from None
            outlet.health.alive()
            began = time.monotonic()
            # Newest first, so that a backlog does not hold up what is being said now.
            for key, pending in reversed(list(self._pending.items())):
                if outlet.stopping.is_set() or time.monotonic() - began > STALL_S / 3:
                    break
                self._look_at(pending, outlet)
                if pending.is_done and time.monotonic() - pending.changed_at > WATCH_S:
                    del self._pending[key]

    def _watch(self, paths: list[Path]) -> None:
        for path in sorted(paths, key=_mtime_s):
            self._pending.setdefault(path.with_suffix(""), _Pending(path))

    def _look_at(self, pending: _Pending, outlet: Outlet) -> None:
        try:
            files = CallFiles.beside(pending.path)
            sizes = tuple((path, path.stat().st_size) for path in (files.metadata, *files.audio) if path)
        except OSError:
            return
        if sizes != pending.sizes:
            pending.sizes, pending.changed_at, pending.is_done = sizes, time.monotonic(), False
        still_s = time.monotonic() - pending.changed_at
        if pending.is_done or still_s < SETTLE_S:
            return
        facts = files.json_facts()
        needs_no_json = files.metadata is None and from_sdrtrunk_name(pending.path.stem)
        if not facts and not needs_no_json and still_s < METADATA_WAIT_S:
            return
        audio = next(filter(looks_complete, files.audio), None)
        if audio is None and still_s < UNFINISHED_WAIT_S and not (facts and facts.encrypted):
            return
        if files.metadata and not facts:
            outlet.complaints.add("a call's JSON is broken", files.metadata.name)
        if audio := audio or next(iter(files.audio), None):
            self._take(pending, files, audio, outlet)
        elif facts and facts.emergency:
            assert self._intake
            self._intake.take(call_from(files, None), np.zeros(0, np.float32))
        pending.is_done = True

    def _take(self, pending: _Pending, files: CallFiles, audio: Path, outlet: Outlet) -> None:
        assert self._intake
        try:
            call = replace(pending.call, audio=audio) if pending.call else call_from(files, audio)
            samples = call.decode()
        except (UserError, OSError) as error:
            outlet.complaints.add("a call's audio cannot be read", str(error))
            return
        duration_s = len(samples) / RATE_HZ
        if not pending.call or duration_s > pending.taken_s + _MIN_GROWTH_S:
            self._intake.take(call, samples, from_s=pending.taken_s)
            pending.call, pending.taken_s = call, duration_s


def _mtime_s(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0.0
