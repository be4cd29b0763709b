"""`radio-monitor revise`: judge or hear a stored incident again."""

import getpass
import json

from rich.console import Console
from rich.progress import Progress

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.incident_options import IncidentArgument
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.review_jobs import load_transcriber
from radio_monitor.errors import UserError
from radio_monitor.review.judging import Judge
from radio_monitor.review.revisions import RevisionRequest, revise
from radio_monitor.store.archive import find_incident
from radio_monitor.store.store import Store


def command(
    incident: IncidentArgument,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Judge an incident under another --profile, or transcribe it with another --model, as a new revision."""
    if not (profile or model):
        raise UserError("Give --profile, --model or both.")
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    errors = Console(stderr=True)
    with Store(site.data_dir) as store:
        stored = find_incident(store, incident)
        request = RevisionRequest(stored.id, _author(), load_profile(profile) if profile else None, model)
        with Progress(console=errors, transient=True, disable=not errors.is_terminal) as bar:
            task = bar.add_task("Transcribing", total=1)
            number = revise(
                Judge(store), request, load_transcriber, lambda done: bar.update(task, completed=done)
            )
    if as_json:
        print(json.dumps({"kind": "revision", "incident": stored.id, "revision": number}))
    else:
        print(
            f"Incident {stored.id} now has revision {number}. See it with `radio-monitor report {stored.id}`."
        )


def _author() -> str:
    try:
        return getpass.getuser()
    except (KeyError, OSError):
        return "Command line"
