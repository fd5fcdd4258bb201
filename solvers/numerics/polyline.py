"""Compiled look-ups on a line through the points (`xs`, `ys`), level beyond its ends.

`xs` and the places asked for both ascend, so one pass serves.
"""

import numpy as np

from .arrays import Floats
from .compiled import kernel_exact


@kernel_exact
def values_at(places: Floats, xs: Floats, ys: Floats) -> Floats:
    values, after = np.empty(places.size), 0
    for at in range(places.size):
        while after < xs.size and xs[after] <= places[at]:
            after += 1
        if after == 0 or after == xs.size:
            values[at] = ys[min(after, xs.size - 1)]
        else:
            slope = (ys[after] - ys[after - 1]) / (xs[after] - xs[after - 1])
            values[at] = ys[after - 1] + slope * (places[at] - xs[after - 1])
    return values


@kernel_exact
def means_between(edges: Floats, xs: Floats, ys: Floats) -> Floats:
    """The exact mean between each pair of neighbouring `edges`."""
    at_edges, means, after = values_at(edges, xs, ys), np.empty(edges.size - 1), 0
    for at in range(means.size):
        x, y, area = edges[at], at_edges[at], 0.0
        while after < xs.size and xs[after] < edges[at + 1]:
            if xs[after] > edges[at]:
                area += 0.5 * (y + ys[after]) * (xs[after] - x)
                x, y = xs[after], ys[after]
            after += 1
        area += 0.5 * (y + at_edges[at + 1]) * (edges[at + 1] - x)
        means[at] = area / (edges[at + 1] - edges[at])
    return means
