"""The levels at which hazard curves are computed."""

import numpy as np

from ..numerics.arrays import Floats
from ..quantities import QUANTITIES


def default_levels(quantity: str, highest: float, lowest: float = 0.0) -> Floats:
    """Continued until one is not exceeded by `highest`, and down to `lowest` if that is below 0."""
    ladder, always = QUANTITIES[quantity].levels, QUANTITIES[quantity].usual_top

    def up_to(rungs: Floats, value: float) -> Floats:
        return rungs[: np.searchsorted(rungs, value) + 1]

    below = -up_to(QUANTITIES["zeta"].levels, -lowest)[:0:-1]
    return np.concatenate([below, up_to(ladder, max(highest, always))])
