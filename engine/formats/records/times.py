"""Dates, clock times and zones."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta, timezone, tzinfo
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np
import pandas as pd

from ....solvers.arrays import Floats
from ...errors import InputError

MONTH_NAME = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d{{1,2}}[- ]{MONTH_NAME}[- ,]+\d{{2,4}}"
    rf"|{MONTH_NAME} \d{{1,2}},? \d{{4}}|(19|20)\d{{6}}(?=[T ]\d)"
)
CLOCK = re.compile(
    r"\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([AaPp][Mm])?\s*(Z|UTC|GMT|[-+]\d\d(:?\d\d)?)?"
)
ZONED = re.compile(r":\d\d(?:[.,]\d+)?\s*(?:Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)$")
YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)(?!\d)(.*)")
EPOCH = pd.Timestamp("1970-01-01", tz=UTC)


def seconds_of(stamps: pd.Series) -> Floats:
    """Seconds from 1970; NaN for a missing time."""
    return np.asarray((stamps - EPOCH) / pd.Timedelta(seconds=1), dtype=float)


def parse_stamps(cells: Sequence[str], path: Path) -> tuple[Floats, bool]:
    """Seconds from 1970 (NaN if unreadable), and whether the text states its zone."""
    zoned = [bool(ZONED.search(cell)) for cell in cells if DATE.match(cell)]
    if any(zoned) and not all(zoned):
        raise InputError(f"{path}: some times state their zone and some do not; make them alike.")
    parts = [YEAR_LAST.fullmatch(cell) for cell in cells]
    if not any(parts):
        return _parse(cells), any(zoned)

    def read_as(month: int, day: int) -> Floats:
        return _parse([f"{_year(p[3])}-{p[month]}-{p[day]}{p[4]}" if p else "" for p in parts])

    return _settle_order(read_as(1, 2), read_as(2, 1), cells[0], path), any(zoned)


def _year(text: str) -> str:
    return text if len(text) == 4 else str(datetime.strptime(text, "%y").year)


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
    dates = pd.DataFrame({"year": year, "month": month, "day": day})
    seconds = seconds_of(pd.to_datetime(dates, utc=True, errors="coerce"))
    return seconds + sum(part * size for part, size in zip(clock, (3600, 60, 1), strict=False))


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
