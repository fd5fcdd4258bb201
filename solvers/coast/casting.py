"""From a station on the shore to a transect that reaches open water."""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats
from ..profile import Profile
from .rays import Ground, Ray
from .stations import Station
from .transect import NO_SHORE, OK, SHELTERED, VOID, Transect

TURNS = [sign * angle for angle in range(5, 61, 5) for sign in (1, -1)]
CLEAR = 0.3  # the clearance of a ray that has no shoal worth turning for
OPEN_FETCH = 100e3  # m of water, beyond which land no longer shelters a shore
SHELF_EDGE_DEPTH = 200.0
MOST_SWATH_LINES = 21


@dataclass(frozen=True)
class CastingRules:
    max_depth: float
    max_height: float
    swath: float
    search: float  # how far (m) from a station the DEM's shoreline may lie


def cast(station: Station, ground: Ground, rules: CastingRules) -> Transect:
    """The land leg follows the normal. So does the sea leg, unless it must turn to get out."""
    shore = ground.nearest_shore(
        station.x, station.y, station.azimuth, rules.search, station.land_on_left
    )
    if shore is None:
        return _stub(station.x, station.y, station.azimuth, ground)
    x, y, azimuth = shore
    # The mean of a swath can reach the limits later than its central line does.
    deepest = -rules.max_depth * (1.25 if rules.swath else 1)
    land = ground.ray(x, y, azimuth, rules.max_height * (3 if rules.swath else 1))
    turn, sea, status = _way_out(x, y, azimuth + 180, deepest, rules.max_depth, ground)
    if sea.distance.size < 2 or land.distance.size < 2:
        stub = _stub(x, y, azimuth, ground)
        return stub if status == OK else replace(stub, status=status)
    if rules.swath and status == OK:
        sea, land = _swath_means(shore, turn, sea, land, ground, rules.swath)
    out, below = _to_toe(sea, rules.max_depth) if status == OK else (sea.distance, sea.elevation)
    inland, above = _up_to(land.distance, land.elevation, rules.max_height)
    sea_x, sea_y = ground.geodesy.walk(x, y, azimuth + 180 + turn, out[:0:-1])
    land_x, land_y = ground.geodesy.walk(x, y, azimuth, inland)
    profile = Profile(np.append(-out[:0:-1], inland) + out[-1], np.append(below[:0:-1], above))
    return Transect(
        np.append(sea_x, land_x), np.append(sea_y, land_y), profile,
        status, azimuth, turn, sea.bridged or land.bridged,
    )  # fmt: skip


def _stub(x: float, y: float, azimuth: float, ground: Ground) -> Transect:
    """A short line that marks where no transect could be made."""
    distance = np.array([-ground.cell, ground.cell])
    profile = Profile(distance + ground.cell, np.zeros(2))
    return Transect(*ground.geodesy.walk(x, y, azimuth, distance), profile, NO_SHORE, azimuth)


def _way_out(
    x: float, y: float, seaward: float, limit: float, max_depth: float, ground: Ground
) -> tuple[float, Ray, str]:
    """The least turn that finds open water about as deep as any turn does."""
    deep_enough = min(max_depth, SHELF_EDGE_DEPTH)

    def is_open(ray: Ray) -> bool:
        if ray.ending == "shore":
            return ray.distance[-1] >= OPEN_FETCH or ray.depth >= max_depth
        return ray.depth >= deep_enough if ray.ending == "void" else ray.depth > 0

    # A wave goes round a patch of reef, so a turn that misses it is truer than a line across it.
    rays = {}
    for turn in (0, *TURNS):
        ray = rays[turn] = ground.ray(x, y, seaward + turn, limit)
        if is_open(ray) and ray.depth >= deep_enough and ray.clearance >= CLEAR:
            return turn, ray, OK
    # Slipping along the beach or a lagoon to the DEM's edge is no way out.
    deepest = deep_enough if rays[0].ending == "void" else max(ray.depth for ray in rays.values())
    enough = 0.5 * min(deepest, deep_enough)
    ways = {
        turn: ray
        for turn, ray in rays.items()
        if is_open(ray)
        and ray.depth >= max(enough, 0.5 * min(ground.deepest, deep_enough) * bool(turn))
    }
    for turn, ray in ways.items():
        if ray.clearance >= min(CLEAR, 0.7 * max(way.clearance for way in ways.values())):
            return turn, ray, OK
    return 0, rays[0], VOID if rays[0].ending == "void" else SHELTERED


def _up_to(distance: Floats, height: Floats, limit: float) -> tuple[Floats, Floats]:
    """The leg as far as where it first reaches `limit`."""
    reached = np.flatnonzero(height >= limit)
    if reached.size == 0:
        return distance, height
    end = reached[0]
    last = np.interp(limit, height[end - 1 : end + 1], distance[end - 1 : end + 1])
    return np.append(distance[:end], last), np.append(height[:end], limit)


def _to_toe(sea: Ray, max_depth: float) -> tuple[Floats, Floats]:
    """The leg to `max_depth`, or else to its deepest point or the start of a plain as deep."""
    depth = -sea.elevation
    distance, cut = _up_to(sea.distance, depth, min(max_depth, sea.depth))
    if sea.depth < max_depth:
        shorter = _up_to(sea.distance, depth, 0.95 * sea.depth)
        if shorter[0][-1] < 0.75 * distance[-1]:
            distance, cut = shorter
    return distance, -cut


def _swath_means(
    shore: tuple[float, float, float],
    turn: float,
    sea: Ray,
    land: Ray,
    ground: Ground,
    swath: float,
) -> tuple[Ray, Ray]:
    """Both legs averaged with parallel ones, each measured from its own shoreline.

    Lined up so, a curving coast does not mix land into the sea bed.
    """
    x, y, azimuth = shore
    each_side = int(np.clip(swath / ground.cell / 2, 1, MOST_SWATH_LINES // 2))
    offsets = np.delete(np.linspace(-swath / 2, swath / 2, 2 * each_side + 1), each_side)
    beside = zip(*ground.geodesy.walk(x, y, azimuth + 90, offsets), strict=True)
    shores = [ground.nearest_shore(*point, azimuth, swath, True) for point in beside]

    def mean(ray: Ray, direction: float, seaward: bool) -> Ray:
        departures = [np.zeros(ray.distance.size)]
        for start in filter(None, shores):
            path = ground.geodesy.walk(start[0], start[1], direction, ray.distance)
            elevation, is_sea = ground.look(*path)
            elevation[0], is_sea[0] = 0.0, seaward
            known = np.isfinite(elevation)
            if seaward and (known & ~is_sea).any():
                continue
            # Past its own end a line keeps its last departure, so that the mean has no step.
            count = int(np.logical_and.accumulate(known & (is_sea == seaward)).sum())
            departure = (elevation - ray.elevation)[:count]
            departures.append(np.pad(departure, (0, known.size - count), "edge"))
        elevation = ray.elevation + np.mean(departures, axis=0)
        if seaward:
            elevation[1:] = np.minimum(elevation[1:], -1e-3)
        return replace(ray, elevation=elevation)

    return mean(sea, azimuth + 180 + turn, True), mean(land, azimuth, False)
