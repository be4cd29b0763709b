"""Changing the sample rate."""

import numpy as np
import soxr

from radio_monitor.records.audio import RATE_HZ, Samples


def resample(samples: Samples, from_hz: int, to_hz: int = RATE_HZ) -> Samples:
    if from_hz == to_hz or not len(samples):
        return samples
    return np.asarray(soxr.resample(samples, from_hz, to_hz), np.float32)


class StreamResampler:
    """Brings a stream to `RATE_HZ` with no clicks between its chunks. The stream's rate may change."""

    def __init__(self) -> None:
        self._from_hz = RATE_HZ
        self._stream: soxr.ResampleStream | None = None

    def push(self, samples: Samples, from_hz: int) -> Samples:
        if from_hz != self._from_hz:
            tail = self.flush()
            self._from_hz = from_hz
            return np.concatenate([tail, self.push(samples, from_hz)])
        if from_hz == RATE_HZ:
            return samples
        if self._stream is None:
            self._stream = soxr.ResampleStream(from_hz, RATE_HZ, 1, quality="MQ")
        return np.asarray(self._stream.resample_chunk(samples), np.float32)

    def flush(self) -> Samples:
        """The samples still inside the filter. The next push starts afresh."""
        stream, self._stream = self._stream, None
        nothing = np.zeros(0, np.float32)
        return (
            nothing if stream is None else np.asarray(stream.resample_chunk(nothing, last=True), np.float32)
        )
