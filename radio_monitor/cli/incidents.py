"""`radio-monitor incidents`: what is stored."""

import json
from dataclasses import replace
from typing import Annotated

import typer
from rich.console import Console
from rich.table import Table
from rich.text import Text

from radio_monitor.cli.config import load_config
from radio_monitor.cli.incident_options import FromOption, LimitOption, ToOption, date_range
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.review.wording import clock, local_time, printable
from radio_monitor.store.archive import StoredIncident, incident_json, list_incidents
from radio_monitor.store.store import Store


def command(
    first_day: FromOption = None,
    last_day: ToOption = None,
    channel: Annotated[str | None, typer.Option(help="Only incidents on this channel.")] = None,
    unit: Annotated[
        str | None, typer.Option(help='Only incidents with this unit, such as "Engine 41".')
    ] = None,
    mayday: Annotated[bool, typer.Option("--mayday", help="Only incidents with a MAYDAY.")] = False,
    limit: LimitOption = 200,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """List stored incidents, newest first."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    wanted = replace(date_range(first_day, last_day), channel=channel, unit=unit, mayday_only=mayday)
    with Store(site.data_dir) as store:
        incidents = list_incidents(store, wanted, limit + 1)
    if as_json:
        for incident in incidents[:limit]:
            print(json.dumps(incident_json(incident)), flush=True)
    elif incidents:
        Console().print(_table(incidents[:limit]))
    else:
        print(f"No incidents found in {site.data_dir}.")
    if len(incidents) > limit:
        typer.echo(f"Showing the newest {limit}. Raise --limit for more.", err=True)


def _table(incidents: list[StoredIncident]) -> Table:
    table = Table(box=None, pad_edge=False)
    for heading in ("ID", "Date", "Length", "Incident", "Source", ""):
        table.add_column(heading, no_wrap=heading in ("ID", "Date", "Length"), overflow="fold")
    for incident in incidents:
        summary, timeline = incident.summary, incident.timeline
        flags = {"MAYDAY": incident.had_mayday, "working": summary.working, "on hold": incident.on_hold}
        cells = (
            incident.id,
            local_time(incident.date_unix_s)[: len("YYYY-MM-DD HH:MM")],
            clock(incident.traffic_s),
            summary.name,
            timeline.name if timeline.kind == "replay" else timeline.kind,
            ", ".join(flag for flag, is_set in flags.items() if is_set),
        )
        table.add_row(*(Text(printable(cell)) for cell in cells))
    return table
