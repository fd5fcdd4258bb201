import math
from dataclasses import replace
from pathlib import Path
from typing import Any

from ....solvers.runup.cases import PARAMETERS
from ....solvers.runup_result import Runup
from ...errors import InputError, flag, require_positive
from ...feedback import portion, warn
from ...formats.profiles import given_ground, read_parameters
from ...formats.tables.table import write_csv
from ...formats.text.units import LENGTHS
from ...formats.transaction.files import staged
from ...result import Result
from ...tool import tool
from ...transects.cases import (
    OK,
    Case,
    CutForcing,
    Fallback,
    Interpolation,
    Method,
    RunupOptions,
    given_wave,
)
from ...transects.runups import report_statuses, solve

ADDED = ("runup_m", "distance_m", "shore_height_m", "error_m", "method", "status")


@tool
def profile_runup(
    *,
    tanb0: float | None = None,
    tanb1: float | None = None,
    tanb2: float | None = None,
    d1: float | None = None,
    d2: float | None = None,
    profile: Path | None = None,
    height: float | None = None,
    crest_duration: float | None = None,
    series: Path | None = None,
    wave_depth: float | None = None,
    cases: Path | None = None,
    output: Path | None = None,
    report: Path | None = None,
    method: Method = "flume",
    sea_level: float = 0.0,
    manning: float = 0.025,
    refinement: float = 1.0,
    workers: int | None = None,
    database: Path | None = None,
    interpolation: Interpolation = "rbf",
    fallback: Fallback = "none",
    formula_depth: float = 10.0,
    hybrid_cells: float = 10.0,
    hybrid_aspect: float = 5.0,
    hybrid_columns: int = 5499,
    cut_depth: float | None = None,
    cut_forcing: CutForcing = "characteristic",
) -> Result:
    """Compute the run-up on one profile, or on a table of cases.

    Args:
        cases: Table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration, and
            perhaps wave_depth.
        output: CSV of the cases, with runup_m, distance_m and status among the columns added.
        report: HTML page with the fit, the case's place in the database, the wave, and the run-up
            by each method; for the hybrid, also its space-time diagram and an animation.
    """
    require_positive(wave_depth=wave_depth)
    runup_options = RunupOptions(
        method, manning, refinement, workers, database, interpolation, fallback, formula_depth,
        hybrid_cells, hybrid_aspect, hybrid_columns, cut_depth, cut_forcing,
    )  # fmt: skip
    shape = (tanb0, tanb1, tanb2, d1, d2)
    wave = given_wave(height, crest_duration, series)
    output = output and staged(output, (".csv",))
    if cases is not None:
        if any(value is not None for value in shape) or profile or wave or report:
            raise InputError(
                "--cases holds its own profiles and waves; give no others, and no --report."
            )
        if output is None:
            raise InputError("--cases needs --output, the table to write.")
        return _many(cases, output, wave_depth, sea_level, runup_options)
    if wave is None:
        raise InputError("Give a wave: --height with --crest-duration, or --series.")
    report = report and staged(report, (".html", ".htm"))
    solving = 1.0 if not report else 0.9 if method == "hybrid" else 0.3
    case = Case(given_ground(shape, profile), wave, wave_depth, sea_level)
    with portion(0.0, solving):
        results = solve([case], replace(runup_options, keeps_history=bool(report)))
    (status,) = results.statuses
    if status.startswith("not computed"):
        raise InputError(f"The run-up was {status}.")
    if status != OK:
        warn(f"The run-up's status is {status!r}.")
    figures = _figures(results.runups[0], results.methods[0], status)
    if output:
        write_csv(output, ADDED, [figures])
    if report:
        from ...reports.runup_page import write_runup_page

        with portion(solving, 1.0):
            write_runup_page(report, case, runup_options, results)
    return Result(zip(ADDED, figures, strict=True), output=output, report=report, **results.effort)


def _figures(runup: Runup | None, method: str, status: str) -> list[Any]:
    values = (runup.runup, runup.distance, runup.shore_height, runup.error) if runup else [None] * 4
    return [*(value and float(f"{value:.7g}") for value in values), method, status]


def _many(
    path: Path, output: Path, depth: float | None, level: float, runup_options: RunupOptions
) -> Result:
    table, rows = read_parameters(path, "table of cases", PARAMETERS)
    own = table.numbers("wave_depth", LENGTHS)
    if (own <= 0).any():
        raise table.error(int((own <= 0).argmax()), "wave_depth", "it must be above 0")
    for name in ("sea_level", "manning"):
        if name in table:
            warn(f"The column {name} of {path} is not used; {flag(name)} holds for every row.")
    depths = [depth if math.isnan(each) else each for each in own.tolist()]
    results = solve(
        [Case.of(row, at, level) for row, at in zip(rows.tolist(), depths, strict=True)],
        runup_options,
    )
    kinds = report_statuses(results.statuses, "cases")
    kept = [at for at, name in enumerate(table.header) if name.casefold() not in ADDED]
    added = map(_figures, results.runups, results.methods, results.statuses)
    write_csv(
        output,
        [*(table.header[at] for at in kept), *ADDED],
        (
            [*(cells[at] for at in kept), *more]
            for cells, more in zip(table.plain_rows(), added, strict=True)
        ),
    )
    return Result(output=output, count=len(rows), ok=kinds.get(OK, 0), **results.effort)
