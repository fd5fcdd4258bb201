"""Compiled look-ups in a grid, at fractional rows and columns whose whole numbers are centres."""

import math

import numpy as np

from .arrays import Floats, Integers, Mask
from .compiled import kernel_exact

TILE = 512  # cells a side, and one more that it shares with the next


@kernel_exact
def is_marked(marks: Mask, row: Floats, column: Floats) -> Mask:
    """The nearest cell's mark; False off the grid."""
    height, width = marks.shape
    marked = np.zeros(row.size, np.bool_)
    for at in range(row.size):
        if -0.5 <= row[at] < height - 0.5 and -0.5 <= column[at] < width - 0.5:
            marked[at] = marks[int(row[at] + 0.5), int(column[at] + 0.5)]
    return marked


@kernel_exact
def by_tile(
    row: Floats, column: Floats, height: int, width: int
) -> tuple[Integers, Integers, Integers]:
    """The points within a cell of the grid in the order of their tiles; those tiles, as (row,
    column); and where each one's points start. A tile begins a cell early, as the first must."""
    down, across = height // TILE + 1, width // TILE + 1
    tile, ends = np.empty(row.size, np.int32), np.zeros(down * across + 1, np.int64)
    for at in range(row.size):
        tile[at] = -1
        if -1 < row[at] < height and -1 < column[at] < width:
            tile[at] = int(row[at] + 1) // TILE * across + int(column[at] + 1) // TILE
            ends[tile[at] + 1] += 1
    used = np.flatnonzero(ends[1:])
    tiles, starts = np.empty((used.size, 2), np.int64), np.zeros(used.size + 1, np.int64)
    for at, index in enumerate(used):
        tiles[at, 0], tiles[at, 1] = divmod(index, across)
        starts[at + 1], ends[index + 1] = starts[at] + ends[index + 1], starts[at]
    order = np.empty(starts[-1], np.int64)
    for at in range(row.size):
        if tile[at] >= 0:
            order[ends[tile[at] + 1]] = at
            ends[tile[at] + 1] += 1
    return order, tiles, starts


@kernel_exact
def read_tile(
    values: Floats, points: Integers, row: Floats, column: Floats, tile: Floats, smooth: bool
) -> None:
    """Bilinear among the cells that are not void, or the nearest's; NaN if that one is void."""
    for at in points:
        top, left = int(row[at] + 1), int(column[at] + 1)
        down, right = row[at] + 1 - top, column[at] + 1 - left
        top, left = top % TILE, left % TILE
        nearest = tile[top + (down >= 0.5), left + (right >= 0.5)]
        departure = total = 0.0
        for corner in range(4 if smooth else 0):
            value = tile[top + corner // 2, left + corner % 2]
            if not math.isnan(value):
                weight = (down if corner // 2 else 1 - down) * (right if corner % 2 else 1 - right)
                departure, total = departure + weight * (value - nearest), total + weight
        values[at] = nearest + departure / max(total, 1e-9)
