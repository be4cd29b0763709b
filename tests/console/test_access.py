import re
import ssl
import subprocess

import httpx
import pytest
from fastapi.routing import iter_route_contexts
from websockets.exceptions import ConnectionClosed, InvalidStatus

from radio_monitor.cli.config import load_config
from radio_monitor.cli.review_jobs import build_review_router
from radio_monitor.console import streams
from radio_monitor.console.access import SESSION_COOKIE
from radio_monitor.console.login import MAX_FAILED_LOGINS
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.errors import UserError
from tests.support.console import MAYDAY, PASSWORD, Site

PUBLIC = {
    "/login",
    "/api/login",
    "/api/logout",
    "/api/join",
    *(f"/static/{name}" for name in ("base.css", "login.css", "icon.svg", "dom.js", "http.js", "login.js")),
}
START_INCIDENT = {"type": "start_incident", "fields": {"name": "Drill"}}


@pytest.fixture
def whole(tmp_path):
    """A guarded console with the review pages too, as `listen` serves it."""
    with Site(tmp_path) as site:
        site.viewer = site.accounts.add_program("wall", "viewer")
        review = build_review_router(load_config(None, data_dir=tmp_path), site.store)
        site.serve(routers=[review], require_login=True)
        site.say(MAYDAY)
        yield site


def every_route(site):
    """(method, path) for all that the server has. A WebSocket's method is None."""
    found = set()
    for route in iter_route_contexts(site.server.app.routes):
        path = re.sub(r"{[^}]*}", "1", route.path or route.original_route.path)
        found |= {(method, path) for method in route.methods or [None]}
    paths = {path for _, path in found}
    assert {"/", "/review", "/api/live", "/api/events", "/api/transmissions/1/audio", *PUBLIC} <= paths
    return [(method, path) for method, path in found if path not in PUBLIC]


@pytest.mark.parametrize(
    "headers", [{}, {"Authorization": "Bearer wrong"}, {"Cookie": f"{SESSION_COOKIE}=wrong"}]
)
def test_every_route_needs_a_login(whole, headers):
    client = whole.client(headers=headers)
    for method, path in every_route(whole):
        if method is None:
            with pytest.raises(InvalidStatus, match="403"):
                whole.socket(f"{path}?phone=1", headers)
        else:
            with client.stream(method, path) as response:
                assert response.status_code == 401, (method, path)


def test_a_viewer_can_read_but_change_nothing(whole):
    client = whole.client(whole.viewer)
    assert client.get("/api/board").json()["alerts"][0]["rule"] == "mayday"
    writes = [(method, path) for method, path in every_route(whole) if method not in ("GET", "HEAD", None)]
    assert ("POST", "/api/actions") in writes
    assert {client.request(method, path).status_code for method, path in writes} == {403}


def test_a_phone_reaches_only_the_earpiece(whole):
    operator = whole.client(whole.accounts.add_program("desk", "operator"))
    code = operator.post("/api/earpiece/invitations").json()["url"].partition("#join=")[2]
    phone = whole.client()
    assert phone.post("/api/join", json={"code": code}).status_code == 204
    assert whole.client().post("/api/join", json={"code": code}).status_code == 401
    reached = set()
    for method, path in every_route(whole):
        if method and not path.startswith("/static/"):
            with phone.stream(method, path) as response:
                reached |= {path} if response.status_code != 401 else set()
    assert reached == {"/earpiece", "/api/me"}


def test_a_browser_is_sent_to_the_login_page(guarded):
    response = guarded.client().get("/review?q=a%26b", headers={"Accept": "text/html"})
    assert (response.status_code, response.headers["location"]) == (303, "/login?next=/review%3Fq%3Da%2526b")


def test_a_session_acts_under_its_name_until_logout(guarded):
    guarded.accounts.add_person("Desk 1", "operator", PASSWORD)
    client = guarded.client()
    cookie = client.post("/api/login", json={"name": "desk 1", "password": PASSWORD}).headers["set-cookie"]
    assert "HttpOnly" in cookie and "SameSite=lax" in cookie
    assert client.post("/api/actions", json=START_INCIDENT).status_code == 204
    assert [action.operator for action in guarded.actions()] == ["Desk 1"]
    client.post("/api/logout")
    assert guarded.client(headers={"Cookie": cookie.partition(";")[0]}).get("/api/board").status_code == 401


def test_damaged_accounts_let_nobody_in(guarded):
    (guarded.store.data_dir / "access.sqlite3").write_bytes(b"not a database" * 100)
    assert guarded.client(guarded.tokens["operator"]).get("/api/board").status_code == 503


