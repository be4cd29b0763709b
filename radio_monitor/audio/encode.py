"""Writing audio."""

import io
from collections.abc import Iterable
from pathlib import Path
from typing import BinaryIO

import av
import numpy as np

from radio_monitor.errors import UserError
from radio_monitor.records.audio import RATE_HZ, Samples

# File extension -> container and codec.
_FORMATS = {
    "wav": ("wav", "pcm_s16le"),
    "flac": ("flac", "flac"),
    "opus": ("ogg", "libopus"),
    "ogg": ("ogg", "libopus"),
    "mp3": ("mp3", "libmp3lame"),
    "m4a": ("ipod", "aac"),
}
_LOSSY_BITS_PER_S = 32_000


def to_pcm(samples: Samples) -> bytes:
    """Little-endian 16-bit."""
    return np.clip(np.round(samples * 32768), -32768, 32767).astype("<i2").tobytes()


def encode_stream(
    pieces: Iterable[Samples], extension: str, output: BinaryIO, rate_hz: int = RATE_HZ
) -> None:
    container_name, codec = _FORMATS[extension]
    with av.open(output, "w", format=container_name) as container:
        stream = container.add_stream(codec, rate=rate_hz, layout="mono")
        assert isinstance(stream, av.AudioStream)
        if extension not in ("wav", "flac"):
            stream.bit_rate = _LOSSY_BITS_PER_S
        container.start_encoding()
        position = 0
        for piece in filter(len, pieces):
            pcm = np.frombuffer(to_pcm(piece), "<i2")
            frame = av.AudioFrame.from_ndarray(pcm[np.newaxis], format="s16", layout="mono")
            frame.sample_rate, frame.pts = rate_hz, position
            position += len(piece)
            container.mux(stream.encode(frame))
        container.mux(stream.encode(None))


def encode(samples: Samples, extension: str, rate_hz: int = RATE_HZ) -> bytes:
    output = io.BytesIO()
    step = 10 * rate_hz
    encode_stream(
        (samples[at : at + step] for at in range(0, len(samples), step)), extension, output, rate_hz
    )
    return output.getvalue()


def audio_format(path: Path) -> str:
    extension = path.suffix.lower().removeprefix(".")
    if extension not in _FORMATS:
        raise UserError(f"{path}: cannot write that kind of audio; end the name with .{', .'.join(_FORMATS)}")
    return extension


def write_audio(path: Path, samples: Samples, rate_hz: int = RATE_HZ) -> None:
    path.write_bytes(encode(samples, audio_format(path), rate_hz))
