"""Headerless sample formats."""

import numpy as np

from radio_monitor.records.audio import Samples

_TYPES = {"s16le": ("<i2", 0.0, 32768.0), "f32le": ("<f4", 0.0, 1.0), "u8": ("u1", 127.5, 127.5)}


class PcmDecoder:
    """Turns bytes into frames, keeping a frame that is split between two reads."""

    def __init__(self, sample_format: str = "s16le", channels: int = 1) -> None:
        self._type, self._zero, self._full_scale = _TYPES[sample_format]
        self._channels = channels
        self.frame_bytes = np.dtype(self._type).itemsize * channels
        self._left_over = b""

    def frames(self, data: bytes) -> Samples:
        """One row for each frame, one column for each channel."""
        data = self._left_over + data
        whole = len(data) - len(data) % self.frame_bytes
        self._left_over = data[whole:]
        values = np.frombuffer(data[:whole], self._type).astype(np.float32)
        if self._type == "<f4":
            values = np.clip(np.nan_to_num(values), -1, 1)
        else:
            values -= self._zero
            values /= self._full_scale
        return values.reshape(-1, self._channels)
