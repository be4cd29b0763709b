"""The earpiece on a phone. The server decides what is said and speaks it; the page only plays it."""

import asyncio
import base64
import logging
import threading
from collections import Counter
from dataclasses import asdict
from functools import lru_cache
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, WebSocket, WebSocketDisconnect
from pydantic import BaseModel, Field, ValidationError

from radio_monitor.audio.encode import encode
from radio_monitor.console.access import identity_of
from radio_monitor.console.broadcast import Broadcast, compact_json
from radio_monitor.console.streams import converse, frames_while_allowed
from radio_monitor.errors import UserError
from radio_monitor.outputs.announcer import Announcement, Announcer
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Action, Condition
from radio_monitor.speech.voice import Voice

MAX_PHONES = 25
SILENT_PHONE_S = 6.0
_LINK_LOST_WORDS = "Earpiece link lost. No alerts."
_TRY_AGAIN_LATER = 1013
_log = logging.getLogger(__name__)


class _Speech:
    """One voice for all phones, loaded when the first joins. They mostly want the same words."""

    def __init__(self, voice_name: str) -> None:
        self._voice_name = voice_name
        self._voice: Voice | None = None
        self._lock = threading.Lock()
        self._cached = lru_cache(maxsize=32)(self._synthesise)

    def _synthesise(self, text: str) -> str:
        self._voice = self._voice or Voice(self._voice_name)
        return base64.b64encode(encode(self._voice.say(text), "wav")).decode()

    def wav_base64(self, text: str) -> str | None:
        """None if it cannot be spoken. The phone then sounds a tone, and shows the words."""
        try:
            with self._lock:
                return self._cached(text)
        except Exception as error:
            _log.warning("The phone earpiece cannot speak: %s", error)
            return None


class _Health:
    """Reports phones' faults in the order that they happened: a late "lost" must not follow "back"."""

    def __init__(self, monitor: LiveMonitor) -> None:
        self._monitor = monitor
        self._turn = asyncio.Lock()

    async def report(self, name: str, fault: str | None) -> None:
        condition = Condition("output_lost", name, fault is not None, self._monitor.now_t(), fault or "")
        async with self._turn:
            await asyncio.to_thread(self._monitor.report, condition)


class _FromPhone(BaseModel):
    type: Literal["alive", "finished", "repeat", "acknowledge", "choose", "sound", "leave"]
    serial: int = 0
    alert: int = Field(0, ge=0, le=2**53)
    incident: str | None = None
    blocked: bool = False


class _Phone:
    """One connection."""

    def __init__(
        self,
        socket: WebSocket,
        name: str,
        incident: str | None,
        broadcast: Broadcast,
        speech: _Speech,
        health: _Health,
    ) -> None:
        self.has_left = False
        self._socket = socket
        self._name = name
        self._broadcast = broadcast
        self._monitor = broadcast.monitor
        self._speech = speech
        self._health = health
        self._announcer = Announcer(incident=incident)
        self._sound_blocked = False

    async def _send(self, message: dict[str, Any]) -> None:
        await self._socket.send_text(compact_json(message))

    async def talk(self) -> None:
        board_json = ""
        sounding: Announcement | None = None
        try:
            async with asyncio.TaskGroup() as speaking:
                speaking.create_task(self._send_speech("link lost", _LINK_LOST_WORDS))
                async for frame in frames_while_allowed(self._broadcast, self._socket):
                    board = f',"board":{frame.board_json}' if frame.board_json != board_json else ""
                    board_json = frame.board_json
                    await self._socket.send_text(f'{{"t":{frame.board.t:.3f}{board}}}')
                    wanted = (
                        None if self._sound_blocked else self._announcer.update(frame.board, frame.channels)
                    )
                    if wanted != sounding:
                        sounding = wanted
                        # The tone starts at once, while the words are being made.
                        await self._send({"say": wanted and asdict(wanted)})
                        if wanted:
                            speaking.create_task(self._send_speech(wanted.serial, wanted.text))
        except* WebSocketDisconnect:
            pass

    async def _send_speech(self, serial: int | str, text: str) -> None:
        wav = await asyncio.to_thread(self._speech.wav_base64, text)
        await self._send({"speech": {"serial": serial, "wav": wav}})

    async def hear(self, text: str) -> None:
        try:
            await self._obey(_FromPhone.model_validate_json(text))
        except ValidationError:
            await self._send({"problem": "The monitor did not understand this page. Reload it."})
        except UserError as error:
            await self._send({"problem": f"Not recorded. {error}"})

    async def _obey(self, message: _FromPhone) -> None:
        match message.type:
            case "finished":
                self._announcer.finished(message.serial, self._monitor.now_t())
            case "repeat":
                self._announcer.repeat()
            case "choose":
                self._announcer.incident = message.incident
            case "acknowledge":
                await self._acknowledge(message.alert)
            case "sound" if message.blocked != self._sound_blocked:
                self._sound_blocked = message.blocked
                self._announcer.abandon()
                await self._health.report(self._name, "its sound is off" if message.blocked else None)
            case "leave":
                self.has_left = True

    async def _acknowledge(self, alert: int) -> None:
        identity = identity_of(self._socket)
        if identity.role == "viewer":
            raise UserError("This needs the operator role.")
        action = Action(
            "acknowledge", self._monitor.now_t(), f"{self._name} ({identity.name})", {"alert": alert}
        )
        await asyncio.to_thread(self._monitor.act, action)


def phone_router(broadcast: Broadcast, voice_name: str) -> APIRouter:
    router = APIRouter()
    speech = _Speech(voice_name)
    health = _Health(broadcast.monitor)
    links: Counter[str] = Counter()

    @router.websocket("/api/earpiece")
    async def earpiece(
        socket: WebSocket, phone: Annotated[int, Query(ge=1, le=9999)], incident: str | None = None
    ) -> None:
        """The phone keeps its number, so that coming back resolves its alert, even after a restart."""
        await socket.accept()
        if links.total() >= MAX_PHONES:
            await socket.send_text(compact_json({"problem": f"{MAX_PHONES} phones have already joined."}))
            return await socket.close(_TRY_AGAIN_LATER)
        name = f"Phone {phone}"
        link = _Phone(socket, name, incident or None, broadcast, speech, health)
        links[name] += 1
        try:
            await health.report(name, None)
            await converse(socket, link.talk, SILENT_PHONE_S, link.hear)
        finally:
            links[name] -= 1
            # A phone may be back on a new link before its old one is known to be dead.
            if not links[name]:
                del links[name]
                await health.report(name, None if link.has_left else "its link dropped")

    return router
