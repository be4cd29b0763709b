"""Which profile an incident is judged under."""

from functools import lru_cache

from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.review.case import Case


def profile_of(case: Case) -> tuple[Profile, str | None]:
    """The copy stored with the revision; or a stand-in, and a sentence that says so."""
    return _restored(case.revision.profile, case.content.profile_json)


# A profile's parser is slow to build, and most incidents share one.
@lru_cache(maxsize=8)
def _restored(name: str, profile_json: str) -> tuple[Profile, str | None]:
    try:
        return Profile.from_json(profile_json), None
    except ValueError:
        stand_in = name if name in profile_names() else "default"
        return load_profile(stand_in), (
            f"This version cannot read the stored copy of the profile “{name}”, "
            f"so the incident is judged under the built-in “{stand_in}”."
        )
