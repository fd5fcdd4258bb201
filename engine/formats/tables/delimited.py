"""Text split into cells, at whatever separator it was saved with."""

import csv
import re
from collections.abc import Iterator
from itertools import repeat
from pathlib import Path

from ...errors import InputError
from ..text.numbers import is_number
from ..text.reading import BLOCK, lines_of

# A comma comes late, because beside any other separator it is a decimal mark.
SEPARATORS = ("\t", ";", "|", ",")
SPACED_NUMBERS = re.compile(r"\s*[-+]?\d+(,\d+)?( +[-+]?\d+(,\d+)?)+\s*")

Row = tuple[int, list[str]]  # the line's number, and its cells


def split_rows(text: str, path: Path) -> tuple[list[Row], str]:
    """The rows of a short text, and the separator that was found."""
    separator = separator_of(text)
    return list(rows_of(text, separator, path)), separator


def rows_of(text: str, separator: str, path: Path, above: int = 0) -> Iterator[Row]:
    """The rows that hold anything, their cells trimmed. The file has `above` lines before these."""
    if separator != " ":
        return _delimited_rows(text, separator, path, above)
    split = _words if '"' in text else str.split
    return (row for row in enumerate(map(split, lines_of(text, path)), above + 1) if any(row[1]))


def plain_columns(block: str, separator: str, width: int) -> list[list[str]] | None:
    """`rows_of` by column and far faster; None unless each line is just `width` unquoted cells."""
    if "#" in block or '"' in block or len(block) > 2 * BLOCK:
        return None
    lines = block.removesuffix("\n").split("\n")
    if separator == " ":
        if set(map(len, map(str.split, lines))) != {width}:
            return None
        cells = block.split()
    elif set(map(str.count, lines, repeat(separator))) != {width - 1}:
        return None
    else:
        cells = list(map(str.strip, separator.join(lines).split(separator)))
    return [cells[at::width] for at in range(width)]


def _words(line: str) -> list[str]:
    return [quoted.strip() or word for quoted, word in re.findall(r'"([^"]*)"(?!\S)|(\S+)', line)]


def _delimited_rows(text: str, separator: str, path: Path, above: int) -> Iterator[Row]:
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
                yield above + reader.line_num, cells
    except csv.Error:
        raise InputError(
            f"{path}, line {above + reader.line_num - len(written) + 1}: a cell never ends, or runs"
            ' on over the rows below. Close its quote ("), or remove it.'
        ) from None


def _swallows_rows(written: list[str], cells: list[str], separator: str) -> bool:
    """Whether a row of several lines comes from a stray quote or ditto marks, not from a note."""
    try:
        next(csv.reader(written, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return True
    long = (cell for cell in cells if "\n" in cell and cell.count(separator) >= len(cells) - 1 > 0)
    parts = (part for cell in long for part in cell.replace("\n", separator).split(separator))
    return any(is_number(part.strip()) for part in parts)


def separator_of(text: str) -> str:
    """Judged on the last lines, as titles and comments come first."""
    lines = (line for line in text[-BLOCK:].split("\n") if line.strip())
    body = [line for line in lines if not line.lstrip().startswith("#")][-200:]
    unquoted = [re.sub(r'"[^"]*"', "", line).strip(" ") for line in body]
    if not body or sum(bool(SPACED_NUMBERS.fullmatch(line)) for line in body) > len(body) / 2:
        return " "
    counts = {mark: sum(mark in line.strip("\t") for line in unquoted) for mark in SEPARATORS}
    most = max(counts.values())
    if most < min(2, len(body)) or most < len(body) / 4:
        return " "
    mark = next(mark for mark in SEPARATORS if counts[mark] >= 0.75 * most)
    return " " if mark == "\t" and _mixes_tabs_and_spaces(body) else mark


def _mixes_tabs_and_spaces(lines: list[str]) -> bool:
    """As where a row was added by hand."""
    tabbed = [line for line in lines if "\t" in line]
    spaced = {len(line.split()) for line in lines[lines.index(tabbed[0]) :] if "\t" not in line}
    is_alike = all(line.split() == line.strip().split("\t") for line in tabbed)
    return is_alike and len(tabbed[-1].split()) in spaced
