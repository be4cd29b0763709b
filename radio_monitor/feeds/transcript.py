"""Typed transcripts: timed lines, a spreadsheet's rows, or SRT and WebVTT subtitles.

docs/transcripts.md describes the forms.
"""

import csv
import html
import logging
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from radio_monitor.errors import UserError
from radio_monitor.files.textfile import decode_text, read_text
from radio_monitor.records.traffic import Transmission

MAX_LINE_CHARACTERS = 5_000
MAX_NAME_CHARACTERS = 80
MAX_TITLE_LINES = 5
MAX_HOURS = 999
TEXT_SUFFIXES = (".txt", ".text", ".log", ".srt", ".vtt", ".csv", ".tsv")

_log = logging.getLogger(__name__)

_CLOCK = re.compile(r"(?:([0-9]{1,4}):)?([0-9]{1,5}):([0-9]{2})(?:[.,]([0-9]{1,6}))?")
_TIMED_LINE = re.compile(rf"[\[(]? ?(?P<clock>{_CLOCK.pattern})(?: ?[\])]|(?![\w.]|:[0-9]))(?P<rest>.*)")
_MISTYPED_TIME = re.compile(r"[-\[(\s]*[0-9Oo]+\s?[:;.'][0-9Oo]+(?![0-9]*[./-][0-9])|.*\b[0-9]+:[0-9]{2}\W*<")
_CUE_TIMES = re.compile(r"([0-9:.,]+) ?--> ?([0-9:.,]+)(?: .*)?")
_COMMENT = re.compile(r"(?:^|\s)#(?![0-9]).*|^#.*")  # "Apartment #4" is words.
_SEPARATOR = re.compile(r"^[\s:;,|\u2013\u2014-]+")
_TALKER = re.compile(r"<([^<>]*)>")
_CHANNEL = re.compile(r"@channel\b:?(.*)", re.IGNORECASE)
_VOICE_TAG = re.compile(r"<v(?:\.[\w.-]+)? ([^<>]*)>")
_STYLE_TAG = re.compile(r"</?(?:[biucv](?:\.[\w.-]+)?|(?:font|lang)\b[^<>]*|[0-9:.]{9,})>|\{\\[^{}]*\}", re.I)
_DELIMITERS = ";\t,|"
_COLUMN_HEADINGS = {
    "time": ("time", "start", "timestamp", "t", "clock", "elapsed"),
    "talker": ("talker", "speaker", "unit", "from", "who"),
    "words": ("words", "text", "transcript", "message", "transmission"),
    "channel": ("channel", "talkgroup"),
}


@dataclass(frozen=True, slots=True)
class _Line:
    number: int
    t: float
    end: float
    channel: str
    talker: str | None
    words: str


@dataclass(frozen=True, slots=True)
class _Table:
    delimiter: str
    columns: tuple[str | None, ...]


class _LineError(Exception):
    def __init__(self, number: int, problem: str) -> None:
        super().__init__(f"line {number}: {problem}")


def parse_clock(clock: str) -> float:
    """Seconds in `MM:SS` or `H:MM:SS`, with or without a fraction."""
    match = _CLOCK.fullmatch(clock.strip())
    if match:
        hours, minutes, seconds = (int(part or 0) for part in match.groups()[:3])
        if seconds < 60 and (minutes < 60 or match[1] is None) and hours + minutes // 60 <= MAX_HOURS:
            return hours * 3600 + minutes * 60 + seconds + float(f"0.{match[4] or 0}")
    raise UserError(f"{clock[:30]!r} is not a time: write MM:SS or H:MM:SS")


def is_transcript(path: Path) -> bool:
    """Whether to read the file as text, going by its extension, or failing that by its first lines."""
    if not path.is_file():
        return False
    if path.suffix.lower() in TEXT_SUFFIXES:
        return True
    try:
        with path.open("rb") as file:
            head = decode_text(file.read(4096), str(path))
    except (OSError, UserError):
        return False
    return any(_TIMED_LINE.match(line.strip()) for line in head.split("\n"))


def read_transcript(path: Path, channel: str = "Radio") -> list[Transmission]:
    return parse_transcript(read_text(path), str(path), channel)


