"""Where the samples of a record begin, and which row above them names their columns."""

from ...errors import InputError
from .. import limits
from ..tables.headers import is_units_row, known_names, spaced_header, with_units
from ..tables.sheets import Sheet
from ..tables.table import Table, table_from
from ..text.numbers import MISSING, is_number
from .names import LEVEL_NAMES, TIME_NAMES
from .times import CLOCK, DATE


def record_table(sheet: Sheet) -> tuple[Table, bool]:
    """The samples, under their header or under made-up names; and whether there was a header."""
    rows = [cells for _, cells in sheet.head]
    first = _first_sample(rows)
    if first is None:
        raise InputError(f"{sheet.path} holds no rows of a time and a level.")
    width = max(2, *(max(at for at, c in enumerate(cells, 1) if c) for cells in rows[first:]))
    # A row of units may stand between the names and the samples.
    for at in range(first - 1, max(first - 3, -1), -1):
        header = _names(sheet, at, rows[first], width)
        if len(header) < width or (at and is_units_row(header) and len(rows[at - 1]) >= width):
            continue
        if at == first - 2 and len(units := _names(sheet, at + 1, rows[first], width)) == len(
            header
        ):
            header = with_units(header, units, ",", sheet.path)
        header = [name or f"column {number}" for number, name in enumerate(header, 1)]
        return table_from(sheet, first, header, at, most=limits.MAX_SAMPLES), True
    header = [f"column {number}" for number in range(1, width + 1)]
    return table_from(sheet, first, header, most=limits.MAX_SAMPLES), False


def _names(sheet: Sheet, at: int, sample: list[str], width: int) -> list[str]:
    cells = sheet.head[at][1]
    if not sheet.is_spaced(at):
        return cells[cells[0] == "#" and len(cells) > width :]
    names = spaced_header(cells[cells[0] == "#" :] or ["#"], width)
    clock = next((at for at, cell in enumerate(sample) if CLOCK.fullmatch(cell)), 0)
    if clock and len(names) == width - 1:  # one name stands over a date and its time
        names.insert(clock, "clock")
    return names if len(names) == width else []  # else a title, whose words name no columns


def _first_sample(rows: list[list[str]]) -> int | None:
    data = [*map(_is_sample, rows), True, True]
    first = next((at for at in range(len(rows)) if all(data[at : at + 3])), len(rows))
    # A record may begin with missing levels, which would hide its header and the units there.
    top = first
    while top and _is_time(rows[top - 1][0]):
        top -= 1
    names = (*TIME_NAMES, *LEVEL_NAMES)
    if top < len(rows) and any(known_names(cells, names) for cells in rows[max(top - 2, 0) : top]):
        return top
    while first > top and DATE.match(rows[first - 1][0]) and len(rows[first - 1]) > 1:
        first -= 1
    return first if first < len(rows) else None


def _is_time(cell: str) -> bool:
    return bool(is_number(cell) or DATE.match(cell) or CLOCK.fullmatch(cell))


def _is_sample(cells: list[str]) -> bool:
    data = [_is_time(cell) for cell in cells[:50]]
    gaps = sum(cell.casefold() in MISSING - {""} for cell in cells[:50])
    is_header = cells[0][:1] == "#" or known_names(cells[:1], TIME_NAMES)  # gauges may be numbered
    return any(data[:2]) and sum(data) + gaps >= 2 and not is_header
