"""Any table: delimited text, a spreadsheet, or the attributes of a GIS layer."""

import csv
import json
import re
import zipfile
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.arrays import Floats
from ..errors import InputError
from .files import METADATA_KEY, existing, final, provenance
from .numbers import decimal_mark, is_number, parse_number
from .text import Row, read_text, split_rows
from .units import FRACTIONS, LENGTHS, SECONDS, YEARS

GIS_SUFFIXES = (".gpkg", ".shp", ".dbf", ".geojson", ".fgb", ".sqlite", ".kml", ".ods", ".xls")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
SHAPEFILE_NAME_LENGTH = 10


def split_header(text: str) -> tuple[str, str]:
    """ "Crest duration (min)" is ("crest_duration", "min"), and so is "crest_duration_min"."""
    text = text.casefold().strip().lstrip("#").strip()
    unit = ""
    if match := re.fullmatch(r"(.+?)\s*[(\[](.*)[)\]]", text):
        text, unit = match[1], match[2].strip()
    name = re.sub(r"[\s_-]+", "_", text)
    stem, _, ending = name.rpartition("_")
    is_unit = (ending in LENGTHS or ending in SECONDS) and name != "window_hours"
    if stem and is_unit and unit in ("", ending):
        return stem, ending
    return name, unit


@dataclass
class Table:
    path: Path
    header: list[str]  # as written
    rows: list[Row]
    separator: str = ","
    preamble: str = ""  # what stands above the header
    known: Collection[str] = ()

    @cached_property
    def names(self) -> list[str]:
        """The columns' names in our spelling."""
        cut = {name[:SHAPEFILE_NAME_LENGTH]: name for name in self.known}
        cut |= {name.replace("_", ""): name for name in self.known}
        return [cut.get(name, name) for name, _ in map(split_header, self.header)]

    @cached_property
    def mark(self) -> str | None:
        return decimal_mark(
            (cell for _, cells in self.rows[:2000] for cell in cells), self.separator
        )

    def __contains__(self, name: str) -> bool:
        return name in self.names

    def unit(self, name: str) -> str:
        return split_header(self.header[self.names.index(name)])[1]

    def error(self, row: int, column: str, problem: str) -> InputError:
        return InputError(
            f"{final(self.path)}, row {self.rows[row][0]}, column {column}: {problem}."
        )

    def require(self, *names: str) -> None:
        if missing := [name for name in names if name not in self]:
            raise InputError(
                f"{final(self.path)} has no column {', '.join(missing)};"
                f" its columns are {', '.join(self.header)}."
            )

    def texts(self, name: str) -> list[str]:
        """A column's cells; all empty if there is no such column."""
        if name not in self:
            return [""] * len(self.rows)
        if self.names.count(name) > 1:
            raise InputError(f"{final(self.path)} has two columns called {name}; remove one.")
        index = self.names.index(name)
        return [_unguarded(cells[index]) for _, cells in self.rows]

    def plain_rows(self) -> list[list[str]]:
        """The cells, with numbers as a plain CSV writes them."""

        def plain(cell: str) -> str:
            with suppress(ValueError):
                if "," in cell or (self.mark == "," and is_number(cell)):
                    return _cell_text(parse_number(cell, self.mark))
            return _unguarded(cell)

        return [[plain(cell) for cell in cells] for _, cells in self.rows]

    def numbers_at(self, index: int) -> Floats:
        """The values of the column at `index`, NaN where missing."""
        values = np.empty(len(self.rows))
        for row, (_, cells) in enumerate(self.rows):
            try:
                values[row] = parse_number(cells[index], self.mark)
            except ValueError as error:
                raise self.error(
                    row, self.names[index].removeprefix("column_"), str(error)
                ) from None
        return values

    def numbers(self, name: str, units: Mapping[str, float] | None = None) -> Floats:
        """A column's values, converted from its header's unit; NaN if there is no such column."""
        cells = self.texts(name)
        if name not in self:
            return np.full(len(cells), np.nan)
        values, unit = self.numbers_at(self.names.index(name)), self.unit(name)
        if units is None or not unit:
            return values
        if unit not in units:
            raise InputError(
                f"{final(self.path)}, column {name}: the unit {unit!r} is not one of"
                f" {', '.join(units)}."
            )
        return np.where([cell.endswith("%") for cell in cells], 1, units[unit]) * values


def read_table(path: Path, what: str, known: Collection[str]) -> Table:
    """The table under the row that names most of the `known` columns."""
    rows, separator = read_rows(path, what, known)
    scores = [_known_cells(cells, known) for _, cells in rows[:100]]
    if not any(scores):
        first = ", ".join(rows[0][1])[:120] if rows else ""
        raise InputError(
            f"{path} has no header row with the columns of a {what} ({', '.join(known)});"
            f" it starts with: {first}"
        )
    return table_under(path, rows, scores.index(max(scores)), separator, known)


