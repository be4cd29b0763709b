"""`file:PATH`: a recording, played at real speed."""

import itertools

from radio_monitor.audio.decode import read_audio
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pacing import Pacer
from radio_monitor.feeds.source import Source
from radio_monitor.records.audio import AudioChunk

_PIECE_S = 0.1


class Recording(Source):
    def configure(self) -> None:
        self._path = self.address.path()
        self.name = self._path.stem or "Radio"

    def open(self) -> None:
        chunks = read_audio(self._path)
        first = next(chunks, None)
        if first is None:
            self.address.refuse("it holds no audio")
        self._chunks = itertools.chain([first], chunks)

    def run(self, outlet: Outlet) -> None:
        pacer = Pacer(outlet, self.options.speed)
        for chunk in self._chunks:
            step = round(_PIECE_S * chunk.rate_hz)
            for start in range(0, len(chunk.samples), step):
                piece = AudioChunk(outlet.name, pacer.t, chunk.samples[start : start + step], chunk.rate_hz)
                if not pacer.wait_out(piece.end - piece.t):
                    return
                outlet.deliver(piece)
        outlet.deliver(AudioChunk(outlet.name, pacer.t, chunk.samples[:0], chunk.rate_hz, ends=True))
