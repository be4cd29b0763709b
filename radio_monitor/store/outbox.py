"""Messages waiting for an output's receiver, kept so that they are still sent after a restart."""

from radio_monitor.store.database import Database


class Outbox:
    def __init__(self, database: Database) -> None:
        self._database = database

    def add(self, output: str, payload: str) -> int:
        """Returns the message's id."""
        with self._database.writing() as sql:
            added = sql.execute("INSERT INTO outbox (output, payload) VALUES (?, ?)", (output, payload))
        assert added.lastrowid is not None
        return added.lastrowid

    def pending(self, output: str, limit: int) -> list[tuple[int, str]]:
        """The oldest messages, each with its id."""
        with self._database.reading() as sql:
            rows = sql.execute(
                "SELECT id, payload FROM outbox WHERE output = ? ORDER BY id LIMIT ?", (output, limit)
            )
            return [(row["id"], row["payload"]) for row in rows]

    def done(self, message_id: int) -> None:
        with self._database.writing(durable=False) as sql:
            sql.execute("DELETE FROM outbox WHERE id = ?", (message_id,))
