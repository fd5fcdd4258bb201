"""Text files in whatever encoding and with whatever separator they were saved."""

import csv
import gzip
import io
import json
import re
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..errors import InputError
from . import limits
from .decoding import decode, not_text

GZIP_MARK = b"\x1f\x8b"
NETCDF_MARKS = (b"CDF\x01", b"CDF\x02", b"\x89HDF")
# A comma comes late, because beside any other separator it is a decimal mark.
SEPARATORS = ("\t", ";", "|", ",")
SPACED_NUMBERS = re.compile(r"\s*[-+]?\d+(,\d+)?( +[-+]?\d+(,\d+)?)+\s*")
BLOCK = 1 << 18  # characters worked on at a time, so that a large file is never copied whole

Row = tuple[int, list[str]]  # the line's number, and its cells


def first_bytes(path: Path, count: int = 4096) -> bytes:
    with path.open("rb") as file:
        return file.read(count)


def read_text(path: Path) -> str:
    """The file's text with plain line ends; it may be gzipped."""
    try:
        text = decode(_unpacked(path), path)
    except (OSError, EOFError, UnicodeError, zlib.error) as error:
        raise InputError(f"Cannot read {path}: {error}.") from error
    if "\0" in text:
        raise not_text(path)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\ufeff", "").rstrip("\x1a")
    if text.startswith("```"):  # copied from a README with its fence
        text = re.sub(r"(?m)^```.*", "", text)
    return unicodedata.normalize("NFC", text)


def _unpacked(path: Path) -> bytes:
    is_packed, size = first_bytes(path, 2) == GZIP_MARK, path.stat().st_size
    if is_packed:
        with gzip.open(path) as file:
            size = file.seek(limits.MOST_TEXT_BYTES + 1)  # stops at the end, and keeps nothing
    mend = "split it, or save a grid as GeoTIFF"
    limits.require_at_most(path, size, limits.MOST_TEXT_BYTES, "bytes of text", mend)
    return gzip.decompress(path.read_bytes()) if is_packed else path.read_bytes()


def require_document_size(text: str, path: Path) -> None:
    limits.require_at_most(
        path, len(text), limits.MOST_DOCUMENT_CHARACTERS, "characters", "give a table as CSV"
    )


def parse_json(text: str, path: Path) -> Any:
    require_document_size(text, path)
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from None


def blocks_of(text: str, boundary: str = r"\n") -> Iterator[str]:
    """The text in pieces, each of which ends at a `boundary`."""
    pattern, start = re.compile(boundary), 0
    while start < len(text):
        found = pattern.search(text, start + BLOCK)
        end = found.end() if found else len(text)
        yield text[start:end]
        start = end


def lines_of(text: str, path: Path) -> Iterator[str]:
    """With their ends."""
    for block in blocks_of(text):
        limits.require_at_most(
            path, len(block) - BLOCK, limits.MOST_LINE_CHARACTERS, "characters in one line"
        )
        yield from io.StringIO(block)


def split_rows(text: str, path: Path) -> tuple[list[Row], str]:
    """The rows of a short text, and the separator that was found."""
    separator = separator_of(text)
    return list(rows_of(text, separator, path)), separator


def rows_of(text: str, separator: str, path: Path) -> Iterator[Row]:
    """The rows that hold anything, their cells trimmed."""
    if separator != " ":
        return _delimited_rows(text, separator, path)
    split = _words if '"' in text else str.split
    return (row for row in enumerate(map(split, lines_of(text, path)), 1) if any(row[1]))


def _words(line: str) -> list[str]:
    return [quoted.strip() or word for quoted, word in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]


def _delimited_rows(text: str, separator: str, path: Path) -> Iterator[Row]:
    written: list[str] = []  # the lines of the row at hand

    def lines() -> Iterator[str]:
        for line in lines_of(text, path):
            written.append(line)
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if len(written) > 1 and _swallows_rows(written, cells, separator):
                raise csv.Error
            written.clear()
            if any(cells := list(map(str.strip, cells))):
                yield reader.line_num, cells
    except csv.Error:
        raise InputError(
            f"{path}, line {reader.line_num - len(written) + 1}: a cell never ends, or runs on over"
            ' the rows below. Close its quote ("), or remove it.'
        ) from None


def _swallows_rows(written: list[str], cells: list[str], separator: str) -> bool:
    """Whether a row of several lines comes from a stray quote or ditto marks, not from a note."""
    try:
        next(csv.reader(written, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    return any("\n" in cell and cell.count(separator) >= len(cells) - 1 > 0 for cell in cells)


def separator_of(text: str) -> str:
    """Judged on the last lines, as titles and comments come first."""
    lines = (line for line in text[-BLOCK:].split("\n") if line.strip())
    body = [line for line in lines if not line.lstrip().startswith("#")][-200:]
    unquoted = [re.sub(r'"[^"]*"', "", line).strip(" ") for line in body]
    if body and sum(bool(SPACED_NUMBERS.fullmatch(line)) for line in body) > len(body) / 2:
        return " "
    counts = {mark: sum(mark in line.strip("\t") for line in unquoted) for mark in SEPARATORS}
    most = max(counts.values())
    if most < min(2, len(body)) or most < len(body) / 4:
        return " "
    return next(mark for mark in SEPARATORS if counts[mark] >= 0.75 * most)
