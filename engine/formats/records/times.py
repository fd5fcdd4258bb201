"""Dates, clock times and zones."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import UTC, timedelta, timezone, tzinfo
from itertools import count
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np
import pandas as pd

from ....solvers.arrays import Floats
from ...errors import InputError

MONTH_NAME = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d{{1,2}}[- ]{MONTH_NAME}[- ,]+\d{{2,4}}"
    rf"|{MONTH_NAME} \d{{1,2}},? \d{{4}}"
    r"|(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?=[T ]\d|(\d\d){1,3}$)"
)
CLOCK = re.compile(
    r"\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([AaPp][Mm])?\s*(Z|UTC|GMT|[-+]\d\d(:?\d\d)?)?"
)
ZONED = re.compile(r":\d\d(?:[.,]\d+)?\s*(?:Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)$")
YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)")
PART_RANGES = ((1700, 2200), (1, 12), (1, 31), (0, 24), (0, 60), (0, 60))
NO_DATE = "?"
EPOCH = pd.Timestamp("1970-01-01", tz=UTC)
EARLIEST, LATEST = -9e9, 9e9  # s; about the years 1685 and 2255


def seconds_of(stamps: pd.Series) -> Floats:
    """Seconds from 1970; NaN for a missing time."""
    return np.asarray((stamps - EPOCH) / pd.Timedelta(seconds=1), dtype=float)


def parse_stamps(cells: Iterable[str], path: Path) -> tuple[Floats, bool]:
    """Seconds from 1970 (NaN if unreadable), and whether the text states its zone."""
    # Years of samples have few different days and few times of day. Each is parsed once.
    days, clocks = defaultdict[str, int](count().__next__), defaultdict[str, int](count().__next__)
    day_of, clock_of = array("i"), array("i")
    for cell in cells:
        found = DATE.match(cell)
        day_of.append(days[found[0] if found else ""])
        clock_of.append(clocks[cell[found.end() :] if found else NO_DATE])
    zoned = {bool(ZONED.search(clock)) for clock in clocks if clock != NO_DATE}
    if len(zoned) > 1:
        raise InputError(f"{path}: some times state their zone and some do not; make them alike.")
    within = _parse([f"1970-01-01{_spaced(clock)}" for clock in clocks])[np.asarray(clock_of)]
    parts = [YEAR_LAST.fullmatch(day) for day in days]
    if not any(parts):
        return _parse(list(days))[np.asarray(day_of)] + within, any(zoned)

    def read_as(month: int, day: int) -> Floats:
        dates = [f"{_year(p[3])}-{p[month]}-{p[day]}" if p else "" for p in parts]
        return _parse(dates)[np.asarray(day_of)] + within

    example = next(part[0] for part in parts if part)
    return _settle_order(read_as(1, 2), read_as(2, 1), example, path), any(zoned)


def _spaced(clock: str) -> str:
    """What follows a date. Bare digits are those of a stamp such as 202003042030."""
    return f"T{clock}" if clock.isdigit() else clock.removeprefix(",")


def _year(text: str) -> str:
    return text if len(text) == 4 else str(int(text) + (1900 if int(text) > 68 else 2000))


def _parse(cells: Sequence[str]) -> Floats:
    texts = pd.Series(list(cells), dtype=object)
    # Some agencies end the day at 24:00.
    late = texts.str.contains(r"[ T]24:00").to_numpy(bool)
    texts = texts.str.replace(r"([ T])24:00", r"\g<1>00:00", regex=True)
    stamps = pd.to_datetime(texts, utc=True, format="ISO8601", errors="coerce")
    seconds = seconds_of(stamps).copy()
    unread = np.isnan(seconds) & texts.str.match(DATE).to_numpy(bool)
    if unread.any():
        mixed = pd.to_datetime(texts[unread], utc=True, format="mixed", errors="coerce")
        # dateutil would swap an impossible month with the day.
        swapped = texts[unread].str.match(r"\d{4}[-/.](1[3-9]|[23]\d)").to_numpy(bool)
        seconds[unread] = np.where(swapped, np.nan, seconds_of(mixed))
    return seconds + 86400.0 * late


def _settle_order(month_first: Floats, day_first: Floats, example: str, path: Path) -> Floats:
    """The reading in which every date exists, or failing that the one without month-long holes."""
    readings = (month_first, day_first)
    unread = [int(np.isnan(reading).sum()) for reading in readings]
    if unread[0] != unread[1]:
        return readings[int(unread[1] < unread[0])]
    if np.array_equal(month_first, day_first, equal_nan=True):
        return month_first
    holes = [float(np.nanmax(np.abs(np.diff(reading)), initial=0)) for reading in readings]
    if min(holes) < 2 * 86400 and max(holes) > 20 * 86400:
        return readings[int(holes[1] < holes[0])]
    raise InputError(
        f"{path}: in {example!r} the day and the month could be either way round, and the rest of"
        " the column does not settle it. Write dates as year-month-day."
    )


def from_parts(year: Floats, month: Floats, day: Floats, *clock: Floats) -> Floats:
    """Seconds from 1970; `clock` is hours, then perhaps minutes and seconds."""
    is_valid = np.ones(year.size, bool)
    for part, (low, high) in zip((year, month, day, *clock), PART_RANGES, strict=False):
        is_valid &= (part >= low) & (part <= high)
    months = np.where(is_valid, year, 1970) * 12 + np.where(is_valid, month, 1) - 1970 * 12 - 1
    first = months.astype("datetime64[M]")
    date = first + np.where(is_valid, day - 1, 0).astype("timedelta64[D]")
    seconds = date.astype("datetime64[s]").astype(float)
    for part, size in zip(clock, (3600, 60, 1), strict=False):
        seconds += np.where(is_valid, part, 0) * size
    return np.where(is_valid & (date.astype("datetime64[M]") == first), seconds, np.nan)


def parse_zone(text: str) -> tzinfo:
    if text.upper() in ("UTC", "GMT", "Z", "UT"):
        return UTC
    match = re.fullmatch(r"(?:UTC|GMT)?\s*([-+]?)(\d{1,2}(?:\.\d+)?)(?::?(\d\d))?", text.upper())
    if match and float(match[2]) <= 14:
        offset = timedelta(hours=float(match[2]), minutes=int(match[3] or 0))
        return timezone(-offset if match[1] == "-" else offset)
    try:
        return ZoneInfo(text)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(
            f"--time-zone {text!r} is not a zone; give UTC, an offset such as +09:00, or a name"
            " such as Pacific/Honolulu."
        ) from None


def to_utc(local_seconds: Floats, zone: tzinfo) -> Floats:
    """The hour that a change of clocks repeats or skips becomes NaN."""
    if isinstance(zone, timezone):
        return local_seconds - zone.utcoffset(None).total_seconds()
    local = pd.Series(pd.to_datetime(local_seconds, unit="s"))
    return seconds_of(local.dt.tz_localize(zone, ambiguous="NaT", nonexistent="NaT"))


def iso(seconds: float) -> str:
    return (EPOCH + pd.Timedelta(seconds=round(seconds))).strftime("%Y-%m-%dT%H:%M:%SZ")


def iso_column(seconds: Floats) -> list[str]:
    stamps = np.round(seconds).astype("datetime64[s]")
    return list(np.datetime_as_string(stamps, timezone="UTC").tolist())


def given_time(text: str, option: str, zone: str | None = None) -> float:
    """A date that the user typed, year first."""
    seconds = _parse([text]) if re.match(r"\d{4}", text) else np.array([np.nan])
    if zone and not ZONED.search(text):
        seconds = to_utc(seconds, parse_zone(zone))
    if np.isnan(seconds[0]):
        raise InputError(
            f"{option} {text!r} is not a time; write it like 2025-07-30 or 2025-07-30T06:00."
        )
    return float(seconds[0])
