"""The monitor's end of a `player` process."""

import contextlib
import queue
import subprocess
import sys
import threading
import time
from typing import IO

from radio_monitor.outputs.player import HEADER
from radio_monitor.records.audio import Samples

_OPENING_LIMIT_S = 30.0
STALL_LIMIT_S = 5.0


class Speaker:
    """One opening of a sound device. No method waits for the device."""

    def __init__(self, device: str) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-m", "radio_monitor.outputs.player", device],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
        )
        self.is_open = False
        self._sent = self._finished = 0
        self._error: str | None = None
        self._expected_by = time.monotonic() + _OPENING_LIMIT_S
        self._clips: queue.SimpleQueue[bytes | None] = queue.SimpleQueue()
        for work, pipe in ((self._write, self._process.stdin), (self._read, self._process.stdout)):
            threading.Thread(target=work, args=(pipe,), name="speaker", daemon=True).start()

    @property
    def fault(self) -> str | None:
        """Why nothing more can be played, if that is so."""
        stalled = time.monotonic() > self._expected_by
        return self._error or ("the sound device is not responding" if stalled else None)

    @property
    def is_idle(self) -> bool:
        return self._finished >= self._sent

    def play(self, samples: Samples) -> None:
        """After whatever is playing."""
        if len(samples):
            self._send(samples.tobytes())

    def silence(self) -> None:
        self._send(b"")

    def close(self) -> None:
        self._clips.put(None)
        self._process.kill()
        with contextlib.suppress(subprocess.TimeoutExpired):  # A process can be stuck in a driver.
            self._process.wait(1)

    def _send(self, clip: bytes) -> None:
        self._sent += 1
        self._clips.put(HEADER.pack(len(clip)) + clip)

    def _write(self, pipe: IO[bytes]) -> None:
        with contextlib.suppress(OSError), pipe:  # `_read` reports that the player has gone.
            while (clip := self._clips.get()) is not None:
                pipe.write(clip)
                pipe.flush()

    def _read(self, pipe: IO[bytes]) -> None:
        with pipe:
            for line in pipe:
                if line.strip().isdigit():
                    self._finished = int(line)
                    self._expected_by = time.monotonic() + STALL_LIMIT_S
                    self.is_open = True
                elif line.startswith(b"error "):
                    self._error = line.decode(errors="replace").removeprefix("error ").strip()
        self._error = self._error or "the sound device stopped"
