"""Decides when a feed is lost or silent."""

import threading
import time
from collections.abc import Callable, Sequence
from typing import Literal

from radio_monitor.records.ports import FeedSink
from radio_monitor.records.traffic import Condition

STALL_S = 6.0
"""A source that always sends is lost after this long with no bytes."""
GRACE_S = 2.0
"""A failure that heals within this time raises no alert."""


class FeedHealth:
    """The state of one feed. Its source says what happens, and the supervisor calls `check`."""

    def __init__(
        self,
        sink: FeedSink,
        subjects: Sequence[str],
        *,
        continuous: bool,
        clock: Callable[[], float] = time.monotonic,
    ) -> None:
        self._sink = sink
        self._subjects = subjects
        self._clock = clock
        self._continuous = continuous
        self._seems_continuous = False
        self._lock = threading.Lock()
        self._alive_at = clock()
        self._failure: tuple[float, str] | None = None
        self._lost = False
        self._ended = False
        self._silent_after_s: dict[str, float] = {}
        self._heard_at: dict[str, float] = {}
        self._silent: set[str] = set()

    def watch_silence(self, subject: str, silent_after_s: float) -> None:
        if silent_after_s:
            with self._lock:
                self._silent_after_s[subject] = silent_after_s
                self._heard_at[subject] = self._clock()

    def expect_more(self) -> None:
        """The sender has shown that it sends while idle, so its next pause is a loss."""
        self._seems_continuous = True

    def alive(self) -> None:
        """Bytes came, or a source that may be idle is in working order."""
        with self._lock:
            self._alive_at = self._clock()
            self._failure = None
            if self._lost:
                self._set_lost(False, "")

    def heard(self, subject: str) -> None:
        with self._lock:
            self._heard_at[subject] = self._clock()
            if subject in self._silent:
                self._silent.remove(subject)
                self._report("feed_silent", subject, False, "")

    def failed(self, reason: str) -> None:
        with self._lock:
            self._failure = (self._failure[0] if self._failure else self._clock(), reason)

    def ended(self, loss: str | None) -> None:
        """The source will give no more. `loss` says why, unless the end was expected."""
        with self._lock:
            self._ended = True
            if loss and not self._lost:
                self._set_lost(True, loss)

    def check(self) -> None:
        with self._lock:
            now = self._clock()
            if self._ended or self._lost:
                return
            if self._failure and now - self._failure[0] >= GRACE_S:
                self._set_lost(True, self._failure[1])
            elif (self._continuous or self._seems_continuous) and now - self._alive_at >= STALL_S:
                self._seems_continuous = False
                self._set_lost(True, self._failure[1] if self._failure else "audio has stopped arriving")
            else:
                self._check_silence(now)

    def _check_silence(self, now: float) -> None:
        for subject, limit_s in self._silent_after_s.items():
            if subject not in self._silent and now - self._heard_at[subject] >= limit_s:
                self._silent.add(subject)
                span = f"{limit_s / 60:.0f} minutes" if limit_s >= 120 else f"{limit_s:g} seconds"
                self._report("feed_silent", subject, True, f"nothing heard for {span}")

    def _set_lost(self, lost: bool, detail: str) -> None:
        self._lost = lost
        self._heard_at = dict.fromkeys(self._heard_at, self._clock())
        for subject in self._subjects:
            self._report("feed_lost", subject, lost, detail)

    def _report(
        self, rule: Literal["feed_lost", "feed_silent"], subject: str, active: bool, detail: str
    ) -> None:
        self._sink.report(Condition(rule, subject, active, self._sink.now_t(), detail))
