"""Records as JSON objects: the form of `--json`, the event stream, the webhook and the store's log."""

from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from radio_monitor.records.traffic import (
    Action,
    Alert,
    Condition,
    Event,
    IncidentSummary,
    Record,
    Transmission,
)

RECORD_TYPES: dict[str, type[Record]] = {
    "transmission": Transmission,
    "event": Event,
    "alert": Alert,
    "action": Action,
    "condition": Condition,
    "incident": IncidentSummary,
}
_KINDS = {record_type: kind for kind, record_type in RECORD_TYPES.items()}


@cache
def _adapter(kind: str) -> TypeAdapter[Any]:
    return TypeAdapter(RECORD_TYPES[kind])


def iso_time(unix_s: float) -> str:
    return datetime.fromtimestamp(unix_s, UTC).isoformat(timespec="milliseconds")


def to_wire(record: Record, started_unix_s: float | None = None) -> dict[str, Any]:
    """Absent values are left out. `time` is added where the wall clock at `t` = 0 is known."""
    kind = _KINDS[type(record)]
    wire: dict[str, Any] = {"kind": kind}
    for key, value in _adapter(kind).dump_python(record, mode="json", exclude_none=True).items():
        wire[key] = round(value, 3) if isinstance(value, float) else value
    if started_unix_s is not None:
        t = record.opened_t if isinstance(record, IncidentSummary) else record.t
        wire["time"] = iso_time(started_unix_s + t)
    return wire


def from_wire(wire: Mapping[str, Any]) -> Record:
    record: Record = _adapter(wire["kind"]).validate_python(wire)
    return record
