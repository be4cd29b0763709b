"""The senders at the far end of each feed, which speak their programs' formats byte for byte."""

import base64
import contextlib
import http.client
import json
import os
import re
import socket
import struct
import sys
import threading
import time

import numpy as np

from radio_monitor.audio.encode import to_pcm
from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ
from tests.support.signals import band_noise, dongle_bytes, fm_carrier

LOOPBACK = "127.0.0.1"
SDRTRUNK_BOUNDARY = "--sdrtrunk-sdrtrunk-sdrtrunk"


def pieces(data, size):
    return [data[start : start + size] for start in range(0, len(data), size)]


def paced(items, interval_s):
    due = time.monotonic()
    for item in items:
        yield item
        due += interval_s
        time.sleep(max(0, due - time.monotonic()))


def pcm_at(samples, rate_hz):
    return to_pcm(resample(samples, RATE_HZ, rate_hz))


def send_datagrams(port, datagrams, interval_s=0.001):
    with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
        for datagram in paced(datagrams, interval_s):
            sender.sendto(datagram, (LOOPBACK, port))


def simplestream_packet(pcm=b"", **about):
    about = {
        "audio_sample_rate": 8000,
        "event": "audio",
        "freq": 851_012_500,
        "patched_talkgroups": [],
        "short_name": "county",
        "src": 7_004_512,
        "src_tag": "",
        "talkgroup": 1201,
    } | about
    text = json.dumps(about, separators=(",", ":")).encode()
    return struct.pack("<I", len(text)) + text + pcm


class TcpPeer:
    """Serves each connection with `serve(connection)` until it is closed."""

    def __init__(self, serve=None):
        self._serve = serve or self.serve
        self._listener = socket.create_server((LOOPBACK, 0))
        self.port = self._listener.getsockname()[1]
        self.connections = []
        self.closed = threading.Event()
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with contextlib.suppress(OSError):
            while True:
                self.connections.append(self._listener.accept()[0])
                threading.Thread(target=self._run, args=(self.connections[-1],), daemon=True).start()

    def _run(self, connection):
        with contextlib.suppress(OSError), connection:
            self._serve(connection)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.closed.set()
        for each in (self._listener, *self.connections):
            with contextlib.suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
        self._listener.close()


def read_request(reader):
    lines = []
    while (line := reader.readline().decode().strip()) != "":
        lines.append(line)
    return "\n".join(lines)


def basic_login(username, password):
    return "Basic " + base64.b64encode(f"{username}:{password}".encode()).decode()


class RtlTcpPeer(TcpPeer):
    """A dongle that hears `stations` (hertz -> audio) once `on_air` is set, and noise otherwise."""

    def __init__(self, stations, error_hz=0, carrier_to_noise_db=18):
        self.stations, self.error_hz, self.carrier_to_noise_db = stations, error_hz, carrier_to_noise_db
        self.commands = {}
        self.on_air = threading.Event()
        self.stalled = threading.Event()
        super().__init__()

    def serve(self, connection):
        connection.sendall(b"RTL0" + struct.pack(">II", 5, 29))
        threading.Thread(target=self._read_commands, args=(connection,), daemon=True).start()
        while not {1, 2} <= self.commands.keys() and not self.closed.wait(0.02):
            pass
        rate_hz, centre_hz = self.commands[2], self.commands[1]
        traffic = sum(
            fm_carrier(audio, rate_hz, hz + self.error_hz - centre_hz) for hz, audio in self.stations.items()
        )
        step = rate_hz // 10
        noise = band_noise(5 * step, rate_hz, self.carrier_to_noise_db).reshape(5, step)
        for count in paced(range(sys.maxsize), 0.1):
            block = noise[count % 5] + 0.5  # the spike at the centre
            if self.on_air.is_set():
                block[: len(traffic[:step])] += traffic[:step]
                traffic = traffic[step:]
            while self.stalled.is_set() and not self.closed.wait(0.05):
                pass
            connection.sendall(dongle_bytes(block))

    def _read_commands(self, connection):
        with contextlib.suppress(OSError):
            while len(command := connection.recv(5, socket.MSG_WAITALL)) == 5:
                opcode, value = struct.unpack(">Bi", command)
                self.commands[opcode] = value


class RtspPeer(TcpPeer):
    """An IP audio gateway: 8 kHz L16 over interleaved TCP, silent until `on_air` is set."""

    def __init__(self, samples, login=None):
        self.audio = np.frombuffer(pcm_at(samples, 8000), "<i2").astype(">i2").tobytes()
        self.login = login
        self.on_air = threading.Event()
        super().__init__()

    def serve(self, connection):
        description = (
            "v=0\r\no=- 0 0 IN IP4 127.0.0.1\r\ns=Radio\r\nc=IN IP4 127.0.0.1\r\nt=0 0\r\n"
            "m=audio 0 RTP/AVP 96\r\na=rtpmap:96 L16/8000/1\r\na=control:track1\r\n"
        )
        replies = {
            "OPTIONS": "Public: DESCRIBE, SETUP, PLAY, TEARDOWN\r\n\r\n",
            "DESCRIBE": "Content-Type: application/sdp\r\n"
            f"Content-Length: {len(description)}\r\n\r\n{description}",
            "SETUP": "Session: 1\r\nTransport: RTP/AVP/TCP;unicast;interleaved=0-1\r\n\r\n",
            "PLAY": "Session: 1\r\n\r\n",
        }
        with connection.makefile("rb") as reader:
            while request := read_request(reader):
                method, sequence = request.split()[0], re.search(r"CSeq: \d+", request)[0]
                if self.login and basic_login(*self.login) not in request:
                    challenge = 'WWW-Authenticate: Basic realm="radio"'
                    connection.sendall(
                        f"RTSP/1.0 401 Unauthorized\r\n{sequence}\r\n{challenge}\r\n\r\n".encode()
                    )
                    continue
                connection.sendall(f"RTSP/1.0 200 OK\r\n{sequence}\r\n{replies[method]}".encode())
                if method == "PLAY":
                    self._play(connection)

    def _play(self, connection):
        waiting = iter(pieces(self.audio, 320))
        for count in paced(range(sys.maxsize), 0.02):
            payload = next(waiting, b"") if self.on_air.is_set() else b""
            packet = struct.pack(">BBHII", 0x80, 96, count % 65536, count * 160, 1) + payload.ljust(
                320, b"\0"
            )
            connection.sendall(b"$\0" + struct.pack(">H", len(packet)) + packet)


