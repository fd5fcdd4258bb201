"""A raster of Manning's n."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from ...solvers.arrays import Floats
from ...solvers.lattice import Lattice
from ..errors import InputError
from ..feedback import warn
from .dem_layer import without_marks
from .grids import Sampler, open_grid

ROUGHEST = 1.0


def read_friction(path: Path, lattice: Lattice, elsewhere: float) -> Floats:
    """The nearest cell's value on `lattice`. A raster without a CRS is taken to share its CRS."""
    file = open_grid(path, "Manning raster")
    try:
        own = replace(
            lattice, west=file.west, north=file.north, dx=file.dx, dy=file.dy, width=file.width,
            height=file.height, crs=file.crs or lattice.crs,
        )  # fmt: skip
        values = without_marks(Sampler(own, file.read).on(lattice, smooth=False))
    finally:
        file.close()
    if (wrong := values[(values < 0) | (values > ROUGHEST)]).size:
        raise InputError(
            f"{path} holds {wrong[0]:g}, which is no Manning's n (0 to {ROUGHEST:g}). If it holds"
            " classes of land cover, reclassify it first."
        )
    if np.isnan(values).any():
        warn(f"Where {path} has no value, Manning's n is {elsewhere:g}.")
    return np.nan_to_num(values, nan=elsewhere)
