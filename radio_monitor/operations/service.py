"""Everything that watches over one running monitor."""

import logging
from collections.abc import Callable, Mapping

from radio_monitor.asr.cluster.queue import ClusterQueue
from radio_monitor.operations.health import HealthCheck
from radio_monitor.operations.metrics import Metrics
from radio_monitor.operations.routes import health_router, metrics_router
from radio_monitor.operations.selftest import SelfTest, known_mayday
from radio_monitor.operations.settings import SelfTestSettings
from radio_monitor.operations.systemd import ServiceNotifier
from radio_monitor.pipeline.station import Station
from radio_monitor.records.traffic import Alert, Condition, Entry

_log = logging.getLogger(__name__)


class Operations:
    """Build it before the pipeline starts, so that it misses nothing."""

    def __init__(
        self,
        station: Station,
        self_test: SelfTestSettings,
        feed_problems: Callable[[], Mapping[str, int]],
        cluster: ClusterQueue | None,
    ) -> None:
        self._station = station
        self._self_test = SelfTest(station, self_test.every_s, known_mayday())
        health = HealthCheck(station)
        self._notifier = ServiceNotifier(health.clock_is_ticking, lambda: str(health.now()))
        workers = None if cluster is None else lambda: cluster.workers
        metrics = Metrics(station, health, self._self_test, feed_problems, workers)
        self.open_routers = [health_router(health)]
        self.routers = [metrics_router(metrics)]
        station.hub.subscribe(metrics.observe)
        if cluster is not None:
            cluster.on_fallback = self._report_fallback

    def start(self) -> None:
        """Call once the monitor is listening."""
        self._self_test.start()
        self._notifier.ready()
        _log.info("listening")

    def stop(self) -> None:
        self._notifier.stopping()
        self._self_test.stop()

    def _report_fallback(self, cause: str) -> None:
        self._station.report(Condition("workers_lost", "workers", bool(cause), self._station.now_t(), cause))


def log_entry(entry: Entry) -> None:
    """Faults and alerts, without the words: a log is kept longer, and read more widely, than the store."""
    record = entry.record
    if isinstance(record, Condition):
        fields = {"rule": record.rule, "subject": record.subject, "active": record.active}
        news = record.detail if record.active else "recovered"
        _log.info("%s, %s: %s", record.rule, record.subject, news, extra=fields)
    elif isinstance(record, Alert):
        about = {"alert": record.id, "rule": record.rule, "state": record.state, "severity": record.severity}
        _log.info("alert %s: %s", record.state, record.rule, extra=about | {"incident": record.incident})
