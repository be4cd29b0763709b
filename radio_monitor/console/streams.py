"""The live streams: server-sent events for programs, and a WebSocket for the console's page.

The page uses a WebSocket because a browser allows only six HTTP/1.1 connections to a host: with one event
stream a tab, a sixth tab would leave none for an acknowledgement.
"""

import asyncio
import time
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import suppress
from dataclasses import asdict
from typing import Annotated

from fastapi import APIRouter, Header, Query, Request, WebSocket, WebSocketDisconnect
from fastapi.responses import StreamingResponse
from starlette.requests import HTTPConnection

from radio_monitor.console.access import still_allowed
from radio_monitor.console.broadcast import Broadcast, Frame, compact_json

SILENT_PAGE_S = 10.0
"""A page that has not answered for this long has stopped reading, and is dropped."""
LOGIN_CHECK_S = 5.0
KEEP_ALIVE_S = 2.0
_POSITION = r"^(\d{1,18}:)?\d{1,18}$"


async def frames_while_allowed(broadcast: Broadcast, request: HTTPConnection) -> AsyncIterator[Frame]:
    """Frames until the reader's account is removed, or its session ends."""
    checked_s = time.monotonic()
    async for frame in broadcast.frames():
        if time.monotonic() - checked_s > LOGIN_CHECK_S:
            checked_s = time.monotonic()
            if not await still_allowed(request):
                return
        yield frame


async def converse(
    socket: WebSocket,
    talk: Callable[[], Awaitable[None]],
    silent_s: float,
    hear: Callable[[str], Awaitable[None]] | None = None,
) -> None:
    """Run `talk` on an accepted socket until it ends, or the page leaves or goes silent."""

    async def listen() -> None:
        while True:
            async with asyncio.timeout(silent_s):
                message = await socket.receive()
            if message["type"] == "websocket.disconnect":
                return
            if hear is not None:
                await hear(message.get("text") or "")

    tasks = [asyncio.ensure_future(talk()), asyncio.ensure_future(listen())]
    try:
        done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            with suppress(TimeoutError, WebSocketDisconnect):
                task.result()
    finally:
        for task in tasks:
            task.cancel()


def _start_of(position: str | None, broadcast: Broadcast) -> int:
    if position is None:
        return broadcast.last_sequence
    timeline, _, sequence = position.rpartition(":")
    if timeline and int(timeline) != broadcast.monitor.timeline.id:
        return 0
    return min(int(sequence), broadcast.last_sequence)


async def _event_stream(broadcast: Broadcast, request: Request, cursor: int) -> AsyncIterator[str]:
    timeline_id = broadcast.monitor.timeline.id
    # The id lets a client that is cut off before its first event resume from here.
    yield f"retry: 1000\nid: {timeline_id}:{cursor}\n\n"
    sent_s = time.monotonic()
    async for _ in frames_while_allowed(broadcast, request):
        while entries := await broadcast.entries_after(cursor):
            cursor = entries[-1].sequence
            yield "".join(f"id: {timeline_id}:{entry.sequence}\ndata: {entry.json}\n\n" for entry in entries)
        if time.monotonic() - sent_s > KEEP_ALIVE_S:
            sent_s = time.monotonic()
            yield ": alive\n\n"


async def _send_frames(broadcast: Broadcast, socket: WebSocket) -> None:
    await socket.send_text(compact_json({"timeline": asdict(broadcast.monitor.timeline)}))
    cursor = 0
    board_json = ""
    async for frame in frames_while_allowed(broadcast, socket):
        parts = [f'"t":{frame.board.t:.3f}', f'"channels":{frame.channels_json}']
        if frame.board_json != board_json:
            board_json = frame.board_json
            parts.append(f'"board":{board_json}')
        if entries := broadcast.recent_after(cursor):
            cursor = entries[-1].sequence
            parts.append(f'"records":[{",".join(entry.json for entry in entries)}]')
        await socket.send_text(f"{{{','.join(parts)}}}")


def streams_router(broadcast: Broadcast) -> APIRouter:
    router = APIRouter(prefix="/api", tags=["Live"])

    @router.get(
        "/events",
        response_class=StreamingResponse,
        responses={
            200: {"description": "One record an event, as JSON.", "content": {"text/event-stream": {}}}
        },
    )
    async def follow_events(
        request: Request,
        after: Annotated[
            str | None, Query(pattern=_POSITION, description="An event's id, or 0 for the timeline's start.")
        ] = None,
        last_event_id: Annotated[
            str | None, Header(pattern=_POSITION, description="The same, and it wins over `after`.")
        ] = None,
    ) -> StreamingResponse:
        """Server-sent events: every transmission, event, alert, action, condition and incident, in order.

        An event's id is `TIMELINE:SEQUENCE`. Send the last one back to resume with no gap and no repeat.
        With no position the stream starts now. A comment line comes every two seconds while the monitor runs.
        """
        stream = _event_stream(broadcast, request, _start_of(last_event_id or after, broadcast))
        return StreamingResponse(stream, media_type="text/event-stream", headers={"X-Accel-Buffering": "no"})

    @router.websocket("/live")
    async def live(socket: WebSocket) -> None:
        await socket.accept()
        await converse(socket, lambda: _send_frames(broadcast, socket), SILENT_PAGE_S)

    return router
