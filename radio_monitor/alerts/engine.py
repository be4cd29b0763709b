"""The rule engine: traffic, actions and time go in; events, incidents and alerts come out.

It is pure. It reads no clock and does no I/O, so the same inputs always give the same records.
"""

import math
from collections.abc import Collection
from operator import itemgetter
from typing import TYPE_CHECKING, Any, cast

from radio_monitor.alerts import views
from radio_monitor.alerts.actions import Actions
from radio_monitor.alerts.hearing import Hearing
from radio_monitor.alerts.incidents import Incidents
from radio_monitor.alerts.memory import MEMORY_JSON, Memory, Watch
from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.rule import HEALTH_RULES
from radio_monitor.errors import UserError
from radio_monitor.records.board import Board, IncidentView, Outcome
from radio_monitor.records.reading import Conversation
from radio_monitor.records.traffic import Action, Condition, Event, Record, Transmission

if TYPE_CHECKING:
    from radio_monitor.parse.parser import Parser


class Engine:
    """`snapshot` carries on from an earlier engine, and raises ValueError if it is damaged.

    With `keep_ended`, `incident_view` and `outcomes` also answer for incidents that have ended.
    """

    def __init__(
        self, profile: Profile, timeline_id: int = 1, snapshot: str | None = None, *, keep_ended: bool = False
    ) -> None:
        self.profile = profile
        self._memory = MEMORY_JSON.validate_json(snapshot) if snapshot else Memory()
        self._incidents = Incidents(self._memory, profile, timeline_id, keep_ended=keep_ended)
        self._ledger = self._incidents.ledger
        self._hearing = Hearing(self._incidents)
        self._actions = Actions(self._incidents)
        self._next_due_t = -math.inf

    @property
    def parser(self) -> "Parser":
        return self.profile.parser()

    def apply(
        self, item: Transmission | Event | Action | Condition, now_t: float, ignore: Collection[str] = ()
    ) -> list[Record]:
        """The item itself, then its events, the incidents that changed, and the changes to alerts.

        Deadlines do not fire here. `ignore` names types of event to drop from a transmission's reading.
        A bad action raises UserError and changes nothing.
        """
        self._ledger.now_t = now_t
        self._next_due_t = -math.inf
        self._incidents.health.take_failures()
        match item:
            case Transmission():
                records = self._hearing.transmission(item, ignore)
            case Event():
                records = self._hearing.event(item)
            case Action():
                records = [item, *self._actions.apply(item)]
            case Condition():
                self._report(item)
                records = [item]
        return records + self._take_changes()

    def advance(self, t: float) -> list[Record]:
        """Fire everything that is due by `t`, each at its own time."""
        records: list[Record] = []
        while self._next_due_t <= t:
            timer = min(self._incidents.timers(), key=itemgetter(0), default=None)
            self._next_due_t = timer[0] if timer else math.inf
            if timer is None or timer[0] > t:
                break
            self._ledger.now_t = timer[0]
            timer[1]()
            records += self._take_changes()
        return records

    def board(self, now_t: float) -> Board:
        incidents = [views.incident_view(self._incidents, watch) for watch in self._memory.watches.values()]
        return Board(now_t, tuple(incidents), tuple(held.alert for held in self._memory.alerts.values()))

    def incident_view(self, incident_id: str) -> IncidentView:
        return views.incident_view(self._incidents, self._watch(incident_id))

    def outcomes(self, incident_id: str) -> list[Outcome]:
        return views.outcomes(self._incidents, self._watch(incident_id))

    def snapshot(self) -> str:
        return MEMORY_JSON.dump_json(self._memory, exclude_defaults=True).decode()

    @property
    def idle(self) -> bool:
        """No incident is open, and no alert but those about the monitor's own health."""
        alerts = self._memory.alerts.values()
        return not self._memory.watches and all(held.alert.rule in HEALTH_RULES for held in alerts)

    def active_conditions(self) -> tuple[Condition, ...]:
        """The faults that have begun and not ended."""
        faults = self._memory.faults
        return tuple(
            Condition(cast(Any, rule), subject, True, self._ledger.now_t)
            for rule in faults
            for subject in faults[rule]
        )

    def busy_channels(self) -> set[str]:
        return {channel for watch in self._memory.watches.values() for channel in watch.incident.channels}

    def conversation(self, channel: str) -> Conversation:
        """How things stand for the channel's next transmission."""
        incident = next(iter(self._incidents.on_channel(channel)), None)
        return self._hearing.conversation(channel, self._ledger.now_t, incident)

    def _watch(self, incident_id: str) -> Watch:
        watch = self._memory.watches.get(incident_id) or self._incidents.ended.get(incident_id)
        if watch is None:
            raise UserError(f"there is no incident {incident_id}")
        return watch

    def _report(self, condition: Condition) -> None:
        health = self._incidents.health
        if not condition.active:
            health.end(condition.rule, condition.subject)
            return
        health.begin(condition.rule, condition.subject, condition.detail)
        for watch in self._memory.watches.values():
            self._incidents.deadlines.doubt(watch, health.doubts(watch.incident.channels))

    def _take_changes(self) -> list[Record]:
        # Of several changes to one incident in a step, only the last is given.
        summaries = {summary.id: summary for summary in self._incidents.summaries}
        self._incidents.summaries.clear()
        return [*summaries.values(), *self._ledger.take_changes()]
