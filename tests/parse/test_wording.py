"""A department's own phrases, and the soundness of ours."""

import re
from pathlib import Path

import pytest

from radio_monitor.parse.normalise import Normaliser
from radio_monitor.parse.parser import Parser
from radio_monitor.parse.syntax import Compiler
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.parse.wording import check_phrase, load_grammar, read_event_files, read_phrase_file
from tests.support.wording import reference_rows

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def department():
    return Parser(
        {
            "under_control": ["(tap|tapped) the bell", "Signal Twenty-One, we're done!"],
            "staged": ["parked [up] (at|by) {location=<address>}"],
            "alarm_request": ["ring ... bells"],
            "mayday": ["code purple"],
        }
    )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Command from Engine 4, we tapped the bell", [("under_control", {"unit": "Engine 4"})]),
        ("signal 21 we are done", [("under_control", {})]),
        ("Truck 2 parked up at 12 Mill Road", [("staged", {"unit": "Truck 2", "location": "12 Mill Road"})]),
        ("I need you to ring all of the bells", [("alarm_request", {})]),
        ("Code purple, Engine 9, in the attic", [("mayday", {"unit": "Engine 9", "location": "attic"})]),
        ("We have not tapped the bell", []),
        ("Have you tapped the bell?", []),
    ],
)
def test_own_phrases_get_units_fields_and_moods(department, text, expected):
    assert [(each.type, each.fields) for each in department.read(text).findings] == expected


@pytest.mark.parametrize(
    ("phrase", "complaint"),
    [
        ("", "empty"),
        ("(tap|tapped the bell", "not closed"),
        ("tap] the bell", "closes nothing"),
        ("tap (|the) bell", "a choice is empty"),
        ("[tap] ...", "not optional"),
        ("tap <bells>", "no list named <bells>"),
        ("tap {colour=red}", "field named colour"),
        ("tap < 3", "out of place"),
        ("+ tap", "must follow"),
        ("((((a)+)+)+)+", "at most 3 times"),
        ("(" * 20 + "a" + ")" * 20, "nested"),
        ("tap " * 200, "at most 500"),
    ],
)
def test_a_bad_phrase_is_refused_with_the_cause(phrase, complaint):
    with pytest.raises(ValueError, match=complaint):
        check_phrase(phrase)


def test_an_unknown_event_type_is_refused():
    with pytest.raises(ValueError, match="no event type named all_done"):
        Parser({"all_done": ["finished"]})


def test_our_phrases_use_only_words_that_a_line_can_have(monkeypatch):
    """A phrase with "two" or "back up" in it could never match: lines have "2" and "backup"."""
    runs, compile_template = set(), Compiler.compile

    def noting(run):
        runs.add(run)
        return run.split()

    monkeypatch.setattr(Compiler, "compile", lambda self, template: compile_template(self, template, noting))
    load_grammar.__wrapped__()
    monkeypatch.undo()
    normaliser = Normaliser()

    assert len(runs) > 1000
    assert [run for run in runs if [token.word for token in normaliser.words(run)] != run.split()] == []


def test_events_fill_only_their_own_fields_from_details_that_exist():
    for name, event in read_event_files().items():
        assert set(event.get("details", {})) <= set(EVENT_FIELDS[name]), name
        assert set(event.get("details", {}).values()) <= set(load_grammar().details), name
        assert set(event.get("outranks", ())) <= set(EVENT_FIELDS), name


def test_the_event_reference_is_in_step():
    page = (DOCS / "events.md").read_text("utf-8")
    table = page.split("## Types")[1].split("\n## ")[0]
    assert [row for row in table.splitlines() if row.startswith("| `")] == reference_rows()
    functions = next(row for row in page.splitlines() if row.startswith("| `function`"))
    assert re.findall(r"`([^`]+)`", functions)[1:] == list(read_phrase_file("details")["function"])


def test_the_syntax_page_shows_phrases_that_match_its_examples():
    rows = re.findall(
        r"^\|[^|]+\| `(.+)` \| (.+) \|$", (DOCS / "wording.md").read_text("utf-8"), re.MULTILINE
    )
    assert len(rows) >= 8
    for phrase, example in rows:
        phrase = phrase.replace("\\|", "|")
        findings = Parser({"move_up": [phrase]}).read(example).findings
        assert phrase in [finding.phrase for finding in findings]
