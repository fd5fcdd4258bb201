"""Records that are tables: which columns hold the time, and which the level."""

import re
from pathlib import Path

import numpy as np

from ....solvers.arrays import Floats
from ...errors import InputError
from ...feedback import warn
from ..numbers import MISSING, is_number
from ..table import Table, split_header, table_under
from ..text import Row
from ..units import LENGTHS, SECONDS
from .raw import RawRecord
from .times import CLOCK, DATE, from_parts, parse_stamps

# Earlier names win. The first pair are one series: verified values replace preliminary ones.
LEVEL_NAMES = (
    "verified", "preliminary", "1min", "observed", "water_level", "waterlevel", "sea_level",
    "sealevel", "level", "slev", "eta", "wl", "height", "elevation", "tide", "stage", "value",
    "rad", "prs", "pr1", "enc", "flt", "bub", "pwl", "wls", "aqu", "prediction", "predicted",
)  # fmt: skip
TIME_NAMES = ("time", "t", "seconds", "minutes", "hours", "days", "elapsed", "elapsed_time")
PART_NAMES = (
    ("year", "yr", "yy", "yyyy"), ("month", "mo", "mm"), ("day", "dy", "dd"),
    ("hour", "hr", "hh"), ("minute", "min", "mn", "mm"), ("second", "sec", "ss"),
)  # fmt: skip
STATION_NAMES = ("station_name", "station", "station_id", "uhslc_id")
NOT_A_RECORD = "holds tidal constituents, not levels against time."
# Days from 1970 to each origin from which records count days.
DAY_ORIGINS = {"1700-01-01": -98615, "1800-01-01": -62091, "1858-11-17": -40587,
               "1899-12-30": -25569, "year 0": -719529, "Julian day 0": -2440587.5}  # fmt: skip


def read_columns(rows: list[Row], separator: str, path: Path) -> RawRecord:
    table, named = _as_table(rows, separator, path)
    if all(any(name.startswith(stem) for name in table.names) for stem in ("amp", "pha")):
        raise InputError(f"{path} {NOT_A_RECORD}")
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


def _holds_data(cells: list[str]) -> bool:
    data = [bool(is_number(c) or DATE.match(c) or CLOCK.fullmatch(c)) for c in cells]
    gaps = sum(cell.casefold() in MISSING - {""} for cell in cells)
    return (data[0] or data[1 % len(data)]) and sum(data) + gaps >= 2 and cells[0][:1] != "#"


def _as_table(rows: list[Row], separator: str, path: Path) -> tuple[Table, bool]:
    """The data rows, under their header or under made-up names; and whether there was a header."""
    data = [_holds_data(cells) for _, cells in rows[:500]] + [True] * 2
    first = next((at for at in range(len(data) - 2) if all(data[at : at + 3])), None)
    if first is None:
        raise InputError(f"{path} holds no rows of a time and a level.")
    while first and DATE.match(rows[first - 1][1][0]) and len(rows[first - 1][1]) > 1:
        first -= 1  # a record may begin with missing levels
    used = max(
        max(at for at, cell in enumerate(cells) if cell) + 1
        for _, cells in rows[first : first + 200]
    )
    # A units row may stand between the names and the data.
    for at in range(first - 1, max(first - 3, -1), -1):
        header = [cell for cell in rows[at][1] if cell != "#"]
        if separator == " ":
            header = re.findall(r"[^\s(\[]+(?:\s*[(\[][^)\]]*[)\]])?", " ".join(header))
            if len(header) == used - 1 and CLOCK.fullmatch(rows[first][1][1]):
                header.insert(1, "clock")
        units = [cell.casefold().strip("#()[]") for cell in header]
        if len(header) < used or set(units) <= {*LENGTHS, *SECONDS, "utc", "", "-"}:
            continue
        if at == first - 2 and len(rows[at + 1][1]) == len(header):
            header = [
                f"{name} ({unit.strip('()[]')})" if unit.strip("()[]").lower() in LENGTHS else name
                for name, unit in zip(header, rows[at + 1][1], strict=True)
            ]
        header = [name or f"column {number}" for number, name in enumerate(header, 1)]
        return table_under(path, [*rows[:at], (0, header), *rows[first:]], at, separator), True
    header = [f"column {number}" for number in range(1, used + 1)]
    return table_under(path, [*rows[:first], (0, header), *rows[first:]], first, separator), False


