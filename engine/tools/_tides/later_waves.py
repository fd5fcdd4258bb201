from pathlib import Path

import numpy as np

from ....solvers.numerics.arrays import Floats
from ....solvers.tides.later_waves import envelope
from ...errors import InputError, require_between, require_not_negative, require_positive
from ...feedback import progress, warn
from ...formats.records import Record, read_record
from ...formats.records.times import iso_column
from ...formats.tables.table import write_csv
from ...formats.transaction.files import staged
from ...reports.page import Section, staged_page, write_page
from ...reports.tide_plots import forecast_figure
from ...result import Result
from ...tides.forecast import forecast_from
from ...tides.tide_records import check_unit
from ...tides.tides import RecordUnit
from ...tool import tool

STEP = 60.0
CLEAR_SEARCH_HOURS = 240  # by then the waves are under 1 % of their start
TOLERANCE = 0.5  # m by which single waves top the envelope in the paper's cases
LIMITS = (
    "The forecast holds near this gauge, for a distant tsunami in the Pacific. It says nothing of"
    " the first four hours, of currents, or of a local tsunami's edge waves. It is statistical:"
    " single waves can top it, by up to 0.5 m in the paper's cases. It is no all-clear by itself."
)


@tool
def later_waves(
    record: Path,
    output: Path,
    *,
    constituents: Path | None = None,
    threshold: float = 0.3,
    hours: float = 48.0,
    sigma_hours: float = 2.0,
    surge: float = 0.0,
    swell: float = 0.0,
    safe_level: float | None = None,
    report: Path | None = None,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Forecast the highest and lowest levels of a tsunami's later waves at a tide gauge.

    The forecast starts 4 hours after the onset, and holds near that gauge, for a distant tsunami in
    the Pacific. It says nothing of the first waves, of currents, or of a local tsunami. Single
    waves can top it, by up to 0.5 m in the paper's cases, so it is no all-clear by itself.

    Args:
        record: The gauge's levels, from a day (at least 3 hours) before the onset.
        output: CSV of time, background_m, upper_m and lower_m, in the record's datum.
        constituents: Of the gauge. Without them the file's own predictions are used, or else the
            record before the onset is analysed.
        threshold: Departure (m) from the background level that marks the onset.
        hours: Length of the forecast.
        sigma_hours: Hours of waves to measure, from 2 hours after the onset. More gives a later and
            better forecast.
        surge: Forecast storm surge (m) beyond the past day's, added to the background.
        swell: Allowance (m) for swell and wind waves, which widens both envelopes.
        safe_level: Report the time after which the upper envelope stays under this level (m).
        report: HTML page with the plot.
    """
    require_positive(threshold=threshold)
    require_between(0.1, 720, hours=hours)
    require_between(2, 48, sigma_hours=sigma_hours)
    require_not_negative(swell=swell)
    output, report = staged(output, (".csv",)), staged_page(report)
    progress(0.0, "Reading the record")
    gauge = read_record(record, record_unit, time_zone)
    check_unit(gauge)
    forecast = forecast_from(gauge, constituents, threshold, sigma_hours)
    time = forecast.start + np.arange(0, max(hours, CLEAR_SEARCH_HOURS) * 3600 + 1, STEP)
    background = forecast.background(time) + surge
    known = np.logical_and.accumulate(np.isfinite(background))
    time, background = time[known], background[known]
    if time.size < min(hours, 1) * 3600 / STEP:
        raise InputError(
            f"The predictions in {record} end before the forecast does; give --constituents."
        )
    if time[-1] < forecast.start + hours * 3600:
        warn(
            f"The predictions in {record} end at {gauge.when(time[-1])}, and so does the forecast;"
            " give --constituents."
        )
    waves = envelope(forecast.sigma, time - forecast.start) + swell
    columns = [
        each[time <= forecast.start + hours * 3600]
        for each in (time, background, background + waves, background - waves)
    ]
    stamps = iso_column(columns[0]) if gauge.dated else columns[0].tolist()
    rows = zip(stamps, *(np.round(each, 4).tolist() for each in columns[1:]), strict=True)
    write_csv(output, ("time", "background_m", "upper_m", "lower_m"), rows)
    clear = None if safe_level is None else _clear_after(time, background + waves, safe_level)
    _compare_with_later_data(gauge, time, background + waves, safe_level, clear)
    if gauge.time[-1] > forecast.start + max(hours, 48) * 3600:
        warn(
            f"{record} runs on to {gauge.when(gauge.time[-1])}, past this forecast, which is for"
            " its first onset. For a later tsunami, cut the record to start a day before that."
        )
    figures = {
        "onset": gauge.when(forecast.onset.time),
        "start": gauge.when(forecast.start),
        "sigma_m": forecast.sigma,
        "highest_m": float(columns[2].max()),
        "lowest_m": float(columns[3].min()),
        "clear_after": None if clear is None else gauge.when(clear),
    }
    if report:
        label = f"hours from the onset, {figures['onset']}"
        figure = forecast_figure(
            (gauge.time, gauge.level), columns, forecast.onset.time, safe_level, label
        )
        write_page(
            report,
            "Later waves",
            [Section("Forecast", LIMITS, [list(figures), list(figures.values())], figure)],
        )
    return Result(figures, output=output, report=report, record=gauge.summary())


def _clear_after(time: Floats, upper: Floats, level: float) -> float | None:
    """Looks past the forecast's end, where a higher tide may lift the envelope again."""
    above = np.flatnonzero(upper >= level)
    if time[-1] - (time[above[-1]] if above.size else time[0]) < 25 * 3600:
        days = np.ptp(time) / 86400
        warn(
            f"Within the {days:.1f} days for which the tide is known, the level does not stay"
            f" under {level:g} m for a whole tidal day."
        )
        return None
    return float(time[above[-1] + 1] if above.size else time[0])


def _compare_with_later_data(
    gauge: Record, time: Floats, upper: Floats, safe_level: float | None, clear: float | None
) -> None:
    """The forecast ignores what came after its start, which may already have proved it wrong."""
    excess = gauge.level - np.interp(gauge.time, time, upper, np.inf, np.inf)
    if excess.max() > TOLERANCE:
        warn(
            f"The record already tops the forecast, by {excess.max():.2f} m at"
            f" {gauge.when(gauge.time[excess.argmax()])}. Unless that is a fault of the gauge, the"
            " forecast is too low: raise --sigma-hours."
        )
    if safe_level is not None and clear is not None:
        above = gauge.time[(gauge.time >= clear) & (gauge.level >= safe_level)]
        if above.size:
            warn(
                f"The record reaches {safe_level:g} m as late as {gauge.when(above[-1])}, after the"
                " forecast has it clear. Do not rely on clear_after."
            )
