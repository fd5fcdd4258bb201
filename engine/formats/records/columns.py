"""Records that are tables: which columns hold the time, and which the level."""

import re
from collections.abc import Iterator

import numpy as np

from ....solvers.arrays import Floats
from ...errors import InputError
from ...feedback import warn
from ..headers import split_header
from ..numbers import is_number
from ..sheets import HEAD_ROWS, Sheet
from ..table import Table
from ..units import LENGTHS
from .names import LEVEL_NAMES, NOT_A_RECORD, STATION_NAMES
from .raw import RawRecord
from .rows import record_table
from .statements import stated_unit, stated_zone, warn_of_unused_unit
from .time_columns import read_times
from .times import DATE


def read_columns(sheet: Sheet) -> RawRecord:
    table, named = record_table(sheet)
    if all(any(name.startswith(stem) for name in table.names) for stem in ("amp", "pha")):
        raise InputError(f"{table.path} {NOT_A_RECORD}")
    _refuse_several_stations(table)
    time, used, dated, zoned, presumes_seconds = read_times(table, named)
    level, unit = _level(table, used, named)
    zone = "UTC" if zoned else stated_zone(" ".join(table.header[i] for i in used), table.preamble)
    forecast = next((at for at, name in enumerate(table.names) if name.startswith("predict")), None)
    predicted = None if forecast is None else table.numbers_at(forecast)
    if predicted is not None and np.array_equal(predicted, level, equal_nan=True):
        predicted = None
    if not (unit := unit or stated_unit(table.preamble)):
        warn_of_unused_unit(table, LENGTHS, "metres", "level (cm)")
    return RawRecord("table", time, level, dated, zone, unit, predicted, presumes_seconds)


def _refuse_several_stations(table: Table) -> None:
    for name in filter(table.__contains__, STATION_NAMES):
        stations = sorted(set(table.texts(name)) - {""})
        if len(stations) > 1:
            raise InputError(
                f"{table.path} holds {len(stations)} stations ({', '.join(stations[:5])});"
                " keep the rows of one."
            )


def _level(table: Table, time_columns: list[int], named: bool) -> tuple[Floats, str | None]:
    others = [at for at in range(len(table.header)) if at not in time_columns]
    if not named:
        after = [at for at in others if at > max(time_columns)] or others
        is_unclear = (
            len(after) > 1 and len(time_columns) == 1 and not DATE.match(table.columns[0][0])
        )
        if is_unclear or not after:
            raise InputError(
                f"{table.path} has {len(table.header)} columns and no header; add one that names"
                " the columns `time` and `level`."
            )
        if len(after) > 1:
            warn(f"{table.path} has no header; its column {after[0] + 1} is taken as the level.")
        return table.numbers_at(after[0]), None
    filled = [at for at in others if any(map(is_number, _distinct(table.columns[at])))]
    # `level` itself comes before `level_flag`.
    filled.sort(key=lambda at: table.names[at] not in LEVEL_NAMES)
    ranked = [at for name in LEVEL_NAMES for at in filled if _is_called(table.names[at], name)]
    if not filled:  # so that the error is that of its first cell
        filled = [at for at in others if table.names[at] in LEVEL_NAMES][:1]
    if not ranked and len(filled) != 1:
        raise InputError(
            f"{table.path}: which of the columns {', '.join(table.header)} is the sea level?"
            " Call it `level`."
        )
    at = (ranked or filled)[0]
    name = next((name for name in LEVEL_NAMES if _is_called(table.names[at], name)), "")
    if table.names.count(name) != 1 and sum(_is_called(table.names[i], name) for i in filled) > 1:
        warn(f"{table.path} has several columns of levels; {table.header[at]} is used.")
    level = table.numbers_at(at)
    if table.names[at] == "verified" and "preliminary" in table:
        level = np.where(np.isnan(level), table.numbers("preliminary"), level)
    words = re.split(r"[^a-z-]+", table.header[at].casefold())
    if split_header(table.header[at])[1] == "in":
        return level, "inches"
    return level, next((word for word in words if word in LENGTHS), None)


def _is_called(name: str, stem: str) -> bool:
    return f"{name}_".startswith(f"{stem}_")


def _distinct(cells: np.ndarray) -> Iterator[str]:
    for start in range(0, cells.size, HEAD_ROWS):
        yield from set(cells[start : start + HEAD_ROWS])
