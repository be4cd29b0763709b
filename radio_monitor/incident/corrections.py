"""Takes back what a transmission's old words gave, once an operator has corrected them."""

from collections.abc import Collection

from radio_monitor.incident.state import BENCHMARKS, Heard, ParAnswer
from radio_monitor.incident.step import Step


def take_back(step: Step, old_marks: Collection[str] | None, new_marks: Collection[str]) -> set[str]:
    """Marks start `type|`. With no memory of the old ones, only benchmarks can be taken back.

    Returns the types of event that are gone or changed. A MAYDAY stays until it is dismissed.
    """
    incident, transmission = step.incident, step.transmission
    kept = {mark.partition("|")[0] for mark in new_marks}
    if old_marks is None:
        gone = set(BENCHMARKS - kept)
    else:
        gone = {mark.partition("|")[0] for mark in old_marks if mark not in new_marks}
    gone |= {step.customs.implies[name] for name in gone if name in step.customs.implies}
    if "mayday" in gone - kept:
        for mayday in incident.open_maydays:
            mayday.borne_out &= transmission not in mayday.transmissions
    gone -= {"mayday", "distress", "possible_mayday"}
    for heard in (incident.heard, *(rescue.steps for rescue in incident.rescues)):
        for name in gone & heard.keys():
            _forget(heard, name, transmission)
    for mayday in incident.open_maydays:
        rescue = incident.rescue(mayday.rescue)
        if "mayday_ack" in gone and mayday.answered_t == step.end:
            mayday.answered_t = None
        if rescue and "rit_out" in gone and "rit_out" not in rescue.steps:
            mayday.out = mayday.par_after_out = False
        if rescue and not rescue.steps:
            mayday.rescue = None
    incident.rescues = [rescue for rescue in incident.rescues if rescue.steps]
    if incident.par and "par_report" in gone:
        for name, answer in incident.par.answers.items():
            if answer.transmission == transmission:
                incident.par.answers[name], incident.par.complete = ParAnswer(), False
    if "rit_established" in gone and "rit_established" not in incident.heard:
        incident.rit_standing.clear()
    return gone


def _forget(heard: dict[str, Heard], name: str, transmission: int | None) -> None:
    known = heard[name]
    if known.transmission == known.last_transmission == transmission:
        del heard[name]
    elif known.transmission == transmission:
        known.t, known.transmission = known.last_t, known.last_transmission
    elif known.last_transmission == transmission:
        known.last_t, known.last_transmission = known.t, known.transmission
