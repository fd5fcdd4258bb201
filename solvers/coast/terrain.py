"""The ground of a study area, with its sea and its shoreline."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from contourpy import contour_generator
from scipy import ndimage

from ..grid_spec import GridSpec
from ..numerics.arrays import Floats, Integers, Mask
from ..numerics.cells import is_marked
from .sea import SEA, UNDECIDED, outer_voids

# The elevation of a cell that is known to be sea, but whose depth no DEM gives.
UNSOUNDED = np.float32(-0.0011)
WIDEST_BRIDGED_VOID = 6  # cells


@dataclass(frozen=True)
class Terrain:
    grid_spec: GridSpec
    ground: Floats  # NaN in voids
    kind: Integers  # LAND, UNDECIDED or SEA

    def window(self, rows: slice, columns: slice) -> "Terrain":
        ground = self.ground[rows, columns]
        return Terrain(
            self.grid_spec.window(rows.start, columns.start, *ground.shape),
            ground,
            self.kind[rows, columns],
        )

    @cached_property
    def undecided(self) -> Mask:
        return np.asarray(self.kind == UNDECIDED)

    @cached_property
    def sea(self) -> Mask:
        return np.asarray(self.kind == SEA)

    @cached_property
    def above_sea(self) -> Floats:
        """The ground, with lakes and diked land lifted so that zero is the shoreline alone."""
        return np.where(self.sea, self.ground, np.maximum(self.ground, np.float32(1e-4)))

    @cached_property
    def _near_low_land(self) -> Mask:
        low = (self.ground < 0) & ~self.sea
        return np.asarray(ndimage.maximum_filter(low, 3) & ~self.sea) if low.any() else low

    def is_low_land(self, x: Floats, y: Floats) -> Mask:
        """Whether ground below zero at these points is cut off from the sea."""
        row, column = self.grid_spec.position(x.ravel(), y.ravel())
        return is_marked(self._near_low_land, row, column).reshape(x.shape)

    @cached_property
    def shorelines(self) -> list[Floats]:
        """Lines of (x, y) with the land on their left."""
        field = np.ma.masked_invalid(self.above_sea[::-1])
        lines = contour_generator(self.grid_spec.x, self.grid_spec.y[::-1], field).lines(0.0)
        return [np.asarray(line) for line in lines if len(line) > 1]


def bridge_small_voids(ground: Floats) -> int:
    """Fill narrow holes from their rims, in place, and return how many cells that was."""
    holes = np.isnan(ground) & ~outer_voids(ground)
    if not holes.any():
        return 0
    labels, _ = ndimage.label(holes)
    wide = ndimage.binary_erosion(holes, np.ones((3, 3)), iterations=WIDEST_BRIDGED_VOID // 2)
    row, column = np.nonzero(holes & ~np.isin(labels, labels[wide]))
    unknown = np.ones(row.size, bool)
    # The first sweeps work inward from the rim; the rest relax toward a smooth surface.
    for _ in range(10 * WIDEST_BRIDGED_VOID):
        around = np.stack(
            [ground[row + r, column + c] for r, c in ((1, 0), (-1, 0), (0, 1), (0, -1))]
        )
        known = (~np.isnan(around)).sum(axis=0)
        unknown = known == 0
        ground[row, column] = np.where(
            unknown, np.nan, np.nansum(around, axis=0) / np.maximum(known, 1)
        )
    return int((~unknown).sum())
