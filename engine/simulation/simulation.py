"""Running a nested model: its cost beforehand, its progress, and what may be wrong with it."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...solvers.grid_spec import Bounds, GridSpec
from ...solvers.numerics.arrays import Floats
from ...solvers.ocean import arrival_threshold, layout
from ...solvers.ocean.assembly import NEVER, Water
from ...solvers.ocean.deadlines import retire_tiles
from ...solvers.ocean.elastic_earth import ElasticLoading, compressed
from ...solvers.ocean.fields import Fields, OnFineCells
from ...solvers.ocean.forcing_stage import ForcingStage
from ...solvers.ocean.model import (
    Gauges,
    NestedModel,
    OpenBoundary,
    Options,
    Unstable,
    seconds_per_update,
)
from ...solvers.ocean.nesting import Nest
from ...solvers.ocean.times import arrival_time
from ...solvers.ocean.weir_table import Weirs
from ..errors import InputError
from ..feedback import progress, warn
from ..formats.places import place_in
from ..limits import LONGEST_RUN
from ..options.physics import PLAIN_PHYSICS, PhysicsOptions
from ..runtime.threads import thread_count
from ..warning import STILL_RISING
from .flood_checks import Detail
from .movement import Movement
from .outputs import View
from .site import Site
from .subgrid_checks import check_dry_land

BYTES_PER_CELL = 4 * layout.FIELDS + 50  # the fields, and what making and mapping them takes
LIBRARIES_MB = 300
MAX_UPDATES = 3e14  # a week of one core
LATE = 0.9  # of the duration


def build_model(
    site: Site,
    waters: list[Water],
    options: Options,
    boundary: OpenBoundary | None = None,
    gauges: Gauges | None = None,
    physics: PhysicsOptions = PLAIN_PHYSICS,
    forcing: Sequence[ForcingStage] = (),
) -> NestedModel:
    """Every 2D run of every tool is set up here, so new physics is added here once."""
    if not seconds_per_update.cache_info().currsize:
        progress(0.0, "Compiling the 2D solver")
    seconds_per_update()
    if physics.elastic_earth:
        waters = [compressed(water) for water in waters]
        forcing = [*forcing, ElasticLoading(site.nests, waters, LONGEST_RUN)]
    options = replace(options, dispersion=physics.dispersion, second_order=physics.second_order)
    weirs = Weirs(site.walls, site.ground, physics.depth_of_failure) if site.walls else None
    model = NestedModel(site.nests, waters, boundary, gauges, options, forcing, weirs)
    if physics.dispersion and not model.disperses:
        warn(
            "Dispersion has no effect, because all cells are more than twice as wide as the sea is"
            " deep.",
            "Give finer cells, or run without --dispersion.",
            rank=3,
        )
    return model


def retire_beyond(
    model: NestedModel, targets: Sequence[Bounds], duration: float, physics: PhysicsOptions
) -> None:
    """For a run that keeps only the water in the `targets`: stop what cannot reach them in time."""
    # The pressure of dispersion and the sinking of the sea floor both act at a distance.
    if not (physics.dispersion or physics.elastic_earth):
        retire_tiles(model, targets, duration)


def with_thresholds(site: Site, waters: list[Water], movement: Movement) -> list[Water]:
    """The waters, with the thresholds that keep the ground's own movement from being an arrival."""
    uplift = movement.surface
    at_start = site.uplift(None, None) if movement.in_time else uplift
    nearby = arrival_threshold.movement_nearby([nest.grid_spec for nest in site.nests], uplift[0])
    slight = 0.01 * max(float(each.max()) for each in nearby)  # below the model's own threshold
    return [
        replace(water, arrival_threshold=arrival_threshold.thresholds(near, water.surface, moved))
        if near.max() > slight
        else water
        for water, near, moved in zip(waters, nearby, at_start, strict=True)
    ]


def describe(model: NestedModel, duration: float, workers: int | None) -> dict[str, Any]:
    """The grids, and the memory and time that they would take if the wave were everywhere."""
    updates = float(model.costs @ model.steps_per_second()) * duration
    cells = sum(nest.grid_spec.size for nest in model.nests)
    refuse_weeks(updates, duration)
    threads = model.useful_threads(thread_count(workers))
    timed = sum(nest.grid_spec.size for at, nest in enumerate(model.nests) if model.is_timed(at))
    memory = cells * BYTES_PER_CELL + timed * 4 * len(layout.TIMED_FIELDS)
    memory += model.disperses * cells * 4 * len(layout.DISPERSIVE_FIELDS)
    return {
        "grids": listed_grids(model.nests, model.steps_per_second()),
        "cells": cells,
        "memory_mb": round(memory / 1e6 + LIBRARIES_MB),
        "expected_seconds": round(updates * seconds_per_update() / threads**0.8, 1),
    }


