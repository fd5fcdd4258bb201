"""A rupture's size from its magnitude: Aniel-Quiroga et al. (2018), Table 2."""

import math

from ..numerics.arrays import Floats

SCALING_RIGIDITY = 2.5e10  # Pa; the published 2.5e11 is in dyne/cm2
SLIP_PER_LENGTH = 6.5e-5
LENGTH_PER_WIDTH = 2.5
MAGNITUDE_OFFSET = 6.07


def magnitude_of(moment: float) -> float:
    """The moment magnitude of a seismic moment M0 (N m), after Hanks and Kanamori (1979).

        Mw = 2/3 log10(M0) - 6.07

    Catalogs that use the constant 6.03 are 0.04 higher.
    """
    return 2 / 3 * math.log10(moment) - MAGNITUDE_OFFSET if moment > 0 else math.nan


def moment_of(magnitude: Floats) -> Floats:
    """The seismic moment (N m) of a moment magnitude: M0 = 10^(1.5 (Mw + 6.07))."""
    return 10 ** (1.5 * (magnitude + MAGNITUDE_OFFSET))


def scaled_size(
    magnitude: Floats, rigidity: Floats | float = SCALING_RIGIDITY
) -> tuple[Floats, Floats, Floats]:
    """Length L, width W and slip D (m) of a rupture, by Table 2 of Aniel-Quiroga et al. (2018).

        M0 = rigidity L W D        L = 2.5 W        D = 6.5e-5 L

    It is meant for great subduction earthquakes, and has no scatter.

    Args:
        magnitude: The moment magnitude.
        rigidity: The shear modulus (Pa).
    """
    width = (moment_of(magnitude) / (LENGTH_PER_WIDTH**2 * rigidity * SLIP_PER_LENGTH)) ** (1 / 3)
    length = LENGTH_PER_WIDTH * width
    return length, width, SLIP_PER_LENGTH * length
