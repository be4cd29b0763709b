"""Runs the real `radio-monitor` command in a process of its own."""

import json
import os
import signal
import socket
import subprocess
import sys
import threading
import time
from dataclasses import dataclass

COMMAND = [sys.executable, "-m", "radio_monitor"]


@dataclass
class Result:
    status: int
    stdout: str
    stderr: str

    @property
    def lines(self):
        return [json.loads(line) for line in self.stdout.splitlines()]

    def find(self, **wanted):
        return matching(self.lines, **wanted)


def matching(lines, **wanted):
    return [line for line in lines if all(line.get(key) == value for key, value in wanted.items())]


def run_cli(*arguments, stdin=None, env=None):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)],
        input=stdin.encode() if isinstance(stdin, str) else stdin or b"",
        capture_output=True,
        env={**os.environ, **(env or {})},
        check=False,
    )
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def free_port(kind=socket.SOCK_STREAM):
    with socket.socket(socket.AF_INET, kind) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, timeout_s=120, describe=lambda: "the condition never held"):
    deadline = time.monotonic() + timeout_s
    while not (found := condition()):
        assert time.monotonic() < deadline, describe()
        time.sleep(0.02)
    return found


class Running:
    """A command that keeps running. Pass `--json`: `lines` grows as it prints, each with `seen_s` added."""

    def __init__(self, *arguments, env=None, command=COMMAND):
        process = subprocess.Popen(
            [*command, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**os.environ, **(env or {})},
        )
        self.watch(process)

    def watch(self, process):
        self.process = process
        self.lines = []
        self.stderr = ""
        self._readers = [threading.Thread(target=read, daemon=True) for read in (self._out, self._errors)]
        for reader in self._readers:
            reader.start()

    def _out(self):
        for line in self.process.stdout:
            if line.endswith(b"\n"):
                self.lines.append({**json.loads(line), "seen_s": time.monotonic()})

    def _errors(self):
        for line in self.process.stderr:
            self.stderr += line.decode(errors="replace")

    def find(self, **wanted):
        return matching(self.lines, **wanted)

    def wait_for(self, timeout_s=120, **wanted):
        """The first line with these values."""

        def describe():
            return "\n".join([f"no line with {wanted}", *map(str, self.lines[-30:]), self.stderr])

        wait_until(lambda: self.find(**wanted) or not self._readers[0].is_alive(), timeout_s, describe)
        assert self.find(**wanted), describe()
        return self.find(**wanted)[0]

    def wait(self, timeout_s=120):
        status = self.process.wait(timeout_s)
        for reader in self._readers:
            reader.join(5)
        return status

    def stop(self, with_signal=signal.SIGTERM):
        self.process.send_signal(with_signal)
        return self.wait()

    def kill(self):
        self.process.kill()
        return self.wait()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()
