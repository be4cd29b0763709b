"""`iq:PATH?rate=1.024M&center=154.3M&freq=154.295M`: a recording of raw I/Q, played at real speed."""

import numpy as np

from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pacing import Pacer
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sdr import tuning
from radio_monitor.feeds.sdr.fm import FmReceiver
from radio_monitor.feeds.source import Source
from radio_monitor.records.audio import RATE_HZ, AudioChunk

_FORMATS = {"cu8": "u8", "cs16": "s16le", "cf32": "f32le"}
_READ_S = 0.12


class IqFile(Source):
    def configure(self) -> None:
        address = self.address
        self._path = address.path()
        self.name = self._path.stem or "SDR"
        suffix = self._path.suffix.lower().lstrip(".")
        formats = sorted(_FORMATS, key=lambda name: name != suffix)
        self._format = _FORMATS[address.choice("format", formats)]
        self._rate_hz = tuning.iq_rate_hz(address) or address.refuse("give its rate, as in ?rate=1.024M")
        wanted = tuning.wanted_frequencies(self)
        self.parts = {tuning.frequency_label(hz): channel for hz, channel in wanted.items()}
        centre = address.text("center")
        self._offsets_hz = [0.0]
        if centre and wanted:
            centre_hz = tuning.frequency_hz(address, centre)
            self._offsets_hz = tuning.offsets_hz(address, wanted, centre_hz, self._rate_hz)
        elif len(wanted) > 1:
            address.refuse("give the frequency that it was tuned to, as in &center=154.3M")
        self._deemphasis = tuning.wants_deemphasis(address)

    def open(self) -> None:
        if not self._path.is_file():
            self.address.refuse("no such file")
        if not self._path.stat().st_size:
            self.address.refuse("the file is empty")

    def run(self, outlet: Outlet) -> None:
        decoder = PcmDecoder(self._format, channels=2)
        receiver = FmReceiver(self._rate_hz, self._offsets_hz, deemphasis=self._deemphasis)
        pacer = Pacer(outlet, self.options.speed)
        with self._path.open("rb") as file:
            while data := file.read(round(_READ_S * self._rate_hz) * decoder.frame_bytes):
                t, heard = pacer.t, receiver.push(decoder.frames(data).view(np.complex64)[:, 0])
                if not pacer.wait_out(len(heard[0]) / RATE_HZ):
                    return
                for channel, audio in zip(outlet.channels, heard, strict=True):
                    outlet.deliver(AudioChunk(channel, t, audio, RATE_HZ))
        for channel in outlet.channels:
            outlet.deliver(AudioChunk(channel, pacer.t, np.zeros(0, np.float32), RATE_HZ, ends=True))
