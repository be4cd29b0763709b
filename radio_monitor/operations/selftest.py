"""Passes a known MAYDAY through the running lane and recogniser, and alerts if they do not hear it."""

import logging
import threading
import time
from importlib.resources import files

from radio_monitor.audio.decode import decode_whole
from radio_monitor.pipeline.probe import Probe
from radio_monitor.pipeline.station import Station
from radio_monitor.records.audio import Samples
from radio_monitor.records.traffic import Condition

SUBJECT = "self-test"
FIRST_AFTER_S = 60.0
RETRY_AFTER_S = 30.0
"""While it is failing, so that the alert clears soon after the fault does."""
QUIET_S = 3.0
LONGEST_WAIT_FOR_QUIET_S = 300.0
ANSWER_TIMEOUT_S = 60.0
"""Counted from the last real transmission to be finished: waiting behind traffic is no failure."""
_POLL_S = 0.1

_log = logging.getLogger(__name__)


def known_mayday() -> Samples:
    """Synthetic speech, as a radio gives it: three maydays, and "firefighter down"."""
    return decode_whole(files(__package__).joinpath("mayday.flac").read_bytes())


class SelfTest:
    def __init__(self, station: Station, every_s: float, samples: Samples) -> None:
        self.passes = 0
        self.failures = 0
        self.passed_at: float | None = None
        """By the monotonic clock."""
        self._station = station
        self._every_s = every_s
        self._samples = samples
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._keep_testing, name=SUBJECT, daemon=True)

    def start(self) -> None:
        if self._every_s:
            self._thread.start()

    def stop(self) -> None:
        self._stopping.set()
        if self._thread.is_alive():
            self._thread.join(5)

    def run_once(self) -> str:
        """What went wrong, if anything. It takes two misses in a row, since one may be a restart."""
        fault = self._attempt() and self._attempt()
        if self._stopping.is_set():
            return ""
        if fault:
            self.failures += 1
            _log.warning("the self-test failed: %s", fault)
        else:
            self.passes += 1
            self.passed_at = time.monotonic()
            _log.info("the self-test passed")
        self._station.report(
            Condition("recogniser_failed", SUBJECT, bool(fault), self._station.now_t(), fault)
        )
        return fault

    def _keep_testing(self) -> None:
        wait_s = min(FIRST_AFTER_S, self._every_s)
        while not self._stopping.wait(wait_s):
            self._wait_for_quiet()
            wait_s = min(RETRY_AFTER_S, self._every_s) if self.run_once() else self._every_s

    def _wait_for_quiet(self) -> None:
        """A centre that is never quiet is tested all the same, behind its traffic."""
        give_up_at = time.monotonic() + LONGEST_WAIT_FOR_QUIET_S
        busy_at = time.monotonic()
        while time.monotonic() < min(busy_at + min(QUIET_S, self._every_s), give_up_at):
            if self._stopping.wait(_POLL_S):
                return
            if not self._station.hearing.is_idle():
                busy_at = time.monotonic()

    def _attempt(self) -> str:
        if self._stopping.is_set():
            return ""
        probe = self._station.hearing.probe(self._samples)
        began_at = time.monotonic()
        while not (probe.is_done or self._stopping.wait(_POLL_S)):
            if time.monotonic() - max(began_at, self._station.hearing.delivered_at) > ANSWER_TIMEOUT_S:
                break
        return _fault_in(probe)


def _fault_in(probe: Probe) -> str:
    if not probe.lane_heard:
        return f"the MAYDAY lane {'missed' if probe.searched else 'gave no answer to'} the test call"
    if not probe.recogniser_heard:
        return f"the recogniser {'misheard' if probe.transcribed else 'gave no answer to'} the test call"
    return ""
