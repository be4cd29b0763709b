"""`radio-monitor parse`."""

import io
import json
import sys

import pytest

from radio_monitor.cli.main import run
from radio_monitor.cli.parse import MAX_LINE_BYTES
from tests.support.cli import run_cli

LINES = "Truck 2 has PAR\r\n\r\nMayday, I\u2019m trapped\r\n"


@pytest.fixture
def parse(monkeypatch, capsys):
    def call(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin))))
        return run(["parse", *arguments]), *capsys.readouterr()

    return call


def test_the_installed_command_keeps_to_the_contract():
    result = run_cli("parse", "--json", "Truck 2 has PAR")

    assert result.status == 0
    assert result.lines == [
        {"text": "Truck 2 has PAR", "events": [{"type": "par_report", "fields": {"unit": "Truck 2"}}]}
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_each_input_line_is_answered_in_any_encoding(parse, encoding):
    status, output, _ = parse("--json", stdin=LINES.encode(encoding))

    rows = [json.loads(line) for line in output.splitlines()]
    assert status == 0
    assert [row["text"] for row in rows] == LINES.splitlines()
    assert [[event["type"] for event in row["events"]] for row in rows] == [["par_report"], [], ["mayday"]]


def test_a_damaged_line_loses_no_event(parse):
    status, output, _ = parse(stdin=b"\x07\x81\x8d mayday\nloss stopped")

    assert status == 0
    assert "\x07" not in output
    assert [line.strip() for line in output.splitlines()[1::2]] == ["mayday", "loss_stopped"]


def test_explain_shows_a_profiles_own_phrase(parse, tmp_path):
    profile = tmp_path / "ours.yaml"
    profile.write_text("extends: default\nwording:\n  under_control: ['(tap|tapped) the bell']\n")

    _, output, _ = parse("--profile", str(profile), "--explain", "Command from Engine 4, we tapped the bell")

    assert output.splitlines()[1:] == [
        "  from Engine 4 to Command",
        "  under_control  unit: Engine 4",
        "    phrase: (tap|tapped) the bell",
    ]


def test_an_endless_line_is_refused(parse):
    status, _, error = parse(stdin=b"a" * (MAX_LINE_BYTES + 1))

    assert (status, error) == (2, "radio-monitor: standard input: a line is over 1,000,000 bytes\n")
