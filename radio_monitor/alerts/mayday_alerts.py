"""Keeps one alert in step with each MAYDAY, certain or possible."""

import re

from radio_monitor.alerts.ledger import Ledger, Wording
from radio_monitor.alerts.message import duration, render
from radio_monitor.alerts.profile import Profile
from radio_monitor.incident.facts import Scope
from radio_monitor.incident.state import Incident, Mayday

OLD_CALL_S = 30.0
"""A call that reaches the engine this long after it was spoken says its age."""

# The last resort if the parser fails. It knows no context, so it errs towards an alert.
MAYDAY_WORD = re.compile(r"\bmay[\s-]?day", re.IGNORECASE)

_CAUSES = {
    "distress": "Trouble was reported without the word",
    "mayday": "Trouble was reported without the word",
    "pass_alarm": "A PASS alarm is on the air",
    "possible_mayday": "It sounded like a MAYDAY",
}


def sync(incident: Incident, profile: Profile, ledger: Ledger) -> None:
    # Closed ones first: a possible MAYDAY is resolved before the certain one is raised.
    for mayday in sorted(incident.maydays, key=lambda each: each.closed_t is None):
        rule = "possible_mayday" if mayday.possible else "mayday"
        if rule not in profile.active_rules:
            continue
        if mayday.alert is None and not (mayday.possible and mayday.closed_t is not None):
            mayday.late_s, mayday.alerted_details = ledger.now_t - mayday.last_t, mayday.details
            mayday.alert = ledger.raise_alert(
                rule,
                _wording(rule, mayday, incident, profile),
                channel=mayday.channel,
                incident=incident.id,
                transmission=mayday.transmissions[0] if mayday.transmissions else None,
            )
        if mayday.closed_t is not None:
            ledger.resolve(mayday.alert, mayday.closing)
            continue
        # The message is short, so new details may leave it as it was; consoles must still hear of them.
        news, mayday.alerted_details = mayday.details != mayday.alerted_details, mayday.details
        ledger.reword(mayday.alert, _wording(rule, mayday, incident, profile), even_if_same=news)
        if mayday.repeats > mayday.alerted_repeats:
            mayday.alerted_repeats = mayday.repeats
            ledger.sound_again(mayday.alert)


def _wording(rule_name: str, mayday: Mayday, incident: Incident, profile: Profile) -> Wording:
    rule = profile.rules[rule_name]
    fields = {
        "mayday": mayday.id,
        "words": mayday.words,
        "radio": mayday.radio,
        "detail": _CAUSES[mayday.cause],
    }
    scope = Scope(incident, profile, fields, mayday.last_t)
    message, spoken = [render(rule.message, scope)], [render(rule.spoken, scope)]
    if mayday.late_s >= OLD_CALL_S:
        message.append(f"It was spoken {duration(mayday.late_s)} before this alert.")
        minutes = max(1, round(mayday.late_s / 60))
        spoken.append(f"{minutes} minute{'s' * (minutes > 1)} ago.")
    if not mayday.borne_out and not mayday.keyed_up:
        message.append("The transcript does not show it: listen to the audio.")
    if mayday.repeats:
        message.append(f"Called {mayday.repeats + 1} times.")
    if mayday.answered_t is not None:
        message.append("Answered on the radio.")
    if mayday.out:
        message.append("The firefighter is out.")
    return Wording(" ".join(message), " ".join(spoken), mayday.unit)
