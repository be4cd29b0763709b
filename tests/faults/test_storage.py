"""A data folder that is full, damaged or already in use."""

import resource
import sqlite3
import subprocess
from contextlib import closing, suppress

import httpx
import psutil
import pytest

from radio_monitor.store.store import DATABASE_NAME, Store
from tests.support.faults import first_readings, listen, printed, say, stored
from tests.support.forked import Forked
from tests.support.stored import RESCUE, store_incident


class SmallDisk:
    """A tmpfs where the test may mount one. Elsewhere, a limit on the monitor's file sizes."""

    def __init__(self, folder):
        self.folder, self.data_dir, self._filler = folder, folder / "data", folder / "filler"
        self.file_size_limit = resource.RLIM_INFINITY
        folder.mkdir()
        mount = ["mount", "-t", "tmpfs", "-o", "size=1g", "tmpfs", folder]
        self.is_mounted = subprocess.run(mount, capture_output=True, check=False).returncode == 0

    def fill(self, monitor=None):
        if not self.is_mounted:
            return self._limit(monitor, 0)
        self._resize("16m")
        with suppress(OSError), self._filler.open("wb", buffering=0) as filler:
            while True:
                filler.write(bytes(4096))

    def make_room(self, monitor):
        return self._resize("1g") if self.is_mounted else self._limit(monitor, resource.RLIM_INFINITY)

    def _resize(self, size):
        subprocess.run(["mount", "-o", f"remount,size={size}", self.folder], check=True)

    def _limit(self, monitor, limit_bytes):
        self.file_size_limit = limit_bytes
        if monitor:
            process = psutil.Process(monitor.process.pid)
            process.rlimit(psutil.RLIMIT_FSIZE, (limit_bytes, resource.RLIM_INFINITY))


@pytest.fixture
def disk(tmp_path):
    disk = SmallDisk(tmp_path / "disk")
    yield disk
    if disk.is_mounted:
        subprocess.run(["umount", "--lazy", disk.folder], check=True)


def test_on_a_full_disk_alerts_go_on_and_the_store_catches_up_when_room_returns(disk):
    with Forked(*listen(disk.data_dir)) as monitor:
        monitor.wait_for(state="listening")
        disk.fill(monitor)
        say(monitor, "mayday")
        monitor.wait_for(rule="storage_low", state="raised")
        monitor.wait_for(rule="mayday", state="raised")
        mayday = monitor.wait_for(kind="transmission")
        disk.make_room(monitor)
        monitor.wait_for(rule="storage_low", state="resolved")
        assert monitor.stop() == 0
    assert stored(disk.data_dir) == printed(monitor)
    assert len(monitor.find(rule="storage_low", state="raised")) == 1
    assert len(monitor.find(kind="condition", rule="storage_low")) <= 5
    with Store(disk.data_dir) as store:
        assert len(store.audio(1, mayday["id"])) > 0 and not list(store.waiting_clips(1))


@pytest.mark.parametrize("has_run_before", [True, False])
def test_a_disk_that_is_full_at_start_is_no_reason_not_to_listen(disk, has_run_before):
    if has_run_before:
        with Store(disk.data_dir) as store:
            store_incident(store, "00:00 Engine 12 on scene, working fire.")
    disk.fill()
    arguments = ("listen", "-", "--json", "--port", 0, "--model", "tiny", "--data-dir", disk.data_dir)
    with Forked(*arguments, file_size_limit=disk.file_size_limit) as monitor:
        url = monitor.wait_for(state="listening")["url"]
        assert "nothing is being recorded" in monitor.wait_for(rule="storage_low", state="raised")["message"]
        say(monitor, "mayday")
        monitor.wait_for(rule="mayday", state="raised")
        board = httpx.get(f"{url}/api/board", timeout=60, trust_env=False).json()
        assert {alert["rule"] for alert in board["alerts"]} >= {"storage_low", "mayday"}
        assert monitor.stop() == 0


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database" * 1000,
        lambda data: data[: len(data) // 2],
        lambda data: data[:8192] + b"\xa5" * 40960 + data[8192 + 40960 :],
    ],
    ids=["overwritten", "cut short", "bad sectors"],
)
def test_a_damaged_database_is_named_and_left_as_it_is(tmp_path, damage):
    with Store(tmp_path) as store:
        store_incident(store, RESCUE)
    path = tmp_path / DATABASE_NAME
    path.write_bytes(damaged := damage(path.read_bytes()))
    with Forked(*listen(tmp_path)) as monitor:
        assert monitor.wait() == 2
    [line] = monitor.stderr.splitlines()
    assert f"{path} is damaged" in line and path.read_bytes() == damaged


def test_saved_state_that_cannot_be_read_is_announced_and_listening_goes_on(tmp_path):
    with Store(tmp_path) as store:
        store_incident(store, RESCUE, kind="live")
    with closing(sqlite3.connect(tmp_path / DATABASE_NAME)) as database, database:
        database.execute("UPDATE progress SET snapshot = substr(snapshot, 1, 100)")
    with Forked(*listen(tmp_path)) as monitor:
        assert "saved state" in monitor.wait_for(rule="rule_failed", state="raised")["message"]
        monitor.wait_for(state="listening")
        assert monitor.stop() == 0


def test_a_second_monitor_on_one_data_folder_is_refused_and_the_first_goes_on(tmp_path):
    with Forked(*listen(tmp_path)) as first:
        first.wait_for(state="listening")
        with Forked(*listen(tmp_path)) as second:
            assert second.wait() == 2
        [line] = second.stderr.splitlines()
        assert "another monitor is already listening" in line
        say(first, "routine")
        first.wait_for(kind="transmission")
        assert first.stop() == 0
    assert len(first_readings(stored(tmp_path))) == 1
