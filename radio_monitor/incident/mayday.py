"""Follows each MAYDAY, certain or possible, from its call to its clearing."""

from collections.abc import Mapping

from radio_monitor.incident import units
from radio_monitor.incident.customs import plain_words
from radio_monitor.incident.identity import SAME_BREATH_S, is_another, level_of, same_emergency, same_unit
from radio_monitor.incident.state import DISPATCH, LUNAR_FIELDS, RIT, Mayday
from radio_monitor.incident.step import Step, list_of, number_of, text_of
from radio_monitor.records.traffic import Event

AFTERMATH_S = 300.0
"""For this long after a MAYDAY closes, Command's and Dispatch's talk of it is not a new one."""
CLOSED_KEPT = 5


def _lunar(step: Step, event: Event) -> dict[str, str]:
    lunar = {name: text for name in LUNAR_FIELDS if (text := text_of(event.fields, name))}
    if step.is_command(lunar.get("unit")) and (step.from_command or not step.customs.is_unit(lunar["unit"])):
        del lunar["unit"]
    return lunar


def _of_transmission(step: Step, maydays: list[Mayday]) -> list[Mayday]:
    return [mayday for mayday in maydays if step.transmission in mayday.transmissions]


def _open(step: Step, event: Event, *, possible: bool) -> Mayday:
    incident = step.incident
    mayday = Mayday(incident.next_id(), step.t, step.end, step.channel, possible, event.type)
    mayday.transmissions = [] if step.transmission is None else [step.transmission]
    mayday.keyed_up = step.keyed_up
    mayday.borne_out = event.origin != "lane"
    closed = [each for each in incident.maydays if each.closed_t is not None]
    incident.maydays = [each for each in incident.maydays if each not in closed[:-CLOSED_KEPT]]
    incident.maydays.append(mayday)
    incident.real_maydays += not possible
    return mayday


def _fill(step: Step, mayday: Mayday, lunar: Mapping[str, str], *, override: bool) -> None:
    """Who is in trouble is settled once; where they are and how much air they have can change."""
    floor, place = mayday.lunar.get("location", ""), lunar.get("location")
    if place and not override and level_of(floor) and not level_of(place):
        lunar = {**lunar, "location": floor if place in floor else f"{floor.partition(',')[0]}, {place}"}
    for name, text in lunar.items():
        unknown = name not in mayday.lunar or (name == "unit" and mayday.lunar[name].isdigit())
        if override or unknown or (name not in ("unit", "name") and not step.from_command):
            mayday.lunar[name] = text
    mayday.last_t = max(mayday.last_t, step.end)
    if step.transmission in mayday.transmissions:
        mayday.radio = mayday.radio or (None if step.from_command else step.radio)
        mayday.words = step.words or mayday.words


def declare(step: Step, mayday: Mayday) -> None:
    """Start its deadlines."""
    mayday.keyed_up = False
    if mayday.possible:
        return
    incident = step.incident
    units.mark_present(step, mayday.unit)
    step.cue("mayday_declared", mayday=mayday.id, only=len(incident.open_maydays) == 1)
    # Calls can come out of order, and a second reading can find a MAYDAY after its answer.
    answer = incident.heard.get("mayday_ack")
    if answer and answer.last_t > step.end and len(incident.open_maydays) == 1:
        mayday.answered_t = answer.last_t
    # When Command declares one for a crew, there is nobody to wait for.
    by_command = step.from_command and step.reading.talker != DISPATCH
    if by_command and (DISPATCH in step.reading.addressees or "declar" in step.words.casefold()):
        mayday.answered_t = step.end
    if mayday.answered_t is not None:
        step.cue("mayday_answered", mayday=mayday.id)
    # The RIT may have been sent on a distress call, before anybody said the word.
    taken = {each.rescue for each in incident.maydays}
    for rescue in incident.active_rescues:
        if mayday.rescue is None and rescue.id not in taken and rescue.team != mayday.unit:
            mayday.rescue = rescue.id
            step.cue("rescue_for", mayday=mayday.id, step=rescue.last_step)


