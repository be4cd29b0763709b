"""The built-in scenarios, and the checks that no rule is left without one."""

from functools import cache
from pathlib import Path

import pytest

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.alerts.reference import with_reference
from radio_monitor.alerts.scenario import SCENARIOS_DIR, load_scenarios, play, run_scenario
from radio_monitor.feeds.transcript import read_transcript
from radio_monitor.records.traffic import Alert

ROOT = Path(__file__).parents[2]
FILES = {path.stem: load_scenarios(path) for path in sorted(SCENARIOS_DIR.glob("*.yaml"))}
CASES = [(profile, scenario) for profile, scenarios in FILES.values() for scenario in scenarios]
OWN_RULES = [
    (name, key)
    for name in profile_names()
    for key, rule in load_profile(name).rules.items()
    if name == "default" or rule != load_profile("default").rules.get(key)
]


@pytest.mark.parametrize(("profile", "scenario"), CASES, ids=[f"{p.name}: {s.name}" for p, s in CASES])
def test_scenario(profile, scenario):
    verdict = run_scenario(profile, scenario)
    assert [str(each) for each in verdict.missing] == []
    assert [(alert.t, alert.message) for alert in verdict.unexpected] == []


@cache
def rules_put_to_the_test(profile_name):
    """Those that some scenario expects, and those that some scenario watches and expects nothing of."""
    fired, silent = set(), set()
    for profile, scenario in CASES:
        if profile.name != profile_name:
            continue
        expected = {each.rule for each in scenario.expect if each.state == "raised"}
        engine = Engine(profile, keep_ended=True)
        records = list(play(engine, scenario.items(), scenario.until_t))
        incidents = {record.incident for record in records if getattr(record, "incident", None)}
        started = {
            outcome.rule
            for incident in incidents
            for outcome in engine.outcomes(incident)
            if outcome.result in ("on time", "skipped")
        }
        # A rule that waits must have been started and satisfied. For the others, any watched run counts.
        waits = {key for key, rule in profile.rules.items() if rule.awaits and rule.within}
        fired |= expected
        silent |= (set(scenario.rules or profile.rules) - expected) - (waits - started)
    return fired, silent


@pytest.mark.parametrize(("profile_name", "rule"), OWN_RULES)
def test_every_rule_fires_in_one_scenario_and_stays_silent_in_another(profile_name, rule):
    fired, silent = rules_put_to_the_test(profile_name)
    assert rule in fired
    assert rule in silent


@pytest.mark.parametrize("name", profile_names())
def test_every_profile_has_a_whole_incident_by_the_book(name):
    (scenario,) = [each for profile, each in CASES if profile.name == name and each.name == "by the book"]
    engine = Engine(load_profile(name))
    records = list(play(engine, scenario.items(), scenario.until_t))
    assert any(getattr(record, "working", False) for record in records)
    assert [each.rule for each in records if isinstance(each, Alert) and each.severity != "advisory"] == []
    assert engine.idle


@pytest.mark.parametrize("name", profile_names())
@pytest.mark.parametrize("scenario", FILES["default-routine"][1], ids=lambda each: each.name)
def test_routine_calls_raise_nothing_under_any_profile(name, scenario):
    assert run_scenario(load_profile(name), scenario).alerts == []


def test_the_sample_drill_raises_its_four_alerts():
    spoken = read_transcript(ROOT / "sample_audio" / "working-fire.txt")
    records = play(Engine(load_profile("default")), spoken)
    assert [(each.rule, each.unit) for each in records if getattr(each, "state", "") == "raised"] == [
        ("mayday", "Engine 41"),
        ("mayday_unacknowledged", "Engine 41"),
        ("rit_not_deployed", "Engine 41"),
        ("par_no_response", "Ladder 5"),
    ]


def test_the_rule_reference_is_in_step_with_the_profiles():
    page = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    assert page == with_reference(page), "run: python -m radio_monitor.alerts.reference docs/rules.md"
