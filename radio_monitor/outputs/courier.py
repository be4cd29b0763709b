"""Delivers one receiver's backlog on a thread of its own, so that a dead receiver delays nothing else."""

import logging
import threading
import time

from radio_monitor.outputs.announcer import SEVERITY_RANK
from radio_monitor.outputs.backlog import Backlog
from radio_monitor.outputs.health import OutputHealth
from radio_monitor.outputs.receiver import DeliveryError, Message, Receiver, RejectedError
from radio_monitor.outputs.settings import ReceiverSettings
from radio_monitor.records.traffic import Alert

RETRY_PAUSES_S = (0.5, 1.0, 2.0, 4.0, 8.0, 15.0)
LOST_AFTER_S = 3.0
"""A receiver that comes back sooner than this is not worth an alert."""

_IDLE_CHECK_S = 1.0

_log = logging.getLogger(__name__)


class Courier:
    def __init__(
        self, settings: ReceiverSettings, receiver: Receiver, backlog: Backlog, health: OutputHealth
    ) -> None:
        self.backlog = backlog
        self._settings = settings
        self._receiver = receiver
        self._health = health
        self._failures = 0
        self._tried_since = time.monotonic()
        self._wake = threading.Event()
        self._stopping = False
        self._thread = threading.Thread(target=self._run, name=f"output {settings.name}", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def wants(self, alert: Alert) -> bool:
        severe_enough = SEVERITY_RANK[alert.severity] >= SEVERITY_RANK[self._settings.min_severity]
        return severe_enough and alert.state in self._settings.states

    def post(self, message: Message) -> None:
        self.backlog.add(message)
        if message.is_critical or not self._failures:
            self._wake.set()

    def ask_to_stop(self) -> None:
        """What can be delivered without a failure still is."""
        self._stopping = True
        self._wake.set()

    def join(self, timeout_s: float) -> None:
        self._thread.join(timeout_s)

    def _run(self) -> None:
        while True:
            self._wake.clear()
            stopping = self._stopping
            message = self.backlog.next()
            if stopping and message is None:
                break
            self._attempt(message)
            if stopping and self._failures:
                break
            if message is None:
                self._wake.wait(_IDLE_CHECK_S)
            elif self._failures:
                self._wake.wait(RETRY_PAUSES_S[min(self._failures, len(RETRY_PAUSES_S)) - 1])
        self._receiver.close()

    def _attempt(self, message: Message | None) -> None:
        if not self._failures:
            self._tried_since = time.monotonic()
        try:
            if message:
                self._receiver.send(message)
                self.backlog.remove(message)
            elif not self._receiver.check():
                return
        except RejectedError as error:
            self._drop(message, str(error))
        except DeliveryError as error:
            self._failed(str(error))
        except (
            Exception
        ) as error:  # A library's own error. Its text could hold a secret, so only its name goes.
            self._failed(f"it failed with {type(error).__name__}")
        else:
            self._failures = 0
            if not self._stopping:
                self._health.working()

    def _drop(self, message: Message | None, cause: str) -> None:
        assert message
        self.backlog.remove(message)
        self._failures = 0
        _log.warning("Output %s: dropped a %s alert, as %s", self._settings.name, message.body["rule"], cause)
        # Otherwise each refusal of this alert could raise it again, without end.
        if message.body["rule"] != "output_lost" and not self._stopping:
            self._health.lost(cause)

    def _failed(self, cause: str) -> None:
        self._failures += 1
        if time.monotonic() - self._tried_since >= LOST_AFTER_S and not self._stopping:
            self._health.lost(cause)
