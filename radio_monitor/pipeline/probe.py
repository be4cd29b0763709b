"""A test clip's passage through the lane and the recogniser. Nothing of it reaches the hub."""

from collections.abc import Callable
from dataclasses import dataclass

from radio_monitor.asr.mayday import Spotting
from radio_monitor.pipeline.verdict import declares_mayday, lane_event
from radio_monitor.records.audio import Clip
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Transmission

PROBE_CHANNEL = "(self-test)"


@dataclass(slots=True)
class Probe:
    """Judged as real traffic is: `heard` means that it would have raised a MAYDAY."""

    clip: Clip
    read: Callable[[str, str], Reading]
    searched: bool = False
    lane_heard: bool = False
    transcribed: bool = False
    recogniser_heard: bool = False

    @property
    def is_done(self) -> bool:
        return self.searched and self.transcribed

    def take_spotting(self, spotting: Spotting) -> bool:
        event = lane_event(self.clip, spotting, self.read(spotting.text, PROBE_CHANNEL))
        self.lane_heard = event is not None and event.type == "mayday"
        return self.lane_heard

    def take_words(self, transmission: Transmission) -> None:
        self.recogniser_heard = declares_mayday(self.read(transmission.text, PROBE_CHANNEL))
        self.transcribed = True
