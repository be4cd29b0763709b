"""`radio-monitor doctor`: says whether this site is ready to listen."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from typing import Annotated

import typer
from rich.console import Console
from rich.text import Text

from radio_monitor.cli import site_checks
from radio_monitor.cli.config import find_config, load_config
from radio_monitor.cli.options import ConfigOption, DataDirOption, JsonOption, ModelOption, ProfileOption
from radio_monitor.cli.site_checks import Finding
from radio_monitor.errors import UserError

_STYLES = {"ok": "green", "warning": "yellow", "failed": "bold red"}


def command(
    sources: Annotated[
        list[str] | None,
        typer.Argument(metavar="[SOURCE]...", help="Try these, not the config file's feeds."),
    ] = None,
    quick: Annotated[bool, typer.Option("--quick", help="Leave out the model and the speed test.")] = False,
    profile: ProfileOption = None,
    model: ModelOption = None,
    data_dir: DataDirOption = None,
    config: ConfigOption = None,
    as_json: JsonOption = False,
) -> int:
    """Check the config, disk, devices, feeds and model, and measure whether this machine keeps up."""
    site = load_config(config, profile=profile, model=model, data_dir=data_dir)
    path = find_config(config)
    found = Finding(
        "ok", str(path) if path else "no file, so the defaults hold; `radio-monitor init` writes one"
    )
    checks: dict[str, Callable[[], Iterator[Finding]]] = {
        "config": lambda: iter([found]),
        "profile": partial(site_checks.check_profile, site),
        "disk": partial(site_checks.check_disk, site),
        "devices": partial(site_checks.check_devices, site),
        "feeds": partial(site_checks.check_feeds, site.feeds_for(sources or ())),
    }
    if not quick:
        checks["model"] = partial(site_checks.check_model, site)
        checks["speed"] = partial(site_checks.check_speed, site)
    failed = set()
    for name, check in checks.items():
        if name == "speed" and "model" in failed:
            continue
        for finding in _findings(check):
            _show(name, finding, as_json)
            if finding.state == "failed":
                failed.add(name)
    return 1 if failed else 0


def _findings(check: Callable[[], Iterator[Finding]]) -> Iterator[Finding]:
    try:
        yield from check()
    except (UserError, OSError) as error:
        yield Finding("failed", str(error))


def _show(check: str, finding: Finding, as_json: bool) -> None:
    if as_json:
        line = {"kind": "check", "check": check, "state": finding.state, "detail": finding.detail}
        print(json.dumps(line), flush=True)
    else:
        state = (f"{finding.state:<8}", _STYLES[finding.state])
        Console(soft_wrap=True).print(Text.assemble(state, f"{check:<8}", finding.detail))
