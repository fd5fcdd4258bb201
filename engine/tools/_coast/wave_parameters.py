from pathlib import Path
from typing import Literal

import numpy as np

from ....solvers.runup.crests import UNLIKE, runup_ratio
from ...errors import InputError
from ...feedback import progress, warn
from ...formats.records import read_record
from ...reports.page import Section, staged_page, write_page
from ...reports.runup_plots import wave_figure
from ...result import Result
from ...tides.still_water import TIDAL_CREST, about_still_water
from ...tides.tides import RecordUnit
from ...tool import tool


@tool
def wave_parameters(
    series: Path,
    *,
    start: str | None = None,
    end: str | None = None,
    crest: Literal["first", "highest"] = "first",
    detide: Literal["auto", "yes", "no"] = "auto",
    report: Path | None = None,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Read H and T from a series: a crest's height, and the time between its zero crossings.

    Noise, seismic shaking, troughs, and crests under a third of the highest are passed over.

    Args:
        series: Table of time and level, or a gauge's or a DART buoy's record.
        start: Look only from here: seconds as in the file, or a date and time.
        end: Look only up to here.
        crest: The first crest, as in the run-up paper, or the highest.
        detide: Remove the tide and the datum; auto does so when the record shows either.
        report: HTML page that shows the crest.
    """
    report = staged_page(report)
    progress(0.0, "Reading the series")
    record = read_record(series, record_unit, time_zone, "wave series")
    waves = about_still_water(record, detide)
    time, level = waves.time, waves.level
    inside = (time >= record.moment(start, "--start", time[0])) & (
        time <= record.moment(end, "--end", time[-1])
    )
    if inside.sum() < 3:
        raise InputError(
            f"--start and --end leave {inside.sum()} samples of {series}, which runs from"
            f" {record.when(time[0])} to {record.when(time[-1])}."
        )
    crests = waves.crests(inside)
    if not crests:
        raise InputError(
            f"{series} has no crest that stands out from its noise; check --start and --end."
        )
    highest = max(crests, key=lambda each: each.height)
    chosen = crests[0] if crest == "first" else highest
    if highest.height > 1.05 * chosen.height:
        warn(
            f"A later crest is higher: {highest.height:.3g} m at {record.when(highest.peak)}. See"
            " --crest."
        )
    if not chosen.is_whole:
        warn("The series or the window ends within the crest, so T is too short.")
    if chosen.duration > TIDAL_CREST:
        warn(
            f"The crest lasts {chosen.duration / 3600:.1f} hours, so it may be the tide; see"
            " --detide."
        )
    before = float(np.median(level[time <= time[0] + 0.05 * np.ptp(time)]))
    if not waves.is_detided and min(abs(before), abs(level[0])) > 0.1 * chosen.height:
        warn(
            f"{series} starts near {before:.2g} m, and H is measured from zero. If that is a tide"
            " or a datum, give --detide yes."
        )
    lead = (time >= chosen.start - 2 * chosen.duration) & (time <= chosen.end)
    if lead.sum() > 2 and (ratio := runup_ratio(time[lead], level[lead], chosen)) > UNLIKE:
        warn(
            f"The crest is steeper than a half sine, or follows a trough, so it can run up about"
            f" {ratio:.1f} times as high as H and T do. Give the flume the series itself."
        )
    figures = {
        "height_m": chosen.height,
        "crest_duration_s": chosen.duration,
        **{name: record.when(getattr(chosen, name)) for name in ("start", "peak", "end")},
    }
    if report:
        origin = time[0] if record.dated else 0.0
        label = f"seconds from {record.when(origin)}" if record.dated else "time (s)"
        figure = wave_figure(time - origin, level, [chosen.shifted(-origin)], label)
        write_page(
            report,
            "Wave parameters",
            [Section("The crest", "", [list(figures), list(figures.values())], figure)],
        )
    return Result(figures, report=report)
