"""Shortcuts for scenarios that change a flood a little. They come with subgrid ground."""

import math
from dataclasses import replace

import numpy as np
from scipy import ndimage

from ...solvers.grid_spec import hull, overlap
from ...solvers.numerics.arrays import Floats
from ...solvers.ocean.arrival_threshold import interpolated
from ...solvers.ocean.assembly import Water
from ...solvers.ocean.deadlines import least_times
from ...solvers.ocean.model import NestedModel
from ...solvers.ocean.nesting import Nest
from ..formats.dem.stack import Dem
from ..simulation.grid_plan import DomainRequest, source_in
from ..simulation.movement import Movement

ROUND_DEGREES, ROUND_SECONDS = 10, 1800
HIGHEST_ROUNDED = 60  # degrees; the narrow cells beyond would shorten the time step
REACH_CELLS = 120  # of a shelf's DEM, from the map; its far parts would take most of the time
SAMPLED_CELLS = 40_000  # of the ocean, for its travel times
DEEP_SEA, HIGH_WAVE_AT_SEA = 6000.0, 1.0  # m
FAINT = 0.01  # of the sea's largest displacement
FADING = 400e3  # m; a shorter fade would itself send a wave that a harbour rings to
STILL_SITE = 0.01  # m
CALM = 0.1  # of the change of level that counts as an arrival
HIGH_WAVE = 0.7  # of the highest crest
PEAKED = 90  # percent of the cells
AFTER_THE_WAVES = 1200.0  # s


def rounded(request: DomainRequest, whole_shelf: bool = False) -> DomainRequest:
    """With an outer grid that neighbouring sources share, and smaller grids within it."""

    def up(degrees: float, most: float = math.inf) -> float:
        whole = ROUND_DEGREES * math.ceil(degrees / ROUND_DEGREES)
        return float(max(min(whole, most), math.ceil(degrees)))

    west, south, east, north = request.source
    return replace(
        request,
        reach_cells=None if whole_shelf else REACH_CELLS,
        source=(-up(-west), -up(-south, HIGHEST_ROUNDED), up(east), up(north, HIGHEST_ROUNDED)),
        duration=float(ROUND_SECONDS * math.ceil(request.duration / ROUND_SECONDS)),
    )


def within_reach(nests: list[Nest], dem: Dem, request: DomainRequest) -> list[Nest]:
    """Without the ocean that the wave cannot cross on its way, by the DEMs' depths.

    The plan has only the distances, by which a wave would cross continents.
    """
    outer = nests[0].grid_spec
    if len(nests) == 1 or not outer.geodesy.geographic or outer.size < 4 * SAMPLED_CELLS:
        return nests
    coarse = outer.with_cell_size(outer.cell_size * math.sqrt(outer.size / SAMPLED_CELLS))
    depth = ndimage.maximum_filter(np.nan_to_num(-dem.on(coarse), nan=DEEP_SEA), 3)
    inner = hull(*(nest.grid_spec.bounds for nest in nests[1:]))
    ends = source_in(outer, request.source, inner[0]), inner
    way = sum(least_times(coarse, depth, HIGH_WAVE_AT_SEA, [end]) for end in ends)
    in_time = np.less_equal(way, request.duration)
    x, y = coarse.x[in_time.any(axis=0)], coarse.y[in_time.any(axis=1)]
    boxes = [(x.min(), y.min(), x.max(), y.max())] if x.size else []
    box = overlap(outer.padded(hull(*ends, *boxes), 2 * coarse.cell_size), outer.bounds)
    assert box
    rows, columns = outer.slices_over(box)
    shape = rows.stop - rows.start, columns.stop - columns.start
    return [Nest(outer.window(rows.start, columns.start, *shape)), *nests[1:]]


def without_far_field(movement: Movement, inner: list[int]) -> Movement:
    """The faint displacement far from a fault would wake the ocean hours before its wave comes.

    It is kept if it moves the `inner` grids, whose floods it would change.
    """
    site = movement.site
    if movement.in_time or max(np.abs(movement.bed[at]).max() for at in inner) > STILL_SITE:
        return movement
    sizes = [np.abs(each) for each in movement.surface]
    largest = max(size.max(initial=0, where=sea) for size, sea in zip(sizes, site.sea, strict=True))
    outer, is_large = site.nests[0].grid_spec, sizes[0] > FAINT * largest
    if not is_large.any():  # so small a source lies between the outer grid's cells
        return movement
    every = max(round(FADING / 8 / outer.cell_size), 1)
    for axis in (0, 1):
        is_large = np.maximum.reduceat(is_large, np.arange(0, outer.shape[axis], every), axis)
    half = round(FADING / 2 / (every * outer.cell_size))
    kept = ndimage.maximum_filter(is_large, 4 * half + 3).astype(np.float32)
    for _ in range(2):
        kept = ndimage.uniform_filter(kept, 2 * half + 1).round(4)
    shares = [interpolated(kept, outer, every, nest.grid_spec) for nest in site.nests]
    bed, surface = (
        [moved * share for moved, share in zip(each, shares, strict=True)]
        for each in (movement.bed, movement.surface)
    )
    return replace(movement, bed=bed, surface=surface)


def end_of_calm(waters: list[Water], time: Floats, incident: Floats, arrival: float) -> float:
    """The time until which nothing happens on the grids that the `incident` wave drives."""
    moved = max(np.abs(w.surface).max(initial=0, where=w.surface > w.bed) for w in waters)
    stirs = (np.abs(incident) > CALM * arrival).any(axis=1)
    return 0.0 if moved > CALM * arrival else float(time[max(int(stirs.argmax()) - 1, 0)])


def end_of_high_waves(time: Floats, level: Floats, peaked: float) -> float:
    """The time after which another tide stage should bring no higher flood.

    `level` is the nearshore series at the usual stage, and `peaked` that flood's `time_of_peaks`.
    """
    is_high = level >= HIGH_WAVE * level.max()
    return max(float(time[is_high][-1]), peaked) + AFTER_THE_WAVES


def is_growing(model: NestedModel) -> bool:
    return time_of_peaks(model) > model.time - AFTER_THE_WAVES / 2


def time_of_peaks(model: NestedModel) -> float:
    """By when nearly all of the flooded land, and of the sea, had their highest water."""
    latest = 0.0
    for index in filter(model.is_timed, range(len(model.nests))):
        start, peak, bed, times = (
            model.field(index, name) for name in ("start", "peak", "bed", "peak_time")
        )
        has_risen = peak - start > model.physics.least_rise
        for cells in (has_risen & (start > bed), has_risen & (start <= bed)):
            if cells.any():
                latest = max(latest, float(np.percentile(times[cells], PEAKED)))
    return latest