def listed_grids(nests: Sequence[Nest], steps_per_second: Floats) -> list[dict[str, Any]]:
    return [
        {
            "grid": number,
            "parent": parent + 1 or None,
            "columns": grid_spec.width,
            "rows": grid_spec.height,
            "cell_m": float(f"{grid_spec.cell_size:.3g}"),
            "step_s": float(f"{1 / rate:.3g}"),
        }
        for number, ((grid_spec, parent), rate) in enumerate(
            zip(nests, steps_per_second, strict=True), 1
        )
    ]


def refuse_weeks(updates: float, duration: float) -> None:
    if updates > MAX_UPDATES:
        raise InputError(
            f"{duration:g} s on these grids would take weeks. Give a shorter --duration (it is in"
            " seconds), a coarser --resolution or a smaller --area."
        )


def announce(plan: dict[str, Any]) -> str:
    sizes, wait = grids_in_words(plan["grids"]), time_in_words(plan["expected_seconds"])
    return f"Simulating on {sizes}: {plan['memory_mb']} MB, about {wait}"


def grids_in_words(grids: Sequence[dict[str, Any]]) -> str:
    return ", ".join(f"{g['columns']} x {g['rows']} at {g['cell_m']:g} m" for g in grids)


def time_in_words(seconds: float) -> str:
    if seconds > 9000:
        return f"{seconds / 3600:.1f} hours"
    return f"{seconds / 60:.0f} min" if seconds > 150 else f"{max(seconds, 1):.0f} s"


def run(
    model: NestedModel,
    duration: float,
    workers: int | None,
    message: str,
    pauses: Sequence[float] = (),
    at_pause: Callable[[], None] = lambda: None,
) -> float:
    """Returns the solver's own seconds."""
    seconds = 0.0
    progress(0.0, message)
    for count, stop in enumerate([*pauses, duration]):
        start = time.perf_counter()
        try:
            model.run_to(stop, thread_count(workers), lambda now: progress(now / duration, message))
        except Unstable as error:
            raise InputError(
                f"The run went unstable after {error.time:.4g} s, near ({error.x:.7g},"
                f" {error.y:.7g}) on grid {error.grid + 1}: {error}. Look there for a spike in the"
                " DEM or the source, or for a step between two DEMs."
            ) from None
        seconds += time.perf_counter() - start
        if count < len(pauses):
            at_pause()
    return seconds


def require_place_for_coriolis(coriolis: bool, base: GridSpec) -> None:
    if coriolis and base.crs.get_geod() is None:
        raise InputError("--coriolis needs a DEM whose CRS says where on Earth it lies.")


def check_flood(
    model: Fields, site: Site, view: View, detail: Detail, has_open_boundary: bool
) -> None:
    """Warn of whatever makes the flood in `view` doubtful."""
    if has_open_boundary:
        _warn_of_cut_floods(model)
    depth = model.field(view.index, "peak") - model.field(view.index, "bed")
    ground, sea = site.ground[view.index][view.window], site.sea[view.index][view.window]
    detail.check(view.grid_spec, ground, depth[view.window], sea)
    if isinstance(model, OnFineCells) and view.index in model.fine_cells:
        check_dry_land(model, site, view)


def warn_of_early_end(model: Fields, site: Site, index: int, problem: str | None = None) -> None:
    """Of a flood on that grid which the run's end cut short, or of a `problem` that says so."""
    arrival = model.field(index, "arrival")
    peak, surface = model.field(index, "peak"), model.field(index, "surface")
    # Where the ground moved, a small wave stays below the threshold of arrival.
    change = np.maximum(peak - model.field(index, "start"), model.field(index, "fall"))
    has_come = (arrival < 0.5 * NEVER) | (change > model.physics.arrival)
    flooded = has_come & ~site.sea[index]
    is_rising = (
        has_come & site.sea[index] & (surface >= peak) & (peak > model.field(index, "start"))
    )
    if not has_come.any():
        warn(
            f"No wave reached the finest grid in {model.time:g} s.",
            "Give a longer --duration.",
            rank=1,
            client=True,
        )
    elif problem:
        warn(problem)
    elif (arrival_time(model, index)[flooded] > LATE * model.time).sum() > 0.02 * flooded.sum() or (
        is_rising.sum() > 0.1 * has_come.sum()
    ):
        warn(
            "The water was still rising when the run ended, so the maps are lower bounds.",
            "Give a longer --duration. For a sample from source zones, give --extra-duration.",
            rank=1,
            client=True,
            cause=STILL_RISING,
        )


def _warn_of_cut_floods(model: Fields) -> None:
    start, bed = model.field(0, "start"), model.field(0, "bed")
    newly_wet = (model.field(0, "peak") - bed > 10 * model.physics.wet) & (start <= bed)
    # A coast that crosses the rim wets a few cells there whatever the map's size.
    if max(newly_wet[[0, -1]].mean(axis=1).max(), newly_wet[:, [0, -1]].mean(axis=0).max()) > 0.1:
        newly_wet[1:-1, 1:-1] = False
        warn(
            "A flood ran off the edge of the DEMs; it would have gone farther than the map shows.",
            rank=2,
            client=True,
            place=place_in(newly_wet, model.nests[0].grid_spec),
        )
