import json
import typing

import pytest

from radio_monitor.records import traffic
from radio_monitor.records.wire import RECORD_TYPES, from_wire, to_wire

EXAMPLES = [
    traffic.Transmission(7, 61.2, 68.9, "Tac 1", "Mayday", 0.83, words=(traffic.Word("Mayday", 0.9),)),
    traffic.Event(
        "par_report", 3.5, "Tac 1", 7, {"unit": "Engine 4", "count": 1, "missing": True, "units": ["A"]}
    ),
    traffic.Alert(3, "mayday", "raised", "critical", 61.9, "MAYDAY", "Mayday.", 61.9, "Engine 41"),
    traffic.Action("snooze", 70.0, "desk", {"alert": 3, "seconds": 60}),
    traffic.Condition("feed_lost", "Tac 1", True, 5.0, "no bytes"),
    traffic.IncidentSummary("1-1", "Maple Street", ("Tac 1",), 1.0),
]


def test_every_kind_of_record_has_an_example():
    assert set(map(type, EXAMPLES)) == set(typing.get_args(traffic.Record)) == set(RECORD_TYPES.values())


@pytest.mark.parametrize("record", EXAMPLES)
def test_a_record_survives_json(record):
    assert repr(from_wire(json.loads(json.dumps(to_wire(record, 0.0))))) == repr(record)


def test_time_is_given_only_where_the_wall_clock_is_known():
    assert "time" not in to_wire(EXAMPLES[0])
    assert to_wire(EXAMPLES[0], 1_700_000_000)["time"] == "2023-11-14T22:14:21.200+00:00"
