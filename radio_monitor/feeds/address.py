"""Takes a source string apart, and keeps its secrets out of messages."""

import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn
from urllib.parse import parse_qsl, urlsplit

from radio_monitor.errors import UserError

LOOPBACK = "127.0.0.1"
MIN_AUDIO_RATE_HZ = 4_000
MAX_AUDIO_RATE_HZ = 384_000

# A stream's query belongs to its server, so our options follow `#` there, and `?` everywhere else.
_STREAM_SCHEMES = ("http", "https", "rtsp", "rtsps")
_MULTIPLIERS = {"": 1.0, "k": 1e3, "m": 1e6, "g": 1e9}


def parse_hz(text: str) -> float:
    """`154.295M`, `48k` or `8000`, in hertz. Raises ValueError."""
    match = re.fullmatch(r"\s*([\d.]+(?:e\d+)?)\s*([kmg]?)(?:hz)?\s*", text.lower())
    if not match or not math.isfinite(value := float(match[1]) * _MULTIPLIERS[match[2]]):
        raise ValueError(text)
    return round(value, 3)


def without_secrets(source: str) -> str:
    """A source string with no user name, password or server's query."""
    scheme, marker, rest = source.partition("://")
    if not marker:
        return source
    rest = rest.rpartition("@")[2]
    return f"{scheme}://{re.split('[?#]', rest)[0]}"


class Address:
    """A source string: `scheme:target?option=value`. Each option is taken once, so strays are found."""

    def __init__(self, source: str) -> None:
        source = source.strip()
        self.shown = without_secrets(source)
        match = re.match(r"([\w-]*):?(.*)", source, re.DOTALL)
        assert match
        self.scheme = match[1].lower()
        marker = "#" if self.scheme in _STREAM_SCHEMES else "?"
        target, found, query = match[2].rpartition(marker)
        if not found or not re.match(r"\w+=", query):
            target, query = match[2], ""
        self.target = target
        self._options: dict[str, str] = {}
        for key, value in parse_qsl(query, keep_blank_values=True):
            self._options[key] = f"{self._options[key]},{value}" if key in self._options else value
        self._known: list[str] = []

    def refuse(self, problem: str) -> NoReturn:
        raise UserError(f"{self.shown}: {problem}")

    def text(self, option: str) -> str | None:
        self._known.append(option)
        return self._options.pop(option, None)

    def choice(self, option: str, choices: Sequence[str]) -> str:
        """One of `choices`, the first being the default."""
        value = (self.text(option) or choices[0]).lower()
        if value not in choices:
            self.refuse(f"{option} must be one of {', '.join(choices)}, not {value!r}")
        return value

    def number(self, option: str, low: float, high: float) -> float | None:
        text = self.text(option)
        if text is None:
            return None
        try:
            value = -parse_hz(text[1:]) if text.startswith("-") else parse_hz(text)
        except ValueError:
            value = math.nan
        if not low <= value <= high:
            self.refuse(f"{option} must be a number from {low:.0f} to {high:.0f}, not {text!r}")
        return value

    def audio_rate_hz(self) -> int | None:
        rate_hz = self.number("rate", MIN_AUDIO_RATE_HZ, MAX_AUDIO_RATE_HZ)
        return None if rate_hz is None else round(rate_hz)

    def path(self) -> Path:
        if not self.target:
            self.refuse(f"give a path, as in {self.scheme}:PATH")
        return Path(self.target.removeprefix("//")).expanduser()

    def host_and_port(self, default_port: int | None = None) -> tuple[str, int]:
        """The host is loopback unless one is given."""
        location = self.target.removeprefix("//")
        try:
            parts = urlsplit(f"//:{location}" if location.isdigit() else f"//{location}")
            port = parts.port or default_port
        except ValueError:
            port = None
        if port is None:
            self.refuse(f"give a port from 1 to 65535, as in {self.scheme}://{LOOPBACK}:7355")
        return parts.hostname or LOOPBACK, port

    def refuse_strays(self) -> None:
        for option in self._options:
            self.refuse(f"unknown option {option!r}; this source takes {', '.join(sorted(set(self._known)))}")
