"""Cubic radial basis functions over the physical groups that run-up depends on."""

from collections.abc import Callable

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from .. import GRAVITY
from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel_summing

# Stored weights belong to these groups. Changing `groups_of` needs a new version, and a new fit.
GROUPS_VERSION = 1
GROUPS = 12
CASES_IN_CACHE = 2048
SMOOTHING = 1e-4  # lets the surface pass beside the flume's own grid noise
MIN_SPREAD = 0.01  # of the cases along a direction; a trend fitted to less runs wild beyond them


def groups_of(cases: Floats) -> Floats:
    """Canonical cases as points between which distance means a difference in run-up.

    The factors minimise the error on held-out flume runs.
    """
    tanb0, tanb1, tanb2, d1, d2, height, crest = cases.T
    swash = (height * d2**0.25) ** 0.8
    land, shelf, slope = (tan * crest / np.sqrt(swash) for tan in (tanb0, tanb1, tanb2))
    shelf_time = 2 * np.sqrt(d1 / GRAVITY) / (tanb1 * crest)
    slope_time = 2 * (np.sqrt(d2) - np.sqrt(d1)) / np.sqrt(GRAVITY) / (tanb2 * crest)
    return np.column_stack(
        [
            0.22 * np.log(land),
            0.47 * np.log(land + 0.3),
            0.51 * np.log(shelf),
            0.18 * np.log(slope),
            0.24 * np.tanh(np.log(tanb1 / tanb2) / 2),
            0.46 * np.log(shelf_time + 0.1),
            1.43 * shelf_time / (1 + shelf_time),
            0.37 * np.log(slope_time + 0.05),
            0.14 * np.log(d1 / d2),
            0.18 * np.log(d1 / swash + 1),
            0.28 * np.log(swash),
            0.34 * np.log(crest / 900),
        ]
    )


def fit_surface(
    points: Floats, values: Floats, family: Integers, report: Callable[[float], None]
) -> tuple[Floats, Floats, Floats, float]:
    """Weights, the linear trend, each point's error when its family is left out, and the spacing.

    `values` has a column a quantity. Whole families are left out (Rippa's formula, by blocks),
    because a profile's other waves would make its own look easy.
    """
    count = len(points)
    if np.unique(family).size < 3:
        family = np.arange(count)
    trend = np.column_stack([np.ones(count), points])
    # Few cases, or one profile, span only some directions of the trend.
    basis, sizes, directions = linalg.svd(trend, full_matrices=False)
    spanned = int((sizes > MIN_SPREAD * np.sqrt(count)).sum())
    rank = min(spanned, max(np.unique(family).size // 2, 1))
    system = np.zeros((count + rank, count + rank), order="F")
    nearest = np.empty(count)
    for start in range(0, count, 500):
        columns = slice(start, min(start + 500, count))
        distance = cdist(points, points[columns])
        system[:count, columns] = distance**3
        nearest[columns] = np.where(family[:, None] != family[columns], distance, np.inf).min(
            axis=0
        )
        report(0.1 * start / count)
    system[np.arange(count), np.arange(count)] = SMOOTHING
    system[:count, count:], system[count:, :count] = basis[:, :rank], basis[:, :rank].T
    factors = linalg.lu_factor(system, overwrite_a=True, check_finite=False)
    solution = linalg.lu_solve(factors, np.pad(values, ((0, rank), (0, 0))), check_finite=False)
    errors = _left_out_errors(factors, solution[:, 0], family, report)
    coefficients = directions[:rank].T @ (solution[count:] / sizes[:rank, None])
    return (
        solution[:count],
        coefficients,
        np.minimum(np.abs(errors), 1.0),
        float(np.median(nearest)),
    )


def _left_out_errors(
    factors: tuple[Floats, Integers],
    weights: Floats,
    family: Integers,
    report: Callable[[float], None],
) -> Floats:
    """A family's errors are its weights over its own block of the inverse matrix."""
    families = np.split(np.argsort(family), np.cumsum(np.bincount(family))[:-1])
    errors, stride = np.empty(family.size), max(500 * len(families) // family.size, 1)
    for start in range(0, len(families), stride):
        report(0.3 + 0.7 * start / len(families))
        batch = families[start : start + stride]
        columns = np.concatenate(batch)
        unit = np.zeros((weights.size, columns.size), order="F")
        unit[columns, np.arange(columns.size)] = 1
        inverse = linalg.lu_solve(factors, unit, overwrite_b=True, check_finite=False)
        for members, block in zip(
            batch, np.split(inverse, np.cumsum([len(m) for m in batch])[:-1], axis=1), strict=True
        ):
            errors[members] = np.linalg.lstsq(block[members], weights[members], rcond=None)[0]
    return errors


@kernel_summing
def evaluate(
    answers: Floats, queries: Floats, points: Floats, weights: Floats, squares: Floats
) -> None:
    """For each query: two sums of weight r^3, the mean of `squares` nearby, and a soft least r^2.

    `points` is groups by cases and `weights` quantities by cases, so that the loop vectorises.
    """
    sums = np.zeros((queries.shape[0], 5))
    for start in range(0, points.shape[1], CASES_IN_CACHE):
        end = min(start + CASES_IN_CACHE, points.shape[1])
        for row in range(queries.shape[0]):
            query = queries[row].copy()
            first = second = total = mean = crowding = 0.0
            for case in range(np.uint64(start), np.uint64(end)):  # unsigned: no test for a sign
                squared = 1e-8
                for group in range(GROUPS):
                    offset = points[group, case] - query[group]
                    squared += offset * offset
                distance = np.sqrt(squared)
                first += weights[0, case] * squared * distance
                second += weights[1, case] * squared * distance
                nearness = 1 / (squared * squared)
                nearness *= nearness
                total += nearness
                mean += nearness * squares[case]
                crowding += nearness * nearness
            for at, value in enumerate((first, second, mean, total, crowding)):
                sums[row, at] += value
    for row in range(queries.shape[0]):
        answers[row, 0], answers[row, 1] = sums[row, 0], sums[row, 1]
        answers[row, 2], answers[row, 3] = sums[row, 2] / sums[row, 3], sums[row, 4] ** -0.125
