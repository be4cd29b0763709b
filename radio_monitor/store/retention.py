"""Deletes the oldest traffic. An incident that had a MAYDAY, is on hold or is still on the air stays."""

import sqlite3
from dataclasses import dataclass

from radio_monitor.store.settings import RetentionSettings
from radio_monitor.store.store import Store

DAY_S = 86_400
GB_BYTES = 1_000_000_000
BATCH = 200
"""Rows or pages per transaction, so that the live path never waits long."""

# A replay's age counts from when it was stored: last year's recording must not vanish on upload.
_STORED_AT = "iif(kind = 'live', coalesce(started_unix_s, created_unix_s) + {t}, created_unix_s)"
_LISTENING = "(SELECT coalesce(max(id), 0) FROM timelines WHERE kind = 'live')"
_PURGEABLE = f"""NOT had_mayday AND NOT on_hold AND NOT mayday_in_review
    AND (ended_t IS NOT NULL OR timeline != {_LISTENING})"""
# Traffic outside any incident stays if it was heard during one that is kept.
_LOOSE = """SELECT rowid FROM {table} AS loose
    WHERE incident IS NULL AND timeline = :timeline AND t <= :until_t
    AND NOT EXISTS (SELECT 1 FROM incidents WHERE timeline = :timeline
        AND opened_t <= loose.t AND loose.t <= coalesce(ended_t, loose.t))
    LIMIT :batch"""


@dataclass(slots=True)
class Purged:
    incidents: int = 0
    transmissions: int = 0


def purge(store: Store, settings: RetentionSettings, now_unix_s: float) -> Purged:
    purged = Purged()
    if settings.max_age_days is not None:
        _purge_until(store, now_unix_s - settings.max_age_days * DAY_S, purged)
    if settings.max_size_gb is not None:
        for until_unix_s in _size_steps(store, now_unix_s):
            if used_bytes(store) <= settings.max_size_gb * GB_BYTES:
                break
            _purge_until(store, until_unix_s, purged)
    if purged != Purged():
        _shrink(store)
    return purged


def used_bytes(store: Store) -> int:
    with store.database.reading() as sql:
        total: int = sql.execute(
            """SELECT (page_count - freelist_count) * page_size + (SELECT coalesce(sum(bytes), 0) FROM clips)
            FROM pragma_page_count, pragma_freelist_count, pragma_page_size"""
        ).fetchone()[0]
    return total


def _size_steps(store: Store, now_unix_s: float) -> list[float]:
    """Cut-off times, oldest first: each replay, each hour of a live timeline's traffic, and now."""
    with store.database.reading() as sql:
        rows = sql.execute(
            f"""SELECT DISTINCT {_STORED_AT.format(t="(CAST(t / 3600 AS INTEGER) + 1) * 3600")}
            FROM transmissions JOIN timelines ON timelines.id = timeline ORDER BY 1"""
        )
        return [row[0] for row in rows if row[0] < now_unix_s] + [now_unix_s]


def _purge_until(store: Store, until_unix_s: float, purged: Purged) -> None:
    with store.database.reading() as sql:
        incidents = sql.execute(
            f"""SELECT incidents.id FROM incidents JOIN timelines ON timelines.id = timeline
            JOIN progress USING (timeline)
            WHERE {_PURGEABLE} AND {_STORED_AT.format(t="coalesce(ended_t, last_t)")} <= ?""",
            (until_unix_s,),
        ).fetchall()
        timelines = sql.execute(
            f"""SELECT id, CASE kind WHEN 'live' THEN :until - {_STORED_AT.format(t=0)} ELSE 1e18 END
            FROM timelines WHERE {_STORED_AT.format(t=0)} <= :until""",
            {"until": until_unix_s},
        ).fetchall()
    for (incident_id,) in incidents:
        _purge_incident(store, incident_id, purged)
    for timeline_id, until_t in timelines:
        _purge_loose(store, timeline_id, until_t, purged)


def _purge_incident(store: Store, incident_id: str, purged: Purged) -> None:
    with store.database.writing() as sql:
        # Asked again inside the transaction: somebody may just have put it on hold.
        if not sql.execute(f"DELETE FROM incidents WHERE id = ? AND {_PURGEABLE}", (incident_id,)).rowcount:
            return
        sql.execute("DELETE FROM entries WHERE incident = ?", (incident_id,))
        clips = _delete_transmissions(sql, "incident = :incident", {"incident": incident_id})
    purged.incidents += 1
    _remove_audio(store, clips, purged)


def _purge_loose(store: Store, timeline_id: int, until_t: float, purged: Purged) -> None:
    values: dict[str, object] = {"timeline": timeline_id, "until_t": until_t, "batch": BATCH}
    while True:
        with store.database.writing(durable=False) as sql:
            clips = _delete_transmissions(sql, f"rowid IN ({_LOOSE.format(table='transmissions')})", values)
            entries = sql.execute(
                f"DELETE FROM entries WHERE rowid IN ({_LOOSE.format(table='entries')})", values
            ).rowcount
        _remove_audio(store, clips, purged)
        if not clips and not entries:
            return


def _delete_transmissions(
    sql: sqlite3.Connection, condition: str, values: dict[str, object]
) -> list[tuple[int, int]]:
    rows = sql.execute(f"DELETE FROM transmissions WHERE {condition} RETURNING timeline, id", values)
    clips = [(row["timeline"], row["id"]) for row in rows]
    sql.executemany("DELETE FROM clips WHERE timeline = ? AND id = ?", clips)
    return clips


def _remove_audio(store: Store, clips: list[tuple[int, int]], purged: Purged) -> None:
    for timeline_id, clip_id in clips:
        store.clip_files.remove(timeline_id, clip_id)
    purged.transmissions += len(clips)


def _shrink(store: Store) -> None:
    with store.database.reading() as sql:
        free_pages: int = sql.execute("PRAGMA freelist_count").fetchone()[0]
    for _ in range(0, free_pages, BATCH):
        store.database.release_free_pages(BATCH)
