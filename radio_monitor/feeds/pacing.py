"""Plays a file as if it were live."""

import time

from radio_monitor.feeds.outlet import Outlet


class Pacer:
    def __init__(self, outlet: Outlet, speed: float) -> None:
        self.t = outlet.sink.now_t()
        """The radio time that the file has reached."""
        self._stopping = outlet.stopping
        self._speed = speed
        self._due_at = time.monotonic()

    def wait_out(self, duration_s: float) -> bool:
        """Wait until this much more of the file would have been heard. False if told to stop."""
        self.t += duration_s
        self._due_at += duration_s / self._speed
        return not self._stopping.wait(max(0.0, self._due_at - time.monotonic()))
