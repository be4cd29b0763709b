"""`listen` as a site runs it: offline, behind a login, under systemd, and scraped."""

import json
import shlex
import socket
import threading
from configparser import ConfigParser
from pathlib import Path

import httpx
import numpy as np
import psutil
import pytest
from prometheus_client.parser import text_string_to_metric_families

from radio_monitor.audio.encode import to_pcm
from tests.support.cli import Running, free_port, run_cli, wait_until
from tests.support.nats import NatsServer
from tests.support.speech import recorded, silence

DEPLOY = Path(__file__).parents[2] / "deploy"


def run_unit(name, config, env):
    """The unit's own command, with this config file."""
    unit = ConfigParser(interpolation=None, strict=False)
    unit.read(DEPLOY / name)
    assert unit["Service"]["Type"] == "notify"
    assert int(unit["Service"]["WatchdogSec"]) > 0
    _, *arguments = shlex.split(unit["Service"]["ExecStart"])
    arguments[arguments.index("--config") + 1] = config
    return Running(*arguments, "--json", env=env)


class Scanner:
    """Sends audio over UDP at real speed, and silence when it has none."""

    def __init__(self):
        self.port = free_port(socket.SOCK_DGRAM)
        self.waiting = silence(0)
        self._off = threading.Event()

    def switch_on(self):
        self._off = threading.Event()
        threading.Thread(target=self._send, args=(self._off,), daemon=True).start()

    def switch_off(self):
        self._off.set()

    def _send(self, off):
        with socket.socket(socket.AF_INET, socket.SOCK_DGRAM) as sender:
            while not off.wait(0.1):
                block, self.waiting = np.split(self.waiting, [1600])
                sender.sendto(to_pcm(np.pad(block, (0, 1600 - len(block)))), ("127.0.0.1", self.port))


class Site:
    def __init__(self, folder):
        self.models = folder / "models"
        self.scanner = Scanner()
        self.config = folder / "config.yaml"
        feed = {
            "source": f"udp://127.0.0.1:{self.scanner.port}?rate=16000",
            "name": "Tac 7",
            "continuous": True,
        }
        console = {"port": 0, "require_login": True}
        settings = {"model": "tiny", "data_dir": "data", "feeds": [feed], "console": console}
        self.config.write_text(json.dumps(settings | {"self_test": {"every_s": 2}}))
        closed_hub = f"http://127.0.0.1:{free_port()}"
        self.offline = {"RADIO_MONITOR_MODELS": str(self.models), "HF_ENDPOINT": closed_hub}
        self.offline |= {"RADIO_MONITOR_DATA_DIR": "", "HF_HOME": str(folder / "empty")}

    def health(self, status_code, *problems):
        def answer():
            reply = httpx.get(f"{self.url}/healthz", timeout=60)
            return (
                reply.status_code == status_code and set(problems) <= set(reply.json()["problems"]) and reply
            )

        return wait_until(answer, describe=lambda: self.monitor.stderr)

    def metrics(self):
        reply = httpx.get(
            f"{self.url}/metrics", headers={"Authorization": f"Bearer {self.token}"}, timeout=60
        )
        return {
            (sample.name.removeprefix("radio_monitor_"), *sample.labels.values()): sample.value
            for family in text_string_to_metric_families(reply.raise_for_status().text)
            for sample in family.samples
        }


@pytest.fixture(scope="module")
def site(tmp_path_factory, lasting_systemd):
    site = Site(tmp_path_factory.mktemp("site"))
    assert run_cli("models", "export", site.models, "--config", site.config).status == 0
    options = ["--config", site.config, "--json"]
    site.token = run_cli("users", "add", "prometheus", "--token", *options, env=site.offline).lines[0][
        "token"
    ]
    site.scanner.switch_on()
    with run_unit("radio-monitor.service", site.config, site.offline | lasting_systemd.env) as site.monitor:
        site.url = site.monitor.wait_for(state="listening")["url"]
        yield site
        site.scanner.switch_off()
        assert site.monitor.stop() == 0
        lasting_systemd.until(STOPPING="1")


def test_the_self_test_runs_by_itself_and_nobody_hears_of_it(site):
    wait_until(lambda: site.metrics()["self_tests_total", "passed"] >= 1)
    assert site.metrics()["self_tests_total", "failed"] == 0
    assert not site.monitor.find(kind="transmission") + site.monitor.find(kind="event")
    assert not site.monitor.find(rule="mayday")


def test_health_is_public_and_metrics_are_not(site):
    assert site.health(200).json() == {"status": "ok", "problems": []}
    assert httpx.head(f"{site.url}/healthz", timeout=60).status_code == 200
    assert httpx.get(f"{site.url}/metrics", timeout=60).status_code == 401


def test_a_mayday_is_heard_offline_counted_and_logged_without_its_words(site):
    site.scanner.waiting = recorded("mayday_short")
    site.monitor.wait_for(kind="alert", rule="mayday", state="raised")
    site.monitor.wait_for(kind="transmission")
    metrics = wait_until(lambda: ("transmissions_total", "Tac 7") in (found := site.metrics()) and found)
    assert metrics["transmissions_total", "Tac 7"] == 1
    assert metrics["alerts_raised_total", "mayday", "critical"] == 1
    assert metrics["transcription_latency_seconds_count",] == 1
    assert metrics["transcription_latency_seconds_sum",] > 0
    assert metrics["mayday_latency_seconds_count",] == 1
    assert (metrics["backlog_clips",], metrics["feed_up", "Tac 7"]) == (0, 1)
    wait_until(lambda: "alert raised: mayday" in site.monitor.stderr)
    logged = [json.loads(line) for line in site.monitor.stderr.splitlines()]
    assert [line["severity"] for line in logged if line.get("rule") == "mayday"][:1] == ["critical"]
    assert "Mayday" not in site.monitor.stderr


def test_a_lost_feed_fails_health_without_naming_it(site):
    site.scanner.switch_off()
    assert "Tac" not in site.health(503, "feed_lost").text
    metrics = site.metrics()
    assert (metrics["healthy",], metrics["feed_up", "Tac 7"], metrics["faults", "feed_lost"]) == (0, 0, 1)
    site.scanner.switch_on()
    site.health(200)


def test_a_dead_lane_and_recogniser_fail_health_until_they_load_again(site):
    weights = list(site.models.glob("*/tokenizer.json"))
    for file in weights:
        file.rename(file.with_suffix(".gone"))
    for child in psutil.Process(site.monitor.process.pid).children():
        child.kill()
    site.health(503, "recogniser_failed")
    for part in ("mayday-lane", "recogniser"):
        site.monitor.wait_for(kind="condition", rule="recogniser_failed", subject=part, active=True)
    for file in weights:
        file.with_suffix(".gone").rename(file)
    site.health(200)


def test_the_monitors_unit_tells_systemd_how_it_is(site, lasting_systemd):
    assert lasting_systemd.next() == {"READY": "1"}
    lasting_systemd.until(WATCHDOG="1", STATUS="ok")


def test_the_workers_unit_tells_systemd_how_it_is(tmp_path, systemd):
    config = tmp_path / "config.yaml"
    with NatsServer(tmp_path) as server:
        config.write_text(f"{{model: tiny, broker: '{server.url}'}}")
        with run_unit("radio-monitor-worker@.service", config, systemd.env) as worker:
            assert systemd.next() == {"READY": "1"}
            systemd.until(WATCHDOG="1")
            assert worker.stop() == 0
            systemd.until(STOPPING="1")