def _refuse_several_stations(table: Table) -> None:
    for name in STATION_NAMES:
        stations = sorted(set(table.texts(name)) - {""})
        if len(stations) > 1:
            raise InputError(
                f"{table.path} holds {len(stations)} stations ({', '.join(stations[:5])});"
                " keep the rows of one."
            )


Times = tuple[Floats, list[int], bool, bool]  # seconds, the columns used, dated, zoned


def _stamps(table: Table) -> Times | None:
    first = table.rows[0][1]
    at = next((at for at, cell in enumerate(first) if DATE.match(cell)), None)
    if at is None:
        return None
    used = [at]
    if at + 1 < len(first) and CLOCK.fullmatch(first[at + 1]):
        used.append(at + 1)
    cells = [" ".join(row[i] for i in used).strip() for _, row in table.rows]
    if len(used) == 2:  # a spreadsheet's date cell carries a midnight of its own
        cells = [cell.replace(" 00:00:00 ", " ") for cell in cells]
    seconds, zoned = parse_stamps(cells, table.path)
    unread = [at for at in np.flatnonzero(np.isnan(seconds)).tolist() if cells[at]]
    if len(unread) > 0.01 * len(cells) + 1:
        raise table.error(unread[0], table.header[at], f"{cells[unread[0]]!r} is not a date")
    return seconds, used, True, zoned


def _date_parts(table: Table, named: bool) -> Times | None:
    """Year, month, day and perhaps hour, minute and second, in neighbouring columns."""
    width = len(table.header)
    for start in range(min(2, width - 3)):
        used = []
        for at, names, (low, high) in zip(
            range(start, width - 1),
            PART_NAMES,
            ((1800, 2200), (1, 12), (1, 31), (0, 24), (0, 59), (0, 59)),
            strict=False,
        ):
            cells = [row[at] for _, row in table.rows[:500]]
            fits = all(re.fullmatch(r"\d+(\.0*)?", c) and low <= float(c) <= high for c in cells)
            if not (table.names[at] in names if named else fits):
                break
            used.append(at)
        if len(used) >= 3:
            return from_parts(*(table.numbers_at(at) for at in used)), used, True, False
    return None


def _elapsed(table: Table, named: bool) -> Times:
    at = next((at for at, name in enumerate(table.names) if name in TIME_NAMES), 0)
    time = table.numbers_at(at)
    name, unit = split_header(table.header[at])
    stated = SECONDS.get(unit or name)
    if named and unit and stated is None and unit not in ("utc", "gmt"):
        raise InputError(f"{table.path}, column {name}: {unit!r} is not a unit of time.")
    step, start = float(np.nanmedian(np.abs(np.diff(time)))), float(np.nanmin(time))
    if stated in (None, 86400.0) and start > 1e4 and step < 0.5:
        origins = {n: day for n, day in DAY_ORIGINS.items() if -25567 < start + day < 25567}
        if len(origins) == 1:
            ((origin, day),) = origins.items()
            warn(f"{table.path} does not say what its times are; read as days since {origin}.")
            return np.round((time + day) * 86400), [at], True, False
        warn(f"{table.path} does not say what its times are; read as days.")
        return np.round(time * 86400), [at], False, False
    is_unix_time = stated is None and start > 1e8
    return time * (stated or 1.0), [at], is_unix_time, is_unix_time


def _level(table: Table, time_columns: list[int], named: bool) -> tuple[Floats, str | None]:
    others = [at for at in range(len(table.header)) if at not in time_columns]
    if not named:
        after = [at for at in others if at > time_columns[-1]]
        if len(after) > 1 and len(time_columns) == 1 and not DATE.match(table.rows[0][1][0]):
            raise InputError(
                f"{table.path} has {len(table.header)} columns and no header; add one that names"
                " the columns `time` and `level`."
            )
        return table.numbers_at(after[0]), None
    filled = [at for at in others if any(is_number(row[at]) for _, row in table.rows)]
    ranked = [
        at for name in LEVEL_NAMES for at in filled if f"{table.names[at]}_".startswith(f"{name}_")
    ]
    if not ranked and len(filled) != 1:
        raise InputError(
            f"{table.path}: which of the columns {', '.join(table.header)} is the sea level?"
            " Call it `level`."
        )
    at = (ranked or filled)[0]
    level = table.numbers_at(at)
    if table.names[at] == "verified" and "preliminary" in table:
        level = np.where(np.isnan(level), table.numbers("preliminary"), level)
    words = re.split(r"[^a-z-]+", table.header[at].casefold())
    return level, next((word for word in words if word in LENGTHS), None)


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
