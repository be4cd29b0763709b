"""Gives live audio its radio time."""

MAX_SLEW = 0.001
"""Seconds of correction for each second of audio: ten times a poor sound card's clock error."""


class SampleClock:
    """Counts samples, because arrival times jitter, and follows the real clock across gaps and drift."""

    def __init__(self, gap_s: float) -> None:
        self._gap_s = gap_s
        self._next_t: float | None = None
        self._paused = False

    def stamp(self, duration_s: float, now_t: float) -> float:
        """The start of audio that has just arrived."""
        if self._next_t is None:
            t = max(now_t - duration_s, min(now_t, 0.0))
        else:
            lag_s = now_t - duration_s - self._next_t
            if lag_s > (0 if self._paused else self._gap_s):
                t = self._next_t + lag_s
            else:
                limit_s = MAX_SLEW * duration_s
                t = self._next_t + max(-limit_s, min(limit_s, lag_s))
        self._paused = False
        self._next_t = t + duration_s
        return t

    def pause(self) -> None:
        """The next audio does not follow on from the last."""
        self._paused = True

    def resume_at(self, t: float) -> None:
        """The next audio is a backlog that began at `t`."""
        self._next_t = t if self._next_t is None else max(t, self._next_t)
        self._paused = False

    def stamp_backlog(self, duration_s: float) -> float:
        """The start of audio that came late, after `resume_at`."""
        assert self._next_t is not None
        t = self._next_t
        self._next_t += duration_s
        return t
