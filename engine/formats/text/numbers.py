"""Numbers as people, spreadsheets and models write them."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import numpy as np

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from .reading import blocks_of

MISSING = frozenset({"", "-", "--", "mm", "nan", "na", "n/a", "#n/a", "null", "none"})
NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
PLAIN = re.compile(NUMBER)
GROUPED = {mark: re.compile(rf"[-+]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+") for mark in ",."}
HUGE = 1e30  # within this and its inverse, no product of a few quantities overflows
NOT_PLAIN = str.maketrans("", "", "0123456789.eE+-")
# Full-width forms, typographic minuses and thin spaces. Not superscripts: 10³ is not 103.
LOOKALIKES = (
    {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
    | dict.fromkeys(map(ord, "\u2212\u2013"), ord("-"))
    | dict.fromkeys(map(ord, "\u00a0\u2009\u202f\u3000"), ord(" "))
)
ADVICE = {
    r"\([\d.,]+\)|[\d.,]+-": "; write a negative number with a minus before it",
    r"[-+]?[\d.,]+ ?[A-Za-z]{1,7}": "; state its unit in the header, as in `height (m)`",
    r"[-+]?\d+ ?°.*": "; write decimal degrees, negative to the west and the south",
}


def _tidy(cell: str) -> str:
    cell = cell.translate(LOOKALIKES).lstrip("'")
    cell = re.sub(r"(?<=\d)[ '\u2019](?=\d{3}(\D|$))", "", cell)
    return re.sub(r"(?<=[\d.])[dD](?=[-+]\d)", "e", cell).strip()


def written_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of the cells that can be read only one way."""
    marks: set[str] = set()
    for cell in cells:
        if "," not in cell and ("." not in cell or "." in marks):
            continue
        match = re.fullmatch(r"[-+]?[\d.,]*([.,])\d+([eE][-+]?\d+)? ?%?", cell := _tidy(cell))
        if match and cell.count(match[1]) == 1 and not GROUPED[match[1]].fullmatch(cell):
            marks.add(match[1])
    return marks


def decimal_mark(marks: set[str], separator: str) -> str | None:
    """For `parse_number`: the one mark that was written, or else what may be presumed."""
    if len(marks) == 1:
        return next(iter(marks))
    return None if separator == ";" or (marks and separator != ",") else ""


def parse_number(cell: str, mark: str | None) -> float:
    """NaN for a missing value; ValueError with the reason for anything else that is no number.

    `mark` is the table's decimal mark; "" if a point is only presumed, None if nothing is.
    """
    if mark in (".", "") and PLAIN.fullmatch(cell):
        return _finite(float(cell), cell)
    text = _tidy(cell)
    if text.casefold() in MISSING:
        return math.nan
    scale = 0.01 if text.endswith("%") else 1.0
    text = _ungrouped(text.removesuffix("%").strip(), mark).replace(",", ".")
    if not PLAIN.fullmatch(text):
        advice = next((words for form, words in ADVICE.items() if re.fullmatch(form, text)), "")
        raise ValueError(f"{cell[:60]!r} is not a number{advice}")
    return _finite(float(text) * scale, cell)


def _ungrouped(text: str, mark: str | None) -> str:
    """Without its thousands separators."""
    for symbol, other in (",.", ".,"):
        whole, has_fraction, _ = text.partition(other)
        if not GROUPED[symbol].fullmatch(whole):
            continue
        if has_fraction or text.count(symbol) > 1 or mark == other:
            return whole.replace(symbol, "") + text[len(whole) :]
        if mark is None or (not mark and symbol == ","):
            raise ValueError(
                f"{text!r} could be {text.replace(symbol, '')} or"
                f" {float(text.replace(',', '.')):g}; write it without a thousands separator"
            )
    return text


def plain_numbers(cells: list[str], mark: str | None) -> Floats | None:
    """`parse_number` for many cells at once; None if any of them needs more care."""
    if mark == "," and "." not in "".join(cells):
        cells, mark = [cell.replace(",", ".") for cell in cells], "."
    if mark is None or mark == "," or "".join(cells).translate(NOT_PLAIN):
        return None
    with suppress(ValueError):
        values = np.array([cell or "nan" for cell in cells] if "" in cells else cells, float)
        return None if np.isinf(values).any() else values
    return None


def is_number(cell: str) -> bool:
    try:
        return not math.isnan(parse_number(cell, "."))
    except ValueError:
        return False


def numbers_in(words: list[str], path: Path, line: int, mark: str = ".") -> list[float]:
    try:
        return [parse_number(word, mark) for word in words]
    except ValueError as error:
        raise InputError(f"{path}, line {line}: {error}.") from None


def grid_values(text: str, path: Path, kind: type = float, void: float = math.nan) -> Floats:
    """The numbers between the spaces, as Fortran writes them; NaN for a `void`."""
    parts: list[Floats] = [np.empty(0, kind)]
    for block in blocks_of(text, r"\s"):
        with np.errstate(over="ignore"):
            values: Floats = _fortran_numbers(block, path).astype(kind)
            values[values == np.array(void).astype(kind)] = np.nan
        if np.isinf(values).any():
            raise InputError(f"{path} holds infinity, or a number too large to be meant.")
        parts.append(values)
    return np.concatenate(parts)


def _fortran_numbers(text: str, path: Path) -> Floats:
    text = text.replace("D", "e").replace("d", "e")
    with suppress(ValueError):
        return np.array(text.split(), float)
    # Fixed fields drop the E of a three-digit exponent, and the space before a full field.
    text = re.sub(r"(?<=\d)-", " -", re.sub(r"(\.\d+)([-+]\d{3})(?!\S)", r"\1e\2", text))
    try:
        return np.array(text.split(), float)
    except ValueError as error:
        word = str(error).partition(": ")[2][:60]
        raise InputError(f"{path} holds {word}, which is not a number.") from None


def _finite(value: float, cell: str) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{cell[:60]!r} is too large")
    return value
