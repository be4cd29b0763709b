import getpass
import json
import os
import shutil
import socket
import subprocess

import pytest
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from radio_monitor.outputs import courier
from tests.support.cli import free_port, wait_until

PASSWORD = "hunter2"


class Broker:
    """A real mosquitto that needs a password, and keeps a subscriber's messages across a restart."""

    def __init__(self, folder):
        self.port, self.tls_port = free_port(), free_port()
        self.certificate = folder / "certificate.pem"
        self.settings = {"host": "127.0.0.1", "port": self.port, "username": "monitor", "password": PASSWORD}
        self._config = folder / "mosquitto.conf"
        run = {"check": True, "capture_output": True, "cwd": folder}
        subprocess.run(["mosquitto_passwd", "-b", "-c", "passwords", "monitor", PASSWORD], **run)
        subprocess.run(
            [
                *("openssl", "req", "-x509", "-newkey", "ed25519", "-nodes", "-subj", "/CN=broker"),
                *("-addext", "subjectAltName=IP:127.0.0.1", "-keyout", "key.pem", "-out", self.certificate),
            ],
            **run,
        )
        self._config.write_text(
            f"user {getpass.getuser()}\npassword_file {folder}/passwords\n"
            f"persistence true\npersistence_location {folder}/\nlistener {self.port} 127.0.0.1\n"
            f"listener {self.tls_port} 127.0.0.1\ncertfile {self.certificate}\nkeyfile {folder}/key.pem\n"
        )

    def start(self):
        program = shutil.which("mosquitto", path=f"{os.environ['PATH']}:/usr/sbin")
        self._process = subprocess.Popen([program, "-c", self._config], stderr=subprocess.DEVNULL)
        wait_until(self._is_listening)

    def stop(self):
        self._process.terminate()
        self._process.wait()

    def _is_listening(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


@pytest.fixture
def broker(tmp_path, monkeypatch):
    monkeypatch.setattr(courier, "LOST_AFTER_S", 0.5)
    broker = Broker(tmp_path)
    broker.start()
    yield broker
    broker.stop()


@pytest.fixture
def published(broker):
    """The payloads that a subscriber has had, by topic."""
    topics, subscribed = {}, []
    client = Client(CallbackAPIVersion.VERSION2, "subscriber", clean_session=False)
    client.username_pw_set("monitor", PASSWORD)
    client.reconnect_delay_set(1, 1)
    client.on_message = lambda _, __, sent: topics.setdefault(sent.topic, []).append(sent.payload.decode())
    client.on_subscribe = lambda *_: subscribed.append(True)
    client.connect("127.0.0.1", broker.port)
    client.subscribe("#", qos=1)
    client.loop_start()
    wait_until(lambda: subscribed)
    yield topics
    client.disconnect()
    client.loop_stop()


def test_alerts_and_the_monitors_status_are_published_over_tls(broker, published, open_site):
    secure = {"port": broker.tls_port, "tls": True, "ca_file": broker.certificate, "topic": "county"}
    site = open_site(mqtt=[broker.settings | secure])
    site.mayday()
    alert = json.loads(wait_until(lambda: published.get("county/alerts/critical/mayday"))[0])
    assert (alert["state"], alert["unit"]) == ("raised", "Engine 41")
    site.outputs.stop()
    wait_until(lambda: published["county/status"] == ["online", "offline"])


def test_a_mayday_raised_while_the_broker_is_down_arrives_when_it_is_back(broker, published, open_site):
    site = open_site(mqtt=[broker.settings])
    wait_until(lambda: published.get("radio-monitor/status"))
    broker.stop()
    wait_until(lambda: site.alerts("output_lost"))
    site.mayday()
    broker.start()
    alerts = wait_until(lambda: published.get("radio-monitor/alerts/critical/mayday"))
    assert json.loads(alerts[0])["state"] == "raised"
    wait_until(lambda: not site.alerts("output_lost"))


def test_a_wrong_password_is_an_alert_that_says_so(broker, open_site):
    site = open_site(mqtt=[broker.settings | {"password": "wrong"}])
    assert "Not authorized" in wait_until(lambda: site.alerts("output_lost"))[0].message


def test_a_demo_keeps_off_the_live_topics(broker, published, open_site):
    open_site("demo", mqtt=[broker.settings]).mayday()
    wait_until(lambda: published.get("radio-monitor/drills/critical/mayday"))
    assert all(topic.startswith("radio-monitor/drill") for topic in published)
