"""The examples beside the phrases are the grammar's tests."""

import pytest

from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.parse.wording import read_event_files
from tests.support.wording import counter_examples, examples

NEVER_IN_WORDS = {"emergency_button", "radio_id", "pass_alarm", "open_mic"}


@pytest.mark.parametrize("example", examples(), ids=lambda example: f"{example.type}: {example.text[:50]}")
def test_an_example_gives_its_event_and_no_other(parser, example):
    findings = parser.read(example.text, example.conversation).findings

    assert {finding.type for finding in findings} == {example.type} | example.also
    finding = next(finding for finding in findings if finding.type == example.type)
    assert {name: finding.fields.get(name) for name in example.fields} == example.fields
    assert finding.repaired == example.repaired


@pytest.mark.parametrize(("kind", "text"), counter_examples())
def test_a_counter_example_does_not_give_its_event(parser, kind, text):
    assert kind not in {finding.type for finding in parser.read(text).findings}


def test_every_event_type_has_examples_and_counter_examples():
    assert read_event_files().keys() == EVENT_FIELDS.keys()
    assert {example.type for example in examples()} == EVENT_FIELDS.keys() - NEVER_IN_WORDS
    assert {kind for kind, _ in counter_examples()} == EVENT_FIELDS.keys() - NEVER_IN_WORDS
