"""CSV that a spreadsheet opens as text: no cell can be taken for a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

from radio_monitor.records.wire import iso_time
from radio_monitor.review.report import UNREADABLE, Report
from radio_monitor.review.wording import describe_fields

_LOG_COLUMNS = ("t", "clock", "time", "kind", "transmission", "channel", "unit", "type", "text", "detail")
_SCORE_COLUMNS = ("rule", "requirement", "unit", "result", "late_s", "due", "heard", "procedure", "remark")
# Where lists are separated by semicolons, a spreadsheet starts a new cell at each one, quoted or not.
_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@\uff1d\uff0b\uff0d\uff20])")

_Value = str | int | float | None


def write_log(report: Report, output: BinaryIO) -> None:
    """Transmissions, events, alerts, gaps and scores, in time order."""
    case = report.case
    rows: list[tuple[float, str, int | None, str | None, str | None, str, str, str]] = []
    for line in case.lines:
        said = line.current
        was = f"first heard as: {line.heard.text}" if said.text != line.heard.text else ""
        rows.append(
            (said.t, "transmission", said.id, said.channel, said.talker, "", said.text or UNREADABLE, was)
        )
    for event in report.verdict.events:
        unit, fields = str(event.fields.get("unit", "")), describe_fields(event.fields)
        rows.append((event.t, "event", event.transmission, event.channel, unit, event.type, "", fields))
    for alert in (change for live in case.alerts for change in live.changes):
        state = f"{alert.severity}, {alert.state}"
        rows.append(
            (
                alert.t,
                "alert",
                alert.transmission,
                alert.channel,
                alert.unit,
                alert.rule,
                alert.message,
                state,
            )
        )
    for gap in case.gaps:
        rows.append((gap.t, "gap", None, None, None, "", gap.label, f"until {case.clock(gap.end)}"))
    for score in report.verdict.scorecard:
        t = next((t for t in (score.heard_t, score.due_t, score.started_t) if t is not None), None)
        if t is not None:
            rows.append(
                (t, "score", score.transmission, None, score.unit, score.rule, score.label, score.wording)
            )

    def timed(t: float) -> tuple[_Value, ...]:
        unix_s = case.unix_s(t)
        return (
            round(t - case.incident.origin_t, 3),
            case.clock(t),
            None if unix_s is None else iso_time(unix_s),
        )

    _write(_LOG_COLUMNS, ((*timed(row[0]), *row[1:]) for row in sorted(rows, key=lambda row: row[0])), output)


def write_scorecard(report: Report, output: BinaryIO) -> None:
    def at(t: float | None) -> str | None:
        return None if t is None else report.case.clock(t)

    rows = (
        (s.rule, s.label, s.unit, s.result, s.late_s, at(s.due_t), at(s.heard_t), s.source, s.remark)
        for s in report.verdict.scorecard
    )
    _write(_SCORE_COLUMNS, rows, output)


def _write(columns: Sequence[str], rows: Iterable[Sequence[_Value]], output: BinaryIO) -> None:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    for row in rows:
        writer.writerow(_FORMULA_START.sub(r"\1'", cell) if isinstance(cell, str) else cell for cell in row)
    # Excel reads a file as UTF-8 only if it starts with a byte-order mark.
    output.write(text.getvalue().encode("utf-8-sig", errors="replace"))
