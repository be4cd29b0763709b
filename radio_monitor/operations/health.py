"""Whether the monitor can hear."""

import time
from typing import Literal

from pydantic import BaseModel

from radio_monitor.operations.selftest import SUBJECT as SELF_TEST
from radio_monitor.pipeline.station import Station

CLOCK_STALL_S = 10.0
_DEAFENING = {"clock_stalled", "feed_lost", "recogniser_failed", "self_test_failed"}


class Health(BaseModel):
    """Public, so it gives the kinds of problem, and no channel's name, address or error text."""

    status: Literal["ok", "degraded", "failing"]
    """`degraded` still hears everything; `failing` does not."""
    problems: list[str]

    def __str__(self) -> str:
        return f"{self.status}: {', '.join(self.problems)}" if self.problems else self.status


def clock_is_ticking(station: Station) -> bool:
    return time.monotonic() - station.ticked_at < CLOCK_STALL_S


def check_health(station: Station) -> Health:
    if not clock_is_ticking(station):
        # Whatever holds up the clock probably holds the hub's lock, so the hub is not asked.
        return Health(status="failing", problems=["clock_stalled"])
    problems: set[str] = {
        "self_test_failed" if (fault.rule, fault.subject) == ("recogniser_failed", SELF_TEST) else fault.rule
        for fault in station.hub.faults()
    }
    if problems & _DEAFENING:
        return Health(status="failing", problems=sorted(problems))
    return Health(status="degraded" if problems else "ok", problems=sorted(problems))
