"""Posts alerts as JSON, signed as Standard Webhooks (standardwebhooks.com) lays down."""

import base64
import hmac
import json
import logging
import ssl
import time

import httpx

from radio_monitor.outputs.receiver import SEND_TIMEOUT_S, DeliveryError, Message, RejectedError
from radio_monitor.outputs.settings import WebhookSettings

_BAD_MESSAGE_STATUSES = (400, 410, 413, 422)


class Webhook:
    def __init__(self, settings: WebhookSettings) -> None:
        # httpx logs each URL at INFO, and a webhook's URL often holds a token.
        for library in ("httpx", "httpcore"):
            logging.getLogger(library).setLevel(logging.WARNING)
        self._url = settings.url.get_secret_value()
        self._key = settings.signing_key()
        # The system's certificates, which include a department's own authority.
        self._client = httpx.Client(timeout=SEND_TIMEOUT_S, verify=ssl.create_default_context())

    def send(self, message: Message) -> None:
        body = json.dumps(message.body).encode()
        timestamp = str(int(time.time()))
        digest = hmac.digest(self._key, f"{message.id}.{timestamp}.".encode() + body, "sha256")
        headers = {
            "content-type": "application/json",
            "user-agent": "radio-monitor",
            "webhook-id": message.id,
            "webhook-timestamp": timestamp,
            "webhook-signature": f"v1,{base64.b64encode(digest).decode()}",
        }
        try:
            # Streamed, so that the reply's body, whatever its size, is never read.
            with self._client.stream("POST", self._url, content=body, headers=headers) as reply:
                status = reply.status_code
        except httpx.TimeoutException:
            raise DeliveryError(f"no answer in {SEND_TIMEOUT_S:.0f} s") from None
        except httpx.HTTPError as error:
            untrusted = "CERTIFICATE_VERIFY_FAILED" in str(error)
            raise DeliveryError("its certificate is not trusted" if untrusted else "no connection") from None
        if not 200 <= status < 300:
            failure = RejectedError if status in _BAD_MESSAGE_STATUSES else DeliveryError
            raise failure(f"it answered HTTP {status}")

    def check(self) -> bool:
        return False

    def close(self) -> None:
        self._client.close()
