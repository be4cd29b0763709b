"""Takes a recording or a transcript from a browser, within limits, and replays it."""

import re
import shutil
import tempfile
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from fastapi import HTTPException, Request
from starlette.concurrency import run_in_threadpool

from radio_monitor.alerts.profile import Profile
from radio_monitor.audio.decode import read_audio, stated_duration_s
from radio_monitor.console.review.workshop import ReplayFile
from radio_monitor.errors import UserError
from radio_monitor.feeds.transcript import is_transcript
from radio_monitor.store.archive import IncidentFilter, list_incidents
from radio_monitor.store.store import Store

MAX_UPLOAD_BYTES = 2 * 1000**3
MAX_UPLOAD_HOURS = 12
SPARE_DISK_BYTES = 500 * 1000**2
"""An upload must not take the last of the disk from live recording."""

_MAX_NAME_CHARS = 60


@dataclass(frozen=True, slots=True)
class Upload:
    """A received file, in a temporary folder of its own."""

    path: Path

    def discard(self) -> None:
        shutil.rmtree(self.path.parent, ignore_errors=True)

    def replay(
        self,
        store: Store,
        replay_file: ReplayFile,
        profile: Profile,
        start_unix_s: float | None,
        on_progress: Callable[[float], None],
    ) -> list[str]:
        """Returns the ids of its incidents, in the order heard."""
        try:
            if not is_transcript(self.path):
                _check_duration(self.path)
            timeline = replay_file(self.path, profile, start_unix_s, on_progress)
        except UserError as error:
            raise UserError(str(error).replace(str(self.path), self.path.name)) from error
        finally:
            self.discard()
        incidents = list_incidents(store, IncidentFilter(timeline=timeline.id), limit=None)
        return [incident.id for incident in reversed(incidents)]


async def receive(request: Request, name: str) -> Upload:
    """Streams the request's body to disk."""
    stated_bytes = int(request.headers.get("content-length", 0))
    _check_size(stated_bytes)
    upload = Upload(Path(tempfile.mkdtemp(prefix="radio-monitor-upload-")) / _file_name(name))
    try:
        if shutil.disk_usage(upload.path.parent).free - stated_bytes < SPARE_DISK_BYTES:
            raise HTTPException(507, "The monitor's disk is too full to take this file.")
        with upload.path.open("wb") as file:
            async for piece in request.stream():
                _check_size(file.tell() + len(piece))
                await run_in_threadpool(file.write, piece)
            if not file.tell():
                raise UserError(f"{upload.path.name}: the file is empty")
    except BaseException as error:
        upload.discard()
        if isinstance(error, OSError):
            raise HTTPException(507, f"The file could not be saved: {error.strerror}.") from error
        raise
    return upload


def _check_size(size_bytes: int) -> None:
    if size_bytes > MAX_UPLOAD_BYTES:
        raise HTTPException(413, f"The file is over the limit of {MAX_UPLOAD_BYTES / 1000**3:g} GB.")


def _check_duration(path: Path) -> None:
    """A header can lie, or say nothing, so a file that passes on it is measured too."""
    limit_s = MAX_UPLOAD_HOURS * 3600
    if (stated_duration_s(path) or 0) > limit_s or any(chunk.end > limit_s for chunk in read_audio(path)):
        raise UserError(
            f"{path}: longer than the limit of {MAX_UPLOAD_HOURS} hours. Split it, or use `replay`."
        )


def _file_name(name: str) -> str:
    """The name is kept, as messages and reports show it, but only as a plain name in our own folder."""
    last_part = re.split(r"[/\\]", name)[-1]
    return re.sub(r"[^\w .,()+#&'-]", "_", last_part)[-_MAX_NAME_CHARS:].strip(" .") or "recording"
