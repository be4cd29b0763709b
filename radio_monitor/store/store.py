"""The data folder as the live pipeline uses it."""

import shutil
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Literal, Self

import numpy as np

from radio_monitor.records.audio import Clip, Samples
from radio_monitor.records.traffic import Entry, Timeline, Transmission
from radio_monitor.store import log
from radio_monitor.store.clip_files import ClipFiles
from radio_monitor.store.database import Database, damaged
from radio_monitor.store.errors import StorageError
from radio_monitor.store.outbox import Outbox

if TYPE_CHECKING:
    from radio_monitor.alerts.profile import Profile

DATABASE_NAME = "radio-monitor.db"
CLIPS_NAME = "clips"


@dataclass(frozen=True, slots=True)
class Resumable:
    """Where a live timeline had got to."""

    timeline: Timeline
    snapshot: str | None
    last_t: float
    last_sequence: int
    last_transmission_id: int


class Store:
    """Thread-safe, and several processes may have the same folder open. Failures are `StorageError`."""

    def __init__(self, data_dir: Path) -> None:
        self.data_dir = Path(data_dir)
        self.clip_files = ClipFiles(self.data_dir / CLIPS_NAME)
        path = self.data_dir / DATABASE_NAME
        try:
            self.data_dir.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            cause = "it is a file" if isinstance(error, FileExistsError) else error.strerror
            raise StorageError(f"Cannot use {self.data_dir} as the data folder: {cause}") from error
        if self.clip_files.root.exists() and path.exists() and path.stat().st_size == 0:
            raise damaged(path, "it is empty, though there is audio beside it")
        self.database = Database(path)
        self.outbox = Outbox(self.database)
        # A replay can be run again, so it does not wait for the disk at every step.
        self._repeatable_timelines: set[int] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self.database.close()

    def free_bytes(self) -> int:
        try:
            return shutil.disk_usage(self.data_dir).free
        except OSError as error:
            raise StorageError(f"Cannot use {self.data_dir}: {error.strerror}") from error

    def start_timeline(
        self,
        kind: Literal["live", "replay", "demo"],
        name: str,
        profile: "Profile",
        started_unix_s: float | None,
    ) -> Timeline:
        """The whole profile is kept, so that review does not depend on its file."""
        name = log.storable(name) or kind
        with self.database.writing() as sql:
            used = sql.execute("SELECT seq FROM sqlite_sequence WHERE name = 'timelines'").fetchone()
            # Audio left by a database that was moved aside keeps its folders.
            timeline_id = max(used[0] if used else 0, self.clip_files.last_timeline_id()) + 1
            sql.execute(
                "INSERT INTO timelines VALUES (?,?,?,?,?,?,?)",
                (timeline_id, kind, name, profile.name, profile.to_json(), started_unix_s, time.time()),
            )
            sql.execute("INSERT INTO progress (timeline) VALUES (?)", (timeline_id,))
        if kind != "live":
            self._repeatable_timelines.add(timeline_id)
        return Timeline(timeline_id, kind, name, profile.name, started_unix_s)

    def last_live(self) -> Resumable | None:
        with self.database.reading() as sql:
            row = sql.execute(
                """SELECT * FROM timelines JOIN progress ON timeline = id
                WHERE kind = 'live' ORDER BY id DESC LIMIT 1"""
            ).fetchone()
        if row is None:
            return None
        timeline = log.read_timeline(row)
        return Resumable(
            timeline, row["snapshot"], row["last_t"], row["last_sequence"], row["last_transmission"]
        )

    def save_clip(self, timeline_id: int, clip: Clip) -> None:
        """Keep a clip, as waiting until its Transmission is committed. A longer copy may replace it."""
        durable = timeline_id not in self._repeatable_timelines
        size_bytes = self.clip_files.write(timeline_id, clip.id, clip.samples, durable=durable)
        heading = (clip.channel, clip.t, clip.radio, clip.talker, clip.continues, size_bytes)
        with self.database.writing(durable=durable) as sql:
            sql.execute(
                """INSERT OR REPLACE INTO clips
                    (timeline, id, channel, t, radio, talker, continues, bytes, waiting)
                VALUES (?,?,?,?,?,?,?,?,
                    NOT EXISTS (SELECT 1 FROM transmissions WHERE timeline = ? AND id = ?))""",
                (timeline_id, clip.id, *heading, timeline_id, clip.id),
            )
            sql.execute(
                "UPDATE progress SET last_transmission = max(last_transmission, ?) WHERE timeline = ?",
                (clip.id, timeline_id),
            )

    def waiting_clips(self, timeline_id: int) -> Iterator[Clip]:
        """Clips with no Transmission yet, oldest first. One whose file is lost or damaged has no samples."""
        with self.database.reading() as sql:
            rows = sql.execute(
                "SELECT * FROM clips INDEXED BY waiting_clips WHERE timeline = ? AND waiting ORDER BY t, id",
                (timeline_id,),
            ).fetchall()
        for row in rows:
            samples = self.audio(timeline_id, row["id"])
            if samples is None:
                samples = np.zeros(0, np.float32)
            continues = bool(row["continues"])
            yield Clip(row["id"], row["channel"], row["t"], samples, row["radio"], row["talker"], continues)

    def discard_clip(self, timeline_id: int, clip_id: int) -> None:
        """Forget a clip that held only noise."""
        with self.database.writing(durable=False) as sql:
            sql.execute("DELETE FROM clips WHERE timeline = ? AND id = ?", (timeline_id, clip_id))
        self.clip_files.remove(timeline_id, clip_id)

    def commit(self, timeline_id: int, entries: Sequence[Entry], snapshot: str | None, now_t: float) -> None:
        """Store one step, whole or not at all. With no `snapshot`, the last one stands."""
        last_sequence = max((entry.sequence for entry in entries), default=0)
        with self.database.writing(durable=timeline_id not in self._repeatable_timelines) as sql:
            log.append(sql, timeline_id, entries)
            sql.execute(
                """UPDATE progress SET snapshot = coalesce(?, snapshot), last_t = max(last_t, ?),
                    last_sequence = max(last_sequence, ?), last_transmission = max(last_transmission, ?)
                WHERE timeline = ?""",
                (snapshot, now_t, last_sequence, log.last_transmission_id(entries), timeline_id),
            )

    def entries_after(self, timeline_id: int, sequence: int, limit: int) -> list[Entry]:
        with self.database.reading() as sql:
            rows = sql.execute(
                "SELECT sequence, body FROM entries WHERE timeline = ? AND sequence > ? ORDER BY 1 LIMIT ?",
                (timeline_id, sequence, limit),
            )
            return [log.read_entry(row) for row in rows]

    def recent_entries(self, timeline_id: int, limit: int) -> list[Entry]:
        """The newest entries, oldest first."""
        with self.database.reading() as sql:
            rows = sql.execute(
                "SELECT sequence, body FROM entries WHERE timeline = ? ORDER BY 1 DESC LIMIT ?",
                (timeline_id, limit),
            ).fetchall()
        return [log.read_entry(row) for row in reversed(rows)]

    def transmission(self, timeline_id: int, transmission_id: int) -> Transmission | None:
        """A transmission's latest reading in the log."""
        with self.database.reading() as sql:
            row = sql.execute(
                """SELECT sequence, body FROM transmissions JOIN entries USING (timeline, sequence)
                WHERE timeline = ? AND id = ?""",
                (timeline_id, transmission_id),
            ).fetchone()
        record = log.read_entry(row).record if row else None
        return record if isinstance(record, Transmission) else None

    def audio(self, timeline_id: int, transmission_id: int) -> Samples | None:
        return self.clip_files.read(timeline_id, transmission_id)
