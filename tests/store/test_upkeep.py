import threading
import time

import pytest

from radio_monitor.errors import UserError
from radio_monitor.records.audio import Clip
from radio_monitor.store.archive import IncidentFilter, list_incidents, set_hold
from radio_monitor.store.backup import back_up
from radio_monitor.store.retention import DAY_S, GB_BYTES, purge, used_bytes
from radio_monitor.store.search import search
from radio_monitor.store.settings import RetentionSettings
from radio_monitor.store.store import Store
from tests.support.cli import run_cli
from tests.support.stored import HOUSE_FIRE, RESCUE, START_UNIX_S, new_hub, play, store_incident, tone_of

A_MONTH = RetentionSettings(max_age_days=30)


def ids(store):
    return sorted(incident.id for incident in list_incidents(store, IncidentFilter(), None))


def test_nothing_is_purged_by_default(store):
    store_incident(store, HOUSE_FIRE)
    purge(store, RetentionSettings(), time.time() + 9999 * DAY_S)
    assert ids(store) == ["1-1"]


@pytest.mark.parametrize("settings", [A_MONTH, RetentionSettings(max_size_gb=1e-9)])
def test_a_mayday_or_a_hold_is_never_purged(store, settings):
    mayday, held, plain = (
        store_incident(store, script, audio=True) for script in (RESCUE, HOUSE_FIRE, HOUSE_FIRE)
    )
    set_hold(store, held, True)
    purged = purge(store, settings, time.time() + 31 * DAY_S)
    assert (purged.incidents, purged.transmissions) == (1, 8)
    assert ids(store) == [mayday, held]
    assert [hit.transmission.incident for hit in search(store, "weather", 9)] == [held]
    assert [store.audio(timeline, 1) is None for timeline in (1, 2, 3)] == [False, False, True]
    assert plain not in ids(store)


def test_an_old_recording_is_aged_from_when_it_was_stored(store):
    store_incident(store, HOUSE_FIRE, start_unix_s=1_000_000)
    purge(store, A_MONTH, time.time() + 29 * DAY_S)
    assert ids(store) == ["1-1"]


def test_live_traffic_is_aged_by_when_it_was_heard_and_an_open_incident_stays(store):
    hub = new_hub(store, kind="live")
    play(
        hub, "00:00 Radio check, old.\n24:00:00 Radio check, new.\n25:00:00 Engine 5 on scene, working fire."
    )
    purge(store, A_MONTH, START_UNIX_S + 30.5 * DAY_S)
    assert [hit.transmission.text for hit in search(store, "check", 9)] == ["Radio check, new."]
    purge(store, A_MONTH, START_UNIX_S + 99 * DAY_S)
    assert (search(store, "check", 9), ids(store)) == ([], ["1-1"])
    assert store.last_live().last_transmission_id == 3


def test_the_size_limit_takes_the_oldest_and_stops(store):
    for _ in range(3):
        store_incident(store, HOUSE_FIRE, audio=True)
    limit_bytes = used_bytes(store) - 1000
    purge(store, RetentionSettings(max_size_gb=limit_bytes / GB_BYTES), time.time())
    assert ids(store) == ["2-1", "3-1"]
    assert used_bytes(store) <= limit_bytes


def test_a_backup_taken_while_writing_is_a_whole_data_folder(store, tmp_path):
    store_incident(store, RESCUE, audio=True)
    live, finished = new_hub(store, kind="live").timeline.id, threading.Event()

    def keep_writing():
        for number in range(2, 100_000):
            store.save_clip(live, Clip(number, "Fire", number, tone_of(1)))
            if finished.is_set():
                return

    store.save_clip(live, Clip(1, "Fire", 1, tone_of(1)))
    writer = threading.Thread(target=keep_writing)
    writer.start()
    try:
        result = run_cli("backup", tmp_path / "copy", "--data-dir", store.data_dir, "--json")
    finally:
        finished.set()
        writer.join()
    with Store(tmp_path / "copy") as copy:
        written = copy.last_live().last_transmission_id
        assert ids(copy) == ["1-1"]
        assert len(list(copy.waiting_clips(live))) == written > 1
    assert result.find(kind="backup", incidents=1, clips=15 + written, missing_clips=0)


def test_a_backup_overwrites_nothing(store, tmp_path):
    (tmp_path / "copy").mkdir()
    (tmp_path / "copy" / "precious").write_text("kept")
    with pytest.raises(UserError, match="not an empty folder"):
        back_up(store, tmp_path / "copy")
    assert [path.name for path in (tmp_path / "copy").iterdir()] == ["precious"]
