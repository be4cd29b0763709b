"""`radio-monitor report`: one incident, in one format."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from radio_monitor.alerts.profile_loader import load_profile
from radio_monitor.cli.config import load_config
from radio_monitor.cli.incident_options import IncidentArgument
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.files.staging import replaced_file
from radio_monitor.review.case import open_case
from radio_monitor.review.formats.catalogue import FORMATS, Format, format_named
from radio_monitor.review.formats.data import report_json
from radio_monitor.review.judging import Judge, verdict_under
from radio_monitor.review.report import Report
from radio_monitor.store.store import Store

_FORMAT_HELP = f"{', '.join(FORMATS)}. By default, going by the file's name, or html."
_OUTPUT_HELP = "By default, standard output when it is not a terminal, or else incident-ID.EXT here."


def command(
    incident: IncidentArgument,
    format_name: Annotated[str | None, typer.Option("--format", "-f", metavar="F", help=_FORMAT_HELP)] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help=_OUTPUT_HELP)] = None,
    revision: Annotated[
        int | None, typer.Option(min=1, max=1_000_000, help="By default, the latest.")
    ] = None,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write an incident's report. With --profile it is judged under that one, for this report only."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    chosen = format_named(format_name or _format_suggested_by(output, as_json))
    with Store(site.data_dir) as store:
        case = open_case(store, incident, revision)
        if profile:
            verdict = verdict_under(case, load_profile(profile))
        else:
            verdict = Judge(store).verdict(case.incident, revision)
        report = Report(store, case, verdict)
        for caveat in verdict.caveats:
            typer.echo(caveat, err=True)
        if output is None and as_json and chosen is FORMATS["json"]:
            print(json.dumps({"kind": "report", **report_json(report)}))
        elif output == Path("-") or (output is None and not as_json and not sys.stdout.isatty()):
            chosen.write(report, sys.stdout.buffer)
        else:
            _save(report, chosen, output or Path(chosen.file_name(report)), as_json)


def _format_suggested_by(output: Path | None, as_json: bool) -> str:
    name = output.name.lower() if output else ""
    fitting = [key for key, candidate in FORMATS.items() if name.endswith(candidate.suffix)]
    return fitting[-1] if fitting else "json" if as_json and output is None else "html"


def _save(report: Report, chosen: Format, path: Path, as_json: bool) -> None:
    with replaced_file(path) as file:
        chosen.write(report, file)
    if as_json:
        print(json.dumps({"kind": "report", "incident": report.case.incident.id, "file": str(path)}))
    else:
        typer.echo(f"Wrote {path}", err=True)
