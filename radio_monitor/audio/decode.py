"""Reading any audio file that PyAV decodes, a piece at a time."""

import io
import logging
from collections.abc import Iterator
from pathlib import Path

import av
import numpy as np
from av.container import InputContainer

from radio_monitor.audio.resample import StreamResampler
from radio_monitor.errors import UserError
from radio_monitor.records.audio import AudioChunk, Samples

DEFAULT_CHANNEL = "Radio"
_CHUNK_S = 0.25
_log = logging.getLogger(__name__)


def read_audio(source: Path | bytes, channel: str = DEFAULT_CHANNEL) -> Iterator[AudioChunk]:
    """Mono chunks at the file's own rate, from `t` = 0. What is readable of a damaged file is given."""
    name = str(source) if isinstance(source, Path) else "the audio"
    with _open(source, name) as container:
        t = 0.0
        faults: list[str] = []
        for samples, rate_hz in _gathered(_decoded(container, faults)):
            chunk = AudioChunk(channel, t, samples, rate_hz)
            t = chunk.end
            yield chunk
        if t == 0:
            raise UserError(f"{name}: no audio could be decoded" + (f" ({faults[0]})" if faults else ""))
        if t < _promised_s(source, container) - 0.5:
            _log.warning("%s is truncated or damaged: using the %.1f s that could be read", name, t)
        elif faults:
            _log.warning("%s is truncated or damaged (%s): using what could be read", name, faults[0])


def decode_whole(source: Path | bytes) -> Samples:
    """A short recording, at `RATE_HZ`."""
    resampler = StreamResampler()
    pieces = [resampler.push(chunk.samples, chunk.rate_hz) for chunk in read_audio(source)]
    return np.concatenate([*pieces, resampler.flush()])


def stated_duration_s(path: Path) -> float | None:
    """The length that the file claims. Raises `UserError` if it is not audio."""
    with _open(path, str(path)) as container:
        return container.duration / av.time_base if container.duration else None


def _open(source: Path | bytes, name: str) -> InputContainer:
    if isinstance(source, Path):
        if not source.exists():
            raise UserError(f"{name}: no such file")
        if source.is_dir():
            raise UserError(f"{name}: is a folder, not an audio file")
        if source.is_file() and source.stat().st_size == 0:
            raise UserError(f"{name}: the file is empty")
    target = f"file:{source}" if isinstance(source, Path) else io.BytesIO(source)
    try:
        # A playlist dressed as a recording must not make us fetch addresses.
        container = av.open(target, "r", options={"protocol_whitelist": "file"}, metadata_errors="replace")
    except OSError as error:
        raise UserError(f"{name}: {error.strerror}") from error
    except (av.FFmpegError, ValueError) as error:
        raise UserError(f"{name}: not an audio file, or cut off before its audio") from error
    if not container.streams.audio:
        container.close()
        raise UserError(f"{name}: holds no audio")
    return container


def _promised_s(source: Path | bytes, container: InputContainer) -> float:
    """The length by the header, where the format has one that can be trusted."""
    stream = container.streams.audio[0]
    if container.format.name == "wav" and isinstance(source, Path) and source.is_file():
        with source.open("rb") as file:
            riff_bytes = int.from_bytes(file.read(8)[4:], "little")
        # FFmpeg trims a WAV's length to the bytes present. Recorders that stream write a huge size.
        return riff_bytes * 8 / stream.bit_rate if stream.bit_rate and riff_bytes < 0x7FFF0000 else 0.0
    # Without a header, an MP3's length is a guess from its bit rate.
    slack = 0.9 if container.format.name in ("mp3", "aac") else 1.0
    return slack * (container.duration or 0) / av.time_base


def _decoded(container: InputContainer, faults: list[str]) -> Iterator[tuple[Samples, int]]:
    try:
        for packet in container.demux(container.streams.audio[0]):
            try:
                frames = packet.decode()
            except av.FFmpegError as error:
                faults[:] = faults or [str(error.strerror)]
                continue
            for frame in frames:
                if isinstance(frame, av.AudioFrame) and frame.samples:
                    yield frame_channels(frame), frame.sample_rate
    except av.FFmpegError as error:
        faults.append(str(error.strerror))


def frame_channels(frame: av.AudioFrame) -> Samples:
    """A frame as floats, one row per channel."""
    count = frame.layout.nb_channels
    data = frame.to_ndarray()
    rows = data if frame.format.is_planar else data.reshape(-1, count).T
    if rows.dtype.kind == "f":
        return np.asarray(np.nan_to_num(rows, posinf=0, neginf=0), np.float32)
    full_scale = 2 ** (8 * rows.dtype.itemsize - 1)
    return np.asarray(rows.astype(np.float32) / full_scale - (rows.dtype.kind == "u"), np.float32)


def _gathered(frames: Iterator[tuple[Samples, int]]) -> Iterator[tuple[Samples, int]]:
    held: list[Samples] = []
    held_count = held_hz = 0
    for rows, rate_hz in frames:
        if held and (rate_hz != held_hz or len(rows) != len(held[0]) or held_count >= _CHUNK_S * held_hz):
            yield mix_down(np.concatenate(held, axis=1)), held_hz
            held, held_count = [], 0
        held.append(rows)
        held_count += rows.shape[1]
        held_hz = rate_hz
    if held:
        yield mix_down(np.concatenate(held, axis=1)), held_hz


def mix_down(rows: Samples) -> Samples:
    """The mean of the channels, unless that cancels the sound, as a cable wired in antiphase does."""
    if len(rows) == 1:
        return np.ascontiguousarray(rows[0])
    mean: Samples = rows.mean(axis=0)
    powers = np.square(rows).mean(axis=1)
    if np.square(mean).mean() < powers.max() / (4 * len(rows) ** 2):
        return np.ascontiguousarray(rows[powers.argmax()])
    return mean
