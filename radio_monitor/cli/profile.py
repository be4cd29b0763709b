"""`radio-monitor profile`: list, show, check and test the departments' rules."""

import json
from pathlib import Path
from typing import Annotated, Any

import typer
import yaml
from rich.console import Console
from rich.table import Table
from rich.text import Text

from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.alerts.reference import timing_of
from radio_monitor.alerts.scenario import SCENARIOS_DIR, Verdict, clock, load_scenarios, run_scenario
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ProfileOption
from radio_monitor.errors import UserError
from radio_monitor.files.yamlfile import YamlFile, suggestion

command = typer.Typer(help="List, show, check and test the departments' rules.")

NameArgument = Annotated[str | None, typer.Argument(metavar="NAME_OR_FILE", show_default=False)]


def _chosen(name: str | None, config: Path | None) -> Profile:
    return load_profile(name or load_config(config).profile)


def _print_json(**fields: Any) -> None:
    print(json.dumps(fields, ensure_ascii=False), flush=True)


def _print_table(headings: tuple[str, ...], rows: list[tuple[str, ...]]) -> None:
    table = Table(box=None, pad_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(heading, no_wrap=index == 0, overflow="fold")
    for row in rows:
        table.add_row(*map(Text, row))
    console = Console()
    (console if console.is_terminal else Console(width=200)).print(table)


@command.command("list")
def list_profiles(
    profile: ProfileOption = None,
    config: ConfigOption = None,
    data_dir: DataDirOption = None,
    as_json: JsonOption = False,
) -> None:
    """The profiles that come with the monitor."""
    profiles = [load_profile(name) for name in profile_names()]
    if as_json:
        for each in profiles:
            _print_json(kind="profile", name=each.name, title=each.title, rules=len(each.active_rules))
    else:
        _print_table(
            ("Profile", "Rules", "Procedure"), [(p.name, str(len(p.active_rules)), p.title) for p in profiles]
        )


@command.command()
def show(
    name: NameArgument = None,
    rule: Annotated[str | None, typer.Option(metavar="NAME", help="Print one rule as YAML, to copy.")] = None,
    profile: ProfileOption = None,
    config: ConfigOption = None,
    data_dir: DataDirOption = None,
    as_json: JsonOption = False,
) -> None:
    """A profile's rules, with their times and sources."""
    chosen = _chosen(name or profile, config)
    if rule is not None and rule not in chosen.rules:
        raise UserError(f"{chosen.name} has no rule '{rule}'{suggestion(rule, chosen.rules)}")
    rules = {key: each for key, each in chosen.rules.items() if rule in (None, key)}
    if as_json:
        for key, each in rules.items():
            fields = each.model_dump(mode="json", by_alias=True, exclude_none=True)
            _print_json(kind="rule", profile=chosen.name, rule=key, after=timing_of(each), **fields)
    elif rule:
        print(
            yaml.safe_dump({"rules": {rule: chosen.source["rules"][rule]}}, sort_keys=False, width=110),
            end="",
        )
    else:
        print(f"{chosen.name}: {chosen.title}\n")
        _print_table(
            ("Rule", "Severity", "After", "Source", "Raised when"),
            [
                (
                    key,
                    its.severity if its.enabled else "off",
                    timing_of(its),
                    its.source,
                    its.about or its.label,
                )
                for key, its in rules.items()
            ],
        )


@command.command()
def check(
    name: NameArgument = None,
    profile: ProfileOption = None,
    config: ConfigOption = None,
    data_dir: DataDirOption = None,
    as_json: JsonOption = False,
) -> None:
    """Check a profile, its wording and its roster. An error names the file, line and key."""
    chosen = _chosen(name or profile, config)
    chosen.parser()
    off = [key for key in chosen.rules if key not in chosen.active_rules]
    phrases = sum(map(len, chosen.wording.values()))
    if as_json:
        roster = [{"unit": its.unit, "aliases": its.aliases, "radios": its.radios} for its in chosen.roster]
        _print_json(
            kind="check",
            profile=chosen.name,
            rules=len(chosen.active_rules),
            off=off,
            phrases=phrases,
            roster=roster,
        )
    else:
        print(
            f"{chosen.name} is valid. Rules on: {len(chosen.active_rules)}. Off: {', '.join(off) or 'none'}."
        )
        print(f"Added phrases: {phrases}. Units in the roster: {len(chosen.roster)}.")


@command.command()
def test(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="[PROFILE] [SCENARIOS]...", help="With no scenario file, a built-in profile's own run."
        ),
    ] = None,
    profile: ProfileOption = None,
    config: ConfigOption = None,
    data_dir: DataDirOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run timed transcripts and compare their alerts with those expected. Exit status 1 if any differ."""
    names = list(files or [])
    if names and not profile and not _holds_scenarios(names[0]):
        profile = names.pop(0)
    chosen = _chosen(profile, config) if profile or not names else None
    paths = [Path(name) for name in names] or _own_scenarios(chosen, profile)
    verdicts = []
    for tested, scenarios in [load_scenarios(path, chosen) for path in paths]:
        for scenario in scenarios:
            verdicts.append(run_scenario(tested, scenario))
            _report(verdicts[-1], as_json)
    failed = sum(not verdict.passed for verdict in verdicts)
    if not as_json:
        print(f"{len(verdicts) - failed} passed, {failed} failed")
    raise typer.Exit(1 if failed else 0)


def _holds_scenarios(name: str) -> bool:
    if name in profile_names() or not Path(name).is_file():
        return False
    if Path(name).suffix.lower() not in (".yaml", ".yml"):
        raise UserError(f"{name}: expected a .yaml file of scenarios; to run a bare transcript, use 'replay'")
    data = YamlFile(Path(name)).data
    return isinstance(data, dict) and ("scenarios" in data or "profile" in data)


def _own_scenarios(chosen: Profile | None, given: str | None) -> list[Path]:
    name = chosen.name if chosen else ""
    if name not in profile_names() or chosen is not load_profile(name):
        raise UserError(f"give a file of scenarios to test {given or name} with (see docs/profiles.md)")
    return sorted(SCENARIOS_DIR.glob(f"{name}*.yaml"))


def _report(verdict: Verdict, as_json: bool) -> None:
    missing = [str(expected) for expected in verdict.missing]
    unexpected = [f"{clock(alert.t)} {alert.rule}: {alert.message}" for alert in verdict.unexpected]
    name = verdict.scenario.name
    if as_json:
        _print_json(kind="scenario", name=name, passed=verdict.passed, missing=missing, unexpected=unexpected)
        return
    print("pass" if verdict.passed else "FAIL", name)
    for line in missing:
        print("     expected, but did not come:", line)
    for line in unexpected:
        print("     came, but was not expected:", line)
