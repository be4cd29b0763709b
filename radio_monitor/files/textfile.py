"""Text files as Notepad, Word, Excel and everything else save them."""

import codecs
import re
import unicodedata
from pathlib import Path

from radio_monitor.errors import UserError

MAX_TEXT_BYTES = 20_000_000

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_LINE_ENDING = re.compile("\r\r?\n|[\r\x0b\x0c\x85\u2028\u2029]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad]|\x1b\\[[0-9;]*m")  # And terminal colours.
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f]")
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")
_LONGEST_ACCENT_RUN = 3
_END_OF_FILE_PADDING = "\x1a\x00"


def read_text(path: Path, limit_bytes: int = MAX_TEXT_BYTES) -> str:
    """The file's text, with `\\n` for every line ending."""
    try:
        with path.open("rb") as file:
            data = file.read(limit_bytes + 1)
    except OSError as error:
        raise UserError(f"{path}: {error.strerror}") from error
    if len(data) > limit_bytes:
        raise UserError(f"{path}: larger than the limit of {limit_bytes:,} bytes")
    return decode_text(data, str(path))


def decode_text(data: bytes, name: str) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252. `name` is for the error if it is none of them."""
    encoding = _marked_encoding(data)
    try:
        text = data.decode(encoding) if encoding else _decode_unmarked(data)
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding or "latin-1", "replace").count("\n") + 1
        raise UserError(f"{name}, line {line}: not readable as text; save the file as UTF-8") from error
    text = _INVISIBLE.sub("", _LINE_ENDING.sub("\n", text.rstrip(_END_OF_FILE_PADDING)))
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise UserError(f"{name}, line {line}: not plain text (it holds the byte {ord(control[0]):#04x})")
    return unicodedata.normalize("NFC", text)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    # English in UTF-16 has a zero in every other byte.
    even, odd = data[0:4096:2], data[1:4096:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 > odd.count(0):
        return "utf-16-be"
    return None


def _decode_unmarked(data: bytes) -> str:
    """UTF-8 where it can be, and Windows-1252 elsewhere: a file edited on two machines holds both."""
    text = data.decode("utf-8", "surrogateescape")

    def as_windows_1252(run: re.Match[str]) -> str:
        raw = run[0].encode("utf-8", "surrogateescape")
        decoded = raw.decode("cp1252", "replace")
        # A whole word of such bytes is another alphabet, in a code page that cannot be told.
        if "\ufffd" in decoded or len(raw) > _LONGEST_ACCENT_RUN:
            start = len(text[: run.start()].encode("utf-8", "surrogateescape"))
            raise UnicodeDecodeError("cp1252", data, start, start + 1, "unknown code page")
        return decoded

    return _NOT_UTF8.sub(as_windows_1252, text)
