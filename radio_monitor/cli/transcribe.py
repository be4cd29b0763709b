"""`radio-monitor transcribe`: the words and events of each file."""

import json
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.printer import event_text, plain
from radio_monitor.errors import UserError
from radio_monitor.records.wire import to_wire

if TYPE_CHECKING:
    from radio_monitor.pipeline.transcribe import Transcript


def _as_json(transcript: "Transcript") -> str:
    return json.dumps(
        {
            "file": str(transcript.path),
            "text": transcript.text,
            "events": [
                {"type": event.type, "fields": dict(event.fields), "t": round(event.t, 2)}
                | ({"repaired": True} if event.repaired else {})
                for event in transcript.events
            ],
            "unreadable": transcript.unreadable,
            "transmissions": [to_wire(transmission) for transmission in transcript.transmissions],
        }
    )


def _show(transcript: "Transcript", console: Console) -> None:
    console.print(plain(str(transcript.path), "bold"), soft_wrap=True)
    words = transcript.text or ("(unreadable)" if transcript.unreadable else "(no speech)")
    for line in (plain(words), *(event_text(event.type, event.fields) for event in transcript.events)):
        console.print(" ", line, soft_wrap=True)


def command(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Audio files.")],
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Give each file's words and events. No deadlines run, and nothing is stored."""
    from radio_monitor.pipeline.transcribe import transcribe_files

    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    console = Console(highlight=False)
    problems = []
    for transcript in transcribe_files(files, load_profile(site.profile), site.model):
        if transcript.error:
            problems.append(str(transcript.error))
        elif as_json:
            print(_as_json(transcript), flush=True)
        else:
            _show(transcript, console)
    if problems:
        raise UserError("; ".join(problems))
