"""Which cases a database holds."""

import numpy as np
import scipy

from ..numerics.arrays import Floats, Integers
from . import paper

# Tables 1 and A1, and beyond them what near-field sources and narrow shelves need.
DENSE_RANGES = np.array(
    [[5e-4, 5e-4, 0.005, 2, 500, 0.05, 180], [0.3, 0.3, 0.4, 1100, 6000, 10, 3600]]
)
# Table 1 of Aniel-Quiroga et al. (2018), with the waves of their section 3.2.
PAPER_RANGES = np.hstack([paper.PROFILE_RANGES, np.array([[0.2, 300], [2, 2400]])])
DENSE_COUNT = 14000
REALISTIC_POOL = 5000
OVERHANG = 0.03  # of each range, which is folded onto its ends: interpolation is worst there


def dense_cases(count: int, seed: int) -> Floats:
    """Sobol points, closest together where Aniel-Quiroga et al. (2018) found real coasts."""
    blocks = []
    # The share of the cases, their ranges, and the power of each parameter that is spread evenly.
    for at, (share, ranges, power) in enumerate(
        (
            (0.24, PAPER_RANGES, 0.0),
            (0.12, PAPER_RANGES, 0.7),
            (0.44, DENSE_RANGES, 0.0),
            (0.14, DENSE_RANGES, 0.6),
            (0.06, DENSE_RANGES, 0.1),
        )
    ):
        size = max(round(share * count), 1)
        sobol = scipy.stats.qmc.Sobol(7, seed=np.random.default_rng([seed, at]))
        unit = sobol.random_base2(int(np.ceil(np.log2(size))))[:size]
        blocks.append(
            spread_over(ranges, np.clip((1 + 2 * OVERHANG) * unit - OVERHANG, 0, 1), power)
        )
    blocks[-1][:, 1], blocks[-1][:, 3] = blocks[-1][:, 2], 0.0  # single slopes
    return np.array([[float(f"{value:.4g}") for value in case] for case in np.vstack(blocks)])


def spread_over(ranges: Floats, unit: Floats, power: float) -> Floats:
    """Points of the unit cube as cases: even in the logarithm at power 0, and linearly at 1."""
    low, high = (np.tile(end, (len(unit), 1)) for end in ranges)

    def stretched() -> Floats:
        if power == 0:
            return np.asarray(low * (high / low) ** unit)
        return np.asarray((low**power + unit * (high**power - low**power)) ** (1 / power))

    high[:, 3] = np.minimum(high[:, 3], 0.98 * stretched()[:, 4])
    return stretched()


def realistic_profiles(count: int, seed: int) -> Floats:
    """The most dissimilar of 5000 profiles allowed by Aniel-Quiroga et al. (2018, section 3.1)."""
    size = max(REALISTIC_POOL, count)
    pool = spread_over(paper.PROFILE_RANGES, np.random.default_rng(seed).random((4 * size, 5)), 0.0)
    _, tanb1, _, d1, d2 = pool.T
    pool = pool[(d2 - d1 > paper.MIN_SLOPE_HEIGHT) & (d1 / tanb1 < paper.WIDEST_SHELF)][:size]
    return pool[most_dissimilar(np.log(pool), count)]


def most_dissimilar(points: Floats, count: int) -> Integers:
    """Maximum-dissimilarity selection: each next point is the farthest from those chosen."""
    unit = (points - points.min(axis=0)) / np.maximum(np.ptp(points, axis=0), 1e-30)
    chosen = [int(np.argmax(((unit - unit.mean(axis=0)) ** 2).sum(axis=1)))]
    nearest = np.full(len(unit), np.inf)
    while len(chosen) < min(count, len(unit)):
        nearest = np.minimum(nearest, ((unit - unit[chosen[-1]]) ** 2).sum(axis=1))
        chosen.append(int(np.argmax(nearest)))
    return np.array(chosen)
