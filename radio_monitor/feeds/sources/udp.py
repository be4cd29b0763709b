"""`udp://` and `op25://`: bare samples in datagrams, from GQRX, SDR++, RTLSDR-Airband and OP25."""

import contextlib
import socket
from abc import abstractmethod

from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sides import chosen_sides, play_sides
from radio_monitor.feeds.source import POLL_S, Source
from radio_monitor.records.audio import Samples

MAX_DATAGRAM_BYTES = 65_536
_SOCKET_BUFFER_BYTES = 4 << 20
_OP25_RATE_HZ = 8_000


class DatagramSource(Source):
    """A source that listens on a UDP port."""

    _socket: socket.socket | None = None
    _host: str
    _port: int

    def listen_on(self, kind: str, default_port: int | None) -> None:
        self._host, self._port = self.address.host_and_port(default_port)
        self.name = f"{kind} {self._port}"

    def open(self) -> None:
        try:
            family = socket.AF_INET6 if ":" in self._host else socket.AF_INET
            self._socket = socket.socket(family, socket.SOCK_DGRAM)
            with contextlib.suppress(OSError):
                self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, _SOCKET_BUFFER_BYTES)
            self._socket.bind((self._host, self._port))
        except (OSError, TypeError) as error:
            self.address.refuse(f"cannot listen there: {getattr(error, 'strerror', None) or error}")
        self._socket.settimeout(POLL_S)

    def run(self, outlet: Outlet) -> None:
        assert self._socket
        while not outlet.stopping.is_set():
            try:
                datagram = self._socket.recv(MAX_DATAGRAM_BYTES)
            except TimeoutError:
                continue
            if datagram:
                self.receive(datagram, outlet)

    @abstractmethod
    def receive(self, datagram: bytes, outlet: Outlet) -> None: ...

    def close(self) -> None:
        if self._socket:
            self._socket.close()
            self._socket = None


def whole_frames(data: bytes, decoder: PcmDecoder, outlet: Outlet) -> Samples:
    """Each datagram stands alone, so a stray byte is dropped and cannot shift all that follows."""
    if stray := len(data) % decoder.frame_bytes:
        outlet.complaints.add("a packet does not hold whole samples", "check format and channels")
    return decoder.frames(data[: len(data) - stray])


class UdpAudio(DatagramSource):
    def configure(self) -> None:
        self.listen_on("UDP", 7355)
        self._rate_hz = self.address.audio_rate_hz() or 8_000
        self.parts = chosen_sides(self)
        channels = int(self.address.choice("channels", ("2",) if self.parts else ("1", "2")))
        self._decoder = PcmDecoder(self.address.choice("format", ("s16le", "f32le")), channels)

    def receive(self, datagram: bytes, outlet: Outlet) -> None:
        play_sides(self, outlet, whole_frames(datagram, self._decoder, outlet), self._rate_hz)


class Op25(DatagramSource):
    def configure(self) -> None:
        self.listen_on("OP25", 23456)
        self._decoder = PcmDecoder()

    def receive(self, datagram: bytes, outlet: Outlet) -> None:
        if len(datagram) == 2:
            # A flag: "play out" or "discard". Either ends the voice, and what was heard is kept.
            outlet.end_transmission(_OP25_RATE_HZ)
        else:
            outlet.play(whole_frames(datagram, self._decoder, outlet)[:, 0], _OP25_RATE_HZ)
