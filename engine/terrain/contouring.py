"""Contour lines of a raster that a tool has just written."""

from collections.abc import Mapping
from pathlib import Path

import numpy as np
import shapely

from ...solvers.grid_spec import GridSpec
from ...solvers.hazard.contours import Field, contour_lines, edge_of
from ...solvers.numerics.arrays import Floats
from ..formats.curves import open_curves
from ..formats.dem.stack import Dem
from ..formats.grids import Sampler, open_grid
from ..formats.vectors.layers import write_layer
from .sea_map import SeaMap


def write_shoreline(path: Path, raster: Path, dem: Dem) -> None:
    """The line between the cells of `raster` whose zeta is a depth and those where it is not."""
    with open_curves(raster) as curves:
        grid_spec = curves.grid_spec
    sea = SeaMap(dem, grid_spec, str(raster))

    def read(strip: GridSpec) -> Floats:
        wet = sea.block(round((grid_spec.north - strip.north) / grid_spec.dy), 0, strip)
        return np.where(np.isnan(dem.on(strip)), np.nan, wet)

    lines = list(contour_lines(read, grid_spec, {0.0: edge_of(lambda wet: wet > 0)}).values())
    write_layer(
        path,
        lines,
        {"id": np.arange(len(lines)) + 1},
        grid_spec.crs,
        "MultiLineString",
        "shoreline",
    )


def lines_of_raster(
    path: Path, grid_spec: GridSpec, fields: Mapping[float, Field]
) -> dict[float, shapely.MultiLineString]:
    file = open_grid(path, "map")
    try:
        return contour_lines(Sampler(grid_spec, file.read).on, grid_spec, fields)
    finally:
        file.close()
