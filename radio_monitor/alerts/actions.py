"""What operators do. Each action is checked in full before it changes anything."""

import math
from typing import Any

from radio_monitor.alerts.incidents import Incidents
from radio_monitor.alerts.memory import Settlement, Wait, Watch
from radio_monitor.errors import UserError
from radio_monitor.files.yamlfile import suggestion
from radio_monitor.incident import mayday, par, rescue, units
from radio_monitor.incident.state import LUNAR_FIELDS, Mayday
from radio_monitor.incident.step import Step, number_of, text_of
from radio_monitor.parse.vocabulary import EVENT_FIELDS, INTEGER_FIELDS
from radio_monitor.records.traffic import Action, Alert, Event

MAX_SNOOZE_S = 3600
MAX_FIELD_CHARACTERS = 500
MAX_COUNT = 999
OPERATOR_CHANNEL = "Console"
"""The channel of an incident that an operator starts before any channel has been heard."""


class Actions:
    def __init__(self, incidents: Incidents) -> None:
        self._incidents = incidents
        self._ledger = incidents.ledger
        self._watches = incidents.memory.watches

    def apply(self, action: Action) -> list[Event]:
        """Returns the events that the action stands for."""
        match action.type:
            case "acknowledge":
                self._ledger.acknowledge(self._alert(action).id, action.operator)
            case "snooze":
                self._snooze(action)
            case "dismiss":
                self._dismiss(action)
            case "confirm_mayday":
                return self._confirm(action)
            case "declare_mayday":
                fields = self._event_fields(action, LUNAR_FIELDS)
                return self._say(self._watch_or_new(action), action, "mayday", fields)
            case "mark":
                return self._mark(action)
            case "fix_unit":
                self._fix_unit(action)
            case "fix_transcript":
                if number_of(action.fields, "transmission") is None:
                    raise UserError("fix_transcript needs the number of a transmission")
            case "start_incident":
                name = _text(action, "name")
                watch = self._incidents.open(self._channel(action), action.t)
                watch.incident.given_name = name
                self._incidents.conclude(watch, self._step(watch, action))
            case "end_incident":
                watch = self._watch(action)
                if watch.incident.open_maydays:
                    raise UserError("an incident cannot end with a MAYDAY open: clear or dismiss it first")
                self._incidents.end(watch, action.t)
            case unknown:
                raise UserError(f"unknown action '{unknown}'")
        return []

    def _snooze(self, action: Action) -> None:
        alert, seconds = self._alert(action), action.fields.get("seconds")
        if alert.rule == "mayday":
            raise UserError("a MAYDAY cannot be snoozed: acknowledge it")
        if not isinstance(seconds, int | float) or math.isnan(seconds) or not 1 <= seconds <= MAX_SNOOZE_S:
            raise UserError(f"snooze needs 'seconds', from 1 to {MAX_SNOOZE_S}")
        self._ledger.snooze(alert.id, seconds)

    def _dismiss(self, action: Action) -> None:
        alert, given = self._alert(action), _text(action, "reason")
        reason = f"Dismissed by {action.operator}" + (f": {given.rstrip('.')}." if given else ".")
        watch = self._watches.get(alert.incident or "")
        if watch and (emergency := _mayday_of(watch, alert)):
            step = self._step(watch, action)
            mayday.close(step, emergency, reason, false=True)
            self._incidents.conclude(watch, step)
        elif watch and (wait := _wait_of(watch, alert)):
            self._incidents.deadlines.dismiss(watch, wait, action.t, reason)
            step = self._step(watch, action)
            par.excuse(step, wait.fields)
            self._incidents.run(watch, step)
        else:
            self._ledger.resolve(alert.id, reason)

    def _confirm(self, action: Action) -> list[Event]:
        alert = self._alert(action)
        watch = self._watches.get(alert.incident or "")
        possible = _mayday_of(watch, alert) if watch else None
        if watch and possible and possible.possible:
            fields: dict[str, Any] = {**possible.lunar, "alert": alert.id}
        elif watch and alert.rule != "mayday" and (wait := _wait_of(watch, alert)) and wait.at_once:
            fields = {"unit": alert.unit} if alert.unit else {}
        else:
            raise UserError(f"alert {alert.id} is not a possible MAYDAY")
        return self._say(watch, action, "mayday", fields)

    def _mark(self, action: Action) -> list[Event]:
        event_type = _text(action, "event") or ""
        if event_type not in EVENT_FIELDS:
            raise UserError(f"unknown event '{event_type}'{suggestion(event_type, EVENT_FIELDS)}")
        fields = self._event_fields(action, EVENT_FIELDS[event_type])
        if "alert" in action.fields:
            alert = self._alert(action)
            fields["alert"] = alert.id
            if watch := self._watches.get(alert.incident or ""):
                return self._say(watch, action, event_type, fields)
        return self._say(self._watch(action), action, event_type, fields)

    def _fix_unit(self, action: Action) -> None:
        watch, fields = (
            self._watch(action),
            self._event_fields(action, ("function", "location", "order", "count")),
        )
        name, new_name = _text(action, "unit"), self._unit_name(_text(action, "rename"))
        name = name if name in watch.incident.units else self._unit_name(name)
        if name is None:
            raise UserError("fix_unit needs a unit")
        if name not in watch.incident.units and (new_name or action.fields.get("remove")):
            raise UserError(f"{name} is not on incident {watch.incident.id}")
        step = self._step(watch, action)
        if action.fields.get("remove"):
            del watch.incident.units[name]
            units.leave(step, name)
        else:
            if new_name and new_name != name:
                self._rename(watch, step, name, new_name)
            units.correct(step, new_name or name, fields)
            if fields.get("function") == "rit":
                step.events.append(_event(watch, action, "rit_established", {"unit": new_name or name}))
            elif "function" in fields:
                rescue.on_other_work(
                    step, _event(watch, action, "assignment", {**fields, "unit": new_name or name})
                )
        self._incidents.run(watch, step)

    def _rename(self, watch: Watch, step: Step, old: str, new: str) -> None:
        merging = new in watch.incident.units
        units.rename(step.incident, old, new)
        for wait in list(watch.waits.values()):
            if wait.fields.get("unit") != old:
                continue
            wait.fields["unit"] = new
            if wait.key == old and merging:
                self._incidents.deadlines.close(watch, wait, Settlement("cancelled", step.t), f"It is {new}.")
            elif wait.key == old:
                del watch.waits[wait.slot]
                wait.key = new
                watch.waits[wait.slot] = wait

    def _say(self, watch: Watch, action: Action, event_type: str, fields: dict[str, Any]) -> list[Event]:
        step = self._step(watch, action)
        event = _event(watch, action, event_type, fields)
        step.events = [event]
        self._incidents.run(watch, step)
        return [event]

    def _step(self, watch: Watch, action: Action) -> Step:
        return self._incidents.step(watch, watch.incident.channels[-1], action.t, action.t)

    def _alert(self, action: Action) -> Alert:
        alert_id = number_of(action.fields, "alert")
        if alert_id is None:
            raise UserError(f"{action.type} needs the number of an alert")
        if alert := self._ledger.get(alert_id):
            return alert
        resolved = 0 < alert_id <= self._incidents.memory.last_alert
        raise UserError(
            f"alert {alert_id} is already resolved" if resolved else f"there is no alert {alert_id}"
        )

    def _watch(self, action: Action) -> Watch:
        incident_id = _text(action, "incident")
        if incident_id is None and len(self._watches) == 1:
            return next(iter(self._watches.values()))
        if incident_id is None:
            raise UserError("say which incident" if self._watches else "no incident is open")
        if incident_id not in self._watches:
            raise UserError(f"incident {incident_id} is not open")
        return self._watches[incident_id]

    def _watch_or_new(self, action: Action) -> Watch:
        """A MAYDAY is never refused for want of an incident."""
        watch = self._watches.get(_text(action, "incident") or "")
        if watch is None and "channel" not in action.fields and len(self._watches) == 1:
            watch = next(iter(self._watches.values()))
        if watch is None and (reached := self._incidents.on_channel(self._channel(action))):
            watch = self._watches[reached[0].id]
        return watch or self._incidents.open(self._channel(action), action.t)

    def _channel(self, action: Action) -> str:
        heard = self._incidents.memory.last_heard
        return _text(action, "channel") or max(
            heard, key=lambda name: heard[name].end, default=OPERATOR_CHANNEL
        )

    def _unit_name(self, typed: str | None) -> str | None:
        return typed and (self._incidents.profile.parser().unit_named(typed) or typed)

    def _event_fields(self, action: Action, names: tuple[str, ...]) -> dict[str, Any]:
        fields: dict[str, Any] = {}
        for name in names:
            value = action.fields.get(name)
            if value is None or value == "":
                continue
            if name in INTEGER_FIELDS:
                number = number_of(action.fields, name)
                if number is None or not 0 <= number <= MAX_COUNT:
                    raise UserError(f"'{name}' must be a whole number from 0 to {MAX_COUNT}")
                fields[name] = number
            elif name == "units" and isinstance(value, list):
                fields[name] = [self._unit_name(str(each)) for each in value[: units.MAX_UNITS] if each]
            elif isinstance(value, bool | list):
                fields[name] = value
            elif text := _text(action, name):
                lowered = text.casefold() if name in ("function", "mode") else text
                fields[name] = self._unit_name(text) if name == "unit" else lowered
        return fields


def _text(action: Action, name: str) -> str | None:
    text = text_of(action.fields, name)
    if text and len(text) > MAX_FIELD_CHARACTERS:
        raise UserError(f"'{name}' is longer than {MAX_FIELD_CHARACTERS} characters")
    return text and " ".join(text.split())


def _event(watch: Watch, action: Action, event_type: str, fields: dict[str, Any]) -> Event:
    incident = watch.incident
    return Event(event_type, action.t, incident.channels[-1], None, fields, "operator", incident=incident.id)


def _mayday_of(watch: Watch, alert: Alert) -> Mayday | None:
    return next((each for each in watch.incident.maydays if each.alert == alert.id), None)


def _wait_of(watch: Watch, alert: Alert) -> Wait | None:
    return next((wait for wait in watch.waits.values() if wait.alert == alert.id), None)
