from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ....solvers.flume.runup import flume_settings
from ....solvers.numerics.arrays import Floats
from ....solvers.runup import designs, paper
from ....solvers.runup.cases import PARAMETERS, SHAPE, canonical, crossed
from ....solvers.runup.database import RunupDatabase
from ...errors import InputError, require_between, require_not_negative
from ...feedback import overheard, portion, progress, warn
from ...formats.database import (
    Key,
    Outcome,
    journal_of,
    key_of,
    open_journal,
    read_database,
    write_database,
)
from ...formats.profiles import read_parameters
from ...formats.transaction.files import discard_after, staged
from ...result import Result
from ...runtime.jobs import run_jobs
from ...tool import tool
from ...transects.cases import OK, Case, CutForcing, RunupOptions
from ...transects.runups import solve

MAX_CASES = 20_000  # the fit holds a matrix of this size squared: 3.2 GB
MIN_CASES = 4
BATCH = 64


@tool
def build_database(
    output: Path,
    *,
    design: Literal["dense", "paper", "realistic", "own"] | None = None,
    count: int | None = None,
    seed: int = 0,
    profiles: Path | None = None,
    waves: Path | None = None,
    cases: Path | None = None,
    extend: Path | None = None,
    method: Literal["flume", "hybrid"] = "flume",
    manning: float | None = None,
    refinement: float | None = None,
    hybrid_cells: float = 10.0,
    hybrid_aspect: float = 5.0,
    hybrid_columns: int = 5499,
    cut_depth: float | None = None,
    cut_forcing: CutForcing = "characteristic",
    workers: int | None = None,
    scheduler: str | None = None,
) -> Result:
    """Compute a run-up database, or extend one with your own profiles and waves.

    An interrupted build resumes when it is run again with the same output.

    Args:
        output: The database, a CSV.
        design: dense fills the parameters' ranges evenly; paper is Table A1 by Table 3 of the
            run-up paper; realistic takes the most dissimilar of 5000 realistic profiles; own is
            only the tables given. By default dense, or own when a table or a database is given.
        count: Cases of the dense design (14000), or profiles of the realistic one (49).
        seed: Of the design's random numbers.
        profiles: Table or layer with tanb0, tanb1, tanb2, d1 and d2. Each meets every wave.
        waves: Table of height and crest_duration; by default the paper's eleven. Without
            profiles they meet the paper's 49.
        cases: Table of all seven parameters.
        extend: A database whose cases are kept; `shipped` for the one that comes with the toolbox.
        method: The solver. The hybrid takes minutes a case.
        manning: Manning's n; by default 0.025, or that of the database that is extended.
        refinement: Multiplies the flume's cells; by default 1, or that of the database extended.
    """
    require_between(1, MAX_CASES, count=count)
    require_not_negative(seed=seed)
    base = (
        read_database(None if extend.name == "shipped" and not extend.exists() else extend)
        if extend
        else None
    )
    inherited = base.settings if base else {"manning": 0.025, "refinement": 1.0}
    manning = inherited["manning"] if manning is None else manning
    runup_options = RunupOptions(
        method, manning, inherited["refinement"] if refinement is None else refinement, workers,
        hybrid_cells=hybrid_cells, hybrid_aspect=hybrid_aspect, hybrid_columns=hybrid_columns,
        cut_depth=cut_depth, cut_forcing=cut_forcing,
    )  # fmt: skip
    settings = flume_settings(runup_options.manning, runup_options.refinement)
    if method == "hybrid":
        from ....solvers.rans.hybrid import hybrid_settings

        settings = hybrid_settings(runup_options.manning, runup_options.hybrid)
    if base and base.settings != settings:
        different = [
            f"{key} {base.settings.get(key)}"
            for key in settings
            if base.settings.get(key) != settings[key]
        ]
        raise InputError(
            f"{extend} was computed with {', '.join(different)}; one database cannot mix settings."
        )
    chosen = design or ("own" if profiles or waves or cases or base else "dense")
    if count and chosen in ("own", "paper"):
        warn(f"--count is not used by the design {chosen}; give --design dense or realistic.")
    wanted = _cases(chosen, count, seed, profiles, waves, cases, base)
    journal, output = journal_of(output), staged(output)
    known: dict[Key, Outcome] = {}
    if base:
        known = dict(
            zip(
                map(key_of, base.cases),
                zip(base.runup, base.shore_height, strict=True),
                strict=True,
            )
        )
    with portion(0.0, 0.85):
        outcomes, figures = _compute(wanted, known, runup_options, journal, settings, scheduler)
    kept = np.isfinite(outcomes[:, 0])
    if kept.sum() < MIN_CASES:
        journal.unlink()
        raise InputError(
            f"Only {kept.sum()} of {kept.size} cases have a run-up; a database needs {MIN_CASES}."
        )
    if not kept.all():
        first = ", ".join(f"{n} {v:g}" for n, v in zip(PARAMETERS, wanted[~kept][0], strict=True))
        warn(f"{(~kept).sum()} cases have no run-up and were left out, such as {first}.")
    database = RunupDatabase.fitted(
        wanted[kept], outcomes[kept, 0], outcomes[kept, 1], settings,
        lambda fraction: progress(0.85 + 0.15 * fraction, "Fitting the interpolant"),
    )  # fmt: skip
    write_database(output, database)
    discard_after(journal)
    median, high = np.quantile(database.errors, [0.5, 0.95])
    return Result(
        output=output, count=int(kept.sum()), **figures, median_error=median, p95_error=high
    )


