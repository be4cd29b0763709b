import sqlite3
from contextlib import closing

import pytest

from radio_monitor.store import schema
from radio_monitor.store.archive import find_incident
from radio_monitor.store.errors import StorageError
from radio_monitor.store.store import DATABASE_NAME, Store
from tests.support.cli import run_cli
from tests.support.stored import HOUSE_FIRE, store_incident


@pytest.fixture
def database(store):
    store_incident(store, HOUSE_FIRE, audio=True)
    store.close()
    return store.data_dir / DATABASE_NAME


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database" * 500,
        lambda data: b"",
        lambda data: data[: len(data) // 2],
        lambda data: data[:12288] + b"\xff" * 40_000 + data[52288:],
    ],
    ids=["overwritten", "emptied", "cut short", "bad pages"],
)
def test_a_damaged_database_is_named_and_left_alone(database, damage):
    damaged = damage(database.read_bytes())
    database.write_bytes(damaged)
    with pytest.raises(StorageError, match=r"radio-monitor\.db is damaged .* Nothing was overwritten"):
        Store(database.parent)
    assert database.read_bytes() == damaged


def test_the_command_line_reports_damage_in_one_line(database):
    database.write_bytes(b"junk" * 999)
    result = run_cli("incidents", "--data-dir", database.parent)
    assert (result.status, result.stderr.count("\n")) == (2, 1)
    assert "is damaged" in result.stderr


def test_starting_afresh_keeps_the_old_audio(database):
    clips = {path: path.read_bytes() for path in database.parent.rglob("*.flac")}
    database.rename(database.with_name("aside.db"))
    with Store(database.parent) as fresh:
        assert store_incident(fresh, HOUSE_FIRE, audio=True) == "2-1"
    assert {path: path.read_bytes() for path in clips} == clips


@pytest.mark.parametrize(
    ("pragma", "message"),
    [("user_version = 999", "newer Radio Monitor"), ("application_id = 7", "another program")],
)
def test_a_database_that_is_not_ours_to_read_is_refused_unchanged(database, pragma, message):
    with closing(sqlite3.connect(database)) as sql:
        sql.execute(f"PRAGMA {pragma}")
    before = database.read_bytes()
    with pytest.raises(StorageError, match=message):
        Store(database.parent)
    assert database.read_bytes() == before


def test_a_migration_runs_once_and_a_failed_one_changes_nothing(database, monkeypatch):
    released, add_table = schema.MIGRATIONS, "CREATE TABLE later (x)"
    monkeypatch.setattr(schema, "MIGRATIONS", (*released, (add_table, "not SQL")))
    with pytest.raises(StorageError):
        Store(database.parent)
    monkeypatch.setattr(schema, "MIGRATIONS", (*released, (add_table,)))
    for _ in range(2):
        with Store(database.parent) as migrated, migrated.database.reading() as sql:
            assert sql.execute("PRAGMA user_version").fetchone()[0] == len(released) + 1
            assert find_incident(migrated, "last").id == "1-1"


def test_a_file_in_place_of_the_folder_is_named(tmp_path):
    (tmp_path / "data").write_text("")
    with pytest.raises(StorageError, match="it is a file"):
        Store(tmp_path / "data")


def test_a_folder_with_awkward_characters_opens_twice(tmp_path):
    for _ in range(2):
        with Store(tmp_path / "Feuerwehr München #1 50%?") as opened:
            assert opened.last_live() is None
