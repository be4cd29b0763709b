"""Uvicorn, with limits on how many connections it keeps and on how long a useless one may stay."""

import asyncio
import logging
import socket
import time
from dataclasses import dataclass

import h11
import uvicorn
from uvicorn.protocols.http.h11_impl import H11Protocol

MAX_CONNECTIONS = 500
MAX_CONNECTIONS_PER_ADDRESS = 200
STALLED_S = 10.0
"""How long a client may leave its data unread, or take over a request's headers."""
_BUSY = (
    b"HTTP/1.1 503 Service Unavailable\r\nRetry-After: 5\r\nConnection: close\r\n"
    b"Content-Type: application/json\r\n\r\n"
    b'{"detail":"The console has too many connections open."}'
)
_log = logging.getLogger(__name__)


def _address(connection: object) -> str | None:
    client = getattr(connection, "client", None)
    return client[0] if client else None


class CountedProtocol(H11Protocol):
    """Uvicorn's own limit leaves out WebSockets, and lets one address take every place."""

    def connection_made(self, transport: asyncio.Transport) -> None:  # type: ignore[override]
        super().connection_made(transport)
        from_address = sum(_address(other) == _address(self) for other in self.connections)
        if len(self.connections) > MAX_CONNECTIONS or from_address > MAX_CONNECTIONS_PER_ADDRESS:
            transport.write(_BUSY)
            transport.close()


@dataclass(frozen=True, slots=True)
class _Stall:
    since_s: float
    unsent_bytes: int
    request: object


class SweepingServer(uvicorn.Server):
    def __init__(self, config: uvicorn.Config) -> None:
        super().__init__(config)
        self._stalls: dict[object, _Stall] = {}

    async def on_tick(self, counter: int) -> bool:
        self._drop_stalled()
        return await super().on_tick(counter)

    def _drop_stalled(self) -> None:
        now_s = time.monotonic()
        earlier_stalls, self._stalls = self._stalls, {}
        for connection in list(self.server_state.connections):
            unsent_bytes = connection.transport.get_write_buffer_size()
            http = connection if isinstance(connection, H11Protocol) else None
            if not unsent_bytes and not (http and http.conn.their_state is h11.IDLE):
                continue
            request = http and http.cycle
            earlier = earlier_stalls.get(connection)
            stuck = earlier and earlier.request is request and unsent_bytes >= earlier.unsent_bytes
            since_s = earlier.since_s if earlier and stuck else now_s
            self._stalls[connection] = _Stall(since_s, unsent_bytes, request)
            if now_s - since_s > STALLED_S:
                _log.debug("Dropped a stalled connection from %s", _address(connection))
                connection.transport.abort()  # `close` would wait for ever to send what is buffered.

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # Streams never end by themselves.
        for connection in list(self.server_state.connections):
            if (
                not isinstance(connection, H11Protocol)
                or connection.cycle is None
                or connection.cycle.response_started
            ):
                connection.transport.abort()
        await asyncio.sleep(0)
        await super().shutdown(sockets)
