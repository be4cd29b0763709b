"""`radio-monitor export`: corrected transmissions as a Hugging Face audio folder."""

import json
from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.cli.config import load_config
from radio_monitor.cli.incident_options import FromOption, ToOption, date_range
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.review.dataset import export_dataset
from radio_monitor.review.wording import counted
from radio_monitor.store.store import Store


def command(
    folder: Annotated[Path, typer.Argument(help="A new or empty folder.")],
    unchecked_too: Annotated[bool, typer.Option("--all", help="Also lines that nobody has checked.")] = False,
    first_day: FromOption = None,
    last_day: ToOption = None,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Export corrected transmissions, with their audio, as a Hugging Face audio folder."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    with Store(site.data_dir) as store:
        count = export_dataset(store, folder, date_range(first_day, last_day), unchecked_too)
    if as_json:
        print(json.dumps({"kind": "export", "folder": str(folder), "transmissions": count}))
    else:
        print(f"Wrote {counted(count, 'transmission')} to {folder}.")
