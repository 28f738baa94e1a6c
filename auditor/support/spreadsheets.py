"""Tables as spreadsheets and analysis programs save them: CSV in any dialect and encoding, and XLSX."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from auditor.support.documents import read_text
from auditor.support.errors import InputError, file_error
from auditor.support.text import Phrase

MOST_BYTES = 200_000_000
DELIMITERS = ";\t,|"
LINES_SNIFFED = 50
ZIP, OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

Cell = str | float  # a float only where a workbook holds a number


@dataclass(frozen=True)
class Grid:
    """One sheet, or a whole CSV file, without its empty rows."""

    name: str
    rows: list[list[Cell]]
    lines: list[int]  # each row's number, as the user sees it
    delimiter: str = ""


def text_of(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"


def is_spreadsheet(path: Path) -> bool:
    return path.suffix.lower() in (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".ods")


def read_grids(path: Path) -> list[Grid]:
    try:
        with path.open("rb") as file:
            start = file.read(4)
    except OSError as error:
        raise file_error(path, error) from None
    if start == OLD_EXCEL:
        raise InputError(path, Phrase("This workbook is in the old XLS format, or has a password. Save it as XLSX."))
    return _sheets(path) if start == ZIP else [_csv(path)]


def _grid(name: str, numbered: list[tuple[int, list[Cell]]], delimiter: str = "") -> Grid:
    kept = [(line, row) for line, row in numbered if row.count("") < len(row)]
    return Grid(name, [row for _, row in kept], [line for line, _ in kept], delimiter)


def _csv(path: Path) -> Grid:
    text = read_text(path, MOST_BYTES).replace("\xa0", " ").replace("\u200b", "")
    hint = re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE)
    text = "\n" + text[hint.end() :] if hint else text
    delimiter = hint[1] if hint else _delimiter(text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=False)
    try:
        return _grid("", [(reader.line_num, [cell.strip() for cell in row]) for row in reader], delimiter)
    except csv.Error:
        raise InputError(path, Phrase("A quotation mark is not closed."), reader.line_num) from None


def _delimiter(text: str) -> str:
    """The one that splits most lines alike. A comma loses a tie, since it may be a decimal comma."""
    lines = [line for line in re.sub(r'"[^"]*"', "x", text[:100_000]).split("\n") if line.strip()][:LINES_SNIFFED]

    def agreeing(delimiter: str) -> int:
        counts = Counter(count for line in lines if (count := line.count(delimiter)))
        return max(counts.values(), default=0)

    return max(DELIMITERS, key=agreeing)


def _sheets(path: Path) -> list[Grid]:
    import openpyxl

    try:
        with path.open("rb") as file, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # on styles and extensions, which are not read
            if sum(item.file_size for item in zipfile.ZipFile(file).infolist()) > 5 * MOST_BYTES:
                raise InputError(path, Phrase("The file is over {size} MB, too large for its kind.", size=1000))
            book, grids = openpyxl.load_workbook(file, read_only=True, data_only=True), []
            for sheet in book.worksheets:
                sheet.reset_dimensions()  # some programs state a wrong size
                rows = enumerate(sheet.iter_rows(values_only=True), 1)
                grids.append(_grid(sheet.title, [(line, [*map(_cell, row)]) for line, row in rows]))
            return grids
    except InputError:
        raise
    except Exception:  # openpyxl raises whatever its parsers do
        raise InputError(path, Phrase("This is not a workbook that can be read. Save it as XLSX or CSV.")) from None


def _cell(value: Any) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    if isinstance(value, datetime.date):
        return value.strftime("%Y-%m-%d")
    return "" if value is None else str(value).replace("\xa0", " ").strip()
