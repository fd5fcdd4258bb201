"""The compiled walk along one line of samples: across small gaps, to where a ray ends."""

import math
from typing import Literal, get_args

import numpy as np

from ..numerics.arrays import Floats, Mask
from ..numerics.compiled import kernel_exact
from .terrain import UNSOUNDED, WIDEST_BRIDGED_VOID

Ending = Literal["limit", "shore", "edge", "void"]
ENDINGS: tuple[Ending, ...] = get_args(Ending)
LIMIT, SHORE, EDGE, VOID = range(4)


@kernel_exact
def bridge(distance: Floats, elevation: Floats, cell: float) -> Mask:
    """Draw straight lines, in place, across narrow voids and across sea of unknown depth."""
    filled, known, has_void = np.zeros(elevation.size, np.bool_), -1, False
    for at in range(elevation.size):
        if math.isnan(elevation[at]) or elevation[at] == UNSOUNDED:
            has_void |= math.isnan(elevation[at])
            continue
        if 0 <= known < at - 1:
            width, near, far = distance[at] - distance[known], elevation[known], elevation[at]
            is_narrow = width <= (WIDEST_BRIDGED_VOID + 2) * cell or at - known <= 3
            if is_narrow if has_void else max(near, far) <= 0:
                for gap in range(known + 1, at):
                    elevation[gap] = near + (far - near) * (distance[gap] - distance[known]) / width
                    filled[gap] = True
        known, has_void = at, False
    return filled


@kernel_exact
def end_of(
    distance: Floats, elevation: Floats, sea: Mask, limit: float, cell: float
) -> tuple[int, int, bool]:
    """How many samples a ray keeps, why it ends, and whether a gap in them was bridged."""
    filled, is_bridged = bridge(distance, elevation, cell), False
    for at in range(elevation.size):
        if math.isnan(elevation[at]):
            for later in elevation[at:]:
                if not math.isnan(later):
                    return at, VOID, is_bridged
            return at, EDGE, is_bridged
        if sea[at] != (limit < 0) and not filled[at]:
            return at, SHORE, is_bridged
        is_bridged |= filled[at]
        if elevation[at] / limit >= 1:
            return at + 1, LIMIT, is_bridged
    return elevation.size, EDGE, is_bridged
