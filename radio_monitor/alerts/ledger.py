"""The life cycle of alerts: raised once, then updated, escalated, acknowledged and resolved."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from radio_monitor.alerts.memory import Memory, OpenAlert
from radio_monitor.alerts.profile import Profile
from radio_monitor.records.traffic import Alert, AlertState

Timer = tuple[float, Callable[[], None]]
"""When something is due, and what to do then."""


@dataclass(frozen=True, slots=True)
class Wording:
    message: str
    spoken: str
    unit: str | None = None


class Ledger:
    """Changes are stamped with `now_t`, and collect in `changes` until they are taken."""

    def __init__(self, memory: Memory, profile: Profile) -> None:
        self._memory = memory
        self._profile = profile
        self.now_t = 0.0
        self.changes: list[Alert] = []

    def take_changes(self) -> list[Alert]:
        changes, self.changes = self.changes, []
        return changes

    def get(self, alert_id: int | None) -> Alert | None:
        """None once it is resolved."""
        held = self._memory.alerts.get(alert_id or 0)
        return held.alert if held else None

    def raise_alert(
        self,
        rule: str,
        wording: Wording,
        *,
        channel: str | None = None,
        incident: str | None = None,
        transmission: int | None = None,
    ) -> int:
        self._memory.last_alert += 1
        alert = Alert(
            id=self._memory.last_alert,
            rule=rule,
            state="raised",
            severity=self._profile.rules[rule].severity,
            t=self.now_t,
            message=wording.message,
            spoken=wording.spoken,
            raised_t=self.now_t,
            unit=wording.unit,
            channel=channel,
            incident=incident,
            transmission=transmission,
        )
        escalates_t = self.now_t + self._profile.escalate_after if alert.severity == "critical" else None
        self._memory.alerts[alert.id] = OpenAlert(alert, escalates_t)
        self.changes.append(alert)
        return alert.id

    def reword(self, alert_id: int | None, wording: Wording, *, even_if_same: bool = False) -> None:
        alert = self.get(alert_id)
        if alert and (even_if_same or wording != Wording(alert.message, alert.spoken, alert.unit)):
            self._change(
                alert.id, "updated", message=wording.message, spoken=wording.spoken, unit=wording.unit
            )

    def sound_again(self, alert_id: int | None) -> None:
        """For an alert that somebody has silenced, when the trouble is heard anew."""
        alert = self.get(alert_id)
        if alert and (alert.acknowledged_by or alert.snoozed_until_t is not None):
            self._escalate(alert.id)

    def acknowledge(self, alert_id: int, operator: str) -> None:
        held = self._memory.alerts[alert_id]
        if held.alert.acknowledged_by is None:
            held.escalates_t = None
            self._change(alert_id, "acknowledged", acknowledged_by=operator, snoozed_until_t=None)

    def snooze(self, alert_id: int, seconds: float) -> None:
        self._memory.alerts[alert_id].escalates_t = self.now_t + seconds
        self._change(alert_id, "updated", snoozed_until_t=self.now_t + seconds)

    def resolve(self, alert_id: int | None, reason: str) -> None:
        if alert := self.get(alert_id):
            self._change(alert.id, "resolved", message=f"{alert.message} {reason}", snoozed_until_t=None)
            del self._memory.alerts[alert.id]

    def timers(self) -> Iterator[Timer]:
        for alert_id, held in self._memory.alerts.items():
            if held.escalates_t is not None:
                yield held.escalates_t, partial(self._escalate, alert_id)

    def _escalate(self, alert_id: int) -> None:
        self._memory.alerts[alert_id].escalates_t = None
        self._change(alert_id, "escalated", acknowledged_by=None, snoozed_until_t=None)

    def _change(self, alert_id: int, state: AlertState, **changes: Any) -> None:
        held = self._memory.alerts[alert_id]
        held.alert = replace(held.alert, state=state, t=self.now_t, **changes)
        self.changes.append(held.alert)
