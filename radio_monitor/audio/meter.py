"""A channel's level, and whether its squelch has stayed open."""

import math

import numpy as np

from radio_monitor.records.audio import Samples

FLOOR_DBFS = -100.0
_FULL_SCALE = 0.99
_CLIPPED_SHARE = 0.01
_CLIPPING_HOLD_S = 3.0
_FALL_DB_PER_S = 60.0
_SQUELCHED_DBFS = -65.0
_CARRIER_DBFS = -45.0


class Meter:
    def __init__(self) -> None:
        self.level_dbfs = FLOOR_DBFS
        self.carrier_s = 0.0
        """How long a channel that was squelched has been loud without a break."""
        self._was_squelched = False
        self._clipping_for_s = 0.0

    @property
    def clipping(self) -> bool:
        return self._clipping_for_s > 0

    def push(self, samples: Samples, rate_hz: int) -> None:
        if not len(samples):
            return
        duration_s = len(samples) / rate_hz
        level_dbfs = max(FLOOR_DBFS, 10 * math.log10(float(samples.var()) + 1e-12))
        self.level_dbfs = max(level_dbfs, self.level_dbfs - _FALL_DB_PER_S * duration_s)
        self._clipping_for_s -= duration_s
        if np.mean(np.abs(samples) >= _FULL_SCALE) > _CLIPPED_SHARE:
            self._clipping_for_s = _CLIPPING_HOLD_S
        self._was_squelched |= level_dbfs < _SQUELCHED_DBFS
        self.carrier_s = (
            self.carrier_s + duration_s if self._was_squelched and level_dbfs > _CARRIER_DBFS else 0.0
        )

    def stop(self) -> None:
        """The audio has stopped coming, as it does from a squelched digital feed."""
        self.level_dbfs, self.carrier_s, self._clipping_for_s = FLOOR_DBFS, 0.0, 0.0
        self._was_squelched = True
