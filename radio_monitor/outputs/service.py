"""Runs every output that the site has configured."""

import threading
import time
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from radio_monitor.outputs.backlog import Backlog
from radio_monitor.outputs.courier import Courier
from radio_monitor.outputs.health import OutputHealth
from radio_monitor.outputs.receiver import Message, Receiver
from radio_monitor.outputs.settings import OutputSettings, ReceiverSettings
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Alert, Entry
from radio_monitor.store.store import Store

if TYPE_CHECKING:
    from radio_monitor.outputs.earpiece import Earpiece

_LAST_DELIVERIES_S = 3.0
_SAVE_RETRY_S = 10.0


class Outputs:
    """A setting that can never work raises `UserError` here. An output that is down raises `output_lost`."""

    def __init__(self, settings: OutputSettings, monitor: LiveMonitor, store: Store | None) -> None:
        self._monitor = monitor
        is_live = monitor.timeline.kind == "live"
        # A demo beside the real monitor must neither send its messages nor leave any for it.
        outbox = store.outbox if store and is_live else None
        self._couriers = [
            Courier(chosen, receiver, Backlog(chosen.name, outbox), OutputHealth(monitor, chosen.name))
            for chosen, receiver in _receivers(settings, is_live)
        ]
        self._earpiece = _earpiece(settings, monitor)
        self._unsaved = threading.Event()
        self._stopping = False
        self._saver = threading.Thread(target=self._keep_saving, name="outbox", daemon=True)
        self._unsubscribe: Callable[[], None] | None = None

    def start(self) -> None:
        self._unsubscribe = self._monitor.subscribe(self._on_entry)
        self._saver.start()
        for courier in self._couriers:
            courier.start()
        if self._earpiece:
            self._earpiece.start()

    def stop(self) -> None:
        """Waits a few seconds at most for receivers. What they have not had stays in the outbox."""
        if self._unsubscribe is None:
            return
        self._unsubscribe()
        self._unsubscribe = None
        self._stopping = True
        self._unsaved.set()
        for courier in self._couriers:
            courier.ask_to_stop()
        deadline = time.monotonic() + _LAST_DELIVERIES_S
        if self._earpiece:
            self._earpiece.stop()
        for courier in self._couriers:
            courier.join(max(0, deadline - time.monotonic()))
        self._saver.join()

    def _on_entry(self, entry: Entry) -> None:
        if not isinstance(entry.record, Alert):
            return
        if self._earpiece:
            self._earpiece.wake()
        if couriers := [courier for courier in self._couriers if courier.wants(entry.record)]:
            message = Message.about(entry.record, entry.sequence, self._monitor.timeline)
            for courier in couriers:
                courier.post(message)
            self._unsaved.set()

    def _keep_saving(self) -> None:
        stopping = False
        while not stopping:
            self._unsaved.wait(_SAVE_RETRY_S)
            self._unsaved.clear()
            stopping = self._stopping
            for courier in self._couriers:
                courier.backlog.save()


def _receivers(settings: OutputSettings, is_live: bool) -> Iterator[tuple[ReceiverSettings, Receiver]]:
    # Each library is loaded only at a site that uses it.
    for webhook in settings.webhooks:
        from radio_monitor.outputs.webhook import Webhook

        yield webhook, Webhook(webhook)
    for broker in settings.mqtt:
        from radio_monitor.outputs.mqtt import Mqtt

        yield broker, Mqtt(broker, is_live=is_live)
    for service in settings.apprise:
        from radio_monitor.outputs.push import Push

        yield service, Push(service)


def _earpiece(settings: OutputSettings, monitor: LiveMonitor) -> "Earpiece | None":
    if settings.earpiece_device is None:
        return None
    from radio_monitor.outputs.earpiece import Earpiece

    return Earpiece(settings.earpiece_device, settings, monitor)
