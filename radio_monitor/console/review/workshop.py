"""What review jobs may use. The command line provides it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

from radio_monitor.alerts.profile import Profile
from radio_monitor.alerts.profile_loader import load_profile, profile_names
from radio_monitor.errors import UserError
from radio_monitor.records.traffic import Timeline
from radio_monitor.review.revisions import Transcriber

ReplayFile = Callable[[Path, Profile, float | None, Callable[[float], None]], Timeline]
"""Takes a recording or transcript, a profile, its start as Unix time, and where to report progress."""


@dataclass(frozen=True, slots=True)
class Workshop:
    """A page chooses from these lists. It never names a file or a download on the server."""

    replay_file: ReplayFile
    transcriber: Transcriber
    site_profile: str
    """A name or a path."""
    models: Sequence[str]

    def profiles(self) -> dict[str, str]:
        """What a page may ask for, the site's own first, each with what to load."""
        own = {Path(self.site_profile).name: self.site_profile}
        return own | {name: name for name in profile_names()} | own

    def profile(self, choice: str | None) -> Profile:
        profiles = self.profiles()
        if choice and choice not in profiles:
            raise UserError(f"{choice[:40]!r} is not a profile here. Choose from {', '.join(profiles)}.")
        return load_profile(profiles[choice] if choice else self.site_profile)

    def check_model(self, choice: str | None) -> None:
        if choice and choice not in self.models:
            raise UserError(f"{choice[:40]!r} is not a model here. Choose from {', '.join(self.models)}.")
