"""A real Icecast server on loopback, with a scanner that streams to it."""

import contextlib
import io
import os
import queue
import socket
import subprocess
import tempfile
import threading
from pathlib import Path

import av
import numpy as np

from radio_monitor.audio.encode import to_pcm
from radio_monitor.records.audio import RATE_HZ
from tests.support.cli import free_port, wait_until
from tests.support.feed_peers import LOOPBACK, basic_login, paced, pieces

_CONFIG = """<icecast>
  <limits><burst-size>65536</burst-size></limits>
  <authentication><source-password>scanner</source-password></authentication>
  <listen-socket><port>{port}</port><bind-address>127.0.0.1</bind-address></listen-socket>
  <paths><logdir>{folder}</logdir><webroot>{folder}</webroot><adminroot>{folder}</adminroot></paths>
  <security><chroot>0</chroot>{owner}</security>
</icecast>"""
_NOT_AS_ROOT = "<changeowner><user>nobody</user><group>nogroup</group></changeowner>"
_BYTES_PER_S = 2000


def stream_mp3(samples):
    """Bare frames at 16 kbit/s, as SDRTrunk streams them."""
    output = io.BytesIO()
    with av.open(output, "w", format="mp3", options={"write_xing": "0", "id3v2_version": "0"}) as container:
        stream = container.add_stream("libmp3lame", rate=RATE_HZ, layout="mono")
        stream.bit_rate = 8 * _BYTES_PER_S
        frame = av.AudioFrame.from_ndarray(np.frombuffer(to_pcm(samples), "<i2")[None], "s16", "mono")
        frame.sample_rate = RATE_HZ
        container.mux(stream.encode(frame))
        container.mux(stream.encode(None))
    return output.getvalue()


class Icecast:
    _answer = b""

    def __enter__(self):
        self._folder = tempfile.TemporaryDirectory(prefix="icecast")
        Path(self._folder.name).chmod(0o777)
        self.port = free_port()
        self.url = f"http://{LOOPBACK}:{self.port}/fire.mp3"
        self.start()
        return self

    def __exit__(self, *_):
        self.kill()
        self._folder.cleanup()

    def start(self):
        config = Path(self._folder.name, "icecast.xml")
        owner = _NOT_AS_ROOT if os.geteuid() == 0 else ""
        config.write_text(_CONFIG.format(port=self.port, folder=self._folder.name, owner=owner))
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self._server = subprocess.Popen(["icecast2", "-c", config], **quiet)
        try:
            scanner = wait_until(self._connect, describe=lambda: f"Icecast answered {self._answer!r}")
        except BaseException:
            self.kill()
            raise
        self._waiting = queue.SimpleQueue()
        threading.Thread(target=self._stream, args=(scanner, self._waiting), daemon=True).start()

    def kill(self):
        self._server.kill()
        self._server.wait()

    def say(self, samples):
        """Stream this next, at real speed."""
        self._waiting.put(stream_mp3(samples))

    def _connect(self):
        """The scanner's connection, or None while the server is still starting."""
        login = basic_login("source", "scanner")
        head = f"PUT /fire.mp3 HTTP/1.1\r\nAuthorization: {login}\r\nContent-Type: audio/mpeg\r\n\r\n"
        with contextlib.suppress(OSError), contextlib.ExitStack() as on_failure:
            scanner = on_failure.enter_context(socket.create_connection((LOOPBACK, self.port)))
            scanner.sendall(head.encode())
            self._answer = scanner.recv(1000)
            if b" 200 " in self._answer:
                on_failure.pop_all()
                return scanner
        return None

    def _stream(self, scanner, waiting):
        silence = stream_mp3(np.zeros(RATE_HZ // 4, np.float32))

        def blocks():
            while True:
                yield from pieces(silence if waiting.empty() else waiting.get(), 72)

        with contextlib.suppress(OSError), scanner:
            for block in paced(blocks(), 72 / _BYTES_PER_S):
                scanner.sendall(block)
