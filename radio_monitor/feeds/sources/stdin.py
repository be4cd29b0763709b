"""`-`: s16le on standard input."""

import os
import sys

from radio_monitor.feeds.address import MAX_AUDIO_RATE_HZ, MIN_AUDIO_RATE_HZ
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.source import Source

_READ_S = 0.1


class StandardInput(Source):
    name = "Radio"
    loss_at_end = "standard input has ended"

    def configure(self) -> None:
        self._rate_hz = self.address.audio_rate_hz() or self.options.stdin_rate_hz
        if not MIN_AUDIO_RATE_HZ <= self._rate_hz <= MAX_AUDIO_RATE_HZ:
            self.address.refuse(f"--rate must be from {MIN_AUDIO_RATE_HZ} to {MAX_AUDIO_RATE_HZ}")

    def open(self) -> None:
        if sys.stdin is None or sys.stdin.isatty():
            self.address.refuse("nothing is piped to standard input")

    def run(self, outlet: Outlet) -> None:
        decoder = PcmDecoder()
        read_bytes = round(_READ_S * self._rate_hz) * decoder.frame_bytes
        # Unbuffered, since a thread that waits inside sys.stdin would hold its lock while Python exits.
        while (data := os.read(sys.stdin.fileno(), read_bytes)) and not outlet.stopping.is_set():
            outlet.play(decoder.frames(data)[:, 0], self._rate_hz)
        if not outlet.stopping.is_set():
            outlet.end_transmission(self._rate_hz)
