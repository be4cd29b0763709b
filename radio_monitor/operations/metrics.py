"""The monitor's Prometheus metrics. docs/operations.md lists them."""

import time
from collections import Counter as Tally
from collections.abc import Callable, Iterator, Mapping

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from radio_monitor.operations.health import HealthCheck
from radio_monitor.operations.selftest import SelfTest
from radio_monitor.pipeline.station import Station
from radio_monitor.records.traffic import Alert, Entry, Event, Transmission

_PREFIX = "radio_monitor_"
_LATENCY_BUCKETS_S = (0.5, 1, 1.5, 2, 3, 4, 5, 7.5, 10, 15, 30, 60, 300)


def _gauge(name: str, meaning: str, value: float) -> Metric:
    return GaugeMetricFamily(_PREFIX + name, meaning, value)


def _labelled(
    name: str,
    meaning: str,
    label: str,
    values: Mapping[str, float],
    family: type[GaugeMetricFamily | CounterMetricFamily] = GaugeMetricFamily,
) -> Metric:
    metric = family(_PREFIX + name, meaning, labels=[label])
    for key, value in values.items():
        metric.add_metric([key], value)
    return metric


class Metrics(Collector):
    """Counts what the hub tells to `observe`, and reads the rest when it is scraped."""

    def __init__(
        self,
        station: Station,
        health: HealthCheck,
        self_test: SelfTest,
        feed_problems: Callable[[], Mapping[str, int]],
        workers: Callable[[], int] | None,
    ) -> None:
        self._station = station
        self._health = health
        self._self_test = self_test
        self._feed_problems = feed_problems
        self._workers = workers
        self._registry = CollectorRegistry()
        ProcessCollector(registry=self._registry)
        self._registry.register(self)
        self._words_latency = self._histogram(
            "transcription_latency_seconds", "From the end of a transmission to its words."
        )
        self._mayday_latency = self._histogram(
            "mayday_latency_seconds", "From key-up to the MAYDAY lane's finding."
        )
        self._transmissions = self._counter("transmissions", "Transmissions heard.", "channel")
        self._unreadable = self._counter("unreadable", "Transmissions that could not be made out.", "channel")
        self._alerts = self._counter("alerts_raised", "Alerts raised.", "rule", "severity")

    def render(self) -> bytes:
        return generate_latest(self._registry)

    def observe(self, entry: Entry) -> None:
        record = entry.record
        if isinstance(record, Transmission) and record.origin == "fast":
            self._words_latency.observe(max(0.0, self._station.now_t() - record.end))
            self._transmissions.labels(record.channel).inc()
            self._unreadable.labels(record.channel).inc(record.unreadable)
        elif isinstance(record, Event) and (record.type, record.origin) == ("mayday", "lane"):
            self._mayday_latency.observe(max(0.0, self._station.now_t() - record.t))
        elif isinstance(record, Alert) and record.state == "raised":
            self._alerts.labels(record.rule, record.severity).inc()

    def collect(self) -> Iterator[Metric]:
        yield _gauge("healthy", "1 while /healthz passes.", self._health.now().status != "failing")
        tick_age_s = time.monotonic() - self._station.ticked_at
        yield _gauge("clock_age_seconds", "Since deadlines were last checked.", tick_age_s)
        yield from self._self_test_metrics()
        if self._workers is not None:
            yield _gauge("workers", "Workers ready on the broker.", self._workers())
        if self._health.clock_is_ticking():  # Otherwise these would wait for the same lock as the clock.
            yield from self._load_metrics()
            yield from self._feed_metrics()

    def _self_test_metrics(self) -> Iterator[Metric]:
        test = self._self_test
        runs = {"passed": test.passes, "failed": test.failures}
        yield _labelled("self_tests", "Self-tests run.", "result", runs, CounterMetricFamily)
        if test.passed_at is not None:
            yield _gauge("self_test_age_seconds", "Since it last passed.", time.monotonic() - test.passed_at)

    def _load_metrics(self) -> Iterator[Metric]:
        waits_s, hub = self._station.hearing.waits_s(), self._station.hub
        yield _gauge("backlog_clips", "Transmissions waiting for their words.", len(waits_s))
        yield _gauge("backlog_seconds", "The longest of those waits.", max(waits_s, default=0.0))
        board = hub.board()
        yield _gauge("incidents_open", "Open incidents.", len(board.incidents))
        severities = Tally({"critical": 0, "warning": 0, "advisory": 0})
        severities.update(alert.severity for alert in board.alerts)
        yield _labelled("alerts_open", "Unresolved alerts.", "severity", severities)
        yield _labelled("faults", "The monitor's own faults.", "rule", Tally(f.rule for f in hub.faults()))

    def _feed_metrics(self) -> Iterator[Metric]:
        views, now_t = self._station.channels(), self._station.now_t()
        is_up = {view.channel: view.state != "lost" for view in views}
        yield _labelled("feed_up", "0 while the channel's feed is lost.", "channel", is_up)
        levels = {view.channel: view.level_dbfs for view in views}
        yield _labelled("feed_level_dbfs", "The channel's audio level.", "channel", levels)
        quiet_s = {v.channel: max(0.0, now_t - v.last_heard_t) for v in views if v.last_heard_t is not None}
        yield _labelled("feed_quiet_seconds", "Since the channel's last transmission.", "channel", quiet_s)
        problems = self._feed_problems()
        yield _labelled("feed_problems", "Bad input and failures.", "feed", problems, CounterMetricFamily)

    def _histogram(self, name: str, meaning: str) -> Histogram:
        return Histogram(_PREFIX + name, meaning, buckets=_LATENCY_BUCKETS_S, registry=self._registry)

    def _counter(self, name: str, meaning: str, *labels: str) -> Counter:
        return Counter(_PREFIX + name, meaning, labels, registry=self._registry)
