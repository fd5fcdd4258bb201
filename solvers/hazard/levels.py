"""The levels at which hazard curves are computed."""

import numpy as np

from ..arrays import Floats

# Equation 8 of the Crescent City report.
REPORT_LEVELS = np.concatenate([np.arange(21) / 10, np.arange(5, 13) / 2, np.arange(7.0, 13.0)])
HIGHER_LEVELS = np.concatenate(
    [
        np.arange(13.0, 21),
        np.arange(22.0, 41, 2),
        np.arange(45.0, 101, 5),
        np.arange(125.0, 1001, 25),
    ]
)


def default_levels(highest: float) -> Floats:
    """The report's 35, continued until one is not exceeded by `highest`."""
    if highest <= REPORT_LEVELS[-1]:
        return REPORT_LEVELS
    return np.concatenate(
        [REPORT_LEVELS, HIGHER_LEVELS[: np.searchsorted(HIGHER_LEVELS, highest) + 1]]
    )
