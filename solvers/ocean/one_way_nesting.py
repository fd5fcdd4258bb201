"""Running the inner grids again by themselves, with the wave that crossed their boundary before."""

from collections.abc import Sequence

import numpy as np

from ..grid_spec import GridSpec
from ..numerics.arrays import Floats, Integers
from .forcing import incoming_wave
from .model import OpenBoundary
from .nesting import SIDES, Nest, boundary_cells

# Inside a grid this fine the water may be shallow enough for the tide to matter.
COARSEST_INNER = 1000.0  # m


def inner_grids(nests: Sequence[Nest], finest: int) -> list[int]:
    """The outermost grid to run again, and all within it. It is 0 only if there is no other."""
    top = finest
    while nests[top].parent > 0 and nests[nests[top].parent].grid_spec.cell_size <= COARSEST_INNER:
        top = nests[top].parent
    inner = [top]
    for index, nest in enumerate(nests):
        if nest.parent in inner:
            inner.append(index)
    return inner


def by_themselves(nests: Sequence[Nest], inner: list[int]) -> list[Nest]:
    parents = [-1, *(inner.index(nests[index].parent) for index in inner[1:])]
    return [Nest(nests[at].grid_spec, parent) for at, parent in zip(inner, parents, strict=True)]


def boundary_points(grid_spec: GridSpec) -> tuple[Floats, Floats]:
    rows, columns = np.hstack([boundary_cells(grid_spec.shape, side) for side in SIDES])
    return grid_spec.x[columns], grid_spec.y[rows]


def incident_at_boundary(grid_spec: GridSpec, time: Floats, samples: Floats) -> Floats:
    """The incoming wave by time and point, from gauges at `boundary_points`. NaN on dry ground."""
    incident = np.full(samples.shape[:2], np.nan, np.float32)
    for (down, right), points in zip(SIDES.values(), _points_by_side(grid_spec), strict=True):
        for point in points[samples[0, points, 1] > 0]:
            level, depth, east, south = samples[:, point].T
            if depth[0] > level[0]:
                inward = -(down * south + right * east)
                incident[:, point] = incoming_wave(time, level, depth, inward, 0.0).level
    return incident


def driven_boundary(grid_spec: GridSpec, time: Floats, incident: Floats) -> OpenBoundary:
    """Ground that only a higher tide wets takes the wave of the nearest sea on its side."""
    sides = {}
    for side, points in zip(SIDES, _points_by_side(grid_spec), strict=True):
        wet = points[np.isfinite(incident[0, points])]
        sides[side] = wet[np.abs(points[:, None] - wet).argmin(axis=1)] if wet.size else -1
    return OpenBoundary(sides, time, np.nan_to_num(incident))


def _points_by_side(grid_spec: GridSpec) -> list[Integers]:
    ends = np.cumsum([boundary_cells(grid_spec.shape, side)[0].size for side in SIDES])
    return np.split(np.arange(ends[-1]), ends[:-1])
