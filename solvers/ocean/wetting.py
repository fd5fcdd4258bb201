"""Which cells the sea can reach, through all the grids at once."""

from collections.abc import Sequence

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..numerics.arrays import Mask
from .nesting import SIDES, Nest, boundary_cells, covered_by, window_in


def reached(nests: Sequence[Nest], low: Sequence[Mask], seeds: Sequence[Mask]) -> list[Mask]:
    """The `low` cells that join a seed. Where a nest lies, it decides and its parent is False."""
    labels, total = [], 0
    for index, mask in enumerate(low):
        own, count = ndimage.label(mask & ~covered_by(nests, index))
        labels.append(np.where(own > 0, own + total, 0))
        total += count
    links = [np.zeros((2, 0), int)]
    for index, (grid_spec, parent) in enumerate(nests[1:], 1):
        top, left, height, width = window_in(grid_spec, nests[parent].grid_spec)
        for side, (down, right) in SIDES.items():
            inner = labels[index][boundary_cells(grid_spec.shape, side)]
            row, column = boundary_cells((height, width), side)
            outer = labels[parent][top + row + down, left + column + right]
            pairs = np.stack([inner, np.repeat(outer, inner.size // outer.size)])
            links.append(pairs[:, (pairs > 0).all(axis=0)])
    ends = np.hstack(links)
    graph = coo_array((np.ones(ends.shape[1]), tuple(ends)), shape=(total + 1, total + 1))
    body = connected_components(graph, directed=False)[1]
    is_seeded = np.zeros(total + 1, bool)
    for own, mask in zip(labels, seeds, strict=True):
        is_seeded[body[own[mask]]] = True
    is_reached = is_seeded[body]
    is_reached[0] = False
    return [is_reached[own] for own in labels]
