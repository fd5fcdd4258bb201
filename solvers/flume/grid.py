"""The flume's cells: each takes a long wave the same time to cross."""

import math
from typing import NamedTuple

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel_exact
from ..numerics.polyline import means_between, values_at
from ..profile import Profile

MIN_SEA_CELLS = 40
MIN_LAND_CELLS = 8
SPEED_STEP = 0.002  # as a share of the speed


class Grid(NamedTuple):
    """Elevations are relative to still water."""

    edges: Floats
    centres: Floats
    width: Floats
    per_width: Floats
    inverse_gap: Floats  # between the centres on either side of each face
    bed: Floats
    sill: Floats  # the ground that water must top to cross each face
    shore: int  # the first cell landward of the shoreline
    crossing_time: float  # of a sea cell
    weirs: Integers  # the faces that lead onto a crest


def travel_times(profile: Profile, still_level: float, swash: float) -> tuple[Floats, Floats]:
    """Distances, and the time from the toe to each at the speed sqrt(g (depth + swash))."""
    return _travel_times(
        profile.distance, profile.elevation, profile.shoreline, float(still_level), float(swash)
    )


def build_grid(profile: Profile, still_level: float, swash: float, crossing_time: float) -> Grid:
    """Cells that grow as the root of (depth + `swash`), with a face on the shoreline."""
    distance, time = travel_times(profile, still_level, swash)
    at_shore = float(time[distance.searchsorted(profile.shoreline)])
    sea_cells = math.ceil(at_shore / min(crossing_time, at_shore / MIN_SEA_CELLS))
    # The first cell is half as wide, and its value stands on the boundary itself.
    crossing_time = at_shore / (sea_cells - 0.5)
    land_cells = max(round((time[-1] - at_shore) / crossing_time), MIN_LAND_CELLS)
    edges = _edges(distance, time, crossing_time, sea_cells + land_cells)
    edges[sea_cells] = profile.shoreline
    cells = _cells(edges, profile.distance, profile.elevation, float(still_level), float(swash))
    return Grid(edges, *cells, sea_cells, crossing_time, _weirs(cells[4], cells[5], swash))


def _weirs(bed: Floats, sill: Floats, swash: float) -> Integers:
    """Faces with a sill above both beds, or beside a cell that is higher than its neighbours."""
    far_sea, sea, land, far_land = bed[:-3], bed[1:-2], bed[2:-1], bed[3:]
    has_sill = sill[2:-2] > np.maximum(sea, land)
    is_crest = ((land > sea) & (land >= far_land)) | ((sea > land) & (sea >= far_sea))
    is_shallow = np.maximum(sill[2:-2], np.maximum(sea, land)) > -swash
    return np.flatnonzero((has_sill | is_crest) & is_shallow) + 2


@kernel_exact
def _travel_times(
    along: Floats, ground: Floats, shoreline: float, still_level: float, swash: float
) -> tuple[Floats, Floats]:
    corners, count = np.empty(along.size + 1), 0
    for at in range(along.size):
        if at > 0 and along[at - 1] < shoreline < along[at]:
            corners[count], count = shoreline, count + 1
        if at == 0 or along[at] > along[at - 1]:  # a wall of no width takes no time to cross
            corners[count], count = along[at], count + 1
    heights, speeds = values_at(corners[:count], along, ground), np.empty(count)
    pieces, total = np.ones(count, np.int64), 1
    for at in range(count):
        speeds[at] = math.sqrt(max(still_level - heights[at], 0.0) + swash)
        if at > 0:
            pieces[at] += math.ceil(abs(math.log(speeds[at] / speeds[at - 1])) / SPEED_STEP)
            total += pieces[at]
    distance, time, point, before = np.empty(total), np.zeros(total), 0, speeds[0]
    distance[0] = corners[0]
    # Points at even steps of speed follow its curve however few corners the profile has.
    for at in range(1, count):
        slow, fast = speeds[at - 1], speeds[at]
        for piece in range(pieces[at] - 1, -1, -1):
            part = 1 - piece / pieces[at]
            left = 1 - part * (2 * slow + part * (fast - slow)) / (slow + fast) if piece else 0.0
            height = heights[at] - left * (heights[at] - heights[at - 1])
            speed, point = math.sqrt(max(still_level - height, 0.0) + swash), point + 1
            distance[point] = corners[at] - left * (corners[at] - corners[at - 1])
            leg = 2 * (distance[point] - distance[point - 1]) / (GRAVITY**0.5 * (before + speed))
            time[point], before = time[point - 1] + leg, speed
    return distance, time


@kernel_exact
def _edges(distance: Floats, time: Floats, crossing_time: float, cells: int) -> Floats:
    times = np.empty(cells + 1)
    for at in range(cells + 1):
        times[at] = max(at - 0.5, 0.0) * crossing_time
    edges = values_at(times, time, distance)
    # A profile with hardly any land is continued level, so that no cell is a sliver.
    speed = (distance[-1] - distance[-2]) / (time[-1] - time[-2])
    for at in range(cells + 1):
        if times[at] > time[-1]:
            edges[at] += speed * (times[at] - time[-1])
    return edges


@kernel_exact
def _cells(
    edges: Floats, along: Floats, ground: Floats, still_level: float, swash: float
) -> tuple[Floats, Floats, Floats, Floats, Floats, Floats]:
    """The arrays of a `Grid`, from `centres` to `sill`."""
    count, means = edges.size - 1, means_between(edges, along, ground)
    means[0] = ground[0]
    centres, bed = np.empty(count), np.empty(count, np.float32)
    width, per_width = np.empty(count, np.float32), np.empty(count, np.float32)
    inverse_gap, sill = np.zeros(count + 1, np.float32), np.empty(count + 1, np.float32)
    for at in range(count):
        centres[at] = 0.5 * (edges[at] + edges[at + 1]) if at else edges[0]
        width[at], per_width[at] = edges[at + 1] - edges[at], 1 / (edges[at + 1] - edges[at])
        inverse_gap[at] = 1 / (centres[at] - centres[at - 1]) if at else 0.0
        bed[at] = means[at] - still_level
        sill[at] = 0.5 * (means[max(at - 1, 0)] + means[at]) - still_level
    sill[count], face = bed[count - 1], 0
    # A crest between two centres is their sill: a thin dike must hold.
    for at in range(1, ground.size - 1):
        if ground[at - 1] <= ground[at] > max(ground[at + 1], still_level - swash):
            while face < count and centres[face] < along[at]:
                face += 1
            sill[face] = max(sill[face], ground[at] - still_level)
    return centres, width, per_width, inverse_gap, bed, sill
