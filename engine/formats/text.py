"""Text files in whatever encoding and with whatever separator they were saved."""

import codecs
import csv
import gzip
import io
import re
import unicodedata
from pathlib import Path

from ..errors import InputError
from ..feedback import warn

MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A comma comes late, because beside any other separator it is a decimal mark.
SEPARATORS = ("\t", ";", "|", ",")
SPACED_NUMBERS = re.compile(r"\s*[-+]?\d+(,\d+)?( +[-+]?\d+(,\d+)?)+\s*")

Row = tuple[int, list[str]]  # the line's number, and its cells


def read_text(path: Path) -> str:
    """The file's text with plain line ends; it may be gzipped."""
    try:
        data = path.read_bytes()
        if data.startswith(b"\x1f\x8b"):
            data = gzip.decompress(data)
        text = _decode(data, path)
    except (OSError, EOFError, UnicodeError) as error:
        raise InputError(f"Cannot read {path}: {error}.") from error
    if "\0" in text:
        raise InputError(f"{path} is not a text file.")
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.replace("\ufeff", "").rstrip("\x1a"))


def _decode(data: bytes, path: Path) -> str:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    start = data[:2000]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[0::2])):
        if high_bytes.count(0) > 0.6 * len(high_bytes) > 0:
            return data.decode(encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        encoding = "cp1252"
    # Western accents come singly; longer runs are another script, which statistics can tell.
    if re.search(rb"[\x80-\xff]{3}", data):
        from charset_normalizer import from_bytes

        best = from_bytes(data).best()
        encoding = best.encoding if best else encoding
    if b"\0" not in start:
        warn(
            f"{path} is not UTF-8 and was read as {encoding}; if names look wrong, save it as"
            " UTF-8."
        )
    return data.decode(encoding, errors="replace")


def split_rows(text: str, path: Path) -> tuple[list[Row], str]:
    """The rows that hold anything, their cells trimmed, and the separator that was found."""
    lines = text.split("\n")
    separator = _separator([line for line in lines if line.strip()])
    if separator == " ":
        rows = [(number, line.split()) for number, line in enumerate(lines, 1)]
    else:
        reader = csv.reader(
            io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False
        )
        try:
            rows = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error as error:
            raise InputError(
                f"{path}, line {reader.line_num}: {error}; check its quotes."
            ) from error
    return [row for row in rows if any(row[1])], separator


def _separator(lines: list[str]) -> str:
    body = [line for line in lines if not line.lstrip().startswith("#")][-200:]
    unquoted = [re.sub(r'"[^"]*"', "", line).strip(" ") for line in body]
    if body and sum(bool(SPACED_NUMBERS.fullmatch(line)) for line in body) > len(body) / 2:
        return " "
    counts = {mark: sum(mark in line.strip("\t") for line in unquoted) for mark in SEPARATORS}
    most = max(counts.values())
    if most < min(2, len(body)) or most < len(body) / 4:
        return " "
    return next(mark for mark in SEPARATORS if counts[mark] >= 0.75 * most)
