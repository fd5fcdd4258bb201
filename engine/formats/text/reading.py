"""Text files in whatever encoding they were saved, packed or not."""

import gzip
import io
import json
import re
import unicodedata
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ...errors import InputError
from .. import limits
from .decoding import decode, not_text

GZIP_MARK = b"\x1f\x8b"
NETCDF_MARKS = (b"CDF\x01", b"CDF\x02", b"\x89HDF")
BLOCK = 1 << 18  # characters worked on at a time, so that a large file is never copied whole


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
    text = text.replace("\ufeff", "").replace("\u00a0", " ").rstrip("\x1a")
    if text.startswith("```"):  # copied from a README with its fence
        text = re.sub(r"(?m)^```.*", "", text)
    return unicodedata.normalize("NFC", text)


def _unpacked(path: Path) -> bytes:
    is_packed, size = first_bytes(path, 2) == GZIP_MARK, path.stat().st_size
    if is_packed:
        with gzip.open(path) as file:
            size = file.seek(limits.MAX_TEXT_BYTES + 1)  # stops at the end, and keeps nothing
    remedy = "split it, or save a grid as GeoTIFF"
    limits.require_at_most(path, size, limits.MAX_TEXT_BYTES, "bytes of text", remedy)
    return gzip.decompress(path.read_bytes()) if is_packed else path.read_bytes()


def require_document_size(text: str, path: Path) -> None:
    limits.require_at_most(
        path, len(text), limits.MAX_DOCUMENT_CHARACTERS, "characters", "give a table as CSV"
    )


def parse_json(text: str, path: Path) -> Any:
    require_document_size(text, path)
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from None


def blocks_of(text: str, boundary: str = r"\n", start: int = 0) -> Iterator[str]:
    """The text in pieces, each of which ends at a `boundary`."""
    pattern = re.compile(boundary)
    while start < len(text):
        found = pattern.search(text, start + BLOCK)
        end = found.end() if found else len(text)
        yield text[start:end]
        start = end


def lines_of(text: str, path: Path) -> Iterator[str]:
    """With their ends."""
    for block in blocks_of(text):
        limits.require_at_most(
            path, len(block) - BLOCK, limits.MAX_LINE_CHARACTERS, "characters in one line"
        )
        yield from io.StringIO(block)
