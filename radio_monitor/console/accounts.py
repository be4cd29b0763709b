"""Who may use the console: people, programs and their sessions. Only hashes of secrets are kept."""

import hashlib
import hmac
import logging
import re
import secrets
import sqlite3
import time
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from radio_monitor.errors import UserError

MIN_PASSWORD_CHARS = 10
MAX_PASSWORD_CHARS = 256
MAX_NAME_CHARS = 64
SESSION_IDLE_S = 30 * 24 * 3600
PHONE_SESSION_IDLE_S = 12 * 3600
_RENEW_AFTER_S = 600
_NAME = re.compile(rf"\w[\w .'@-]{{0,{MAX_NAME_CHARS - 1}}}")
_SCRYPT_COST = "32768$8$3"  # N, r and p: one of OWASP's equivalent settings, at 32 MiB
_SCHEMA = """
CREATE TABLE IF NOT EXISTS accounts (
    name TEXT PRIMARY KEY COLLATE NOCASE, role TEXT NOT NULL, kind TEXT NOT NULL, secret_hash TEXT NOT NULL);
CREATE TABLE IF NOT EXISTS sessions (
    secret_hash TEXT PRIMARY KEY, account TEXT NOT NULL COLLATE NOCASE, phone TEXT,
    used_unix_s REAL NOT NULL);
"""

Role = Literal["viewer", "operator"]
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Account:
    name: str
    role: Role
    kind: Literal["person", "program"]


@dataclass(frozen=True, slots=True)
class Identity:
    """Who is behind a request."""

    name: str
    role: Role | Literal["phone"]
    """A `phone` joined by QR code. It reaches the earpiece and nothing else."""


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def _hash_password(password: str, cost: str, salt: str) -> str:
    n, r, p = map(int, cost.split("$"))
    # Keyboards differ in how they compose accents.
    typed = unicodedata.normalize("NFKC", password).encode(errors="replace")
    key = hashlib.scrypt(typed, salt=salt.encode(), n=n, r=r, p=p, maxmem=2**27)
    return f"{cost}${salt}${key.hex()}"


class Accounts:
    """A small database of its own in the data folder, so that `users` works beside a running monitor."""

    def __init__(self, data_dir: Path, clock: Callable[[], float] = time.time) -> None:
        self._path = data_dir / "access.sqlite3"
        self._clock = clock
        self._unsaved_sessions: dict[str, tuple[str, str | None, float]] = {}

    @contextmanager
    def _database(self) -> Iterator[sqlite3.Connection]:
        if not self._path.exists():
            self._path.parent.mkdir(parents=True, exist_ok=True)
            self._path.touch(mode=0o600)
        try:
            with closing(sqlite3.connect(self._path)) as database, database:
                database.executescript(_SCHEMA)
                yield database
        except sqlite3.DatabaseError as error:
            raise UserError(f"cannot use the accounts in {self._path}: {error}") from error

    def all(self) -> list[Account]:
        with self._database() as database:
            return [
                Account(*row) for row in database.execute("SELECT name, role, kind FROM accounts ORDER BY 1")
            ]

    def add_person(self, name: str, role: Role, password: str) -> None:
        if not MIN_PASSWORD_CHARS <= len(password) <= MAX_PASSWORD_CHARS:
            raise UserError(f"a password has {MIN_PASSWORD_CHARS} to {MAX_PASSWORD_CHARS} characters")
        self._add(
            Account(name, role, "person"), _hash_password(password, _SCRYPT_COST, secrets.token_hex(16))
        )

    def add_program(self, name: str, role: Role) -> str:
        """Returns the program's token, which cannot be shown again."""
        token = f"rm_{secrets.token_urlsafe(32)}"
        self._add(Account(name, role, "program"), _digest(token))
        return token

    def _add(self, account: Account, secret_hash: str) -> None:
        if not _NAME.fullmatch(account.name) or account.name != account.name.strip():
            raise UserError(
                f"{account.name!r} cannot be a name: use up to {MAX_NAME_CHARS} letters, digits, "
                "inner spaces and . ' @ - _"
            )
        with self._database() as database:
            row = (account.name, account.role, account.kind, secret_hash)
            if not database.execute("INSERT OR IGNORE INTO accounts VALUES (?, ?, ?, ?)", row).rowcount:
                raise UserError(f"{account.name} already has an account; remove it first to replace it")

    def remove(self, name: str) -> None:
        """Also ends the account's sessions, and those of the phones that it invited."""
        with self._database() as database:
            if not database.execute("DELETE FROM accounts WHERE name = ?", (name,)).rowcount:
                raise UserError(f"there is no account named {name}")
            database.execute("DELETE FROM sessions WHERE account = ?", (name,))

    def by_password(self, name: str, password: str) -> Identity | None:
        with self._database() as database:
            query = "SELECT name, role, secret_hash FROM accounts WHERE name = ? AND kind = 'person'"
            row = database.execute(query, (name.strip(),)).fetchone()
        # An unknown name costs the same time as a wrong password.
        stored = row[2] if row else f"{_SCRYPT_COST}$none$"
        cost, salt, _ = stored.rsplit("$", 2)
        matches = hmac.compare_digest(stored, _hash_password(password, cost, salt))
        return Identity(row[0], row[1]) if matches else None

    def by_token(self, token: str) -> Identity | None:
        with self._database() as database:
            query = "SELECT name, role FROM accounts WHERE secret_hash = ? AND kind = 'program'"
            row = database.execute(query, (_digest(token),)).fetchone()
        return Identity(*row) if row else None

    def open_session(self, account: str, phone: str | None = None) -> str:
        """Returns the session's secret. With `phone`, it is that phone's, vouched for by `account`."""
        secret = secrets.token_urlsafe(32)
        now = self._clock()
        try:
            with self._database() as database:
                database.execute("DELETE FROM sessions WHERE used_unix_s < ?", (now - SESSION_IDLE_S,))
                database.execute(
                    "INSERT INTO sessions VALUES (?, ?, ?, ?)", (_digest(secret), account, phone, now)
                )
        except UserError as error:
            # A full disk must not lock the dispatcher out.
            _log.warning("This login will not outlast a restart: %s", error)
            self._unsaved_sessions[_digest(secret)] = (account, phone, now)
        return secret

    def by_session(self, secret: str) -> Identity | None:
        key = _digest(secret)
        with self._database() as database:
            query = "SELECT account, phone, used_unix_s FROM sessions WHERE secret_hash = ?"
            session = database.execute(query, (key,)).fetchone() or self._unsaved_sessions.get(key)
            if session is None:
                return None
            account, phone, used_unix_s = session
            row = database.execute("SELECT name, role FROM accounts WHERE name = ?", (account,)).fetchone()
        idle_s = self._clock() - used_unix_s
        if row is None or idle_s > (PHONE_SESSION_IDLE_S if phone else SESSION_IDLE_S):
            return None
        if idle_s > _RENEW_AFTER_S:
            self._renew(key)
        return Identity(phone, "phone") if phone else Identity(*row)

    def _renew(self, key: str) -> None:
        try:
            with self._database() as database:
                database.execute(
                    "UPDATE sessions SET used_unix_s = ? WHERE secret_hash = ?", (self._clock(), key)
                )
        except UserError as error:
            _log.debug("A session was not renewed: %s", error)

    def close_session(self, secret: str) -> None:
        self._unsaved_sessions.pop(_digest(secret), None)
        with self._database() as database:
            database.execute("DELETE FROM sessions WHERE secret_hash = ?", (_digest(secret),))
