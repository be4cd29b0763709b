"""What many incidents have in common: how long benchmarks take, and which rules are missed."""

import time
from collections import Counter, defaultdict
from dataclasses import dataclass, replace

import numpy as np

from radio_monitor.errors import UserError
from radio_monitor.review.judging import Judge
from radio_monitor.review.verdict import Verdict
from radio_monitor.review.wording import BENCHMARK_LABELS
from radio_monitor.store.archive import IncidentFilter, list_incidents

MAX_INCIDENTS = 50_000


@dataclass(frozen=True, slots=True)
class BenchmarkTrend:
    """Seconds from an incident's first transmission, over the incidents in which it was heard."""

    event: str
    label: str
    incidents: int
    lower_quartile_s: float
    median_s: float
    upper_quartile_s: float


@dataclass(frozen=True, slots=True)
class RuleTrend:
    """Counts of incidents. One in which a rule fell due several times counts once, by the worst."""

    rule: str
    label: str
    applied: int
    late: int
    not_heard: int


@dataclass(frozen=True, slots=True)
class Trends:
    incidents: int
    maydays: int
    still_to_judge: int
    """Left out for now. Each call judges some more."""
    benchmarks: tuple[BenchmarkTrend, ...]
    missed: tuple[RuleTrend, ...]


def trends(judge: Judge, wanted: IncidentFilter, budget_s: float) -> Trends:
    """The demo's drill is left out."""
    incidents = list_incidents(judge.store, replace(wanted, with_demos=False), MAX_INCIDENTS + 1)
    if len(incidents) > MAX_INCIDENTS:
        raise UserError(f"That range has over {MAX_INCIDENTS:,} incidents. Choose a shorter one.")
    tally = _Tally()
    for incident in incidents:
        verdict = judge.saved_verdict(incident)
        if verdict is None and budget_s > 0:
            began_s = time.monotonic()
            verdict = judge.verdict(incident)
            budget_s -= time.monotonic() - began_s
        if verdict:
            tally.add(verdict)
    return Trends(
        tally.incidents, tally.maydays, len(incidents) - tally.incidents, tally.benchmarks(), tally.missed()
    )


class _Tally:
    def __init__(self) -> None:
        self.incidents = self.maydays = 0
        self._times_s: dict[str, list[float]] = defaultdict(list)
        self._results: dict[str, Counter[str]] = defaultdict(Counter)
        self._labels: dict[str, str] = {}

    def add(self, verdict: Verdict) -> None:
        self.incidents += 1
        self.maydays += sum(mayday.confirmed for mayday in verdict.maydays)
        for step in verdict.benchmarks:
            self._times_s[step.event].append(step.after_s or 0.0)
        worst: dict[str, str] = {}
        for result in ("on time", "late", "not heard"):
            worst |= {score.rule: result for score in verdict.scorecard if score.result == result}
        self._labels |= {score.rule: score.label for score in verdict.scorecard}
        for rule, result in worst.items():
            self._results[rule][result] += 1

    def benchmarks(self) -> tuple[BenchmarkTrend, ...]:
        rows = [
            BenchmarkTrend(
                event, BENCHMARK_LABELS[event], len(times), *np.percentile(times, [25, 50, 75]).tolist()
            )
            for event, times in self._times_s.items()
        ]
        return tuple(sorted(rows, key=lambda row: row.median_s))

    def missed(self) -> tuple[RuleTrend, ...]:
        rows = [
            RuleTrend(rule, self._labels[rule], results.total(), results["late"], results["not heard"])
            for rule, results in self._results.items()
            if results["late"] or results["not heard"]
        ]
        return tuple(sorted(rows, key=lambda row: (-row.late - row.not_heard, row.applied, row.label)))
