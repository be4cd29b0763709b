"""Finding stored incidents, and reading what was logged for one."""

import json
import sqlite3
from dataclasses import asdict, dataclass
from typing import Any

from radio_monitor.errors import UserError
from radio_monitor.records.traffic import Condition, IncidentSummary, Record, Timeline
from radio_monitor.records.wire import from_wire, iso_time, to_wire
from radio_monitor.store import log
from radio_monitor.store.store import Store

FAULT_LOOK_BACK_S = 86_400
"""How long before an incident a fault may have begun and still be shown on it."""

_SELECT = """SELECT timelines.id, kind, name, profile, started_unix_s, created_unix_s, summary, date_unix_s,
    on_hold, had_mayday OR mayday_in_review AS mayday, coalesce(ended_t, last_t) AS end_t,
    (SELECT max(t) FROM transmissions WHERE incident = incidents.id AND timeline = timelines.id) AS heard_t
    FROM incidents JOIN timelines ON timelines.id = incidents.timeline JOIN progress USING (timeline)"""


class NotFoundError(UserError):
    """Nothing is stored under that id."""


@dataclass(frozen=True, slots=True)
class StoredIncident:
    summary: IncidentSummary
    timeline: Timeline
    date_unix_s: float
    """When it opened; or when it was stored, if its wall clock is not known."""
    end_t: float
    """When it ended; or how far its timeline has got, if it did not."""
    traffic_s: float
    """From its opening to its last transmission. One that went quiet ends long after that."""
    had_mayday: bool
    """Live, or in review."""
    on_hold: bool

    @property
    def id(self) -> str:
        return self.summary.id

    @property
    def origin_t(self) -> float:
        """Where review's clock starts: with the recording, or with the incident if it was heard live."""
        return self.summary.opened_t if self.timeline.kind == "live" else min(0.0, self.summary.opened_t)


@dataclass(frozen=True, slots=True)
class IncidentFilter:
    from_unix_s: float | None = None
    until_unix_s: float | None = None
    channel: str | None = None
    unit: str | None = None
    mayday_only: bool = False
    timeline: int | None = None
    with_demos: bool = True


def incident_json(incident: StoredIncident) -> dict[str, Any]:
    timeline = incident.timeline
    return to_wire(incident.summary, timeline.started_unix_s) | {
        "had_mayday": incident.had_mayday,
        "on_hold": incident.on_hold,
        "date": iso_time(incident.date_unix_s),
        "origin_t": incident.origin_t,
        "end_t": round(incident.end_t, 3),
        "traffic_s": round(incident.traffic_s, 3),
        "timeline": asdict(timeline),
    }


def list_incidents(
    store: Store, wanted: IncidentFilter, limit: int | None, offset: int = 0
) -> list[StoredIncident]:
    """Newest first."""
    among = "EXISTS (SELECT 1 FROM json_each(summary, '$.{}') WHERE value = ? COLLATE NOCASE)"
    tests: dict[str, object] = {
        "date_unix_s >= ?": wanted.from_unix_s,
        "date_unix_s < ?": wanted.until_unix_s,
        among.format("channels"): _tidy(wanted.channel),
        among.format("units"): _tidy(wanted.unit),
        "(had_mayday OR mayday_in_review) = ?": wanted.mayday_only or None,
        "incidents.timeline = ?": wanted.timeline,
        "kind != ?": None if wanted.with_demos else "demo",
    }
    tests = {test: value for test, value in tests.items() if value is not None}
    with store.database.reading() as sql:
        rows = sql.execute(
            f"""{_SELECT} WHERE {" AND ".join(tests) or 1}
            ORDER BY date_unix_s DESC, incidents.rowid DESC LIMIT ? OFFSET ?""",
            (*tests.values(), -1 if limit is None else limit, offset),
        )
        return [_read_incident(row) for row in rows]


def find_incident(store: Store, incident_id: str) -> StoredIncident:
    """By its id, or `last` for the one stored most recently."""
    with store.database.reading() as sql:
        if incident_id.lower() == "last":
            return _read_incident(_last_incident(sql, store))
        row = sql.execute(f"{_SELECT} WHERE incidents.id = ?", (_tidy(incident_id),)).fetchone()
    if row is None:
        raise NotFoundError(f"There is no incident {incident_id!r}. `radio-monitor incidents` lists them.")
    return _read_incident(row)


def incident_log(store: Store, incident: StoredIncident) -> list[Record]:
    """An incident's records in the order logged, with the monitor's own faults from around that time."""
    span = (incident.timeline.id, incident.summary.opened_t - FAULT_LOOK_BACK_S, incident.end_t)
    with store.database.reading() as sql:
        rows = sql.execute(
            """SELECT sequence, body FROM entries WHERE incident = ? AND kind != 'incident' UNION ALL
            SELECT sequence, body FROM entries INDEXED BY conditions_by_time
            WHERE kind = 'condition' AND timeline = ? AND t BETWEEN ? AND ? ORDER BY 1""",
            (incident.id, *span),
        )
        records = [log.read_entry(row).record for row in rows]
    # Another channel's silence says nothing about this incident.
    return [
        record
        for record in records
        if not (isinstance(record, Condition) and record.rule == "feed_silent")
        or record.subject in incident.summary.channels
    ]


def ids_with_audio(store: Store, incident: StoredIncident) -> set[int]:
    with store.database.reading() as sql:
        rows = sql.execute(
            "SELECT id FROM transmissions JOIN clips USING (timeline, id) WHERE incident = ?", (incident.id,)
        )
        return {row["id"] for row in rows}


def set_hold(store: Store, incident_id: str, on_hold: bool) -> None:
    with store.database.writing() as sql:
        sql.execute("UPDATE incidents SET on_hold = ? WHERE id = ?", (on_hold, incident_id))


def _last_incident(sql: sqlite3.Connection, store: Store) -> sqlite3.Row:
    row: sqlite3.Row | None = sql.execute(f"{_SELECT} ORDER BY incidents.rowid DESC LIMIT 1").fetchone()
    stored_unix_s = (row["date_unix_s" if row["kind"] == "live" else "created_unix_s"]) if row else 0
    # Handing back an older incident after a replay that had none would look like that replay's report.
    empty = sql.execute(
        """SELECT name FROM timelines JOIN progress ON timeline = id
        WHERE kind = 'replay' AND last_sequence AND created_unix_s > ?
        AND NOT EXISTS (SELECT 1 FROM incidents WHERE incidents.timeline = timelines.id)
        ORDER BY id DESC LIMIT 1""",
        (stored_unix_s,),
    ).fetchone()
    if empty:
        raise NotFoundError(
            f"No incident was heard in the last replay ({empty['name']}). "
            "`radio-monitor incidents` lists earlier ones, and `search` finds its words."
        )
    if row is None:
        raise NotFoundError(f"No incident is stored in {store.data_dir} yet. Replay a recording first.")
    return row


def _tidy(text: str | None) -> str | None:
    return " ".join((log.storable(text) or "").split()) or None


def _read_incident(row: sqlite3.Row) -> StoredIncident:
    summary = from_wire(json.loads(row["summary"]))
    assert isinstance(summary, IncidentSummary)
    return StoredIncident(
        summary,
        log.read_timeline(row),
        row["date_unix_s"],
        max(row["end_t"], summary.opened_t),
        max(0.0, (row["heard_t"] or summary.opened_t) - summary.opened_t),
        bool(row["mayday"]),
        bool(row["on_hold"]),
    )
