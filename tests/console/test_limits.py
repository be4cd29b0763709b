import json
import socket
from contextlib import ExitStack

import pytest
from fastapi import APIRouter, Request
from websockets.exceptions import ConnectionClosed

from radio_monitor.console import connections, streams
from radio_monitor.console.access import MAX_REQUEST_BYTES
from radio_monitor.errors import UserError
from radio_monitor.records.traffic import Condition
from tests.support.cli import wait_until
from tests.support.console import MAYDAY, Site


def connect(site, receive_buffer_bytes=None):
    client = socket.socket()
    if receive_buffer_bytes:
        client.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, receive_buffer_bytes)
    client.settimeout(60)
    client.connect(("127.0.0.1", site.port))
    return client


def is_connected(client):
    """Whether the server still has its end, found without reading."""
    try:
        client.send(b"\r\n")
    except OSError:
        return False
    return True


def upload_router():
    router = APIRouter()

    @router.post("/upload")
    async def upload(request: Request):
        return len(await request.body())

    return router


def test_a_reader_that_stops_holds_nobody_up_and_is_dropped(site, monkeypatch):
    monkeypatch.setattr(connections, "STALLED_S", 600)
    with connect(site, 4096) as stalled, site.client().stream("GET", "/api/events") as reader:
        stalled.sendall(b"GET /api/events?after=0 HTTP/1.1\r\nHost: localhost\r\n\r\n")
        # More than the kernel will buffer for one socket.
        for _ in range(40):
            site.hub.submit(Condition("feed_silent", "Tac 2", True, site.t, "x" * 250_000))
        site.say(MAYDAY)
        assert any('"rule":"mayday"' in line for line in reader.iter_lines())
        monkeypatch.setattr(connections, "STALLED_S", 0.3)
        wait_until(lambda: not is_connected(stalled))


def test_a_page_that_stops_answering_is_dropped(site, monkeypatch):
    monkeypatch.setattr(streams, "SILENT_PAGE_S", 2.0)
    with site.socket("/api/live") as silent, site.socket("/api/live") as answering:
        with pytest.raises(ConnectionClosed):
            while True:
                silent.recv()
                answering.send("alive")
        site.say(MAYDAY)
        while not json.loads(answering.recv()).get("records"):
            answering.send("alive")


def test_a_connection_that_never_finishes_its_request_is_dropped(site, monkeypatch):
    monkeypatch.setattr(connections, "STALLED_S", 0.3)
    with connect(site) as client:
        client.sendall(b"GET / HTTP/1.1\r\n")
        assert client.recv(1) == b""


@pytest.mark.parametrize("limit", ["MAX_CONNECTIONS", "MAX_CONNECTIONS_PER_ADDRESS"])
def test_connections_are_limited_sockets_included(site, monkeypatch, limit):
    monkeypatch.setattr(connections, limit, 3)
    with ExitStack() as stack:
        for _ in range(3):
            stack.enter_context(site.socket("/api/live"))
        with connect(site) as extra:
            assert b"too many connections" in extra.recv(1000)
    wait_until(lambda: site.client().get("/api/me").status_code == 200)


def test_only_upload_routes_take_a_large_body(tmp_path):
    large = b"0" * (MAX_REQUEST_BYTES + 1)
    audio, as_json = {"Content-Type": "audio/wav"}, {"Content-Type": "application/json"}
    with Site(tmp_path) as site:
        site.serve(open_routers=[upload_router()])
        client = site.client()
        assert client.post("/upload", content=large, headers=audio).json() == len(large)
        assert client.post("/upload", content=large, headers=as_json).status_code == 413
        assert client.post("/api/login", content=large, headers=audio).status_code == 413
        assert client.post("/api/actions", content=iter([large]), headers=as_json).status_code == 413


def test_without_pages_only_open_routes_are_served_and_no_user_is_needed(tmp_path):
    with Site(tmp_path) as site:
        site.serve(open_routers=[upload_router()], serve_pages=False)
        assert [site.client().get(path).status_code for path in ("/", "/api/board", "/login")] == [404] * 3
        site.server.stop()
        site.serve(open_routers=[upload_router()], serve_pages=False, require_login=True)
        assert site.client().post("/upload", content=b"abc").json() == 3


def test_a_busy_port_is_a_users_mistake(site, tmp_path):
    with Site(tmp_path / "other") as other, pytest.raises(UserError, match=f"port {site.port} .* is in use"):
        other.serve(port=site.port)