def test_login_attempts_are_limited(guarded):
    client = guarded.client()
    statuses = [
        client.post("/api/join", json={"code": "wrong"}).status_code for _ in range(MAX_FAILED_LOGINS - 1)
    ]
    statuses += [client.post("/api/login", json={"name": "a", "password": "b"}).status_code for _ in range(2)]
    assert statuses == [401] * MAX_FAILED_LOGINS + [429]
    assert guarded.client(guarded.tokens["viewer"]).get("/api/board").status_code == 200


def test_a_malformed_login_does_not_echo_the_password(guarded):
    response = guarded.client().post("/api/login", json={"password": PASSWORD})
    assert (response.status_code, response.json()) == (422, {"detail": "body.name: Field required"})


def test_removing_an_account_ends_its_streams(guarded, monkeypatch):
    monkeypatch.setattr(streams, "LOGIN_CHECK_S", 0.1)
    monkeypatch.setattr(streams, "SILENT_PAGE_S", 600)
    token = guarded.tokens["viewer"]
    with (
        guarded.client(token).stream("GET", "/api/events") as events,
        guarded.socket("/api/live", {"Authorization": f"Bearer {token}"}) as live,
    ):
        guarded.accounts.remove("viewer program")
        assert events.read().startswith(b"retry:")
        with pytest.raises(ConnectionClosed):
            while True:
                live.recv()


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:1"}, 204),
        ({"Host": "[::1]:1", "Origin": "http://[::1]:1"}, 204),
        ({"Host": "elsewhere.example"}, 421),
        ({"Host": "localhost.elsewhere.example"}, 421),
        ({"Host": "[broken"}, 421),
        ({"Origin": "http://elsewhere.example"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"X-Forwarded-For": "192.0.2.1"}, 403),
    ],
)
def test_host_and_origin_are_checked_on_loopback(site, headers, status):
    assert site.client().post("/api/actions", json=START_INCIDENT, headers=headers).status_code == status
    assert len(site.actions()) == (status == 204)


def test_another_sites_page_cannot_open_the_socket(site):
    with pytest.raises(InvalidStatus, match="403"):
        site.socket("/api/live", {"Origin": "http://elsewhere.example"})


def test_a_public_url_is_answered_to_and_goes_in_the_qr_code(tmp_path):
    with Site(tmp_path) as site:
        token = site.accounts.add_program("desk", "operator")
        site.serve(public_url="https://Monitor.example/")
        proxied = {"Host": "monitor.example", "Origin": "https://monitor.example"}
        assert site.client().get("/api/board", headers=proxied).status_code == 401
        invitation = site.client(token).post("/api/earpiece/invitations", headers=proxied).json()
        assert invitation["url"].startswith("https://monitor.example/login#join=") and invitation["reachable"]
        assert site.client(token).get("/api/board", headers={"Host": "other.example"}).status_code == 421


@pytest.mark.parametrize(
    ("settings", "needed"),
    [
        ({}, False),
        ({"host": "localhost"}, False),
        ({"host": "::1"}, False),
        ({"host": "0.0.0.0"}, True),
        ({"host": "::"}, True),
        ({"host": "192.0.2.7"}, True),
        ({"allowed_hosts": ["monitor.example"]}, True),
    ],
)
def test_any_address_but_loopback_needs_a_login(settings, needed):
    assert ConsoleSettings(**settings).needs_login is needed


def test_tls(tmp_path):
    certificate, key = tmp_path / "certificate.pem", tmp_path / "key.pem"
    make = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*make.split(), "-out", certificate, "-keyout", key], check=True, capture_output=True)
    with Site(tmp_path / "data") as site:
        site.accounts.add_person("desk", "operator", PASSWORD)
        with pytest.raises(UserError, match="not a PEM certificate"):
            site.serve(tls_certificate=key, tls_key=certificate)
        with pytest.raises(UserError, match=r"missing\.pem does not exist"):
            site.serve(tls_certificate=tmp_path / "missing.pem", tls_key=key)
        site.serve(tls_certificate=certificate, tls_key=key, require_login=True)
        client = site.client(verify=ssl.create_default_context(cafile=certificate))
        response = client.post("/api/login", json={"name": "desk", "password": PASSWORD})
        assert site.url.startswith("https://") and "Secure" in response.headers["set-cookie"]
        with pytest.raises(httpx.TransportError):
            client.get(site.url.replace("https", "http"))
