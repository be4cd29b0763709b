"""Standard error: one line for each message, plain or JSON, with secrets taken out."""

import json
import logging
import re
import sys
import threading
import traceback
from collections.abc import Iterable
from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path

HIDDEN = "***"
MIN_SECRET_CHARACTERS = 6
"""Hiding a shorter one would garble ordinary words, and so give it away."""

_PACKAGE = "radio_monitor"
_URL_LOGIN = re.compile(r"(?<=://)[^\s/]*@")
_URL_QUERY = re.compile(r"((?:https?|rtsps?|wss?)://[^\s?#]*\?)[^\s#'\"]+", re.IGNORECASE)
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029]+")
_STANDARD_FIELDS = {*vars(logging.makeLogRecord({})), "message", "asctime", "color_message"}


class LogFormat(StrEnum):
    PLAIN = "plain"
    JSON = "json"


class _Formatter(logging.Formatter):
    def __init__(self) -> None:
        super().__init__()
        self.log_format = LogFormat.PLAIN
        self.secrets: list[str] = []

    def format(self, record: logging.LogRecord) -> str:
        error = record.exc_info[1] if record.exc_info else None
        if self.log_format is LogFormat.JSON:
            return self._as_json(record, error)
        text = record.getMessage() + (f" ({_summary(error)})" if error else "")
        return "radio-monitor: " + _CONTROL_CHARACTERS.sub(" ", self._redacted(text))

    def _as_json(self, record: logging.LogRecord, error: BaseException | None) -> str:
        texts = {key: value for key, value in vars(record).items() if key not in _STANDARD_FIELDS}
        if error:
            texts["traceback"] = "".join(traceback.format_exception(error))
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
        }
        fields = {
            key: value if isinstance(value, int | float | None) else self._redacted(str(value))
            for key, value in {"message": record.getMessage(), **texts}.items()
        }
        return json.dumps(line | fields)

    def _redacted(self, text: str) -> str:
        for secret in self.secrets:
            text = text.replace(secret, HIDDEN)
        return _URL_QUERY.sub(rf"\1{HIDDEN}", _URL_LOGIN.sub(f"{HIDDEN}@", text))


_formatter = _Formatter()


def _summary(error: BaseException) -> str:
    frames = traceback.extract_tb(error.__traceback__)
    place = f", at {Path(frames[-1].filename).name}:{frames[-1].lineno}" if frames else ""
    return f"{type(error).__name__}: {error}{place}"


def _log_thread_crash(crash: threading.ExceptHookArgs) -> None:
    if not isinstance(crash.exc_value, SystemExit):
        name = crash.thread.name if crash.thread else "unknown"
        logging.getLogger(_PACKAGE).critical("the thread %r crashed", name, exc_info=crash.exc_value)


def start_logging() -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_formatter)
    logging.basicConfig(handlers=[handler])
    logging.captureWarnings(True)
    # It warns, to no purpose, each time that a TLS connection closes.
    logging.getLogger("asyncio").setLevel(logging.ERROR)
    threading.excepthook = _log_thread_crash


def use_format(log_format: LogFormat) -> None:
    """JSON is for a collector, so it has routine news too. Libraries stay at warnings: some log URLs."""
    _formatter.log_format = log_format
    logging.getLogger(_PACKAGE).setLevel(logging.INFO if log_format is LogFormat.JSON else logging.NOTSET)


def hide(secrets: Iterable[str]) -> None:
    """These never appear in a line, whoever logs them."""
    worth_hiding = {secret for secret in secrets if len(secret) >= MIN_SECRET_CHARACTERS}
    _formatter.secrets = sorted({*_formatter.secrets, *worth_hiding}, key=len, reverse=True)


def print_error(message: str) -> None:
    """The line that a command ends with."""
    record = logging.LogRecord(_PACKAGE, logging.ERROR, "", 0, message, None, None)
    print(_formatter.format(record), file=sys.stderr)
