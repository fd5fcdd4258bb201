"""The compiled loops that carry run-up from the transects to every cell."""

import heapq

import numpy as np

from ..numerics.arrays import Floats, Integers, Mask
from ..numerics.compiled import kernel

UNREACHED = -1e30
SPILL_SLOPE = 0.01


@kernel
def _weights(weight: Floats, offset: Floats) -> None:
    """Hat functions as wide as the two least offsets together: linear between two transects."""
    least = second = 1e30
    most = 0.0
    for value in offset:
        most = max(most, value)
        second = min(second, max(least, value))
        least = min(least, value)
    width = least + second
    if offset.size > 3:  # the farthest candidate has no weight, so a change of candidates is unseen
        width = min(width, most)
    for k in range(offset.size):
        weight[k] = max(width - offset[k], 0.0) + (1e-9 if offset[k] == least else 0.0)
    weight /= weight.sum()


@kernel
def blend(
    level: Floats,
    is_covered: Mask,
    inland: Floats,
    neighbours: Integers,
    offsets: Floats,
    high_water: Floats,
    inundation_distance: Floats,
    slack: float,
) -> None:
    """Each cell's water level: its neighbouring transects' at the same distance `inland`.

    A second blend also counts how far each transect's flood fell short of the cell, and the lower
    of the two holds. So a steep knoll's run-up casts no stripe over the plain behind it.
    """
    count, last = neighbours.shape[1], high_water.shape[1] - 1
    levels, weight = np.empty(count), np.empty(count)
    alongshore, from_flood = np.empty(count), np.empty(count)
    for cell in range(level.size):
        distance = inland[cell]
        for k in range(count):
            transect = neighbours[cell, k]
            place = last * min(distance / max(inundation_distance[transect], 1e-9), 1.0)
            before = min(int(place), last - 1)
            low, high = high_water[transect, before], high_water[transect, before + 1]
            levels[k] = low + (place - before) * (high - low)
            alongshore[k] = offsets[cell, k]
            from_flood[k] = np.hypot(
                alongshore[k], max(distance - inundation_distance[transect], 0.0)
            )
        _weights(weight, alongshore)
        first = first_distance = second = second_distance = 0.0
        for k in range(count):
            first += weight[k] * levels[k]
            first_distance += weight[k] * inundation_distance[neighbours[cell, k]]
        _weights(weight, from_flood)
        for k in range(count):
            second += weight[k] * levels[k]
            second_distance += weight[k] * inundation_distance[neighbours[cell, k]]
        level[cell] = min(first, second)
        is_covered[cell] = distance <= max(first_distance, second_distance) + slack


@kernel
def spread(
    water: Floats,
    target: Floats,
    is_covered: Mask,
    ground: Floats,
    seeds: Integers,
    dx: float,
    dy: float,
    attenuation: float,
    still_level: float,
) -> None:
    """Flood from the sea, highest water first; a dry cell keeps the level that it was offered.

    Within the transects' reach a cell takes its `target`. Beyond it water cannot climb: it stands
    no higher than the cell that feeds it, less a fall for each step. Anywhere, deep water spills
    into a lower neighbour rather than end in a wall.
    """
    rows, columns = water.shape
    queue = [
        (-np.float64(water[seed // columns, seed % columns]), np.int64(seed)) for seed in seeds
    ]
    heapq.heapify(queue)
    while queue:
        negated, cell = heapq.heappop(queue)
        row, column = cell // columns, cell % columns
        level = -negated
        if level < water[row, column]:
            continue
        for down in range(-1, 2):
            for right in range(-1, 2):
                r, c = row + down, column + right
                if not (0 <= r < rows and 0 <= c < columns) or target[r, c] < 0.5 * UNREACHED:
                    continue
                # A diagonal step needs a way round its corner: a dike one cell thick must hold.
                if down != 0 and right != 0 and min(ground[r, column], ground[row, c]) >= level:
                    continue
                offered: float = np.float64(target[r, c])
                step = np.hypot(down * dy, right * dx)
                if not is_covered[r, c]:
                    offered = min(offered, max(level - attenuation * step, min(level, still_level)))
                # A trickle over a dune stays a trickle: a spill is no deeper than its source.
                spill = level - max(ground[row, column] - ground[r, c], 0.0)
                offered = max(offered, spill - max(SPILL_SLOPE, attenuation) * step)
                if np.float32(offered) > water[r, c]:
                    water[r, c] = offered
                    if water[r, c] > ground[r, c]:
                        heapq.heappush(queue, (-np.float64(water[r, c]), r * columns + c))
