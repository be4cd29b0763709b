"""Any traffic in any order: no fault, the same result twice, and the same after a restart at any step."""

from collections import Counter
from contextlib import suppress

from hypothesis import given, settings
from hypothesis import strategies as st

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.alerts.scenario import SCENARIOS_DIR, load_scenarios
from radio_monitor.errors import UserError
from radio_monitor.parse.vocabulary import EVENT_FIELDS, INTEGER_FIELDS
from radio_monitor.records.traffic import Action, Alert, Condition, Event, IncidentSummary, Transmission

SCENARIOS = [load_scenarios(path) for path in sorted(SCENARIOS_DIR.glob("*.yaml"))]
LINES = sorted(
    {
        item.text
        for _, scenarios in SCENARIOS
        for scenario in scenarios
        for item in scenario.items()
        if isinstance(item, Transmission)
    }
)
UNITS = ["Engine 1", "Engine 41", "Truck 5", "41", "Battalion 1", "RIT", "Division 2", "Command"]
ACTIONS = [
    "acknowledge",
    "snooze",
    "dismiss",
    "confirm_mayday",
    "declare_mayday",
    "mark",
    "fix_unit",
    "start_incident",
    "end_incident",
]
quick = settings(max_examples=30, deadline=None, derandomize=True, database=None)


def any_value(rng, field):
    if field in INTEGER_FIELDS:
        return rng.randint(0, 6)
    if field in ("missing", "par", "update", "limited", "changed", "box", "all"):
        return rng.random() < 0.5
    if field == "units":
        return rng.sample(UNITS, 2)
    words = {
        "function": ["rit", "attack"],
        "mode": ["offensive", "defensive"],
        "showing": ["nothing", "fire"],
    }
    return rng.choice(
        UNITS if field in ("unit", "supervisor", "title") else words.get(field, ["roof", "attic"])
    )


def any_item(rng, number, t):
    channel, kind = rng.choice("AAAB"), rng.random()
    spoken_t = max(0, t - rng.choice([0, 0, 0, 5, 200]))
    event_type = rng.choice(list(EVENT_FIELDS))
    fields = {name: any_value(rng, name) for name in EVENT_FIELDS[event_type] if rng.random() < 0.5}
    if kind < 0.5:
        again = rng.random() < 0.15
        origin = rng.choice(["full", "operator"]) if again else "fast"
        return Transmission(
            rng.randint(1, number) if again else number,
            spoken_t,
            spoken_t + 2,
            channel,
            rng.choice([*LINES, ""]),
            talker=rng.choice([None, None, *UNITS]),
            continues=rng.random() < 0.1,
            origin=origin,
        )
    if kind < 0.58:
        return Event(
            rng.choice(["mayday", "possible_mayday"]),
            spoken_t,
            channel,
            number + rng.randint(-1, 1),
            {},
            "lane",
        )
    if kind < 0.8:
        return Event(event_type, spoken_t, channel, None, fields, rng.choice(["signal", "operator"]))
    if kind < 0.84:
        return Condition("feed_lost", channel, rng.random() < 0.5, t)
    fields |= {"event": event_type, "alert": rng.randint(1, 6), "seconds": 30, "incident": "1-1"}
    fields |= rng.choice([{}, {"unit": rng.choice(UNITS), "rename": rng.choice(UNITS)}, {"remove": True}])
    return Action(rng.choice(ACTIONS), t, "pat", fields)


@st.composite
def traffic(draw):
    rng, t, items = draw(st.randoms(use_true_random=True)), 0, []
    for number in range(1, 41):
        t += rng.choice([0, 3, 3, 20, 90, 700])
        items.append((t, any_item(rng, number, t)))
    return load_profile(draw(st.sampled_from(profile_names()))), items


def run(profile, items, *, restarting=False):
    engine, records = Engine(profile), []
    for t, item in items:
        records += engine.advance(t)
        with suppress(UserError):
            records += engine.apply(item, t)
        records.append(engine.board(t))
        if restarting:
            engine = Engine(profile, snapshot=engine.snapshot())
    return records + engine.advance(items[-1][0] + 4000)


@quick
@given(traffic())
def test_any_order_gives_well_formed_alerts_and_no_fault(case):
    records = run(*case)
    alerts = [record for record in records if isinstance(record, Alert)]
    assert [alert.message for alert in alerts if alert.rule == "rule_failed"] == []
    seen, over = Counter(), set()
    for alert in alerts:
        assert (alert.state == "raised") == (seen[alert.id] == 0)
        assert alert.id not in over
        assert alert.message and alert.spoken
        seen[alert.id] += 1
        over |= {alert.id} if alert.state == "resolved" else set()
    ended = {each.id for each in records if isinstance(each, IncidentSummary) and each.ended_t is not None}
    assert {alert.id for alert in alerts if alert.incident in ended} <= over
    assert not [alert for alert in alerts if alert.rule == "mayday" and "incident ended" in alert.message]


@quick
@given(traffic())
def test_a_restart_at_every_step_changes_nothing(case):
    assert run(*case, restarting=True) == run(*case)


@quick
@given(traffic())
def test_a_new_units_mayday_is_raised_whatever_came_before(case):
    profile, items = case
    t = items[-1][0] + 1
    call = Transmission(1000, t, t, "A", "Mayday, mayday, mayday, Engine 77, I'm trapped.")
    alerts = [each for each in run(profile, [*items, (t, call)]) if isinstance(each, Alert)]
    assert any(alert.rule == "mayday" and alert.unit == "Engine 77" and alert.t == t for alert in alerts)


def test_every_scenario_gives_the_same_alerts_with_a_restart_at_every_step():
    for profile, scenarios in SCENARIOS:
        for scenario in scenarios:
            items = [(item.t, item) for item in scenario.items()]
            assert run(profile, items, restarting=True) == run(profile, items), scenario.name


def test_the_snapshot_does_not_grow_with_history():
    engine, sizes = Engine(load_profile("default")), []
    cycle = [
        "par_request",
        "par_report",
        "mayday",
        "rit_deployed",
        "rit_out",
        "par_complete",
        "mayday_cleared",
    ]
    for number in range(700):
        t = 100_000 + number * 20
        engine.advance(t)
        event_type = cycle[number % len(cycle)]
        fields = {"unit": "Engine 1"} if event_type in ("par_report", "mayday") else {}
        engine.apply(Event(event_type, t, "A", None, fields, "operator"), t)
        if number in (349, 699):
            sizes.append(len(engine.snapshot()))
    assert sizes[1] < sizes[0] * 1.05
