import numpy as np
import pytest

from radio_monitor.audio.encode import encode, write_audio
from radio_monitor.cli.main import COMMANDS
from tests.support.cli import run_cli
from tests.support.speech import clip_path, recorded, silence

MAYDAY = "00:10 Mayday, mayday, mayday, Engine 41, second floor.\n"


def raised(result):
    return [(alert["rule"], alert["t"]) for alert in result.find(kind="alert", state="raised")]


def replay(tmp_path, *texts, options=()):
    paths = [tmp_path / f"{number}.txt" for number in range(len(texts))]
    for path, text in zip(paths, texts, strict=True):
        path.write_text(text)
    return run_cli("replay", *paths, "--json", "--data-dir", tmp_path / "data", *options)


def test_the_clock_stops_with_the_input_or_at_until(tmp_path):
    assert raised(replay(tmp_path, MAYDAY)) == [("mayday", 10)]
    later = replay(tmp_path, MAYDAY + "05:00 Command copies the mayday.\n", options=["--until", "00:25"])
    assert raised(later) == [("mayday", 10), ("mayday_unacknowledged", 20)]
    assert len(later.find(kind="transmission")) == 1


def test_several_files_make_one_timeline_with_a_wall_clock(tmp_path):
    result = replay(
        tmp_path, MAYDAY, "00:03 Radio check.\n", "00:15 Copy.\n", options=["--start", "2026-03-14T02:15:00Z"]
    )
    assert [(line["id"], line["t"], line["time"][11:19]) for line in result.find(kind="transmission")] == [
        (1, 10, "02:15:10"),
        (2, 13, "02:15:13"),
        (3, 15, "02:15:15"),
    ]


def test_people_get_plain_lines_in_which_text_stays_text(tmp_path):
    (tmp_path / "a.txt").write_text("00:10 Mayday mayday [bold]Engine 41[/nothing]\n")
    output = run_cli("replay", tmp_path / "a.txt").stdout
    assert "00:10  Mayday mayday [bold]Engine 41[/nothing]" in output and "CRITICAL" in output


@pytest.mark.parametrize("command", ["replay", "transcribe"])
@pytest.mark.parametrize("content", [None, b"", bytes(range(256)) * 4])
def test_an_unusable_file_gives_one_line_that_names_it(tmp_path, command, content):
    path = tmp_path / "last night.wav"
    if content is not None:
        path.write_bytes(content)
    result = run_cli(command, path)
    [line] = result.stderr.splitlines()
    assert result.status == 2 and str(path) in line


@pytest.mark.parametrize(
    "arguments",
    [["replay", "a.txt", "--until", "soon"], ["replay", "a.txt", "--start", "soon"], ["demo", "--soon"]],
)
def test_a_wrong_option_gives_one_line_that_names_it(arguments):
    result = run_cli(*arguments)
    [line] = result.stderr.splitlines()
    assert result.status == 2 and "soon" in line


def test_help_lists_every_command():
    output = run_cli("--help").stdout
    assert [name for name in COMMANDS if f" {name} " not in output] == []


def test_what_is_readable_of_a_truncated_recording_is_used(tmp_path):
    whole = encode(np.concatenate([silence(2), recorded("mayday"), silence(20)]), "wav")
    (tmp_path / "cut.wav").write_bytes(whole[: len(whole) // 2])
    result = run_cli("replay", tmp_path / "cut.wav", "--json")
    assert result.status == 0 and "cut.wav is truncated" in result.stderr
    [alert] = result.find(kind="alert", rule="mayday", state="raised")
    assert alert["unit"] == "Engine 41"


def test_transcribe_takes_each_file_on_its_own_and_goes_on_past_a_bad_one(tmp_path):
    write_audio(tmp_path / "quiet.wav", silence(3))
    files = [
        clip_path("mayday_short"),
        tmp_path / "missing.wav",
        clip_path("arrival"),
        tmp_path / "quiet.wav",
    ]
    result = run_cli("transcribe", *files, "--json", "--data-dir", tmp_path / "data")
    assert result.status == 2 and "missing.wav" in result.stderr
    mayday, arrival, quiet = result.lines
    assert [event["type"] for event in mayday["events"]] == ["mayday"]
    assert arrival["file"] == str(files[2]) and arrival["events"][0]["fields"]["order"] == 2
    assert (quiet["text"], quiet["events"]) == ("", [])
    assert not (tmp_path / "data").exists()
