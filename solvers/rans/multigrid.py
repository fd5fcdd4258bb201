"""Poisson's equation on a long thin domain, by conjugate gradients.

The preconditioner solves each column exactly, and joins columns in pairs until they are wider than
the water is deep. So its cost a cell does not grow with the length or the depth.
"""

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel

MAX_ITERATIONS = 100


class Poisson(NamedTuple):
    """The levels lie side by side, the finest first, with an empty column between them."""

    starts: Integers  # of each level's columns
    ends: Integers
    low: Integers  # of each column's rows
    high: Integers
    west: Floats  # a cell's link to that neighbour
    south: Floats
    pinned: Floats  # and to the free surface
    diagonal: Floats
    pivot: Floats  # inverted; 0 outside the fluid
    source: Floats
    answer: Floats
    direction: Floats
    product: Floats


def poisson_for(columns: int, rows: int, first: int, widths_deep: float) -> Poisson:
    starts, count, width = [first], columns, 1
    while count > 2 and width < 2 * widths_deep:
        starts.append(starts[-1] + count + 2)
        count, width = (count + 1) // 2, 2 * width
    total = starts[-1] + count + 2
    ranges = (np.zeros(total, np.int64), np.zeros(total, np.int64))
    fields = (np.zeros((total, rows)) for _ in Poisson._fields[4:])
    return Poisson(np.array(starts), np.array(starts), *ranges, *fields)


@kernel
def _prepare(p: Poisson) -> None:
    """Makes the coarse levels, and factorises every column."""
    west, south, pinned, diagonal, pivot = p.west, p.south, p.pinned, p.diagonal, p.pivot
    for level in range(p.starts.size):
        start = p.starts[level]
        if level:
            finer, finer_end = p.starts[level - 1], p.ends[level - 1]
            p.ends[level] = start + (finer_end - finer + 1) // 2
            for i in range(start, p.ends[level]):
                a = finer + 2 * (i - start)
                b = min(a + 1, finer_end - 1)
                p.low[i], p.high[i] = min(p.low[a], p.low[b]), max(p.high[a], p.high[b])
                for k in range(west.shape[1]):
                    west[i, k] = 0.5 * west[a, k]
                    south[i, k] = south[a, k] + south[a + 1, k]
                    pinned[i, k] = pinned[a, k] + pinned[a + 1, k]
        for i in range(start, p.ends[level]):
            for k in range(p.low[i], p.high[i]):
                links = west[i, k] + west[i + 1, k] + south[i, k] + south[i, k + 1]
                diagonal[i, k] = links + pinned[i, k]
                rest = diagonal[i, k] - south[i, k] ** 2 * pivot[i, k - 1]
                pivot[i, k] = 1.0 / rest if diagonal[i, k] > 0.0 else 0.0


@kernel
def _relax(p: Poisson, start: int, end: int, step: int) -> None:
    """Gauss-Seidel by columns. The sweep to the right starts from nothing."""
    west, south, pivot, source, answer = p.west, p.south, p.pivot, p.source, p.answer
    for i in range(start, end) if step > 0 else range(end - 1, start - 1, -1):
        low, high, ahead = p.low[i], p.high[i], 1.0 if step < 0 else 0.0
        own, up, inverse = answer[i, low:high], south[i, low : high + 1], pivot[i, low:high]
        given, to_left, to_right = source[i, low:high], west[i, low:high], west[i + 1, low:high]
        left, right = answer[i - 1, low:high], answer[i + 1, low:high]
        for k in range(own.size):
            own[k] = (given[k] + to_left[k] * left[k] + ahead * to_right[k] * right[k]) * inverse[k]
        last = 0.0
        for k in range(own.size):
            own[k] = last = own[k] + up[k] * inverse[k] * last
        last = 0.0
        for k in range(own.size - 1, -1, -1):
            own[k] = last = own[k] + up[k + 1] * inverse[k] * last


@kernel
def _cycle(p: Poisson) -> None:
    """`answer` becomes nearly the solution for `source`."""
    levels, source, answer, west = p.starts.size, p.source, p.answer, p.west
    for level in range(levels):
        start, end = p.starts[level], p.ends[level]
        _relax(p, start, end, 1)
        if level + 1 < levels:
            source[p.starts[level + 1] : p.ends[level + 1]] = 0.0
            for i in range(start, end):  # that sweep left out only the right neighbour
                low, high = p.low[i], p.high[i]
                coarse = source[p.starts[level + 1] + (i - start) // 2, low:high]
                link, right = west[i + 1, low:high], answer[i + 1, low:high]
                for k in range(coarse.size):
                    coarse[k] += link[k] * right[k]
    for level in range(levels - 1, -1, -1):
        start, end = p.starts[level], p.ends[level]
        for i in range(start, end if level + 1 < levels else start):
            own = answer[i, p.low[i] : p.high[i]]
            coarse = answer[p.starts[level + 1] + (i - start) // 2, p.low[i] : p.high[i]]
            for k in range(own.size):
                own[k] += coarse[k]
        _relax(p, start, end, -1)


@kernel
def _multiply(p: Poisson, field: Floats) -> float:
    """`product` becomes the operator on `field`. Gives their inner product."""
    total = 0.0
    for i in range(p.starts[0], p.ends[0]):
        low, high = p.low[i], p.high[i]
        out, own, diagonal = p.product[i, low:high], field[i, low - 1 :], p.diagonal[i, low:]
        left, right, south = field[i - 1, low:], field[i + 1, low:], p.south[i, low:]
        to_left, to_right = p.west[i, low:], p.west[i + 1, low:]
        for k in range(out.size):
            sides = to_left[k] * left[k] + to_right[k] * right[k]
            ends = south[k] * own[k] + south[k + 1] * own[k + 2]
            out[k] = diagonal[k] * own[k + 1] - sides - ends
            total += out[k] * own[k + 1]
    return total


@kernel
def solve(p: Poisson, field: Floats, tolerance: float) -> int:
    """Improves `field` until its estimated error is under `tolerance`; gives the iterations."""
    _prepare(p)
    start, end = p.starts[0], p.ends[0]
    _multiply(p, field)
    for i in range(start, end):
        p.direction[i] = 0.0
        for k in range(p.low[i], p.high[i]):
            p.source[i, k] -= p.product[i, k]
    previous = 1.0
    for iteration in range(MAX_ITERATIONS):
        _cycle(p)
        energy = error = 0.0
        for i in range(start, end):
            guess, left_over = p.answer[i, p.low[i] : p.high[i]], p.source[i, p.low[i] :]
            for k in range(guess.size):
                energy += guess[k] * left_over[k]
                error = max(error, abs(guess[k]))
        if energy <= 0.0 or error < 1e-6 * tolerance:
            return iteration
        for i in range(start, end):
            guess, direction = p.answer[i, p.low[i] : p.high[i]], p.direction[i, p.low[i] :]
            for k in range(guess.size):
                direction[k] = guess[k] + energy / previous * direction[k]
        length, previous = energy / _multiply(p, p.direction), energy
        for i in range(start, end):
            own, left_over = field[i, p.low[i] : p.high[i]], p.source[i, p.low[i] :]
            direction, product = p.direction[i, p.low[i] :], p.product[i, p.low[i] :]
            for k in range(own.size):
                own[k] += length * direction[k]
                left_over[k] -= length * product[k]
        if error < tolerance:
            return iteration + 1
    return MAX_ITERATIONS
