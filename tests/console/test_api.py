import json
import re
from contextlib import contextmanager
from pathlib import Path
from typing import get_args, get_type_hints

import pytest

from radio_monitor.console import broadcast
from radio_monitor.console.server import ConsoleServer
from radio_monitor.console.settings import ConsoleSettings
from radio_monitor.records.traffic import Action
from radio_monitor.records.wire import to_wire
from tests.support.console import MAYDAY, Site

DOCS = Path(__file__).parents[2] / "docs"


@contextmanager
def events(site, **options):
    """An iterator of (id, record) from the event stream."""

    def parse(lines):
        for line in lines:
            if line.startswith("id: "):
                position = line[4:]
            elif line.startswith("data: "):
                yield position, json.loads(line[6:])

    with site.client().stream("GET", "/api/events", **options) as response:
        assert response.headers["content-type"].startswith("text/event-stream")
        yield parse(response.iter_lines())


def take(stream, count):
    return [next(stream) for _ in range(count)]


def logged(site):
    timeline = site.hub.timeline
    return [
        (f"{timeline.id}:{entry.sequence}", to_wire(entry.record, timeline.started_unix_s))
        for entry in site.log()
    ]


def test_the_stream_starts_now_and_resumes_with_no_gap_or_repeat(site):
    site.say("Engine 4 on scene.")
    with events(site, params={"after": 0}) as stream:
        before = len(take(stream, len(logged(site))))
    with events(site) as stream:
        site.say(MAYDAY)
        first = take(stream, 2)
    site.say("Command copies the mayday.")
    site.restart_server()
    with events(site, headers={"Last-Event-ID": first[-1][0]}, params={"after": 0}) as stream:
        rest = take(stream, len(logged(site)) - before - 2)
    assert first + rest == logged(site)[before:]


def test_the_stream_reads_the_store_for_what_memory_has_let_go(tmp_path, monkeypatch):
    monkeypatch.setattr(broadcast, "RECENT_ENTRIES", 5)
    with Site(tmp_path) as site:
        site.serve()
        for number in range(30):
            site.say(f"Radio check {number}.")
        with events(site, params={"after": 0}) as stream:
            assert take(stream, len(logged(site))) == logged(site)


def test_with_no_store_the_stream_and_the_board_still_work(tmp_path):
    with Site(tmp_path) as site:
        server = ConsoleServer(ConsoleSettings(port=0), store=None, data_dir=tmp_path, monitor=site.hub)
        server.start()
        site.callback(server.stop)
        site.url = server.url
        site.say(MAYDAY)
        with events(site, params={"after": 0}) as stream:
            assert take(stream, len(logged(site))) == logged(site)
        assert site.client().get("/api/board").json()["alerts"][0]["rule"] == "mayday"


def test_a_position_from_another_timeline_starts_this_one_from_the_top(site):
    site.say(MAYDAY)
    with events(site, headers={"Last-Event-ID": "77:2"}) as stream:
        assert next(stream) == logged(site)[0]
    assert site.client().get("/api/events?after=yesterday").status_code == 422


def test_an_action_is_applied_and_recorded(site):
    site.say(MAYDAY)
    client = site.client()
    (alert,) = client.get("/api/board").json()["alerts"]
    assert (
        client.post(
            "/api/actions", json={"type": "acknowledge", "fields": {"alert": alert["id"]}}
        ).status_code
        == 204
    )
    assert client.get("/api/board").json()["alerts"][0]["acknowledged_by"] == "Console"
    assert [(action.type, action.fields) for action in site.actions()] == [
        ("acknowledge", {"alert": alert["id"]})
    ]


@pytest.mark.parametrize(
    ("body", "status", "cause"),
    [
        ('{"type": "acknowledge", "fields": {"alert": 99}}', 400, "99"),
        ('{"type": "acknowledge"}', 400, "alert"),
        ('{"type": "launch"}', 422, "body.type"),
        ('{"type": "start_incident", "operator": "somebody else"}', 422, "body.operator"),
        ('{"type": "snooze", "fields": {"alert": 1, "seconds": NaN}}', 422, "body.fields.seconds"),
        ('{"type": "start_incident", "fields": {"name": {"a": 1}}}', 422, "body.fields.name"),
        ('{"type": "start_incident", "fields": {"name": "\\ud800"}}', 422, "body.fields.name"),
        ('{"type": "fix_transcript", "fields": {"transmission": 1e300, "text": "x"}}', 400, "transmission"),
        ("{", 422, "JSON"),
    ],
)
def test_a_bad_action_names_its_cause_and_changes_nothing(site, body, status, cause):
    site.say(MAYDAY)
    response = site.client().post("/api/actions", content=body, headers={"Content-Type": "application/json"})
    assert response.status_code == status
    assert cause in response.json()["detail"]
    assert site.actions() == []


def test_missing_audio_is_said_plainly(site):
    response = site.client().get("/api/transmissions/5/audio")
    assert (response.status_code, response.json()) == (
        404,
        {"detail": "There is no audio for transmission 5."},
    )


def test_the_manual_has_every_route_and_action(site):
    schema = site.client().get("/api/openapi.json").json()
    manual = (DOCS / "api.md").read_text("utf-8")
    routes = {f"{method.upper()} {path}" for path, methods in schema["paths"].items() for method in methods}
    assert set(re.findall(r"^\| `((?:GET|POST) /[^`]*)`", manual, re.MULTILINE)) == routes
    for action in get_args(get_type_hints(Action)["type"]):
        assert f"`{action}`" in manual
        assert f"`{action}`" in schema["paths"]["/api/actions"]["post"]["description"]
