"""Writing CSV that a spreadsheet opens safely and that reads back the same."""

import csv
import json
import re
from collections.abc import Iterable, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from ..text.numbers import is_number, plain_numbers
from ..transaction.files import METADATA_KEY, provenance
from .sheets import BATCH_CELLS, cell_text

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
MAY_HOLD_FORMULA = re.compile(r"\n['=+\-@\t\r]")
OTHER_SEPARATORS = re.compile(r"[;|\t]")  # unquoted in a name, they would be taken for ours


def write_csv(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[Any]], **facts: Any
) -> None:
    """UTF-8 with commas. What made it goes in `<name>.json`, as CSV has no place for that."""
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        quoting = csv.writer(file, lineterminator="\n", quoting=csv.QUOTE_ALL)
        writer.writerow(_texts(header))
        rows = iter(rows)
        while batch := list(islice(rows, BATCH_CELLS // len(header) + 1)):
            columns = [_texts(column) for column in zip(*batch, strict=True)]
            everything = "".join(map("".join, columns))
            if not any(mark in everything for mark in ',;|\t"\r\n'):
                file.write("\n".join(map(",".join, zip(*columns, strict=True))) + "\n")
                continue
            for cells in zip(*columns, strict=True):
                (quoting if OTHER_SEPARATORS.search("".join(cells)) else writer).writerow(cells)
    record = json.loads(provenance(**facts)[METADATA_KEY])
    Path(f"{path}.json").write_text(json.dumps(record, indent=2) + "\n", encoding="utf-8")


def _texts(column: Sequence[Any]) -> list[str]:
    """Text that a spreadsheet would run as a formula is marked as text."""
    texts = [cell if isinstance(cell, str) else cell_text(cell) for cell in column]
    is_safe = not MAY_HOLD_FORMULA.search("\n" + "\n".join(texts))
    if is_safe or plain_numbers(texts, ".") is not None:
        return texts
    return [f"'{text}" if _is_formula(text) and not is_number(text) else text for text in texts]


def unguarded(cells: list[str]) -> list[str]:
    """Without the marks that writing adds."""
    if "'" not in "".join(cells):
        return cells
    return [cell.removeprefix("'") if _is_formula(cell) else cell for cell in cells]


def _is_formula(text: str) -> bool:
    return text.lstrip("'").startswith(FORMULA_STARTS)
