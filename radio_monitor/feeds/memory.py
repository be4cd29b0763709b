"""Remembers what a feed has passed on, across restarts, so that the same words do not alert twice."""

import hashlib
import logging
from pathlib import Path

_DIGEST_BYTES = 8

_log = logging.getLogger(__name__)


def digest(data: bytes) -> bytes:
    return hashlib.blake2b(data, digest_size=_DIGEST_BYTES).digest()


class Memory:
    """The latest `capacity` digests. Losing the file costs at worst a repeat, so no fault in it is fatal."""

    def __init__(self, state_dir: Path | None, owner: str, capacity: int) -> None:
        self._path = state_dir and state_dir / f"heard-{digest(owner.encode(errors='replace')).hex()}.bin"
        self._capacity = capacity
        self._digests: dict[bytes, None] = {}
        try:
            saved = self._path.read_bytes() if self._path else b""
        except OSError:
            saved = b""
        for start in range(0, len(saved), _DIGEST_BYTES):
            self.add(saved[start : start + _DIGEST_BYTES])

    def __contains__(self, item: bytes) -> bool:
        return item in self._digests

    def add(self, item: bytes) -> None:
        self._digests.pop(item, None)
        self._digests[item] = None
        if len(self._digests) > self._capacity:
            del self._digests[next(iter(self._digests))]

    def save(self) -> None:
        if self._path is None or not self._digests:
            return
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            partial = self._path.with_suffix(".partial")
            partial.write_bytes(b"".join(self._digests))
            partial.replace(self._path)
        except OSError as error:
            _log.debug("%s could not be written: %s", self._path, error.strerror)