_RTL_FM = """\
import pathlib, sys, time
here = pathlib.Path(__file__).parent
with (here / "starts").open("a") as starts:
    print(*sys.argv[1:], file=starts)
if (here / "unplugged").exists():
    sys.exit("No supported devices found.")
hiss, traffic = (here / "hiss").read_bytes(), (here / "traffic").read_bytes()
due = time.monotonic()
while not (here / "unplugged").exists():
    block = hiss
    if traffic and (here / "on-air").exists():
        block, traffic = traffic[:len(hiss)], traffic[len(hiss):]
    sys.stdout.buffer.write(block)
    sys.stdout.buffer.flush()
    due += len(block) / 32000
    time.sleep(max(0, due - time.monotonic()))
time.sleep(60)
"""


def install_rtl_fm(folder, samples):
    """A program that writes what `rtl_fm -s 16000 -l 0` would, since tests have no dongle. Returns a PATH.

    It sends `samples` once the file `on-air` exists, and like the real one lives on when `unplugged` does.
    """

    def discriminated(iq):
        return (np.angle(iq[1:] * iq[:-1].conj()) / np.pi * 2**14).astype("<i2").tobytes()

    carrier = fm_carrier(samples, RATE_HZ, 600)
    folder.mkdir()
    (folder / "traffic").write_bytes(discriminated(carrier + band_noise(len(carrier), RATE_HZ, 20)))
    (folder / "hiss").write_bytes(discriminated(band_noise(2081, RATE_HZ, 0)))
    (folder / "rtl_fm").write_text(f"#!{sys.executable}\n{_RTL_FM}")
    (folder / "rtl_fm").chmod(0o755)
    return f"{folder}{os.pathsep}{os.environ['PATH']}"


def post(port, body, headers, *, path="/api/call-upload", method="POST"):
    with contextlib.closing(http.client.HTTPConnection(LOOPBACK, port, timeout=60)) as connection:
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        return response.status, response.read().decode()


def _form(boundary, parts):
    body = b"".join(f"--{boundary}\r\n{head}\r\n\r\n".encode() + data + b"\r\n" for head, data in parts)
    return body + f"--{boundary}--\r\n".encode()


def _fields(fields):
    return [
        (f'Content-Disposition: form-data; name="{name}"', str(value).encode())
        for name, value in fields.items()
        if value is not None
    ]


def sdrtrunk_test(port, key):
    headers = {"Content-Type": f"multipart/form-data; boundary={SDRTRUNK_BOUNDARY}", "User-Agent": "sdrtrunk"}
    return post(port, _form(SDRTRUNK_BOUNDARY, _fields({"key": key, "system": 1, "test": 1})), headers)


def sdrtrunk_upload(port, key, mp3, *, chunked=False, **changes):
    fields = {
        "key": key,
        "system": 1,
        "dateTime": int(time.time()) - 30,
        "talkgroup": 1201,
        "source": 7_004_512,
        "frequency": 851_012_500,
        "talkerAlias": "",
        "talkgroupLabel": "Fire Ops",
        "talkgroupGroup": "null",
        "systemLabel": "County",
        "patches": "[]",
    } | changes
    audio = ('Content-Disposition: form-data; filename="20260314_021507.123.mp3"; name="audio"', mp3)
    body = _form(SDRTRUNK_BOUNDARY, [*_fields(fields), audio])
    headers = {
        "Connection": "Upgrade, HTTP2-Settings",
        "HTTP2-Settings": "AAEAAEAAAAIAAAABAAMAAABkAAQBAAAAAAUAAEAA",
        "Upgrade": "h2c",
        "Content-Type": f"multipart/form-data; boundary={SDRTRUNK_BOUNDARY}",
        "User-Agent": "sdrtrunk",
    }
    return post(port, iter(pieces(body, 1000)) if chunked else body, headers)


def trunk_recorder_upload(port, key, m4a, *, path="/api/call-upload", **changes):
    fields = {
        "audioName": "1202-1773454507_851012500-call_7.m4a",
        "audioType": "audio/mp4",
        "dateTime": int(time.time()) - 30,
        "frequencies": "[]",
        "frequency": 851_012_500,
        "key": key,
        "patches": "[]",
        "talkgroup": 1202,
        "talkgroupGroup": "Fire",
        "talkgroupLabel": "Fireground 2",
        "talkgroupTag": "Fire-Tac",
        "talkgroupName": "County fireground 2",
        "sources": '[{ "pos": 0.00, "src": 7004512 }]',
        "system": 0,
        "systemLabel": "county",
    } | changes
    head = (
        f'Content-Disposition: form-data; name="audio"; filename="{fields["audioName"]}"\r\n'
        "Content-Type: application/octet-stream"
    )
    boundary = "------------------------d74496d66958873e"
    headers = {"Content-Type": f"multipart/form-data; boundary={boundary}", "User-Agent": "TrunkRecorder1.0"}
    return post(port, _form(boundary, [(head, m4a), *_fields(fields)]), headers, path=path)
