from pathlib import Path
from typing import Any

import numpy as np

from ....solvers.tides.exceedance import Exceedance
from ....solvers.tides.gaussian import COEFFICIENTS, GaussianTide
from ...errors import InputError, require_not_negative, require_positive
from ...feedback import progress, warn
from ...formats.patterns import read_gauge, read_pattern
from ...formats.records.times import given_time
from ...formats.tables.table import write_csv
from ...formats.transaction.files import staged
from ...reports.page import Section, staged_page, write_page
from ...reports.tide_plots import exceedance_figure
from ...result import Result
from ...tides.tide_methods import TideMethod, TideMethods
from ...tides.tides import RecordUnit, load_tide
from ...tool import tool

MEANING = (
    "The effective stage is the steady tide on which the tsunami would reach as high as it does on"
    " the real one. The longer its high waves keep coming, the higher that is."
)
NEEDS = {
    "dt": "--tide",
    "pattern": "--tide, and --series or --pattern",
    "gaussian": "--amplitude or --series, and --tide",
}


@tool
def tide_exceedance(
    tide: Path | None = None,
    output: Path | None = None,
    *,
    method: TideMethod = "dt",
    window_hours: float = 1.0,
    series: Path | None = None,
    pattern: Path | None = None,
    amplitude: float | None = None,
    coefficients: list[float] | None = None,
    sigma0: float | None = None,
    mhhw: float | None = None,
    start: str | None = None,
    sea_level_rise: float = 0.0,
    report: Path | None = None,
    record_unit: RecordUnit | None = None,
    time_zone: str | None = None,
) -> Result:
    """Tabulate the probability that a tsunami meets a tide above each stage.

    Args:
        tide: A sea-level record of two weeks or more, or constituents.
        output: CSV of stage_m (above MSL) and probability.
        method: dt takes the highest tide within a window; pattern slides the tsunami's own waves
            along the tide; gaussian assumes a train that decays over days.
        window_hours: For dt: how long the largest waves keep arriving; 0 for a single short wave.
        series: The tsunami at a nearshore gauge, without tide. It gives the pattern and the
            amplitude.
        pattern: Table of start_min, end_min and drop_m, instead of a series.
        amplitude: For gaussian: the highest crest (m) at the shore.
        coefficients: For gaussian: C, alpha, beta, C', alpha' and beta'; by default fitted to the
            tide.
        sigma0: The tide's standard deviation (m) that goes with those coefficients.
        mhhw: MHHW above MSL (m) that goes with them.
        start: Predict the year from this date; by default four years over the nodal cycle.
        sea_level_rise: Metres added to every stage.
        report: HTML page that compares the methods for which there is input.
    """
    require_not_negative(window_hours=window_hours)
    require_positive(amplitude=amplitude, sigma0=sigma0, mhhw=mhhw)
    if series and pattern:
        raise InputError("Give either --series or --pattern, not both.")
    output, report = output and staged(output, (".csv",)), staged_page(report)
    waves, crest = (
        read_gauge(series) if series else (read_pattern(pattern) if pattern else None, None)
    )
    if method == "dt" and (waves or amplitude) and (output or not report):
        warn("The result is by dt, which uses no series, pattern or amplitude; see --method.")
    amplitude = amplitude or crest
    progress(0.0, "Reading the tide")
    facts: dict[str, Any] = {}
    methods = None
    if tide is not None:
        stages, summary = load_tide(
            tide, record_unit, time_zone, given_time(start, "--start") if start else None
        )
        methods = TideMethods(stages, tide)
        facts = {"datums": methods.datums, "record": summary}
    progress(0.5, "Sliding the tsunami along the tide")
    curves: dict[str, Exceedance] = {}
    moments = {}
    if methods and (report or method == "dt"):
        curves["dt"] = methods.dt(window_hours)
    if methods and waves and (report or method == "pattern"):
        curves["pattern"], facts["waves"] = methods.pattern(waves), waves.drop.size
    if amplitude and (report or method == "gaussian"):
        gaussian = _gaussian(methods, coefficients, sigma0, mhhw)
        curves["gaussian"], moments["gaussian"] = (
            gaussian.exceedance(amplitude),
            gaussian.moments(amplitude),
        )
        facts |= {
            "amplitude_m": amplitude,
            "coefficients": list(gaussian.coefficients),
            "sigma0_m": gaussian.sigma0,
            "mhhw_m": gaussian.mhhw,
        }
    if method not in curves:
        raise InputError(f"The {method} method needs {NEEDS[method]}.")
    moments = {name: (curve.mean, curve.std) for name, curve in curves.items()} | moments
    curves = {name: curve.raised(sea_level_rise) for name, curve in curves.items()}
    if output:
        table = np.column_stack([curves[method].stage, curves[method].probability]).round(8)
        write_csv(output, ("stage_m", "probability"), table.tolist())
    if report:
        rows = [[name, mean + sea_level_rise, std] for name, (mean, std) in moments.items()]
        shown = {"at one instant": methods.dt(0).raised(sea_level_rise)} if methods else {}
        shown |= {
            f"dt = {window_hours:g} h" if name == "dt" else name: curve
            for name, curve in curves.items()
        }
        summary_table: list[Any] = [["Method", "Mean (m)", "Standard deviation (m)"], *rows]
        write_page(
            report,
            "Tidal uncertainty",
            [
                Section(
                    "The effective stage", MEANING, summary_table, exceedance_figure(shown, waves)
                )
            ],
        )
    mean, std = moments[method]
    return Result(output=output, report=report, mean_m=mean + sea_level_rise, std_m=std, **facts)


def _gaussian(
    methods: TideMethods | None,
    coefficients: list[float] | None,
    sigma0: float | None,
    mhhw: float | None,
) -> GaussianTide:
    if coefficients is None:
        if methods is None or sigma0 or mhhw:
            raise InputError(
                "Give --tide alone to fit the Gaussian method, or --coefficients with --sigma0"
                " and --mhhw."
            )
        return methods.gaussian
    if len(coefficients) != len(COEFFICIENTS) or min(coefficients) < 0 or coefficients[3] >= 1:
        raise InputError(
            f"--coefficients are six, none negative and C' under 1: {', '.join(COEFFICIENTS)}."
        )
    if methods is not None:
        sigma0, mhhw = sigma0 or methods.sigma0, mhhw or methods.datums["MHHW"]
    if not sigma0 or not mhhw:
        raise InputError("Without --tide, --coefficients need --sigma0 and --mhhw.")
    return GaussianTide(coefficients, sigma0, mhhw)
