"""Raises and resolves one output's `output_lost` alert."""

from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Condition


class OutputHealth:
    def __init__(self, monitor: LiveMonitor, subject: str) -> None:
        self._monitor = monitor
        self._subject = subject
        # Unknown at first, so that the first success also resolves an alert from before a restart.
        self._lost: bool | None = None

    def lost(self, cause: str) -> None:
        self._report(True, cause)

    def working(self) -> None:
        self._report(False, "")

    def _report(self, lost: bool, cause: str) -> None:
        if lost != self._lost:
            self._lost = lost
            self._monitor.report(Condition("output_lost", self._subject, lost, self._monitor.now_t(), cause))
