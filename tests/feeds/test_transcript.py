from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.errors import UserError
from radio_monitor.feeds.transcript import (
    MAX_LINE_CHARACTERS,
    is_transcript,
    parse_clock,
    parse_transcript,
    read_transcript,
)

EXPECTED = [(10.0, "Engine 41", "Mayday, mayday, apartment #4"), (75.0, None, "Command copies")]
MAYDAY = EXPECTED[0][2]

SAVED_FORMS = {
    "clean": f"00:10 <Engine 41> {MAYDAY}\n01:15 Command copies\n",
    "hours": f"0:00:10 <Engine 41> {MAYDAY}\n0:01:15.0 Command copies",
    "comments": f"# Fiction\n\n00:10 <Engine 41> {MAYDAY}  # first call\n\n  01:15   Command\xa0copies \n",
    "title": f"Elm Street fire, 12 March\n=====\n00:10 <Engine 41> {MAYDAY}\n01:15 Command copies",
    "dated title": f"12.03.2025 Elm Street\n00:10 <Engine 41> {MAYDAY}\n01:15 Command copies",
    "brackets": f"[00:10] <Engine 41>: {MAYDAY}\n(1:15)Command copies",
    "dashes": f"00:10 - <Engine 41> {MAYDAY}\n01:15: Command copies",
    "semicolons": f"00:10;<Engine 41> {MAYDAY};;\n;;;\n01:15;Command copies;;",
    "columns": f"00:10;Engine 41;{MAYDAY}\n01:15;;Command copies",
    "tabs": f"00:10\tEngine 41\t{MAYDAY}\n01:15\t\tCommand copies",
    "commas": f'00:10,Engine 41,"{MAYDAY}"\n01:15,,Command copies',
    "headed": f'Speaker,Time,Notes,Text\nEngine 41,00:10,loud,"{MAYDAY}"\n,01:15,,Command copies',
    "one cell": f'"00:10 <Engine 41> {MAYDAY}"\n01:15 Command copies',
    "out of order": f"01:15 Command copies\n00:10 <Engine 41> {MAYDAY}",
    "srt": "1\n00:00:10,000 --> 00:00:13,500\n<Engine 41> <i>Mayday, mayday,</i>\napartment #4\n\n"
    "2\n00:01:15,000 --> 00:01:16,000\nCommand copies\n",
    "double-spaced srt": f"1\n\n00:00:10,000 --> 00:00:13,500\n\n<Engine 41> {MAYDAY}\n\n\n\n"
    "2\n\n00:01:15,000 --> 00:01:16,000\n\nCommand copies\n",
    "vtt": f"WEBVTT - Elm\n\n00:10.000 --> 00:13.500 align:start\n<v Engine 41>{MAYDAY}</v>\n\n"
    "NOTE a mayday\nwas called\n\nreply\n01:15.000 --> 01:16.000\nCommand&nbsp;copies\n",
}


def heard(text: str) -> list[tuple[float, str | None, str]]:
    return [(line.t, line.talker, line.text) for line in parse_transcript(text, "fire.txt")]


@pytest.mark.parametrize("form", SAVED_FORMS)
def test_every_saved_form_reads_as_the_clean_one(form: str) -> None:
    assert heard(SAVED_FORMS[form]) == EXPECTED


def test_a_line_is_an_instant_and_a_cue_keeps_its_end() -> None:
    assert [line.end for line in parse_transcript(SAVED_FORMS["clean"])] == [10, 75]
    assert [line.end for line in parse_transcript(SAVED_FORMS["srt"])] == [13.5, 76]


def test_a_cue_that_is_only_a_number_is_kept() -> None:
    text = "WEBVTT\n\n00:01.000 --> 00:02.000\n41\n\n00:03.000 --> 00:04.000\nGo ahead\n"
    assert heard(text) == [(1, None, "41"), (3, None, "Go ahead")]


def test_delimiters_in_speech_do_not_make_a_talker() -> None:
    assert heard("00:10,Mayday, mayday\n00:20,Command, go ahead") == [
        (10, None, "Mayday, mayday"),
        (20, None, "Command, go ahead"),
    ]


