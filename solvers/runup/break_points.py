"""The compiled search for the two break points of a fitted sea bed."""

import numpy as np

from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel, kernel_part

NO_FIT = 1e30


@kernel_part
def _depths(sums: Floats, x1: float, x2: float, i: int, j: int) -> tuple[float, float, float]:
    """The weighted rms error, d1 and d2 for these break points; x1 = 0 is a single slope.

    `i` and `j` are the counts of samples inshore of each.
    """
    run = x2 - x1
    if j - i < 2 or (x1 > 0 and i < 2):
        return NO_FIT, 0.0, 0.0
    w, wx, wxx = sums[j, 0] - sums[i, 0], sums[j, 1] - sums[i, 1], sums[j, 2] - sums[i, 2]
    wd, wxd = sums[j, 3] - sums[i, 3], sums[j, 4] - sums[i, 4]
    # The normal equations of the two hat functions that peak at x1 and at x2.
    outer = (wxx - 2 * x1 * wx + x1 * x1 * w) / run**2 + sums[-1, 0] - sums[j, 0]
    outer_depth = (wxd - x1 * wd) / run + sums[-1, 3] - sums[j, 3]
    d1, d2, inner_depth = 0.0, outer_depth / outer, 0.0
    if x1 > 0:
        inner = sums[i, 2] / x1**2 + (wxx - 2 * x2 * wx + x2 * x2 * w) / run**2
        shared = ((x1 + x2) * wx - wxx - x1 * x2 * w) / run**2
        inner_depth = sums[i, 4] / x1 + (x2 * wd - wxd) / run
        determinant = inner * outer - shared * shared
        d1 = (inner_depth * outer - outer_depth * shared) / determinant
        d2 = (outer_depth * inner - inner_depth * shared) / determinant
        if not 0 < d1 < d2:
            return NO_FIT, 0.0, 0.0
    squares = sums[-1, 5] - d1 * inner_depth - d2 * outer_depth
    return np.sqrt(max(squares, 0.0) / sums[-1, 0]), d1, d2


@kernel_part
def _count_below(ascending: Floats, value: float) -> int:
    low, high = 0, ascending.size
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if ascending[middle] < value else (low, middle)
    return low


@kernel_part
def _inshore(offshore: Floats, places: Floats) -> Integers:
    return np.array([_count_below(offshore, place) for place in places])


@kernel
def error_table(offshore: Floats, sums: Floats, places: Floats) -> Floats:
    errors, inshore = np.empty((places.size, places.size)), _inshore(offshore, places)
    for row in range(places.size):
        for column in range(places.size):
            errors[row, column] = _depths(
                sums, places[column], places[row], inshore[column], inshore[row]
            )[0]
    return errors


@kernel
def search(
    offshore: Floats, sums: Floats, candidates: Floats, single: bool
) -> tuple[float, float, float, float, float]:
    """The best pair of candidates, then a pattern search round it: error, x1, x2, d1 and d2."""
    best = (NO_FIT, 0.0, candidates[-1], 0.0, 0.0)
    inshore = _inshore(offshore, candidates)
    for outer, x2 in enumerate(candidates):
        for at in range(1 if single else outer):
            x1, i = (0.0, 0) if single else (candidates[at], inshore[at])
            error, d1, d2 = _depths(sums, x1, x2, i, inshore[outer])
            if error < best[0]:
                best = (error, x1, x2, d1, d2)
    step = 0.1
    for _ in range(200):
        before = best
        for move1 in (-step, 0.0, step):
            for move2 in (-step, 0.0, step):
                x1, x2 = before[1] * (1 + move1), min(before[2] * (1 + move2), candidates[-1])
                i, j = _count_below(offshore, x1), _count_below(offshore, x2)
                error, d1, d2 = _depths(sums, x1, x2, i, j)
                if error < best[0] * (1 - 1e-9):
                    best = (error, x1, x2, d1, d2)
        step = step / 2 if best[0] == before[0] else step
        if step < 1e-5:
            break
    return best
