"""The wall clock, moved under a running monitor by libfaketime."""

import sys
import time
from datetime import UTC, datetime
from pathlib import Path

from tests.support.cli import Running
from tests.support.faults import listen, say
from tests.support.forked import Forked

# libfaketime 0.9.10 breaks the system call behind time.sleep, and the models need no false clock.
_LAUNCH = """
import os, select, time
time.sleep = lambda seconds: select.select([], [], [], seconds)
del os.environ["LD_PRELOAD"]
from radio_monitor.cli.main import main
main()
"""
SUMMER_TIME_ENDS = datetime(2025, 11, 2, 6, tzinfo=UTC).timestamp()
"""In New York, 02:00 becomes 01:00."""


class WallClock:
    def __init__(self, path):
        self._path = path
        self.env = {
            "LD_PRELOAD": str(next(Path("/usr/lib").glob("*/faketime/libfaketimeMT.so.1"))),
            "FAKETIME_TIMESTAMP_FILE": str(path),
            "FAKETIME_NO_CACHE": "1",
            "FAKETIME_DONT_FAKE_MONOTONIC": "1",
            "TZ": "EST5EDT,M3.2.0,M11.1.0",
        }

    def set(self, unix_s):
        self._path.with_suffix(".new").write_text(f"{unix_s - time.time():+.0f}\n")
        self._path.with_suffix(".new").replace(self._path)


def test_steps_of_the_wall_clock_and_the_end_of_summer_time_move_no_deadline(tmp_path):
    clock = WallClock(tmp_path / "clock")
    clock.set(SUMMER_TIME_ENDS - 3600)
    with Running(*listen(tmp_path), env=clock.env, command=[sys.executable, "-c", _LAUNCH]) as monitor:
        monitor.wait_for(state="listening")
        say(monitor, "mayday")
        raised = monitor.wait_for(rule="mayday", state="raised")
        assert raised["time"].startswith("2025-11-02T05:")
        clock.set(SUMMER_TIME_ENDS - 1)
        time.sleep(2)
        clock.set(SUMMER_TIME_ENDS - 86_400)
        missed = monitor.wait_for(rule="mayday_unacknowledged", state="raised")
        monitor.kill()
    spoken = monitor.find(kind="transmission")[0]
    assert abs(missed["t"] - spoken["end"] - 10) < 0.01
    began_s = monitor.find(state="listening")[0]["seen_s"]
    for alert in monitor.find(kind="alert", state="raised"):
        assert alert["t"] < alert["seen_s"] - began_s + 60, "a deadline came early"
    assert missed["seen_s"] - began_s >= 10
    assert datetime.fromisoformat(missed["time"]) > datetime.fromisoformat(raised["time"])


def test_a_restart_with_the_clock_set_back_does_not_take_radio_time_back(tmp_path):
    with Forked(*listen(tmp_path)) as monitor:
        monitor.wait_for(state="listening")
        say(monitor, "mayday")
        spoken = monitor.wait_for(kind="transmission")
    clock = WallClock(tmp_path / "clock")
    clock.set(time.time() - 86_400)
    with Running(*listen(tmp_path), env=clock.env, command=[sys.executable, "-c", _LAUNCH]) as restarted:
        assert restarted.wait_for(state="listening")["open_alerts"] >= 1
        say(restarted, "routine")
        assert restarted.wait_for(kind="transmission", origin="fast")["t"] > spoken["t"]
