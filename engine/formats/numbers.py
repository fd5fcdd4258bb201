"""Numbers as people and spreadsheets write them."""

import math
import re
import unicodedata
from collections.abc import Iterable

MISSING = frozenset({"", "-", "--", "mm", "nan", "na", "n/a", "#n/a", "null", "none"})
GROUPED = r"[-+]?[1-9]\d{{0,2}}(\{mark}\d{{3}})+"
PLAIN = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?")


def _tidy(cell: str) -> str:
    cell = unicodedata.normalize("NFKC", cell).replace("\u2212", "-").lstrip("'")
    cell = re.sub(r"(?<=\d)[ '\u2019](?=\d{3}(\D|$))", "", cell)
    return re.sub(r"(?<=[\d.])[dD](?=[-+]\d)", "e", cell).strip()


def decimal_mark(cells: Iterable[str], separator: str) -> str | None:
    """ "." or ",", from the cells that can be read only one way; None if there are none."""
    votes = {".": 0, ",": 0}
    for cell in map(_tidy, cells):
        if match := re.fullmatch(r"[-+]?[\d.,]*([.,])\d+([eE][-+]?\d+)? ?%?", cell):
            mark = match[1]
            if cell.count(mark) == 1 and not re.fullmatch(GROUPED.format(mark=mark), cell):
                votes[mark] += 1
    if any(votes.values()):
        return max(votes, key=lambda mark: votes[mark])
    return None if separator == ";" else ""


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
    text = text.removesuffix("%").strip()
    if "," in text and "." in text:
        thousands = "," if text.rindex(",") < text.rindex(".") else "."
        text = text.replace(thousands, "")
    for symbol in ",.":
        if re.fullmatch(GROUPED.format(mark=symbol), text):
            if text.count(symbol) > 1 or (mark and mark != symbol):
                text = text.replace(symbol, "")
            elif mark is None or (not mark and symbol == ","):
                raise ValueError(
                    f"{cell!r} could be {text.replace(symbol, '')} or"
                    f" {float(text.replace(',', '.')):g}; write it without a thousands separator"
                )
    text = text.replace(",", ".")
    if not PLAIN.fullmatch(text):
        raise ValueError(f"{cell!r} is not a number")
    return _finite(float(text) * scale, cell)


def is_number(cell: str) -> bool:
    try:
        return not math.isnan(parse_number(cell, "."))
    except ValueError:
        return False


def _finite(value: float, cell: str) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{cell!r} is too large")
    return value
