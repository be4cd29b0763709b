"""Radio time."""

import threading
import time


class Clock:
    """Runs on the monotonic clock, so that neither a stepped wall clock nor daylight saving moves a deadline.

    One that is not `running` moves only when told to, as the audio of a replay is read.
    """

    def __init__(self, start_t: float = 0.0, *, running: bool = True) -> None:
        self.running = running
        self._lock = threading.Lock()
        self._offset_s = start_t - self._ticks_s()

    def _ticks_s(self) -> float:
        return time.monotonic() if self.running else 0.0

    def now_t(self) -> float:
        return self._offset_s + self._ticks_s()

    def skip_to(self, t: float) -> None:
        """Jump ahead to `t`. Time never goes back."""
        with self._lock:
            self._offset_s = max(self._offset_s, t - self._ticks_s())
