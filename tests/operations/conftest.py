import socket
import tempfile
from pathlib import Path

import pytest


class Systemd:
    """The other end of NOTIFY_SOCKET."""

    def __init__(self, receiver):
        self._receiver = receiver
        self.env = {"NOTIFY_SOCKET": receiver.getsockname(), "WATCHDOG_USEC": "600000"}

    def next(self):
        self._receiver.settimeout(120)
        return dict(line.split("=", 1) for line in self._receiver.recv(4096).decode().splitlines())

    def until(self, **wanted):
        while not wanted.items() <= (message := self.next()).items():
            pass
        return message


@pytest.fixture
def systemd():
    # Not tmp_path, which can be too long for a socket's address.
    with (
        tempfile.TemporaryDirectory() as folder,
        socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as receiver,
    ):
        receiver.bind(str(Path(folder) / "notify"))
        yield Systemd(receiver)
