"""Setting up GeoClaw in two dimensions, and reading its gauges, maxima and count of updates."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.solvers.grid_spec import Bounds, GridSpec
from tsunami_toolbox.solvers.numerics.arrays import Floats

from .program import settings


def on_grids(
    bounds: Bounds, cells: tuple[int, int], ratios: Sequence[int], duration: float, manning: float
) -> Any:
    run = settings(2, duration, manning)
    scheme, nesting = run.clawdata, run.amrdata
    scheme.lower, scheme.upper, scheme.num_cells = list(bounds[:2]), list(bounds[2:]), list(cells)
    scheme.dimensional_split, scheme.transverse_waves = "unsplit", 2
    scheme.output_format = "binary"
    nesting.amr_levels_max, nesting.aux_type = len(ratios) + 1, ["center"] * 3
    for axis in "xyt":
        setattr(nesting, f"refinement_ratios_{axis}", [*ratios, 1])
    nesting.flag_richardson, nesting.flag2refine = False, True
    nesting.regrid_interval, nesting.regrid_buffer_width = 3, 2
    run.refinement_data.variable_dt_refinement_ratios = True
    run.geo_data.coriolis_forcing, run.geo_data.friction_depth = False, 100.0
    return run


def on_the_sphere(run: Any) -> None:
    run.geo_data.coordinate_system, run.clawdata.capa_index = 2, 2
    run.amrdata.aux_type = ["center", "capacity", "yleft"]


def add_dem(run: Any, dem: Path, folder: Path, crs: str | None = None) -> tuple[GridSpec, Floats]:
    """As GeoClaw's topography of type 3, whose header places the first sample."""
    with open_dem([dem], None, None, [crs] if crs else None) as surface:
        grid_spec, ground = surface.base, surface.on(surface.base)
    header = (
        f"{grid_spec.width} ncols\n{grid_spec.height} nrows\n{grid_spec.x[0]:.12g} xlower\n"
        f"{grid_spec.y[-1]:.12g} ylower\n{grid_spec.dx:.12g} cellsize\n-99999 nodata_value"
    )
    np.savetxt(folder / f"{dem.stem}.tt3", ground, "%.7g", header=header, comments="")
    run.topo_data.topofiles.append([3, f"{dem.stem}.tt3"])
    return grid_spec, ground


def add_displacement(run: Any, grid_spec: GridSpec, uplift: Floats, folder: Path) -> None:
    """All of it in the first second."""
    sizes = (
        grid_spec.width,
        grid_spec.height,
        1,
        grid_spec.x[0],
        grid_spec.y[-1],
        1,
        grid_spec.dx,
        grid_spec.dy,
    )
    header = "\n".join(f"{size:.12g}" for size in (*sizes, 0))
    np.savetxt(folder / "uplift.tt3", uplift, "%.5g", header=header, comments="")
    run.dtopo_data.dtopofiles.append([3, "uplift.tt3"])
    run.dtopo_data.dt_max_dtopo = 0.5


def watch(run: Any, box: Bounds, step: float, every: float) -> None:
    """Keep the greatest depth at points `step` apart on the finest level, looking `every` s."""
    from clawpack.geoclaw.fgmax_tools import FGmaxGrid

    grid = FGmaxGrid()
    grid.point_style, grid.dx, grid.interp_method = 2, step, 0
    grid.x1, grid.y1, grid.x2, grid.y2 = box
    grid.dt_check, grid.min_level_check = every, run.amrdata.amr_levels_max
    run.fgmax_data.num_fgmax_val, run.fgmax_data.fgmax_grids = 1, [grid]


def maxima(folder: Path) -> Floats:
    """The watched points' x, y, ground after any earthquake, and greatest depth, a row each."""
    return np.loadtxt(folder / "fgmax0001.txt", usecols=(0, 1, 3, 4)).T


def gauge(folder: Path, number: int) -> tuple[Floats, Floats]:
    """Time and surface."""
    time, surface = np.loadtxt(folder / f"gauge{number:05d}.txt", usecols=(1, 5)).T
    return time, surface


def cell_updates(folder: Path) -> float:
    record = (folder / "fort.amr").read_text()
    return float(re.findall(r"advanced for time integration =\s*(\S+)", record)[-1])
