"""Describes a profile's rules in words, for `profile show` and for docs/rules.md."""

from radio_monitor.alerts.message import duration
from radio_monitor.alerts.rule import Rule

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
