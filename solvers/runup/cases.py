"""A case is a row of seven numbers: a five-parameter profile, and a half-sine wave at its toe."""

import numpy as np

from ..numerics.arrays import Floats
from ..profile import Profile

SHAPE = ("tanb0", "tanb1", "tanb2", "d1", "d2")
PARAMETERS = (*SHAPE, "height", "crest_duration")
LAND_TOP = 300.0  # m; a plane beach has no end, and cells that stay dry cost nothing
NOMINAL_SHELF_EDGE = 150.0  # m


def shaped_profile(shape: Floats) -> Profile:
    tanb0, tanb1, tanb2, d1, d2 = shape[:5]
    return Profile.from_slopes(tanb0, tanb1 if d1 else tanb2, tanb2, d1, d2, min(LAND_TOP, 10 * d2))


def canonical(cases: Floats) -> Floats:
    """One spelling for a single slope: equal slopes, with the break at a nominal depth."""
    cases = np.array(cases, float)
    no_shelf, no_slope = cases[:, 3] == 0, cases[:, 3] == cases[:, 4]
    cases[no_shelf, 1], cases[no_slope, 2] = cases[no_shelf, 2], cases[no_slope, 1]
    single = cases[:, 1] == cases[:, 2]
    cases[single, 3] = np.minimum(NOMINAL_SHELF_EDGE, cases[single, 4] / 2)
    return cases


def crossed(profiles: Floats, waves: Floats) -> Floats:
    """Every profile with every wave."""
    return np.hstack([np.repeat(profiles, len(waves), axis=0), np.tile(waves, (len(profiles), 1))])
