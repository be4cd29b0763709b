import queue
import socket
import tempfile
import threading
from contextlib import contextmanager
from pathlib import Path

import pytest


class Systemd:
    """The other end of NOTIFY_SOCKET."""

    def __init__(self, address):
        self.env = {"NOTIFY_SOCKET": address, "WATCHDOG_USEC": "600000"}
        self.received = queue.Queue()

    def next(self):
        return dict(line.split("=", 1) for line in self.received.get(timeout=120).decode().splitlines())

    def until(self, **wanted):
        while not wanted.items() <= (message := self.next()).items():
            pass
        return message


@contextmanager
def _listening():
    def receive():
        while datagram := receiver.recv(4096):
            systemd.received.put(datagram)

    # Not tmp_path, which can be too long for a socket's address.
    with (
        tempfile.TemporaryDirectory() as folder,
        socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as receiver,
    ):
        receiver.bind(str(Path(folder) / "notify"))
        systemd = Systemd(receiver.getsockname())
        thread = threading.Thread(target=receive, daemon=True)
        thread.start()
        yield systemd
        receiver.sendto(b"", receiver.getsockname())
        thread.join()


@pytest.fixture
def systemd():
    with _listening() as systemd:
        yield systemd


@pytest.fixture(scope="module")
def lasting_systemd():
    with _listening() as systemd:
        yield systemd
