"""Opens the SQLite file safely, and lends out connections for one transaction at a time."""

import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from filelock import FileLock

from radio_monitor.store import schema
from radio_monitor.store.errors import StorageError

BUSY_TIMEOUT_S = 5.0
OPEN_TIMEOUT_S = 60.0
IDLE_READERS = 4
CHECK_LIMIT_BYTES = 64 * 1024 * 1024
"""A larger file is not read through at start-up, which would keep the monitor off the air."""


class Database:
    """One writer and a pool of readers, so that a long report never holds up the live path."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._write_lock = threading.Lock()
        self._pool_lock = threading.Lock()
        self._readers: list[sqlite3.Connection] = []
        self._closed = False
        with self._explained(), FileLock(path.with_suffix(".opening"), timeout=OPEN_TIMEOUT_S):
            version = self._inspect() if path.exists() else 0
            self._writer = self._connect()
            try:
                self._migrate(version)
            except BaseException:
                self._writer.close()
                raise

    @contextmanager
    def writing(self, *, durable: bool = True) -> Iterator[sqlite3.Connection]:
        """One transaction. Any commit survives a crash; a `durable` one survives a power cut too."""
        with self._write_lock, self._explained():
            self._writer.execute(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
            self._writer.execute("BEGIN IMMEDIATE")
            try:
                yield self._writer
                self._writer.commit()
            finally:
                self._writer.rollback()

    @contextmanager
    def reading(self) -> Iterator[sqlite3.Connection]:
        """A view of the database at one moment."""
        with self._explained():
            with self._pool_lock:
                reader = self._readers.pop() if self._readers else self._connect()
            try:
                reader.execute("BEGIN")
                yield reader
            finally:
                reader.rollback()
                with self._pool_lock:
                    if self._closed or len(self._readers) >= IDLE_READERS:
                        reader.close()
                    else:
                        self._readers.append(reader)

    def release_free_pages(self, most: int) -> None:
        """Give deleted rows' space back to the disk."""
        with self._write_lock, self._explained():
            self._writer.executescript(f"PRAGMA incremental_vacuum({most:d})")

    def close(self) -> None:
        with self._write_lock, self._pool_lock:
            self._closed = True
            while self._readers:
                self._readers.pop().close()
            self._writer.close()

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(
            self.path, timeout=BUSY_TIMEOUT_S, isolation_level=None, check_same_thread=False
        )
        connection.row_factory = sqlite3.Row
        connection.execute("PRAGMA foreign_keys = ON")
        return connection

    def _inspect(self) -> int:
        """The file's schema version. Read-only, so that a file that we refuse is left as it was."""
        with closing(sqlite3.connect(f"{self.path.resolve().as_uri()}?mode=ro", uri=True)) as probe:
            if not probe.execute("SELECT count(*) FROM sqlite_schema").fetchone()[0]:
                return 0
            if probe.execute("PRAGMA application_id").fetchone()[0] != schema.APPLICATION_ID:
                raise StorageError(f"{self.path} is another program's database. Choose another --data-dir.")
            version: int = probe.execute("PRAGMA user_version").fetchone()[0]
            if version > len(schema.MIGRATIONS):
                raise StorageError(
                    f"{self.path} was written by a newer Radio Monitor (schema {version}; this one reads up "
                    f"to {len(schema.MIGRATIONS)}). Nothing was changed. Upgrade Radio Monitor."
                )
            if self.path.stat().st_size <= CHECK_LIMIT_BYTES:
                verdict: str = probe.execute("PRAGMA quick_check(1)").fetchone()[0]
                if verdict != "ok":
                    raise damaged(self.path, verdict.splitlines()[-1])
            return version

    def _migrate(self, version: int) -> None:
        if version == 0:
            self._writer.execute("PRAGMA auto_vacuum = INCREMENTAL")
        self._writer.execute("PRAGMA journal_mode = WAL")
        self._writer.execute("PRAGMA journal_size_limit = 16777216")
        for number, statements in enumerate(schema.MIGRATIONS[version:], start=version + 1):
            with self.writing() as sql:
                for statement in statements:
                    sql.execute(statement)
                sql.execute(f"PRAGMA application_id = {schema.APPLICATION_ID}")
                sql.execute(f"PRAGMA user_version = {number}")

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            primary_code = getattr(error, "sqlite_errorcode", 0) & 0xFF
            if primary_code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
                raise damaged(self.path, str(error)) from error
            raise StorageError(f"Cannot use {self.path}: {error}") from error
        except OSError as error:
            raise StorageError(f"Cannot use {self.path}: {error.strerror or error}") from error


def damaged(path: Path, cause: str) -> StorageError:
    return StorageError(
        f"The database {path} is damaged ({cause}). Nothing was overwritten. "
        "Restore a backup, or move the file aside to start a new one."
    )
