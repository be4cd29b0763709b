"""Finished calls, as trunk-recorder and SDRTrunk save and upload them."""

import logging
import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from radio_monitor.audio.decode import DEFAULT_CHANNEL, read_audio
from radio_monitor.audio.resample import StreamResampler
from radio_monitor.errors import UserError
from radio_monitor.feeds.recorders.facts import CallFacts, KeyUp
from radio_monitor.feeds.recorders.files import AudioProbe, CallFiles, is_call_part, probe
from radio_monitor.records.audio import RATE_HZ, AudioChunk, Samples
from radio_monitor.records.traffic import Event

MAX_CALL_S = 1_800
_MIN_KEY_UP_S = 0.05

_log = logging.getLogger(__name__)


class CallTooLongError(UserError):
    """Calls are held whole in memory. A long recording is for `replay FILE`, which streams it."""


@dataclass(frozen=True, slots=True)
class Call:
    facts: CallFacts
    started_unix_s: float
    channel: str
    audio: Path | bytes | None
    """None for an encrypted call, which can still carry an emergency flag."""

    def chunks(self, t_from_unix: Callable[[float], float]) -> list[AudioChunk]:
        """One chunk for each transmission. Audio that cannot be read is logged and gives none."""
        try:
            return self.split(self.decode(), t_from_unix)
        except UserError as error:
            _log.warning("a call was skipped: %s", error)
            return []

    def decode(self) -> Samples:
        """Raises UserError."""
        if self.audio is None:
            raise UserError(f"a call on {self.channel} has no audio")
        resampler, pieces = StreamResampler(), []
        for chunk in read_audio(self.audio):
            if chunk.end > MAX_CALL_S:
                name = self.audio if isinstance(self.audio, Path) else "the call"
                raise CallTooLongError(f"{name} is longer than the limit of {MAX_CALL_S // 60} minutes")
            pieces.append(resampler.push(chunk.samples, chunk.rate_hz))
        return np.concatenate([*pieces, resampler.flush()])

    def split(self, samples: Samples, t_from_unix: Callable[[float], float]) -> list[AudioChunk]:
        """Recorders join a call's transmissions with the gaps removed. This puts the gaps back."""
        key_ups = self._key_ups(len(samples) / RATE_HZ)
        cuts = [round(key_up.offset_s * RATE_HZ) for key_up in key_ups] + [len(samples)]
        chunks: list[AudioChunk] = []
        for key_up, start, end in zip(key_ups, cuts, cuts[1:], strict=False):
            t = t_from_unix(self._unix_s_of(key_up))
            # The times are whole seconds, so they can put a key-up before the end of the last.
            t = max(t, chunks[-1].end) if chunks else t
            radio, talker = key_up.radio, key_up.talker
            chunks.append(AudioChunk(self.channel, t, samples[start:end], RATE_HZ, radio, talker, whole=True))
        return chunks

    def events(self, t_from_unix: Callable[[float], float]) -> list[Event]:
        """The emergency flag. On the call as a whole, it belongs to the radio that opened the call."""
        pressed = [key_up for key_up in self.facts.key_ups if key_up.emergency]
        if self.facts.emergency and not pressed:
            pressed = list(self.facts.key_ups[:1]) or [KeyUp(0)]
        events: dict[str | None, Event] = {}
        for key_up in pressed:
            fields = {
                key: value for key, value in (("radio", key_up.radio), ("talker", key_up.talker)) if value
            }
            t = t_from_unix(self._unix_s_of(key_up))
            events.setdefault(
                key_up.radio, Event("emergency_button", t, self.channel, None, fields, "signal")
            )
        return list(events.values())

    def _key_ups(self, duration_s: float) -> list[KeyUp]:
        key_ups: list[KeyUp] = []
        for key_up in self.facts.key_ups:
            if key_ups and key_up.offset_s - key_ups[-1].offset_s < _MIN_KEY_UP_S:
                key_ups[-1] = replace(key_up, offset_s=key_ups[-1].offset_s)
            elif key_up.offset_s < duration_s - _MIN_KEY_UP_S:
                key_ups.append(key_up)
        if key_ups and key_ups[0].offset_s < 1:
            return [replace(key_ups[0], offset_s=0), *key_ups[1:]]
        return [KeyUp(0), *key_ups]

    def _unix_s_of(self, key_up: KeyUp) -> float:
        earliest = self.started_unix_s + key_up.offset_s
        is_credible = key_up.unix_s is not None and earliest < key_up.unix_s < earliest + MAX_CALL_S
        return key_up.unix_s if key_up.unix_s and is_credible else earliest


def call_from(files: CallFiles, audio: Path | None) -> Call:
    """With no time in its metadata, a call is taken to have ended when its file was last written."""
    found = (audio and probe(audio)) or AudioProbe()
    facts = files.facts(found.tags)
    started_unix_s = facts.started_unix_s
    if started_unix_s is None:
        ended_unix_s = facts.ended_unix_s or (audio or files.metadata or Path()).stat().st_mtime
        started_unix_s = ended_unix_s - found.duration_s
    return Call(facts, started_unix_s, facts.channel or DEFAULT_CHANNEL, audio)


def is_call(path: Path) -> bool:
    """Whether this is a folder, or a file that says by its name, JSON or tags which call it is."""
    if path.is_dir() or path.suffix.lower() == ".json":
        return True
    if not path.is_file() or not is_call_part(path.name):
        return False
    facts = CallFiles.beside(path).facts((probe(path) or AudioProbe()).tags)
    return bool(facts.started_unix_s or facts.channel)


def read_calls(path: Path) -> list[Call]:
    """The calls in a folder and those below it, or the one call of a file, in spoken order."""
    if not path.is_dir():
        return [_read_call(path)]
    calls = []
    for folder, subfolders, names in os.walk(path):
        subfolders[:] = [name for name in subfolders if not name.startswith(".")]
        for name in {Path(name).stem: name for name in sorted(names) if is_call_part(name)}.values():
            try:
                calls.append(_read_call(Path(folder, name)))
            except UserError as error:
                _log.warning("skipped %s", error)
    if not calls:
        raise UserError(f"{path}: no calls in this folder")
    return sorted(calls, key=lambda call: call.started_unix_s)


def _read_call(path: Path) -> Call:
    if not path.is_file():
        raise UserError(f"{path}: no such file")
    files = CallFiles.beside(path)
    facts = files.json_facts()
    audio = next(filter(probe, files.audio), None)
    if audio is None and not (facts and facts.emergency):
        problem = "not an audio file, or cut off before its audio" if files.audio else "no audio beside it"
        raise UserError(f"{files.audio[0] if files.audio else path}: {problem}")
    if files.metadata and facts is None:
        _log.warning("%s is not a call's JSON: going by the audio's name", files.metadata)
    return call_from(files, audio)
