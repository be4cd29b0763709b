"""Describes rules in words, for `profile show` and for the tables of docs/rules.md.

`python -m radio_monitor.alerts.reference docs/rules.md` rewrites those tables.
"""

import sys
from collections.abc import Iterable
from pathlib import Path

from radio_monitor.alerts.message import duration
from radio_monitor.alerts.profile_loader import DEFAULT, load_profile, profile_names
from radio_monitor.alerts.rule import Rule
from radio_monitor.incident import facts
from radio_monitor.incident.state import LUNAR_FIELDS, SIZE_UP_PARTS
from radio_monitor.incident.step import ADDED_FIELDS, DERIVED_CUES

MARKER = "<!-- The rest is written by: python -m radio_monitor.alerts.reference docs/rules.md -->"

_WHOSE = {"procedure": "procedure", "default": "our default", "local": "set locally"}


def timing_of(rule: Rule) -> str:
    """Such as `at once`, or `15 min (procedure); 2 min (our default)`."""
    times = []
    for trigger in rule.when:
        within = trigger.within or rule.within
        timing = trigger.timing or rule.timing
        every = "every " if rule.repeat else ""
        times.append(f"{every}{duration(within)} ({_WHOSE[timing]})" if within else "at once")
    return "; ".join(dict.fromkeys(times)) or "at once"


def _table(headings: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [list(headings), *map(list, rows)]
    lines.insert(1, ["---"] * len(lines[0]))
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _code(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _profile_section(name: str) -> str:
    profile = load_profile(name)
    inherited = {} if name == DEFAULT else load_profile(DEFAULT).rules
    rows = [
        (
            f"`{key}`" + " (changed)" * (key in inherited),
            rule.about or "",
            timing_of(rule),
            rule.severity,
            rule.source,
        )
        for key, rule in profile.rules.items()
        if rule != inherited.get(key)
    ]
    table = _table(("Rule", "Raised when", "After", "Severity", "Source"), rows)
    return f"## `{name}`\n\n{profile.title}.\n\n{table}"


def reference() -> str:
    """Every built-in rule, and every name that a rule can use, as Markdown."""
    cues = [(f"`{name}`", meaning, _code(fields)) for name, (meaning, fields) in DERIVED_CUES.items()]
    groups = {
        "incident": facts.INCIDENT_FACTS.items(),
        "mayday": facts.MAYDAY_FACTS.items(),
        "rescue": facts.RESCUE_FACTS.items(),
        "crew": facts.CREW_FACTS.items(),
    }
    names = [
        *((f"`{name}`", meaning) for name, meaning in ADDED_FIELDS.items()),
        ("`heard.EVENT`", "That event has been heard in this incident."),
        ("`since.EVENT`", "Seconds since it was last heard."),
        (
            _code(f"incident.{name}" for name in load_profile(DEFAULT).categories),
            "The incident's `categories`.",
        ),
        *((f"`{group}.{name}`", fact[0]) for group, members in groups.items() for name, fact in members),
        (_code(f"mayday.{name}" for name in LUNAR_FIELDS), "One part of LUNAR."),
        (_code(f"size_up.{name}" for name in SIZE_UP_PARTS), "One part of the first size-up."),
    ]
    sections = [
        *map(_profile_section, profile_names()),
        "## Events that the engine adds",
        "A rule can use these wherever it can use an event of [events.md](events.md).",
        _table(("Event", "Meaning", "Fields"), cues),
        "## Names in conditions and messages",
        "Besides the event's own fields. `mayday.`, `rescue.` and `crew.` are those that the event is about.",
        _table(("Name", "Meaning"), names),
    ]
    return "\n\n".join(sections) + "\n"


def with_reference(page: str) -> str:
    return f"{page.partition(MARKER)[0]}{MARKER}\n\n{reference()}"


if __name__ == "__main__":
    _page = Path(sys.argv[1])
    _page.write_text(with_reference(_page.read_text(encoding="utf-8")), encoding="utf-8")
