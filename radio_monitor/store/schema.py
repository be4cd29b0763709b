"""The database's tables. A released migration is never edited: a change is a new one at the end."""

APPLICATION_ID = 0x524D4F4E  # "RMON"

_VERSION_1 = (
    """CREATE TABLE timelines (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        kind TEXT NOT NULL,
        name TEXT NOT NULL,
        profile TEXT NOT NULL,
        profile_json TEXT NOT NULL,
        started_unix_s REAL,
        created_unix_s REAL NOT NULL
    )""",
    # Apart from `timelines`, so that each step does not write the profile again.
    """CREATE TABLE progress (
        timeline INTEGER PRIMARY KEY REFERENCES timelines ON DELETE CASCADE,
        last_t REAL NOT NULL DEFAULT 0,
        last_sequence INTEGER NOT NULL DEFAULT 0,
        last_transmission INTEGER NOT NULL DEFAULT 0,
        snapshot TEXT
    )""",
    """CREATE TABLE entries (
        timeline INTEGER NOT NULL,
        sequence INTEGER NOT NULL,
        kind TEXT NOT NULL,
        t REAL NOT NULL,
        incident TEXT,
        body TEXT NOT NULL,
        UNIQUE (timeline, sequence)
    )""",
    "CREATE INDEX entries_by_incident ON entries (incident, timeline, t)",
    "CREATE INDEX conditions_by_time ON entries (timeline, t) WHERE kind = 'condition'",
    """CREATE TABLE transmissions (
        key INTEGER PRIMARY KEY,
        timeline INTEGER NOT NULL,
        id INTEGER NOT NULL,
        sequence INTEGER NOT NULL,
        t REAL NOT NULL,
        channel TEXT NOT NULL,
        incident TEXT,
        talker TEXT,
        text TEXT NOT NULL,
        UNIQUE (timeline, id)
    )""",
    "CREATE INDEX transmissions_by_incident ON transmissions (incident, timeline, t)",
    """CREATE VIRTUAL TABLE words USING fts5 (
        text, talker, content = transmissions, content_rowid = key,
        tokenize = 'porter unicode61 remove_diacritics 2'
    )""",
    """CREATE TRIGGER words_insert AFTER INSERT ON transmissions BEGIN
        INSERT INTO words (rowid, text, talker) VALUES (new.key, new.text, new.talker);
    END""",
    """CREATE TRIGGER words_delete AFTER DELETE ON transmissions BEGIN
        INSERT INTO words (words, rowid, text, talker) VALUES ('delete', old.key, old.text, old.talker);
    END""",
    """CREATE TRIGGER words_update AFTER UPDATE OF text, talker ON transmissions BEGIN
        INSERT INTO words (words, rowid, text, talker) VALUES ('delete', old.key, old.text, old.talker);
        INSERT INTO words (rowid, text, talker) VALUES (new.key, new.text, new.talker);
    END""",
    """CREATE TABLE clips (
        timeline INTEGER NOT NULL,
        id INTEGER NOT NULL,
        channel TEXT NOT NULL,
        t REAL NOT NULL,
        radio TEXT,
        talker TEXT,
        continues INTEGER NOT NULL,
        bytes INTEGER NOT NULL,
        waiting INTEGER NOT NULL DEFAULT 1,
        PRIMARY KEY (timeline, id)
    ) WITHOUT ROWID""",
    "CREATE INDEX waiting_clips ON clips (timeline, id) WHERE waiting",
    """CREATE TABLE incidents (
        id TEXT NOT NULL UNIQUE,
        timeline INTEGER NOT NULL REFERENCES timelines,
        opened_t REAL NOT NULL,
        ended_t REAL,
        date_unix_s REAL NOT NULL,
        had_mayday INTEGER NOT NULL,
        mayday_in_review INTEGER NOT NULL DEFAULT 0,
        on_hold INTEGER NOT NULL DEFAULT 0,
        summary TEXT NOT NULL
    )""",
    "CREATE INDEX incidents_by_date ON incidents (date_unix_s)",
    "CREATE INDEX incidents_by_timeline ON incidents (timeline, opened_t)",
    """CREATE TABLE corrections (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        incident TEXT NOT NULL REFERENCES incidents (id) ON DELETE CASCADE,
        body TEXT NOT NULL
    )""",
    "CREATE INDEX corrections_by_incident ON corrections (incident)",
    """CREATE TABLE revisions (
        incident TEXT NOT NULL REFERENCES incidents (id) ON DELETE CASCADE,
        number INTEGER NOT NULL,
        author TEXT NOT NULL,
        made_unix_s REAL NOT NULL,
        profile TEXT NOT NULL,
        model TEXT,
        profile_json TEXT NOT NULL,
        readings TEXT NOT NULL,
        PRIMARY KEY (incident, number)
    )""",
    """CREATE TABLE verdicts (
        incident TEXT PRIMARY KEY REFERENCES incidents (id) ON DELETE CASCADE,
        fingerprint TEXT NOT NULL,
        body TEXT NOT NULL
    )""",
    """CREATE TABLE outbox (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        output TEXT NOT NULL,
        payload TEXT NOT NULL
    )""",
    "CREATE INDEX outbox_by_output ON outbox (output, id)",
)

MIGRATIONS: tuple[tuple[str, ...], ...] = (_VERSION_1,)
"""The statements that lead to each version. `PRAGMA user_version` counts the versions applied."""
