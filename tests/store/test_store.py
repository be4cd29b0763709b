import signal
import subprocess
import sys
import threading

import numpy as np
import pytest

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.audio.encode import to_pcm
from radio_monitor.records.audio import RATE_HZ, Clip
from radio_monitor.records.traffic import Action, Alert, Condition, Entry, Event, Transmission, Word
from radio_monitor.store.errors import StorageError
from radio_monitor.store.search import search
from radio_monitor.store.store import Store

NOISE = np.random.default_rng(1).uniform(-0.5, 0.5, RATE_HZ + 123).astype(np.float32)


def start(store, kind="live"):
    return store.start_timeline(kind, "test", load_profile("default"), 1000.0).id


def said(sequence, text="Engine 1 on scene", number=None):
    return Entry(sequence, Transmission(number or sequence, sequence, sequence + 0.5, "Fire", text))


def test_every_kind_of_record_comes_back_in_order(store):
    records = [
        Transmission(1, 1.5, 3.0, "Fire", "Mayday é 火", 0.8, "Engine 1", "77", (Word("Mayday", 0.4),)),
        Event("mayday", 1.5, "Fire", 1, {"unit": "Engine 1", "update": True, "count": 3}),
        Alert(1, "mayday", "raised", "critical", 2.0, "MAYDAY", "Mayday.", 2.0),
        Action("acknowledge", 4.0, "Desk 1", {"alert": 1}),
        Condition("feed_lost", "Fire", True, 5.0),
    ]
    entries = [Entry(number, record) for number, record in enumerate(records, 1)]
    timeline = start(store)
    store.commit(timeline, entries, "{}", 5.0)
    assert store.entries_after(timeline, 0, 10) == entries
    assert store.entries_after(timeline, 2, 2) == entries[2:4]
    assert store.recent_entries(timeline, 2) == entries[3:]


def test_a_restart_finds_the_live_timeline_and_its_waiting_audio_unchanged(store):
    live = start(store)
    store.save_clip(live, Clip(1, "Fire", 1.0, NOISE))
    store.commit(live, [said(1)], "state", 2.0)
    store.commit(live, [], None, 9.0)
    store.save_clip(live, Clip(2, "Tac 2", 7.25, NOISE, "4411", "E41", continues=True))
    store.save_clip(live, Clip(3, "Fire", 8.0, NOISE))
    store.discard_clip(live, 3)
    start(store, "replay")
    with Store(store.data_dir) as again:
        resumed = again.last_live()
        (clip,) = again.waiting_clips(live)
        assert again.audio(live, 3) is None
    assert (resumed.timeline.id, resumed.snapshot, resumed.last_t) == (live, "state", 9.0)
    assert (resumed.last_sequence, resumed.last_transmission_id) == (1, 3)
    heading = (clip.id, clip.channel, clip.t, clip.radio, clip.talker, clip.continues)
    assert heading == (2, "Tac 2", 7.25, "4411", "E41", True)
    assert to_pcm(clip.samples) == to_pcm(NOISE)


def test_a_clip_saved_after_its_words_does_not_wait(store):
    timeline = start(store)
    store.commit(timeline, [said(1)], None, 2.0)
    store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE))
    assert list(store.waiting_clips(timeline)) == []


def test_a_better_reading_replaces_the_first_but_both_stay_in_the_log(store):
    timeline = start(store)
    store.commit(timeline, [said(1, "may they"), said(2, "mayday", number=1)], None, 2.0)
    assert store.transmission(timeline, 1).text == "mayday"
    assert (len(search(store, "they", 9)), len(search(store, "mayday", 9))) == (0, 1)
    assert len(store.entries_after(timeline, 0, 9)) == 2


def test_committing_a_step_again_doubles_nothing(store):
    timeline = start(store)
    store.commit(timeline, [said(1)], None, 2.0)
    store.commit(timeline, [said(1), said(2)], None, 3.0)
    assert store.entries_after(timeline, 0, 9) == [said(1), said(2)]


