"""Copies a data folder as it stood at one moment, while the monitor goes on writing to it."""

import shutil
import sqlite3
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from radio_monitor.files.staging import new_folder
from radio_monitor.store.clip_files import ClipFiles
from radio_monitor.store.database import damaged
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import CLIPS_NAME, DATABASE_NAME, Store

_OTHER_DATABASES = "*.sqlite3"
"""The console keeps its logins in one."""


@dataclass(frozen=True, slots=True)
class BackedUp:
    incidents: int
    clips: int
    missing_clips: int
    """Named by the database, but gone from the disk: purged meanwhile, or deleted by hand."""


def back_up(store: Store, destination: Path) -> BackedUp:
    """The copy is itself a data folder. It appears under its name only once it is whole."""
    with new_folder(destination) as folder:
        try:
            for path in (store.database.path, *store.data_dir.glob(_OTHER_DATABASES)):
                _copy_database(path, folder / path.name)
            with closing(sqlite3.connect(folder / DATABASE_NAME)) as copy:
                return _copy_clips(copy, store.clip_files, ClipFiles(folder / CLIPS_NAME))
        except sqlite3.Error as error:
            raise StorageError(f"Cannot write the backup in {destination}: {error}") from error


def _copy_database(source: Path, target: Path) -> None:
    with closing(sqlite3.connect(source)) as original, closing(sqlite3.connect(target)) as copy:
        shutil.copymode(source, target)
        original.backup(copy)
        verdict: str = copy.execute("PRAGMA quick_check(1)").fetchone()[0]
    if verdict != "ok":
        raise damaged(source, verdict.splitlines()[-1])


def _copy_clips(copy: sqlite3.Connection, source: ClipFiles, target: ClipFiles) -> BackedUp:
    copied = missing = 0
    for timeline_id, clip_id in copy.execute("SELECT timeline, id FROM clips"):
        path = target.path(timeline_id, clip_id)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            shutil.copyfile(source.path(timeline_id, clip_id), path)
        except FileNotFoundError:
            missing += 1
        else:
            copied += 1
    return BackedUp(copy.execute("SELECT count(*) FROM incidents").fetchone()[0], copied, missing)
