"""Raises and resolves one output's `output_lost` alert."""

from dataclasses import dataclass

from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Condition


@dataclass(frozen=True, slots=True)
class OutputHealth:
    """The monitor records only a change, so these may be called as often as the state is seen."""

    monitor: LiveMonitor
    subject: str

    def lost(self, cause: str) -> None:
        self.monitor.report(Condition("output_lost", self.subject, True, self.monitor.now_t(), cause))

    def working(self) -> None:
        self.monitor.report(Condition("output_lost", self.subject, False, self.monitor.now_t()))
