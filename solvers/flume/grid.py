"""The flume's cells: each takes a long wave the same time to cross."""

from typing import NamedTuple

import numpy as np

from .. import GRAVITY
from ..arrays import Floats
from ..profile import Profile

FEWEST_SEA_CELLS = 40
FEWEST_LAND_CELLS = 8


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


def travel_times(profile: Profile, still_level: float, swash: float) -> tuple[Floats, Floats]:
    """Distances, and the time from the toe to each at the speed sqrt(g (depth + swash))."""
    corners = np.union1d(profile.distance, [profile.shoreline])
    # Points at even steps of speed follow its curve however few corners the profile has.
    speed = np.sqrt(np.maximum(still_level - profile.at(corners), 0.0) + swash)
    pieces = np.ceil(np.abs(np.diff(np.log(speed))) / 0.002).astype(int) + 1
    segment = np.repeat(np.arange(pieces.size), pieces)
    part = (np.arange(segment.size) - (np.cumsum(pieces) - pieces)[segment]) / pieces[segment]
    slow, fast = speed[segment], speed[segment + 1]
    part *= (2 * slow + part * (fast - slow)) / (slow + fast)
    distance = np.append(corners[segment] + part * np.diff(corners)[segment], corners[-1])
    celerity = np.sqrt(GRAVITY * (np.maximum(still_level - profile.at(distance), 0.0) + swash))
    legs = 2 * np.diff(distance) / (celerity[1:] + celerity[:-1])
    return distance, np.concatenate([[0.0], np.cumsum(legs)])


def build_grid(profile: Profile, still_level: float, swash: float, crossing_time: float) -> Grid:
    """Cells that grow as the root of (depth + `swash`), with a face on the shoreline."""
    distance, time = travel_times(profile, still_level, swash)
    at_shore = float(np.interp(profile.shoreline, distance, time))
    crossing_time = min(crossing_time, at_shore / FEWEST_SEA_CELLS)
    sea_cells = int(np.ceil(at_shore / crossing_time))
    # The first cell is half as wide, and its value stands on the boundary itself.
    crossing_time = at_shore / (sea_cells - 0.5)
    sea_times = np.concatenate([[0.0], (np.arange(sea_cells) + 0.5) * crossing_time])
    land_cells = max(round((time[-1] - at_shore) / crossing_time), FEWEST_LAND_CELLS)
    land_times = at_shore + np.arange(1, land_cells + 1) * crossing_time
    # A profile with hardly any land is continued level, so that no cell is a sliver.
    far = 2 * land_times[-1] - time[-1] if land_times[-1] > time[-1] else time[-1] + 1.0
    speed = (distance[-1] - distance[-2]) / (time[-1] - time[-2])
    edges = np.interp(
        np.concatenate([sea_times, land_times]),
        np.append(time, far),
        np.append(distance, distance[-1] + speed * (far - time[-1])),
    )
    centres = 0.5 * (edges[1:] + edges[:-1])
    centres[0] = edges[0]
    bed = profile.means_between(edges)
    bed[0] = profile.elevation[0]
    width = np.diff(edges)
    per_width = 1 / width
    inverse_gap = np.concatenate([[0.0], 1 / np.diff(centres), [0.0]])
    sill = _sills(profile, centres, bed, still_level - swash)
    arrays = (width, per_width, inverse_gap, bed - still_level, sill - still_level)
    width, per_width, inverse_gap, bed, sill = (array.astype(np.float32) for array in arrays)
    return Grid(edges, centres, width, per_width, inverse_gap, bed, sill, sea_cells, crossing_time)


def _sills(profile: Profile, centres: Floats, bed: Floats, lowest_crest: float) -> Floats:
    """The mean of the beds beside each face, or a crest between them: a thin dike must hold."""
    sill = np.concatenate([bed[:1], 0.5 * (bed[1:] + bed[:-1]), bed[-1:]])
    ground = profile.elevation
    inner = ground[1:-1]
    crest = (inner > lowest_crest) & (inner >= ground[:-2]) & (inner > ground[2:])
    faces = np.searchsorted(centres, profile.distance[1:-1][crest])
    np.maximum.at(sill, faces, inner[crest])
    return sill
