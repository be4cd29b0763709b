"""A worker: takes one job at a time from the broker, and answers the monitor that sent it."""

import asyncio
import contextlib
import logging
import os
import socket
import time
import uuid
from functools import lru_cache, partial
from typing import Protocol

import nats.errors
from nats.aio.client import Client
from nats.aio.msg import Msg

from radio_monitor.asr.cluster.broker import RECONNECT_WAIT_S, Broker, BrokerError, take_job
from radio_monitor.asr.cluster.messages import (
    DOORBELL,
    HEARTBEAT_S,
    HEARTBEATS,
    RESULTS,
    Heartbeat,
    Request,
    Result,
)
from radio_monitor.asr.process import ModelFailedError, ModelProcess
from radio_monitor.asr.queue import ATTEMPTS, RELOAD_WAIT_S, TIMEOUT_S
from radio_monitor.asr.recogniser import Recogniser
from radio_monitor.errors import UserError
from radio_monitor.records.traffic import Transmission

_POLL_S = 0.5
"""A redelivered job rings no doorbell."""
_PROFILES_KEPT = 32

_log = logging.getLogger(__name__)


class WorkerNews(Protocol):
    def ready(self) -> None:
        """Connected, with the model warm: at the start, and after each outage."""

    def started(self, request: Request, attempt: int) -> None: ...

    def finished(self, request: Request, took_s: float) -> None: ...


class _Recognisers:
    """One model, prompted with each monitor's own vocabulary. Lives in the recogniser's process."""

    def __init__(self, model: str) -> None:
        self._prompted = lru_cache(_PROFILES_KEPT)(partial(Recogniser, model))
        self._prompted(())

    def transcribe(self, request: Request, flac: bytes) -> Transmission:
        return self._prompted(request.vocabulary).transcribe(request.clip(flac))


class Worker:
    def __init__(self, broker: Broker, model: str, news: WorkerNews) -> None:
        self.name = f"{socket.gethostname()}-{os.getpid()}-{uuid.uuid4().hex[:6]}"
        self.turned_at = time.monotonic()
        """When its event loop was last seen to turn, by the monotonic clock."""
        self._broker = broker
        self._news = news
        self._process = ModelProcess("recogniser", partial(_Recognisers, model), niceness=5)
        self._is_loaded = False
        self._in_hand: Msg | None = None
        self._stopping = False

    def check_broker(self) -> None:
        """Raises UserError if the broker cannot be used."""

        async def connect() -> None:
            async with self._broker.session(self.name):
                pass

        asyncio.run(connect())

    def run(self) -> None:
        """Works until `stop`, through any outage of the broker. Raises UserError if the model is bad."""
        try:
            self._process.load()
            asyncio.run(self._keep_connected())
        except ModelFailedError as error:
            raise UserError(f"cannot start the model: {error}") from error
        finally:
            self._process.close()

    def stop(self) -> None:
        """Finish the job in hand, and leave. Safe in a signal handler."""
        self._stopping = True

    async def _keep_connected(self) -> None:
        outage = ""
        while not self._stopping:
            self.turned_at = time.monotonic()
            try:
                async with self._broker.session(self.name) as client:
                    outage = ""
                    await self._serve(client)
            except BrokerError as error:
                if str(error) != outage:
                    outage = str(error)
                    _log.warning("%s; trying again", outage)
                await asyncio.sleep(RECONNECT_WAIT_S)

    async def _serve(self, client: Client) -> None:
        rung = asyncio.Event()

        async def ring(_: Msg) -> None:
            rung.set()

        await client.subscribe(DOORBELL, cb=ring)
        await self._load()
        beating = asyncio.create_task(self._keep_beating(client))
        self._news.ready()
        try:
            while await self._load():
                rung.clear()
                if message := await take_job(client):
                    await self._work_on(client, message)
                else:
                    with contextlib.suppress(TimeoutError):
                        await asyncio.wait_for(rung.wait(), _POLL_S)
        finally:
            beating.cancel()
        await client.publish(HEARTBEATS, Heartbeat(worker=self.name, ready=False).to_bytes())

    async def _load(self) -> bool:
        """Wait for a working recogniser, so that no job is taken without one. False when stopping."""
        while not self._stopping:
            try:
                await asyncio.to_thread(self._process.load)
            except (ModelFailedError, UserError, OSError) as error:
                if self._is_loaded:
                    _log.error("%s; taking no jobs until it loads", error)
                self._is_loaded = False
                await asyncio.sleep(RELOAD_WAIT_S)
            else:
                self._is_loaded = True
                return True
        return False

    async def _keep_beating(self, client: Client) -> None:
        while True:
            self.turned_at = time.monotonic()
            # The working loop meets the same trouble, and ends the session.
            with contextlib.suppress(OSError, nats.errors.Error):
                beat = Heartbeat(worker=self.name, ready=self._is_loaded)
                await client.publish(HEARTBEATS, beat.to_bytes())
                if self._in_hand is not None:
                    await self._in_hand.in_progress()
            await asyncio.sleep(HEARTBEAT_S)

    async def _work_on(self, client: Client, message: Msg) -> None:
        try:
            request, flac = Request.unpack(message.data)
        except ValueError:
            _log.warning("a malformed job was thrown away")
            await message.term()
            return
        attempt, began = message.metadata.num_delivered, time.monotonic()
        self._news.started(request, attempt)
        self._in_hand = message
        try:
            transmission = await self._transcribe(request, flac)
        finally:
            self._in_hand = None
        if transmission is None and attempt < ATTEMPTS:
            await message.nak()
            return
        # The answer goes first: a crash between the two then costs a duplicate, which the monitor drops.
        result = Result(id=request.id, transmission=transmission)
        await client.publish(f"{RESULTS}.{request.monitor}", result.to_bytes())
        await message.ack()
        if transmission is not None:
            self._news.finished(request, time.monotonic() - began)

    async def _transcribe(self, request: Request, flac: bytes) -> Transmission | None:
        call = partial(self._process.call, TIMEOUT_S, _Recognisers.transcribe, request, flac)
        try:
            return await asyncio.to_thread(call)
        except (ModelFailedError, UserError, OSError) as error:
            _log.warning("transmission %d of %s: %s", request.id, request.channel, error)
            return None
