"""`radio-monitor init`: writes a commented config file."""

import json
import os
import secrets
from importlib.resources import files
from pathlib import Path
from string import Template
from typing import Annotated

import typer

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import Config, default_config_path, default_data_dir
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.errors import UserError
from radio_monitor.feeds.catalogue import make_source
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.feeds.source import RunOptions


def command(
    file: Annotated[
        Path | None, typer.Argument(help="Where to write it, if not where it is looked for.")
    ] = None,
    sources: Annotated[
        list[str] | None, typer.Option("--source", metavar="SOURCE", help="A feed to list. May be repeated.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that is there.")] = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a commented config file for this site."""
    path = (file or config or default_config_path()).expanduser()
    if path.is_dir():
        path /= "config.yaml"
    if path.exists() and not force:
        raise UserError(f"{path} is already there; edit it, or replace it with --force")
    text = _site_text(profile, model, data_dir, sources or [])
    path.parent.mkdir(parents=True, exist_ok=True)
    with open(path, "w", encoding="utf-8", opener=lambda name, flags: os.open(name, flags, 0o600)) as output:
        output.write(text)
    if as_json:
        print(json.dumps({"kind": "config", "file": str(path)}), flush=True)
    else:
        option = "" if path == default_config_path() else f" --config {path}"
        print(f"Wrote {path}\nList your feeds in it, then run: radio-monitor doctor{option}")


def _site_text(profile: str | None, model: str | None, data_dir: Path | None, sources: list[str]) -> str:
    defaults = Config()
    upload_key = secrets.token_hex(16)
    load_profile(profile or defaults.profile)
    for source in sources:
        make_source(FeedSettings(source=source, password=upload_key), RunOptions())
    data_line = f"data_dir: {_quoted((data_dir or default_data_dir()).absolute())}"
    return Template(files(__package__).joinpath("site_template.yaml").read_text("utf-8")).substitute(
        profile=_quoted(_absolute_if_there(profile or defaults.profile)),
        model=_quoted(_absolute_if_there(model or defaults.model)),
        data_dir=data_line if data_dir else f"# {data_line}",
        feeds="".join(f"\n  - source: {_quoted(_absolute_source(source))}" for source in sources),
        upload_key=_quoted(upload_key),
    )


def _quoted(value: object) -> str:
    return json.dumps(str(value), ensure_ascii=False)


def _absolute_if_there(name: str) -> str:
    return str(Path(name).absolute()) if Path(name).exists() else name


def _absolute_source(source: str) -> str:
    return FeedSettings(source=source).with_path_from(Path.cwd()).source