def parse_transcript(text: str, name: str = "transcript", channel: str = "Radio") -> list[Transmission]:
    """The transmissions in the order spoken, numbered from 1. `name` is for errors."""
    try:
        rows = list(_numbered_rows(text))
        is_subtitles = any(_CUE_TIMES.fullmatch(row) for _, row in rows)
        lines = list(_read_cues(rows, channel) if is_subtitles else _read_lines(rows, name, channel))
    except _LineError as error:
        raise UserError(f"{name}, {error}") from None
    if not lines:
        raise UserError(f"{name}: holds no transmissions; write one a line, as MM:SS words")
    _warn_if_out_of_order(lines, name)
    return [
        Transmission(number, line.t, line.end, line.channel, line.words, talker=line.talker)
        for number, line in enumerate(sorted(lines, key=lambda line: line.t), 1)
    ]


def _numbered_rows(text: str) -> Iterator[tuple[int, str]]:
    for number, row in enumerate(text.split("\n"), 1):
        if len(row) > MAX_LINE_CHARACTERS:
            raise _LineError(number, f"longer than the limit of {MAX_LINE_CHARACTERS:,} characters")
        yield number, re.sub(r"[^\S\t]+", " ", row).strip()


def _warn_if_out_of_order(lines: list[_Line], name: str) -> None:
    latest_t: dict[str, float] = {}
    for line in lines:
        if line.t < latest_t.get(line.channel, 0):
            _log.warning("%s, line %d: earlier than the line above; read in time order", name, line.number)
            return
        latest_t[line.channel] = line.t


def _read_lines(rows: list[tuple[int, str]], name: str, channel: str) -> Iterator[_Line]:
    table: _Table | None = None
    titles: list[int] = []
    started = False
    for number, row in rows:
        if not row.strip(_DELIMITERS + ' "') or row.lstrip('"').startswith("#"):
            continue
        if switch := _CHANNEL.match(row):
            channel = _name(number, _COMMENT.sub("", switch[1]).strip(_DELIMITERS)) or ""
            if not channel:
                raise _LineError(number, "@channel needs a name")
            continue
        if not started and (headed := _table_from_heading(row)):
            table = headed
            continue
        if not started and table is None and _time_of_row(row):
            table = _table_from_rows([later for _, later in rows if _time_of_row(later)])
        if line := _read_row(number, row, table, channel):
            started = True
            yield line
        elif started or len(titles) == MAX_TITLE_LINES or _MISTYPED_TIME.match(row):
            raise _untimed(number, row)
        else:
            titles.append(number)
    if titles and not started:
        raise _untimed(*rows[titles[0] - 1])
    for number in titles:
        _log.warning("%s, line %d: has no time, so it is taken as a title", name, number)


def _untimed(number: int, row: str) -> _LineError:
    return _LineError(number, f"{row[:40]!r} does not start with a time (MM:SS or H:MM:SS) or with #")


def _time_of_row(row: str) -> re.Match[str] | None:
    return _TIMED_LINE.match(row.lstrip('"'))


def _cells(row: str, delimiter: str) -> list[str]:
    return [cell.strip() for cell in next(csv.reader([row], delimiter=delimiter, skipinitialspace=True))]


def _table_from_heading(row: str) -> _Table | None:
    for delimiter in _DELIMITERS:
        columns = tuple(
            next((column for column, names in _COLUMN_HEADINGS.items() if cell.lower() in names), None)
            for cell in _cells(row, delimiter)
        )
        if "time" in columns and "words" in columns:
            return _Table(delimiter, columns)
    return None


def _table_from_rows(rows: list[str]) -> _Table | None:
    """With no heading, rows are a table if all of them have the time alone in their first cell."""
    for delimiter in _DELIMITERS:
        table = [_cells(row, delimiter) for row in rows]
        if not all(len(cells) > 1 and _CLOCK.fullmatch(cells[0].strip("[]()")) for cells in table):
            continue
        # Speech is full of commas, so only quotes show that one of them ends a talker's name.
        split_in_speech = delimiter == "," and not any(',"' in row for row in rows)
        has_talkers = all(len(cells) > 2 and cells[2] and len(cells[1].split()) <= 4 for cells in table)
        if has_talkers and not split_in_speech:
            return _Table(delimiter, ("time", "talker", "words"))
        return _Table(delimiter, ("time", "words"))
    return None


