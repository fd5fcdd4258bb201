"""Faults that a DEM's own values show: marks of voids, seams of zeros, pits and spikes.

Heights are in metres, with NaN in voids. Each test looks `REACH` cells round a cell at most.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..numerics.arrays import Floats, Integers, Mask
from ..numerics.compiled import kernel_exact

WIDEST_SEAM, RING = 6, 3  # cells
REACH = WIDEST_SEAM + 2
SEAM_DEPTH, SEAM_HEIGHT = 3.0, 15.0  # m on both sides; nearer to zero, a line of zeros may be real
MIN_PIT, MIN_SPIKE = 20.0, 100.0  # m; sea stacks and towers are real, and lower
HIGH_GROUND = 30.0  # m; a pit above it, like a spike far under the sea, does no harm
MIN_CLIFF, CLIFF_SLOPE = 100.0, 5.0
# m. In a coarser DEM one zero in the ocean may stand for an islet, and a line of them for a reef.
ISLET_CELL, REEF_CELL = 1000.0, 5000.0
MIN_MARK_JUMP = 30.0  # m
MAX_MARKS, MIN_STEPS = 8, 6
SOUND, SEAM, PIT, SPIKE, CLIFF = range(5)


class Mark(NamedTuple):
    value: float
    cells: Mask
    jump: float  # m, the usual step from it to its neighbours
    is_on_a_plain: bool  # its neighbours are flat too, as in a drawn basin


def likely_marks(heights: Floats, cell: float) -> Iterator[Mark]:
    """Flat patches, most of whose rim is a huge step. Real ground may have the same value."""
    places, jumps, beyond = _steps_from_flats(heights, max(MIN_MARK_JUMP, 0.1 * cell))
    values = heights.ravel()[places]
    distinct, counts = np.unique(values, return_counts=True)
    for value in distinct[np.argsort(-counts)[: min(MAX_MARKS, int((counts >= MIN_STEPS).sum()))]]:
        patches, count = ndimage.label(heights == value)
        others, rim = (patches == 0) & ~np.isnan(heights), np.zeros(count + 1)
        for own, other in ((patches, others), (patches.T, others.T)):
            for beside in (own[:-1][other[1:]], own[1:][other[:-1]]):
                rim += np.bincount(beside, minlength=count + 1)
        steps = np.bincount(patches.ravel()[places[values == value]], minlength=count + 1)
        is_mark = steps >= np.maximum(MIN_STEPS, 0.6 * rim)
        if (own_steps := is_mark[patches.ravel()[places]]).any():
            is_on_a_plain = bool((beyond[own_steps] == 0).mean() > 0.9)
            jump = float(np.median(jumps[own_steps]))
            yield Mark(float(value), is_mark[patches], jump, is_on_a_plain)


@kernel_exact
def _steps_from_flats(heights: Floats, least: float) -> tuple[Integers, Floats, Floats]:
    """For each huge step down or up from a flat cell: its index, the step, and the step after."""
    places, jumps, beyond = [0], [np.float32(0)], [np.float32(0)]
    rows, columns = heights.shape
    for row in range(rows):
        for column in range(columns):
            here = heights[row, column]
            is_flat = (
                (column > 0 and heights[row, column - 1] == here)
                or (column + 1 < columns and heights[row, column + 1] == here)
                or (row > 0 and heights[row - 1, column] == here)
                or (row + 1 < rows and heights[row + 1, column] == here)
            )
            if not is_flat:
                continue
            for down, right in ((0, 1), (0, -1), (1, 0), (-1, 0)):
                if 0 <= row + 2 * down < rows and 0 <= column + 2 * right < columns:
                    near = heights[row + down, column + right]
                    far = heights[row + 2 * down, column + 2 * right]
                    after = abs(far - near) if far != here and far == far else np.float32(1e-3)
                    if abs(near - here) > max(least, 10 * after):
                        places.append(row * columns + column)
                        jumps.append(abs(near - here))
                        beyond.append(after)
    return np.array(places)[1:], np.array(jumps)[1:], np.array(beyond)[1:]


@kernel_exact
def repaired(heights: Floats, cell: float) -> tuple[Floats, Integers]:
    """The heights without seams, pits and spikes, and what was found in each cell."""
    rows, columns = heights.shape
    result, found = heights.copy(), np.zeros(heights.shape, np.int8)
    pit, cliff = max(MIN_PIT, cell), max(MIN_CLIFF, CLIFF_SLOPE * cell)
    for row in range(rows):
        for column in range(columns):
            here = heights[row, column]
            if here == 0 and cell < REEF_CELL:
                across = _across_seam(heights, row, column, cell)
                if not math.isnan(across):
                    result[row, column], found[row, column] = across, SEAM
                    continue
            other = heights[
                row, column + RING if column + RING < columns else max(column - RING, 0)
            ]
            if abs(here - other) > pit:
                low, high, mean = _ring(heights, row, column)
                if math.isnan(mean):
                    continue
                if here < min(HIGH_GROUND, low - max(pit, 5 * (high - low))):
                    result[row, column], found[row, column] = mean, PIT
                elif here > max(-HIGH_GROUND, high + max(MIN_SPIKE, 2 * cell, 5 * (high - low))):
                    result[row, column], found[row, column] = mean, SPIKE
    for row in range(1, rows):
        for column in range(1, columns):
            here = result[row, column]
            for other in (result[row - 1, column], result[row, column - 1]):
                if abs(here - other) > cliff and min(here, other) < -cliff / 2:
                    found[row, column] = max(found[row, column], CLIFF)
    return result, found


@kernel_exact
def _across_seam(heights: Floats, row: int, column: int, cell: float) -> float:
    """The ground under a zero that is part of a long line, or has sound ground all round it."""
    east, is_long_east = _bridge(heights, row, column, 0, 1, cell)
    south, is_long_south = _bridge(heights, row, column, 1, 0, cell)
    if is_long_east and is_long_south:  # where two seams cross
        return _bridge(heights, row, column, 1, 1, cell)[0]
    if is_long_east or is_long_south:
        return south if is_long_east else east
    return (east + south) / 2 if cell < ISLET_CELL else np.nan


@kernel_exact
def _bridge(
    heights: Floats, row: int, column: int, down: int, right: int, cell: float
) -> tuple[float, bool]:
    """The line across a run of zeros if its sides are smooth and alike, and whether it is long."""
    first = last = 0
    while last - first <= WIDEST_SEAM + 1 and _at(heights, row, column, down, right, last) == 0:
        last += 1
    while last - first <= WIDEST_SEAM + 1 and _at(heights, row, column, down, right, first) == 0:
        first -= 1
    if last - first > WIDEST_SEAM + 1:
        return np.nan, True
    near = _at(heights, row, column, down, right, first)
    far = _at(heights, row, column, down, right, last)
    before = _at(heights, row, column, down, right, first - 1)
    after = _at(heights, row, column, down, right, last + 1)
    size, deep = min(abs(near), abs(far)), -max(SEAM_DEPTH, 0.02 * cell)
    is_clear = max(near, far) < deep or min(near, far) > max(SEAM_HEIGHT, cell)
    is_smooth = abs(before - near) < 0.2 * size and abs(after - far) < 0.2 * size
    if is_clear and is_smooth and abs(near - far) < 0.5 * size:
        return near - (far - near) * first / (last - first), False
    return np.nan, False


@kernel_exact
def _at(heights: Floats, row: int, column: int, down: int, right: int, steps: int) -> float:
    row, column = row + steps * down, column + steps * right
    is_inside = 0 <= row < heights.shape[0] and 0 <= column < heights.shape[1]
    return float(heights[row, column]) if is_inside else np.nan


@kernel_exact
def _ring(heights: Floats, row: int, column: int) -> tuple[float, float, float]:
    """The least, the most and the mean of the cells `RING` away; NaN unless most are known."""
    low, high, total, count = np.inf, -np.inf, 0.0, 0
    for along in range(-RING, RING):
        for down, right in ((-RING, along), (RING, -along), (-along, -RING), (along, RING)):
            value = _at(heights, row, column, down, right, 1)
            if not math.isnan(value):
                low, high, total, count = (
                    min(low, value),
                    max(high, value),
                    total + value,
                    count + 1,
                )
    return (low, high, total / count) if count >= 4 * RING - 1 else (np.nan, np.nan, np.nan)
