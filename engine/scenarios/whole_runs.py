"""The error of subgrid ground and its shortcuts, from a few scenarios that run without them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.grid_spec import GridSpec, overlap
from ...solvers.numerics.arrays import Floats, Mask
from ...solvers.quantities import NOT_REACHED
from ..feedback import note, warn
from ..formats.dem.stack import Dem
from ..formats.places import place_in
from ..formats.tables.table import write_csv
from ..runtime.cache import CacheEntry
from ..runtime.jobs import run_jobs
from ..simulation.grid_plan import finest_grid_spec
from .files import grid_spec_of
from .job import Outcome, Scenario, run_scenario, with_absolute_paths
from .on_grids import OnGrids

SCENARIOS_A_RUN, USUAL_MOST = 100, 3
# A flood is too far from its whole run if it shares less than this of the land, or if its mean
# depth is off by both this share and these metres.
LEAST_OVERLAP, MOST_SHARE, MOST_METRES = 0.8, 0.1, 0.1
FEWEST_CELLS = 100  # that differ; a smaller flood is not judged


@dataclass(frozen=True)
class Difference:
    """Of one flood from its whole run, on the land that either floods."""

    scenario: str
    stage: float
    whole_km2: float
    flooded_km2: float
    overlap: float | None = None
    whole_depth_m: float | None = None  # the mean
    depth_error_m: float | None = None  # the mean; negative if the shortcuts give less
    depth_rms_m: float | None = None
    time_error_s: float | None = None  # the median size of the error in the time of flooding


def count_for(asked: int | None, scenarios: int) -> int:
    """A whole run costs as much as dozens of the others."""
    usual = min(math.ceil(scenarios / SCENARIOS_A_RUN), USUAL_MOST)
    return min(usual if asked is None else asked, scenarios)


def without_shortcuts(inundation: OnGrids, dem: Dem) -> OnGrids:
    context = inundation.context
    context = replace(context, physics=replace(context.physics, subgrid=False))
    return replace(inundation, context=context, base=finest_grid_spec(dem, None), is_whole=True)


def at_the_highest_stage(scenario: Scenario) -> Scenario:
    """That stage takes every shortcut, and counts most for the hazard."""
    return Scenario(with_absolute_paths(scenario.entry), [max(scenario.stages)])


def evenly(count: int, among: int) -> list[int]:
    """The middles of `count` equal parts."""
    return [int((at + 0.5) * among / count) for at in range(count)]


def check_against_whole_runs(
    inundation: OnGrids,
    scenarios: Sequence[Scenario],
    outcomes: Sequence[Outcome],
    count: int,
    output: Path,
    workers: int | None,
    scheduler: str | None,
) -> list[dict[str, Any]]:
    """The rows that it writes to `output`. The scenarios span those that flood some land."""
    cache = inundation.context.cache
    done = [
        (at_the_highest_stage(scenario), outcome.floods[max(scenario.stages)])
        for scenario, outcome in zip(scenarios, outcomes, strict=True)
        if not outcome.failure
    ]
    sizes = np.array([(cache.array(key, "flood_time") < NOT_REACHED).sum() for _, key in done])
    ranked = np.argsort(sizes, kind="stable")[-max((sizes >= FEWEST_CELLS).sum(), count) :]
    chosen = [done[ranked[at]] for at in evenly(min(count, ranked.size), ranked.size)]
    with inundation.context.reading() as dem:
        whole = without_shortcuts(inundation, dem)
    jobs = [scenario for scenario, _ in chosen]
    names = [f"{job.entry.name}, without shortcuts" for job in jobs]
    ended = dict(run_jobs(run_scenario, whole, jobs, names, workers, scheduler, cache.folder))
    found = []
    for at, (scenario, key) in enumerate(chosen):
        if failure := ended[at].failure:
            warn(
                "The error of the shortcuts could not be measured, because a whole run failed.",
                f"{scenario.entry.name}: {failure}",
                rank=2,
                client=True,
                cause="whole run",
            )
            continue
        floods = cache.known(key), cache.known(ended[at].floods[scenario.stages[0]])
        found.append(vars(_compared(inundation, scenario, *floods)))
    write_csv(output, list(Difference.__annotations__), [list(row.values()) for row in found])
    return found


def _compared(
    inundation: OnGrids, scenario: Scenario, quick: CacheEntry, whole: CacheEntry
) -> Difference:
    own, name, stage = grid_spec_of(whole), scenario.entry.name, scenario.stages[0]
    grid_spec = own.covering(overlap(own.bounds, grid_spec_of(quick).bounds) or own.bounds)
    with inundation.context.reading() as dem:
        ground = dem.on(grid_spec)
    times, depths = (_on(grid_spec, (quick, whole), each) for each in ("flood_time", "zeta"))
    is_tidal = (ground >= 0) & (ground < inundation.context.msl + stage)
    wet = (depths > 0) & np.isfinite(times).all(axis=0) & ~is_tidal
    areas = (wet.sum(axis=(1, 2)) * grid_spec.cell_size**2 / 1e6).round(4).tolist()
    if not (either := wet.any(axis=0)).any():
        note(f"{name} floods no land, with the shortcuts or without them.")
        return Difference(name, stage, 0.0, 0.0)
    errors = (depths[0] - depths[1])[either]
    late = np.abs(times[0] - times[1])[(times < NOT_REACHED).all(axis=0) & either]
    figures = (
        wet.all(axis=0).sum() / either.sum(), depths[1][either].mean(), errors.mean(),
        np.sqrt(np.mean(errors**2)),
    )  # fmt: skip
    share, depth, error, rms = (round(float(each), 3) for each in figures)
    delay = float(np.median(late)) if late.size else None
    difference = Difference(name, stage, areas[1], areas[0], share, depth, error, rms, delay)
    _judge(difference, wet, grid_spec)
    return difference


def _on(grid_spec: GridSpec, floods: Sequence[CacheEntry], name: str) -> Floats:
    return np.stack(
        [each.arrays[name][grid_spec_of(each).slices_over(grid_spec.bounds)] for each in floods]
    )


def _judge(difference: Difference, wet: Mask, grid_spec: GridSpec) -> None:
    share, error = difference.overlap or 0.0, difference.depth_error_m or 0.0
    differs = wet[0] != wet[1]
    is_apart = share < LEAST_OVERLAP and differs.sum() >= FEWEST_CELLS
    most = max(MOST_SHARE * (difference.whole_depth_m or 0.0), MOST_METRES)
    if is_apart or (abs(error) > most and wet[1].sum() >= FEWEST_CELLS):
        warn(
            f"The shortcuts change the flood of {difference.scenario}. It covers"
            f" {difference.flooded_km2:.3g} km2 with them and {difference.whole_km2:.3g} km2"
            f" without them, and they change its mean depth by {error:+.2f} m.",
            "For a distant source, try --whole-shelf first. Give a finer --resolution, or run"
            " without --subgrid.",
            rank=2,
            client=True,
            place=place_in(differs if differs.any() else wet[1], grid_spec),
            cause="shortcuts",
        )
    else:
        note(
            f"{difference.scenario} was also run without shortcuts. The overlap of the two floods"
            f" is {share:.2f}, and their mean depths differ by {error:+.2f} m."
        )
