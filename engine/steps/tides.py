"""Loading a tide from constituents or a record, and refusing a record that cannot describe one."""

from pathlib import Path
from typing import Any, Literal

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.tides.astronomy import year_start
from ...solvers.tides.datums import datums
from ...solvers.tides.harmonics import Harmonics, analyse
from ...solvers.tides.tide import STEP, Tide, spikes
from ..errors import InputError
from ..feedback import warn
from ..formats.constituents import holds_constituents, read_constituents
from ..formats.records import Record, read_record
from ..limits import WIDEST_TIDE

RecordUnit = Literal["m", "cm", "mm", "ft"]

DAY = 86400.0
COARSEST_STEP = 3 * 3600.0
FEWEST_DAYS = 14.0  # one cycle of springs and neaps
WHOLE_YEAR_DAYS = 350
MOST_YEARS = 60
LEAST_EXPLAINED = 0.7  # of a record's variance, for its constituents to stand in for it
NODAL_YEARS = (2001, 2006, 2010, 2015)  # spread over the 18.6-year cycle of the Moon's node


def load_tide(
    path: Path, unit: str | None, zone: str | None, start: float | None = None
) -> tuple[Tide, dict[str, Any]]:
    """The tide, and a summary of its file. `start` picks the year that constituents predict."""
    if holds_constituents(path):
        harmonics = read_constituents(path, unit)
        return predicted_tide(harmonics, start), {
            "layout": "constituents",
            "count": len(harmonics.names),
        }
    if start is not None:
        raise InputError(
            f"--start picks a year to predict, but {path} is a record, not constituents."
        )
    record = read_record(path, unit, zone or "UTC", "tide")
    time, level = tidal_samples(record)
    tide = Tide.from_record(time, level, np.diff(time) > 1.5 * record.step)
    if tide.days < WHOLE_YEAR_DAYS:
        tide = _extended(tide, record, time, level)
    return tide, record.summary()


def predicted_tide(harmonics: Harmonics, start: float | None = None) -> Tide:
    """The 366 days from `start`; by default four years over the nodal cycle, with gaps between."""
    starts = [year_start(year) for year in NODAL_YEARS] if start is None else [start]
    years = (harmonics.predict(each + np.arange(0, 366 * DAY, STEP)) for each in starts)
    gap = np.full(
        round(10 * DAY / STEP), np.nan
    )  # longer than any pattern, which might straddle it
    return Tide(np.concatenate([part for year in years for part in (gap, year)][1:]))


def tidal_samples(record: Record) -> tuple[Floats, Floats]:
    """The record without its spikes, if it can describe a tide."""
    path = record.path
    if record.step > COARSEST_STEP:
        raise InputError(
            f"{path} has one value every {record.step / 3600:.3g} hours, which cannot describe the"
            " tide. Give hourly or finer levels, not daily means."
        )
    check_unit(record)
    days = np.diff(record.time)[~record.gaps].sum() / DAY
    if days < FEWEST_DAYS:
        raise InputError(
            f"{path} holds {days:.1f} days of sea level, which cannot describe the tide: springs"
            f" and neaps take {FEWEST_DAYS:.0f} days. Give a month at least, and a year if you"
            " can."
        )
    kept = ~spikes(record.level)
    if not kept.all():
        warn(f"{path}: dropped {(~kept).sum()} spikes.")
    if np.ptp(record.time) > MOST_YEARS * 365.25 * DAY:
        warn(f"{path} is over {MOST_YEARS} years long; only the last {MOST_YEARS} are used.")
        kept &= record.time >= record.time[-1] - MOST_YEARS * 365.25 * DAY
    return record.time[kept], record.level[kept]


def check_unit(record: Record) -> None:
    spread = float(np.ptp(np.quantile(record.level, [0.001, 0.999])))
    if spread > WIDEST_TIDE:
        raise InputError(
            f"Read as {record.unit}, {record.path} spans {spread:.0f} m, which no tide does. Give"
            " its unit with --record-unit."
        )


def _extended(tide: Tide, record: Record, time: Floats, level: Floats) -> Tide:
    """The record, then its own constituents' prediction until there is a year."""
    analysis = analyse(time, level) if record.dated else None
    if analysis is None or analysis.explained < LEAST_EXPLAINED:
        why = "its times have no dates" if analysis is None else "it is mostly not tide"
        warn(
            f"{record.path} holds {tide.days:.0f} days, so it may miss the year's highest tides."
            f" It cannot be extended: {why}."
        )
        return tide
    warn(
        f"{record.path} holds {tide.days:.0f} days; it was extended to a year by its own"
        " constituents, which have no weather and may miss the seasons."
    )
    later = time[0] + STEP * (tide.stage.size + np.arange(round((366 - tide.days) * DAY / STEP)))
    return Tide(np.concatenate([tide.stage, analysis.harmonics.predict(later)]))


def default_stages(tide: Tide) -> list[float]:
    """MLW, MSL and MHHW, as in the Crescent City report, and the highest tide."""
    levels = datums(tide)
    stages = (levels["MLW"], 0, levels["MHHW"], np.ceil(tide.highest * 100) / 100)
    return sorted({round(float(np.nan_to_num(stage)), 2) + 0.0 for stage in stages})
