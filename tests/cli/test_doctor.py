import re

import numpy as np

from radio_monitor.audio.encode import write_audio
from tests.support.cli import free_port, run_cli
from tests.support.signals import tone


def test_a_working_site_is_checked_and_its_speed_measured(tmp_path):
    write_audio(tmp_path / "quiet.wav", tone(700, 3, 0.1))
    result = run_cli("doctor", f"file:{tmp_path}/quiet.wav", "--model", "base", "--json")
    checks = {line["check"]: line for line in result.lines}
    assert list(checks) == ["config", "profile", "disk", "devices", "feeds", "model", "speed"]
    assert [checks[name]["state"] for name in ("config", "profile", "feeds", "model")] == ["ok"] * 4
    assert "peaks at -20 dBFS" in checks["feeds"]["detail"]
    assert re.search(r"[\d.]+ times real time", checks["speed"]["detail"])
    assert result.status == int(bool(result.find(state="failed")))


def test_every_fault_is_named_in_one_run(tmp_path):
    write_audio(tmp_path / "loud.wav", np.clip(tone(700, 3, 3), -1, 1))
    (tmp_path / "taken").touch()
    sources = [
        f"file:{tmp_path}/loud.wav",
        f"dir:{tmp_path}/none",
        f"http://a:hunter2@127.0.0.1:{free_port()}/x",
    ]
    options = ["--profile", "nowhere", "--model", "nothing", "--data-dir", tmp_path / "taken"]
    result = run_cli("doctor", *sources, *options, "--json")
    assert result.status == 1
    assert [line["check"] for line in result.find(state="failed")] == [
        "profile",
        "disk",
        "feeds",
        "feeds",
        "model",
    ]
    details = [line["detail"] for line in result.find(check="feeds")]
    for detail, words in zip(details, ("clipping", "no such folder", "cannot be reached"), strict=True):
        assert words in detail
    assert "hunter2" not in result.stdout + result.stderr
