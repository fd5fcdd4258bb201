"""A rupture's size from its magnitude: Aniel-Quiroga et al. (2018), Table 2."""

import math

from ..numerics.arrays import Floats

SCALING_RIGIDITY = 2.5e10  # Pa; the published 2.5e11 is in dyne/cm2
SLIP_PER_LENGTH = 6.5e-5
LENGTH_PER_WIDTH = 2.5
MAGNITUDE_OFFSET = 6.07


def magnitude_of(moment: float) -> float:
    """Mw = 2/3 log10(M0) - 6.07, with M0 in N m."""
    return 2 / 3 * math.log10(moment) - MAGNITUDE_OFFSET if moment > 0 else math.nan


def moment_of(magnitude: Floats) -> Floats:
    return 10 ** (1.5 * (magnitude + MAGNITUDE_OFFSET))


def scaled_size(
    magnitude: Floats, rigidity: Floats | float = SCALING_RIGIDITY
) -> tuple[Floats, Floats, Floats]:
    """Length, width and slip (m), from M0 = rigidity L W D with L = 2.5 W and D = 6.5e-5 L."""
    width = (moment_of(magnitude) / (LENGTH_PER_WIDTH**2 * rigidity * SLIP_PER_LENGTH)) ** (1 / 3)
    length = LENGTH_PER_WIDTH * width
    return length, width, SLIP_PER_LENGTH * length