def on_mayday(step: Step, event: Event) -> None:
    incident, lunar = step.incident, _lunar(step, event)
    own = _own_mayday(step, event, lunar)
    if own is not None:
        _fill(step, own, lunar, override=True)
        own.borne_out |= event.origin != "lane"
        _absorb_possible(step, own, event)
    elif event.fields.get("update"):
        _update(step, event, lunar)
    elif event.origin != "operator" and (known := same_emergency(step, incident.open_maydays, lunar)):
        _repeat(step, known, event, lunar)
    elif not (event.origin == "words" and _is_aftermath(step, lunar)):
        mayday = _open(step, event, possible=False)
        _fill(step, mayday, lunar, override=True)
        _absorb_possible(step, mayday, event)
        if not mayday.keyed_up:
            declare(step, mayday)


def _own_mayday(step: Step, event: Event, lunar: Mapping[str, str]) -> Mayday | None:
    """The MAYDAY that this very transmission has already declared."""
    # One that was dismissed before its words were known must not swallow them.
    standing = [each for each in step.incident.maydays if each.borne_out or not each.false]
    candidates = _of_transmission(step, [each for each in standing if not each.possible])
    for mayday in candidates:
        if mayday.unit == lunar.get("unit"):
            return mayday
    declared = [each for each in step.events if each.type == "mayday" and not each.fields.get("update")]
    names_a_second_unit = "unit" in lunar and any(
        each is not event and text_of(each.fields, "unit") == mayday.unit is not None
        for each in declared
        for mayday in candidates
    )
    return candidates[0] if candidates and not names_a_second_unit else None


def _repeat(step: Step, mayday: Mayday, event: Event, lunar: Mapping[str, str]) -> None:
    if event.origin == "lane":
        step.incident.lane_repeat = step.transmission
        return
    _fill(step, mayday, lunar, override=False)
    mayday.repeats += not step.from_command
    mayday.borne_out = True
    units.mark_present(step, mayday.unit)


def _is_aftermath(step: Step, lunar: Mapping[str, str]) -> bool:
    return step.from_command and any(
        mayday.closed_t is not None
        and not mayday.possible
        and not mayday.false
        and step.t - mayday.closed_t <= AFTERMATH_S
        and lunar.get("unit") == mayday.unit is not None
        and not lunar.keys() - {"unit", "name"}
        for mayday in step.incident.maydays
    )


def _update(step: Step, event: Event, lunar: Mapping[str, str]) -> None:
    """Details that come with no word "mayday"."""
    incident = step.incident
    maydays = incident.open_maydays or incident.possible_maydays
    if chosen := _chosen(step, event):
        _fill(step, chosen, lunar, override=True)
        return
    unit = lunar.get("unit")
    fits = [each for each in maydays if unit and each.unit == unit] or [
        each for each in maydays if not (unit and each.unit)
    ]
    if fits:
        _fill(step, fits[-1], lunar, override=False)
        units.mark_present(step, fits[-1].unit)
    elif "problem" in lunar:
        on_possible(step, event)


def _chosen(step: Step, event: Event) -> Mayday | None:
    """The MAYDAY whose alert an operator pointed at."""
    alert = number_of(event.fields, "alert")
    return next((each for each in step.incident.maydays if alert and each.alert == alert), None)


def _absorb_possible(step: Step, mayday: Mayday, event: Event) -> None:
    for possible in step.incident.possible_maydays:
        same_call = step.transmission in possible.transmissions or possible is _chosen(step, event)
        # The lane's word alone does not say whose MAYDAY it is.
        comparable = event.origin != "lane" or mayday.unit is not None
        if same_call or (comparable and not is_another(step, possible, mayday.lunar)):
            mayday.lunar = {**possible.lunar, **mayday.lunar}
            mayday.transmissions += [
                each for each in possible.transmissions if each not in mayday.transmissions
            ]
            close(step, possible, "Confirmed as a MAYDAY.")


