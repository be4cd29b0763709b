"""A new revision: the same incident under another profile, or heard again by another model."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from radio_monitor.alerts.profile import Profile
from radio_monitor.errors import UserError
from radio_monitor.records.audio import Clip
from radio_monitor.records.traffic import Transmission
from radio_monitor.review.case import Case, open_case
from radio_monitor.review.judging import Judge
from radio_monitor.review.profiles import profile_of
from radio_monitor.store import amendments
from radio_monitor.store.amendments import RevisionContent
from radio_monitor.store.store import Store

MAX_REVISIONS = 100

Transcriber = Callable[[str, Profile], Callable[[Clip], Transmission]]
"""Loads a model by name, primed with a profile's vocabulary."""


@dataclass(frozen=True, slots=True)
class RevisionRequest:
    """What is None stays as in the latest revision."""

    incident_id: str
    author: str
    profile: Profile | None = None
    model: str | None = None


def revise(
    judge: Judge, request: RevisionRequest, transcriber: Transcriber, on_progress: Callable[[float], None]
) -> int:
    """Returns the new revision's number."""
    store = judge.store
    case = open_case(store, request.incident_id)
    if request.profile is None and request.model is None:
        raise UserError("Choose another profile, another model, or both.")
    if len(case.revisions) >= MAX_REVISIONS:
        raise UserError(f"An incident can have at most {MAX_REVISIONS} revisions.")
    profile = request.profile or profile_of(case)[0]
    readings = dict(case.content.readings)
    if request.model:
        if not any(line.has_audio for line in case.lines):
            raise UserError(f"Incident {case.incident.id} has no audio to transcribe again.")
        readings |= _heard_again(store, case, profile, transcriber(request.model, profile), on_progress)
    number = amendments.add_revision(
        store,
        case.incident.id,
        author=request.author,
        profile=profile.name,
        model=request.model or case.revision.model,
        content=RevisionContent(profile.to_json(), readings),
    )
    lines = open_case(store, case.incident.id).lines
    amendments.index_words(store, case.incident.timeline.id, [line.current for line in lines])
    judge.verdict(case.incident)  # A MAYDAY that it finds protects the incident from retention at once.
    return number


def _heard_again(
    store: Store,
    case: Case,
    profile: Profile,
    transcribe: Callable[[Clip], Transmission],
    on_progress: Callable[[float], None],
) -> dict[int, Transmission]:
    parser = profile.parser()
    readings = {}
    for done, line in enumerate(case.lines):
        on_progress(done / len(case.lines))
        heard = line.heard
        samples = store.audio(case.incident.timeline.id, heard.id)
        if samples is None:
            continue
        again = transcribe(
            Clip(heard.id, heard.channel, heard.t, samples, heard.radio, None, heard.continues)
        )
        # A talker that the old words did not name came from the feed, and still holds.
        from_words = heard.talker in (None, parser.read(heard.text).talker)
        talker = parser.read(again.text).talker if from_words else heard.talker
        readings[heard.id] = replace(again, end=heard.end, talker=talker, incident=heard.incident)
    return readings
