"""What `listen` and `demo` share: feeds, pipeline, console and outputs, from start to a clean stop."""

import logging
import math
import signal
import threading
import time
from collections.abc import Sequence
from contextlib import ExitStack
from functools import partial
from typing import Literal

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import Config
from radio_monitor.cli.printer import BackgroundPrinter, Printer
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.console.server import ConsoleServer
from radio_monitor.errors import UserError
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.supervisor import FeedSupervisor
from radio_monitor.outputs.service import Outputs
from radio_monitor.pipeline.live import live_pipeline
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
    stopping, impatient = threading.Event(), threading.Event()

    def on_signal(*_: object) -> None:
        (impatient if stopping.is_set() else stopping).set()

    signal.signal(signal.SIGTERM, on_signal)
    profile = load_profile(config.profile)
    printer = Printer(as_json)
    with ExitStack() as stack:
        background = BackgroundPrinter(on_closed_pipe=(lambda: None) if with_console else stopping.set)
        stack.callback(background.close)
        store = stack.enter_context(Store(config.data_dir))
        name = "Demo drill" if kind == "demo" else "Live"
        pipeline = stack.enter_context(
            live_pipeline(store, profile, config.model, name=name, kind=kind, real_time=speed == 1)
        )
        signal.signal(signal.SIGINT, on_signal)
        station, hub = pipeline.station, pipeline.station.hub
        supervisor = FeedSupervisor(
            feeds, station, stdin_rate_hz=stdin_rate_hz, speed=speed, state_dir=config.data_dir / "feeds"
        )
        printer.begin(hub.timeline)
        hub.subscribe(lambda entry: background.later(partial(printer.entry, entry)))

        outputs = Outputs(config.outputs, hub, store)
        outputs.start()
        stack.callback(outputs.stop)
        details: dict[str, object] = {}
        if with_console or supervisor.routers:
            server = ConsoleServer(
                config.console,
                store=store,
                monitor=hub,
                routers=[build_review_router(config, store)] if with_console else [],
                open_routers=supervisor.routers,
                serve_pages=with_console,
                voice=config.outputs.earpiece_voice,
            )
            server.start()
            stack.callback(server.stop)
            details["url"] = server.url
        pipeline.start()
        supervisor.start()
        stack.callback(supervisor.stop)
        if kind == "live":
            threading.Thread(target=_keep_purging, args=(store, config, stopping), daemon=True).start()

        message = f"Listening with the {profile.name} profile."
        if pipeline.resumed.stopped_t is not None:
            details["open_alerts"] = len(hub.board().alerts)
            message += f" Carrying on from the last run, with {details['open_alerts']} open alerts."
        if with_console:
            message += f" The console is at {details['url']}"
        background.later(partial(printer.status, "listening", message, **details))

        _wait_for_either(stopping, supervisor.finished)
        if not stopping.is_set():
            station.drain(math.inf, stopping)
            if kind == "demo":
                message = "The drill is over. The console stays up for review until Ctrl-C."
                background.later(partial(printer.status, "finished", message))
                _wait_for_either(stopping, stopping)
        supervisor.stop()
        station.drain(DRAIN_S, impatient)
        stopping.set()


def _wait_for_either(first: threading.Event, second: threading.Event) -> None:
    # Polled: on Windows, Ctrl-C cannot break a wait that has no time-out.
    while not (first.is_set() or second.is_set()):
        time.sleep(0.1)


def _keep_purging(store: Store, config: Config, stopping: threading.Event) -> None:
    while not stopping.is_set():
        try:
            purge(store, config.retention, time.time())
        except UserError as error:
            _log.warning("old incidents could not be purged: %s", error)
        stopping.wait(_PURGE_EVERY_S)
