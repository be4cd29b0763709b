"""Drives a real engine with typed traffic, and keeps what it gives back."""

import math

from radio_monitor.alerts.engine import Engine
from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.records.traffic import Action, Alert, Event, Transmission

CHANNEL = "Fireground"


class Radio:
    def __init__(self, profile="default", **options):
        self.engine = Engine(load_profile(str(profile)), **options)
        self.records = []
        self.last_id = 0

    def apply(self, item, now_t):
        self.until(math.nextafter(now_t, -math.inf))
        records = self.engine.apply(item, now_t)
        self.records += records
        return records

    def say(self, t, text, *, end=None, now_t=None, channel=CHANNEL, id=None, **details):
        """`id` gives a second reading of that transmission."""
        self.last_id += id is None
        end = t if end is None else end
        heard = Transmission(id or self.last_id, t, end, channel, text, **details)
        return self.apply(heard, end if now_t is None else now_t)

    def lane(self, t, event_type="mayday", **fields):
        """The lane hears something in the transmission that `say` will give next."""
        return self.apply(Event(event_type, t, CHANNEL, self.last_id + 1, fields, "lane"), t)

    def act(self, t, action_type, **fields):
        return self.apply(Action(action_type, t, "pat", fields), t)

    def until(self, t):
        self.records += self.engine.advance(t)

    def alerts(self, rule=None, state=None):
        return [
            record
            for record in self.records
            if isinstance(record, Alert) and rule in (None, record.rule) and state in (None, record.state)
        ]

    def raised(self, rule):
        """The time and the unit of each."""
        return [(alert.t, alert.unit) for alert in self.alerts(rule, "raised")]

    def latest(self, rule):
        return self.alerts(rule)[-1]

    @property
    def incident(self):
        (incident,) = self.engine.board(0).incidents
        return incident
