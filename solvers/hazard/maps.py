"""Reading hazard curves either way: a depth at a probability, or a probability at a depth."""

import numpy as np

from ..numerics.arrays import Floats, Mask

ROUNDING = 1e-6  # curves are stored in single precision
THINNEST_FLOOD = 0.001  # m: what is wet with just the asked probability must not read as dry


def probability_of_return(years: float) -> float:
    """The annual probability of a Poisson event with this return period: 1 - exp(-1 / years)."""
    return float(-np.expm1(-1 / years))


def return_period_of(probability: float) -> float:
    """The return period (years) of an annual probability P between 0 and 1: -1 / ln(1 - P)."""
    return float(-1 / np.log1p(-probability))


def over_years(probability: Floats | float, years: float) -> Floats:
    """The probability of at least one exceedance in `years`: 1 - (1 - P)^years.

    P is the annual probability, and the years are independent. 1 / `years` undoes it.
    """
    with np.errstate(divide="ignore"):
        return np.asarray(0.0 - np.expm1(years * np.log1p(-np.asarray(probability, float))))


def percentile_of(branches: Floats, weights: Floats, percent: float) -> Floats:
    """The least value along the first axis with `percent` of the weight at or below it."""
    order = np.argsort(branches, axis=0)
    passed = (np.cumsum(weights[order], axis=0) < percent / 100 - 1e-9).sum(axis=0)
    chosen = np.take_along_axis(order, np.minimum(passed, weights.size - 1)[None], 0)
    return np.asarray(np.take_along_axis(branches, chosen, 0)[0])


def at_least(probabilities: Floats, probability: float) -> Mask:
    return np.asarray(probabilities >= probability * (1 - ROUNDING))


def depth_at(curves: Floats, levels: Floats, probability: float, floor: float = 0.0) -> Floats:
    """The greatest level reached with at least `probability`, linear between levels.

    `curves` has one band a level. Below the first level the answer is 0 if that level is down at
    `floor`, which every flood exceeds, and unknown (NaN) if it is not.
    """
    reached = at_least(curves, probability).sum(axis=0)
    last = np.maximum(reached - 1, 0)
    following = np.minimum(reached, levels.size - 1)
    high, low = (
        np.take_along_axis(curves, at[None], 0)[0].astype(float) for at in (last, following)
    )
    part = np.divide(high - probability, high - low, out=np.zeros(high.shape), where=high > low)
    depth = levels[last] + np.clip(part, 0, 1) * (levels[following] - levels[last])
    depth = np.where(np.abs(depth) < THINNEST_FLOOD, THINNEST_FLOOD, depth)
    depth = np.where(reached > 0, depth, 0.0 if levels[0] <= floor else np.nan)
    return np.where(np.isnan(curves[0]), np.nan, depth).astype(np.float32)


def bracket(levels: Floats, level: float) -> tuple[int, int, float]:
    """The bands on either side of `level`, and the second one's share."""
    place = float(np.interp(level, levels, np.arange(levels.size)))
    if abs(place - round(place)) < 1e-9:
        return round(place), round(place), 0.0
    return int(place), int(place) + 1, place - int(place)


def is_fragile(oftener: Floats, rarer: Floats, least_change: float) -> Mask:
    """Where two maps of nearly the same probability tell different stories (section 9.2)."""
    change = np.abs(rarer - oftener)
    jumps = (change > least_change) & (change > 0.5 * np.abs(rarer))
    return np.asarray(((oftener == 0) & (np.abs(rarer) > 0)) | jumps)
