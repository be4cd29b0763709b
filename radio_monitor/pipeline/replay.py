"""The pipeline run flat out over recordings, on a clock that moves with them."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from radio_monitor.alerts.profile import Profile
from radio_monitor.asr.batch import Batch, Heard
from radio_monitor.asr.models import DEFAULT_MODEL, fetch_for_listening
from radio_monitor.errors import UserError
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hub import Hub, open_hub
from radio_monitor.pipeline.recordings import Recordings
from radio_monitor.pipeline.verdict import lane_event_for_recording
from radio_monitor.records.traffic import Entry, Event, Timeline, Transmission
from radio_monitor.store.store import Store


def replay(
    paths: Sequence[Path],
    *,
    profile: Profile,
    store: Store | None,
    model: str = DEFAULT_MODEL,
    start_unix_s: float | None = None,
    until_t: float | None = None,
    on_start: Callable[[Timeline], None] | None = None,
    on_entry: Callable[[Entry], None] | None = None,
    on_progress: Callable[[float], None] | None = None,
    kind: Literal["replay", "demo"] = "replay",
    background: bool = False,
) -> Timeline:
    """The clock stops with the input, or at `until_t`. `background` leaves the cores to a live monitor."""
    recordings = Recordings(paths)
    if recordings.has_audio:
        fetch_for_listening(model)
    name = ", ".join(path.name for path in paths[:3]) + (", ..." if len(paths) > 3 else "")
    started_unix_s = recordings.started_unix_s if start_unix_s is None else start_unix_s
    hub = open_hub(store, profile, kind, name, clock=Clock(running=False), started_unix_s=started_unix_s)
    if on_start:
        on_start(hub.timeline)
    if on_entry:
        hub.subscribe(on_entry)
    items = itertools.takewhile(lambda item: until_t is None or item.t <= until_t, recordings)
    with Batch(model, profile.vocabulary, background=background) as batch:
        for item in spoken_items(batch.hear(items), hub):
            hub.clock.skip_to(item.t)
            hub.advance_to_just_before(item.t)
            hub.submit(item)
            hub.clock.skip_to(item.end if isinstance(item, Transmission) else item.t)
            if hub.journal.is_behind:
                hub.journal.catch_up(hub.now_t())
            if on_progress and recordings.expected_s:
                on_progress(min(1.0, hub.now_t() / recordings.expected_s))
    end_t = recordings.end_t if until_t is None else until_t
    hub.clock.skip_to(end_t)
    hub.advance(end_t)
    trouble = hub.journal.catch_up(hub.now_t())
    if hub.journal.is_behind:
        raise UserError(f"the replay ran to its end, but not all of it was stored: {trouble}")
    return hub.timeline


def spoken_items(items: Iterable[Heard | Event | Transmission], hub: Hub) -> Iterator[Event | Transmission]:
    """What the engine should be given, in order. Clips that held only noise are left out."""
    with_events: set[int | None] = set()
    for item in items:
        if not isinstance(item, Heard):
            if isinstance(item, Event):
                with_events.add(item.transmission)
            yield item
            continue
        clip, transmission = item.clip, item.transmission
        event = lane_event_for_recording(item, hub.read)
        if event and not transmission.text:
            transmission = replace(transmission, unreadable=True)
        if transmission.text or transmission.unreadable or clip.id in with_events:
            with_events.discard(clip.id)
            if hub.journal.stores:
                hub.journal.save_clip(clip)
            if event:
                yield event
            yield transmission
