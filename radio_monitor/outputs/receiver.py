"""What a webhook, an MQTT broker and a push service have in common."""

import json
import time
import uuid
from dataclasses import asdict, dataclass
from typing import Any, Protocol, Self

from radio_monitor.records.traffic import Alert, Timeline
from radio_monitor.records.wire import to_wire

SEND_TIMEOUT_S = 5.0


@dataclass(frozen=True, slots=True)
class Message:
    """One change to one alert."""

    id: str
    created_unix_s: float
    body: dict[str, Any]

    @classmethod
    def about(cls, alert: Alert, sequence: int, timeline: Timeline) -> Self:
        message_id = f"msg_{uuid.uuid4().hex}"
        body = to_wire(alert, timeline.started_unix_s) | {
            "message_id": message_id,
            "timeline": timeline.id,
            "sequence": sequence,
            "drill": timeline.kind != "live",
        }
        return cls(message_id, time.time(), body)

    @classmethod
    def from_stored(cls, stored: str) -> Self:
        return cls(**json.loads(stored))

    def to_stored(self) -> str:
        return json.dumps(asdict(self))

    @property
    def alert_key(self) -> tuple[int, int]:
        return self.body["timeline"], self.body["id"]

    @property
    def is_critical(self) -> bool:
        return bool(self.body["severity"] == "critical")


class DeliveryError(Exception):
    """The receiver did not get it. The text is shown to operators, so it holds no address or secret."""


class RejectedError(DeliveryError):
    """The receiver will never take this message."""


class Receiver(Protocol):
    def send(self, message: Message) -> None:
        """Return once the receiver has confirmed it, or raise `DeliveryError`."""

    def check(self) -> bool:
        """Between messages: True if reachable, False if there is no telling, or raise `DeliveryError`."""

    def close(self) -> None: ...
