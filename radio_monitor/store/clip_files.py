"""Each transmission's audio as a FLAC file: lossless, so a clip transcribes the same after a restart."""

import os
from contextlib import suppress
from pathlib import Path

from radio_monitor.audio.decode import decode_whole
from radio_monitor.audio.encode import encode
from radio_monitor.errors import UserError
from radio_monitor.records.audio import Samples
from radio_monitor.store.errors import StorageError

CLIPS_PER_FOLDER = 1000


class ClipFiles:
    def __init__(self, root: Path) -> None:
        self.root = root

    def path(self, timeline_id: int, clip_id: int) -> Path:
        return self.root / str(timeline_id) / str(clip_id // CLIPS_PER_FOLDER) / f"{clip_id}.flac"

    def last_timeline_id(self) -> int:
        return max((int(folder.name) for folder in self.root.glob("*") if folder.name.isdecimal()), default=0)

    def write(self, timeline_id: int, clip_id: int, samples: Samples, *, durable: bool) -> int:
        """Returns the file's size in bytes. An earlier, shorter copy of the clip survives a failure."""
        path = self.path(timeline_id, clip_id)
        partial = path.with_suffix(".partial")
        data = encode(samples, "flac")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial.open("wb") as file:
                file.write(data)
                file.flush()
                if durable:
                    os.fsync(file.fileno())
            partial.replace(path)
        except OSError as error:
            with suppress(OSError):
                partial.unlink()
            raise StorageError(f"Cannot write {path}: {error.strerror}") from error
        if durable:
            _sync_folder(path.parent)
        return len(data)

    def read(self, timeline_id: int, clip_id: int) -> Samples | None:
        """None where the file is missing or cannot be decoded."""
        try:
            return decode_whole(self.path(timeline_id, clip_id).read_bytes())
        except (OSError, UserError):
            return None

    def remove(self, timeline_id: int, clip_id: int) -> None:
        with suppress(OSError):
            self.path(timeline_id, clip_id).unlink()


def _sync_folder(folder: Path) -> None:
    # Windows cannot open a folder, and some network file systems cannot sync one.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
