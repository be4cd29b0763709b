"""A unit roster from a spreadsheet: a `unit` column, and optional `aliases` and `radios`."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from radio_monitor.errors import UserError
from radio_monitor.files.textfile import read_text
from radio_monitor.records.reading import RosterUnit

MAX_ROSTER_BYTES = 2_000_000
MAX_ROSTER_UNITS = 5_000

_DELIMITERS = ",;\t|"
_HEADINGS = {
    "unit": r"(unit|apparatus|company)s?( ?(name|id))?",
    "aliases": r"alias(es)?|(other|nick) ?names?|call ?signs?|also called",
    "radios": r"radios?( ?ids?)?|(rid|mdc)s?( ?ids?)?",
}
_ROUNDED = re.compile(r"\d[.,]\d+e\+?\d+|\de\+\d+", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"(\d+)[.,]0{1,2}")
_THOUSANDS = re.compile(r"\d{1,3}([,.' ])\d{3}(\1\d{3})*")

_Row = tuple[int, list[str]]


def radio_key(radio: str) -> str:
    """Spreadsheets drop leading zeros, and hexadecimal ids come in either case."""
    return radio.strip().casefold().lstrip("0")


def read_roster(path: Path) -> list[RosterUnit]:
    """A unit may have several rows, such as one for each of its radios."""
    if path.suffix.lower() in (".xls", ".xlsx", ".ods"):
        raise UserError(f"{path}: save the roster as CSV")
    columns, rows = _table(path, read_text(path, limit_bytes=MAX_ROSTER_BYTES))
    units: dict[str, RosterUnit] = {}
    owners: dict[tuple[str, str], str] = {}
    for line, cells in rows:
        where = f"{path}, line {line}"
        if any(cells[len(columns) :]):
            raise UserError(f"{where}: more cells than headings; put a list of names or radios in quotes")
        given = [(column, cell) for column, cell in zip(columns, cells, strict=False) if column and cell]
        name = next((cell for column, cell in given if column == "unit"), None)
        if not given or (name and _column(name) == "unit"):
            continue
        if name is None:
            raise UserError(f"{where}: unit: the cell is empty")
        unit = units.get(name.casefold(), RosterUnit(name))
        aliases = [each for column, cell in given if column == "aliases" for each in _split(cell)]
        radios = [each for column, cell in given if column == "radios" for each in _radios(cell, where)]
        for kind, value, key in [
            *(("alias", alias, alias.casefold()) for alias in aliases),
            *(("radio", radio, radio_key(radio)) for radio in radios),
        ]:
            if owners.setdefault((kind, key), unit.unit) != unit.unit:
                raise UserError(f"{where}: {kind} '{value}' already belongs to {owners[kind, key]}")
        units[name.casefold()] = RosterUnit(
            unit.unit,
            tuple(dict.fromkeys([*unit.aliases, *aliases])),
            tuple(dict.fromkeys([*unit.radios, *radios])),
        )
        if len(units) > MAX_ROSTER_UNITS:
            raise UserError(f"{where}: more than {MAX_ROSTER_UNITS:,} units")
    if not units:
        raise UserError(f"{path}: no units under the headings")
    return list(units.values())


def _table(path: Path, text: str) -> tuple[list[str | None], Iterator[_Row]]:
    """The columns, and the rows under them. Titles and Excel's `sep=` line may stand above."""
    lines = text.split("\n")
    for index, line in enumerate(lines):
        readings = [
            ([_column(cell) for cell in next(csv.reader([line[:1000]], delimiter=delimiter), [])], delimiter)
            for delimiter in _DELIMITERS
        ]
        columns, delimiter = max(readings, key=lambda reading: sum(map(bool, reading[0])))
        if "unit" in columns:
            return columns, _rows(path, "\n".join(lines[index + 1 :]), delimiter, index + 1)
    raise UserError(f"{path}, line 1: no column is headed 'unit'; the headings are unit, aliases, radios")


def _rows(path: Path, text: str, delimiter: str, lines_above: int) -> Iterator[_Row]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = lines_above + 1
    try:
        for cells in reader:
            if any(cell.count("\n") and cell.count(delimiter) for cell in cells):
                raise UserError(f"{path}, line {line}: a quotation mark is not closed")
            if cells and not cells[0].startswith(("#", "```")):
                yield line, [_tidy(cell) for cell in cells]
            line = lines_above + reader.line_num + 1
    except csv.Error as error:
        raise UserError(f"{path}, line {line}: {error}") from None


def _tidy(cell: str) -> str:
    """Without the `="0123"` and `'0123` that make a spreadsheet keep a number as text."""
    text = re.sub(r"[^\S\n]+", " ", cell).strip()
    return re.sub(r'^="(.*)"$', r"\1", text).removeprefix("'")


def _column(heading: str) -> str | None:
    plain = " ".join(re.findall(r"[a-z]+", heading.casefold().replace("(s)", "s")))
    return next((column for column, pattern in _HEADINGS.items() if re.fullmatch(pattern, plain)), None)


def _split(cell: str) -> list[str]:
    return [part.strip() for part in re.split(r"[,;|/\n]", cell) if part.strip()]


def _radios(cell: str, where: str) -> list[str]:
    if whole := _WHOLE_NUMBER.fullmatch(cell):
        return [whole[1]]
    if _ROUNDED.search(cell) or _THOUSANDS.fullmatch(cell):
        raise UserError(
            f"{where}: radios: '{cell}' looks like a formatted number; format the column as text, "
            "and put ; between ids"
        )
    return [radio for part in _split(cell) for radio in part.split()]
