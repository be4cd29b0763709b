"""Decides what an earpiece says next. Pure: the local device and each phone have one of their own."""

from collections.abc import Sequence
from dataclasses import dataclass

from radio_monitor.alerts.rule import HEALTH_RULES
from radio_monitor.records.board import Board, ChannelView
from radio_monitor.records.traffic import Alert, Severity

SEVERITY_RANK: dict[Severity, int] = {"advisory": 0, "warning": 1, "critical": 2}
RADIO_GAP_S = 1.0
LONGEST_WAIT_FOR_GAP_S = 30.0
"""A busy channel or a stuck microphone must not keep an alert back for ever."""

_MAYDAY_RULES = ("mayday", "possible_mayday", "emergency_button")
_RESCUE_WORDS = frozenset({"mayday", "lunar", "rit", "rescue", "removal"})


@dataclass(frozen=True, slots=True)
class Announcement:
    serial: int
    """Differs for each saying, even of the same words."""
    alert: int | None
    text: str
    critical: bool
    """Starts with the alarm tone."""


@dataclass(slots=True)
class _History:
    """What this earpiece has done about one alert."""

    waiting_since_t: float
    said: Alert | None = None
    said_t: float = 0.0
    escalated_t: float | None = None


class Announcer:
    """Call `update` when an alert changes and a few times a second, and `finished` when speech ends."""

    def __init__(
        self, *, incident: str | None = None, min_severity: Severity = "advisory", repeat_s: float = 15.0
    ) -> None:
        self.incident = incident
        """Alerts of other incidents are not said. None hears them all."""
        self._min_rank = SEVERITY_RANK[min_severity]
        self._repeat_s = repeat_s
        self._histories: dict[int, _History] = {}
        self._keyed_t: dict[str, float] = {}
        self._serial = 0
        self._sounding: Announcement | None = None
        self._sounding_alert: Alert | None = None
        self._last_said: int | None = None
        self._repeat_asked = False

    def update(self, board: Board, channels: Sequence[ChannelView] = ()) -> Announcement | None:
        """What should be sounding now. If that is not what is playing, stop that and play this."""
        self._keyed_t.update({view.channel: board.t for view in channels if view.keyed_up})
        alerts = {alert.id: alert for alert in board.alerts if self._is_wanted(alert)}
        self._track(alerts, board.t)
        if self._sounding_alert and not self._is_worth_finishing(alerts.get(self._sounding_alert.id)):
            self._sounding = self._sounding_alert = None

        audible = sorted((a for a in alerts.values() if not _is_snoozed(a, board.t)), key=_priority)
        news = [alert for alert in audible if self._is_news(alert)]
        if news and self._interrupts(news[0]):
            self._start(news[0])
        elif self._sounding is None and (alert := self._choose(news, audible, board)):
            self._start(alert)
        elif self._repeat_asked and not (self._sounding_alert and self._is_news(self._sounding_alert)):
            self._start(self._alert_to_repeat(alerts))
        return self._sounding

    def finished(self, serial: int, now_t: float) -> None:
        """That announcement was played to its end. One that has been replaced is ignored."""
        if self._sounding is None or self._sounding.serial != serial:
            return
        if alert := self._sounding_alert:
            history = self._histories[alert.id]
            history.said, history.said_t = alert, now_t
            self._last_said = alert.id
        self._sounding = self._sounding_alert = None

    def abandon(self) -> None:
        """The sound did not get out, so it is still to be said."""
        self._sounding = self._sounding_alert = None

    def repeat(self) -> None:
        """Say the last alert again, as it now stands. A first saying finishes first."""
        self._repeat_asked = True

    def _is_wanted(self, alert: Alert) -> bool:
        in_scope = self.incident is None or alert.incident in (None, self.incident)
        return in_scope and alert.state != "resolved" and SEVERITY_RANK[alert.severity] >= self._min_rank

    def _track(self, alerts: dict[int, Alert], now_t: float) -> None:
        self._histories = {key: self._histories.get(key) or _History(now_t) for key in alerts}
        for alert in alerts.values():
            history = self._histories[alert.id]
            if alert.state == "escalated" and alert.t != history.escalated_t:
                self._histories[alert.id] = _History(now_t, escalated_t=alert.t)

    def _is_news(self, alert: Alert) -> bool:
        said = self._histories[alert.id].said
        if alert.severity != "critical":
            return said is None and _is_unanswered(alert)
        # A dispatcher's acknowledgement does not mean that the wearer has heard it.
        if said is None or said.severity != "critical":
            return True
        return alert.spoken != said.spoken and (_is_unanswered(alert) or alert.rule in _MAYDAY_RULES)

    def _is_worth_finishing(self, alert: Alert | None) -> bool:
        """Not if it was resolved, nor if it is a repeat that has just been acknowledged or snoozed."""
        if alert is None or self._sounding_alert is None:
            return False
        answered = (alert.acknowledged_by, alert.snoozed_until_t) != (
            self._sounding_alert.acknowledged_by,
            self._sounding_alert.snoozed_until_t,
        )
        return not answered or self._is_news(alert)

    def _interrupts(self, alert: Alert) -> bool:
        current = self._sounding_alert
        if alert.severity != "critical" or (current and current.id == alert.id):
            return False
        return current is None or not self._is_news(current) or _urgency(alert) > _urgency(current)

    def _choose(self, news: list[Alert], audible: list[Alert], board: Board) -> Alert | None:
        in_mayday = any(_is_live_mayday(alert) and self._is_wanted(alert) for alert in board.alerts)
        ready = []
        for alert in news:
            if in_mayday and _is_routine(alert):
                self._histories[alert.id].waiting_since_t = board.t
            elif self._has_gap(alert, board):
                ready.append(alert)
        repeats = [alert for alert in audible if self._is_due_again(alert, board.t)]
        # A MAYDAY is repeated on time. Other repeats take turns, after whatever has not been said at all.
        repeats.sort(key=lambda alert: self._histories[alert.id].said_t)
        maydays = [alert for alert in repeats if alert.rule == "mayday"]
        return next(iter([*maydays, *ready, *repeats]), None)

    def _is_due_again(self, alert: Alert, now_t: float) -> bool:
        overdue = now_t - self._histories[alert.id].said_t >= self._repeat_s
        return alert.severity == "critical" and _is_unanswered(alert) and overdue

    def _has_gap(self, alert: Alert, board: Board) -> bool:
        if board.t - self._histories[alert.id].waiting_since_t >= LONGEST_WAIT_FOR_GAP_S:
            return True
        incident = self.incident or alert.incident
        own = [view.summary.channels for view in board.incidents if view.summary.id == incident]
        channels = own[0] if own else self._keyed_t
        return all(board.t - self._keyed_t[name] >= RADIO_GAP_S for name in channels if name in self._keyed_t)

    def _alert_to_repeat(self, alerts: dict[int, Alert]) -> Alert | None:
        wanted = self._sounding_alert.id if self._sounding_alert else self._last_said
        return alerts.get(wanted or 0) or min(alerts.values(), key=_priority, default=None)

    def _start(self, alert: Alert | None) -> None:
        self._serial += 1
        self._repeat_asked = False
        self._sounding_alert = alert
        if alert is None:
            self._sounding = Announcement(self._serial, None, "No alerts.", critical=False)
        else:
            text = alert.spoken or alert.message
            self._sounding = Announcement(self._serial, alert.id, text, alert.severity == "critical")


def _is_unanswered(alert: Alert) -> bool:
    return alert.state == "escalated" or (alert.acknowledged_by is None and alert.state != "acknowledged")


def _is_routine(alert: Alert) -> bool:
    """About neither a rescue nor the monitor itself."""
    return alert.rule not in HEALTH_RULES and _RESCUE_WORDS.isdisjoint(alert.rule.split("_"))


def _is_snoozed(alert: Alert, now_t: float) -> bool:
    return alert.snoozed_until_t is not None and now_t < alert.snoozed_until_t


def _is_live_mayday(alert: Alert) -> bool:
    """A MAYDAY holds routine alerts until it is cleared; a doubtful one, only until somebody has seen it."""
    return alert.rule == "mayday" or (alert.rule in _MAYDAY_RULES and _is_unanswered(alert))


def _urgency(alert: Alert) -> int:
    return SEVERITY_RANK[alert.severity] + (alert.rule in _MAYDAY_RULES) + (alert.rule == "mayday")


def _priority(alert: Alert) -> tuple[int, float, int]:
    return -_urgency(alert), alert.raised_t, alert.id
