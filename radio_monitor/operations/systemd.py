"""Tells systemd that the service is ready, alive or stopping. Does nothing outside a `Type=notify` unit."""

import logging
import os
import socket
import threading
from collections.abc import Callable

_STATUS_EVERY_S = 5.0

_log = logging.getLogger(__name__)


class ServiceNotifier:
    """Feeds the watchdog only while `is_alive`. `status` is the line in `systemctl status`."""

    def __init__(self, is_alive: Callable[[], bool], status: Callable[[], str]) -> None:
        self._is_alive = is_alive
        self._status = status
        address = os.environ.get("NOTIFY_SOCKET", "")
        self._address = "\0" + address[1:] if address.startswith("@") else address
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._keep_telling, name="systemd", daemon=True)

    def ready(self) -> None:
        if self._address and self._thread.ident is None:
            self._send("READY=1")
            self._thread.start()

    def stopping(self) -> None:
        if self._thread.ident is not None and not self._stopping.is_set():
            self._stopping.set()
            self._send("STOPPING=1")

    def _keep_telling(self) -> None:
        watchdog_us = os.environ.get("WATCHDOG_USEC", "")
        # Three chances in each period, so that one late turn does not cost a restart.
        period_s = int(watchdog_us) / 3e6 if watchdog_us.isdecimal() and int(watchdog_us) else _STATUS_EVERY_S
        while not self._stopping.is_set():
            alive = "WATCHDOG=1\n" if self._is_alive() else ""
            self._send(f"{alive}STATUS={self._status()}")
            self._stopping.wait(min(period_s, _STATUS_EVERY_S))

    def _send(self, message: str) -> None:
        try:
            with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as sender:
                sender.settimeout(1.0)
                sender.sendto(message.encode(), self._address)
        except OSError as error:
            _log.warning("systemd could not be notified: %s", error)
