"""Runs every feed in a thread of its own, restarts those that fail, and watches their health."""

import logging
import threading
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from radio_monitor.errors import UserError
from radio_monitor.feeds.catalogue import make_source
from radio_monitor.feeds.outlet import Outlet
from radio_monitor.feeds.settings import MAX_FEEDS, ChannelSettings, FeedSettings
from radio_monitor.feeds.source import POLL_S, FeedError, RunOptions, Source
from radio_monitor.records.ports import FeedSink

if TYPE_CHECKING:
    from fastapi import APIRouter

FIRST_RETRY_S = 0.5
LONGEST_RETRY_S = 5.0
STEADY_S = 30.0
"""A source that ran for this long starts its back-off afresh."""
STOP_WAIT_S = 3.0

_log = logging.getLogger(__name__)


@dataclass(slots=True)
class _Feed:
    source: Source
    outlet: Outlet
    is_open: bool = False


class FeedSupervisor:
    def __init__(
        self,
        settings: Sequence[FeedSettings],
        sink: FeedSink,
        *,
        stdin_rate_hz: int = 16_000,
        speed: float = 1.0,
        state_dir: Path | None = None,
    ) -> None:
        """Checks the source strings, and raises UserError for a wrong one."""
        _check_list(settings)
        self.finished = threading.Event()
        """Set when every source has ended for good."""
        self._stopping = threading.Event()
        self._threads: list[threading.Thread] = []
        options = RunOptions(stdin_rate_hz, speed, state_dir)
        sources = [make_source(feed, options) for feed in settings]
        names = _Names(sources)
        self._feeds = [_Feed(source, self._outlet_for(source, sink, names)) for source in sources]
        self.routers: list[APIRouter] = [
            router for feed in self._feeds if (router := feed.source.router(feed.outlet))
        ]

    def start(self) -> None:
        """Open and run the sources. One that cannot be opened is retried, unless it is `required` or
        none can be opened: then this raises UserError."""
        problems = []
        for feed in self._feeds:
            try:
                feed.source.open()
                feed.is_open = True
            except UserError as error:
                feed.source.close()
                problems.append(error)
                if feed.source.settings.required or len(problems) == len(self._feeds):
                    for other in self._feeds:
                        other.source.close()
                    raise
        for feed in self._feeds:
            feed.outlet.announce()
            thread = threading.Thread(target=self._keep_running, args=(feed,), daemon=True)
            thread.name = f"feed {feed.outlet.name}"
            self._threads.append(thread)
            thread.start()
        threading.Thread(target=self._watch, name="feed health", daemon=True).start()

    def stop(self) -> None:
        self._stopping.set()
        deadline = time.monotonic() + STOP_WAIT_S
        for thread in self._threads:
            thread.join(max(0.0, deadline - time.monotonic()))

    def problem_counts(self) -> dict[str, int]:
        """How much bad input and how many failures each feed has had."""
        return {feed.outlet.name: sum(dict(feed.outlet.complaints.counts).values()) for feed in self._feeds}

    def _outlet_for(self, source: Source, sink: FeedSink, names: "_Names") -> Outlet:
        settings = source.settings
        name = settings.name or names.unused(source.name)
        channels = {} if source.has_talkgroups or source.parts else {name: ChannelSettings()}
        for label, part in source.parts.items():
            if len(source.parts) == 1 and settings.name:
                channels[part.name or name] = part
            else:
                channels[part.name or names.unused(f"{name} {label}")] = part
        continuous = source.continuous or settings.continuous
        return Outlet(
            settings,
            sink,
            self._stopping,
            name=name,
            channels=channels,
            continuous=continuous,
            gap_s=source.gap_s,
        )

    def _keep_running(self, feed: _Feed) -> None:
        delay_s = FIRST_RETRY_S
        while True:
            began = time.monotonic()
            reason = self._run_once(feed)
            if self._stopping.is_set():
                return
            if reason is None:
                feed.outlet.health.ended(feed.source.loss_at_end)
                return
            feed.outlet.complaints.add("failed, and will be tried again", reason)
            feed.outlet.health.failed(reason)
            if time.monotonic() - began >= STEADY_S:
                delay_s = FIRST_RETRY_S
            if self._stopping.wait(delay_s):
                return
            delay_s = min(2 * delay_s, LONGEST_RETRY_S)

    def _run_once(self, feed: _Feed) -> str | None:
        """Why the source failed, or None if it ended."""
        try:
            if not feed.is_open:
                feed.source.open()
                if not (feed.source.continuous or feed.source.settings.continuous):
                    feed.outlet.health.alive()
            feed.source.run(feed.outlet)
        except (FeedError, UserError) as error:
            return str(error)
        except OSError as error:
            return error.strerror or str(error)
        except Exception as error:
            # Not even a bug in one source may leave its channel deaf without a word.
            _log.debug("%s failed", feed.outlet.name, exc_info=True)
            return f"internal error ({type(error).__name__})"
        finally:
            feed.is_open = False
            feed.source.close()
        return None

    def _watch(self) -> None:
        while not self._stopping.wait(POLL_S):
            for feed in self._feeds:
                try:
                    feed.outlet.health.check()
                except Exception as error:
                    feed.outlet.complaints.add("its health could not be reported", str(error))
            if not any(thread.is_alive() for thread in self._threads):
                self.finished.set()
                return


def _check_list(settings: Sequence[FeedSettings]) -> None:
    if not settings:
        raise UserError("no source: name one, such as device:0, or list feeds in the config file")
    if len(settings) > MAX_FEEDS:
        raise UserError(f"{len(settings)} feeds are too many; the limit is {MAX_FEEDS}")
    for single in ("-", "upload"):
        if sum(feed.source.partition("?")[0].strip() == single for feed in settings) > 1:
            raise UserError(f"the source {single} is given twice")


class _Names:
    """Keeps feeds' names apart, since two sources' audio on one channel would be garbled."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self._taken: set[str] = set()
        for source in sources:
            for name in {source.settings.name} | {part.name for part in source.parts.values()}:
                if name in self._taken:
                    raise UserError(f"two feeds are named {name!r}")
                if name:
                    self._taken.add(name)

    def unused(self, wanted: str) -> str:
        name, count = wanted, 1
        while name in self._taken:
            count += 1
            name = f"{wanted} ({count})"
        self._taken.add(name)
        return name
