from pathlib import Path
from typing import Any

import numpy as np

from ....solvers.grid_spec import GridSpec
from ....solvers.source.fault import Fault
from ...errors import InputError, require_positive
from ...feedback import portion, progress, warn
from ...formats.faults.opening import open_grid_or_dtopo
from ...formats.faults.writing import write_subfault_layer
from ...formats.grids.placing import placed_grid_spec
from ...formats.raster import SUFFIXES, write_raster
from ...formats.transaction.files import staged
from ...formats.vectors.layers import staged_layer
from ...result import Result
from ...sources.sources import Reference, Source, read_source
from ...tool import tool

MAX_CELLS = 100_000_000


@tool
def deformation(
    fault: Path,
    output: Path,
    *,
    like: Path | None = None,
    resolution: float | None = None,
    subfaults: Path | None = None,
    reference: Reference | None = None,
    rigidity: float | None = None,
    unit_sources: Path | None = None,
    workers: int | None = None,
) -> Result:
    """Map how far an earthquake lifts and lowers the ground, by Okada's (1985) solution.

    Args:
        fault: A fault table; a USGS, SRCMOD, UCSB, COMCOT, PCOMCOT, easyWave or GeoClaw file; or a
            displacement grid to convert.
        output: Raster of vertical displacement (m), positive up.
        like: Raster whose grid the output takes; by default one around the fault.
        resolution: Cell size (m); by default that of `like`, or a thousandth of the extent.
        subfaults: Polygons of the subfaults, with their slip.
    """
    require_positive(resolution=resolution, workers=workers)
    output = staged(output, SUFFIXES)
    subfaults = subfaults and staged_layer(subfaults)
    progress(0.0, "Reading the fault")
    source = read_source(fault, reference, rigidity, unit_sources)
    grid_spec = _grid_spec(source, like, resolution)
    with portion(0.1, 0.8):
        values = source.on(grid_spec, workers)
    if like and not values.any():
        west, south, east, north = source.bounds
        raise InputError(
            f"{fault} moves nothing on the grid of {like}. It reaches from longitude {west:.1f} to"
            f" {east:.1f} and latitude {south:.1f} to {north:.1f}; check its position."
        )
    progress(0.8, "Writing")
    facts = _facts(source.fault)
    write_raster(
        output, values, grid_spec, "displacement", "vertical displacement", "m",
        quantity="displacement", **facts,
    )  # fmt: skip
    if subfaults and source.fault is not None:
        write_subfault_layer(subfaults, source.fault)
    elif subfaults:
        warn(f"{fault} is a displacement grid, so there are no subfaults to write.")
        subfaults = None
    return Result(
        output=output,
        subfaults=subfaults,
        min_m=float(values.min()),
        max_m=float(values.max()),
        **facts,
        resolution_m=grid_spec.cell_size,
    )


def _grid_spec(source: Source, like: Path | None, resolution: float | None) -> GridSpec:
    grid_spec = None if like else source.own_grid_spec
    if like:
        grid = open_grid_or_dtopo(like, "raster")
        grid.close()
        grid_spec = placed_grid_spec(grid)
    if grid_spec is None:
        raise InputError(
            f"{source.path} has no CRS, and its coordinates are not degrees; assign it one, or give"
            " a raster that shares it as --like."
        )
    if resolution:
        grid_spec = grid_spec.with_cell_size(resolution)
    if grid_spec.size > MAX_CELLS:
        least = grid_spec.cell_size * np.sqrt(grid_spec.size / MAX_CELLS)
        raise InputError(
            f"The raster would have {grid_spec.width} x {grid_spec.height} cells. Give a --resolution"
            f" above {least:.0f}; it is in metres."
        )
    return grid_spec


def _facts(fault: Fault | None) -> dict[str, Any]:
    if fault is None:
        return dict.fromkeys(("magnitude", "moment", "subfault_count", "max_slip_m", "area_km2"))
    return {
        "magnitude": fault.magnitude,
        "moment": fault.moment,
        "subfault_count": len(fault),
        "max_slip_m": float(fault.slip.max()),
        "area_km2": float(fault.area.sum() / 1e6),
    }
