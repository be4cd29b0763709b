"""A department's own profile, roster and tests, through the loader and the `profile` command."""

import re
from pathlib import Path

import pytest

from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.alerts.roster import read_roster
from radio_monitor.errors import UserError
from radio_monitor.records.reading import RosterUnit
from tests.support.cli import run_cli
from tests.support.radio import Radio

DOCS = Path(__file__).parents[2] / "docs"
NEW_RULE = "rules:\n  mine:\n    severity: warning\n    message: Hello\n"


@pytest.fixture
def riverside(tmp_path):
    """The three files of the example in docs/profiles.md."""
    blocks = re.findall(r"```(?:yaml|csv)\n(.*?)```", (DOCS / "profiles.md").read_text("utf-8"), re.DOTALL)
    for name, text in zip(("riverside.yaml", "roster.csv", "riverside-tests.yaml"), blocks, strict=True):
        (tmp_path / name).write_text(text, "utf-8")
    return tmp_path / "riverside.yaml"


def test_the_example_in_the_docs_passes_its_own_test_and_fails_a_wrong_one(riverside):
    tests = riverside.with_name("riverside-tests.yaml")
    result = run_cli("profile", "test", str(tests))
    assert (result.status, result.stdout.splitlines()[-1]) == (0, "1 passed, 0 failed")
    tests.write_text(tests.read_text().replace("15:00 par_overdue", "16:00 par_overdue"))
    result = run_cli("profile", "test", str(riverside), str(tests), "--json")
    assert result.status == 1
    assert result.lines[0]["missing"] == ["16:00 raised par_overdue"]
    assert result.lines[0]["unexpected"] == ["15:00 par_overdue: No PAR heard for 15 min."]


def test_list_show_and_check(riverside):
    assert [line["name"] for line in run_cli("profile", "list", "--json").lines] == profile_names()
    assert re.search(
        r"par_overdue +warning +15 min \(set locally\)", run_cli("profile", "show", str(riverside)).stdout
    )
    (checked,) = run_cli("profile", "check", str(riverside), "--json").lines
    assert (checked["off"], checked["phrases"], len(checked["roster"])) == (["elapsed_time"], 1, 2)


def test_a_rule_printed_as_yaml_loads_back_as_it_was(tmp_path):
    path = tmp_path / "copy.yaml"
    shown = run_cli("profile", "show", "poquoson", "--rule", "mayday_tone_missing").stdout
    path.write_text(shown)
    rule = load_profile(str(path)).rules["mayday_tone_missing"]
    assert rule == load_profile("poquoson").rules["mayday_tone_missing"]


def test_tied_channels_and_roster_radios_land_in_one_incident(riverside):
    radio = Radio(riverside)
    radio.say(0, "On scene, working fire.", channel="Fireground 1", radio="04101")
    radio.say(10, "Mayday, mayday, mayday.", channel="Tac 2", radio="5501")
    radio.say(15, "Engine 9 on scene.", channel="Fireground 2")
    first, second = radio.engine.board(20).incidents
    assert (first.summary.channels, first.summary.units) == (
        ("Fireground 1", "Tac 2"),
        ("Engine 41", "Truck 5"),
    )
    assert second.summary.units == ("Engine 9",)
    assert radio.raised("mayday") == [(10, "Truck 5")]


def test_a_profile_extends_a_file_and_survives_json(riverside):
    child = riverside.with_name("night.yaml")
    child.write_text(
        "extends: riverside.yaml\nroster: [{unit: E7, radios: [0123]}]\nrules: {elapsed_time: on}\n"
    )
    profile = load_profile(str(child))
    assert profile.roster[-1] == RosterUnit("Engine 7", (), ("0123",))
    assert (profile.name, profile.rules["par_overdue"].within) == ("night", 900)
    assert "elapsed_time" in profile.active_rules
    assert Profile.from_json(profile.to_json()).model_dump() == profile.model_dump()


