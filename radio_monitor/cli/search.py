"""`radio-monitor search`: find words in everything stored."""

import json
from typing import Annotated

import typer
from rich.console import Console
from rich.text import Text

from radio_monitor.cli.config import load_config
from radio_monitor.cli.incident_options import LimitOption
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.records.wire import to_wire
from radio_monitor.review.wording import clock, local_time, printable
from radio_monitor.store.search import Hit, search
from radio_monitor.store.store import Store


def command(
    words: Annotated[list[str], typer.Argument(help='All must be there. "Double quotes" make a phrase.')],
    limit: LimitOption = 100,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Find transmissions by their words, newest first."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    with Store(site.data_dir) as store:
        hits = search(store, " ".join(words), limit + 1)
    console = Console(soft_wrap=True)
    for hit in hits[:limit]:
        if as_json:
            wire = to_wire(hit.transmission, hit.timeline.started_unix_s) | {"timeline": hit.timeline.id}
            print(json.dumps(wire), flush=True)
        else:
            console.print(_describe(hit))
    if not hits and not as_json:
        print("Nothing found.")
    if len(hits) > limit:
        typer.echo(f"Showing the newest {limit}. Raise --limit for more.", err=True)


def _describe(hit: Hit) -> Text:
    spoken, started_unix_s = hit.transmission, hit.timeline.started_unix_s
    when = clock(hit.clock_s) if started_unix_s is None else local_time(started_unix_s + spoken.t)
    where = spoken.incident or f"({hit.timeline.name}, no incident)"
    line = Text.assemble((printable(f"{where}  {when}  {spoken.channel}  "), "dim"))
    line.append(printable(f"<{spoken.talker}> ") if spoken.talker else "")
    for position, piece in enumerate(hit.pieces):
        line.append(printable(piece), "bold" if position % 2 else None)
    return line
