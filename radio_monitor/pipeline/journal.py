"""The pipeline's side of the store: a failed write is kept and tried again, and never stops an alert."""

import logging
import threading
from collections import OrderedDict, deque
from collections.abc import Callable, Sequence

from radio_monitor.records.audio import Clip, Samples
from radio_monitor.records.traffic import Entry, Transmission
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import Store

LOW_SPACE_BYTES = 500_000_000
MAX_UNSAVED_ENTRIES = 100_000
MAX_UNSAVED_CLIPS = 300
"""About half an hour of talk, and 120 MB."""
_RECENT_TRANSMISSIONS = 500

_log = logging.getLogger(__name__)


class Journal:
    """With no store, it keeps only what is recent."""

    def __init__(self, store: Store | None, timeline_id: int) -> None:
        self._store = store
        self._timeline_id = timeline_id
        self._entries_lock = threading.Lock()
        self._unsaved_entries: deque[Entry] = deque(maxlen=MAX_UNSAVED_ENTRIES)
        self._unsaved_snapshot: str | None = None
        self._transmissions: OrderedDict[int, Transmission] = OrderedDict()
        self._clips_lock = threading.Lock()
        self._unsaved_clips: OrderedDict[int, Clip] = OrderedDict()
        self._failure = ""

    @property
    def stores(self) -> bool:
        return self._store is not None

    def write(self, entries: Sequence[Entry], snapshot: str | None, now_t: float) -> None:
        with self._entries_lock:
            for entry in entries:
                if isinstance(entry.record, Transmission):
                    self._transmissions[entry.record.id] = entry.record
            while len(self._transmissions) > _RECENT_TRANSMISSIONS:
                self._transmissions.popitem(last=False)
            if self._store is None:
                return
            # Once behind, the store is left to `catch_up`: a retry can take seconds, and alerts wait here.
            if self._unsaved_entries or not self._commit(entries, snapshot, now_t):
                self._unsaved_entries.extend(entries)
                self._unsaved_snapshot = snapshot or self._unsaved_snapshot

    def save_clip(self, clip: Clip) -> None:
        """It is kept in memory if it cannot be stored."""
        with self._clips_lock:
            if clip.id in self._unsaved_clips:
                self._unsaved_clips[clip.id] = clip
                return
        if not self._save(clip):
            with self._clips_lock:
                self._unsaved_clips[clip.id] = clip
                if len(self._unsaved_clips) > MAX_UNSAVED_CLIPS:
                    self._unsaved_clips.popitem(last=False)

    def discard_clip(self, clip_id: int) -> None:
        with self._clips_lock:
            self._unsaved_clips.pop(clip_id, None)
        try:
            if self._store is not None:
                self._store.discard_clip(self._timeline_id, clip_id)
        except StorageError as error:
            _log.debug("a clip of noise stays on disk: %s", error)

    def audio(self, clip_id: int) -> Samples | None:
        if (clip := self._unsaved_clips.get(clip_id)) is not None:
            return clip.samples
        return None if self._store is None else self._store.audio(self._timeline_id, clip_id)

    def transmission(self, transmission_id: int) -> Transmission | None:
        recent = self._transmissions.get(transmission_id)
        if recent is not None or self._store is None:
            return recent
        return self._store.transmission(self._timeline_id, transmission_id)

    def catch_up(self, now_t: float) -> str:
        """Write what is unsaved. Returns what is still wrong with the storage, if anything."""
        if self._store is None:
            return ""
        # The log first: it matters more than the audio, and takes less room.
        if not (self._catch_up_entries(now_t) and self._catch_up_clips()):
            return self._failure
        try:
            free_bytes = self._store.free_bytes()
        except StorageError as error:
            return str(error)
        return f"under {LOW_SPACE_BYTES // 1_000_000} MB free" if free_bytes < LOW_SPACE_BYTES else ""

    @property
    def is_behind(self) -> bool:
        return self.stores and bool(self._unsaved_entries or self._unsaved_clips)

    def _catch_up_entries(self, now_t: float) -> bool:
        while True:
            with self._entries_lock:
                entries, snapshot = list(self._unsaved_entries), self._unsaved_snapshot
            if not self._commit(entries, snapshot, now_t):
                return False
            with self._entries_lock:
                unsaved = self._unsaved_entries
                while entries and unsaved and unsaved[0].sequence <= entries[-1].sequence:
                    unsaved.popleft()
                if not unsaved:
                    self._unsaved_snapshot = None
                    return True

    def _catch_up_clips(self) -> bool:
        """A clip stays in memory until it is on disk, so the recogniser always finds it."""
        while True:
            with self._clips_lock:
                clip = next(iter(self._unsaved_clips.values()), None)
            if clip is None or not self._save(clip):
                return clip is None
            with self._clips_lock:
                meanwhile = self._unsaved_clips.get(clip.id)
                if meanwhile is clip:
                    del self._unsaved_clips[clip.id]
            if meanwhile is None:
                self.discard_clip(clip.id)

    def _commit(self, entries: Sequence[Entry], snapshot: str | None, now_t: float) -> bool:
        return self._attempt(lambda store: store.commit(self._timeline_id, entries, snapshot, now_t))

    def _save(self, clip: Clip) -> bool:
        return self._attempt(lambda store: store.save_clip(self._timeline_id, clip))

    def _attempt(self, write: Callable[[Store], None]) -> bool:
        if self._store is None:
            return False
        try:
            write(self._store)
        except StorageError as error:
            self._failure = str(error)
            return False
        return True
