"""Puts any text into a PDF as text: markup is escaped, and each character gets a font that has it."""

import io
import threading
import unicodedata
from functools import cache
from itertools import groupby
from xml.sax.saxutils import escape

import pymupdf_fonts
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.cidfonts import UnicodeCIDFont
from reportlab.pdfbase.ttfonts import TTFont

REGULAR = "FiraGO"
BOLD = "FiraGO-Bold"

# The PDF standard has readers supply these, so they are not embedded. Each is listed with its encoding.
_EAST_ASIAN = {"STSong-Light": "gbk", "HeiseiKakuGo-W5": "cp932", "HYGothic-Medium": "cp949"}
_loading = threading.Lock()


def load_fonts() -> frozenset[int]:
    """Returns the code points that the embedded fonts cover."""
    with _loading:
        return _load_once()


@cache
def _load_once() -> frozenset[int]:
    regular = TTFont(REGULAR, io.BytesIO(pymupdf_fonts.myfont("figo")))
    pdfmetrics.registerFont(regular)
    pdfmetrics.registerFont(TTFont(BOLD, io.BytesIO(pymupdf_fonts.myfont("figbo"))))
    for name in _EAST_ASIAN:
        pdfmetrics.registerFont(UnicodeCIDFont(name))
    return frozenset(regular.face.charToGlyph)


def runs(text: str) -> list[tuple[str | None, str]]:
    """The text in pieces, each with the font that it needs, or None for the embedded one.

    A character that no font has is written as its code point.
    """
    covered = load_fonts()
    characters = (_placed(character, covered) for character in unicodedata.normalize("NFC", text))
    return [
        (font, "".join(piece for _, piece in run)) for font, run in groupby(characters, lambda pair: pair[0])
    ]


def markup(text: str) -> str:
    """For a Paragraph."""
    return "<br/>".join(
        "".join(
            f'<font name="{font}">{escape(run)}</font>' if font else escape(run) for font, run in runs(line)
        )
        for line in text.splitlines()
    )


def _placed(character: str, covered: frozenset[int]) -> tuple[str | None, str]:
    if unicodedata.category(character) == "Cc":
        return None, " "
    if ord(character) in covered:
        return None, character
    for font, encoding in _EAST_ASIAN.items():
        if character.encode(encoding, errors="ignore"):
            return font, character
    return None, f"[U+{ord(character):04X}]"