def on_possible(step: Step, event: Event) -> None:
    """Distress, a PASS alarm, or something that sounded like the word."""
    incident, lunar = step.incident, _lunar(step, event)
    own = _of_transmission(step, incident.open_maydays) or _of_transmission(step, incident.maydays)
    if own:
        if event.origin == "words" and own[0].possible:
            own[0].borne_out, own[0].cause = True, event.type
        _fill(step, own[0], lunar if own[0].possible else lunar | own[0].lunar, override=True)
        return
    rescuers = {RIT, *(rescue.team for rescue in incident.active_rescues)}
    if incident.open_maydays and step.reading.talker in rescuers and lunar.get("unit", RIT) in rescuers:
        # The RIT is describing the firefighter. If it is in trouble itself, it says "mayday" or "we".
        speaks_of_itself = not {"we", "we're", "i'm", "our"}.isdisjoint(step.words.casefold().split())
        if not speaks_of_itself or step.has("firefighter_located") or step.has("rit_update"):
            return
    known = same_emergency(step, incident.open_maydays, lunar) or same_emergency(
        step, incident.possible_maydays, lunar
    )
    if known is None and not lunar and incident.open_maydays:
        known = incident.open_maydays[-1]
    if known is None:
        _fill(step, _open(step, event, possible=True), lunar, override=True)
    elif event.origin != "lane":
        _fill(step, known, lunar, override=False)


def continue_piece(step: Step, piece_before: int) -> None:
    """A piece of a long key-up belongs to whatever the piece before it declared."""
    for mayday in step.incident.maydays:
        if piece_before in mayday.transmissions[-1:] and step.transmission is not None:
            mayday.transmissions = [
                *mayday.transmissions[:1],
                *mayday.transmissions[1:][-3:],
                step.transmission,
            ]


def after_transmission(step: Step) -> None:
    """After its events: the words have now had their say on what the lane heard."""
    incident = step.incident
    talk_of_one = step.has("mayday_ack") or step.has("mayday_cleared")
    for mayday in _of_transmission(step, incident.maydays):
        if not mayday.keyed_up or mayday.closed_t is not None:
            continue
        mayday.words = step.words
        others = [each for each in incident.open_maydays if each is not mayday and not each.keyed_up]
        twin = same_emergency(step, others, mayday.lunar) if mayday.unit and not mayday.possible else None
        if mayday.possible and talk_of_one and not mayday.borne_out:
            close(step, mayday, "The words were an answer to a MAYDAY, not a call.", false=True)
        elif twin and twin.unit == mayday.unit:
            _fill(step, twin, mayday.lunar, override=False)
            close(step, mayday, f"The words were a repeat of {twin.unit}'s MAYDAY.", false=True)
        else:
            declare(step, mayday)
    if incident.lane_repeat == step.transmission is not None:
        incident.lane_repeat = None
        if not step.words and incident.open_maydays:
            incident.open_maydays[-1].repeats += 1


def _meant(step: Step, event: Event) -> list[Mayday]:
    """The open MAYDAYs that an answer or a clearing points to by alert, unit or name."""
    if chosen := _chosen(step, event):
        return [chosen] if chosen in step.incident.open_maydays else []
    maydays = step.incident.open_maydays
    by_field = [each for each in maydays if each.unit and each.unit == text_of(event.fields, "unit")]
    return by_field or [each for each in maydays if each.unit in step.reading.units]


def _answers_somebody_else(step: Step, event: Event) -> bool:
    """Command copies another company's report, while the unit in trouble goes on waiting."""
    unit, maydays = text_of(event.fields, "unit"), step.incident.open_maydays
    if event.origin != "words" or unit is None or unit == step.reading.talker or _meant(step, event):
        return False
    others = bool(maydays) and all(each.unit and not same_unit(each.unit, unit) for each in maydays)
    return others and step.customs.is_unit(unit) and " mayday " not in plain_words(step.words)


