"""`radio-monitor listen`: live monitoring."""

from typing import Annotated

import typer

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
from radio_monitor.cli.service import BrokerOption, LogFormatOption, as_service
from radio_monitor.operations.logs import LogFormat, use_format
from radio_monitor.records.audio import RATE_HZ

_SOURCES_HELP = (
    "device:NAME_OR_INDEX, - (standard input), udp://HOST:PORT, op25://, simplestream://, http(s)://, "
    "rtsp://, rtl_fm:154.295M, rtl_tcp://, dir:PATH, upload or file:PATH. Default: the config's."
)


def command(
    sources: Annotated[list[str] | None, typer.Argument(metavar="SOURCE...", help=_SOURCES_HELP)] = None,
    rate: Annotated[int, typer.Option(help="The sample rate of standard input, in Hz.")] = RATE_HZ,
    earpiece: Annotated[
        str | None, typer.Option(metavar="DEVICE", help="Speak alerts on this sound device.")
    ] = None,
    host: HostOption = None,
    port: PortOption = None,
    no_console: NoConsoleOption = False,
    broker: BrokerOption = None,
    log_format: LogFormatOption = LogFormat.PLAIN,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Listen to live feeds, and alert."""
    from radio_monitor.cli.live import run_live

    use_format(log_format)
    site = as_service(load_config(config, profile=profile, model=model, data_dir=data_dir), broker)
    outputs = site.outputs.model_copy(update={"earpiece_device": earpiece} if earpiece else {})
    site = site.model_copy(update={"console": site.console.at(host, port), "outputs": outputs})
    feeds = site.feeds_for(sources or ())
    run_live(site, feeds, as_json=as_json, with_console=not no_console, stdin_rate_hz=rate)
