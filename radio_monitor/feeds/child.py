"""A program that writes audio to its standard output."""

import contextlib
import io
import queue
import subprocess
import threading
import time
from collections import deque
from collections.abc import Iterator, Sequence

from radio_monitor.feeds.health import STALL_S
from radio_monitor.feeds.source import POLL_S, FeedError

_READ_BYTES = 65_536
_MAX_WAITING_READS = 2_000
_EXIT_WAIT_S = 1.0


class Child:
    """Threads read the pipes, because Windows cannot wait on a pipe with a time-out."""

    def __init__(self, name: str, command: Sequence[str]) -> None:
        self._name = name
        # In a session of its own, so that Ctrl-C reaches only the monitor, which then ends it.
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
        )
        self._output: queue.Queue[bytes] = queue.Queue(_MAX_WAITING_READS)
        self._last_words: deque[str] = deque(maxlen=1)
        self._error_reader = threading.Thread(target=self._read_errors, daemon=True)
        self._error_reader.start()
        self._closed = False
        threading.Thread(target=self._read_output, daemon=True).start()

    def read(self, timeout_s: float) -> bytes:
        """What has been written, or nothing after the time-out. Raises FeedError at the end."""
        try:
            data = self._output.get(timeout=timeout_s)
        except queue.Empty:
            return b""
        if not data:
            self._error_reader.join(_EXIT_WAIT_S)
            raise FeedError(self._last_words[0] if self._last_words else f"{self._name} has ended")
        return data

    def stream(self, stopping: threading.Event) -> Iterator[bytes]:
        """The output, until it stalls: a program can outlive its hardware, so the bytes are watched."""
        last_data_at = time.monotonic()
        while not stopping.is_set():
            if data := self.read(POLL_S):
                yield data
                last_data_at = time.monotonic()
            elif time.monotonic() - last_data_at > STALL_S:
                raise FeedError(f"{self._name} has stopped giving audio")

    def close(self) -> None:
        self._closed = True
        self._process.terminate()
        try:
            self._process.wait(_EXIT_WAIT_S)
        except subprocess.TimeoutExpired:
            self._process.kill()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self._process.wait(_EXIT_WAIT_S)

    def _read_output(self) -> None:
        pipe = self._process.stdout
        assert isinstance(pipe, io.BufferedReader)
        with pipe:
            while True:
                data = pipe.read1(_READ_BYTES)
                while not self._closed:
                    with contextlib.suppress(queue.Full):
                        self._output.put(data, timeout=POLL_S)
                        break
                if not data:
                    return

    def _read_errors(self) -> None:
        assert self._process.stderr
        with self._process.stderr as pipe:
            while line := pipe.readline(_READ_BYTES):
                if text := line.decode(errors="replace").strip():
                    self._last_words.append(text)
