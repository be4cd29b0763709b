"""The report formats by name."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import BinaryIO

from radio_monitor.errors import UserError
from radio_monitor.review.formats import bundle, data, html, pdf, spreadsheet, subtitles
from radio_monitor.review.report import Report


@dataclass(frozen=True, slots=True)
class Format:
    suffix: str
    media_type: str
    write: Callable[[Report, BinaryIO], None]

    def file_name(self, report: Report) -> str:
        return f"incident-{report.case.incident.id}{self.suffix}"


FORMATS = {
    "html": Format(".html", "text/html", html.write_html),
    "pdf": Format(".pdf", "application/pdf", pdf.write_pdf),
    "csv": Format(".csv", "text/csv", spreadsheet.write_log),
    "json": Format(".json", "application/json", data.write_json),
    "srt": Format(".srt", "application/x-subrip", subtitles.write_srt),
    "vtt": Format(".vtt", "text/vtt", subtitles.write_vtt),
    "neris": Format(".neris.json", "application/json", data.write_neris),
    "zip": Format(".zip", "application/zip", bundle.write_zip),
}


def format_named(name: str) -> Format:
    if name.lower() not in FORMATS:
        raise UserError(f"{name[:40]!r} is not a report format. Choose from {', '.join(FORMATS)}.")
    return FORMATS[name.lower()]
