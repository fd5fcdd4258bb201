"""Choosing nested grids for regions that each want their own cell size.

All is counted in cells of the finest grid, so that every edge of a nest is an edge of its parent.
"""

import itertools
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..grid_spec import Bounds, GridSpec
from ..numerics.arrays import Floats
from .nesting import CLEARANCE, Nest

RATIOS = (2, 3, 4, 5)  # between the cells of a nest and of its parent
SAME_LEVEL = 1.5  # cell sizes closer than this share a level
MARGIN_CELLS, MARGIN_SHARE = 30, 0.15  # of an added grid, round its nest
EARTH_RADIUS = 6371e3

Box = tuple[int, int, int, int]  # left, top, right, bottom


class Region(NamedTuple):
    bounds: Bounds
    scale: float  # its cell size, in those of the finest grid


def ratios_for(jump: float) -> tuple[int, ...]:
    """Few ratios whose product is near `jump`, the gentlest first."""
    fewest = max(math.ceil(math.log(jump / 1.1, RATIOS[-1])), 1)
    options = (
        each
        for count in (fewest, fewest + 1)
        for each in itertools.combinations_with_replacement(RATIOS, count)
    )
    return min(
        options,
        key=lambda each: abs(math.log(math.prod(each) / jump)) + 0.08 * len(each) + 1e-3 * each[-1],
    )


def plan_nests(
    base: GridSpec, regions: Sequence[Region], outer: Region, corner: tuple[float, float]
) -> list[Nest]:
    """Grids in line with `base`, whose coarser cells have an edge as near `corner` as can be."""
    origin = base.window(
        round((base.north - corner[1]) / base.dy), round((corner[0] - base.west) / base.dx), 1, 1
    )
    sizes, levels = [1], []
    for region in [*sorted(regions, key=lambda each: each.scale), outer]:
        if region.scale >= SAME_LEVEL * sizes[-1]:
            for ratio in ratios_for(region.scale / sizes[-1]):
                sizes.append(sizes[-1] * ratio)
        levels.append((len(sizes) - 1, _box(origin, region.bounds)))
    whole = levels[-1][1]
    boxes: list[list[Box]] = []
    for level, size in enumerate(sizes):
        own = [box for at, box in levels if at == level]
        added = [_with_margin(box, size, whole) for box in (boxes[-1] if boxes else [])]
        if size == sizes[-1]:
            inner = [_grown(box, CLEARANCE * size) for box in (boxes[-1] if boxes else [])]
            boxes.append([_hull([_snapped(_hull(own), size, to_nearest=True), *inner])])
        else:
            coarser = sizes[level + 1]
            boxes.append(_merged([_snapped(box, coarser) for box in own + added], coarser))
    nests: list[Nest] = []
    parents: list[tuple[int, Box]] = []
    for size, level_boxes in zip(sizes[::-1], boxes[::-1], strict=True):
        first = len(nests)
        for left, top, right, bottom in level_boxes:
            around = (at for at, b in parents if b[0] <= left < b[2] and b[1] <= top < b[3])
            window = origin.window(top, left, (bottom - top) // size, (right - left) // size)
            grid_spec = replace(window, dx=size * base.dx, dy=size * base.dy)
            nests.append(Nest(grid_spec, next(around, -1)))
        parents = list(enumerate(level_boxes, first))
    return nests


def within_reach(
    grid_spec: GridSpec, bounds: Bounds, source: Bounds, target: Bounds | None, metres: float
) -> Bounds | None:
    """The part of `bounds` within `metres` of the source, on a way that ends at `target`."""
    x, y = np.linspace(bounds[0], bounds[2], 121), np.linspace(bounds[1], bounds[3], 61)
    mesh = np.meshgrid(x, y)
    way = sum(distance_to(grid_spec, box, *mesh) for box in (source, target) if box is not None)
    rows, columns = np.nonzero(np.less_equal(way, metres))
    if rows.size == 0:
        return None
    x, y = np.pad(x, 1, "edge"), np.pad(y, 1, "edge")
    return x[columns.min()], y[rows.min()], x[columns.max() + 2], y[rows.max() + 2]


def distance_to(grid_spec: GridSpec, box: Bounds, x: Floats, y: Floats) -> Floats:
    """Roughly how far (m) each point is from `box`."""
    here = grid_spec.geodesy.cartesian(x.ravel(), y.ravel())
    there = grid_spec.geodesy.cartesian(
        x.clip(box[0], box[2]).ravel(), y.clip(box[1], box[3]).ravel()
    )
    half_chord = np.nan_to_num(np.linalg.norm(here - there, axis=1)) / (2 * EARTH_RADIUS)
    return np.asarray(2 * EARTH_RADIUS * np.arcsin(np.minimum(half_chord, 1))).reshape(x.shape)


def _box(origin: GridSpec, bounds: Bounds) -> Box:
    cover = origin.covering(bounds)
    left = round((cover.west - origin.west) / origin.dx)
    top = round((origin.north - cover.north) / origin.dy)
    return left, top, left + cover.width, top + cover.height


def _snapped(box: Box, size: int, to_nearest: bool = False) -> Box:
    """Outward to whole cells of `size`, or else to the nearest."""
    slack = (size - 1) // 2 if to_nearest else 0
    left, top = ((edge + slack) // size * size for edge in box[:2])
    right, bottom = (-((slack - edge) // size) * size for edge in box[2:])
    return left, top, max(right, left + 2 * size), max(bottom, top + 2 * size)


def _grown(box: Box, by: int) -> Box:
    return box[0] - by, box[1] - by, box[2] + by, box[3] + by


def _hull(boxes: Sequence[Box]) -> Box:
    left, top, right, bottom = zip(*boxes, strict=True)
    return min(left), min(top), max(right), max(bottom)


def _with_margin(box: Box, size: int, whole: Box) -> Box:
    """As much of the margin as lies in the `whole`."""
    extent = math.sqrt((box[2] - box[0]) * (box[3] - box[1]))
    wide = _grown(box, round(MARGIN_CELLS * size + MARGIN_SHARE * extent))
    inside = (*map(max, wide[:2], whole[:2]), *map(min, wide[2:], whole[2:]))
    return _hull([(inside[0], inside[1], inside[2], inside[3]), _grown(box, CLEARANCE * size)])


def _merged(boxes: list[Box], parent_size: int) -> list[Box]:
    """Boxes that come too close for cells of their parent to lie between them become one."""
    for first, second in itertools.combinations(range(len(boxes)), 2):
        a, b = _grown(boxes[first], CLEARANCE * parent_size), boxes[second]
        if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]:
            rest = [box for at, box in enumerate(boxes) if at not in (first, second)]
            return _merged([_hull([boxes[first], b]), *rest], parent_size)
    return boxes
