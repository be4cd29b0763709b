"""Whether the monitor can hear."""

import time
from typing import Literal

from pydantic import BaseModel

from radio_monitor.operations.selftest import SUBJECT as SELF_TEST
from radio_monitor.pipeline.station import Station
from radio_monitor.records.traffic import Condition, Entry

CLOCK_STALL_S = 10.0
_DEAFENING = {"clock_stalled", "feed_lost", "recogniser_failed", "self_test_failed"}


class Health(BaseModel):
    """Public, so it gives the kinds of problem, and no channel's name, address or error text."""

    status: Literal["ok", "degraded", "failing"]
    """`degraded` still hears everything; `failing` does not."""
    problems: list[str]

    def __str__(self) -> str:
        return f"{self.status}: {', '.join(self.problems)}" if self.problems else self.status


class HealthCheck:
    """Keeps its own list of faults, so that it answers at once even while the hub is stuck."""

    def __init__(self, station: Station) -> None:
        self._station = station
        self._faults = {(fault.rule, fault.subject) for fault in station.hub.faults()}
        station.hub.subscribe(self._note)

    def clock_is_ticking(self) -> bool:
        return time.monotonic() - self._station.ticked_at < CLOCK_STALL_S

    def now(self) -> Health:
        failed_test = ("recogniser_failed", SELF_TEST)
        problems = {"self_test_failed" if fault == failed_test else str(fault[0]) for fault in self._faults}
        if not self.clock_is_ticking():
            problems.add("clock_stalled")
        if problems & _DEAFENING:
            return Health(status="failing", problems=sorted(problems))
        return Health(status="degraded" if problems else "ok", problems=sorted(problems))

    def _note(self, entry: Entry) -> None:
        if isinstance(condition := entry.record, Condition):
            fault = {(condition.rule, condition.subject)}
            self._faults = self._faults | fault if condition.active else self._faults - fault
