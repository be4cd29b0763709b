"""Compares the units dispatched with the profile's minimum for the type of call."""

from radio_monitor.incident.customs import Customs, mentions, plain_words
from radio_monitor.incident.state import Incident
from radio_monitor.incident.step import Step
from radio_monitor.records.traffic import Event


def on_dispatch(step: Step, event: Event) -> None:
    """Note the roles and teams that the dispatch names."""
    plain, named = plain_words(step.words), step.incident.teams_dispatched
    for minimum in step.customs.minimum_response.values():
        for team, phrases in (minimum.spare | minimum.teams).items():
            if team not in named and mentions(plain, phrases):
                named.append(team)


def units_short(incident: Incident, customs: Customs) -> list[str]:
    """Such as `1 engine` and `2 medics`."""
    minimum = customs.minimum_response.get(incident.categories.get("call", ""))
    if minimum is None:
        return []
    wanted, spare = dict(minimum.units), 0
    # A quint counts as whichever kind is still short, so it is counted last.
    for name in sorted(incident.units, key=lambda name: len(customs.kinds_of(name))):
        kind = next((kind for kind in customs.kinds_of(name) if wanted.get(kind)), None)
        if kind:
            wanted[kind] -= 1
        else:
            spare += customs.is_company(name)
    short = [f"{count} {kind}{'s' if count > 1 else ''}" for kind, count in wanted.items() if count]
    return short + [role for role in minimum.spare if role not in incident.teams_dispatched][spare:]


def teams_short(incident: Incident, customs: Customs) -> list[str]:
    minimum = customs.minimum_response.get(incident.categories.get("call", ""))
    return [team for team in minimum.teams if team not in incident.teams_dispatched] if minimum else []
