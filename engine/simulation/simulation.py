"""Running a nested model: its cost beforehand, its progress, and what may be wrong with it."""

import time
from collections.abc import Callable, Sequence
from typing import Any

from ...solvers.grid_spec import Lattice
from ...solvers.ocean import layout
from ...solvers.ocean.assembly import NEVER
from ...solvers.ocean.model import Ocean, Unstable, seconds_per_update
from ..errors import InputError
from ..feedback import progress, warn
from ..runtime.threads import thread_count
from .flood_checks import Detail
from .outputs import View
from .site import Site

BYTES_PER_CELL = 4 * layout.PLANES + 50  # the planes, and what making and mapping them takes
MOST_UPDATES = 3e14  # a week of one core
LATE = 0.9  # of the duration


def compile_solver() -> None:
    if not seconds_per_update.cache_info().currsize:
        progress(0.0, "Compiling the 2D solver")
    seconds_per_update()


def describe(ocean: Ocean, duration: float, workers: int | None) -> dict[str, Any]:
    """The grids, and the memory and time that they would take if the wave were everywhere."""
    grids, updates = [], float(ocean.costs @ ocean.steps_per_second()) * duration
    for index, ((lattice, parent), rate) in enumerate(
        zip(ocean.nests, ocean.steps_per_second(), strict=True)
    ):
        grids.append(
            {
                "grid": index + 1,
                "parent": parent + 1 or None,
                "columns": lattice.width,
                "rows": lattice.height,
                "cell_m": float(f"{lattice.cell_size:.3g}"),
                "step_s": float(f"{1 / rate:.3g}"),
            }
        )
    cells = sum(nest.lattice.size for nest in ocean.nests)
    if updates > MOST_UPDATES:
        raise InputError(
            f"{duration:g} s on these grids would take weeks. Give a shorter --duration (it is in"
            " seconds), a coarser --resolution or a smaller --area."
        )
    threads = ocean.useful_threads(thread_count(workers))
    return {
        "grids": grids,
        "cells": cells,
        "memory_mb": round(cells * BYTES_PER_CELL / 1e6 + 300),
        "expected_seconds": round(updates * seconds_per_update() / threads**0.8, 1),
    }


def announce(plan: dict[str, Any]) -> str:
    sizes = ", ".join(f"{g['columns']} x {g['rows']} at {g['cell_m']:g} m" for g in plan["grids"])
    seconds = plan["expected_seconds"]
    wait = f"{seconds / 60:.0f} min" if seconds > 150 else f"{max(seconds, 1):.0f} s"
    return f"Simulating on {sizes}: {plan['memory_mb']} MB, about {wait}"


def run(
    ocean: Ocean,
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
            ocean.run_to(stop, thread_count(workers), lambda now: progress(now / duration, message))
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


def require_place_for_coriolis(coriolis: bool, base: Lattice) -> None:
    if coriolis and base.crs.get_geod() is None:
        raise InputError("--coriolis needs a DEM whose CRS says where on Earth it lies.")


def check_flood(ocean: Ocean, site: Site, view: View, detail: Detail, has_open_rim: bool) -> None:
    """Warn of whatever makes the flood in `view` doubtful."""
    if has_open_rim:
        _warn_of_cut_floods(ocean)
    depth = ocean.plane(view.index, "peak") - ocean.plane(view.index, "bed")
    ground, sea = site.ground[view.index][view.window], site.sea[view.index][view.window]
    detail.check(view.lattice, ground, depth[view.window], sea)


def warn_of_early_end(ocean: Ocean, site: Site, index: int, problem: str | None = None) -> None:
    """Of a flood on that grid which the run's end cut short, or of a `problem` that says so."""
    arrival = ocean.plane(index, "arrival")
    has_come = arrival < 0.5 * NEVER
    peak, surface = ocean.plane(index, "peak"), ocean.plane(index, "surface")
    flooded = has_come & ~site.sea[index]
    is_rising = (
        has_come & site.sea[index] & (surface >= peak) & (peak > ocean.plane(index, "start"))
    )
    if not has_come.any():
        warn(f"No wave reached the finest grid in {ocean.time:g} s; give a longer --duration.")
    elif problem:
        warn(problem)
    elif (arrival[flooded] > LATE * ocean.time).sum() > 0.02 * flooded.sum() or (
        is_rising.sum() > 0.1 * has_come.sum()
    ):
        warn(
            "The water was still rising when the run ended, so the maps are lower bounds; give a"
            " longer --duration."
        )


def _warn_of_cut_floods(ocean: Ocean) -> None:
    start, bed = ocean.plane(0, "start"), ocean.plane(0, "bed")
    newly_wet = (ocean.plane(0, "peak") - bed > 10 * ocean.physics.wet) & (start <= bed)
    # A coast that crosses the rim wets a few cells there whatever the map's size.
    if max(newly_wet[[0, -1]].mean(axis=1).max(), newly_wet[:, [0, -1]].mean(axis=0).max()) > 0.1:
        warn("A flood ran off the edge of the DEMs; it would have gone farther than the map shows.")
