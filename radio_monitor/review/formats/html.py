"""The report as one HTML file, with its audio inside. It asks the network for nothing."""

import base64
import io
from typing import BinaryIO

from jinja2 import Environment, PackageLoader, StrictUndefined

from radio_monitor.audio.encode import encode_stream
from radio_monitor.review.formats import soundtrack
from radio_monitor.review.formats.palette import COLOURS
from radio_monitor.review.picture import FONT_SIZE, LEGEND, draw_timeline
from radio_monitor.review.report import Report
from radio_monitor.review.wording import NOT_HEARD_NOTICE

_PICTURE_WIDTH = 940
_TEMPLATES = Environment(
    loader=PackageLoader("radio_monitor.review.formats"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)


def write_html(report: Report, output: BinaryIO) -> None:
    offsets_s: dict[int, float] = {}
    # MP3 is the one compact format that every browser plays.
    mp3 = io.BytesIO()
    if any(line.has_audio for line in report.case.lines):
        encode_stream(soundtrack.without_silence(report, offsets_s), "mp3", mp3)
    pieces = _TEMPLATES.get_template("report.html").generate(
        report=report,
        notice=NOT_HEARD_NOTICE,
        picture=draw_timeline(report.case, report.verdict, _PICTURE_WIDTH),
        font_size=FONT_SIZE,
        legend=LEGEND,
        colours=COLOURS,
        offsets_s=offsets_s,
        audio=base64.b64encode(mp3.getbuffer()).decode() if offsets_s else None,
    )
    for piece in pieces:
        output.write(piece.encode(errors="replace"))
