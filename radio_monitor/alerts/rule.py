"""One rule of a profile, as it is written in YAML."""

import re
from typing import Annotated, Literal, Self, get_args, get_type_hints

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from radio_monitor.alerts.expression import compile_condition
from radio_monitor.alerts.message import names_in
from radio_monitor.files.yamlfile import suggestion
from radio_monitor.incident.customs import Settings, Text, as_list
from radio_monitor.incident.step import DERIVED_CUES
from radio_monitor.parse.vocabulary import EVENT_FIELDS
from radio_monitor.records import traffic

MAX_DURATION_S = 86_400
MAYDAY_RULES = ("mayday", "possible_mayday")
HEALTH_RULES: tuple[str, ...] = get_args(get_type_hints(traffic.Condition)["rule"])
"""These two groups are raised by the monitor itself. A profile sets only their severity and wording."""

_UNITS_S = {"h": 3600, "m": 60, "s": 1}
_AMOUNT = r"(\d+(?:\.\d+)?)\s*(hours?|hrs?|h|minutes?|mins?|m|seconds?|secs?|s)\s*"


def _seconds(value: object) -> object:
    if isinstance(value, str):
        text = value.strip().casefold()
        if clock := re.fullmatch(r"(\d+):([0-5]\d)", text):
            return int(clock[1]) * 60 + int(clock[2])
        if re.fullmatch(f"(?:{_AMOUNT})+", text):
            return sum(float(amount) * _UNITS_S[unit[0]] for amount, unit in re.findall(_AMOUNT, text))
    # A bare 10 could be seconds or minutes, and the difference matters.
    raise ValueError(f"write a time with its unit, such as '45 s' or '10 min', not '{value}'")


def _within_limit(seconds: float) -> float:
    if not 1 <= seconds <= MAX_DURATION_S:
        raise ValueError("a time must be from 1 s to 24 h")
    return seconds


def _checked_condition(text: str) -> str:
    compile_condition(text)
    return text


def _checked_template(text: str) -> str:
    names_in(text)
    return text


def _known_event(name: str) -> str:
    if name not in EVENT_FIELDS and name not in DERIVED_CUES:
        raise ValueError(f"unknown event '{name}'" + suggestion(name, [*EVENT_FIELDS, *DERIVED_CUES]))
    return name


Duration = Annotated[float, BeforeValidator(_seconds), AfterValidator(_within_limit)]
Condition = Annotated[Text, AfterValidator(_checked_condition)]
Template = Annotated[Text, AfterValidator(_checked_template)]
EventName = Annotated[Text, AfterValidator(_known_event)]
Timing = Literal["procedure", "default", "local"]
"""Whose time it is: the written procedure's, this project's, or set in a department's own file."""


class Trigger(Settings):
    """`event`, or `event if condition`. The long form can set a time of its own."""

    event: EventName
    condition: Condition | None = Field(None, alias="if")
    within: Duration | None = None
    timing: Timing | None = None
    restart: bool | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_short_form(cls, value: object) -> object:
        if not isinstance(value, str):
            return value
        event, _, condition = " ".join(value.split()).partition(" if ")
        return {"event": event, "if": condition or None}


Triggers = Annotated[tuple[Trigger, ...], BeforeValidator(as_list)]


class Rule(Settings):
    """docs/profiles.md explains each key."""

    label: Text
    severity: traffic.Severity
    message: Template
    spoken: Template
    source: Text = "Local rule"
    about: Text | None = None
    enabled: bool = True
    when: Triggers = ()
    per: Text = "incident"
    within: Duration | None = None
    timing: Timing = "default"
    restart: bool = False
    repeat: bool = False
    expect: Triggers = ()
    needs: dict[Text, Condition] = Field(default_factory=dict)
    earlier: Duration | None = None
    skipped_by: Triggers = ()
    cancelled_by: Triggers = ()
    only_if: Condition | None = None
    unless: Condition | None = None
    same_within: Duration | None = None

    @model_validator(mode="before")
    @classmethod
    def _with_defaults(cls, value: object) -> object:
        if not isinstance(value, dict):
            return value
        earlier = {"earlier": "24 h"} if value.get("earlier") == "any time" else {}
        spoken = {"spoken": value["message"]} if "message" in value else {}
        return spoken | value | earlier

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if self.repeat and self.within is None:
            raise ValueError("'repeat' needs 'within'")
        if self.earlier and not self.expect:
            raise ValueError("'earlier' needs 'expect'")
        return self

    @property
    def triggers(self) -> tuple[Trigger, ...]:
        return (*self.when, *self.expect, *self.skipped_by, *self.cancelled_by)

    @property
    def awaits(self) -> bool:
        """It requires something to be heard, and so has a row on the scorecard."""
        return bool(self.expect or self.needs) and self.same_within is None
