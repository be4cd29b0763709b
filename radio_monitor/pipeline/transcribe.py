"""Each file on its own: words and events, with no deadlines and nothing stored."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from radio_monitor.alerts.profile import Profile
from radio_monitor.asr.batch import Batch, Heard
from radio_monitor.asr.models import fetch_for_listening
from radio_monitor.errors import UserError
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.pipeline.recordings import as_one_call, cut
from radio_monitor.pipeline.replay import spoken_items
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Entry, Event, Transmission


@dataclass(slots=True)
class Transcript:
    path: Path
    transmissions: list[Transmission] = field(default_factory=list)
    events: list[Event] = field(default_factory=list)
    error: UserError | None = None

    @property
    def text(self) -> str:
        return " ".join(transmission.text for transmission in self.transmissions if transmission.text)

    @property
    def unreadable(self) -> bool:
        return not self.text and any(transmission.unreadable for transmission in self.transmissions)

    def take(self, entry: Entry) -> None:
        if isinstance(entry.record, Transmission):
            self.transmissions.append(entry.record)
        elif isinstance(entry.record, Event):
            self.events.append(entry.record)


def transcribe_files(paths: Sequence[Path], profile: Profile, model: str) -> Iterator[Transcript]:
    """In order. A file that cannot be read has its `error` set, and does not stop the others."""
    fetch_for_listening(model)
    with Batch(model, profile.vocabulary) as batch:
        items: list[Heard | Event] = []
        for item in batch.hear(_clips_then_transcript(paths)):
            if not isinstance(item, Transcript):
                items.append(_without_audio(item))
                continue
            hub = open_hub(None, profile, "replay")
            hub.subscribe(item.take)
            for spoken in spoken_items(items, hub):
                hub.submit(spoken)
            items = []
            yield item


def _without_audio(item: Heard | Event) -> Heard | Event:
    if isinstance(item, Event):
        return item
    return replace(item, clip=replace(item.clip, samples=item.clip.samples[:0].copy()))


def _clips_then_transcript(paths: Sequence[Path]) -> Iterator[Clip | Event | Transcript]:
    for path in paths:
        transcript = Transcript(path)
        try:
            yield from cut(as_one_call(path), itertools.count(1).__next__)
        except UserError as error:
            transcript.error = error
        yield transcript
