"""`device:NAME_OR_INDEX`: a sound card's input, at the card's own rate."""

import json
import sys

from radio_monitor.feeds import sound_cards
from radio_monitor.feeds.child import Child
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.pcm import PcmDecoder
from radio_monitor.feeds.sides import chosen_sides, play_sides
from radio_monitor.feeds.source import FeedError, Source

_OPEN_WAIT_S = 30.0


class SoundCard(Source):
    continuous = True
    gap_s = 2.0
    _child: Child | None = None

    def configure(self) -> None:
        self._wanted = self.address.target.strip()
        self.name = self._wanted if not self._wanted.isdecimal() else f"Sound card {self._wanted}"
        self.name = self.name or "Sound card"
        self.parts = chosen_sides(self)

    def open(self) -> None:
        self._child = Child(
            "the sound card", [sys.executable, "-P", "-m", sound_cards.__name__, self._wanted]
        )
        try:
            data = self._child.read(_OPEN_WAIT_S)
        except FeedError as error:
            self.address.refuse(str(error))
        if not data:
            self.address.refuse("the sound card does not answer")
        line, _, self._first_audio = data.partition(b"\n")
        header = json.loads(line)
        self._wanted, self._rate_hz, self._channels = header["find_as"], header["rate_hz"], header["channels"]
        if "right" in self.parts and self._channels < 2:
            self.address.refuse("this input is mono, so it has no right side")

    def run(self, outlet: Outlet) -> None:
        assert self._child
        decoder = PcmDecoder(channels=self._channels)
        play_sides(self, outlet, decoder.frames(self._first_audio), self._rate_hz)
        for data in self._child.stream(outlet.stopping):
            play_sides(self, outlet, decoder.frames(data), self._rate_hz)

    def close(self) -> None:
        if self._child:
            self._child.close()
            self._child = None
