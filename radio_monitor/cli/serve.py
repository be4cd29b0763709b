"""`radio-monitor serve`: the console on stored incidents, with no feed."""

import json
import signal
import threading

from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import (
    ConfigOption,
    DataDirOption,
    HostOption,
    JsonOption,
    ModelOption,
    PortOption,
    ProfileOption,
)
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.console.server import ConsoleServer
from radio_monitor.store.store import Store


def command(
    host: HostOption = None,
    port: PortOption = None,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Serve the console on stored incidents, with no feed."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    stopping = threading.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: stopping.set())
    with Store(site.data_dir) as store:
        routers = [build_review_router(site, store)]
        server = ConsoleServer(site.console.at(host, port), store=store, monitor=None, routers=routers)
        server.start()
        try:
            status = {"kind": "status", "state": "serving", "url": server.url}
            print(
                json.dumps(status) if as_json else f"Review is at {server.url}/review (Ctrl-C stops)",
                flush=True,
            )
            while not stopping.wait(0.5):  # On Windows, Ctrl-C cannot break a wait that has no time-out.
                pass
        finally:
            server.stop()
