"""Opens incidents, takes each step through the tracker and the rules, and ends them."""

from collections.abc import Iterator, Sequence
from functools import partial

from radio_monitor.alerts import mayday_alerts
from radio_monitor.alerts.deadlines import Deadlines
from radio_monitor.alerts.health import Health
from radio_monitor.alerts.ledger import Ledger, Timer
from radio_monitor.alerts.memory import Memory, Settlement, Watch
from radio_monitor.alerts.profile import Profile
from radio_monitor.incident import mayday, routing, tracker
from radio_monitor.incident.state import Incident, Mayday
from radio_monitor.incident.step import Step
from radio_monitor.records.reading import Reading
from radio_monitor.records.traffic import Event, IncidentSummary

LANE_PATIENCE_S = 45.0
"""How long a MAYDAY from the lane waits for its transmission before its deadlines start without it."""
DOUBT_HOLDS_OPEN_S = 300.0
"""How long a possible MAYDAY that nobody has dealt with keeps a finished incident open."""


class Incidents:
    def __init__(self, memory: Memory, profile: Profile, timeline_id: int, *, keep_ended: bool) -> None:
        self.memory = memory
        self.profile = profile
        self.ledger = Ledger(memory, profile)
        self.health = Health(memory, profile, self.ledger)
        self.deadlines = Deadlines(profile, self.ledger, self.health)
        self.ended: dict[str, Watch] = {}
        self.summaries: list[IncidentSummary] = []
        """Those that have changed, until they are taken."""
        self._timeline_id = timeline_id
        self._keep_ended = keep_ended
        # The profile may have lost a rule since the snapshot was taken.
        for watch in memory.watches.values():
            watch.waits = {
                slot: wait for slot, wait in watch.waits.items() if wait.rule in profile.active_rules
            }

    def on_channel(self, channel: str) -> list[Incident]:
        """The likeliest first."""
        return routing.within_reach(
            (its.incident for its in self.memory.watches.values()), channel, self.profile
        )

    def open(self, channel: str, t: float) -> Watch:
        self.memory.last_incident += 1
        incident = Incident(f"{self._timeline_id}-{self.memory.last_incident}", [channel], t, t)
        watch = self.memory.watches[incident.id] = Watch(incident)
        return watch

    def route(
        self,
        channel: str,
        t: float,
        reading: Reading,
        events: Sequence[Event],
        words: str,
        replying_to: str | None,
    ) -> Watch | None:
        """The incident that this traffic belongs to, opened if need be."""
        reached = self.on_channel(channel)
        incident = reached[0] if reached else None
        with self.health.guard("incident"):
            incident = routing.choose(reached, reading, events, words, replying_to)
        if incident is not None:
            return self.memory.watches[incident.id]
        if not routing.opens_incident(events):
            return None
        watch = self.open(channel, t)
        with self.health.guard("incident"):
            routing.hand_over(reached, watch.incident, events)
        return watch

    def step(self, watch: Watch, channel: str, t: float, end: float) -> Step:
        if channel not in watch.incident.channels:
            watch.incident.channels.append(channel)
        return Step(watch.incident, self.profile, channel, t, end)

    def run(self, watch: Watch, step: Step, *, spoken: bool = False) -> None:
        tracker.track(step, self.health.guard, spoken=spoken)
        self.conclude(watch, step)

    def conclude(self, watch: Watch, step: Step) -> None:
        """Bring the alerts into line with what a step has changed, MAYDAYs first."""
        with self.health.guard("mayday"):
            mayday_alerts.sync(watch.incident, self.profile, self.ledger)
        self.deadlines.hear(watch, step)
        self._summarise(watch)
        ends_t = self._ends_t(watch.incident)
        if watch.incident.terminated and ends_t is not None and ends_t <= step.end:
            self.end(watch, step.end)

    def end(self, watch: Watch, t: float) -> None:
        incident = watch.incident
        incident.ended_t = t
        for wait in list(watch.waits.values()):
            self.deadlines.close(watch, wait, Settlement("cancelled", t), "The incident ended.")
        for held in list(self.memory.alerts.values()):
            if held.alert.incident == incident.id:
                self.ledger.resolve(held.alert.id, "The incident ended.")
        self._summarise(watch)
        del self.memory.watches[incident.id]
        if self._keep_ended:
            self.ended[incident.id] = watch
        else:
            self.deadlines.history.pop(incident.id, None)

    def timers(self) -> Iterator[Timer]:
        for watch in self.memory.watches.values():
            # An incident's end comes before a reminder that is due at the same moment.
            if (ends_t := self._ends_t(watch.incident)) is not None:
                yield ends_t, partial(self.end, watch, ends_t)
            for each in watch.incident.open_maydays:
                if each.keyed_up:
                    yield each.last_t + LANE_PATIENCE_S, partial(self._stop_waiting, watch, each)
            yield from self.deadlines.timers(watch)
        yield from self.ledger.timers()

    def _ends_t(self, incident: Incident) -> float | None:
        if incident.open_maydays:
            return None
        if not incident.terminated:
            return incident.last_t + self.profile.end_after_silence
        return max(
            (each.last_t + DOUBT_HOLDS_OPEN_S for each in incident.possible_maydays), default=incident.last_t
        )

    def _stop_waiting(self, watch: Watch, waiting: Mayday) -> None:
        step = self.step(watch, waiting.channel, waiting.declared_t, self.ledger.now_t)
        step.transmission, waiting.keyed_up = waiting.transmissions[0], False
        with self.health.guard("mayday"):
            mayday.declare(step, waiting)
        self.conclude(watch, step)

    def _summarise(self, watch: Watch) -> None:
        summary = watch.incident.summary
        if summary != watch.summary:
            watch.summary = summary
            self.summaries.append(summary)