def test_a_full_disk_loses_the_whole_step_and_the_store_recovers(store):
    timeline = start(store)
    with store.database.writing() as sql:
        sql.execute("PRAGMA max_page_count = 1")  # SQLite raises it to the present size.
    step = [said(1), said(2, "word " * 50_000)]
    with pytest.raises(StorageError, match="full"):
        store.commit(timeline, step, "state", 3.0)
    assert store.entries_after(timeline, 0, 9) == []
    assert store.last_live().snapshot is None
    with store.database.writing() as sql:
        sql.execute("PRAGMA max_page_count = 1000000")
    store.commit(timeline, step, "state", 3.0)
    assert store.entries_after(timeline, 0, 9) == step


def test_a_clip_that_cannot_be_written_is_a_storage_error(store):
    timeline = start(store)
    store.clip_files.root.write_text("in the way")
    with pytest.raises(StorageError, match="Cannot write"):
        store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE))
    assert list(store.waiting_clips(timeline)) == []


def test_a_failed_second_save_keeps_the_first_copy(store):
    timeline = start(store)
    store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE[:4000]))
    store.clip_files.path(timeline, 1).with_suffix(".partial").symlink_to("/dev/full")
    with pytest.raises(StorageError, match="No space"):
        store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE))
    assert len(store.audio(timeline, 1)) == 4000
    store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE))
    assert [len(clip.samples) for clip in store.waiting_clips(timeline)] == [len(NOISE)]


def test_a_waiting_clip_with_a_damaged_file_comes_back_empty(store):
    timeline = start(store)
    store.save_clip(timeline, Clip(1, "Fire", 1.0, NOISE))
    store.clip_files.path(timeline, 1).write_bytes(b"junk")
    assert [(clip.id, len(clip.samples)) for clip in store.waiting_clips(timeline)] == [(1, 0)]


def test_threads_and_a_second_store_write_at_once(store):
    def write(target):
        timeline = start(target, "replay")
        for sequence in range(1, 41):
            target.commit(timeline, [said(sequence)], None, sequence)
            target.recent_entries(timeline, 1)

    with Store(store.data_dir) as other:
        threads = [threading.Thread(target=write, args=(target,)) for target in (store, store, other, other)]
        for thread in threads:
            thread.start()
        for thread in threads:
            thread.join()
    assert [len(store.entries_after(timeline, 0, 99)) for timeline in (1, 2, 3, 4)] == [40] * 4


def test_what_was_committed_survives_kill_9_and_no_step_is_half_stored(store):
    timeline = start(store)
    writer = f"""
import itertools, sys
from radio_monitor.records.traffic import Entry, Transmission
from radio_monitor.store.store import Store
store = Store(sys.argv[1])
for n in itertools.count(2, 2):
    step = [Entry(i, Transmission(i, i, i, "Fire", "words")) for i in (n - 1, n)]
    store.commit({timeline}, step, str(n), n)
    print(n, flush=True)
"""
    with subprocess.Popen([sys.executable, "-c", writer, store.data_dir], stdout=subprocess.PIPE) as process:
        told = [int(process.stdout.readline()) for _ in range(25)]
        process.send_signal(signal.SIGKILL)
    resumed = store.last_live()
    assert resumed.last_sequence >= told[-1]
    assert len(store.entries_after(timeline, 0, 10**6)) == resumed.last_sequence == int(resumed.snapshot)


def test_the_outbox_keeps_each_outputs_messages_in_order_across_a_restart(store):
    first, second = store.outbox.add("webhook", "a"), store.outbox.add("webhook", "b")
    store.outbox.add("mqtt", "c")
    assert store.outbox.pending("webhook", 1) == [(first, "a")]
    store.outbox.done(first)
    with Store(store.data_dir) as again:
        assert again.outbox.pending("webhook", 9) == [(second, "b")]
