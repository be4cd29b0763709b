"""Standard output: JSON Lines for programs, or coloured lines for people."""

import json
import queue
import re
import threading
from collections.abc import Callable
from datetime import datetime
from typing import Any

from rich.console import Console
from rich.table import Table
from rich.text import Text

from radio_monitor.records.traffic import Action, Alert, Entry, Event, Fields, Timeline, Transmission
from radio_monitor.records.wire import to_wire

_SEVERITY_STYLES = {
    "critical": "bold white on red",
    "warning": "black on yellow",
    "advisory": "black on cyan",
}
_DOUBTFUL_PROBABILITY = 0.4
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
_MAX_WAITING_LINES = 50_000


def plain(text: str, style: str = "") -> Text:
    """Text from outside, which must not drive the terminal."""
    return Text(_CONTROL_CHARACTERS.sub(" ", text), style)


def event_text(event_type: str, fields: Fields) -> Text:
    details = (f"{key}: {', '.join(map(str, v)) if isinstance(v, list) else v}" for key, v in fields.items())
    return Text.assemble((f"> {event_type}", "bold cyan"), "  ", plain("; ".join(details), "cyan"))


class Printer:
    def __init__(self, as_json: bool) -> None:
        self._as_json = as_json
        self._console = Console(highlight=False)
        self._timeline: Timeline | None = None
        self._channel: str | None = None

    def begin(self, timeline: Timeline) -> None:
        self._timeline = timeline

    def status(self, state: str, message: str, **details: Any) -> None:
        if self._as_json:
            print(json.dumps({"kind": "status", "state": state, **details}), flush=True)
        else:
            self._console.print(plain(message, "bold green"), soft_wrap=True)

    def entry(self, entry: Entry) -> None:
        record = entry.record
        if self._as_json:
            started_unix_s = self._timeline.started_unix_s if self._timeline else None
            print(json.dumps(to_wire(record, started_unix_s)), flush=True)
        elif isinstance(record, Transmission):
            if record.text or record.unreadable:
                self._row(record.t, self._transmission(record))
        elif isinstance(record, Event):
            self._row(None, event_text(record.type, record.fields))
        elif isinstance(record, Alert):
            self._row(record.t, _alert(record))
        elif isinstance(record, Action):
            self._row(record.t, plain(f"{record.operator}: {record.type.replace('_', ' ')}", "magenta"))

    def _transmission(self, transmission: Transmission) -> Text:
        line = Text()
        if self._channel not in (None, transmission.channel):
            line.append(plain(f"[{transmission.channel}] ", "blue"))
        self._channel = transmission.channel
        if transmission.talker:
            line.append(plain(f"{transmission.talker}: ", "bold"))
        if transmission.unreadable:
            return line.append("(unreadable)", "dim italic")
        if not transmission.words:
            return line.append(plain(transmission.text))
        words = (
            plain(word.text, "dim italic" if word.probability < _DOUBTFUL_PROBABILITY else "")
            for word in transmission.words
        )
        line.append(Text(" ").join(words))
        return (
            line.append(" (second reading)", "dim")
            if self._is_live() and transmission.origin == "full"
            else line
        )

    def _is_live(self) -> bool:
        return self._timeline is not None and self._timeline.kind == "live"

    def _clock(self, t: float) -> str:
        if self._is_live() and self._timeline and self._timeline.started_unix_s:
            return f"{datetime.fromtimestamp(self._timeline.started_unix_s + t):%H:%M:%S}"
        minutes, seconds = divmod(max(0, int(t)), 60)
        return (
            f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
            if minutes >= 60
            else f"{minutes:02}:{seconds:02}"
        )

    def _row(self, t: float | None, line: Text) -> None:
        clock = Text(("" if t is None else self._clock(t)).rjust(8), "dim")
        if not self._console.is_terminal:
            self._console.print(clock, line, sep="  ", soft_wrap=True)
            return
        row = Table.grid(padding=(0, 2))
        row.add_column(no_wrap=True, min_width=8)
        row.add_column(overflow="fold")
        row.add_row(clock, line)
        self._console.print(row)


def _alert(alert: Alert) -> Text:
    if alert.state in ("raised", "escalated"):
        label = alert.severity.upper() + (", ESCALATED" if alert.state == "escalated" else "")
        badge = (f" {label} ", _SEVERITY_STYLES[alert.severity])
        return Text.assemble(badge, " ", plain(alert.message, "bold"), (f"  [{alert.rule}]", "dim"))
    style = "green" if alert.state == "resolved" else "yellow"
    return Text.assemble((f"{alert.state}: ", style), plain(alert.message), (f"  [{alert.rule}]", "dim"))


class BackgroundPrinter:
    """Prints from a thread, so that a stalled terminal or pipe holds up no alert."""

    def __init__(self, on_closed_pipe: Callable[[], None]) -> None:
        self._jobs: queue.Queue[Callable[[], None] | None] = queue.Queue()
        self._on_closed_pipe = on_closed_pipe
        self._thread = threading.Thread(target=self._work, name="printer", daemon=True)
        self._thread.start()

    def later(self, job: Callable[[], None]) -> None:
        if self._jobs.qsize() < _MAX_WAITING_LINES:
            self._jobs.put(job)

    def close(self) -> None:
        self._jobs.put(None)
        self._thread.join(5)

    def _work(self) -> None:
        while job := self._jobs.get():
            try:
                job()
            except (OSError, SystemExit):  # Rich exits on a closed pipe.
                self._on_closed_pipe()