def _cases(
    design: str,
    count: int | None,
    seed: int,
    profiles: Path | None,
    waves: Path | None,
    cases: Path | None,
    base: RunupDatabase | None,
) -> Floats:
    """Without repeats; those of `base` come first."""
    own_waves = (
        read_parameters(waves, "table of waves", PARAMETERS[5:])[1] if waves else paper.WAVES
    )
    shapes = (
        [read_parameters(profiles, "table of profiles", SHAPE, skip_empty=True)[1]]
        if profiles
        else []
    )
    if design == "realistic":
        shapes.append(designs.realistic_profiles(count or len(paper.PROFILES), seed))
    elif design == "paper" or (waves and not profiles):
        shapes.append(paper.PROFILES)
    blocks = [base.cases] if base else []
    if design == "dense":
        blocks.append(designs.dense_cases(count or designs.DENSE_COUNT, seed))
    if cases:
        blocks.append(read_parameters(cases, "table of cases", PARAMETERS)[1])
    total = sum(map(len, blocks)) + sum(map(len, shapes)) * len(own_waves)
    if not MIN_CASES <= total <= MAX_CASES:
        raise InputError(
            f"That makes {total} cases, and a database holds {MIN_CASES} to {MAX_CASES}. See"
            " --design, --count, --profiles, --waves and --cases."
        )
    wanted = np.array(
        [
            key_of(case)
            for case in np.vstack([*blocks, *(crossed(each, own_waves) for each in shapes)])
        ]
    )
    return wanted[np.sort(np.unique(canonical(wanted), axis=0, return_index=True)[1])]


def _compute(
    wanted: Floats,
    known: dict[Key, Outcome],
    runup_options: RunupOptions,
    journal: Path,
    settings: dict[str, Any],
    scheduler: str | None,
) -> tuple[Floats, dict[str, float]]:
    """Each case's run-up and shore height, NaN if it has none; and what that took."""
    with open_journal(journal, settings) as (done, note):
        known = done | known
        missing = [key for key in map(key_of, wanted) if key not in known]
        figures = {"computed": len(missing), "cell_updates": 0, "solver_seconds": 0.0}
        size = BATCH
        if runup_options.method == "hybrid":
            from ...transects.hybrid_runs import SMOOTH_WALL, warn_of_long_run

            size = 1
            warn(SMOOTH_WALL)
            warn_of_long_run(len(missing), runup_options)
        batches = [missing[start : start + size] for start in range(0, len(missing), size)]
        names = [f"{start} of {len(missing)} cases" for start in range(0, len(missing), size)]
        with closing(
            run_jobs(_solved, runup_options, batches, names, runup_options.workers, scheduler)
        ) as ended:
            for at, (outcomes, effort) in ended:
                for key, outcome in zip(batches[at], outcomes, strict=True):
                    known[key] = outcome
                    note(key, outcome)
                for name, value in effort.items():
                    figures[name] += value
    return np.array([known[key_of(case)] for case in wanted]), figures


def _solved(
    runup_options: RunupOptions, batch: list[Key], threads: int
) -> tuple[list[Outcome], dict[str, float]]:
    with overheard():
        results = solve([Case.of(key) for key in batch], replace(runup_options, workers=threads))
    outcomes = [
        (each.runup, each.shore_height)
        if each and status == OK and min(each.runup, each.shore_height) > 0
        else (np.nan, np.nan)
        for each, status in zip(results.runups, results.statuses, strict=True)
    ]
    return outcomes, results.effort
