"""The report as a PDF, on US Letter."""

from collections.abc import Iterator, Sequence
from typing import Any, BinaryIO

from reportlab.lib.colors import HexColor
from reportlab.lib.pagesizes import LETTER
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import (
    CondPageBreak,
    Flowable,
    KeepTogether,
    LongTable,
    Paragraph,
    SimpleDocTemplate,
    Spacer,
    Table,
)

from radio_monitor.review.formats.palette import COLOURS
from radio_monitor.review.formats.pdf_fonts import BOLD, REGULAR, load_fonts, markup
from radio_monitor.review.formats.pdf_picture import PictureFlowable
from radio_monitor.review.picture import LEGEND, draw_timeline
from radio_monitor.review.report import Cell, Report, Section
from radio_monitor.review.wording import NOT_HEARD_NOTICE

_MARGIN_PT = 48
_FRAME_PADDING_PT = 6
_WIDTH_PT = LETTER[0] - 2 * _MARGIN_PT
_PICTURE_WIDTH = 800
_ROWS_KEPT_TOGETHER = 5


def _style(size_pt: float, font: str = REGULAR, colour: str = "ink", **options: Any) -> ParagraphStyle:
    ink = HexColor(COLOURS[colour])
    return ParagraphStyle(
        font, fontName=font, fontSize=size_pt, leading=size_pt * 1.3, textColor=ink, **options
    )


_TITLE = _style(21, BOLD, spaceAfter=8)
_HEADING = _style(13, BOLD, spaceBefore=16, spaceAfter=4)
_URGENT_HEADING = _style(13, BOLD, "critical", spaceBefore=16, spaceAfter=4)
_LABEL = _style(6.8, BOLD, "faint")
_BODY = _style(9)
_SMALL = _style(7.8, colour="faint")
_TALLY = _style(9, autoLeading="max")
_TABLE = [
    ("VALIGN", (0, 0), (-1, -1), "TOP"),
    ("LEFTPADDING", (0, 0), (-1, -1), 0),
    ("TOPPADDING", (0, 0), (-1, -1), 2.5),
    ("BOTTOMPADDING", (0, 0), (-1, -1), 3.5),
]


def write_pdf(report: Report, output: BinaryIO) -> None:
    load_fonts()

    def footer(canvas: Canvas, _: object) -> None:
        canvas.setFont(REGULAR, 7.5)
        canvas.setFillColor(HexColor(COLOURS["faint"]))
        canvas.drawString(_MARGIN_PT, 28, f"Radio Monitor · Incident {report.case.incident.id}")
        canvas.drawRightString(_MARGIN_PT + _WIDTH_PT, 28, f"Page {canvas.getPageNumber()}")

    margin_pt = _MARGIN_PT - _FRAME_PADDING_PT
    document = SimpleDocTemplate(
        output,
        pagesize=LETTER,
        leftMargin=margin_pt,
        rightMargin=margin_pt,
        topMargin=margin_pt,
        bottomMargin=margin_pt,
        title=f"{report.title}: after-action review",
        author="Radio Monitor",
    )
    story = [*_opening(report), _timeline(report)]
    for section in report.sections():
        story.extend(_section(section))
    document.build(story, onFirstPage=footer, onLaterPages=footer)


def _opening(report: Report) -> Iterator[Flowable]:
    yield Paragraph(markup(f"AFTER-ACTION REVIEW · INCIDENT {report.case.incident.id}"), _LABEL)
    yield Paragraph(markup(report.title), _TITLE)
    facts = [
        [Paragraph(name.upper(), _LABEL), Paragraph(markup(value), _BODY)]
        for name, value in report.facts().items()
    ]
    yield Table([facts[:3], facts[3:]], [_WIDTH_PT / 3] * 3, style=_TABLE)
    yield Spacer(0, 6)
    tallies = [
        Paragraph(f'<font size="17">{_toned(tally)}</font>&nbsp; {markup(tally.detail)}', _TALLY)
        for tally in report.tallies()
    ]
    tiles: list[Any] = [
        ("BACKGROUND", (0, 0), (-1, -1), HexColor(COLOURS["band"])),
        ("INNERGRID", (0, 0), (-1, -1), 5, HexColor("#ffffff")),
        ("LEFTPADDING", (0, 0), (-1, -1), 11),
        ("TOPPADDING", (0, 0), (-1, -1), 6),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 8),
    ]
    yield Table([tallies], [_WIDTH_PT / len(tallies)] * len(tallies), style=tiles, spaceAfter=6)
    yield Paragraph(markup(NOT_HEARD_NOTICE), _SMALL)
    for caveat in report.verdict.caveats:
        yield Paragraph(_toned(Cell(caveat, "warning")), _BODY)


def _timeline(report: Report) -> Flowable:
    picture = draw_timeline(report.case, report.verdict, _PICTURE_WIDTH)
    legend = "&nbsp; &nbsp; ".join(
        f'<font backColor="{COLOURS[style]}">{"&nbsp;" * 4}</font>&nbsp;{meaning}'
        for style, meaning in LEGEND.items()
    )
    return KeepTogether(
        [
            Paragraph("Timeline", _HEADING),
            PictureFlowable(picture, _WIDTH_PT),
            Spacer(0, 3),
            Paragraph(legend, _SMALL),
        ]
    )


def _section(section: Section) -> Sequence[Flowable]:
    parts: list[Flowable] = [
        Paragraph(markup(section.title), _URGENT_HEADING if section.urgent else _HEADING)
    ]
    if section.intro:
        parts += [Paragraph(markup(section.intro), _BODY), Spacer(0, 3)]
    if section.rows:
        parts.append(_table(section))
    return (
        [KeepTogether(parts)]
        if section.urgent or len(section.rows) <= _ROWS_KEPT_TOGETHER
        else [CondPageBreak(110), *parts]
    )


def _table(section: Section) -> Flowable:
    rows: list[list[Any]] = [[Paragraph(heading.upper(), _LABEL) for heading in section.columns]]
    rows += [[_cell(cell) for cell in row] for row in section.rows]
    for row, cells, line_id in zip(rows[1:], section.rows, section.line_ids, strict=False):
        row[0] = Paragraph(f'<a name="line-{line_id}"/>{markup(cells[0].text)}', _BODY)
    widths_pt = [_WIDTH_PT * percent / 100 for percent in section.columns.values()]
    rules = ("LINEBELOW", (0, 0), (-1, -1), 0.5, HexColor(COLOURS["grid"]))
    return LongTable(rows, widths_pt, style=[*_TABLE, rules], repeatRows=1, splitInRow=1)


def _cell(cell: Cell) -> list[Flowable] | str:
    words = _toned(cell)
    if cell.transmission:
        words = f'<a href="#line-{cell.transmission}" color="{COLOURS["event"]}">{words}</a>'
    parts: list[Flowable] = [Paragraph(words, _BODY)] if cell.text else []
    if cell.detail:
        parts.append(Paragraph(markup(cell.detail), _SMALL))
    return parts or ""


def _toned(cell: Cell) -> str:
    words = markup(cell.text)
    return f'<font name="{BOLD}" color="{COLOURS[cell.tone]}">{words}</font>' if cell.tone else words
