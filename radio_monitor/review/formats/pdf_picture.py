"""Draws the timeline's shapes on a PDF page."""

from reportlab.lib.colors import HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Flowable

from radio_monitor.review.formats.palette import COLOURS
from radio_monitor.review.formats.pdf_fonts import BOLD, REGULAR, runs
from radio_monitor.review.picture import FONT_SIZE, Picture, Shape


class PictureFlowable(Flowable):
    def __init__(self, picture: Picture, width_pt: float) -> None:
        super().__init__()
        self._picture = picture
        self._scale = width_pt / picture.width
        self.width, self.height = width_pt, picture.height * self._scale

    def draw(self) -> None:
        canvas = self.canv
        canvas.scale(self._scale, self._scale)
        for shape in self._picture.shapes:
            canvas.setFillColor(HexColor(COLOURS[shape.style]))
            # A PDF measures from the bottom.
            x, y = shape.x, self._picture.height - shape.y
            if shape.kind == "text":
                _draw_text(canvas, shape, y)
            elif shape.kind == "box":
                canvas.rect(x, y - shape.height, shape.width, shape.height, stroke=0, fill=1)
            else:
                reach = shape.width / 2
                path = canvas.beginPath()
                path.moveTo(x, y + reach)
                for corner in ((x + reach, y), (x, y - reach), (x - reach, y)):
                    path.lineTo(*corner)
                canvas.drawPath(path, stroke=0, fill=1)


def _draw_text(canvas: Canvas, shape: Shape, y: float) -> None:
    own_font = BOLD if shape.style == "heading" else REGULAR
    pieces = [(font or own_font, run) for font, run in runs(shape.text)]
    width = sum(stringWidth(run, font, FONT_SIZE) for font, run in pieces)
    text = canvas.beginText(shape.x - {"start": 0, "middle": width / 2, "end": width}[shape.anchor], y)
    for font, run in pieces:
        text.setFont(font, FONT_SIZE)
        text.textOut(run)
    canvas.drawText(text)
