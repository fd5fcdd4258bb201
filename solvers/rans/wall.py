"""The smooth wall's log law (Aniel-Quiroga et al. 2018, equation 2)."""

import math

from ..numerics.compiled import kernel
from .layout import VISCOSITY

KARMAN = 0.41
SMOOTH = 9.0  # E
SUBLAYER = 11.3  # y+, where the log law meets u+ = y+


@kernel
def drag(speed: float, thickness: float) -> float:
    """Stress over density and speed (m/s), under a layer with that mean speed.

    A logarithmic profile has its mean at 1/e of its thickness.
    """
    y = thickness / math.e
    reynolds = speed * y / VISCOSITY
    if reynolds <= SUBLAYER**2:
        return VISCOSITY / y
    ratio = 20.0  # u / u*
    for _ in range(4):
        ratio = math.log(SMOOTH * reynolds / ratio) / KARMAN
    return speed / ratio**2
