from pathlib import Path

from ...solvers.coast.transect import OK
from ...solvers.wave import Wave
from ..errors import InputError, flag, require_positive
from ..feedback import warn
from ..formats.files import staged
from ..formats.profiles import SHAPE, case_problem, read_cases, read_profile, shaped_profile
from ..formats.table import write_csv
from ..result import Result
from ..steps.runups import Case, Method, Solver, given_wave, report_statuses, solve
from ..tool import tool

ADDED = ("runup_m", "distance_m", "shore_height_m", "status")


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
    method: Method = "flume",
    sea_level: float = 0.0,
    manning: float = 0.025,
    refinement: float = 1.0,
    workers: int | None = None,
) -> Result:
    """Compute the run-up on one profile, or on a table of cases.

    Args:
        tanb0: Slope of the land, as a fraction.
        tanb1: Slope of the shelf, from the shore down to d1.
        tanb2: Continental slope, from d1 down to d2.
        d1: Depth (m) of the shelf's edge; 0 for a single slope.
        d2: Depth (m) of the toe.
        profile: Table of distance and elevation (m), instead of the five parameters.
        cases: Table with the columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.
        output: CSV of the cases, with runup_m, distance_m, shore_height_m and status added.
    """
    require_positive(wave_depth=wave_depth)
    solver = Solver(method, manning, refinement, workers)
    given = zip(SHAPE, (tanb0, tanb1, tanb2, d1, d2), strict=True)
    shape = {name: value for name, value in given if value is not None}
    wave = given_wave(height, crest_duration, series)
    if cases is not None:
        if shape or profile or wave:
            raise InputError("--cases holds its own profiles and waves; give no others with it.")
        if output is None:
            raise InputError("--cases needs --output, the table to write.")
        return _many(cases, staged(output, (".csv",)), wave_depth, sea_level, solver)
    if wave is None:
        raise InputError("Give a wave: --height with --crest-duration, or --series.")
    if profile and shape:
        raise InputError("Give either --profile or the five parameters, not both.")
    if not profile:
        if missing := [flag(name) for name in SHAPE if name not in shape]:
            raise InputError(
                f"Give --profile, or all five parameters; missing: {', '.join(missing)}."
            )
        if problem := case_problem(shape):
            raise InputError(f"{flag(problem[0])}: {problem[1]}.")
    output = output and staged(output, (".csv",))
    ground = read_profile(profile) if profile else shaped_profile(shape)
    answers = solve([Case(ground, wave, wave_depth, sea_level)], solver)
    (answer,), (status,) = answers.runups, answers.statuses
    if answer is None:
        raise InputError(f"The run-up was {status}.")
    if status != OK:
        warn(f"The run-up is a {status}.")
    figures = (answer.runup, answer.distance, answer.shore_height, status)
    if output:
        write_csv(output, ADDED, [figures])
    return Result(zip(ADDED, figures, strict=True), output=output, **answers.effort)


def _many(path: Path, output: Path, depth: float | None, level: float, solver: Solver) -> Result:
    table, rows = read_cases(path)
    cases = [
        Case(
            shaped_profile(row), Wave.half_sine(row["height"], row["crest_duration"]), depth, level
        )
        for row in rows
    ]
    answers = solve(cases, solver)
    kinds = report_statuses(answers.statuses, "cases")
    kept = [at for at, name in enumerate(table.header) if name.casefold() not in ADDED]
    write_csv(
        output,
        [*(table.header[at] for at in kept), *ADDED],
        [
            [
                *(cells[at] for at in kept),
                *(
                    (round(v, 5) for v in (r.runup, r.distance, r.shore_height))
                    if r
                    else [None] * 3
                ),
                status,
            ]
            for cells, r, status in zip(
                table.plain_rows(), answers.runups, answers.statuses, strict=True
            )
        ],
    )
    return Result(output=output, count=len(cases), ok=kinds.get(OK, 0), **answers.effort)
