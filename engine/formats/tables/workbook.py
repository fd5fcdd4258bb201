"""The cells of an xlsx workbook."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from ...errors import InputError
from .. import limits
from ..text.reading import BLOCK

PERCENT_FORMAT = re.compile(r"[#0.,]+ ?%")
FORMULA_END = re.compile(rb"[/:]f>")
STALE = re.compile(rb'fullCalcOnLoad="(1|true)"')


@dataclass(frozen=True)
class Worksheet:
    """Its rows of values, read anew at each pass."""

    path: Path
    sheet: Any

    def __iter__(self) -> Iterator[list[Any]]:
        with _reading(self.path):
            self.sheet.reset_dimensions()  # what a file states may be wrong, and would cut it short
            for row in self.sheet.iter_rows():
                yield list(map(_shown, row))

    def require_calculated(self) -> None:
        """A script writes a formula with no value, or with 0 and a request to calculate it."""
        import openpyxl

        with _reading(self.path):
            data = io.BytesIO(self.path.read_bytes())
            with zipfile.ZipFile(data) as archive:
                if not _may_hold_formulas(archive):
                    return
                books = (name for name in archive.namelist() if name.endswith("workbook.xml"))
                is_stale = any(STALE.search(archive.read(name)) for name in books)
            written = openpyxl.load_workbook(data, read_only=True)[self.sheet.title]
            for sheet in (written, self.sheet):
                sheet.reset_dimensions()
            cells = (chain.from_iterable(sheet.iter_rows()) for sheet in (written, self.sheet))
            for cell, stored in zip(*cells, strict=True):
                is_blank = stored.value is None or (is_stale and stored.value == 0)
                if cell.data_type == "f" and stored.data_type == "n" and is_blank:
                    raise InputError(
                        f"{self.path}, cell {cell.coordinate}: its formula was never calculated."
                        " Recalculate and save the workbook in a spreadsheet, or write values."
                    )


def worksheets(path: Path) -> dict[str, Worksheet]:
    """Those that are not hidden, by name."""
    import openpyxl

    with _reading(path):
        with zipfile.ZipFile(path) as archive:
            size = sum(member.file_size for member in archive.infolist())
        limits.require_at_most(path, size, limits.MAX_TEXT_BYTES, "bytes when unpacked")
        book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if not shown:
        raise InputError(f"The workbook {path} shows no sheet of cells.")
    return {sheet.title: Worksheet(path, sheet) for sheet in shown}


def _may_hold_formulas(archive: zipfile.ZipFile) -> bool:
    """A glance at the XML, which spares most workbooks two more passes."""
    for name in archive.namelist():
        with archive.open(name) as part:
            block = b""
            while "sheet" in name and (more := part.read(BLOCK)):
                if FORMULA_END.search(block := block[-2:] + more):
                    return True
    return False


def _shown(cell: Any) -> Any:
    """10 % is stored as 0.1, which a header that says % would scale again."""
    if isinstance(cell.value, int | float) and PERCENT_FORMAT.match(cell.number_format):
        return f"{100 * cell.value:.14e}%"
    return cell.value


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file
        raise InputError(f"Cannot read {path} as a workbook: {error}") from error
