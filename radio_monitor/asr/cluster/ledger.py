"""The monitor's account of its jobs: what goes where next, and which answers count. No I/O."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from radio_monitor.asr.cluster.messages import tier_of
from radio_monitor.asr.queue import Job, Urgency
from radio_monitor.records.traffic import Transmission

PATIENCE_S = 10.0
"""A job that has waited this long is given to the local recogniser as well. The first answer counts."""
MAYDAY_PATIENCE_S = 4.0


@dataclass(slots=True)
class _Line:
    job: Job
    added_at: float
    sent_tier: int | None = None
    local_only: bool = False
    answer: Transmission | None = None

    @property
    def is_mayday(self) -> bool:
        return self.job.urgency == Urgency.MAYDAY

    def is_overdue(self, now: float) -> bool:
        return now - self.added_at >= (MAYDAY_PATIENCE_S if self.is_mayday else PATIENCE_S)


class Ledger:
    """Times are by the monotonic clock."""

    def __init__(self) -> None:
        self._lines: dict[int, _Line] = {}

    def add(self, job: Job, now: float) -> None:
        self._lines[job.id] = _Line(job, now)

    def expedite(self, job_id: int) -> None:
        line = self._lines.get(job_id)
        if line and not line.is_mayday:
            line.job, line.sent_tier = replace(line.job, urgency=Urgency.MAYDAY), None

    def next_for_workers(self, workers: int) -> tuple[Job, int] | None:
        """A job and its tier. Only enough are sent to keep the workers busy, so a backlog stays on disk."""
        wanted = [line for line in self._unanswered() if not line.local_only]
        line, tier = _most_urgent([line for line in wanted if line.sent_tier is None])
        ahead = sum(other.sent_tier is not None and other.sent_tier <= tier for other in wanted)
        if line is None or not workers or ahead > workers:
            return None
        line.sent_tier = tier
        return line.job, tier

    def next_for_local(self, now: float, *, take_any: bool) -> Job | None:
        lines = [line for line in self._unanswered() if take_any or line.local_only or line.is_overdue(now)]
        line, _ = _most_urgent(lines)
        return line.job if line else None

    def keep_local(self, job_id: int) -> None:
        if line := self._lines.get(job_id):
            line.local_only = True

    def recall(self) -> None:
        """What was sent is lost, and must be sent again."""
        for line in self._lines.values():
            line.sent_tier = None

    def drop(self, job_id: int) -> None:
        self._lines.pop(job_id, None)

    def answer(self, transmission: Transmission) -> None:
        """Only a job's first answer counts."""
        line = self._lines.get(transmission.id)
        if line and line.answer is None and transmission.channel == line.job.channel:
            line.answer = transmission

    def take_ready(self) -> list[Transmission]:
        """Answers in each channel's spoken order, however the workers finished. A MAYDAY waits for none."""
        ready, blocked = [], set()
        for line in list(self._lines.values()):
            if line.answer is None:
                blocked.add(line.job.channel)
            elif line.is_mayday or line.job.channel not in blocked:
                ready.append(line.answer)
                del self._lines[line.job.id]
        return ready

    def _unanswered(self) -> Iterable[_Line]:
        return (line for line in self._lines.values() if line.answer is None)


def _most_urgent(lines: list[_Line]) -> tuple[_Line | None, int]:
    """The oldest line of the channel with the most urgent job, and that job's tier."""
    if not lines:
        return None, 0
    best = min(lines, key=lambda line: (line.job.urgency, -line.job.priority))
    first = best if best.is_mayday else next(line for line in lines if line.job.channel == best.job.channel)
    return first, tier_of(best.job)
