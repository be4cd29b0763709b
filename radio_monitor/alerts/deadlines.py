"""Runs a profile's rules: cues start waits and settle them, and time raises those that are left."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from radio_monitor.alerts.expression import holds
from radio_monitor.alerts.health import Health
from radio_monitor.alerts.ledger import Ledger, Timer, Wording
from radio_monitor.alerts.memory import Ending, Settlement, Wait, Watch
from radio_monitor.alerts.message import duration, render
from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.rule import Rule, Trigger
from radio_monitor.incident.facts import Scope
from radio_monitor.incident.state import RIT
from radio_monitor.incident.step import Cue, Step

Value = TypeVar("Value")

SUBJECTS_KEPT = 60
"""Per incident, how many settled waits about units, MAYDAYs and rescues are kept for corrections."""

# A cue with no subject speaks for all of these; a PAR from an unknown unit does not answer for everyone.
_SHARED_SUBJECTS = ("mayday", "rescue")
_REASONS: dict[Ending, str] = {
    "heard": "Now heard.",
    "skipped": "A later step was heard.",
    "cancelled": "No longer awaited.",
}


class Deadlines:
    def __init__(self, profile: Profile, ledger: Ledger, health: Health) -> None:
        self._profile = profile
        self._rules = profile.active_rules
        self._ledger = ledger
        self._health = health
        self.history: dict[str, list[Wait]] = {}
        """By incident, the waits that have left `Watch.settled`. Only the scorecard reads them."""

    def hear(self, watch: Watch, step: Step) -> None:
        names = [name for cue in step.cues for name in self._profile.rules_by_cue.get(cue.name, ())]
        for name in dict.fromkeys(names):
            with self._health.guard(name):
                for cue in step.cues:
                    self._settle(watch, step, name, cue)
                for cue in step.cues:
                    self._start(watch, step, name, cue)
        for wait in list(watch.waits.values()):
            with self._health.guard(wait.rule):
                self._review(watch, wait, Settlement("heard", step.end, step.transmission))

    def timers(self, watch: Watch) -> Iterator[Timer]:
        for wait in watch.waits.values():
            same_within = self._rules[wait.rule].same_within
            if not wait.passed:
                yield wait.due_t, partial(self._fall_due, watch, wait)
            elif same_within and (alert := self._ledger.get(wait.alert)) and alert.acknowledged_by:
                # Somebody has seen it, and its echoes have died down.
                t = max(wait.started_t + same_within, alert.t)
                yield t, partial(self.close, watch, wait, Settlement("cancelled", t), "It was acknowledged.")

    def close(self, watch: Watch, wait: Wait, settlement: Settlement, reason: str | None = None) -> None:
        if watch.waits.get(wait.slot) is wait:
            del watch.waits[wait.slot]
        late_s = settlement.t - wait.due_t
        if reason is None and settlement.how == "heard" and late_s >= 1 and not wait.at_once:
            reason = f"Heard {duration(late_s)} late."
        self._ledger.resolve(wait.alert, reason or _REASONS[settlement.how])
        wait.settlement, wait.alert, wait.unit = settlement, None, self.unit_of(watch, wait)
        history = self.history.setdefault(watch.incident.id, [])
        if wait.slot in watch.settled:
            history.append(watch.settled.pop(wait.slot))
        watch.settled[wait.slot] = wait
        history += _drop_oldest(watch.settled)

    def dismiss(self, watch: Watch, wait: Wait, t: float, reason: str) -> None:
        """A reminder that comes round again starts its time afresh."""
        rule = self._rules[wait.rule]
        if rule.repeat:
            self._ledger.resolve(wait.alert, reason)
            return
        self.close(watch, wait, Settlement("cancelled", t), reason)
        if not wait.at_once and {each.event for each in rule.when} & {each.event for each in rule.expect}:
            due_t = t + wait.due_t - wait.started_t
            watch.waits[wait.slot] = replace(
                wait,
                spoken_t=t,
                started_t=t,
                due_t=due_t,
                passed=False,
                raised=False,
                doubts=[],
                settlement=None,
            )

    def postpone(self, watch: Watch, step: Step, previous_piece: int) -> None:
        """A deadline counts from the end of a key-up, even one that was cut into pieces."""
        for wait in watch.waits.values():
            continued = wait.transmission == previous_piece or wait.fields.get("piece") == previous_piece
            if continued and not wait.passed and step.end > wait.started_t:
                wait.due_t += step.end - wait.started_t
                wait.started_t, wait.fields["piece"] = step.end, step.transmission

    def doubt(self, watch: Watch, doubts: Collection[str]) -> None:
        for wait in watch.waits.values():
            if not wait.passed:
                wait.doubts += [doubt for doubt in doubts if doubt not in wait.doubts]

    def take_back(self, watch: Watch, transmission: int, events: Collection[str]) -> None:
        """Undo what these events of a corrected transmission started and settled."""
        for wait in list(watch.waits.values()):
            if wait.transmission == transmission and wait.source in events:
                self._ledger.resolve(wait.alert, "The transcript was corrected.")
                del watch.waits[wait.slot]

        def undone(settlement: Settlement | None) -> bool:
            in_it = settlement is not None and settlement.transmission == transmission
            return in_it and settlement is not None and settlement.source in (None, *events)

        watch.met = {slot: met for slot, met in watch.met.items() if not undone(met)}
        for slot, wait in list(watch.settled.items()):
            if wait.transmission == transmission and wait.source in events:
                del watch.settled[slot]
            elif undone(wait.settlement) and slot not in watch.waits and wait.rule in self._rules:
                if slot in watch.met and watch.met[slot].t >= wait.spoken_t:
                    wait.settlement = watch.met[slot]
                else:
                    del watch.settled[slot]
                    watch.waits[slot] = replace(wait, settlement=None, passed=False, raised=False)

    def applies(self, watch: Watch, wait: Wait) -> bool:
        only_if = self._rules[wait.rule].only_if
        return only_if is None or holds(only_if, self._scope(watch, wait.fields, self._ledger.now_t))

    def unit_of(self, watch: Watch, wait: Wait) -> str | None:
        """The unit that a wait's alert is about."""
        incident, fields = watch.incident, wait.fields
        if mayday := incident.mayday(fields.get("mayday")):
            return mayday.unit
        if rescue := incident.rescue(fields.get("rescue")):
            return None if rescue.team == RIT else rescue.team
        if wait.settlement:
            return wait.unit
        about_a_unit = wait.at_once or self._profile.rules[wait.rule].per == "unit"
        return fields.get("unit") if about_a_unit else None

    def _scope(self, watch: Watch, fields: Any, t: float) -> Scope:
        return Scope(watch.incident, self._profile, fields, t)

    def _match(self, triggers: tuple[Trigger, ...], watch: Watch, step: Step, cue: Cue) -> Trigger | None:
        for trigger in triggers:
            if trigger.event == cue.name and (
                trigger.condition is None
                or holds(trigger.condition, self._scope(watch, cue.fields, step.end))
            ):
                return trigger
        return None

    def _settle(self, watch: Watch, step: Step, name: str, cue: Cue) -> None:
        rule = self._rules[name]
        endings: tuple[tuple[Ending, tuple[Trigger, ...]], ...] = (
            ("heard", rule.expect),
            ("skipped", rule.skipped_by),
            ("cancelled", rule.cancelled_by),
        )
        how = next((how for how, triggers in endings if self._match(triggers, watch, step, cue)), None)
        if how is None:
            return
        key = _key(rule, cue)
        settlement = Settlement(how, step.end, step.transmission, cue.name, cue.source)
        known = watch.met.get(f"{name}|{key}")
        if how != "cancelled" and (
            known is None or step.end > known.t or (how == "heard" and step.end == known.t)
        ):
            watch.met.pop(f"{name}|{key}", None)
            watch.met[f"{name}|{key}"] = settlement
            _drop_oldest(watch.met)
        for_all = not key and (how != "heard" or rule.per in _SHARED_SUBJECTS)
        for wait in [each for each in watch.waits.values() if each.rule == name]:
            # Words from before the wait began, which came late, do not answer it.
            in_time = step.end + (rule.earlier or 0) >= wait.spoken_t
            if (for_all or wait.key == key) and in_time:
                self.close(watch, wait, settlement)

    def _start(self, watch: Watch, step: Step, name: str, cue: Cue) -> None:
        rule = self._rules[name]
        trigger = self._match(rule.when, watch, step, cue)
        if trigger is None or (rule.unless and holds(rule.unless, self._scope(watch, cue.fields, step.end))):
            return
        within = trigger.within or rule.within
        wait = Wait(
            rule=name,
            key=_key(rule, cue),
            fields=dict(cue.fields),
            source=cue.source,
            channel=step.channel,
            transmission=step.transmission,
            spoken_t=step.t,
            started_t=step.end,
            due_t=step.end + (within or 0),
            at_once=within is None,
            doubts=self._health.doubts(watch.incident.channels) if within else [],
        )
        running = watch.waits.get(wait.slot) or _relayed(watch, rule, wait)
        if met := self._already_met(watch, step, rule, wait, cue):
            if running is None and (wait.slot not in watch.settled or not rule.earlier):
                self.close(watch, wait, met)
        elif running is None:
            watch.waits[wait.slot] = wait
        elif running.at_once:
            self._hear_again(watch, rule, running, wait)
        elif not running.raised:
            restart = rule.restart if trigger.restart is None else trigger.restart
            if wait.started_t >= running.started_t if restart else wait.due_t < running.due_t:
                watch.waits[wait.slot] = wait

    def _already_met(self, watch: Watch, step: Step, rule: Rule, wait: Wait, cue: Cue) -> Settlement | None:
        """The awaited words came with the trigger, after it but sooner to us, or early where that counts."""
        shared = rule.per in _SHARED_SUBJECTS
        for slot in (wait.slot, f"{wait.rule}|") if shared else (wait.slot,):
            met = watch.met.get(slot)
            if met is None:
                continue
            together = met.t == step.end and met.transmission == step.transmission
            if together and met.cue == cue.name:
                continue  # A report that must come regularly both ends one wait and starts the next.
            if together or met.t > step.end or (rule.earlier and step.t - met.t <= rule.earlier):
                return met
        return None

    def _hear_again(self, watch: Watch, rule: Rule, running: Wait, wait: Wait) -> None:
        if rule.same_within and wait.spoken_t - running.started_t > rule.same_within:
            self.close(watch, running, Settlement("cancelled", wait.started_t), "A newer alert replaces it.")
            watch.waits[wait.slot] = wait
            return
        running.started_t = max(running.started_t, wait.started_t)
        if not wait.fields.get("from_command"):
            about = {"unit": running.fields["unit"]} if "unit" in running.fields else {}
            running.fields = running.fields | wait.fields | about

    def _review(self, watch: Watch, wait: Wait, now: Settlement) -> None:
        """Look again at a wait whose incident has changed."""
        rule = self._rules[wait.rule]
        # `since` in a rule that is raised at once is judged from when its words were spoken.
        scope = self._scope(watch, wait.fields, wait.started_t if wait.at_once else now.t)
        missing = [label for label, condition in rule.needs.items() if not holds(condition, scope)]
        if rule.needs and not missing:
            self.close(watch, wait, now)
        elif rule.unless and holds(rule.unless, scope):
            self.close(watch, wait, replace(now, how="cancelled"))
        elif wait.raised and not rule.repeat:
            self._ledger.reword(wait.alert, self._wording(watch, wait, missing))
        elif wait.at_once or wait.passed:
            wait.passed = True
            if self.applies(watch, wait):
                self._raise(watch, wait, missing)

    def _fall_due(self, watch: Watch, wait: Wait) -> None:
        rule = self._rules[wait.rule]
        wait.passed = True
        with self._health.guard(wait.rule):
            self._review(watch, wait, Settlement("heard", wait.due_t))
        if rule.repeat and rule.within:
            wait.due_t, wait.passed, wait.doubts = wait.due_t + rule.within, False, []

    def _raise(self, watch: Watch, wait: Wait, missing: list[str]) -> None:
        self._ledger.resolve(wait.alert, "A newer alert replaces it.")
        wait.raised = True
        wait.alert = self._ledger.raise_alert(
            wait.rule,
            self._wording(watch, wait, missing),
            channel=wait.channel,
            incident=watch.incident.id,
            transmission=wait.transmission,
        )

    def _wording(self, watch: Watch, wait: Wait, missing: list[str]) -> Wording:
        rule, unit = self._rules[wait.rule], self.unit_of(watch, wait)
        waited_s = wait.due_t - wait.started_t
        names = {"within": duration(waited_s), "elapsed": round(waited_s / 60)}
        names |= {"missing": missing} if rule.needs else {}
        scope = self._scope(watch, wait.fields | names | ({"unit": unit} if unit else {}), wait.due_t)
        doubts = wait.doubts if rule.awaits else []
        return Wording(" ".join([render(rule.message, scope), *doubts]), render(rule.spoken, scope), unit)


def _key(rule: Rule, cue: Cue) -> str:
    return "" if rule.per == "incident" else str(cue.fields.get(rule.per, ""))


def _relayed(watch: Watch, rule: Rule, wait: Wait) -> Wait | None:
    """The alert about a unit that these words repeat, if they are Command's or either names no unit."""
    if rule.per != "unit" or rule.same_within is None:
        return None
    for other in reversed(watch.waits.values()):
        recent = other.rule == wait.rule and wait.spoken_t - other.started_t <= rule.same_within
        if recent and (
            wait.fields.get("from_command") or other.fields.get("unit") in (None, wait.key) or not wait.key
        ):
            return other
    return None


def _drop_oldest(by_slot: dict[str, Value]) -> list[Value]:
    """Slots about the whole incident stay: there is at most one for each rule."""
    about_subjects = [slot for slot in by_slot if not slot.endswith("|")]
    return [by_slot.pop(slot) for slot in about_subjects[:-SUBJECTS_KEPT]]
