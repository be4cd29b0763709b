"""Appends entries to a timeline's log, and keeps the indexes beside it in step."""

import json
import sqlite3
from collections.abc import Sequence

from radio_monitor.records.traffic import (
    Action,
    Condition,
    Entry,
    Event,
    IncidentSummary,
    Record,
    Timeline,
    Transmission,
)
from radio_monitor.records.wire import from_wire, to_wire


def read_entry(row: sqlite3.Row) -> Entry:
    return Entry(row["sequence"], from_wire(json.loads(row["body"])))


def read_timeline(row: sqlite3.Row) -> Timeline:
    return Timeline(row["id"], row["kind"], row["name"], row["profile"], row["started_unix_s"])


def append(sql: sqlite3.Connection, timeline_id: int, entries: Sequence[Entry]) -> None:
    """An entry that is already there is left alone, so a failed commit can be tried again."""
    for position, entry in enumerate(entries):
        record = entry.record
        wire = to_wire(record)
        if isinstance(record, Action):
            incident = _incident_acted_on(sql, timeline_id, record, entries[position + 1 : position + 2])
        else:
            incident = _incident_of(record)
        t = record.opened_t if isinstance(record, IncidentSummary) else record.t
        body = json.dumps(wire, separators=(",", ":"))
        added = sql.execute(
            "INSERT OR IGNORE INTO entries VALUES (?,?,?,?,?,?)",
            (timeline_id, entry.sequence, wire["kind"], t, incident, body),
        ).rowcount
        if added and isinstance(record, Transmission):
            _index_transmission(sql, timeline_id, entry.sequence, record)
        elif added and isinstance(record, IncidentSummary):
            _index_incident(sql, timeline_id, record, body)


def last_transmission_id(entries: Sequence[Entry]) -> int:
    """Counts one that only the MAYDAY lane has named so far."""
    records = [entry.record for entry in entries]
    spoken = [record.id for record in records if isinstance(record, Transmission)]
    named = [record.transmission or 0 for record in records if isinstance(record, Event)]
    return max(spoken + named, default=0)


def storable(text: str | None) -> str | None:
    """SQLite refuses the lone surrogates that a file name or a JSON escape can bring."""
    return text and text.encode(errors="replace").decode()


def _incident_of(record: Record) -> str | None:
    if isinstance(record, IncidentSummary):
        return record.id
    return None if isinstance(record, Action | Condition) else record.incident


def _incident_acted_on(
    sql: sqlite3.Connection, timeline_id: int, action: Action, following: Sequence[Entry]
) -> str | None:
    if "incident" in action.fields:
        return str(action.fields["incident"])
    if action.type == "fix_transcript":
        row = sql.execute(
            "SELECT incident FROM transmissions WHERE timeline = ? AND id = ?",
            (timeline_id, str(action.fields.get("transmission"))),
        ).fetchone()
        return row["incident"] if row else None
    # The engine gives an action's consequences straight after it.
    return _incident_of(following[0].record) if following else None


def _index_transmission(
    sql: sqlite3.Connection, timeline_id: int, sequence: int, heard: Transmission
) -> None:
    sql.execute(
        """INSERT INTO transmissions (timeline, id, sequence, t, channel, incident, talker, text)
        VALUES (?,?,?,?,?,?,?,?)
        ON CONFLICT (timeline, id) DO UPDATE SET sequence = excluded.sequence, talker = excluded.talker,
            text = excluded.text, incident = coalesce(excluded.incident, incident)""",
        (timeline_id, heard.id, sequence, heard.t, heard.channel, heard.incident, heard.talker, heard.text),
    )
    sql.execute("UPDATE clips SET waiting = 0 WHERE timeline = ? AND id = ?", (timeline_id, heard.id))


def _index_incident(sql: sqlite3.Connection, timeline_id: int, summary: IncidentSummary, body: str) -> None:
    sql.execute(
        """INSERT INTO incidents (id, timeline, opened_t, ended_t, date_unix_s, had_mayday, summary)
        SELECT :id, id, :opened_t, :ended_t, coalesce(started_unix_s + :opened_t, created_unix_s),
            :mayday, :body FROM timelines WHERE id = :timeline
        ON CONFLICT (id) DO UPDATE SET opened_t = excluded.opened_t, ended_t = excluded.ended_t,
            had_mayday = excluded.had_mayday, summary = excluded.summary""",
        {
            "id": summary.id,
            "timeline": timeline_id,
            "opened_t": summary.opened_t,
            "ended_t": summary.ended_t,
            "mayday": summary.had_mayday,
            "body": body,
        },
    )
