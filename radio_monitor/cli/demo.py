"""`radio-monitor demo`: the bundled drill's audio, through the real pipeline."""

from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.options import (
    ConfigOption,
    DataDirOption,
    HostOption,
    JsonOption,
    ModelOption,
    NoConsoleOption,
    PortOption,
    ProfileOption,
)
from radio_monitor.cli.printer import Printer
from radio_monitor.feeds.settings import FeedSettings
from radio_monitor.outputs.settings import OutputSettings
from radio_monitor.records.traffic import Timeline
from radio_monitor.store.store import Store


def drill_audio() -> Path:
    """The wheel carries a copy inside the package; a checkout has it beside the package."""
    package = Path(__file__).parents[1]
    bundled = package / "sample_audio" / "working-fire.opus"
    return bundled if bundled.exists() else package.parent / "sample_audio" / bundled.name


def command(
    speed: Annotated[
        float, typer.Option(min=0.1, max=1000, help="Times real speed, as far as the machine keeps up.")
    ] = 1.0,
    host: HostOption = None,
    port: PortOption = None,
    no_console: NoConsoleOption = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Play a five-minute synthetic drill through the monitor. With --no-console, run it flat out and exit."""
    from radio_monitor.cli.live import run_live
    from radio_monitor.pipeline.replay import replay

    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    if not no_console:
        # A made-up MAYDAY must never reach the site's pagers.
        outputs = OutputSettings(earpiece_voice=site.outputs.earpiece_voice)
        site = site.model_copy(update={"console": site.console.at(host, port), "outputs": outputs})
        feed = FeedSettings(source=f"file:{drill_audio()}", name="Fireground 1")
        run_live(site, [feed], as_json=as_json, with_console=True, kind="demo", speed=speed)
        return
    printer = Printer(as_json)

    def begin(timeline: Timeline) -> None:
        printer.begin(timeline)
        printer.status("listening", "Transcribing a synthetic drill, flat out.")

    rules = load_profile(site.profile)
    with Store(site.data_dir) as store:
        replay(
            [drill_audio()],
            profile=rules,
            store=store,
            model=site.model,
            on_start=begin,
            on_entry=printer.entry,
            kind="demo",
        )