def test_channels_are_merged_in_time_order() -> None:
    text = "00:05 a\n@channel Fireground 2\n00:01 b\n00:09 c"
    lines = parse_transcript(text, channel="Dispatch")
    assert [(line.id, line.channel, line.text) for line in lines] == [
        (1, "Fireground 2", "b"),
        (2, "Dispatch", "a"),
        (3, "Fireground 2", "c"),
    ]


@pytest.mark.parametrize(("form", "warning"), [("title", "line 1: has no time"), ("out of order", "line 2")])
def test_a_guess_is_said_aloud(form: str, warning: str, caplog: pytest.LogCaptureFixture) -> None:
    heard(SAVED_FORMS[form])
    assert warning in caplog.text


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("00:10 a\nMayday mayday", "line 2: 'Mayday mayday' does not start with a time"),
        ("00.10 Mayday\n00:20 a", "line 1"),
        ("0:1 Mayday\n00:20 a", "line 1"),
        ("-00:10 Mayday\n00:20 a", "line 1"),
        ("00:10 a\n00:75 b", "line 2: '00:75' is not a time"),
        ("00:10 a\n1:75:00 b", "line 2"),
        ("2:15 PM Engine 4 on scene", "line 1: a time of day"),
        ("00:10 a\n00:20 <Engine 4>", "line 2: has a time but no words"),
        ("@channel\n00:10 a", "line 1: @channel needs a name"),
        ("Dear chief,\nthanks", "line 1"),
        ("# nothing\n", "holds no transmissions"),
        ("00:10 " + "a" * MAX_LINE_CHARACTERS, "line 1: longer than"),
        ("00:10 <" + "a" * 81 + "> b", "line 1: a talker's"),
        ("1\n00:00:10,000 --> 00:00:09,000\na", "line 2: the cue ends before"),
        ("1\n00:00:01,000 --> 00:00:02,000\na\n\n2\n00:00:03,000 -> 00:00:04,000\nb", "line 6"),
    ],
)
def test_a_mistake_is_named_with_its_line(text: str, problem: str) -> None:
    with pytest.raises(UserError, match=r"fire\.txt") as error:
        heard(text)
    assert problem in str(error.value)


@pytest.mark.parametrize(("clock", "seconds"), [("0:05", 5), ("75:30", 4530), ("1:02:03.25", 3723.25)])
def test_clock(clock: str, seconds: float) -> None:
    assert parse_clock(clock) == seconds


@pytest.mark.parametrize("name", ["FIRE.TXT", "fire.transcript", "fire"])
def test_a_windows_file_is_recognised_under_any_name(tmp_path: Path, name: str) -> None:
    path = tmp_path / name
    path.write_bytes(SAVED_FORMS["clean"].replace("\n", "\r\n").encode("utf-16"))
    assert is_transcript(path)
    assert read_transcript(path) == parse_transcript(SAVED_FORMS["clean"])


def test_audio_and_folders_are_not_transcripts(tmp_path: Path) -> None:
    path = tmp_path / "call.wav"
    path.write_bytes(b"RIFF\x24\x00\x00\x00WAVEfmt \x10\x00\n00:10 words")
    assert not is_transcript(path)
    assert not is_transcript(tmp_path)


PIECES = [
    *'\n\t ;,|"#<>[]():-.\r\0',
    "00:10",
    "1:02:03",
    "99",
    " --> ",
    "<v A>",
    "@channel",
    "time",
    "text",
    "é",
]


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.lists(st.sampled_from([*PIECES, *SAVED_FORMS.values()]), max_size=15).map("".join))
def test_any_text_gives_ordered_transmissions_or_a_one_line_error(text: str) -> None:
    try:
        lines = parse_transcript(text, "fire.txt")
    except UserError as error:
        assert str(error).startswith("fire.txt")
        assert "\n" not in str(error)
    else:
        assert [line.t for line in lines] == sorted(line.t for line in lines)
        assert all(line.text and line.channel and line.end >= line.t for line in lines)
