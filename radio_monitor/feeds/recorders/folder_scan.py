"""Finds new files in a tree of any size, by polling, which also works on network shares."""

import os
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from radio_monitor.feeds.recorders.files import is_call_part

MAX_DEPTH = 8
_COARSEST_MTIME_S = 3.0
_OLD_FOLDER_S = 2 * 86_400
_OLD_FOLDER_EVERY = 20


@dataclass(slots=True)
class _Listing:
    mtime_s: float = 0.0
    changed_at: float = field(default_factory=time.monotonic)
    files: set[int] = field(default_factory=set)
    """Hashes of the names: an archive can hold millions."""
    folders: dict[str, "_Listing"] = field(default_factory=dict)


class FolderScan:
    """A folder is listed again only when its own time stamp has changed."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._listing = _Listing()
        self._scans = 0

    def new_files(self) -> list[Path]:
        """Every call file at first, and then those that have appeared. Raises OSError if the root is gone."""
        found = list(self._visit(self._root, self._listing, 0))
        self._scans += 1
        return found

    def _visit(self, folder: Path, listing: _Listing, depth: int) -> Iterator[Path]:
        mtime_s = folder.stat().st_mtime
        if mtime_s != listing.mtime_s:
            listing.mtime_s, listing.changed_at = mtime_s, time.monotonic()
            yield from self._list(folder, listing)
        elif listing.changed_at:
            # A file can have come within the same tick of the folder's time stamp.
            if time.monotonic() - listing.changed_at > _COARSEST_MTIME_S:
                listing.changed_at = 0.0
            if abs(time.time() - mtime_s) < _OLD_FOLDER_S or not listing.changed_at:
                yield from self._list(folder, listing)
        for name, below in listing.folders.items() if depth < MAX_DEPTH else ():
            is_old = below.mtime_s and not below.folders and time.time() - below.mtime_s > _OLD_FOLDER_S
            if not is_old or self._scans % _OLD_FOLDER_EVERY == 0:
                try:
                    yield from self._visit(folder / name, below, depth + 1)
                except OSError:
                    below.mtime_s = 0.0

    def _list(self, folder: Path, listing: _Listing) -> list[Path]:
        files, folders, new = set(), {}, []
        with os.scandir(folder) as entries:
            for entry in entries:
                if entry.is_dir() and not entry.name.startswith("."):
                    folders[entry.name] = listing.folders.get(entry.name) or _Listing()
                elif is_call_part(entry.name):
                    files.add(hash(entry.name))
                    if hash(entry.name) not in listing.files:
                        new.append(Path(entry.path))
        listing.files, listing.folders = files, folders
        return new
