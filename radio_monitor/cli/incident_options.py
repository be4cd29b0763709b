"""Options that choose among stored incidents."""

from datetime import date, datetime, time, timedelta
from typing import Annotated

import typer

from radio_monitor.errors import UserError
from radio_monitor.store.archive import IncidentFilter

IncidentArgument = Annotated[str, typer.Argument(metavar="ID", help="An id from `incidents`, or `last`.")]
FromOption = Annotated[
    str | None, typer.Option("--from", metavar="YYYY-MM-DD", help="The first day, local time.")
]
ToOption = Annotated[str | None, typer.Option("--to", metavar="YYYY-MM-DD", help="The last day, local time.")]
LimitOption = Annotated[int, typer.Option("--limit", min=1, max=1_000_000, help="The most to print.")]


def date_range(first_day: str | None, last_day: str | None) -> IncidentFilter:
    from_unix_s, until_unix_s = _midnight("--from", first_day, 0), _midnight("--to", last_day, 1)
    if from_unix_s is not None and until_unix_s is not None and until_unix_s <= from_unix_s:
        raise UserError(f"--to {last_day} is before --from {first_day}.")
    return IncidentFilter(from_unix_s, until_unix_s)


def _midnight(option: str, day: str | None, days_later: int) -> float | None:
    if day is None:
        return None
    try:
        return datetime.combine(date.fromisoformat(day.strip()) + timedelta(days_later), time()).timestamp()
    except (ValueError, OverflowError, OSError):
        raise UserError(f"{option} {day[:40]!r} is not a date: write YYYY-MM-DD.") from None
