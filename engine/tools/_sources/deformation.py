from pathlib import Path
from typing import Any

import numpy as np

from ....solvers.grid_spec import Lattice
from ....solvers.source.fault import Fault
from ...errors import InputError, require_positive
from ...feedback import portion, progress, warn
from ...formats.faults.opening import open_grid_or_dtopo
from ...formats.faults.writing import write_subfault_layer
from ...formats.grids.placing import placed_lattice
from ...formats.raster import SUFFIXES, write_raster
from ...formats.transaction.files import staged
from ...formats.vectors.layers import staged_layer
from ...result import Result
from ...sources.sources import Reference, Source, read_source
from ...tool import tool

MOST_CELLS = 100_000_000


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
    lattice = _lattice(source, like, resolution)
    with portion(0.1, 0.8):
        values = source.on(lattice, workers)
    if like and not values.any():
        west, south, east, north = source.bounds
        raise InputError(
            f"{fault} moves nothing on the grid of {like}. It reaches from longitude {west:.1f} to"
            f" {east:.1f} and latitude {south:.1f} to {north:.1f}; check its position."
        )
    progress(0.8, "Writing")
    facts = _facts(source.fault)
    write_raster(
        output, values, lattice, "displacement", "vertical displacement", "m",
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
        resolution_m=lattice.cell_size,
    )


def _lattice(source: Source, like: Path | None, resolution: float | None) -> Lattice:
    lattice = None if like else source.own_lattice
    if like:
        grid = open_grid_or_dtopo(like, "raster")
        grid.close()
        lattice = placed_lattice(grid)
    if lattice is None:
        raise InputError(
            f"{source.path} has no CRS, and its coordinates are not degrees; assign it one, or give"
            " a raster that shares it as --like."
        )
    if resolution:
        lattice = lattice.with_cell_size(resolution)
    if lattice.size > MOST_CELLS:
        least = lattice.cell_size * np.sqrt(lattice.size / MOST_CELLS)
        raise InputError(
            f"The raster would have {lattice.width} x {lattice.height} cells. Give a --resolution"
            f" above {least:.0f}; it is in metres."
        )
    return lattice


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
