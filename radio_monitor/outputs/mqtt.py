"""Publishes alerts to an MQTT broker, and keeps a retained word there on whether the monitor is running."""

import contextlib
import json
import threading
from typing import Any

from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion
from paho.mqtt.reasoncodes import ReasonCode

from radio_monitor.errors import UserError
from radio_monitor.outputs.receiver import SEND_TIMEOUT_S, DeliveryError, Message
from radio_monitor.outputs.settings import MqttSettings

_KEEPALIVE_S = 5
_NO_CONNECTION = "no connection to the broker"


class Mqtt:
    def __init__(self, settings: MqttSettings, *, is_live: bool) -> None:
        self._topic = settings.topic
        # A demo that ends must not tell subscribers that the real monitor has.
        self._status_topic = f"{settings.topic}/{'status' if is_live else 'drill-status'}"
        self._connected = threading.Event()
        self._cause = _NO_CONNECTION
        self._client = client = Client(CallbackAPIVersion.VERSION2)
        if settings.username:
            password = settings.password.get_secret_value() if settings.password else None
            client.username_pw_set(settings.username, password)
        if settings.tls:
            try:
                client.tls_set(str(settings.ca_file) if settings.ca_file else None)
            except OSError as error:
                raise UserError(f"output {settings.name}: cannot use {settings.ca_file} ({error})") from error
        client.will_set(self._status_topic, "offline", qos=1, retain=True)
        client.on_connect = self._on_connect
        client.on_disconnect = lambda *_: self._connected.clear()
        client.reconnect_delay_set(1, 4)
        client.connect_async(settings.host, settings.port or (8883 if settings.tls else 1883), _KEEPALIVE_S)
        self._started = False

    def _on_connect(self, client: Client, _data: Any, _flags: Any, reason: ReasonCode, _more: Any) -> None:
        if reason.is_failure:
            self._cause = f"the broker refused the connection ({reason})"
            return
        self._cause = _NO_CONNECTION
        client.publish(self._status_topic, "online", qos=1, retain=True)
        self._connected.set()

    def send(self, message: Message) -> None:
        self.check()
        kind = "drills" if message.body["drill"] else "alerts"
        topic = f"{self._topic}/{kind}/{message.body['severity']}/{message.body['rule']}"
        if not self._publish(topic, json.dumps(message.body), SEND_TIMEOUT_S):
            raise DeliveryError("the broker did not confirm the message")

    def check(self) -> bool:
        if not self._started:
            self._started = True
            self._client.loop_start()
        if not self._connected.wait(1):
            raise DeliveryError(self._cause)
        return True

    def close(self) -> None:
        if self._connected.is_set():
            self._publish(self._status_topic, "offline", 1, retain=True)
        self._client.disconnect()
        self._client.loop_stop()

    def _publish(self, topic: str, payload: str, timeout_s: float, retain: bool = False) -> bool:
        with contextlib.suppress(RuntimeError):  # How paho says that the connection has just gone.
            receipt = self._client.publish(topic, payload, qos=1, retain=retain)
            receipt.wait_for_publish(timeout_s)
            return receipt.is_published()
        return False
