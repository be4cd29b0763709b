"""Debian's nats-server, on loopback."""

import shutil
import socket
import subprocess

from tests.support.cli import free_port, wait_until


class NatsServer:
    """`settings` is text for its config file."""

    def __init__(self, folder, settings="", jetstream=True):
        self.port = free_port()
        self.url = f"nats://127.0.0.1:{self.port}"
        self.process = None
        self._config = folder / f"nats-{self.port}.conf"
        store = f'jetstream {{ store_dir: "{folder}" }}' if jetstream else ""
        self._config.write_text(f"listen: 127.0.0.1:{self.port}\n{store}\n{settings}\n")

    def start(self):
        program = shutil.which("nats-server") or "/usr/sbin/nats-server"
        self.process = subprocess.Popen([program, "-c", self._config], stderr=subprocess.DEVNULL)
        wait_until(self._answers, 30, lambda: "nats-server did not start")

    def kill(self):
        self.process.kill()
        self.process.wait()

    def _answers(self):
        assert self.process.poll() is None, "nats-server refused its settings"
        try:
            with socket.create_connection(("127.0.0.1", self.port), timeout=5) as connection:
                return connection.recv(4) == b"INFO"
        except OSError:
            return False

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()
