"""Dates and clock times."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime, timezone, tzinfo
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ...feedback import note
from .zones import ENDING, parse_zone, seconds_east, split_zone

MONTH_NAME = r"(?i:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
ERAS = {"令和": 2018, "平成": 1988, "昭和": 1925, "民國": 1911}  # the year before each one's first
EASTERN_DATE = re.compile(
    rf"({'|'.join(ERAS)})? ?(\d{{1,4}}|元) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]"
)
EASTERN_CLOCK = re.compile(r"(\d\d?) ?[時时시](?: ?(\d\d?) ?[分분](?: ?(\d\d?) ?[秒초])?)?")
DATE = re.compile(
    rf"\d{{1,4}}([-/.])\d{{1,2}}\1\d{{1,4}}|\d{{1,2}}[- ]{MONTH_NAME}[- ,]+\d{{2,4}}"
    rf"|{MONTH_NAME} \d{{1,2}},? \d{{4}}"
    r"|(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?=[T ]\d|(\d\d){1,3}$)"
    rf"|{EASTERN_DATE.pattern}"
)
CLOCK = re.compile(
    rf"\d{{1,2}}:\d\d(:\d\d([.,]\d+)?)?\s*([AaPp][Mm])?\s*({ENDING})?|{EASTERN_CLOCK.pattern}"
)
YEAR_LAST = re.compile(r"(\d{1,2})[-/.](\d{1,2})[-/.](\d{4}|\d\d)")
PART_RANGES = ((1700, 2200), (1, 12), (1, 31), (0, 24), (0, 60), (0, 60))
NO_DATE = "?"
EPOCH = pd.Timestamp("1970-01-01", tz=UTC)
EARLIEST, LATEST = -9e9, 9e9  # s; about the years 1685 and 2255


def seconds_of(stamps: pd.Series) -> Floats:
    """Seconds from 1970; NaN for a missing time."""
    return np.asarray((stamps - EPOCH) / pd.Timedelta(seconds=1), dtype=float)


class Stamps(NamedTuple):
    seconds: Floats  # from 1970; NaN if unreadable
    zone: str | None  # "UTC" if their own zones were applied; else a name that settles no offset


def parse_stamps(cells: Iterable[str], path: Path) -> Stamps:
    # Years of samples have few different days and few times of day. Each is parsed once.
    days, clocks = defaultdict[str, int](count().__next__), defaultdict[str, int](count().__next__)
    day_of, clock_of = array("i"), array("i")
    for cell in cells:
        found = DATE.match(cell)
        day_of.append(days[found[0] if found else ""])
        clock_of.append(clocks[cell[found.end() :] if found else NO_DATE])
    within, zone = _times_of_day(list(clocks), path)
    within = within[np.asarray(clock_of)]
    parts = [YEAR_LAST.fullmatch(day) for day in days]
    if not any(parts):
        return Stamps(_parse(list(map(_western_date, days)))[np.asarray(day_of)] + within, zone)

    def read_as(year: int, month: int, day: int) -> Floats:
        dates = [f"{_year(p[year])}-{p[month]}-{p[day]}" if p else "" for p in parts]
        return _parse(dates)[np.asarray(day_of)] + within

    example = next(part for part in parts if part)
    readings = [read_as(3, 1, 2), read_as(3, 2, 1)]
    if len(example[3]) == 2 == len(example[1]):
        readings.append(read_as(1, 2, 3))
    seconds = _settle_order(readings, example[0], path)
    if len(example[3]) == 2 and np.isfinite(seconds).any():
        first = iso(float(np.nanmin(seconds)))
        note(f"The years of {path} have two digits; it starts at {first[:10]}.")
    return Stamps(seconds, zone)


def _times_of_day(clocks: list[str], path: Path) -> tuple[Floats, str | None]:
    """The seconds that the text after each date adds to it, and the zone for `Stamps`."""
    # The zones are applied here, because dateutil reads UTC+9 as nine hours behind UTC.
    split = [split_zone(f"1970-01-01{_spaced(clock)}") for clock in clocks]
    zones = {zone for clock, (_, zone) in zip(clocks, split, strict=True) if clock != NO_DATE}
    if "" in zones and len(zones) > 1:
        raise InputError(f"{path}: some times state their zone and some do not; make them alike.")
    seconds = _parse([text for text, _ in split])
    if unknown := sorted(zone for zone in zones if seconds_east(zone) is None):
        return seconds, unknown[0] or None
    return seconds - [seconds_east(zone) or 0 for _, zone in split], "UTC" if zones else None


def _spaced(clock: str) -> str:
    """What follows a date. Bare digits are those of a stamp such as 202003042030."""
    if found := EASTERN_CLOCK.search(clock):
        hour, minute, second = (int(part or 0) for part in found.groups())
        return f" {hour:02}:{minute:02}:{second:02}{clock[found.end() :]}"
    return f"T{clock}" if clock.isdigit() else re.sub(r"^,|^ ?[(\uff08]\w[)\uff09]", "", clock)


def _western_date(day: str) -> str:
    if found := EASTERN_DATE.fullmatch(day):
        era, year, month, number = found.groups()
        whole_year = ERAS[era] + int(year.replace("元", "1")) if era else _year(year)
        return f"{whole_year}-{int(month):02}-{int(number):02}"
    return day


def _year(text: str) -> int:
    return int(whole_years(np.array(float(text))))


def whole_years(years: Floats) -> Floats:
    """A year of two digits is in this century, unless it is then over ten years ahead."""
    latest = datetime.now(UTC).year + 10
    return np.where(years < 100, years + np.where(years + 2000 > latest, 1900, 2000), years)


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


def _settle_order(readings: list[Floats], example: str, path: Path) -> Floats:
    """The only reading without month-long holes, among those in which most dates exist."""
    unread = [int(np.isnan(reading).sum()) for reading in readings]
    whole = [each for each, lost in zip(readings, unread, strict=True) if lost == min(unread)]
    whole = [whole[0], *(r for r in whole[1:] if not np.array_equal(r, whole[0], equal_nan=True))]
    if len(whole) == 1:
        return whole[0]
    steps = [np.abs(np.diff(reading[np.isfinite(reading)])) for reading in whole]
    holes = [int((each > 20 * 86400).sum()) for each in steps]
    fewest, next_fewest = sorted(holes)[:2]
    if next_fewest > 3 * fewest:
        return whole[holes.index(fewest)]
    raise InputError(
        f"{path}: in {example!r} the day and the month{', or the year,' * (len(readings) > 2)}"
        " could be either way round, and the rest of the column does not settle it. Write dates as"
        " year-month-day."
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
    is_year_first = re.match(r"\d{4}", text)
    local, own_zone = split_zone(text)
    seconds = _parse([_western_date(local)]) if is_year_first else np.array([np.nan])
    if own_zone:
        offset = seconds_east(own_zone)
        seconds -= np.nan if offset is None else offset
    elif zone:
        seconds = to_utc(seconds, parse_zone(zone))
    if np.isnan(seconds[0]):
        raise InputError(
            f"{option} {text!r} is not a time; write it like 2025-07-30 or 2025-07-30T06:00."
        )
    return float(seconds[0])
