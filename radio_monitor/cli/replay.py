"""`radio-monitor replay`: recordings, calls or a transcript, as one timeline."""

from datetime import datetime
from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.printer import Printer
from radio_monitor.errors import UserError
from radio_monitor.feeds.transcript import parse_clock
from radio_monitor.store.store import Store


def _unix_s(start: str) -> float:
    try:
        return datetime.fromisoformat(start.strip()).timestamp()
    except (ValueError, OverflowError, OSError) as error:
        raise UserError(f"--start {start!r} is not a date and time such as 2026-03-14T02:15:00") from error


def command(
    files: Annotated[
        list[Path], typer.Argument(metavar="FILE...", help="Audio, transcripts or call folders.")
    ],
    until: Annotated[
        str | None, typer.Option(metavar="MM:SS", help="Stop the clock here, not at the end of the input.")
    ] = None,
    start: Annotated[
        str | None,
        typer.Option(
            metavar="TIME", help="When the recording began, in ISO 8601; local unless it has a zone."
        ),
    ] = None,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Run recordings, a folder of calls or a transcript through the monitor flat out, and store it all."""
    from radio_monitor.pipeline.replay import replay

    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    until_t = None if until is None else parse_clock(until)
    start_unix_s = None if start is None else _unix_s(start)
    rules = load_profile(site.profile)
    printer = Printer(as_json)
    with Store(site.data_dir) as store:
        replay(
            files,
            profile=rules,
            store=store,
            model=site.model,
            start_unix_s=start_unix_s,
            until_t=until_t,
            on_start=printer.begin,
            on_entry=printer.entry,
        )
