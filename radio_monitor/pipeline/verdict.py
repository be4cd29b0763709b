"""Decides what a sound like "mayday" amounts to, from its scores and the words around it."""

import math
from collections.abc import Callable

from radio_monitor.asr.batch import Heard
from radio_monitor.asr.mayday import CERTAIN_EVIDENCE, MAYDAY_WORD, Spotting
from radio_monitor.records.audio import Clip
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Event


def declares_mayday(reading: Reading) -> bool:
    return any(found.type == "mayday" and not found.fields.get("update") for found in reading.findings)


def lane_event(clip: Clip, spotting: Spotting, reading: Reading) -> Event | None:
    """`reading` is the parser's, of `spotting.text`."""
    made_out = bool(MAYDAY_WORD.search(spotting.text))
    unmistakable = spotting.repeated and spotting.evidence >= CERTAIN_EVIDENCE
    if declares_mayday(reading) if made_out else unmistakable:
        return Event("mayday", clip.t, clip.channel, clip.id, origin="lane")
    if made_out:  # As part of an acknowledgement, a denial or talk about training.
        return None
    score = round(1 / (1 + math.exp(-spotting.evidence)), 2)
    return Event("possible_mayday", clip.t, clip.channel, clip.id, {"score": score}, origin="lane")


def lane_event_for_recording(heard: Heard, read: Callable[[str, str], Reading]) -> Event | None:
    """What the lane adds to a transcript that is already there: nothing, if that has the word in it."""
    clip = heard.clip
    if not heard.spottings or MAYDAY_WORD.search(heard.transmission.text):
        return None
    events = [lane_event(clip, spotting, read(spotting.text, clip.channel)) for spotting in heard.spottings]
    return min(filter(None, events), key=lambda event: event.type != "mayday", default=None)
