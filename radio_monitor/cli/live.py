"""What `listen` and `demo` share: feeds, pipeline, console and outputs, from start to a clean stop."""

import logging
import math
import signal
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import partial
from typing import Literal

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.asr.cluster.queue import ClusterQueue
from radio_monitor.cli.config import Config
from radio_monitor.cli.printer import BackgroundPrinter, Printer
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.cli.shutdown import Shutdown
from radio_monitor.console.server import ConsoleServer
from radio_monitor.errors import UserError
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.supervisor import FeedSupervisor
from radio_monitor.operations.service import Operations, log_entry
from radio_monitor.operations.settings import SelfTestSettings
from radio_monitor.outputs.service import Outputs
from radio_monitor.pipeline.live import LivePipeline, live_pipeline, store_unless_full
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.store.retention import purge
from radio_monitor.store.store import Store

DRAIN_S = 20.0
_PURGE_EVERY_S = 3600.0
_log = logging.getLogger(__name__)


def run_live(
    config: Config,
    feeds: Sequence[FeedSettings],
    *,
    as_json: bool,
    with_console: bool,
    kind: Literal["live", "demo"] = "live",
    stdin_rate_hz: int = RATE_HZ,
    speed: float = 1.0,
) -> None:
    """Runs until stopped, or until every source has ended. A demo's console stays up after its drill."""
    shutdown = Shutdown()
    # Until the models are loaded there is nothing to drain, and a download may take minutes.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    profile = load_profile(config.profile)
    is_live = kind == "live"
    cluster = None
    if is_live and config.broker.url:
        cluster = ClusterQueue(config.broker, config.model, profile.vocabulary)
    printer = Printer(as_json)
    with ExitStack() as stack:
        background = BackgroundPrinter(on_closed_pipe=(lambda: None) if with_console else shutdown.asked.set)
        stack.callback(background.close)
        store = stack.enter_context((store_unless_full if is_live else Store)(config.data_dir))
        name = "Live" if is_live else "Demo drill"
        pipeline = stack.enter_context(
            live_pipeline(
                store, profile, config.model, name=name, kind=kind, real_time=speed == 1, queue=cluster
            )
        )
        shutdown.listen_for(signal.SIGTERM)
        shutdown.listen_for(signal.SIGINT)
        station, hub = pipeline.station, pipeline.station.hub
        supervisor = FeedSupervisor(
            feeds, station, stdin_rate_hz=stdin_rate_hz, speed=speed, state_dir=config.data_dir / "feeds"
        )
        printer.begin(hub.timeline)
        hub.subscribe(lambda entry: background.later(partial(printer.entry, entry)))
        hub.subscribe(lambda entry: background.later(partial(log_entry, entry)))
        self_test = config.self_test if is_live else SelfTestSettings(every_s=0)
        operations = Operations(station, self_test, supervisor.problem_counts, cluster)
        outputs = Outputs(config.outputs, hub, store)
        outputs.start()
        stack.callback(outputs.stop)
        url = stack.enter_context(_serving(config, pipeline, supervisor, operations, with_console))
        pipeline.start()
        supervisor.start()
        listening = stack.enter_context(ExitStack())
        listening.callback(supervisor.stop)
        operations.start()
        listening.callback(operations.stop)
        if is_live and store is not None:
            threading.Thread(target=_keep_purging, args=(store, config, shutdown.asked), daemon=True).start()
        message, details = _greeting(profile.name, pipeline, cluster, url, with_console)
        background.later(partial(printer.status, "listening", message, **details))

        shutdown.wait(or_until=supervisor.finished)
        if not shutdown.asked.is_set():
            station.drain(math.inf, shutdown.asked)
            if not is_live:
                message = "The drill is over. The console stays up for review until Ctrl-C."
                background.later(partial(printer.status, "finished", message))
                shutdown.wait()
        listening.close()
        station.drain(DRAIN_S, shutdown.hurried)
        station.stop()  # Before the outputs, so that no deadline fires with nobody to tell.
        shutdown.asked.set()


@contextmanager
def _serving(
    config: Config, pipeline: LivePipeline, feeds: FeedSupervisor, operations: Operations, with_console: bool
) -> Iterator[str | None]:
    """The web server's address. With no console, it runs only if a feed takes uploads."""
    if not (with_console or feeds.routers):
        yield None
        return
    review = [build_review_router(config, pipeline.store)] if pipeline.store and with_console else []
    server = ConsoleServer(
        config.console,
        store=pipeline.store,
        data_dir=config.data_dir,
        monitor=pipeline.station.hub,
        routers=[*review, *operations.routers] if with_console else [],
        open_routers=[*feeds.routers, *operations.open_routers],
        serve_pages=with_console,
        voice=config.outputs.earpiece_voice,
    )
    server.start()
    try:
        yield server.url
    finally:
        server.stop()


def _greeting(
    profile: str, pipeline: LivePipeline, cluster: ClusterQueue | None, url: str | None, with_console: bool
) -> tuple[str, dict[str, object]]:
    """The `listening` line, for people and for programs."""
    message = f"Listening with the {profile} profile."
    details: dict[str, object] = {"url": url} if url else {}
    if cluster is not None:
        details["workers"] = cluster.workers
        message += f" Workers: {details['workers']}."
    if pipeline.resumed.stopped_t is not None:
        details["open_alerts"] = len(pipeline.station.hub.board().alerts)
        message += f" Carrying on from the last run, with {details['open_alerts']} open alerts."
    if with_console:
        message += f" The console is at {url}"
    return message, details


def _keep_purging(store: Store, config: Config, stopping: threading.Event) -> None:
    while not stopping.is_set():
        try:
            purge(store, config.retention, time.time())
        except UserError as error:
            _log.warning("old incidents could not be purged: %s", error)
        stopping.wait(_PURGE_EVERY_S)
