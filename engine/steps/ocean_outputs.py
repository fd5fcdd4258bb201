"""Writing a simulation's maps, gauges and snapshots."""

from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.lattice import Bounds, Lattice, overlap
from ...solvers.ocean.maxima import UNITS, maximum, snapshot
from ...solvers.ocean.ocean import Ocean
from ..feedback import warn
from ..formats.gauges import Points
from ..formats.raster import write_raster
from ..formats.table import write_csv
from .site import Site


@dataclass(frozen=True)
class View:
    """The part of a grid that is written, and what its files' names end with."""

    index: int
    lattice: Lattice
    window: tuple[slice, slice]
    ending: str

    def of(self, site: Site, maps: list[Floats]) -> Floats:
        return np.where(site.void[self.index], np.nan, maps[self.index])[self.window]


def views_of(site: Site, focus: Bounds) -> list[View]:
    """First the `focus` on the finest grid that holds most of it; then every other grid, whole."""

    def area(index: int) -> tuple[float, float]:
        lattice = site.nests[index].lattice
        west, south, east, north = overlap(lattice.bounds, focus) or (0, 0, 0, 0)
        return (east > west) / lattice.dx, (east - west) * (north - south)

    main = max(range(len(site.nests)), key=area)
    grid = site.nests[main].lattice
    rows, columns = window = grid.slices_over(overlap(grid.bounds, focus) or grid.bounds)
    part = grid.window(
        rows.start, columns.start, rows.stop - rows.start, columns.stop - columns.start
    )
    return [
        View(main, part, window, ""),
        *(
            View(index, lattice, np.s_[:, :], f"_grid{index + 1}")
            for index, (lattice, _) in enumerate(site.nests)
            if index != main or 2 * part.size < grid.size
        ),
    ]


def write_maps(
    folder: Path, ocean: Ocean, site: Site, views: list[View], still_level: float
) -> dict[str, Any]:
    """The first view's paths and headline figures."""
    result: dict[str, Any] = {}
    land = ~site.sea[views[0].index][views[0].window]
    for quantity, unit in UNITS.items():
        maps = maximum(ocean, quantity, still_level, site.ground, site.sea)
        for view in views:
            write_raster(
                folder / f"{quantity}{view.ending}.tif", view.of(site, maps), view.lattice,
                quantity, quantity, unit, quantity=quantity, still_level=still_level,
            )  # fmt: skip
        values = views[0].of(site, maps)
        result[quantity] = folder / f"{quantity}.tif"
        if quantity == "zeta":
            flooded = np.count_nonzero(land & (values > 0))
            result["flooded_km2"] = flooded * views[0].lattice.cell_size ** 2 / 1e6
        elif quantity == "eta":
            result["max_eta_m"] = np.fmax.reduce(values, axis=None)
            result["max_runup_m"] = np.fmax.reduce(values[land], initial=np.nan)
    return result


def gauge_levels(ocean: Ocean, points: Points, still_level: float) -> tuple[Floats, Floats]:
    """The times, and eta by time and point: NaN while dry or off the grids."""
    time, samples = ocean.probed()
    levels = np.full((time.size, len(points.names)), np.nan)
    placed = np.isfinite(points.x)
    is_wet = samples[:, : placed.sum(), 1] > 0
    levels[:, placed] = np.where(is_wet, samples[:, : placed.sum(), 0] + still_level, np.nan)
    if dry := [
        repr(n)
        for n, wet in zip(np.array(points.names)[placed].tolist(), is_wet[0], strict=True)
        if not wet
    ]:
        warn(
            f"The gauges {', '.join(dry[:5])} start on dry cells, and are empty while dry. Move a"
            " tide gauge to a cell of the sea."
        )
    return time, levels


def write_gauges(folder: Path, names: list[str], time: Floats, levels: Floats) -> dict[str, Path]:
    from ..reports.gauge_plots import gauge_figure

    table = np.column_stack([time.round(9), levels.round(6)]).tolist()
    write_csv(folder / "gauges.csv", ("time_s", *names), table)
    gauge_figure(names, time, levels).savefig(folder / "gauges.png", dpi=100)
    return {"gauges": folder / "gauges.csv", "gauge_plot": folder / "gauges.png"}


@contextmanager
def filming(
    folder: Path, ocean: Ocean, site: Site, views: list[View], still_level: float
) -> Iterator[Callable[[], None]]:
    """Gives a function that adds the water as it is now to each view's snapshots."""
    from ..formats.snapshots import snapshot_writer

    with ExitStack() as files:
        writers = [
            files.enter_context(
                snapshot_writer(folder / f"snapshots{view.ending}.nc", view.lattice)
            )
            for view in views
        ]

        def shoot() -> None:
            frames = snapshot(ocean, still_level)
            for view, write in zip(views, writers, strict=True):
                write(ocean.time, {name: view.of(site, maps) for name, maps in frames.items()})

        yield shoot
