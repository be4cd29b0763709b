from pathlib import Path

import numpy as np
import pytest

from radio_monitor.audio.decode import decode_whole
from radio_monitor.feeds.transcript import parse_transcript, read_transcript
from radio_monitor.records.audio import RATE_HZ
from radio_monitor.speech.drill import MIN_GAP_S, cast
from tests.support.cli import run_cli

SAMPLE = Path(__file__).parents[2] / "sample_audio" / "working-fire"


def key_ups(path):
    """The start and end of each stretch of sound, and the recording's length."""
    samples = decode_whole(path)
    loud = np.flatnonzero(np.abs(samples) > 0.003) / RATE_HZ
    breaks = np.flatnonzero(np.diff(loud) > 0.5)
    return loud[np.r_[0, breaks + 1]], loud[np.r_[breaks, -1]], len(samples) / RATE_HZ


def test_lines_start_on_time_unless_the_air_is_busy(tmp_path):
    script, output = tmp_path / "drill.txt", tmp_path / "drill.wav"
    script.write_text(
        "00:02 <Engine 7> Engine 7 is on scene.\n00:03 <Command> Copy.\n00:12 <Engine 7> Ready."
    )
    result = run_cli("drill", script, "-o", output, "--until", "00:20", "--mask", "engine 7", "--json")
    assert result.status == 0, result.stderr
    starts, ends, length_s = key_ups(output)
    assert starts == pytest.approx([2, ends[0] + MIN_GAP_S, 12], abs=0.02)
    assert [line["t"] for line in result.find(kind="line")] == pytest.approx(starts, abs=0.02)
    assert length_s == 20
    assert result.stderr.count("warning") == 1
    assert "the line at 00:03" in result.stderr


def test_each_talker_keeps_a_part_of_their_own():
    script = "\n".join(f"00:{n:02} <Engine {n % 10}> Go." for n in range(20)) + "\n01:00 <ENGINE-1> Go."
    parts = cast(parse_transcript(script))
    assert len(parts) == len(set(parts.values())) == 10


@pytest.mark.parametrize(
    ("text", "output", "options", "cause"),
    [
        ("00:01 Go.", "out.doc", [], "out.doc"),
        ("00:01 Go.", "gone/out.wav", [], "no folder"),
        ("00:01 Go.\nStop.", "out.wav", [], "line 2"),
        ("14:30:00 Go.", "out.wav", [], "4 hours at most"),
        ("00:01 Go.", "out.wav", ["--mask", "Engine 9"], "no line by <Engine 9>"),
    ],
)
def test_a_mistake_is_one_line_and_writes_nothing(tmp_path, text, output, options, cause):
    (tmp_path / "drill.txt").write_text(text)
    result = run_cli("drill", tmp_path / "drill.txt", "-o", tmp_path / output, *options)
    assert (result.status, result.stderr.count("\n")) == (2, 1)
    assert cause in result.stderr
    assert not (tmp_path / output).exists()


def test_the_sample_recording_keeps_to_its_script():
    starts, ends, _ = key_ups(SAMPLE.with_suffix(".opus"))
    assert starts == pytest.approx([line.t for line in read_transcript(SAMPLE.with_suffix(".txt"))], abs=0.1)
    assert min(starts[1:] - ends[:-1]) >= 1.5
