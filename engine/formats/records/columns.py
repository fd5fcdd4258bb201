"""Records that are tables: which columns hold the time, and which the level."""

import re
from collections.abc import Callable, Iterator

import numpy as np

from ....solvers.arrays import Floats
from ...errors import InputError
from ...feedback import warn
from ..headers import split_header
from ..numbers import is_number
from ..sheets import HEAD_ROWS, Sheet
from ..table import Table
from ..units import LENGTHS, SECONDS
from .names import LEVEL_NAMES, NOT_A_RECORD, PART_NAMES, STATION_NAMES, TIME_NAMES
from .raw import RawRecord
from .rows import record_table
from .times import CLOCK, DATE, PART_RANGES, from_parts, parse_stamps

LONGEST_COUNT = 1e13  # of any unit of time, milliseconds since 1970 among them
MIDNIGHT = " 00:00:00"
# Days from 1970 to each origin from which records count days.
DAY_ORIGINS = {"1700-01-01": -98615, "1800-01-01": -62091, "1858-11-17": -40587,
               "1899-12-30": -25569, "year 0": -719529, "Julian day 0": -2440587.5}  # fmt: skip


def read_columns(sheet: Sheet) -> RawRecord:
    table, named = record_table(sheet)
    if all(any(name.startswith(stem) for name in table.names) for stem in ("amp", "pha")):
        raise InputError(f"{table.path} {NOT_A_RECORD}")
    _refuse_several_stations(table)
    time, used, dated, zoned = _stamps(table) or _date_parts(table, named) or _elapsed(table, named)
    level, unit = _level(table, used, named)
    zone = "UTC" if zoned else _stated_zone(" ".join(table.header[i] for i in used), table.preamble)
    forecast = next((at for at, name in enumerate(table.names) if name.startswith("predict")), None)
    predicted = None if forecast is None else table.numbers_at(forecast)
    if predicted is not None and np.array_equal(predicted, level, equal_nan=True):
        predicted = None
    return RawRecord(
        "table", time, level, dated, zone, unit or _stated_unit(table.preamble), predicted
    )


def _refuse_several_stations(table: Table) -> None:
    for name in filter(table.__contains__, STATION_NAMES):
        stations = sorted(set(table.texts(name)) - {""})
        if len(stations) > 1:
            raise InputError(
                f"{table.path} holds {len(stations)} stations ({', '.join(stations[:5])});"
                " keep the rows of one."
            )


Times = tuple[Floats, list[int], bool, bool]  # seconds, the columns used, dated, zoned


def _first_column(table: Table, fits: Callable[[str], object]) -> int | None:
    return next((at for at, column in enumerate(table.columns) if fits(column[0])), None)


def _time_of_day(table: Table, day: int) -> tuple[Floats, list[int]]:
    """The seconds that columns of hours and minutes add to whole days, and their places."""
    seconds, used = np.zeros(len(table.lines)), list[int]()
    for names, size in zip(PART_NAMES[3:], (3600, 60, 1), strict=True):
        at = next((at for at, name in enumerate(table.names) if name in names and at != day), None)
        if at is None or table.names[at] == "mm":  # which may be the level's unit
            break
        seconds, used = seconds + size * table.numbers_at(at), [*used, at]
    return seconds, used


def _stamps(table: Table) -> Times | None:
    at = _first_column(table, DATE.match)
    if at is None:
        return None
    dates, used = table.columns[at], [at]
    # A spreadsheet's date cell carries a midnight of its own.
    is_whole_day = all(DATE.fullmatch(d.removesuffix(MIDNIGHT)) for d in dates[:HEAD_ROWS] if d)
    clock = _first_column(table, CLOCK.fullmatch)
    if clock is not None and (is_whole_day or clock == at + 1):
        pairs = zip(dates, table.columns[clock], strict=True)
        stamps = (f"{date.removesuffix(MIDNIGHT)} {time}" if time else "" for date, time in pairs)
        (seconds, zoned), used = parse_stamps(stamps, table.path), [at, clock]
    else:
        seconds, zoned = parse_stamps(dates, table.path)
        if is_whole_day:
            within, others = _time_of_day(table, at)
            seconds, used = seconds + within, [at, *others]
    unread = np.flatnonzero(np.isnan(seconds) & (dates != ""))
    if unread.size > 0.01 * dates.size + 1:
        written = " ".join(table.columns[each][unread[0]] for each in used)
        raise table.error(unread[0], table.header[at], f"{written!r} is not a date")
    return seconds, used, True, zoned


def _date_parts(table: Table, named: bool) -> Times | None:
    """Year, month, day and perhaps hour, minute and second, in neighbouring columns."""
    width = len(table.header)
    for start in range(min(2, width - 3)):
        used = []
        for at, names, (low, high) in zip(
            range(start, width - 1),
            PART_NAMES,
            PART_RANGES,
            strict=False,
        ):
            cells = table.columns[at][:HEAD_ROWS]
            fits = all(re.fullmatch(r"\d+(\.0*)?", c) and low <= float(c) <= high for c in cells)
            if not (table.names[at] in names if named else fits):
                break
            used.append(at)
        if len(used) >= 3:
            return from_parts(*(table.numbers_at(at) for at in used)), used, True, False
    return None


def _elapsed(table: Table, named: bool) -> Times:
    at = next((at for at, name in enumerate(table.names) if name in TIME_NAMES), 0)
    if (clock := _first_column(table, CLOCK.fullmatch)) is not None:
        raise table.error(
            0,
            table.header[clock],
            "a time of day needs a column of dates, written as year-month-day",
        )
    time = table.numbers_at(at)
    known = time[np.abs(time) < LONGEST_COUNT]
    if known.size < 2:
        raise InputError(f"{table.path} holds too few rows of a time and a level.")
    name, unit = split_header(table.header[at])
    stated = SECONDS.get(unit or name)
    if named and unit and stated is None and unit not in ("utc", "gmt"):
        raise InputError(f"{table.path}, column {name}: {unit!r} is not a unit of time.")
    step, start = float(np.median(np.abs(np.diff(known)))), float(known.min())
    time = np.where(np.abs(time) < LONGEST_COUNT, time, np.nan)
    if stated in (None, 86400.0) and start > 1e4 and step < 0.5:
        origins = {n: day for n, day in DAY_ORIGINS.items() if -25567 < start + day < 25567}
        if len(origins) == 1:
            ((origin, day),) = origins.items()
            warn(f"{table.path} does not say what its times are; read as days since {origin}.")
            return np.round((time + day) * 86400), [at], True, False
        warn(f"{table.path} does not say what its times are; read as days.")
        return np.round(time * 86400), [at], False, False
    is_unix_time = stated is None and start > 1e8
    if is_unix_time and start > 1e11:
        stated = 0.001
    return time * (stated or 1.0), [at], is_unix_time, is_unix_time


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


def _stated_zone(time_header: str, preamble: str) -> str | None:
    if match := re.search(r"(?i)(?<![a-z])(?:UTC|GMT)\s*([-+]\d\d?(?::\d\d)?)?", time_header):
        return match[1] or "UTC"
    if match := re.search(r"(?im)^[# ]*time.?zone(?: hours)?[ :=]+(\S+)", preamble):
        return match[1]
    local = re.search(r"\b(LST|LDT|[A-Z][SD]T|[Ll]ocal)\b", time_header)
    return local[1] if local else None


def _stated_unit(preamble: str) -> str | None:
    match = re.search(r"(?im)^[# ]*units?[ :=]+([a-z-]+)", preamble)
    return match[1].casefold() if match and match[1].casefold() in LENGTHS else None
