"""`rtl_tcp://HOST:PORT?freq=154.295M`: raw I/Q from a dongle, demodulated here."""

import socket
import struct
import time
from collections.abc import Collection

import numpy as np

from radio_monitor.feeds.health import STALL_S
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sdr import tuning
from radio_monitor.feeds.sdr.fm import FmReceiver
from radio_monitor.feeds.source import POLL_S, FeedError, Source
from radio_monitor.records.audio import RATE_HZ

_GREETING_BYTES = 12
_SET_FREQUENCY, _SET_RATE, _SET_GAIN_MODE, _SET_GAIN, _SET_PPM = 1, 2, 3, 4, 5
_RATES_HZ = (1_024_000, 2_048_000, 2_400_000)
_VALID_RATES_HZ = (range(225_001, 300_001), range(900_001, 3_200_001))
_USABLE_BAND = 0.85
_CLEAR_OF_CENTRE_HZ = 25_000
_READ_BYTES = 1 << 18


class RtlTcp(Source):
    name = "SDR"
    continuous = True
    gap_s = 2.0

    def configure(self) -> None:
        address = self.address
        self._server = address.host_and_port(1234)
        wanted = tuning.wanted_frequencies(self)
        if not wanted:
            address.refuse("give the frequencies, as in ?freq=154.295M,154.31M")
        self.parts = {tuning.frequency_label(hz): channel for hz, channel in wanted.items()}
        centre = address.text("center")
        centre_hz = round(tuning.frequency_hz(address, centre) if centre else _centre_for(wanted))
        reach_hz = max(abs(hz - centre_hz) for hz in wanted)
        self._rate_hz = tuning.iq_rate_hz(address) or next(
            (rate_hz for rate_hz in _RATES_HZ if 2 * reach_hz < _USABLE_BAND * rate_hz), _RATES_HZ[-1]
        )
        if not any(self._rate_hz in rates for rates in _VALID_RATES_HZ):
            address.refuse("a dongle's rate is 225,001 to 300,000 or 900,001 to 3,200,000")
        self._offsets_hz = tuning.offsets_hz(address, wanted, centre_hz, self._rate_hz)
        self._deemphasis = tuning.wants_deemphasis(address)
        gain_db = address.number("gain", 0, 60)
        self._commands = [
            (_SET_RATE, self._rate_hz),
            (_SET_PPM, round(address.number("ppm", -500, 500) or 0)),
            (_SET_FREQUENCY, centre_hz),
            (_SET_GAIN_MODE, int(gain_db is not None)),
            *([] if gain_db is None else [(_SET_GAIN, round(10 * gain_db))]),
        ]

    def run(self, outlet: Outlet) -> None:
        try:
            connection = socket.create_connection(self._server, timeout=STALL_S)
        except OSError as error:
            raise FeedError(f"rtl_tcp cannot be reached: {error.strerror or error}") from None
        with connection:
            connection.settimeout(POLL_S)
            greeting = b""
            while len(greeting) < _GREETING_BYTES and not outlet.stopping.is_set():
                greeting += _receive(connection, _GREETING_BYTES - len(greeting), outlet)
            if not greeting.startswith(b"RTL0"):
                raise FeedError("what answers there is not rtl_tcp")
            for opcode, value in self._commands:
                connection.sendall(struct.pack(">BI", opcode, value & 0xFFFFFFFF))
            decoder = PcmDecoder("u8", channels=2)
            receiver = FmReceiver(self._rate_hz, self._offsets_hz, deemphasis=self._deemphasis)
            while data := _receive(connection, _READ_BYTES, outlet):
                iq = decoder.frames(data).view(np.complex64)[:, 0]
                for channel, audio in zip(outlet.channels, receiver.push(iq), strict=True):
                    outlet.play(audio, RATE_HZ, channel)


def _receive(connection: socket.socket, limit: int, outlet: Outlet) -> bytes:
    """Nothing only when told to stop."""
    deadline = time.monotonic() + STALL_S
    while not outlet.stopping.is_set():
        try:
            data = connection.recv(limit)
        except TimeoutError:
            if time.monotonic() > deadline:
                raise FeedError("rtl_tcp has stopped sending") from None
            continue
        if not data:
            raise FeedError("rtl_tcp closed the connection")
        return data
    return b""


def _centre_for(frequencies_hz: Collection[float]) -> float:
    """Near the middle, but on no channel, since a dongle has a spike at its centre."""
    middle_hz = round((min(frequencies_hz) + max(frequencies_hz)) / 2, -3)
    centres = (middle_hz + side * step * _CLEAR_OF_CENTRE_HZ for step in range(100) for side in (1, -1))
    return next(c for c in centres if all(abs(hz - c) >= _CLEAR_OF_CENTRE_HZ for hz in frequencies_hz))
