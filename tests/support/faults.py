"""Talks to a monitor on its standard input, and looks at its processes and what it stored."""

import time
from contextlib import suppress

import numpy as np
import psutil

from radio_monitor.audio.encode import to_pcm
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.records.wire import to_wire
from radio_monitor.store.store import Store
from tests.support.cli import wait_until
from tests.support.speech import recorded, silence


def listen(data_dir):
    return ("listen", "-", "--json", "--no-console", "--model", "tiny", "--data-dir", data_dir)


def say(monitor, *names):
    """Whole transmissions, at once."""
    _send(monitor, np.concatenate([part for name in names for part in (recorded(name), silence(1.5))]))


def keep_talking(monitor, name, until):
    """At real speed, over and over, with no break."""
    samples, step, began = recorded(name), RATE_HZ // 10, time.monotonic()
    for number in range(3000):
        if until():
            return
        _send(monitor, samples.take(range(number * step, (number + 1) * step), mode="wrap"))
        time.sleep(max(0, began + number / 10 - time.monotonic()))
    raise AssertionError(f"nothing came of the talk: {monitor.lines} {monitor.stderr}")


def _send(monitor, samples):
    monitor.process.stdin.write(to_pcm(samples))
    monitor.process.stdin.flush()


def children(monitor):
    return psutil.Process(monitor.process.pid).children(recursive=True)


def child(monitor, role):
    [process] = [process for process in children(monitor) if role in process.cmdline()]
    return process


def wait_until_gone(processes):
    def is_gone(process):
        with suppress(psutil.NoSuchProcess):
            return process.status() == psutil.STATUS_ZOMBIE
        return True

    wait_until(lambda: all(map(is_gone, processes)), describe=lambda: f"orphans among {processes}")


def stored(data_dir):
    """The live timelines' records as `--json` prints them, once the log is known to have no hole."""
    lines = []
    with Store(data_dir) as store:
        for timeline_id in range(1, store.last_live().timeline.id + 1):
            entries = store.entries_after(timeline_id, 0, 1_000_000)
            assert [entry.sequence for entry in entries] == list(range(1, len(entries) + 1))
            lines += [to_wire(entry.record) for entry in entries]
    return lines


def printed(monitor):
    """Its records, in the form of `stored`."""
    return [
        {key: value for key, value in line.items() if key not in ("time", "seen_s")}
        for line in monitor.lines
        if line["kind"] != "status"
    ]


def first_readings(lines):
    return [line for line in lines if line["kind"] == "transmission" and line["origin"] == "fast"]
