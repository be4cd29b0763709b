"""A zip of the audio and every report, with SHA-256 sums that show whether anything was changed later."""

import hashlib
import shutil
import tempfile
import time
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import BinaryIO

from radio_monitor.audio.encode import encode_stream
from radio_monitor.review.formats import data, html, pdf, soundtrack, spreadsheet, subtitles
from radio_monitor.review.report import Report

_Writer = Callable[[BinaryIO], None]


def write_zip(report: Report, output: BinaryIO) -> None:
    with zipfile.ZipFile(output, "w") as archive:
        sums = [f"{_add(archive, name, write)}  {name}\n" for name, write in _contents(report).items()]
        archive.writestr(_entry("SHA256SUMS"), "".join(sums))


def _contents(report: Report) -> dict[str, _Writer]:
    reports: dict[str, Callable[[Report, BinaryIO], None]] = {
        "report.pdf": pdf.write_pdf,
        "report.html": html.write_html,
        "report.json": data.write_json,
        "log.csv": spreadsheet.write_log,
        "scorecard.csv": spreadsheet.write_scorecard,
        "recording.srt": partial(subtitles.write_srt, origin_t=report.case.start_t),
        "recording.vtt": partial(subtitles.write_vtt, origin_t=report.case.start_t),
    }
    timeline = report.case.incident.timeline
    if timeline.started_unix_s is not None:
        reports["neris.json"] = data.write_neris
    contents: dict[str, _Writer] = {name: partial(write, report) for name, write in reports.items()}
    clips = (report.store.clip_files.path(timeline.id, line.heard.id) for line in report.case.lines)
    for path in filter(Path.exists, clips):
        contents[f"audio/{path.stem:0>6}.flac"] = partial(_copy, path)
        contents.setdefault("recording.flac", partial(encode_stream, soundtrack.in_real_time(report), "flac"))
    return contents


def _copy(path: Path, output: BinaryIO) -> None:
    output.write(path.read_bytes())


def _add(archive: zipfile.ZipFile, name: str, write: _Writer) -> str:
    """Returns the file's SHA-256."""
    with tempfile.TemporaryFile() as file:
        write(file)
        entry = _entry(name)
        entry.file_size = file.seek(0, 2)
        file.seek(0)
        with archive.open(entry, "w") as stored:
            shutil.copyfileobj(file, stored)
        file.seek(0)
        return hashlib.file_digest(file, "sha256").hexdigest()


def _entry(name: str) -> zipfile.ZipInfo:
    entry = zipfile.ZipInfo(name, time.localtime()[:6])
    entry.compress_type = zipfile.ZIP_STORED if name.endswith(".flac") else zipfile.ZIP_DEFLATED
    entry.external_attr = 0o644 << 16
    return entry