def attribute_table(path: Path, attributes: Any, known: Collection[str]) -> Table:
    """A layer's attributes (a data frame), one row a feature even where they are all empty."""
    values = attributes.astype(object).where(attributes.notna(), None).to_numpy()
    rows = [(number, [_cell_text(cell) for cell in row]) for number, row in enumerate(values, 1)]
    return Table(path, [str(name) for name in attributes], rows, known=known)


def table_under(
    path: Path, rows: list[Row], at: int, separator: str, known: Collection[str] = ()
) -> Table:
    """The table whose header is `rows[at]`."""
    header = list(rows[at][1])
    while not header[-1]:
        header.pop()
    body, below = [], rows[at + 1 :]
    if below and _is_units_row(below[0][1]):
        units = [cell.strip("()[]") for cell in below.pop(0)[1]] + [""] * len(header)
        header = [f"{n} ({u})" if u.strip("-") else n for n, u in zip(header, units, strict=False)]
    for number, cells in below:
        comment = cells[0].startswith("#") and sum(map(is_number, cells)) == 0
        if comment or cells == rows[at][1]:
            continue
        if any(cells[len(header) :]):
            raise InputError(
                f"{path}, row {number} has more cells than the header has names. Quote any text or"
                f" number that holds {separator!r}."
            )
        body.append((number, (cells + [""] * len(header))[: len(header)]))
    if not body:
        raise InputError(f"{path} has a header but no rows.")
    preamble = "\n".join(" ".join(cells) for _, cells in rows[:at])
    return Table(path, header, body, separator, preamble, known)


def read_rows(path: Path, what: str, known: Collection[str] = ()) -> tuple[list[Row], str]:
    """Every row that holds anything, as text, and the separator."""
    if "|" in path.name or path.suffix.lower() in GIS_SUFFIXES:
        from .vector import read_attributes

        return _as_rows(read_attributes(path, what)), ","
    if existing(path, what).is_file() and zipfile.is_zipfile(path):
        return _sheet_rows(path, known), ","
    return split_rows(read_text(path), path)


def _sheet_rows(path: Path, known: Collection[str]) -> list[Row]:
    """The sheet that names most of the `known` columns; the first of equals."""
    import openpyxl

    try:
        with path.open("rb") as file:
            book = openpyxl.load_workbook(file, read_only=True, data_only=True)
            sheets = [_as_rows(sheet.iter_rows(values_only=True)) for sheet in book.worksheets]
    except Exception as error:  # openpyxl has no error class of its own for a damaged file
        raise InputError(f"Cannot read {path} as a workbook: {error}") from error
    return max(
        sheets,
        key=lambda rows: max((_known_cells(cells, known) for _, cells in rows[:100]), default=-1),
    )


def _is_units_row(cells: list[str]) -> bool:
    units = {cell.casefold().strip("()[]") for cell in cells}
    return units <= {*LENGTHS, *SECONDS, *YEARS, *FRACTIONS, ""} and bool(units - {"", "-"})


def _known_cells(cells: list[str], known: Collection[str]) -> int:
    return len({split_header(cell)[0] for cell in cells} & set(known))


def _as_rows(values: Iterable[Sequence[Any]]) -> list[Row]:
    rows = [(number, [_cell_text(cell) for cell in row]) for number, row in enumerate(values, 1)]
    return [row for row in rows if any(row[1])]


def _cell_text(value: Any) -> str:
    if value is None or value != value:
        return ""
    if isinstance(value, float):
        text = repr(float(value)).removesuffix(".0")
        # A stored number is exact: 1.234 must never be taken for a thousand.
        return text + "0" if re.fullmatch(r"-?\d+\.\d{3}", text) else text
    return str(value).strip()


def _unguarded(cell: str) -> str:
    return (
        cell[1:] if cell.startswith("'") and cell.lstrip("'").startswith(FORMULA_STARTS) else cell
    )


def guarded(cell: Any) -> Any:
    """Text that a spreadsheet would run as a formula, marked as text. Reading undoes it."""
    risky = isinstance(cell, str) and cell.lstrip("'").startswith(FORMULA_STARTS)
    return f"'{cell}" if risky and not is_number(cell) else cell


def write_csv(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]], **facts: Any
) -> None:
    """UTF-8 with commas. What made it goes in `<name>.json`, as CSV has no place for that."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        quoting = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerow(map(guarded, header))
        for row in rows:
            cells = [_cell_text(c) if isinstance(c, float) else guarded(c) for c in row]
            # Unquoted, these marks in a name would be read back as the separator.
            marked = any(isinstance(c, str) and (";" in c or "|" in c or "\t" in c) for c in cells)
            (quoting if marked else writer).writerow(cells)
    record = json.loads(provenance(**facts)[METADATA_KEY])
    Path(f"{path}.json").write_text(json.dumps(record, indent=2) + "\n", encoding="utf-8")
