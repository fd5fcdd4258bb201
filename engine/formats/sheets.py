"""The rows of delimited text, a workbook or a GIS layer, before a header is found among them."""

import io
import zipfile
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from . import limits
from .files import existing
from .headers import known_names
from .numbers import is_number
from .text import Row, read_text, rows_of, separator_of

GIS_SUFFIXES = (".gpkg", ".shp", ".dbf", ".geojson", ".fgb", ".sqlite", ".kml", ".ods", ".xls")
HEAD_ROWS = 1000  # what is looked at to tell a layout
TITLE_ROWS = 100  # the most that may stand above a header
BATCH_CELLS = 50_000


@dataclass
class Sheet:
    path: Path
    rows: Callable[[], Iterator[Row]]  # those that hold anything, from the top
    separator: str = ","
    length: int = 0  # in lines, if that is known before they are read

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD_ROWS))

    def columns(
        self, first: int, width: int, repeated: Sequence[str], most: int
    ) -> tuple[np.ndarray, list[np.ndarray]]:
        """The line numbers and `width` columns of text from row `first` on.

        Comments are left out, as is the header where it is `repeated`.
        """
        self._require_size(self.length, width, most)
        rows, count = islice(self.rows(), first, None), 0
        lines, parts = [np.empty(0, int)], [[np.empty(0, object)] for _ in range(width)]
        while batch := list(islice(rows, BATCH_CELLS // width + 1)):
            self._require_size(count := count + len(batch), width, most)
            kept = [row for row in batch if row[1] != repeated and not _is_comment(row[1])]
            cells = [row[1] if len(row[1]) == width else self._fitted(row, width) for row in kept]
            lines.append(np.array([row[0] for row in kept], int))
            shared: dict[str, str] = {}  # levels and flags recur, and one copy serves
            for part, column in zip(parts, zip(*cells, strict=True), strict=False):
                part.append(np.array(list(map(shared.setdefault, column, column)), object))
        return np.concatenate(lines), [np.concatenate(parts.pop(0)) for _ in range(width)]

    def _require_size(self, rows: int, width: int, most: int) -> None:
        limits.require_at_most(self.path, rows - TITLE_ROWS, most, "rows")
        limits.require_at_most(
            self.path, rows * width, limits.MOST_TABLE_CELLS, "cells", "remove unused columns"
        )

    def _fitted(self, row: Row, width: int) -> list[str]:
        number, cells = row
        if any(cells[width:]):
            raise InputError(
                f"{self.path}, row {number} has more cells than the header has names. Quote any"
                f" text or number that holds {self.separator!r}."
            )
        return cells[:width] + [""] * (width - len(cells))


def is_layer(path: Path) -> bool:
    return "|" in path.name or path.suffix.lower() in GIS_SUFFIXES


def read_sheet(path: Path, what: str, known: Collection[str] = ()) -> Sheet:
    """Of a workbook, the sheet that names most of the `known` columns; the first of equals."""
    if is_layer(path):
        from .vector import read_attributes

        return Sheet(path, partial(_as_rows, read_attributes(path, what)))
    if existing(path, what).is_dir():
        raise InputError(f"The {what} {path} is a folder; give a file.")
    if not zipfile.is_zipfile(path):
        return text_sheet(read_text(path), path)
    return max(
        _worksheets(path),
        key=lambda sheet: max(
            (known_names(cells, known) for _, cells in sheet.head[:TITLE_ROWS]), default=-1
        ),
    )


def text_sheet(text: str, path: Path, separator: str | None = None) -> Sheet:
    separator = separator or separator_of(text)
    return Sheet(path, partial(rows_of, text, separator, path), separator, text.count("\n"))


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        text = float.__repr__(value).removesuffix(".0")
        # A stored number is exact: 1.234 must never be taken for a thousand.
        return "" if text == "nan" else text + "0" if text[-4:-3] == "." else text
    return "" if value is None or value != value else str(value).strip()


def _is_comment(cells: list[str]) -> bool:
    return cells[0][:1] == "#" and not any(map(is_number, cells))


def _as_rows(values: Iterable[Sequence[Any]]) -> Iterator[Row]:
    rows = enumerate(([cell_text(cell) for cell in row] for row in values), 1)
    return (row for row in rows if any(row[1]))


def _worksheets(path: Path) -> list[Sheet]:
    import openpyxl

    def rows(sheet: Any) -> Iterator[Row]:
        sheet.reset_dimensions()  # what a file states may be wrong, and would cut it short
        with _reading_workbook(path):
            yield from _as_rows(sheet.iter_rows(values_only=True))

    with _reading_workbook(path):
        with zipfile.ZipFile(path) as archive:
            size = sum(member.file_size for member in archive.infolist())
        limits.require_at_most(path, size, limits.MOST_TEXT_BYTES, "bytes when unpacked")
        book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    if not book.worksheets:
        raise InputError(f"The workbook {path} has no sheet of cells.")
    return [Sheet(path, partial(rows, sheet)) for sheet in book.worksheets]


@contextmanager
def _reading_workbook(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file
        raise InputError(f"Cannot read {path} as a workbook: {error}") from error
