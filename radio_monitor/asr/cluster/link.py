"""The monitor's link to the workers: sends jobs, takes results, and knows whether anyone is there."""

import asyncio
import contextlib
import logging
import time
import uuid
from collections.abc import Callable, Sequence

import nats.errors
from nats.aio.client import Client
from nats.aio.msg import Msg

from radio_monitor.asr.cluster.broker import RECONNECT_WAIT_S, REPLY_TIMEOUT_S, Broker, BrokerError
from radio_monitor.asr.cluster.ledger import Ledger
from radio_monitor.asr.cluster.messages import (
    DOORBELL,
    HEARTBEAT_S,
    HEARTBEATS,
    JOBS,
    RESULTS,
    TIERS,
    Heartbeat,
    Request,
    Result,
)
from radio_monitor.asr.queue import Job

MISSED_HEARTBEATS = 4
STALL_S = 30.0
"""Workers that are alive and have answered nothing for this long count as lost."""

_log = logging.getLogger(__name__)


class WorkerLink:
    """Lives on one event loop. `on_change` is called when the ledger or `trouble` may have changed."""

    def __init__(
        self, broker: Broker, ledger: Ledger, vocabulary: Sequence[str], on_change: Callable[[], None]
    ) -> None:
        self._broker = broker
        self._ledger = ledger
        self._vocabulary = tuple(vocabulary)
        self._on_change = on_change
        self._monitor_id = uuid.uuid4().hex
        self._missed_beats: dict[str, int] = {}
        self._outage = ""
        self._unanswered_since: float | None = None
        self._may_send = asyncio.Event()

    @property
    def workers(self) -> int:
        return len(self._missed_beats)

    @property
    def outage(self) -> str:
        return self._outage

    @property
    def trouble(self) -> str:
        """Why the workers cannot be relied on, if they cannot."""
        if not self.workers:
            return self._outage or "no worker is running"
        if self._unanswered_since is not None and time.monotonic() - self._unanswered_since > STALL_S:
            return f"no worker has answered in {STALL_S:.0f} s"
        return ""

    def wake(self) -> None:
        self._may_send.set()

    async def run(self) -> None:
        while True:
            try:
                async with self._broker.session("radio-monitor listen") as client:
                    await self._serve(client)
            except BrokerError as error:
                self._outage = str(error)
            except Exception as error:
                _log.exception("the link to the workers failed")
                self._outage = f"internal error ({type(error).__name__})"
            self._set_workers({})
            await asyncio.sleep(RECONNECT_WAIT_S)

    async def _serve(self, client: Client) -> None:
        await client.subscribe(f"{RESULTS}.{self._monitor_id}", cb=self._on_result)
        await client.subscribe(HEARTBEATS, cb=self._on_heartbeat)
        counting = asyncio.create_task(self._count_missed_beats())
        try:
            while client.is_connected:
                self._may_send.clear()
                if sending := self._ledger.next_for_workers(self.workers):
                    await self._send(client, *sending)
                else:
                    await self._may_send.wait()
            raise nats.errors.ConnectionClosedError
        finally:
            counting.cancel()

    async def _send(self, client: Client, job: Job, tier: int) -> None:
        try:
            payload = await asyncio.to_thread(
                lambda: Request.pack(job.load(), self._monitor_id, self._vocabulary)
            )
            if len(payload) > client.max_payload:
                raise ValueError(f"its {len(payload)} bytes are over the broker's max_payload")
        except Exception as error:
            _log.warning("transmission %d is transcribed on this machine: %s", job.id, error)
            self._ledger.keep_local(job.id)
            self._on_change()
            return
        self._unanswered_since = self._unanswered_since or time.monotonic()
        await client.jetstream().publish(f"{JOBS}.{TIERS[tier]}", payload, REPLY_TIMEOUT_S)
        await client.publish(DOORBELL)

    async def _count_missed_beats(self) -> None:
        """Counted in rounds, not by the clock, so that a pause of this process loses no worker."""
        for _ in range(MISSED_HEARTBEATS):
            await self._next_round()
        self._outage = ""  # Only now is it sure that the workers are not just reconnecting too.
        while True:
            await self._next_round()

    async def _next_round(self) -> None:
        await asyncio.sleep(HEARTBEAT_S)
        beats = self._missed_beats.items()
        self._set_workers({worker: missed + 1 for worker, missed in beats if missed < MISSED_HEARTBEATS})

    async def _on_heartbeat(self, message: Msg) -> None:
        with contextlib.suppress(ValueError):
            beat = Heartbeat.model_validate_json(message.data)
            others = {name: missed for name, missed in self._missed_beats.items() if name != beat.worker}
            self._outage = ""
            self._set_workers({**others, beat.worker: 0} if beat.ready else others)

    async def _on_result(self, message: Msg) -> None:
        try:
            result = Result.model_validate_json(message.data)
        except ValueError:
            _log.warning("a worker's result was malformed, and is ignored")
            return
        self._unanswered_since = None
        if result.transmission is None:
            self._ledger.keep_local(result.id)
        else:
            self._ledger.answer(result.transmission)
        self._on_change()

    def _set_workers(self, missed_beats: dict[str, int]) -> None:
        if len(missed_beats) != self.workers:
            _log.info("workers: %d", len(missed_beats), extra={"workers": len(missed_beats)})
        self._missed_beats = missed_beats
        if not missed_beats:
            self._ledger.recall()
            self._unanswered_since = None
        self._on_change()
