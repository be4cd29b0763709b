"""`radio-monitor models`: list, fetch, and prepare a folder for an offline site."""

import json
import shutil
from pathlib import Path
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table

from radio_monitor.asr.models import DEFAULT_MODEL, SIZES, cached_folder, hub_id, model_folder
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.printer import plain
from radio_monitor.files.downloads import models_dir
from radio_monitor.speech.voice import fetch_voice, fetch_voices

command = typer.Typer(help="List and fetch speech models, or prepare a folder of them for an offline site.")

NamesArgument = Annotated[
    list[str] | None, typer.Argument(metavar="NAME...", help="Sizes or hub ids. With none, the site's model.")
]
VoicesOption = Annotated[bool, typer.Option("--all-voices", help="The voices that `drill` uses, as well.")]


@command.callback(invoke_without_command=True)
def _list_by_default(
    context: typer.Context,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    if context.invoked_subcommand is None:
        list_models(as_json)


@command.command("list")
def list_models(as_json: JsonOption = False) -> None:
    """Show which models are on this machine."""
    names = {cached_folder(size): size for size in SIZES}
    for folder in sorted(models_dir().glob("[!.]*/")):
        names.setdefault(folder, folder.name.replace("--", "/"))
    table = Table(
        "Model", "On disk", box=None, caption=plain(f"Kept in {models_dir()}"), caption_justify="left"
    )
    for folder, name in names.items():
        size_mb = round(sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / 1e6)
        if as_json:
            print(
                json.dumps(
                    {"name": name, "fetched": folder.is_dir(), "size_mb": size_mb, "path": str(folder)}
                )
            )
        label = f"{name} (default)" if name == DEFAULT_MODEL else name
        table.add_row(plain(label), f"{size_mb} MB" if folder.is_dir() else "no")
    if not as_json:
        table.min_width = len(str(table.caption))
        Console().print(table)


def _fetched(names: list[str] | None, model: str | None, config: Path | None, all_voices: bool) -> list[Path]:
    """The folders that a site needs: its model, the MAYDAY lane's, and the earpiece's voice."""
    site = load_config(config, model=model)
    wanted = [*(names or [site.model]), DEFAULT_MODEL]
    for name in wanted:
        if not Path(name).is_dir():
            hub_id(name)  # A misspelt name is reported before the first long download.
    folders = [model_folder(name) for name in wanted]
    for voice in fetch_voices() if all_voices else [fetch_voice(site.outputs.earpiece_voice)]:
        folders.append(models_dir() / voice.relative_to(models_dir()).parts[0])
    return list(dict.fromkeys(folders))


def _announce(folder: Path, as_json: bool) -> None:
    print(json.dumps({"path": str(folder)}) if as_json else f"Ready: {folder}")


@command.command()
def fetch(
    names: NamesArgument = None,
    all_voices: VoicesOption = False,
    model: ModelOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Fetch and convert models now, not on first use."""
    for folder in _fetched(names, model, config, all_voices):
        _announce(folder, as_json)


@command.command()
def export(
    folder: Annotated[Path, typer.Argument(help="The folder to fill.")],
    names: NamesArgument = None,
    all_voices: VoicesOption = False,
    model: ModelOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Fill a folder to carry to an offline site, where RADIO_MONITOR_MODELS names it."""
    for source in _fetched(names, model, config, all_voices):
        target = folder / source.resolve().name
        if target.resolve() != source.resolve():
            partial = folder / f".{target.name}.partial"
            shutil.copytree(source, partial, dirs_exist_ok=True)
            shutil.rmtree(target, ignore_errors=True)
            partial.rename(target)
        _announce(target, as_json)