def test_a_snapshot_outlives_a_rule_that_is_switched_off(riverside):
    before = Radio()
    before.say(0, "Engine 1 on scene, working fire, establishing command.")
    after = Radio(riverside, snapshot=before.engine.snapshot())
    after.until(700)
    assert {alert.rule for alert in after.alerts()} == {"rit_not_established", "primary_search_overdue"}


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("", "line 1: expected 'key: value' lines"),
        ("extends: boone\n", "line 1: extends: no profile or file named 'boone'"),
        ("extends: mine.yaml\n", "line 1: extends: 'mine.yaml' leads back to this file"),
        ("title: x\nrule:\n  a: 1\n", "line 2: rule: unknown key (did you mean 'rules'?)"),
        (
            "rules:\n  par_overdo: off\n",
            "line 2: rules.par_overdo: no such rule to change (did you mean 'par_overdue'?)",
        ),
        (
            "rules:\n  par_overdue:\n    within: 15\n",
            "line 3: rules.par_overdue.within: write a time with its unit",
        ),
        (
            "rules:\n  par_overdue:\n    within: 0 s\n",
            "line 3: rules.par_overdue.within: a time must be from 1 s",
        ),
        (
            "rules:\n  par_overdue:\n    witin: 5 min\n",
            "line 3: rules.par_overdue.witin: unknown key (did you mean 'within'?)",
        ),
        (
            "rules:\n  par_overdue: 15 min\n",
            "line 2: rules.par_overdue: expected 'off', or 'key: value' lines",
        ),
        ("rules:\n  mayday: off\n", "line 2: rules.mayday: a MAYDAY is always a critical alert"),
        (
            "rules:\n  feed_lost:\n    within: 5 s\n",
            "line 3: rules.feed_lost.within: the monitor raises this alert itself",
        ),
        (
            NEW_RULE + "    when: knock_down\n",
            "line 5: rules.mine.when: unknown event 'knock_down' (did you mean",
        ),
        (
            NEW_RULE + "    when: entry if cont < 2\n",
            "line 5: rules.mine.when: unknown name 'cont' (did you mean 'count'?)",
        ),
        (NEW_RULE + "    when: entry if count = 2\n", "use == to compare"),
        (NEW_RULE + "    when: entry if open('x')\n", "is not allowed in a condition"),
        (
            NEW_RULE + "    when: entry\n    spoken: Hi {unti}\n",
            "line 6: rules.mine.spoken: unknown name 'unti'",
        ),
        (
            NEW_RULE + "    when: entry\n    spoken: Hi {unit\n",
            "line 6: rules.mine.spoken: a { } or [ ] has no partner",
        ),
        ("rules:\n  mine:\n    when: entry\n    message: Hi\n", "line 2: rules.mine: 'severity' is missing"),
        ("wording:\n  undercontrol: [tapped]\n", "line 2: wording.undercontrol: unknown event"),
        ("wording:\n  under_control: ['(tapped']\n", "line 2: wording.under_control: '(tapped'"),
        ("roster: nowhere.csv\n", "line 1: roster: no file named"),
        ("tied_channels: [A, B]\n", "line 1: tied_channels: expected a list"),
        (
            "minimum_response:\n  barn fire:\n    units: {engine: 2}\n",
            "line 2: minimum_response.barn fire: not one of",
        ),
    ],
)
def test_an_error_names_the_file_line_and_key(tmp_path, text, error):
    path = tmp_path / "mine.yaml"
    path.write_text(text)
    with pytest.raises(UserError) as raised:
        load_profile(str(path))
    assert str(raised.value).startswith(str(path))
    assert error in str(raised.value)


def test_a_scenario_that_expects_an_unknown_rule_is_refused(tmp_path):
    path = tmp_path / "tests.yaml"
    path.write_text("scenarios:\n  - name: one\n    expect:\n      - 00:10 maydey\n")
    result = run_cli("profile", "test", str(path))
    assert result.status == 2
    assert "line 4: scenarios.expect: default has no rule 'maydey' (did you mean 'mayday'?)" in result.stderr


ROSTER = [RosterUnit("Engine 41", ("Café", "Old Faithful"), ("4101", "4102")), RosterUnit("Truck 5")]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('unit,aliases,radios\nEngine 41,"Café, Old Faithful",4101;4102\nTruck 5,,\n', "utf-8"),
        ('Unit;Alias;Radio ID\r\nEngine 41;"Café; Old Faithful";4101 4102\r\nTruck 5;;\r\n;;\r\n', "cp1252"),
        (
            "Radios\tUnit\tAliases\n4101\tEngine 41\tCafé\n4102.0\tEngine 41\tOld Faithful\n\tTruck 5\t\n",
            "utf-16",
        ),
        (
            "sep=,\nRoster 2026,,\n\n UNIT ,Station,Aliases,Radios\n"
            "Engine 41,2,Café/Old Faithful,4101/4102\nTruck 5,1\n",
            "utf-8-sig",
        ),
    ],
)
def test_a_roster_reads_the_same_however_it_was_saved(tmp_path, text, encoding):
    path = tmp_path / "roster.csv"
    path.write_bytes(text.encode(encoding))
    assert read_roster(path) == ROSTER


@pytest.mark.parametrize(
    ("text", "error"),
    [
        ("Engine 41,4101\n", "line 1: no column is headed 'unit'"),
        ("unit,radios\n", "no units under the headings"),
        ("unit,radios\nEngine 41,4101\n,4102\n", "line 3: unit: the cell is empty"),
        ("unit,radios\nEngine 41,4101,4102\n", "line 2: more cells than headings"),
        (
            "unit,radios\nEngine 41,4101\nTruck 5,04101\n",
            "line 3: radio '04101' already belongs to Engine 41",
        ),
        ("unit,radios\nEngine 41,1.23E+07\n", "line 2: radios: '1.23E+07' looks like a formatted number"),
        ('unit,radios\n"Engine 41,4101\nTruck 5,5501\n', "line 2: a quotation mark is not closed"),
    ],
)
def test_a_doubtful_roster_is_refused_with_its_line(tmp_path, text, error):
    path = tmp_path / "roster.csv"
    path.write_text(text)
    with pytest.raises(UserError, match=re.escape(error)):
        read_roster(path)
