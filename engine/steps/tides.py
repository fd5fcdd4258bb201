"""Loading a tide, and refusing a record that cannot describe one."""

from pathlib import Path
from typing import Any, Literal

import numpy as np

from ...solvers.tides.datums import datums
from ...solvers.tides.exceedance import Exceedance, dt_method
from ...solvers.tides.tide import Tide, spikes
from ..errors import InputError
from ..feedback import warn
from ..formats.records import Record, read_record

RecordUnit = Literal["m", "cm", "mm", "ft"]
TideMethod = Literal["dt"]

COARSEST_STEP = 3 * 3600.0
FEWEST_DAYS = 14.0  # one cycle of springs and neaps
MOST_YEARS = 60
WIDEST_RANGE = 20.0  # m; the Bay of Fundy has 16


def load_tide(path: Path, unit: str | None, zone: str | None) -> tuple[Tide, dict[str, Any]]:
    """The tide, and a summary of the record that it came from."""
    record = read_record(path, unit, zone or "UTC", "tide")
    check_describes_tide(record)
    bad = spikes(record.level)
    if bad.any():
        warn(f"{path}: dropped {bad.sum()} spikes.")
    time, level = record.time[~bad], record.level[~bad]
    recent = time >= time[-1] - MOST_YEARS * 365.25 * 86400
    if not recent.all():
        warn(f"{path} is over {MOST_YEARS} years long; only the last {MOST_YEARS} are used.")
    time, level = time[recent], level[recent]
    tide = Tide.from_record(time, level, np.diff(time) > 1.5 * record.step)
    if tide.days < FEWEST_DAYS:
        raise InputError(
            f"{path} holds {tide.days:.1f} days of sea level, which cannot describe the tide:"
            f" springs and neaps take {FEWEST_DAYS:.0f} days. Give a month at least, and a year if"
            " you can."
        )
    if tide.days < 350:
        warn(f"{path} holds {tide.days:.0f} days of tide, so it may miss the year's highest.")
    return tide, record.summary()


def check_describes_tide(record: Record) -> None:
    if record.step > COARSEST_STEP:
        raise InputError(
            f"{record.path} has one value every {record.step / 3600:.3g} hours, which cannot"
            " describe the tide. Give hourly or finer levels, not daily means."
        )
    spread = float(np.ptp(np.quantile(record.level, [0.001, 0.999])))
    if spread > WIDEST_RANGE:
        raise InputError(
            f"Read as {record.unit}, {record.path} spans {spread:.0f} m, which no tide does."
            " Give its unit with --record-unit."
        )


def window_exceedance(tide: Tide, window_hours: float, path: Path) -> Exceedance:
    exceedance = dt_method(tide, window_hours) if window_hours < 24 * tide.days else None
    if exceedance is None:
        raise InputError(f"{path} has no stretch of {window_hours:g} hours without a gap.")
    return exceedance


def default_stages(tide: Tide) -> list[float]:
    """MLW, MSL and MHHW, as in the Crescent City report, and the highest tide."""
    levels = datums(tide)
    highest = np.ceil(tide.highest * 100) / 100
    return sorted(
        {
            round(float(np.nan_to_num(s)), 2) + 0.0
            for s in (levels["MLW"], 0, levels["MHHW"], highest)
        }
    )