def on_ack(step: Step, event: Event) -> None:
    incident, lunar = step.incident, _lunar(step, event)
    if _answers_somebody_else(step, event):
        return
    doubtful = [each for each in incident.possible_maydays if step.transmission not in each.transmissions]
    if not incident.open_maydays and (possible := same_emergency(step, doubtful, lunar)):
        confirmed = _open(step, Event("mayday", step.t, step.channel), possible=False)
        confirmed.lunar, confirmed.transmissions = dict(possible.lunar), list(possible.transmissions)
        close(step, possible, "Confirmed: it was answered as a MAYDAY.")
        declare(step, confirmed)
    maydays = incident.open_maydays
    unanswered = [each for each in maydays if each.answered_t is None]
    for mayday in _meant(step, event) or unanswered[-1:] or maydays[-1:]:
        if lunar.get("unit") == step.reading.talker:
            lunar.pop("unit", None)
        _fill(step, mayday, lunar | mayday.lunar, override=True)
        mayday.answered_t = step.end if mayday.answered_t is None else mayday.answered_t
        step.cue("mayday_answered", mayday=mayday.id)


def on_cleared(step: Step, event: Event) -> None:
    incident = step.incident
    maydays, named = incident.open_maydays, text_of(event.fields, "unit")
    just_closed = any(
        each.closed_t is not None and not each.possible and step.t - each.closed_t <= SAME_BREATH_S
        for each in incident.maydays
    )
    of_another = any(each.unit == named is not None for each in incident.maydays)
    meant = _meant(step, event) or [each for each in maydays if each.out]
    # With one MAYDAY cleared and another open, the relay of that clearing must not close the other.
    if not meant and not just_closed and not of_another:
        meant = maydays[:1]
    for mayday in meant:
        heard_by_lane_only = mayday.keyed_up and not mayday.borne_out
        reason = "The words were the clearing of a MAYDAY." if heard_by_lane_only else "Cleared on the radio."
        close(step, mayday, reason, false=heard_by_lane_only)
    for mayday in _of_transmission(step, incident.open_maydays):
        if mayday.keyed_up and not mayday.borne_out:
            close(step, mayday, "The words were the clearing of a MAYDAY.", false=True)
    if not maydays:
        for possible in incident.possible_maydays:
            close(step, possible, "Cleared on the radio.")


def on_alarm_request(step: Step, event: Event) -> None:
    """Keep what has been asked for since each MAYDAY."""
    asked = list_of(event.fields, "resources")
    asked += [kind for unit in list_of(event.fields, "units") for kind in step.customs.kinds_of(unit)]
    for mayday in step.incident.open_maydays:
        mayday.requested = sorted({*mayday.requested, *asked})
        mayday.alarm_level = max(mayday.alarm_level, number_of(event.fields, "level") or 0)


def mark_out(step: Step, mayday: Mayday) -> None:
    if not mayday.out:
        mayday.out = True
        step.cue("mayday_out", mayday=mayday.id)


def on_exit(step: Step, event: Event) -> None:
    """The firefighter got out unaided."""
    for mayday in step.incident.open_maydays:
        if mayday.unit and mayday.unit == text_of(event.fields, "unit") and not step.has("mayday"):
            mark_out(step, mayday)


def on_par_finished(step: Step) -> None:
    for mayday in step.incident.open_maydays:
        mayday.par_after_out = mayday.out
        if mayday.out and step.customs.par_ends_mayday:
            close(step, mayday, "The firefighter is out and the PAR is complete.")


def close(step: Step, mayday: Mayday, reason: str, *, false: bool = False) -> None:
    incident = step.incident
    mayday.closed_t, mayday.closing, mayday.false, mayday.keyed_up = step.end, reason, false, False
    if mayday.possible:
        return
    incident.real_maydays -= false
    step.cue("mayday_closed", mayday=mayday.id, cleared=not false)
    rescue = incident.rescue(mayday.rescue)
    still_needed = any(each.rescue == mayday.rescue for each in incident.open_maydays)
    if rescue and rescue in incident.active_rescues and not still_needed:
        rescue.dropped = True
        step.cue("rescue_dropped", rescue=rescue.id)
