"""What is sea: below zero and connected to the open ocean."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..arrays import Floats, Integers, Mask

# Diked land lies higher than this; water that leaves the map this deep is open sea.
OPEN_WATER_DEPTH = 10.0


def sea_mask(ground: Floats) -> Mask:
    return next(sea_in_strips(lambda: [ground]))


def sea_in_strips(strips: Callable[[], Iterable[Floats]]) -> Iterator[Mask]:
    """The sea in each block of rows. `strips` is read twice, and never held whole.

    Of the bodies below zero that reach the edge of the data, the ocean is the one with most water
    and any other that is deep. If none of them is deep, a deep enclosed sea that holds more counts.
    """
    counts, links = [0], [np.zeros((2, 0), int)]
    depths, volumes, at_edge = [], [], []
    previous: Integers | None = None
    for ground in strips():
        labels, count = ndimage.label(ground < 0)
        wet = labels > 0
        depth = np.zeros(count)
        np.maximum.at(depth, labels[wet] - 1, -ground[wet])
        depths.append(depth)
        volumes.append(np.bincount(labels[wet] - 1, -ground[wet], count))
        labels = np.where(wet, labels - 1 + counts[-1], -1)
        at_edge += [labels[:, 0], labels[:, -1], labels[_beside_outer_voids(ground)]]
        if previous is None:
            at_edge.append(labels[0])
        else:
            pairs = np.stack([previous, labels[0]])
            links.append(np.unique(pairs[:, (pairs >= 0).all(axis=0)], axis=1))
        previous = labels[-1].copy()
        at_edge[-4:] = [np.unique(edge) for edge in at_edge[-4:]]
        counts.append(counts[-1] + count)
    edge = np.concatenate([*at_edge, previous])
    is_sea = _ocean(
        np.hstack(links), np.concatenate(depths), np.concatenate(volumes), edge[edge >= 0]
    )
    for ground, start, end in zip(strips(), counts, counts[1:], strict=False):
        yield np.concatenate([[False], is_sea[start:end]])[ndimage.label(ground < 0)[0]]


def outer_voids(ground: Floats) -> Mask:
    """Missing cells that lie outside the data rather than in a hole of it."""
    void = np.isnan(ground)
    return np.asarray(~ndimage.binary_fill_holes(~void)) if void.any() else void


def _beside_outer_voids(ground: Floats) -> Mask:
    outside = outer_voids(ground)
    return np.asarray(ndimage.binary_dilation(outside)) if outside.any() else outside


def _ocean(links: Integers, depth: Floats, volume: Floats, at_edge: Integers) -> Mask:
    if depth.size == 0:
        return np.zeros(0, bool)
    graph = coo_array((np.ones(links.shape[1]), tuple(links)), shape=(depth.size, depth.size))
    bodies, body = connected_components(graph, directed=False)
    deep = np.bincount(body, depth >= OPEN_WATER_DEPTH, bodies) > 0
    leaves = np.bincount(body[at_edge], minlength=bodies) > 0
    water = np.bincount(body, volume, bodies)
    ocean = deep & leaves
    candidates = leaves if ocean.any() else leaves | deep
    if candidates.any():
        ocean[np.argmax(water * candidates)] = True
    return np.asarray(ocean[body])
