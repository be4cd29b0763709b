"""`http(s)://` and `rtsp://`: Icecast, Broadcastify and IP audio gateways."""

import contextlib
import logging
import queue
import re
import threading
import time
from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from urllib.parse import quote, unquote, urlsplit

import av
import httpx
import numpy as np
from av.container import InputContainer

from radio_monitor.audio.decode import frame_channels, mix_down
from radio_monitor.feeds.health import STALL_S
from radio_monitor.feeds.memory import Memory, digest
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.source import POLL_S, FeedError, Source
from radio_monitor.records.audio import Samples

REMEMBERED_PACKETS = 20_000
"""About ten minutes, which is more than any server's burst."""
BURST_PAUSE_S = 0.3
"""The burst of old audio is over when nothing more has come for this long."""
LONGEST_BURST_WAIT_S = 2.0
LONGEST_BURST_S = 300.0
READ_TIMEOUT_S = 8.0

_PIECE_S = 0.25
_MAX_WAITING_PACKETS = 2_000
_PROBE_OPTIONS = {"probesize": "2048", "analyzeduration": "1"}
_FORMATS = {
    "audio/mpeg": "mp3",
    "audio/mp3": "mp3",
    "audio/aac": "aac",
    "audio/aacp": "aac",
    "audio/ogg": "ogg",
    "application/ogg": "ogg",
}

# httpx logs each address at INFO, and some servers take their key in the query.
logging.getLogger("httpx").setLevel(logging.WARNING)


@dataclass(frozen=True, slots=True)
class _Sound:
    """One compressed packet, decoded."""

    identity: bytes
    samples: Samples
    rate_hz: int


class _Reader:
    """Decodes in a thread of its own, so that a pause in the bytes can be noticed."""

    def __init__(self, stream: "_Stream", outlet: Outlet) -> None:
        self._stream = stream
        self._outlet = outlet
        self._sounds: queue.Queue[_Sound | Exception] = queue.Queue(_MAX_WAITING_PACKETS)
        self._closed = False
        threading.Thread(target=self._run, name=f"stream {outlet.name}", daemon=True).start()

    def next(self, timeout_s: float) -> _Sound | None:
        try:
            sound = self._sounds.get(timeout=timeout_s)
        except queue.Empty:
            return None
        if isinstance(sound, Exception):
            raise sound
        return sound

    def close(self) -> None:
        self._closed = True

    def _put(self, item: _Sound | Exception) -> None:
        while not self._closed:
            with contextlib.suppress(queue.Full):
                return self._sounds.put(item, timeout=POLL_S)
        return None

    def _run(self) -> None:
        try:
            with self._stream.connect() as container:
                self._decode(container)
            self._put(FeedError("the server ended the stream"))
        except av.FFmpegError as error:
            # The exception's own text would show the address with its password.
            self._put(FeedError(f"the stream cannot be read: {error.strerror}"))
        except Exception as error:
            self._put(error)

    def _decode(self, container: InputContainer) -> None:
        if not container.streams.audio:
            raise FeedError("the stream has no audio")
        for packet in container.demux(container.streams.audio[0]):
            if self._closed:
                return
            try:
                frames = packet.decode()
            except av.FFmpegError as error:
                self._outlet.complaints.add("a damaged packet was skipped", str(error.strerror))
                continue
            for frame in frames:
                if isinstance(frame, av.AudioFrame) and frame.samples:
                    self._put(
                        _Sound(digest(bytes(packet)), mix_down(frame_channels(frame)), frame.sample_rate)
                    )


