"""Alerts about the monitor itself: one for each fault and subject, for as long as the fault lasts."""

from collections.abc import Iterator
from contextlib import contextmanager

from radio_monitor.alerts.ledger import Ledger, Wording
from radio_monitor.alerts.memory import Memory
from radio_monitor.alerts.message import render
from radio_monitor.alerts.profile import Profile

_ABOUT_A_CHANNEL = ("feed_lost", "feed_silent")
_DOUBTS = {
    "feed_lost": "The feed was down during the wait.",
    "recogniser_failed": "Speech recognition had failed during the wait.",
}
UNREADABLE_DOUBT = "Some audio was unreadable during the wait."


class Health:
    def __init__(self, memory: Memory, profile: Profile, ledger: Ledger) -> None:
        self._faults = memory.faults
        self._profile = profile
        self._ledger = ledger
        self._failures: set[str] = set()

    def begin(self, rule_name: str, subject: str, detail: str) -> None:
        faults = self._faults.setdefault(rule_name, {})
        rule = self._profile.active_rules.get(rule_name)
        if rule is None:
            faults[subject] = None
            return
        names = {"subject": subject, "detail": detail.rstrip(". ")}
        wording = Wording(render(rule.message, names.get), render(rule.spoken, names.get))
        if subject in faults:
            self._ledger.reword(faults[subject], wording)
        else:
            channel = subject if rule_name in _ABOUT_A_CHANNEL else None
            faults[subject] = self._ledger.raise_alert(rule_name, wording, channel=channel)

    def end(self, rule_name: str, subject: str) -> None:
        self._ledger.resolve(self._faults.get(rule_name, {}).pop(subject, None), "It has recovered.")

    def doubts(self, channels: list[str]) -> list[str]:
        """Why words on these channels might be going unheard just now."""
        return [
            doubt
            for rule, doubt in _DOUBTS.items()
            if any(
                rule not in _ABOUT_A_CHANNEL or subject in channels for subject in self._faults.get(rule, ())
            )
        ]

    @contextmanager
    def guard(self, part: str) -> Iterator[None]:
        """A fault in one part becomes an alert, so that it can neither stop a MAYDAY nor go unnoticed."""
        try:
            yield
        except Exception as error:
            self._failures.add(part)
            self.begin("rule_failed", part, f"{type(error).__name__}: {error}")

    def take_failures(self) -> set[str]:
        """The parts that have failed since this was last called."""
        failures, self._failures = self._failures, set()
        return failures
