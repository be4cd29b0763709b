"""Full-text search over every stored transmission, in an incident or not."""

import re
import sqlite3
from dataclasses import dataclass, replace

from radio_monitor.errors import UserError
from radio_monitor.records.traffic import Timeline, Transmission
from radio_monitor.store import log
from radio_monitor.store.store import Store

MAX_QUERY_CHARS = 300
_LAST_KEY = 2**63 - 1
_MARK = "\x1f"
_TERM = re.compile(r'["“”]([^"“”]+)["“”]|([^\s"“”]+)')
_WORD = re.compile(r"[^\W_]")


@dataclass(frozen=True, slots=True)
class Hit:
    key: int
    """Pass the last one as `before` for the next page."""
    timeline: Timeline
    transmission: Transmission
    """With its words and talker as corrected."""
    clock_s: float
    """On review's clock: see `StoredIncident.origin_t`."""
    pieces: tuple[str, ...]
    """The text, cut so that every second piece is a match."""
    has_audio: bool


def search(store: Store, query: str, limit: int, before: int | None = None) -> list[Hit]:
    """Transmissions with every word of the query, most recently stored first. Quotes make a phrase."""
    expression = _as_expression(query)
    if not expression:
        return []
    with store.database.reading() as sql:
        rows = sql.execute(
            """SELECT timelines.id, timelines.kind, name, profile, started_unix_s, key, marked, bytes,
                sequence, body, heard.text, heard.talker,
                heard.t - iif(timelines.kind = 'live', coalesce(opened_t, 0), 0) AS clock_s
            FROM (SELECT rowid AS key, highlight(words, 0, :mark, :mark) AS marked FROM words
                WHERE words MATCH :expression AND rowid < :before ORDER BY rowid DESC LIMIT :limit)
            JOIN transmissions AS heard USING (key) JOIN entries USING (timeline, sequence)
            JOIN timelines ON timelines.id = heard.timeline
            LEFT JOIN clips ON clips.timeline = heard.timeline AND clips.id = heard.id
            LEFT JOIN incidents ON incidents.id = heard.incident ORDER BY key DESC""",
            {"expression": expression, "before": before or _LAST_KEY, "limit": limit, "mark": _MARK},
        ).fetchall()
    return [_read_hit(row) for row in rows]


def _read_hit(row: sqlite3.Row) -> Hit:
    heard = log.read_entry(row).record
    assert isinstance(heard, Transmission)
    current = replace(heard, text=row["text"], talker=row["talker"], words=())
    pieces = tuple(row["marked"].split(_MARK))
    return Hit(row["key"], log.read_timeline(row), current, row["clock_s"], pieces, row["bytes"] is not None)


def _as_expression(query: str) -> str:
    """Every term is quoted, so that nothing a user types is FTS5 syntax."""
    if len(query) > MAX_QUERY_CHARS:
        raise UserError(f"The search is too long: at most {MAX_QUERY_CHARS} characters.")
    query = "".join(character if character.isprintable() else " " for character in query)
    if not query.strip():
        raise UserError("Give some words to search for.")
    terms = (phrase or word for phrase, word in _TERM.findall(query))
    return " ".join(f'"{term}"' for term in terms if _WORD.search(term))
