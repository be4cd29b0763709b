"""One copy of the live state, shared by every stream. Readers keep a cursor, so none can hold up another."""

import asyncio
import json
import logging
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from dataclasses import dataclass, replace
from typing import Any

from pydantic import TypeAdapter

from radio_monitor.records.board import Board, ChannelView
from radio_monitor.records.ports import LiveMonitor
from radio_monitor.records.traffic import Entry
from radio_monitor.records.wire import to_wire
from radio_monitor.store.store import Store

TICK_S = 0.25
RECENT_ENTRIES = 2000
_STORE_PAGE_ENTRIES = 500
_BOARD = TypeAdapter(Board)
_CHANNELS = TypeAdapter(tuple[ChannelView, ...])
_log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class WireEntry:
    sequence: int
    json: str


@dataclass(frozen=True, slots=True)
class Frame:
    """The state at one tick, encoded once for all readers."""

    board: Board
    channels: tuple[ChannelView, ...]
    board_json: str
    """Without the time, so that it is equal from tick to tick until something happens."""
    channels_json: str


def compact_json(value: Any) -> str:
    return json.dumps(value, separators=(",", ":"))


class Broadcast:
    def __init__(self, monitor: LiveMonitor, store: Store | None) -> None:
        self.monitor = monitor
        self._store = store
        self._recent: deque[WireEntry] = deque(maxlen=RECENT_ENTRIES)
        self._news = asyncio.Event()
        self._ticked = asyncio.Event()
        self._frame: Frame | None = None

    @property
    def last_sequence(self) -> int:
        return self._recent[-1].sequence if self._recent else 0

    @asynccontextmanager
    async def running(self) -> AsyncIterator[None]:
        loop = asyncio.get_running_loop()

        def listener(entry: Entry) -> None:
            with suppress(RuntimeError):  # The loop closed while the entry was on its way.
                loop.call_soon_threadsafe(self._add, entry)

        unsubscribe = self.monitor.subscribe(listener)
        # No await between subscribing and this: live entries queue behind the stored ones.
        if self._store:
            for entry in self._store.recent_entries(self.monitor.timeline.id, RECENT_ENTRIES):
                self._add(entry)
        pump = asyncio.create_task(self._pump())
        try:
            yield
        finally:
            unsubscribe()
            pump.cancel()

    def _encode(self, entry: Entry) -> WireEntry:
        wire = to_wire(entry.record, self.monitor.timeline.started_unix_s)
        return WireEntry(entry.sequence, compact_json(wire))

    def _add(self, entry: Entry) -> None:
        if entry.sequence > self.last_sequence:
            self._recent.append(self._encode(entry))
            self._news.set()

    def _read_frame(self) -> Frame:
        board, channels = self.monitor.board(), self.monitor.channels()
        return Frame(
            board,
            channels,
            _BOARD.dump_json(replace(board, t=0.0)).decode(),
            _CHANNELS.dump_json(channels).decode(),
        )

    async def _pump(self) -> None:
        """Ticks come from the monitor itself: if it hangs, they stop, and every console says so."""
        while True:
            self._news.clear()
            try:
                self._frame = await asyncio.to_thread(self._read_frame)
            except Exception:
                _log.exception("The board could not be read")
            else:
                ticked, self._ticked = self._ticked, asyncio.Event()
                ticked.set()
            with suppress(TimeoutError):
                async with asyncio.timeout(TICK_S):
                    await self._news.wait()

    async def frames(self) -> AsyncIterator[Frame]:
        """The newest frame each time round. A slow reader skips frames."""
        while True:
            ticked = self._ticked
            if self._frame is not None:
                yield self._frame
            await ticked.wait()

    def recent_after(self, sequence: int) -> list[WireEntry]:
        if sequence >= self.last_sequence:
            return []
        return [entry for entry in self._recent if entry.sequence > sequence]

    async def entries_after(self, sequence: int) -> list[WireEntry]:
        """The next entries, from the store where memory does not reach back far enough."""
        if self._store and self._recent and sequence + 1 < self._recent[0].sequence:
            timeline_id = self.monitor.timeline.id
            stored = await asyncio.to_thread(
                self._store.entries_after, timeline_id, sequence, _STORE_PAGE_ENTRIES
            )
            first_in_memory = self._recent[0].sequence
            if older := [self._encode(entry) for entry in stored if entry.sequence < first_in_memory]:
                return older
        return self.recent_after(sequence)
