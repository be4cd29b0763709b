"""Gives live audio its radio time."""

MAX_SLEW = 0.001
"""Seconds of correction for each second of audio: ten times a poor sound card's clock error."""
LONGEST_CATCH_UP_S = 20.0
"""Audio that is still late after this long was not queued: some of it was dropped."""


class SampleClock:
    """Counts samples, because arrival times jitter, and follows the real clock across gaps and drift."""

    def __init__(self, gap_s: float) -> None:
        self._gap_s = gap_s
        self._next_t: float | None = None
        self._paused = False
        self._on_time_t = 0.0
        self._listened_s = 0.0

    def stamp(self, duration_s: float, now_t: float, listened_s: float) -> float:
        """The start of audio that has just arrived.

        `listened_s` is a clock that stands still while the feed is held up by the pipeline. Audio that
        queued meanwhile is late but unbroken, and a gap put into it would cut a word in two.
        """
        if self._next_t is None:
            self._next_t = max(now_t - duration_s, min(now_t, 0.0))
        lag_s = now_t - duration_s - self._next_t
        waited_s = listened_s - self._listened_s - duration_s
        is_gap = waited_s > self._gap_s or now_t - self._on_time_t > LONGEST_CATCH_UP_S
        if (self._paused and lag_s > 0) or (lag_s > self._gap_s and is_gap):
            shift_s = lag_s
        else:
            shift_s = max(-MAX_SLEW * duration_s, min(MAX_SLEW * duration_s, lag_s))
        if lag_s - shift_s <= self._gap_s:
            self._on_time_t = now_t
        self._paused, self._listened_s = False, listened_s
        self._next_t += shift_s
        return self.stamp_backlog(duration_s)

    def pause(self) -> float | None:
        """The next audio does not follow on from the last. Returns the end of that, if there was any."""
        self._paused = True
        return self._next_t

    def resume_at(self, t: float) -> None:
        """The next audio is a backlog that began at `t`."""
        self._next_t = t if self._next_t is None else max(t, self._next_t)
        self._paused = False

    def stamp_backlog(self, duration_s: float) -> float:
        """The start of audio that follows on from the last, whenever it arrived."""
        assert self._next_t is not None
        t = self._next_t
        self._next_t += duration_s
        return t
