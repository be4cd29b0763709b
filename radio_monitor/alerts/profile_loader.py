"""Finds a profile by name or path, merges it over those that it extends, and checks the result."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from radio_monitor.alerts.expression import compile_condition
from radio_monitor.alerts.message import names_in
from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.roster import read_roster
from radio_monitor.alerts.rule import HEALTH_RULES, MAYDAY_RULES, Rule
from radio_monitor.errors import UserError
from radio_monitor.files.yamlfile import KeyPath, YamlFile, suggestion
from radio_monitor.incident.facts import FACT_NAMES
from radio_monitor.incident.step import ADDED_FIELDS, DERIVED_CUES
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.parse.wording import check_phrase

PROFILES_DIR = Path(__file__).parent / "profiles"
DEFAULT = "default"

MESSAGE_NAMES = frozenset(["within", "elapsed", "missing", "subject", "detail", "radio", "talker"])
_WORDING_KEYS = frozenset(["label", "about", "severity", "source", "message", "spoken", "enabled"])
_ADDED_TO = ("vocabulary", "roster", "tied_channels")
_MERGED_BY_KEY = (
    "unit_kinds",
    "categories",
    "standard_functions",
    "minimum_response",
    "implies",
    "benchmarks",
)


def profile_names() -> list[str]:
    names = sorted(path.stem for path in PROFILES_DIR.glob("*.yaml"))
    return sorted(names, key=lambda name: name != DEFAULT)


def load_profile(name_or_path: str) -> Profile:
    if name_or_path.casefold() in profile_names():
        return _built_in(name_or_path.casefold())
    path = Path(name_or_path).expanduser()
    if not path.is_file():
        raise UserError(_not_found(name_or_path))
    return _load(path, ())


@cache
def _built_in(name: str) -> Profile:
    return _load(PROFILES_DIR / f"{name}.yaml", ())


def _not_found(name: str) -> str:
    names = profile_names()
    return f"no profile or file named '{name}'{suggestion(name, names)}; the profiles are {', '.join(names)}"


def _load(path: Path, children: tuple[Path, ...]) -> Profile:
    file = YamlFile(path)
    if not isinstance(file.data, dict) or not file.data:
        raise file.error((), "expected 'key: value' lines, such as 'extends: default'")
    own = {key: value for key, value in file.data.items() if value is not None}
    parent = _parent(file, own.pop("extends", None), children)
    own = {"name": path.stem, "title": own.get("name", path.stem)} | own
    if isinstance(own.get("roster"), str):
        own["roster"] = _roster_rows(file, own["roster"])
    if isinstance(own.get("roster"), list):
        own["roster"] = [_with_full_name(row) for row in own["roster"]]
    # What the file adds to a list is checked alone first, so that an error's index is the file's own.
    _validated(file, {**parent, **{key: own[key] for key in _ADDED_TO if key in own}} if parent else own)
    profile = _validated(file, _merged(file, parent, own))
    for keys, problem in _problems(profile):
        raise file.error(keys, problem)
    return profile


def _validated(file: YamlFile, source: dict[str, Any]) -> Profile:
    try:
        return Profile.from_source(source)
    except ValidationError as error:
        raise file.explain(error, Profile) from None


def _parent(file: YamlFile, extends: object, children: tuple[Path, ...]) -> dict[str, Any]:
    here = file.path.resolve()
    if here == (PROFILES_DIR / f"{DEFAULT}.yaml").resolve():
        return {}
    name = str(extends or DEFAULT).strip()
    if name.casefold() in profile_names():
        return _built_in(name.casefold()).source
    path = file.path.parent / name
    if not path.is_file():
        raise file.error(["extends"], _not_found(name))
    if path.resolve() in (here, *children):
        raise file.error(["extends"], f"'{name}' leads back to this file")
    return _load(path, (*children, here)).source


def _roster_rows(file: YamlFile, name: str) -> list[dict[str, Any]]:
    path = file.path.parent / name
    if not path.is_file():
        raise file.error(["roster"], f"no file named '{path}'")
    return [asdict(unit) for unit in read_roster(path)]


def _with_full_name(row: object) -> object:
    """A roster may say `E41` or `ENGINE 41`; events and alerts say `Engine 41`."""
    if not isinstance(row, dict) or not re.fullmatch(r"[A-Za-z]+[ -]?\d+", name := str(row.get("unit"))):
        return row
    return row | {"unit": _built_in(DEFAULT).parser().unit_named(name) or name}


def _merged(file: YamlFile, parent: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    merged = parent | own
    for key in own.keys() & parent.keys():
        if key in _ADDED_TO:
            merged[key] = [*_listed(parent[key]), *_listed(own[key])]
        elif key in _MERGED_BY_KEY and isinstance(own[key], dict):
            both = parent[key] | own[key]
            merged[key] = {name: value for name, value in both.items() if value is not None}
    if isinstance(own.get("wording"), dict):
        inherited = parent.get("wording", {})
        added = {
            event: [*_listed(inherited.get(event)), *_listed(new)] for event, new in own["wording"].items()
        }
        merged["wording"] = inherited | added
    if isinstance(own.get("rules"), dict):
        inherited = parent.get("rules", {})
        merged["rules"] = inherited | {
            name: _merged_rule(file, name, inherited, changes) for name, changes in own["rules"].items()
        }
    return merged


def _listed(value: object) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [] if value is None else [value]


def _merged_rule(file: YamlFile, name: str, inherited: dict[str, Any], changes: object) -> object:
    changes = {"enabled": changes} if isinstance(changes, bool) else changes
    if not isinstance(changes, dict):
        raise file.error(["rules", name], "expected 'off', or 'key: value' lines such as 'within: 90 s'")
    if name in inherited:
        # A time that somebody has changed is no longer the procedure's, unless they say that it is.
        timing = {"timing": "local"} if "within" in changes else {}
        merged = inherited[name] | timing | changes
        return {key: value for key, value in merged.items() if value is not None}
    if inherited and "when" not in changes:
        hint = suggestion(str(name), inherited)
        raise file.error(["rules", name], f"no such rule to change{hint}, and a new rule needs 'when'")
    built_in = file.path.parent == PROFILES_DIR
    return {
        "label": str(name).replace("_", " ").capitalize(),
        "timing": "default" if built_in else "local",
    } | changes


def _problems(profile: Profile) -> Iterator[tuple[KeyPath, str]]:
    for event, phrases in profile.wording.items():
        if event not in EVENT_FIELDS:
            yield ("wording", event), "unknown event" + suggestion(event, EVENT_FIELDS)
        for phrase in phrases:
            try:
                check_phrase(phrase)
            except ValueError as error:
                yield ("wording", event), f"'{phrase}': {error}"
    for event, implied in profile.implies.items():
        for unknown in {event, implied} - EVENT_FIELDS.keys():
            yield ("implies", event), f"unknown event '{unknown}'" + suggestion(unknown, EVENT_FIELDS)
    calls = profile.categories["call"].values if "call" in profile.categories else {}
    for call, minimum in profile.minimum_response.items():
        if call not in calls:
            yield ("minimum_response", call), "not one of categories.call" + suggestion(call, calls)
        for kind in minimum.units.keys() - profile.unit_kinds.keys():
            hint = suggestion(kind, profile.unit_kinds)
            yield ("minimum_response", call, "units", kind), f"not one of unit_kinds{hint}"
    facts = {
        *FACT_NAMES,
        *(f"incident.{name}" for name in profile.categories),
        *(f"{group}.{event}" for group in ("heard", "since") for event in EVENT_FIELDS),
    }
    for name, rule in profile.rules.items():
        for keys, problem in _rule_problems(name, rule, facts):
            yield ("rules", name, *keys), problem


def _fields_of(event: str) -> set[str]:
    return {*ADDED_FIELDS, *EVENT_FIELDS.get(event, ()), *DERIVED_CUES.get(event, ("", ()))[1]}


def _rule_problems(name: str, rule: Rule, facts: set[str]) -> Iterator[tuple[KeyPath, str]]:
    if name in (*MAYDAY_RULES, *HEALTH_RULES):
        for key in sorted(rule.model_fields_set - _WORDING_KEYS - {"timing"}):
            yield (key,), "the monitor raises this alert itself; only its severity and wording can change"
        if name == "mayday" and (not rule.enabled or rule.severity != "critical"):
            yield (), "a MAYDAY is always a critical alert"
    elif not rule.when:
        yield (), "'when' is missing"
    known = facts.union(*(_fields_of(trigger.event) for trigger in rule.when))
    if rule.per != "incident" and rule.per not in known | MESSAGE_NAMES:
        yield ("per",), "expected incident, unit, mayday, rescue or another field of the event"
    uses: list[tuple[KeyPath, frozenset[str] | set[str], set[str]]] = [
        ((key,), names_in(getattr(rule, key)), known | MESSAGE_NAMES | {"words"})
        for key in ("message", "spoken")
    ]
    conditions: dict[KeyPath, str | None] = {("only_if",): rule.only_if, ("unless",): rule.unless}
    conditions |= {("needs", label): condition for label, condition in rule.needs.items()}
    uses += [(keys, compile_condition(text).names, known) for keys, text in conditions.items() if text]
    for key in ("when", "expect", "skipped_by", "cancelled_by"):
        for index, trigger in enumerate(getattr(rule, key)):
            if trigger.condition:
                used = compile_condition(trigger.condition).names
                uses.append(((key, index), used, facts | _fields_of(trigger.event)))
    for keys, names, allowed in uses:
        for unknown in sorted(names - allowed):
            yield (
                keys,
                f"unknown name '{unknown}'" + (suggestion(unknown, allowed) or " (text goes in quotes)"),
            )
