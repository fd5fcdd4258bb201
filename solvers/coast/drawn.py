"""Transects from lines that someone else drew, in either direction."""

import numpy as np

from ..geodesy import Geodesy
from ..numerics.arrays import Floats, Mask
from ..profile import Profile
from .endings import bridge
from .rays import Ground
from .transect import NO_SHORE, OK, VOID, WRONG_SHORE, Transect

MAX_SAMPLES = 50_000
# With no DEM to tell them apart, ground behind the shore that is deeper than this is sea.
DEEPEST_LOW_LAND = 3.0


def sampled(x: Floats, y: Floats, ground: Ground) -> Transect:
    """A 2D line with its profile read from the DEMs."""
    along = ground.geodesy.chainage(x, y)
    count = int(np.clip(2 * along[-1] / ground.cell, 2, MAX_SAMPLES))
    distance = np.union1d(along, np.linspace(0, along[-1], count + 1)[1:-1])
    x, y = np.interp(distance, along, x), np.interp(distance, along, y)
    elevation, sea = ground.look(x, y)
    filled = bridge(distance, elevation, ground.cell)
    sea[filled] = elevation[filled] < 0
    known = np.flatnonzero(np.isfinite(elevation))
    if known.size < 2:
        return Transect(x[[0, -1]], y[[0, -1]], Profile(distance[[0, -1]], np.zeros(2)), NO_SHORE)
    if np.ptp(known) >= known.size:
        return Transect(x[known], y[known], Profile(distance[known], elevation[known]), VOID)
    return _oriented(x[known], y[known], elevation[known], sea[known], ground.geodesy, filled.any())


def with_heights(x: Floats, y: Floats, z: Floats, geodesy: Geodesy, checked: bool) -> Transect:
    """A line whose Z is its profile. If it was `checked` when cast, low ground in it is land."""
    sea = np.logical_and.accumulate(z < 0) | np.logical_and.accumulate(z[::-1] < 0)[::-1]
    if checked:
        landward = slice(None, None, 1 if z[0] <= z[-1] else -1)
        sea = np.logical_and.accumulate(z[landward] < 0)[landward]
    else:
        sea |= z < -DEEPEST_LOW_LAND
    return _oriented(x, y, z, sea, geodesy, False)


def _oriented(
    x: Floats, y: Floats, z: Floats, sea: Mask, geodesy: Geodesy, bridged: bool | np.bool_
) -> Transect:
    if (sea[-1], -z[-1]) > (sea[0], -z[0]):
        x, y, z, sea = x[::-1], y[::-1], z[::-1], sea[::-1]
    landings = np.flatnonzero(sea[:-1] & ~sea[1:])
    status = OK
    if landings.size == 0:
        status = NO_SHORE
    elif landings.size > 1 or not sea[0]:
        status = WRONG_SHORE
    elif sea[-1]:  # across a spit or an island: the far side is not this shore's
        end = np.flatnonzero(~sea)[-1] + 1
        x, y, z = x[:end], y[:end], z[:end]
    length = geodesy.lengths(x, y)
    length[length < 1e-4] += 1e-4  # a vertical step in Z, such as a quay, needs some width
    distance = np.concatenate([[0.0], length.cumsum()])
    at_shore = min(landings[0] + 1 if landings.size else 0, length.size - 1)
    heading = geodesy.legs(x[at_shore : at_shore + 2], y[at_shore : at_shore + 2])[1][0]
    return Transect(x, y, Profile(distance, z), status, float(heading), 0.0, bool(bridged))
