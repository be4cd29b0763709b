"""Any text parses, in any conversation, to well-formed events."""

import json

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from radio_monitor.parse.vocabulary import EVENT_FIELDS, INTEGER_FIELDS
from radio_monitor.parse.wording import check_phrase
from tests.support.wording import CONVERSATIONS, counter_examples, examples

TEXTS = [example.text for example in examples()] + [text for _, text in counter_examples()]
WORDS = sorted(
    {word for text in TEXTS for word in text.split()} | {"?", ".", "0", "9" * 50, "3.5", "1,200", "'s"}
)
radio_talk = st.lists(st.sampled_from(WORDS) | st.sampled_from(TEXTS), max_size=8).map(" ".join)
conversations = st.sampled_from(list(CONVERSATIONS.values()))
seeded = settings(derandomize=True, deadline=None, max_examples=300, suppress_health_check=list(HealthCheck))


@seeded
@given(text=st.text(st.characters(), max_size=200) | radio_talk, conversation=conversations)
def test_any_text_gives_well_formed_events_and_the_same_ones_again(parser, text, conversation):
    reading = parser.read(text, conversation)

    assert reading == parser.read(text, conversation)
    for finding in reading.findings:
        assert set(finding.fields) <= set(EVENT_FIELDS[finding.type])
        assert all(type(finding.fields[name]) is int for name in INTEGER_FIELDS & finding.fields.keys())
        assert all(value not in ("", []) for value in finding.fields.values())
        assert json.loads(json.dumps(finding.fields)) == finding.fields


@seeded
@given(before=radio_talk, after=radio_talk, conversation=conversations)
def test_no_other_talk_hides_a_full_call(parser, before, after, conversation):
    text = f"{before}. Mayday, mayday, mayday. {after}"
    if "this is a drill" not in text.lower():
        assert "mayday" in {finding.type for finding in parser.read(text, conversation).findings}


@seeded
@given(phrase=st.text("ab ()[]{}<>|=+!^$~,.", max_size=20))
def test_any_phrase_is_taken_or_refused_with_a_reason(phrase):
    try:
        check_phrase(phrase)
    except ValueError as error:
        assert str(error)
