"""A private PulseAudio server with one null sink, which stands in for a sound card.

A process with `pulse.env` in its environment finds it as the PortAudio device `pulse`: what it plays goes to
the sink, and what it records comes from the sink.
"""

import os
import subprocess
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

from radio_monitor.records.audio import RATE_HZ, Samples
from tests.support.cli import wait_until

DEVICE = "pulse"
_SINK = "radio"
_RAW = ("--raw", "--format=float32le", f"--rate={RATE_HZ}", "--channels=1")


class Capture:
    """What has come out of the sink so far."""

    def __init__(self, process: "subprocess.Popen[bytes]") -> None:
        self._process = process
        self._blocks: list[tuple[float, Samples]] = []
        threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while len(block := pipe.read(640)) == 640:
                self._blocks.append((time.monotonic(), np.frombuffer(block, np.float32)))

    def samples(self) -> Samples:
        return np.concatenate([np.zeros(0, np.float32), *(block for _, block in list(self._blocks))])

    def sound_times(self, after: float = 0.0) -> list[float]:
        """When, by `time.monotonic`, each 10 ms block that holds sound arrived."""
        return [at for at, block in list(self._blocks) if at > after and np.abs(block).max() > 0.02]


class Pulse:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._server: subprocess.Popen[bytes] | None = None
        (folder / "client.conf").write_text("autospawn = no\n")
        self.env = {
            "PULSE_SERVER": f"unix:{folder}/socket",
            "PULSE_CLIENTCONFIG": str(folder / "client.conf"),
            "PULSE_COOKIE": str(folder / "cookie"),
        }

    def start(self) -> None:
        """Also brings the device back after `stop`."""
        private = dict.fromkeys(("HOME", "XDG_RUNTIME_DIR", "XDG_CONFIG_HOME"), str(self._folder))
        self._server = subprocess.Popen(
            [
                *("pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no"),
                *("-L", f"module-null-sink sink_name={_SINK} rate=48000 channels=1 norewinds=1"),
                *("-L", f"module-native-protocol-unix auth-anonymous=1 socket={self._folder}/socket"),
            ],
            env=os.environ | private,
            stderr=subprocess.DEVNULL,
        )
        wait_until(self._answers)

    def stop(self) -> None:
        """Unplug the device."""
        if self._server:
            self._server.kill()
            self._server.wait()
            (self._folder / "socket").unlink(missing_ok=True)

    def _answers(self) -> bool:
        command = ["pactl", "set-default-source", f"{_SINK}.monitor"]
        return subprocess.run(command, env=os.environ | self.env, capture_output=True).returncode == 0

    def play(self, samples: Samples) -> None:
        """Play 16 kHz audio into the sink, and return when it has been played."""
        subprocess.run(["pacat", *_RAW], input=samples.tobytes(), env=os.environ | self.env, check=True)

    @contextmanager
    def capture(self) -> Iterator[Capture]:
        process = subprocess.Popen(
            ["parec", *_RAW, "--latency-msec=10"], stdout=subprocess.PIPE, env=os.environ | self.env
        )
        try:
            capture = Capture(process)
            wait_until(lambda: len(capture.samples()) > 0)
            yield capture
        finally:
            process.kill()
            process.wait()


@contextmanager
def running_pulse() -> Iterator[Pulse]:
    # Not under pytest's tmp_path, which can be too long for a socket's name.
    with tempfile.TemporaryDirectory(prefix="pulse") as folder:
        server = Pulse(Path(folder))
        try:
            server.start()
            yield server
        finally:
            server.stop()


@pytest.fixture
def pulse(monkeypatch: pytest.MonkeyPatch) -> Iterator[Pulse]:
    """Processes that the test starts inherit the server's address."""
    with running_pulse() as server:
        for name, value in server.env.items():
            monkeypatch.setenv(name, value)
        yield server
