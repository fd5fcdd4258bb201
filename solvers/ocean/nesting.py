"""Grids within grids: each nest fills whole cells of its parent."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from ..grid_spec import GridSpec
from ..numerics.arrays import Floats, Integers, Mask

Side = Literal["west", "east", "north", "south"]
# The rows and columns that lead out through each side.
SIDES: dict[Side, tuple[int, int]] = {
    "west": (0, -1),
    "east": (0, 1),
    "north": (-1, 0),
    "south": (1, 0),
}
CLEARANCE = 3  # cells of the parent between a nest and the parent's boundary, or another nest


class Nest(NamedTuple):
    """In a list of these the outermost is first, and a parent comes before its nests."""

    grid_spec: GridSpec
    parent: int = -1


def window_in(nest: GridSpec, parent: GridSpec) -> tuple[int, int, int, int]:
    """The first row and column of the parent that a nest covers, and how many of each."""
    return (
        round((parent.north - nest.north) / parent.dy),
        round((nest.west - parent.west) / parent.dx),
        round(nest.height * nest.dy / parent.dy),
        round(nest.width * nest.dx / parent.dx),
    )


def slices_in(nest: GridSpec, parent: GridSpec) -> tuple[slice, slice]:
    top, left, height, width = window_in(nest, parent)
    return slice(top, top + height), slice(left, left + width)


def covered_by(nests: Sequence[Nest], index: int) -> Mask:
    """The cells of a grid that its own nests compute."""
    covered = np.zeros(nests[index].grid_spec.shape, bool)
    for nest in nests:
        if nest.parent == index:
            covered[slices_in(nest.grid_spec, nests[index].grid_spec)] = True
    return covered


def boundary_cells(shape: tuple[int, int], side: Side) -> tuple[Integers, Integers]:
    """The rows and columns of the cells along one side, from the north or the west."""
    height, width = shape
    if side in ("west", "east"):
        return np.arange(height), np.full(height, 0 if side == "west" else width - 1)
    return np.full(width, 0 if side == "north" else height - 1), np.arange(width)


def block_means(values: Floats, shape: tuple[int, ...]) -> Floats:
    """The mean of what is not NaN in each of the blocks that make a grid of `shape`."""
    blocks = values.reshape(shape[0], -1, shape[1], values.shape[1] // shape[1])
    count = np.isfinite(blocks).sum(axis=(1, 3), dtype=np.float32)
    return np.asarray(np.nansum(blocks, axis=(1, 3)) / np.where(count > 0, count, np.nan))


def show_nests_in_parents(nests: Sequence[Nest], values: Sequence[Floats]) -> None:
    """Give each covered cell the mean of its nest's values."""
    for index in range(len(nests) - 1, 0, -1):
        grid_spec, parent = nests[index]
        window = values[parent][slices_in(grid_spec, nests[parent].grid_spec)]
        window[:] = block_means(values[index], window.shape)


rim_of = boundary_cells  # the name in release 0.1.0
