"""What reviewers add to an incident. It lies beside the log, which stays as it was heard."""

import json
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Literal

from radio_monitor.records.traffic import Fields, Transmission
from radio_monitor.records.wire import from_wire, to_wire
from radio_monitor.store.archive import NotFoundError, StoredIncident
from radio_monitor.store.store import Store

CorrectionType = Literal["words", "talker", "add_event", "remove_event", "note"]


@dataclass(frozen=True, slots=True)
class Correction:
    type: CorrectionType
    author: str
    made_unix_s: float
    transmission: int | None
    """None only for a note on the whole incident."""
    text: str
    """The words, the talker, the event's type or the note."""
    was: str | None = None
    """The words or talker that it replaced."""
    fields: Fields = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Revision:
    """One way of hearing and judging an incident. Number 1 is the way that it was first heard."""

    number: int
    profile: str
    model: str | None = None
    author: str | None = None
    made_unix_s: float | None = None


@dataclass(frozen=True, slots=True)
class RevisionContent:
    profile_json: str
    readings: Mapping[int, Transmission]
    """Words that replace the log's, by transmission id."""


def corrections(store: Store, incident_id: str) -> list[Correction]:
    with store.database.reading() as sql:
        rows = sql.execute("SELECT body FROM corrections WHERE incident = ? ORDER BY id", (incident_id,))
        return [Correction(**json.loads(row["body"])) for row in rows]


def add_corrections(store: Store, incident_id: str, added: Sequence[Correction]) -> None:
    with store.database.writing() as sql:
        sql.executemany(
            "INSERT INTO corrections (incident, body) VALUES (?, ?)",
            [(incident_id, json.dumps(asdict(correction))) for correction in added],
        )


def corrected_incident_ids(store: Store) -> set[str]:
    """Incidents with a correction, made in review or live."""
    with store.database.reading() as sql:
        rows = sql.execute(
            """SELECT incident FROM corrections UNION SELECT incident FROM entries
            WHERE kind = 'action' AND incident NOT NULL AND json_extract(body, '$.type') = 'fix_transcript'"""
        )
        return {row["incident"] for row in rows}


def index_words(store: Store, timeline_id: int, readings: Iterable[Transmission]) -> None:
    """Make search find these words in place of the log's."""
    with store.database.writing() as sql:
        sql.executemany(
            "UPDATE transmissions SET text = ?, talker = ? WHERE timeline = ? AND id = ?",
            [(reading.text, reading.talker, timeline_id, reading.id) for reading in readings],
        )


def revisions(store: Store, incident: StoredIncident) -> list[Revision]:
    with store.database.reading() as sql:
        rows = sql.execute(
            "SELECT number, profile, model, author, made_unix_s FROM revisions WHERE incident = ? ORDER BY 1",
            (incident.id,),
        )
        return [Revision(1, incident.timeline.profile), *(Revision(*row) for row in rows)]


def revision_content(store: Store, incident: StoredIncident, number: int) -> RevisionContent:
    with store.database.reading() as sql:
        if number == 1:
            query = "SELECT profile_json, '[]' AS readings FROM timelines WHERE id = ?"
            row = sql.execute(query, (incident.timeline.id,)).fetchone()
        else:
            query = "SELECT profile_json, readings FROM revisions WHERE incident = ? AND number = ?"
            row = sql.execute(query, (incident.id, number)).fetchone()
    if row is None:
        raise NotFoundError(f"Incident {incident.id} has no revision {number}.")
    records = map(from_wire, json.loads(row["readings"]))
    return RevisionContent(row["profile_json"], {r.id: r for r in records if isinstance(r, Transmission)})


def add_revision(
    store: Store, incident_id: str, *, author: str, profile: str, model: str | None, content: RevisionContent
) -> int:
    """Returns its number."""
    readings = json.dumps([to_wire(reading) for reading in content.readings.values()])
    with store.database.writing() as sql:
        number: int = sql.execute(
            "SELECT coalesce(max(number), 1) + 1 FROM revisions WHERE incident = ?", (incident_id,)
        ).fetchone()[0]
        sql.execute(
            "INSERT INTO revisions VALUES (?,?,?,?,?,?,?,?)",
            (incident_id, number, author, time.time(), profile, model, content.profile_json, readings),
        )
    return number


def fingerprint(store: Store, incident_id: str) -> str:
    """Changes whenever an incident's log, corrections or revisions do."""
    with store.database.reading() as sql:
        counts = sql.execute(
            """SELECT (SELECT count(*) FROM entries WHERE incident = :id),
                (SELECT count(*) FROM corrections WHERE incident = :id),
                (SELECT count(*) FROM revisions WHERE incident = :id)""",
            {"id": incident_id},
        ).fetchone()
    return "/".join(map(str, counts))


def saved_verdict(store: Store, incident_id: str, for_fingerprint: str) -> str | None:
    with store.database.reading() as sql:
        row = sql.execute(
            "SELECT body FROM verdicts WHERE incident = ? AND fingerprint = ?", (incident_id, for_fingerprint)
        ).fetchone()
    return row["body"] if row else None


def save_verdict(store: Store, incident_id: str, for_fingerprint: str, body: str, had_mayday: bool) -> None:
    """A MAYDAY that only review found protects its incident from retention, as a live one does."""
    with store.database.writing(durable=False) as sql:
        sql.execute("INSERT OR REPLACE INTO verdicts VALUES (?,?,?)", (incident_id, for_fingerprint, body))
        if had_mayday:
            sql.execute("UPDATE incidents SET mayday_in_review = 1 WHERE id = ?", (incident_id,))
