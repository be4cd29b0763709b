"""The labelled sets are regression data now: the grammar has been corrected against them."""

import json
from pathlib import Path

import pytest

from benchmarks.wording import LABELLED_SETS, score_file
from tests.support.wording import CONVERSATIONS


@pytest.mark.parametrize("name", "abcdef")
def test_a_labelled_set_stays_above_its_floor(parser, name):
    score = score_file(next(path for path in LABELLED_SETS if path.stem == name), parser)

    assert score.lines >= 300
    assert min(score.events.share, score.fields.share, score.traps.share) >= 0.98, "\n".join(score.faults)
    assert (score.maydays.share, score.maydays_invented) == (1, 0), "\n".join(score.faults)


def test_the_scorer_counts_each_kind_of_fault(parser, tmp_path):
    arrival = {"type": "arrival", "fields": {"unit": "Engine 5", "order": 2}}
    lines = [
        {"text": "Engine 4 on scene second due", "events": [arrival], "forbid": [], "trap": True},
        {"text": "Copy", "events": [{"type": "mayday", "fields": {}}], "forbid": [], "trap": False},
        {"text": "Mayday", "events": [], "forbid": [], "trap": True},
        {"text": "Copy", "events": [], "forbid": ["arrival"], "trap": True},
    ]
    path = tmp_path / "lines.jsonl"
    path.write_text("\n".join(map(json.dumps, lines)))

    score = score_file(path, parser)

    tallies = [(each.right, each.total) for each in (score.events, score.fields, score.traps, score.maydays)]
    assert tallies == [(1, 2), (1, 2), (1, 3), (0, 1)]
    assert score.maydays_invented == 1


def test_each_phrasing_gives_its_events_and_no_others(parser):
    rows = (Path(__file__).parent / "phrasings.txt").read_text("utf-8").splitlines()
    faults = []
    for text, _, label in (row.partition(" =>") for row in rows if not row.startswith("#")):
        during = next((word[1:] for word in label.split() if word[0] == "@"), None)
        needed = {word for word in label.split() if word[0] not in "@?"}
        allowed = needed | {word[1:] for word in label.split() if word[0] == "?"}
        found = {finding.type for finding in parser.read(text, CONVERSATIONS[during]).findings}
        if not needed <= found <= allowed:
            faults.append((text, found))

    assert len(rows) > 1000
    assert faults == []
