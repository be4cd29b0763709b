"""Log lines about bad input, counted and limited so that a broken sender cannot flood the log."""

import logging
import threading
import time
from collections import Counter
from collections.abc import Callable

REPEAT_AFTER_S = 60.0
MAX_DETAIL_LENGTH = 300

_log = logging.getLogger("radio_monitor.feeds")


class Complaints:
    def __init__(self, feed: str, clock: Callable[[], float] = time.monotonic) -> None:
        self.counts: Counter[str] = Counter()
        self._feed = feed
        self._clock = clock
        self._logged_at: dict[str, float] = {}
        self._lock = threading.Lock()

    def add(self, problem: str, detail: str = "") -> None:
        """Count a problem. `problem` is a fixed phrase; whatever varies goes in `detail`."""
        with self._lock:
            self.counts[problem] += 1
            now = self._clock()
            if problem in self._logged_at and now - self._logged_at[problem] < REPEAT_AFTER_S:
                return
            self._logged_at[problem] = now
            count = self.counts[problem]
        suffix = f": {printable(detail, MAX_DETAIL_LENGTH)}" if detail else ""
        _log.warning("%s: %s%s (%d so far)", self._feed, problem, suffix, count)


def printable(text: str, max_length: int) -> str:
    """A sender's text on one line, with no control characters."""
    return " ".join("".join(c if c.isprintable() else " " for c in text[:max_length]).split())
