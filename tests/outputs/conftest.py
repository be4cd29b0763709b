import itertools
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.outputs.service import Outputs
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.pipeline.hub import open_hub
from radio_monitor.records.traffic import Action, Condition, Transmission
from radio_monitor.store.store import Store


class Site:
    """A real hub and store, with typed traffic in place of a radio."""

    def __init__(self, store, kind, settings):
        self.store = store
        self.hub = open_hub(store, load_profile("default"), kind=kind, name="Test")
        self.outputs = Outputs(OutputSettings.model_validate(settings), self.hub, store)
        self.outputs.start()
        self._ids = itertools.count(1)

    def hears(self, text):
        now_t = self.hub.now_t()
        self.hub.submit(Transmission(next(self._ids), now_t, now_t, "Fireground", text))

    def mayday(self):
        self.hears("Mayday, mayday, mayday. Engine 41, second floor, trapped.")
        self.hears("Command copies the mayday, Engine 41.")

    def falls_behind(self):
        """Raises an alert that is not critical."""
        self.hub.report(Condition("backlog", "Recogniser", True, self.hub.now_t(), "20 s behind"))

    def acknowledge(self, rule):
        self.hub.act(Action("acknowledge", self.hub.now_t(), "Dispatch", {"alert": self.alerts(rule)[0].id}))

    def alerts(self, rule):
        return [alert for alert in self.hub.board().alerts if alert.rule == rule]


@pytest.fixture
def open_site(tmp_path):
    sites = []
    with Store(tmp_path / "data") as store:

        def open_one(kind="live", **settings):
            sites.append(Site(store, kind, settings))
            return sites[-1]

        yield open_one
        for site in sites:
            site.outputs.stop()


class Endpoint(ThreadingHTTPServer):
    """Takes POSTs on loopback. Set `status`, or clear `answering` to make it hang."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url = f"http://127.0.0.1:{self.server_port}/hook"
        self.status = 200
        self.answering = threading.Event()
        self.answering.set()
        self.attempts = []
        self.accepted = []


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["content-length"]))
        status = self.server.status
        self.server.attempts.append((dict(self.headers), body))
        self.server.answering.wait()
        if status == 200:
            self.server.accepted.append(json.loads(body))
        self.send_response(status)
        self.end_headers()

    def log_message(self, *_):
        pass


@pytest.fixture
def open_endpoint():
    endpoints = []

    def open_one():
        endpoints.append(Endpoint())
        threading.Thread(target=endpoints[-1].serve_forever, args=(0.05,), daemon=True).start()
        return endpoints[-1]

    yield open_one
    for endpoint in endpoints:
        endpoint.answering.set()
        endpoint.shutdown()
        endpoint.server_close()


@pytest.fixture
def endpoint(open_endpoint):
    return open_endpoint()