class _Stream(Source):
    continuous = True
    gap_s = STALL_S

    def configure(self) -> None:
        # Split by hand, since people paste passwords with their `/`, `#` and `@` unescaped.
        login, _, location = self.address.target.removeprefix("//").rpartition("@")
        self._location = location
        try:
            parts = urlsplit(f"{self.address.scheme}://{location}")
            is_usable = bool(parts.hostname) and parts.port != 0 and not re.search(r"[\x00-\x1f]", location)
        except ValueError:
            is_usable = False
        if not is_usable:
            self.address.refuse(f"write it as in {self.address.scheme}://HOST:PORT/MOUNT")
        self._host = parts.hostname or ""
        self.name = unquote(parts.path.rstrip("/").rpartition("/")[2].partition(".")[0]) or self._host
        username, _, password = (unquote(part) for part in login.partition(":"))
        secret = self.settings.password
        self._login = (self.settings.username or username, secret.get_secret_value() if secret else password)
        self._memory = Memory(self.options.state_dir, self.address.shown, REMEMBERED_PACKETS)

    @abstractmethod
    def connect(self) -> contextlib.AbstractContextManager[InputContainer]: ...

    def run(self, outlet: Outlet) -> None:
        reader = _Reader(self, outlet)
        try:
            self._catch_up(reader, outlet)
            while not outlet.stopping.is_set():
                sounds: list[_Sound] = []
                try:
                    while _duration_s(sounds) < _PIECE_S and (
                        sound := reader.next(0.01 if sounds else POLL_S)
                    ):
                        sounds.append(sound)
                finally:
                    for samples, rate_hz in self._remembered(sounds):
                        outlet.play(samples, rate_hz)
        finally:
            reader.close()
            self._memory.save()

    def _catch_up(self, reader: _Reader, outlet: Outlet) -> None:
        """A server greets each listener with old audio. Pass on what of it is new, dated back from now."""
        burst: list[_Sound] = []
        try:
            while not burst and not outlet.stopping.is_set():
                burst += filter(None, [reader.next(POLL_S)])
            began, burst_s = time.monotonic(), 0.0
            while burst_s < LONGEST_BURST_S and (sound := reader.next(BURST_PAUSE_S)):
                burst.append(sound)
                burst_s += len(sound.samples) / sound.rate_hz
                waited_s = time.monotonic() - began
                if waited_s > LONGEST_BURST_WAIT_S and burst_s < 2 * waited_s + 1:
                    break
        finally:
            fresh = [
                replace(sound, samples=np.zeros_like(sound.samples))
                if sound.identity in self._memory
                else sound
                for sound in burst[self._heard_count(burst) :]
            ]
            outlet.play_backlog(list(self._remembered(fresh)))

    def _heard_count(self, burst: list[_Sound]) -> int:
        """How many packets at the front were passed on before. Silence is the same bytes every time, so a
        known packet counts only up to the first run of new ones."""
        heard = unknown = 0
        for count, sound in enumerate(burst, 1):
            if sound.identity in self._memory:
                heard, unknown = count, 0
            elif (unknown := unknown + 1) > 3:
                break
        return heard

    def _remembered(self, sounds: list[_Sound]) -> Iterator[tuple[Samples, int]]:
        """The sounds in pieces of a useful size. They are noted as heard."""
        piece: list[_Sound] = []
        for sound, following in zip(sounds, [*sounds[1:], None], strict=False):
            self._memory.add(sound.identity)
            piece.append(sound)
            if not following or following.rate_hz != sound.rate_hz or _duration_s(piece) >= _PIECE_S:
                yield np.concatenate([part.samples for part in piece]), sound.rate_hz
                piece = []


def _duration_s(sounds: list[_Sound]) -> float:
    return sum(len(sound.samples) / sound.rate_hz for sound in sounds)


class _Body:
    """An HTTP body as a file for FFmpeg. A fault reads as the end, and is kept for afterwards."""

    def __init__(self, response: httpx.Response) -> None:
        self.fault: httpx.HTTPError | None = None
        self._chunks = response.iter_bytes()
        self._held = b""

    def read(self, size: int) -> bytes:
        try:
            self._held = self._held or next(self._chunks, b"")
        except httpx.HTTPError as error:
            self.fault = error
        data, self._held = self._held[:size], self._held[size:]
        return data


class HttpStream(_Stream):
    @contextlib.contextmanager
    def connect(self) -> Iterator[InputContainer]:
        try:
            with httpx.stream(
                "GET",
                f"{self.address.scheme}://{self._location}",
                auth=self._login if any(self._login) else None,
                headers={"User-Agent": "radio-monitor", "Accept-Encoding": "identity"},
                follow_redirects=True,
                timeout=READ_TIMEOUT_S,
                trust_env=self._host not in ("localhost", "127.0.0.1", "::1"),
            ) as response:
                body = _Body(response)
                # A playlist dressed as a stream must not make FFmpeg open files or addresses.
                options = _PROBE_OPTIONS | {"protocol_whitelist": "none"}
                with av.open(
                    body, "r", _format_of(response), options, metadata_errors="replace"
                ) as container:
                    yield container
                if body.fault:
                    raise body.fault
        except httpx.TimeoutException:
            raise FeedError("the server has stopped sending") from None
        except httpx.ConnectError as error:
            raise FeedError(f"the server cannot be reached: {error}") from None
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise FeedError(f"the connection failed ({type(error).__name__})") from None


def _format_of(response: httpx.Response) -> str | None:
    """Naming the format spares FFmpeg from reading seconds of a slow stream to guess it."""
    if response.status_code in (401, 403):
        raise FeedError(f"the server refused the user name or password ({response.status_code})")
    if not response.is_success:
        raise FeedError(f"the server answered {response.status_code} {response.reason_phrase}")
    content_type = response.headers.get("content-type", "").partition(";")[0].strip().lower()
    if re.search("mpegurl|scpls|xspf|html", content_type):
        raise FeedError("this address is a playlist or a page; give the address of the audio itself")
    return _FORMATS.get(content_type)


class RtspStream(_Stream):
    def connect(self) -> InputContainer:
        login = ":".join(quote(part, safe="") for part in self._login) + "@" if any(self._login) else ""
        return av.open(
            f"{self.address.scheme}://{login}{self._location}",
            "r",
            options=_PROBE_OPTIONS | {"rtsp_flags": "prefer_tcp", "allowed_media_types": "audio"},
            timeout=READ_TIMEOUT_S,
            metadata_errors="replace",
        )
