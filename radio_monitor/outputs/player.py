"""The process that holds the sound device open: `python -m radio_monitor.outputs.player DEVICE`.

PortAudio lists devices only once per process, and can hang or abort when one is unplugged. In a process of
its own, that costs a restart of the earpiece and nothing else.

Standard input takes clips: `HEADER`, then that many bytes of float32 at 16 kHz. An empty one stops the sound.
Standard output gives ten lines a second: how many clips are finished with, or `error` and the cause.
"""

import os
import signal
import struct
import sys
import threading
from collections import deque
from typing import Any

import numpy as np

from radio_monitor.audio.resample import resample
from radio_monitor.records.audio import RATE_HZ, Samples

HEADER = struct.Struct("<I")
_BLOCK_S = 0.02
_BLOCKS_PER_REPORT = 5
_DEVICE_BUFFER_S = 0.1


class _Playlist:
    def __init__(self) -> None:
        self.finished = 0
        self._clips: deque[Samples] = deque()
        self._lock = threading.Lock()

    def add(self, clip: Samples) -> None:
        with self._lock:
            self._clips.append(clip)

    def clear(self) -> None:
        with self._lock:
            self.finished += len(self._clips) + 1
            self._clips.clear()

    def take(self, frames: int) -> Samples:
        """The next block. Silence is played too, so that a wireless headset does not fall asleep."""
        block = np.zeros(frames, np.float32)
        with self._lock:
            if self._clips:
                clip = self._clips.popleft()
                block[: len(clip)] = clip[:frames]
                if len(clip) > frames:
                    self._clips.appendleft(clip[frames:])
                else:
                    self.finished += 1
        return block


def _read_clips(playlist: _Playlist, rate_hz: int) -> None:
    pipe = sys.stdin.buffer
    try:
        while header := pipe.read(HEADER.size):
            if size := HEADER.unpack(header)[0]:
                playlist.add(resample(np.frombuffer(pipe.read(size), np.float32).copy(), RATE_HZ, rate_hz))
            else:
                playlist.clear()
    finally:
        os._exit(0)  # The monitor has gone, and the main thread may be stuck in PortAudio.


def _find_output(sounddevice: Any, wanted: str) -> Any:
    outputs = [device for device in sounddevice.query_devices() if device["max_output_channels"]]
    if wanted == "default" and outputs:
        return sounddevice.query_devices(kind="output")
    exact = [device for device in outputs if wanted in (str(device["index"]), device["name"])]
    partial = [device for device in outputs if wanted.casefold() in device["name"].casefold()]
    if matches := exact or ([] if wanted.isdigit() else partial):
        return matches[0]
    raise LookupError(f"no sound output is called {wanted!r}; `radio-monitor devices` lists them")


def _play(wanted: str) -> None:
    import sounddevice

    device = _find_output(sounddevice, wanted)
    rate_hz = round(device["default_samplerate"])
    playlist = _Playlist()
    threading.Thread(target=_read_clips, args=(playlist, rate_hz), daemon=True).start()
    stream = sounddevice.OutputStream(
        rate_hz, device=device["index"], channels=1, dtype="float32", latency=_DEVICE_BUFFER_S
    )
    stream.start()
    while True:
        for _ in range(_BLOCKS_PER_REPORT):
            stream.write(playlist.take(round(_BLOCK_S * rate_hz)))
        print(playlist.finished, flush=True)


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the monitor, which then ends this process.
    try:
        _play(sys.argv[1])
    except Exception as error:
        print("error", ascii(" ".join(str(error).split()))[1:-1], flush=True)
    finally:
        os._exit(1)


if __name__ == "__main__":
    main()
