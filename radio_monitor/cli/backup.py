"""`radio-monitor backup`: copy the data folder, even while the monitor is listening."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.errors import UserError
from radio_monitor.review.wording import counted
from radio_monitor.store.backup import back_up
from radio_monitor.store.store import DATABASE_NAME, Store


def command(
    folder: Annotated[Path, typer.Argument(help="A new or empty folder. It becomes a data folder itself.")],
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Copy the stored incidents, audio and logins. Safe while listening."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    if not (site.data_dir / DATABASE_NAME).exists():
        raise UserError(f"There is nothing to back up: {site.data_dir} has no {DATABASE_NAME}.")
    with Store(site.data_dir) as store:
        result = back_up(store, folder)
    if as_json:
        print(json.dumps({"kind": "backup", "folder": str(folder), **asdict(result)}))
    else:
        print(
            f"Copied {counted(result.incidents, 'incident')} and {counted(result.clips, 'clip')} to {folder}."
        )
    if result.missing_clips:
        typer.echo(
            f"{counted(result.missing_clips, 'clip')} could not be found in {site.data_dir}.", err=True
        )
