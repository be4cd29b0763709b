"""The files that make up a finished call, and whether their recorder has finished writing them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import av

from radio_monitor.feeds.recorders.facts import (
    MAX_METADATA_BYTES,
    CallFacts,
    from_sdrtrunk_name,
    from_sdrtrunk_tags,
    from_trunk_recorder_json,
    from_trunk_recorder_name,
)

AUDIO_SUFFIXES = (".wav", ".flac", ".m4a", ".mp3", ".ogg", ".opus", ".aac")
"""Best first, for a call that was saved in several formats."""

_MP3_KBITS = {
    "mpeg1": (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0),
    "mpeg2": (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0),
}


def is_call_part(name: str) -> bool:
    name = name.lower()
    is_scratch = name.startswith(".") or name.endswith(".raw.wav")
    return not is_scratch and name.endswith((".json", *AUDIO_SUFFIXES))


@dataclass(frozen=True, slots=True)
class AudioProbe:
    duration_s: float = 0.0
    tags: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class CallFiles:
    """The files that share one name."""

    metadata: Path | None
    audio: tuple[Path, ...]

    @classmethod
    def beside(cls, path: Path) -> "CallFiles":
        def existing(suffix: str) -> Path | None:
            sibling = path if path.suffix.lower() == suffix else path.with_suffix(suffix)
            return sibling if sibling.is_file() else None

        return cls(existing(".json"), tuple(filter(None, map(existing, AUDIO_SUFFIXES))))

    def json_facts(self) -> CallFacts | None:
        if self.metadata is None:
            return None
        try:
            with self.metadata.open("rb") as file:
                return from_trunk_recorder_json(file.read(MAX_METADATA_BYTES + 1))
        except OSError:
            return None

    def facts(self, tags: Mapping[str, str]) -> CallFacts:
        """The JSON counts first, then the tags, then the name."""
        stem = (self.metadata or self.audio[0]).stem
        facts = CallFacts()
        for found in (
            self.json_facts(),
            from_sdrtrunk_tags(tags),
            from_sdrtrunk_name(stem) or from_trunk_recorder_name(stem),
        ):
            facts = facts.filled_from(found) if found else facts
        return facts


def probe(path: Path) -> AudioProbe | None:
    """None if the file cannot be opened as audio."""
    try:
        with _open(path) as container:
            if not container.streams.audio:
                return None
            return AudioProbe((container.duration or 0) / av.time_base, dict(container.metadata))
    except (av.FFmpegError, OSError, ValueError):
        return None


def looks_complete(path: Path) -> bool:
    """False if the file shows that more is to come. An MP3 that stops between frames cannot show it."""
    try:
        if path.suffix.lower() == ".wav":
            with path.open("rb") as file:
                riff_bytes = int.from_bytes(file.read(8)[4:], "little")
            # A recorder that streams writes the size last, and leaves 0, 36 or the maximum until then.
            return riff_bytes > 128 and riff_bytes <= path.stat().st_size
        with _open(path) as container:
            stream = container.streams.audio[0]
            count, last = 0, b""
            for packet in container.demux(stream):
                if packet.size:
                    count, last = count + 1, bytes(packet)
            if container.format.name == "mp3":
                return _is_whole_mp3_frame(last, stream.rate)
            return count >= max(1, stream.frames - 2)
    except (av.FFmpegError, OSError, ValueError, IndexError):
        return False


def _is_whole_mp3_frame(frame: bytes, rate_hz: int) -> bool:
    if len(frame) < 4 or not rate_hz:
        return False
    version, frame_samples = ("mpeg1", 1152) if rate_hz >= 32_000 else ("mpeg2", 576)
    return len(frame) >= frame_samples * _MP3_KBITS[version][frame[2] >> 4] * 125 // rate_hz


def _open(path: Path) -> av.container.InputContainer:
    return av.open(f"file:{path}", "r", options={"protocol_whitelist": "file"}, metadata_errors="replace")