def _read_row(number: int, row: str, table: _Table | None, channel: str) -> _Line | None:
    """None if the row has no time."""
    cells = _named_cells(row, table) if table else {}
    if table:
        row = f"{cells.get('time', '')} {cells.get('words', '')}"
    elif row.startswith('"'):
        row = " ".join(_cells(row, ";")).rstrip(",")  # A spreadsheet quotes a line that is all in one cell.
    timed = _TIMED_LINE.match(row)
    if not timed:
        return None
    if re.match(r" ?[ap]\.?m\b", timed["rest"], re.IGNORECASE):
        raise _LineError(number, "a time of day; write the time since the start, as MM:SS or H:MM:SS")
    t = _seconds(number, timed["clock"])
    talker, words = _split_talker(number, _SEPARATOR.sub("", _COMMENT.sub("", timed["rest"])))
    if not words:
        raise _LineError(number, "has a time but no words")
    talker = _name(number, cells.get("talker", "").strip("<>")) or talker
    return _Line(number, t, t, _name(number, cells.get("channel", "")) or channel, talker, words)


def _named_cells(row: str, table: _Table) -> dict[str, str]:
    cells = _cells(row, table.delimiter)
    last = len(table.columns) - 1
    if table.columns[last] == "words":  # Delimiters in speech that was not quoted.
        cells[last:] = [f"{table.delimiter} ".join(cell for cell in cells[last:] if cell)]
    return {
        column: cell for column, cell in reversed(list(zip(table.columns, cells, strict=False))) if column
    }


def _read_cues(rows: list[tuple[int, str]], channel: str) -> Iterator[_Line]:
    starts = [index for index, (_, row) in enumerate(rows) if "-->" in row]
    for start, stop in zip(starts, [*starts[1:], len(rows)], strict=True):
        number, row = rows[start]
        times = _CUE_TIMES.fullmatch(row)
        if not times:
            raise _LineError(number, "cue times must be written 00:00:10,000 --> 00:00:12,000")
        t, end = _seconds(number, times[1]), _seconds(number, times[2])
        if end < t:
            raise _LineError(number, "the cue ends before it starts")
        payload = _cue_payload(rows[start + 1 : stop], is_last=stop == len(rows))
        if len(payload) > MAX_LINE_CHARACTERS:
            raise _LineError(number, f"the cue is longer than {MAX_LINE_CHARACTERS:,} characters")
        for turn in re.split(r"(?=<v[ .])", payload):
            plain = html.unescape(_STYLE_TAG.sub("", _VOICE_TAG.sub(r"<\1>", turn)))
            talker, words = _split_talker(number, plain.strip())
            if words:
                yield _Line(number, t, end, channel, talker, words)


def _cue_payload(rows: list[tuple[int, str]], is_last: bool) -> str:
    """The words among the rows between one cue's times and the next's."""
    texts = [row for _, row in rows]
    while texts and not texts[-1]:
        texts.pop()
    # What stands just above the next times is that cue's number, or its name after a blank line.
    if not is_last and len(texts) > 1:
        is_adjacent = bool(rows[-1][1])
        if (is_adjacent and texts[-1].isdigit()) or (not texts[-2] and (is_adjacent or texts[-1].isdigit())):
            texts.pop()
    blocks = "\n".join(texts).strip().split("\n\n")
    for number, row in rows:
        if re.match(r"[0-9]+:[0-9:.,]+ ?[-\u2013\u2014]*> ?[0-9]", row):
            raise _LineError(number, "cue times must be joined by -->")
    return " ".join(block for block in blocks if not re.match(r"\s*(NOTE|STYLE|REGION)\b", block))


def _split_talker(number: int, text: str) -> tuple[str | None, str]:
    talker = None
    if named := _TALKER.match(text):
        talker, text = _name(number, named[1]), _SEPARATOR.sub("", text[named.end() :])
    return talker, " ".join(text.rstrip(";\t ").split())


def _name(number: int, text: str) -> str | None:
    if len(text) > MAX_NAME_CHARACTERS:
        raise _LineError(number, f"a talker's or channel's name is over {MAX_NAME_CHARACTERS} characters")
    return " ".join(text.split()) or None


def _seconds(number: int, clock: str) -> float:
    try:
        return parse_clock(clock)
    except UserError as error:
        raise _LineError(number, str(error)) from None
