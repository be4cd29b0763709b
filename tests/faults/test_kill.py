"""`kill -9`, and a restart on the same data folder."""

import itertools
import random
import signal
import threading
import time
from collections import Counter
from contextlib import suppress

import httpx
import pytest

from radio_monitor.alerts.rule import HEALTH_RULES
from radio_monitor.store.store import Store
from tests.support.cli import matching, wait_until
from tests.support.faults import child, first_readings, keep_talking, listen, printed, say, stored
from tests.support.forked import Forked
from tests.support.speech import clip_path

# The call that is uploaded before each kill. With None, the kill falls on the work left from before.
DRILL = (
    *("working_fire", None, None, "arrival", None, "routine", None),
    *("mayday", None, None, None, "mayday_ack", None, None),
    *("arrival", "routine", None, "par_request", None, "routine"),
)
KEY = "a key for the drill"


class Operator(threading.Thread):
    """Acknowledges alerts and marks a unit as staged, until the monitor dies. Notes what it was promised."""

    def __init__(self, client, promised, posts):
        super().__init__(daemon=True)
        self.client, self.promised, self.posts = client, promised, posts

    def run(self):
        with suppress(httpx.TransportError):
            while True:
                board = self.client.get("/api/board").json()
                for alert in board["alerts"]:
                    if not alert["acknowledged_by"] and alert["rule"] not in HEALTH_RULES:
                        self.act("acknowledge", alert=alert["id"])
                if board["incidents"]:
                    self.act("mark", event="staged", unit="Engine 9", location=f"post {next(self.posts)}")
                time.sleep(0.1)

    def act(self, action, **fields):
        if self.client.post("/api/actions", json={"type": action, "fields": fields}).status_code == 204:
            self.promised.append({"type": action, "fields": fields})


def upload(client, name, radio):
    form = {"key": KEY, "system": 1, "talkgroup": 7, "source": radio, "dateTime": int(time.time())}
    files = {"audio": clip_path(name).read_bytes()}
    client.post("/api/call-upload", data=form, files=files).raise_for_status()


@pytest.mark.timeout(1800)
def test_twenty_kills_lose_nothing_that_was_told_or_promised_and_double_no_alert(tmp_path):
    def start():
        arguments = ("listen", "upload", "--json", "--port", 0, "--model", "tiny", "--data-dir", tmp_path)
        return Forked(*arguments, env={"RADIO_MONITOR_UPLOAD_KEY": KEY})

    moments, posts = random.Random(41), itertools.count(1)
    told, promised, radios, kills_with_audio_waiting = [], [], [], 0
    for number, name in enumerate(DRILL, 1):
        with start() as monitor:
            url = monitor.wait_for(state="listening")["url"]
            with httpx.Client(base_url=url, timeout=120, trust_env=False, verify=False) as client:
                operator = Operator(client, promised, posts)
                operator.start()
                if name:
                    upload(client, name, number)
                    radios.append(str(number))
                # Counted from a result of the models, the moment is in the thick of it on any machine.
                if moments.random() < 0.5 and is_waiting(tmp_path):
                    wait_until(lambda: is_hearing(monitor) or not is_waiting(tmp_path))
                time.sleep(moments.uniform(0, 0.3))
                assert monitor.kill() == -signal.SIGKILL
                operator.join()
        told += printed(monitor)
        kills_with_audio_waiting += is_waiting(tmp_path)
    with start() as monitor:
        monitor.wait_for(state="listening")
        wait_until(lambda: not is_waiting(tmp_path))
        assert monitor.stop() == 0

    log = stored(tmp_path)
    assert len(DRILL) == 20 and kills_with_audio_waiting >= 3
    assert [line for line in told if line not in log] == []
    assert promised and [action for action in promised if not matching(log, **action)] == []
    assert Counter(line["radio"] for line in first_readings(log)) == Counter(radios)
    raised = [
        line for line in matching(log, kind="alert", state="raised") if line["rule"] not in HEALTH_RULES
    ]
    assert len({(line["rule"], line.get("unit"), line["t"]) for line in raised}) == len(raised)
    assert len({line["id"] for line in raised}) == len(raised)
    assert len(matching(raised, rule="mayday")) == 1


def is_hearing(monitor):
    return monitor.find(kind="transmission") or monitor.find(origin="lane")


def is_waiting(data_dir):
    with Store(data_dir) as store:
        return any(True for _ in store.waiting_clips(store.last_live().timeline.id))


def test_after_a_kill_in_mid_mayday_the_audio_is_transcribed_once_and_the_next_deadline_fires(tmp_path):
    with Forked(*listen(tmp_path)) as monitor:
        monitor.wait_for(state="listening")
        recogniser = child(monitor, "recogniser")
        recogniser.suspend()
        try:
            say(monitor, "routine")
            keep_talking(monitor, "mayday", until=lambda: monitor.find(rule="mayday", state="raised"))
            monitor.process.kill()
        finally:
            recogniser.kill()
    assert not monitor.find(kind="transmission")

    with Forked(*listen(tmp_path)) as restarted:
        assert restarted.wait_for(state="listening")["open_alerts"] >= 1
        restarted.wait_for(rule="mayday_unacknowledged", state="raised")
        assert restarted.stop() == 0

    log = stored(tmp_path)
    heard = sorted(first_readings(log), key=lambda line: line["id"])
    assert len(heard) >= 2 and len({line["id"] for line in heard}) == len(heard)
    assert heard[0]["end"] < monitor.find(origin="lane")[0]["t"], "the call before the MAYDAY was lost"
    for rule in ("mayday", "mayday_unacknowledged"):
        assert len(matching(log, rule=rule, state="raised")) == 1
