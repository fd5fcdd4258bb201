"""Longer steps for shallow tiles, so that a grid's deepest water does not set the pace of all.

A tile moves once in `stride` steps of its grid, and its discharges hold in between. A cell fills
whenever one of its faces is about to change, so both sides of a face see the same volume pass.
"""

from typing import Any

import numpy as np

from ..numerics.compiled import kernel_exact_in_place
from .layout import COURANT, NONLINEAR, SOLID, STEPS_PER_SURVEY

# Spare rate at which a stride is kept, and at which it is lengthened.
KEEPING, LENGTHENING = 1.05, 1.25


@kernel_exact_in_place
def choose_strides(grid: Any, tiles: np.ndarray) -> None:
    """For the steps until the next survey. A tile's neighbours must be able to bear its stride too:
    otherwise their shortest waves would resonate with it."""
    grid.held_rate = max(grid.rate, grid.pace)
    first, bands, across = grid.first_tile, grid.bands, grid.across
    for band in range(bands - 1, -1, -1):
        for column in range(across - 1, -1, -1):
            index = first + band * across + column
            tile = tiles[index]
            stride = STEPS_PER_SURVEY if tile.kind == SOLID else 1
            if tile.kind == NONLINEAR and not tile.pinned:
                needed = 0.0
                for j in range(max(band - 1, 0), min(band + 2, bands)):
                    for i in range(max(column - 1, 0), min(column + 2, across)):
                        near = tiles[first + j * across + i]
                        needed = max(needed, near.rate, near.resting_rate / COURANT)
                while stride < STEPS_PER_SURVEY:
                    spare = KEEPING if 2 * stride <= tile.stride else LENGTHENING
                    if 2 * stride * spare * needed > grid.held_rate:
                        break
                    stride *= 2
            east = tiles[index + 1].stride if column + 1 < across else stride
            south = tiles[index + across].stride if band + 1 < bands else stride
            tile.stride, tile.fill_stride = stride, min(stride, east, south)
