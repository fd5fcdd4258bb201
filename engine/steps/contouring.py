"""Contour lines of a raster that a tool has just written."""

from collections.abc import Mapping
from pathlib import Path

import shapely

from ...solvers.hazard.contours import Field, contour_lines
from ...solvers.lattice import Lattice
from ..formats.grids import Sampler, open_grid


def lines_of_raster(
    path: Path, lattice: Lattice, fields: Mapping[float, Field]
) -> dict[float, shapely.MultiLineString]:
    file = open_grid(path, "map")
    try:
        return contour_lines(Sampler(lattice, file.read).on, lattice, fields)
    finally:
        file.close()
