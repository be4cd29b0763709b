"""Tests a profile: runs a timed transcript, and compares its alerts with those expected."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, TypeAdapter, ValidationError, model_validator

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.profile_loader import DEFAULT, load_profile, profile_names
from radio_monitor.errors import UserError
from radio_monitor.feeds.transcript import parse_clock, parse_transcript
from radio_monitor.files.yamlfile import YamlFile, suggestion
from radio_monitor.incident.customs import Settings, Text, Texts, as_list
from radio_monitor.records.traffic import Action, Alert, Condition, Event, Record, Severity, Transmission

SCENARIOS_DIR = Path(__file__).parent / "scenarios"
CHANNEL = "Radio"

Item = Transmission | Event | Action | Condition
_EXPECTED = re.compile(r"(\S+)\s+(?:(resolved|escalated)\s+)?(?:(critical|warning|advisory)\s+)?(\w+)\s*(.*)")


def _clock_s(value: object) -> float:
    try:
        return parse_clock(str(value))
    except UserError as error:
        raise ValueError(str(error)) from None


Clock = Annotated[float, BeforeValidator(_clock_s)]


class Expected(Settings):
    """Written `MM:SS [resolved] [severity] rule [unit]`."""

    t: Clock
    rule: Text
    state: Literal["raised", "resolved", "escalated"]
    severity: Severity | None
    unit: str | None

    @model_validator(mode="before")
    @classmethod
    def _from_line(cls, value: object) -> object:
        parts = _EXPECTED.fullmatch(str(value).strip())
        if parts is None:
            raise ValueError("write the time, the rule and any unit, such as '01:10 par_no_response Truck 5'")
        t, state, severity, rule, unit = parts.groups()
        return {"t": t, "state": state or "raised", "severity": severity, "rule": rule, "unit": unit or None}

    def fits(self, alert: Alert) -> bool:
        return (
            (alert.rule, alert.state) == (self.rule, self.state)
            and abs(alert.t - self.t) < 1
            and self.severity in (None, alert.severity)
            and (self.unit is None or self.unit.casefold() == (alert.unit or "").casefold())
        )

    def __str__(self) -> str:
        return " ".join(filter(None, [clock(self.t), self.state, self.severity, self.rule, self.unit]))


class Input(Settings):
    """Something other than words: a signal, a fault that begins or ends, or an operator's action."""

    at: Clock
    signal: Text | None = None
    fault: Text | None = None
    recovered: Text | None = None
    action: Text | None = None
    channel: Text = CHANNEL
    fields: dict[Text, Any] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if [self.signal, self.fault, self.recovered, self.action].count(None) != 3:
            raise ValueError("give one of signal, fault, recovered and action")
        try:
            TypeAdapter(type(self.item)).validate_python(asdict(self.item))
        except ValidationError as error:
            raise ValueError(error.errors()[0]["msg"]) from None
        return self

    @property
    def item(self) -> Item:
        if self.signal:
            return Event(self.signal, self.at, self.channel, fields=self.fields, origin="signal")
        name: Any = self.action or self.fault or self.recovered
        if self.action:
            return Action(name, self.at, "test", self.fields)
        return Condition(name, self.channel, self.fault is not None, self.at)


class Scenario(Settings):
    name: Text
    transcript: str = ""
    inputs: tuple[Input, ...] = ()
    until: Clock | None = None
    rules: Texts = ()
    """The rules to look at; all of them if empty."""
    expect: Annotated[tuple[Expected, ...], BeforeValidator(as_list)]

    def items(self) -> list[Item]:
        spoken = parse_transcript(self.transcript, "transcript", CHANNEL) if self.transcript.strip() else []
        return sorted([*spoken, *(each.item for each in self.inputs)], key=lambda item: item.t)

    @property
    def until_t(self) -> float:
        return self.until if self.until is not None else max((each.t for each in self.expect), default=0.0)


class _File(Settings):
    profile: Text | None = None
    scenarios: tuple[Scenario, ...] = Field(min_length=1)


@dataclass(frozen=True, slots=True)
class Verdict:
    scenario: Scenario
    alerts: list[Alert]
    missing: list[Expected]
    unexpected: list[Alert]

    @property
    def passed(self) -> bool:
        return not self.missing and not self.unexpected


def clock(t: float) -> str:
    return "{:02d}:{:02d}".format(*divmod(round(t), 60))


def load_scenarios(path: Path, profile: Profile | None = None) -> tuple[Profile, tuple[Scenario, ...]]:
    """With no `profile`, the file's own is loaded: a name, or a path from the file's folder."""
    file = YamlFile(path)
    content = file.validate(_File)
    if profile is None:
        name = content.profile or DEFAULT
        profile = load_profile(name if name in profile_names() else str(path.parent / name))
    for index, scenario in enumerate(content.scenarios):
        for key, names in (("rules", scenario.rules), ("expect", [each.rule for each in scenario.expect])):
            for position, name in enumerate(names):
                if name not in profile.rules:
                    problem = f"{profile.name} has no rule '{name}'{suggestion(name, profile.rules)}"
                    raise file.error(["scenarios", index, key, position], problem)
        try:
            scenario.items()
        except UserError as error:
            raise file.error(
                ["scenarios", index, "transcript"], str(error).removeprefix("transcript, ")
            ) from None
    return profile, content.scenarios


def play(engine: Engine, items: Iterable[Item], until_t: float = 0.0) -> Iterator[Record]:
    """As a replay does. Words spoken at the very moment of a deadline are on time."""
    for item in items:
        yield from engine.advance(math.nextafter(item.t, -math.inf))
        end = item.end if isinstance(item, Transmission) else item.t
        yield from engine.apply(item, end)
        until_t = max(until_t, end)
    yield from engine.advance(until_t)


def run_scenario(profile: Profile, scenario: Scenario) -> Verdict:
    """Every alert raised must be expected. Other changes of state are checked only where they are listed."""
    items = [item for item in scenario.items() if scenario.until is None or item.t <= scenario.until]
    alerts = [each for each in play(Engine(profile), items, scenario.until_t) if isinstance(each, Alert)]
    watched = {*scenario.rules, *(each.rule for each in scenario.expect), "rule_failed"}
    left = [alert for alert in alerts if not scenario.rules or alert.rule in watched]
    missing = []
    for expected in sorted(scenario.expect, key=lambda each: each.unit is None):
        if match := next((alert for alert in left if expected.fits(alert)), None):
            left.remove(match)
        else:
            missing.append(expected)
    return Verdict(scenario, alerts, missing, [alert for alert in left if alert.state == "raised"])
