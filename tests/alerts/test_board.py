"""The board and the scorecard."""

from radio_monitor.records.traffic import Transmission
from tests.support.radio import CHANNEL, Radio


def rescue_under_way(**options):
    radio = Radio(**options)
    radio.say(0, "Engine 41 on scene, two story house, working fire, going offensive, Engine 41 is attack.")
    radio.say(20, "Battalion 1 on scene, establishing Alder Street Command.")
    radio.say(30, "Truck 5 on scene with four, second arriving, search.")
    radio.say(40, "Engine 7 from Command, you are RIT.")
    radio.say(100, "Mayday, mayday, mayday, Engine 41, second floor.")
    radio.say(115, "Command copies your mayday, Engine 41.")
    radio.say(130, "RIT is deployed.")
    radio.say(200, "RIT to Command, firefighter located.")
    return radio


def test_the_board_shows_units_benchmarks_and_the_next_step_of_the_rescue():
    view = rescue_under_way().incident
    assert (view.summary.name, view.command, view.strategy) == ("Alder Street", "Battalion 1", "offensive")
    assert [(unit.unit, unit.status, unit.order, unit.function) for unit in view.units] == [
        ("Engine 41", "on scene", 1, "attack"),
        ("Battalion 1", "on scene", None, None),
        ("Truck 5", "on scene", 2, "search"),
        ("Engine 7", "inside", None, "rit"),
    ]
    benchmarks = {step.event: (step.heard_t, step.due_t) for step in view.benchmarks}
    assert (benchmarks["rit_established"], benchmarks["primary_all_clear"]) == ((40, None), (None, 600))
    (mayday,) = view.maydays
    assert (mayday.answered_t, mayday.missing) == (115, ("name", "assignment", "resources"))
    assert mayday.read_back == "MAYDAY: Engine 41, second floor."
    assert [(step.heard_t, step.due_t) for step in mayday.rit_chain] == [
        (130, None),
        (None, None),
        (200, None),
        (None, 320),
        (None, None),
        (None, None),
    ]


def test_the_par_grid_leaves_out_command_and_both_ends_of_a_rescue():
    radio = rescue_under_way()
    radio.say(210, "Command to all units, give me a PAR.")
    par = radio.incident.par
    assert ([(each.unit, each.status) for each in par.answers], par.due_t) == ([("Truck 5", "waiting")], 270)
    assert radio.engine.conversation(CHANNEL).par_waiting == ("Truck 5",)


def test_a_routine_call_shows_no_deadlines():
    radio = Radio()
    radio.say(0, "Medic 4 on scene.")
    assert radio.incident.deadlines == ()


def test_the_scorecard_of_an_ended_incident():
    radio = rescue_under_way(keep_ended=True)
    radio.say(400, "Firefighter and RIT are out of the structure.")
    radio.say(410, "Command to all units, PAR is complete, all accounted for.")
    radio.say(420, "The mayday is cleared.")
    radio.say(700, "Command is terminated.")
    assert radio.engine.idle
    outcomes = {each.rule: each for each in radio.engine.outcomes("1-1")}
    expected = {
        "rit_not_deployed": "on time",
        "rit_not_established": "on time",
        "mayday_cleared_early": "on time",
        "mayday_unacknowledged": "late",
        "rit_entry_overdue": "skipped",
        "mayday_upgrade_missing": "not heard",
        "primary_search_overdue": "not heard",
        "par_after_evacuation_missing": "not applicable",
    }
    assert {rule: outcomes[rule].result for rule in expected} == expected
    late = outcomes["mayday_unacknowledged"]
    assert (late.unit, late.started_t, late.due_t, late.heard_t, late.transmission) == (
        "Engine 41",
        100,
        110,
        115,
        6,
    )
    assert radio.engine.incident_view("1-1").summary.ended_t == 700


def test_a_wait_still_running_is_pending():
    outcomes = rescue_under_way().engine.outcomes("1-1")
    assert [each.result for each in outcomes if each.rule == "air_not_secured"] == ["pending"]


def test_a_reviewer_can_strike_an_event_out():
    engine = Radio().engine
    heard = Transmission(1, 0, 0, CHANNEL, "Engine 1 on scene, working fire.")
    records = engine.apply(heard, 0, ignore={"working_fire", "size_up"})
    assert [record.type for record in records if hasattr(record, "type")] == ["arrival"]
    assert records[0].talker == "Engine 1"
