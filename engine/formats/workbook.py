"""The cells of an xlsx workbook."""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from . import limits

PERCENT_FORMAT = re.compile(r"[#0.,]+ ?%")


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


def worksheets(path: Path) -> dict[str, Worksheet]:
    """Those that are not hidden, by name."""
    import openpyxl

    with _reading(path):
        with zipfile.ZipFile(path) as archive:
            size = sum(member.file_size for member in archive.infolist())
        limits.require_at_most(path, size, limits.MOST_TEXT_BYTES, "bytes when unpacked")
        book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
    shown = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    if not shown:
        raise InputError(f"The workbook {path} shows no sheet of cells.")
    return {sheet.title: Worksheet(path, sheet) for sheet in shown}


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
