"""What is sea: below zero and connected to the open ocean."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from scipy import ndimage
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from ..numerics.arrays import Floats, Integers, Mask

# Diked land lies higher than this; water that leaves the map this deep is open sea.
OPEN_WATER_DEPTH = 10.0
MIN_DOUBTFUL_CELLS = 50
# UNDECIDED is below zero and runs off the data: a bay whose mouth is not seen, or diked land.
LAND, UNDECIDED, SEA = 0, 1, 2

Beyond = Callable[[Integers, Integers], Integers]  # what wider data says of cells (rows, columns)


def classify(ground: Floats, beyond: Beyond | None = None) -> Integers:
    return next(classify_in_strips(lambda: [ground], beyond))


def classify_in_strips(
    strips: Callable[[], Iterable[Floats]], beyond: Beyond | None = None
) -> Iterator[Integers]:
    """LAND, UNDECIDED or SEA for each block of rows. `strips` is read twice, and never held whole.

    Of the bodies below zero that reach the edge of the data, the ocean is any that is deep, any
    that is sea `beyond` the edge, and the one with most water. Failing those it is a deep enclosed
    sea.
    """
    counts, links = [0], [np.zeros((2, 0), int)]
    measures, rim = [], []
    previous, top = np.zeros(0, int), 0
    for ground in strips():
        labels, count = ndimage.label(ground < 0)
        wet = labels > 0
        own, depth = labels[wet] - 1, -ground[wet]
        weights = (None, depth, depth >= OPEN_WATER_DEPTH)
        measures.append([np.bincount(own, each, count) for each in weights])
        labels = np.where(wet, labels - 1 + counts[-1], -1)
        edge = _beside_outer_voids(ground)
        edge[:, [0, -1]] = True
        edge[0] |= top == 0
        rows, columns = np.nonzero(edge & wet)
        rim.append([labels[rows, columns], rows + top, columns])
        if top:
            pairs = np.stack([previous, labels[0]])
            links.append(np.unique(pairs[:, (pairs >= 0).all(axis=0)], axis=1))
        previous, top = labels[-1].copy(), top + len(ground)
        counts.append(counts[-1] + count)
    last = np.flatnonzero(previous >= 0)
    rim.append([previous[last], np.full(last.size, top - 1), last])
    kinds = _kinds(np.hstack(links), np.hstack(measures), np.hstack(rim), beyond)
    for ground, start, end in zip(strips(), counts, counts[1:], strict=False):
        yield np.append(np.int8(LAND), kinds[start:end])[ndimage.label(ground < 0)[0]]


def outer_voids(ground: Floats) -> Mask:
    """Missing cells that lie outside the data rather than in a hole of it."""
    void = np.isnan(ground)
    if not void.any():
        return void
    labels, count = ndimage.label(void)
    is_outer = np.zeros(count + 1, bool)
    is_outer[labels[[0, -1]]] = is_outer[labels[:, [0, -1]]] = True
    is_outer[0] = False
    return np.asarray(is_outer[labels])


def _beside_outer_voids(ground: Floats) -> Mask:
    outside = outer_voids(ground)
    return np.asarray(ndimage.binary_dilation(outside)) if outside.any() else outside


def _kinds(links: Integers, measures: Floats, rim: Integers, beyond: Beyond | None) -> Integers:
    """The kind of each labelled piece, from the body of water that it is part of."""
    pieces = measures.shape[1]
    if pieces == 0:
        return np.zeros(0, np.int8)
    graph = coo_array((np.ones(links.shape[1]), tuple(links)), shape=(pieces, pieces))
    bodies, body = connected_components(graph, directed=False)
    cells, water, deep_cells = (np.bincount(body, each, bodies) for each in measures)
    on_rim = body[rim[0]]
    kind = np.zeros(bodies, np.int8)
    kind[on_rim] = np.where(deep_cells[on_rim] > 0, SEA, UNDECIDED)
    asked = (kind[on_rim] == UNDECIDED) & (cells[on_rim] >= MIN_DOUBTFUL_CELLS)
    if beyond is not None and asked.any():
        kind[on_rim[asked]] = LAND
        np.maximum.at(kind, on_rim[asked], beyond(rim[1, asked], rim[2, asked]))
    candidates = (kind != LAND) | ((deep_cells > 0) & (kind != SEA).all())
    if candidates.any():
        kind[np.argmax(water * candidates)] = SEA
    kind[(kind == UNDECIDED) & (cells < MIN_DOUBTFUL_CELLS)] = LAND
    return np.asarray(kind[body])
