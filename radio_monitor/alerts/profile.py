"""A department's rules, wording, roster and tables, with everything that it extends merged in."""

import json
import re
from functools import cached_property
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import AfterValidator, Field, PrivateAttr

from radio_monitor.alerts.roster import radio_key
from radio_monitor.alerts.rule import Duration, EventName, Rule
from radio_monitor.incident.customs import Customs, Text, Texts
from radio_monitor.records.reading import RosterUnit

if TYPE_CHECKING:
    from radio_monitor.parse.parser import Parser

MAX_RULES = 500


def _rule_id(name: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
        raise ValueError("a rule's name is lower-case letters, digits and _, such as rehab_missing")
    return name


class Profile(Customs):
    """Made by `profile_loader.load_profile`, or by `from_json`."""

    name: Text
    title: Text
    vocabulary: Texts = ()
    """Words to prompt the recogniser with."""
    wording: dict[Text, Texts] = Field(default_factory=dict)
    roster: tuple[RosterUnit, ...] = ()
    benchmarks: dict[EventName, Text] = Field(default_factory=dict)
    """The events on the board's list, with their labels."""
    mayday_checklist: Texts = ()
    escalate_after: Duration
    end_after_silence: Duration
    rules: dict[Annotated[str, AfterValidator(_rule_id)], Rule] = Field(max_length=MAX_RULES)
    _source: dict[str, Any] = PrivateAttr(default_factory=dict)

    @classmethod
    def from_source(cls, source: dict[str, Any]) -> Self:
        profile = cls.model_validate(source)
        profile._source = source
        return profile

    @classmethod
    def from_json(cls, text: str) -> Self:
        """Raises ValueError if `text` is not from `to_json`."""
        return cls.from_source(json.loads(text))

    @property
    def source(self) -> dict[str, Any]:
        """The merged YAML that it was made from."""
        return self._source

    def to_json(self) -> str:
        return json.dumps(self._source, ensure_ascii=False)

    def parser(self) -> "Parser":
        return self._parser

    @cached_property
    def _parser(self) -> "Parser":
        # spaCy takes a second to load, and listing or showing a profile does not need it.
        from radio_monitor.parse.parser import Parser

        return Parser(self.wording, self.roster)

    @cached_property
    def active_rules(self) -> dict[str, Rule]:
        return {name: rule for name, rule in self.rules.items() if rule.enabled}

    @cached_property
    def rules_by_cue(self) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for name, rule in self.active_rules.items():
            for event in dict.fromkeys(trigger.event for trigger in rule.triggers):
                index.setdefault(event, []).append(name)
        return index

    def unit_with_radio(self, radio: str | None) -> str | None:
        return self._units_by_radio.get(radio_key(radio)) if radio else None

    @cached_property
    def _units_by_radio(self) -> dict[str, str]:
        return {radio_key(radio): unit.unit for unit in self.roster for radio in unit.radios}
