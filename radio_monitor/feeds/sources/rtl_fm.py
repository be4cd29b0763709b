"""`rtl_fm:154.295M`: one frequency through the rtl_fm program, which is restarted when it stalls."""

import shutil

from radio_monitor.feeds.child import Child
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sdr import tuning
from radio_monitor.feeds.sdr.fm import FmAudio
from radio_monitor.feeds.source import Source
from radio_monitor.records.audio import RATE_HZ


class RtlFm(Source):
    continuous = True
    gap_s = 2.0
    _child: Child | None = None

    def configure(self) -> None:
        address = self.address
        hz = tuning.frequency_hz(address, address.target.removeprefix("//"))
        self.name = tuning.frequency_label(hz)
        self._deemphasis = tuning.wants_deemphasis(address)
        # With its own squelch rtl_fm stops writing, and then quiet looks like failure.
        self._arguments = ["-f", f"{hz:.0f}", "-M", "fm", "-s", str(RATE_HZ), "-l", "0"]
        if dongle := address.text("device"):
            self._arguments += ["-d", dongle]
        if (gain_db := address.number("gain", 0, 60)) is not None:
            self._arguments += ["-g", f"{gain_db:g}"]
        if ppm := address.number("ppm", -500, 500):
            self._arguments += ["-p", f"{ppm:.0f}"]

    def open(self) -> None:
        program = shutil.which("rtl_fm")
        if program is None:
            self.address.refuse("rtl_fm is not installed (Debian and Ubuntu: sudo apt install rtl-sdr)")
        self._child = Child("rtl_fm", [program, *self._arguments, "-"])

    def run(self, outlet: Outlet) -> None:
        assert self._child
        decoder, audio = PcmDecoder(), FmAudio(deemphasis=self._deemphasis)
        for data in self._child.stream(outlet.stopping):
            outlet.play(audio.push(decoder.frames(data)[:, 0]), RATE_HZ)

    def close(self) -> None:
        if self._child:
            self._child.close()
            self._child = None
