"""The quantities of hazard curves, and the levels at which they are computed."""

from typing import Literal

import numpy as np

from ..numerics.arrays import Floats

Quantity = Literal["zeta", "eta", "speed", "momentum_flux"]
UNITS = {"zeta": "m", "eta": "m", "speed": "m/s", "momentum_flux": "m3/s2"}
CURRENTS = ("speed", "momentum_flux")

# Equation 8 of González et al. (2013).
REPORT_LEVELS = np.concatenate([np.arange(21) / 10, np.arange(5, 13) / 2, np.arange(7.0, 13.0)])
HIGHER_LEVELS = np.concatenate(
    [
        np.arange(13.0, 21),
        np.arange(22.0, 41, 2),
        np.arange(45.0, 101, 5),
        np.arange(125.0, 1001, 25),
    ]
)
# A thin flood on high ground has a high eta, so its levels stay close for longer.
ETA_LEVELS = np.concatenate(
    [np.arange(21) / 10, np.arange(9, 41) / 4, np.arange(21, 41) / 2, np.arange(21.0, 41)]
)
SPEED_LEVELS = np.concatenate([np.arange(21) / 4, np.arange(11, 21) / 2, [11, 12]])
FLUX_LEVELS = np.append(0, np.outer(10.0 ** np.arange(-1, 7), [1, 1.5, 2, 3, 4, 5, 7]).round(6))
# All that may be used, and the level up to which they always are.
LADDERS = {
    "zeta": (np.union1d(REPORT_LEVELS, HIGHER_LEVELS), 12),
    "eta": (np.union1d(ETA_LEVELS, HIGHER_LEVELS), 12),
    "speed": (np.union1d(SPEED_LEVELS, HIGHER_LEVELS), 12),
    "momentum_flux": (FLUX_LEVELS, 1000),
}


def default_levels(quantity: str, highest: float, lowest: float = 0.0) -> Floats:
    """Continued until one is not exceeded by `highest`, and down to `lowest` if that is below 0."""
    ladder, always = LADDERS[quantity]

    def up_to(rungs: Floats, value: float) -> Floats:
        return rungs[: np.searchsorted(rungs, value) + 1]

    below = -up_to(LADDERS["zeta"][0], -lowest)[:0:-1]
    return np.concatenate([below, up_to(ladder, max(highest, always))])
