"""Picking up after a stop or a crash."""

import logging
import time
from dataclasses import dataclass, replace

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile import Profile
from radio_monitor.pipeline.clock import Clock
from radio_monitor.pipeline.hub import Hub, open_hub
from radio_monitor.records.traffic import Condition, Timeline
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import Store

_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Resumed:
    hub: Hub
    last_transmission_id: int = 0
    stopped_t: float | None = None
    """When the monitor last ran, if it is carrying on from there."""

    trouble: Condition | None = None
    """What kept it from carrying on, or from recording."""

    def note_the_gap(self) -> None:
        """Clear old faults, which are raised again if they still hold, and record the time unheard."""
        if self.trouble is not None:
            self.hub.report(self.trouble)
        if self.stopped_t is None:
            return
        now_t = self.hub.now_t()
        for fault in self.hub.faults():
            self.hub.report(replace(fault, active=False, t=now_t))
        for channel in sorted(self.hub.busy_channels()):
            gap = Condition("feed_lost", channel, True, self.stopped_t, "the monitor was not running")
            self.hub.report(gap)
            self.hub.report(replace(gap, active=False, t=now_t))


def resume_or_start(store: Store | None, profile: Profile, name: str) -> Resumed:
    """Carry on the last live timeline if it left anything open; otherwise start one."""
    if store is None:
        return _unrecorded(profile, name, "the disk was full at start-up")
    try:
        try:
            return _resume(store, profile) or Resumed(open_hub(store, profile, "live", name))
        except ValueError:
            _log.exception("the last run's saved state cannot be read")
            detail = "it cannot be read, so the incidents that were open are not being followed"
            trouble = Condition("rule_failed", "the last run's saved state", True, 0.0, detail)
            return Resumed(open_hub(store, profile, "live", name), trouble=trouble)
    except StorageError as error:
        return _unrecorded(profile, name, str(error))


def _resume(store: Store, profile: Profile) -> Resumed | None:
    last = store.last_live()
    if last is None:
        return None
    engine = Engine(profile, last.timeline.id, last.snapshot)
    if engine.idle and not any(True for _ in store.waiting_clips(last.timeline.id)):
        return None
    # Radio time never runs back, even if the wall clock was set back meanwhile.
    now_t = max(last.last_t, time.time() - (last.timeline.started_unix_s or time.time()))
    hub = Hub(engine, store, last.timeline, Clock(now_t), last.last_sequence)
    return Resumed(hub, last.last_transmission_id, last.last_t)


def _unrecorded(profile: Profile, name: str, cause: str) -> Resumed:
    # An id that no stored timeline has: the console and the outputs' receivers tell entries apart by it.
    timeline = Timeline(int(time.time()), "live", name, profile.name, time.time())
    hub = Hub(Engine(profile, timeline.id), None, timeline, Clock())
    detail = f"nothing is being recorded until the monitor is restarted: {cause}"
    return Resumed(hub, trouble=Condition("storage_low", "data folder", True, 0.0, detail))
