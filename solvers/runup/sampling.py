"""The compiled sampling of a profile for its fit, finest at the shore."""

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_exact
from ..numerics.polyline import means_between, values_at

SAMPLES = 256
SHARES = np.linspace(0, 1, SAMPLES + 1) ** 2  # of a length from the shore
# Errors count as shares of the depth or height, as they do for a wave, plus these (m) at the shore.
DEPTH_SCALE, HEIGHT_SCALE = 10.0, 2.0
NARROWEST = 1e-7  # of the bed's length


class Bed(NamedTuple):
    """Samples by distance from the shore, and the running sums that give any stretch's fit."""

    offshore: Floats
    depth: Floats
    length: Floats
    sums: Floats  # of the weight times 1, x, x^2, depth, x depth and depth^2


@kernel_exact
def sample_bed(distance: Floats, elevation: Floats, still_level: float, shoreline: float) -> Bed:
    offshore, depths = np.empty(distance.size), np.empty(distance.size)
    for at in range(distance.size):
        offshore[at], depths[at] = shoreline - distance[-1 - at], still_level - elevation[-1 - at]
    edges = _edges(offshore, depths)
    depth = means_between(edges, offshore, depths)
    x, length, sums = np.empty(depth.size), np.empty(depth.size), np.zeros((edges.size, 6))
    deepest = 0.0
    for at in range(depth.size):
        middle, below = 0.5 * (edges[at] + edges[at + 1]), max(depth[at], 0.0)
        x[at], length[at], depth[at] = middle, edges[at + 1] - edges[at], below
        deepest = max(deepest, below)
        weight = length[at] / (deepest + DEPTH_SCALE) ** 2
        for term, value in enumerate((1.0, middle, middle**2, below, middle * below, below**2)):
            sums[at + 1, term] = sums[at, term] + weight * value
    return Bed(x, depth, length, sums)


@kernel_exact
def _edges(offshore: Floats, depths: Floats) -> Floats:
    """A continental slope may be a sliver of the length, so it is sampled by depth as well."""
    length = offshore[-1]
    by_length, levels = length * SHARES, np.empty(SAMPLES // 2)
    deepest = values_at(by_length, offshore, depths)
    for at in range(SAMPLES):
        deepest[at + 1] = max(deepest[at], deepest[at + 1])
    for at in range(levels.size):
        levels[at] = deepest[-1] - (deepest[-1] - deepest[0]) * (1 - at / (levels.size - 1))
    by_depth = values_at(levels, deepest, by_length)
    edges, count, i, j = np.zeros(by_length.size + by_depth.size), 1, 0, 0
    while i < by_length.size:
        if j < by_depth.size and by_depth[j] < by_length[i]:
            edge, j = by_depth[j], j + 1
        else:
            edge, i = by_length[i], i + 1
        if edge > edges[count - 1] + NARROWEST * length:
            edges[count], count = edge, count + 1
    return edges[:count]


@kernel_exact
def misfits(bed: Bed, x1: float, x2: float, d1: float, d2: float) -> tuple[float, float]:
    """The rms error of a fit, in metres and as a share of the depth."""
    fitted = values_at(bed.offshore, np.array([0.0, x1, x2]), np.array([0.0, d1, d2]))
    squares = length = shares = time = 0.0
    for at in range(fitted.size):
        error, scale = fitted[at] - bed.depth[at], bed.depth[at] + DEPTH_SCALE
        crossing = bed.length[at] / np.sqrt(scale)
        squares, length = squares + bed.length[at] * error**2, length + bed.length[at]
        shares, time = shares + crossing * (error / scale) ** 2, time + crossing
    return np.sqrt(squares / length), np.sqrt(shares / time)


@kernel_exact
def slope_of_land(inland: Floats, heights: Floats, length: float, cell: float) -> float:
    """Of the line that fits the first `length` of land best, and starts within `cell` of 0."""
    places = np.empty(SAMPLES)
    for at in range(SAMPLES):
        places[at] = 0.5 * length * (SHARES[at] + SHARES[at + 1])
    height, cell = values_at(places, inland, heights), min(cell, places[-1] / 4)
    highest = w = wx = wxx = wh = wxh = 0.0
    for at, x in enumerate(places):
        highest = max(highest, height[at])
        weight = (x >= cell) * (SHARES[at + 1] - SHARES[at]) / (highest + HEIGHT_SCALE) ** 2
        w, wx, wxx = w + weight, wx + weight * x, wxx + weight * x * x
        wh, wxh = wh + weight * height[at], wxh + weight * x * height[at]
    slope = (w * wxh - wx * wh) / (w * wxx - wx * wx)
    shift = min(max((wh - slope * wx) / w / max(slope, 1e-9), -cell), cell)
    return max((wxh + shift * wh) / (wxx + 2 * shift * wx + shift * shift * w), 1e-6)
