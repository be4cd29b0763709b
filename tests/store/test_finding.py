import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from radio_monitor.errors import UserError
from radio_monitor.store.archive import IncidentFilter, find_incident, list_incidents
from radio_monitor.store.search import search
from tests.support.stored import HOUSE_FIRE, RESCUE, START_UNIX_S, new_hub, play, store_incident

DAY_S = 86_400


@pytest.fixture
def filled(store):
    store_incident(store, "@channel Tac 3\n" + RESCUE, start_unix_s=START_UNIX_S + DAY_S)
    store_incident(store, HOUSE_FIRE + "12:10 Engine 77 on scene.")
    return store


@pytest.mark.parametrize(
    ("wanted", "ids"),
    [
        (IncidentFilter(), ["1-1", "2-1"]),
        (IncidentFilter(from_unix_s=START_UNIX_S + 1), ["1-1"]),
        (IncidentFilter(until_unix_s=START_UNIX_S + 1), ["2-1"]),
        (IncidentFilter(channel=" tac  3"), ["1-1"]),
        (IncidentFilter(unit="engine 77"), ["2-1"]),
        (IncidentFilter(unit="Engine 7"), []),
        (IncidentFilter(unit="' OR 1 --"), []),
        (IncidentFilter(mayday_only=True), ["1-1"]),
    ],
)
def test_incidents_are_filtered_newest_first(filled, wanted, ids):
    assert [incident.id for incident in list_incidents(filled, wanted, 9)] == ids


def test_last_is_the_one_stored_last_whatever_its_date(filled):
    assert find_incident(filled, "last").id == "2-1"


def test_last_is_not_an_older_incident_after_a_replay_with_none(filled):
    play(new_hub(filled), "00:01 Radio check, loud and clear.")
    with pytest.raises(UserError, match="No incident was heard in the last replay"):
        find_incident(filled, "last")
    (hit,) = search(filled, "loud", 9)
    assert hit.transmission.incident is None


def test_search_takes_words_in_any_order_and_phrases_in_quotes(filled):
    def found(query):
        return [hit.transmission.text for hit in search(filled, query, 9)]

    assert found("FIRE water") == found('"water on the fire"') == ["We have water on the fire."]
    assert found('"fire water"') == []
    assert found("knock") == ["The fire is knocked down."]
    assert search(filled, "weather", 9)[0].pieces == (
        "Command from Ladder 4, the ",
        "weather",
        " is turning.",
    )


@pytest.mark.parametrize(
    "query", ["water OR mayday", "fire NOT water", "text:water", "wat*", "NEAR(water fire)"]
)
def test_query_syntax_is_only_words(filled, query):
    assert search(filled, query, 9) == []


@settings(derandomize=True, deadline=None, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.text(alphabet="\"'*^:(){}-+,. \x00\\%_\u201c"))
def test_punctuation_round_a_word_changes_nothing(filled, noise):
    assert len(search(filled, f"{noise[:99]} weather {noise[:99]}", 9)) == 1


def test_pages_of_hits_neither_skip_nor_repeat(filled):
    everything = search(filled, "scene", 99)
    first = search(filled, "scene", 3)
    assert len(everything) == 7
    assert first + search(filled, "scene", 99, before=first[-1].key) == everything


@pytest.mark.parametrize(("query", "message"), [("  ", "some words"), ("a " * 200, "too long")])
def test_a_query_out_of_bounds_is_refused(store, query, message):
    with pytest.raises(UserError, match=message):
        search(store, query, 9)
