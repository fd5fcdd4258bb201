"""From a station on the shore to a transect that reaches open water."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Floats, Mask
from ..profile import Profile
from .rays import Ground, Ray
from .stations import Station
from .transect import NO_SHORE, OK, SHELTERED, VOID, Transect

TURNS = [sign * angle for angle in range(5, 61, 5) for sign in (1, -1)]
CLEAR = 0.3  # the clearance of a ray that has no shoal worth turning for
OPEN_FETCH = 100e3  # m of water, beyond which land no longer shelters a shore
SHELF_EDGE_DEPTH = 200.0
BAY_ANGLES, LONGEST_BAY = (30, -30, 45, -45), 50e3  # degrees from the sea leg; m
MAX_SWATH_LINES = 21

Way = tuple[float, Ray, str]  # the turn, the sea leg and the status


@dataclass(frozen=True)
class CastingRules:
    max_depth: float
    max_height: float
    swath: float
    search: float  # how far (m) from a station the DEM's shoreline may lie


def cast(stations: Sequence[Station], ground: Ground, rules: CastingRules) -> list[Transect]:
    """The land leg follows the normal. So does the sea leg, unless it must turn to get out."""
    x, y, azimuth, land_on_left = (np.array(field) for field in zip(*stations, strict=True))
    x, y, azimuth = ground.nearest_shores(x, y, azimuth, rules.search, land_on_left)
    found = np.isfinite(x)
    x, y, azimuth = x[found], y[found], azimuth[found]
    # The mean of a swath can reach the limits later than its central line does.
    deepest = -rules.max_depth * (1.25 if rules.swath else 1)
    lands = ground.rays(x, y, azimuth, rules.max_height * (3 if rules.swath else 1))
    ways = _ways_out(x, y, azimuth + 180, deepest, rules.max_depth, ground)
    in_bays = _in_bays(x, y, azimuth + 180, ways, deepest, ground)
    legs = zip(azimuth.tolist(), ways, lands, in_bays.tolist(), strict=True)
    return [
        _joined(*next(legs), ground, rules) if has_shore else _stub(*station[:3], ground)
        for station, has_shore in zip(stations, found, strict=True)
    ]


def _joined(
    azimuth: float, way: Way, land: Ray, in_a_bay: bool, ground: Ground, rules: CastingRules
) -> Transect:
    turn, sea, status = way
    shore = float(land.x[0]), float(land.y[0]), azimuth
    if sea.distance.size < 2 or land.distance.size < 2:
        stub = _stub(*shore, ground)
        return stub if status == OK else replace(stub, status=status)
    if rules.swath and status == OK:
        sea, land = _swath_means(shore, turn, sea, land, ground, rules.swath)
    out, below = _to_toe(sea, rules.max_depth) if status == OK else (sea.distance, sea.elevation)
    inland, above = _up_to(land.distance, land.elevation, rules.max_height)
    sea_leg, land_leg = (-out, *sea.places_of(out), below), (inland, *land.places_of(inland), above)
    if land.ending == "shore" and above.max() < rules.max_height:
        # It ends on the far shore, at zero, which tells it from a leg that ran off the DEM.
        ends = [1.5 * each[-1] - 0.5 * each[-2] for each in land_leg[:3]]
        land_leg = tuple(map(np.append, land_leg, [*ends, 0.0]))  # type: ignore[assignment]
    distance, x, y, elevation = (
        np.concatenate([wet[:0:-1], dry]) for wet, dry in zip(sea_leg, land_leg, strict=True)
    )
    profile = Profile(distance + out[-1], elevation)
    return Transect(
        x, y, profile, status, azimuth, turn, sea.bridged or land.bridged, 0.0, in_a_bay
    )


def _in_bays(
    x: Floats, y: Floats, seaward: Floats, ways: list[Way], limit: float, ground: Ground
) -> Mask:
    """Shores whose way out has land on both sides: the bay is at least as long as it is wide."""
    enclosed = np.array([status == OK for _, _, status in ways], bool)
    heading = seaward + np.array([turn for turn, _, _ in ways])
    for angle in BAY_ANGLES:
        rays = ground.rays(x[enclosed], y[enclosed], heading[enclosed] + angle, limit)
        enclosed[enclosed] = [r.ending == "shore" and r.distance[-1] < LONGEST_BAY for r in rays]
    return enclosed


def _stub(x: float, y: float, azimuth: float, ground: Ground) -> Transect:
    """A short line that marks where no transect could be made."""
    distance = np.array([-ground.cell, ground.cell])
    profile = Profile(distance + ground.cell, np.zeros(2))
    return Transect(*ground.geodesy.walk(x, y, azimuth, distance), profile, NO_SHORE, azimuth)


def _ways_out(
    x: Floats, y: Floats, seaward: Floats, limit: float, max_depth: float, ground: Ground
) -> list[Way]:
    """For each shore, the least turn that finds open water about as deep as any turn does."""
    deep_enough = min(max_depth, SHELF_EDGE_DEPTH)
    ways: dict[int, Way] = {}
    tried: dict[int, dict[int, Ray]] = {at: {} for at in range(x.size)}
    # A wave goes round a patch of reef, so a turn that misses it is truer than a line across it.
    for turn in (0, *TURNS):
        if not (rows := list(tried)):
            break
        rays = ground.rays(x[rows], y[rows], seaward[rows] + turn, limit)
        for at, ray in zip(rows, rays, strict=True):
            tried[at][turn] = ray
            if ray.depth >= deep_enough and _is_open(ray, max_depth) and ray.clearance >= CLEAR:
                ways[at] = turn, tried.pop(at)[turn], OK
    return [ways.get(at) or _best_of(tried[at], max_depth, ground) for at in range(x.size)]


def _is_open(ray: Ray, max_depth: float) -> bool:
    if ray.ending == "shore":
        return ray.distance[-1] >= OPEN_FETCH or ray.depth >= max_depth
    return ray.depth >= min(max_depth, SHELF_EDGE_DEPTH) if ray.ending == "void" else ray.depth > 0


def _best_of(rays: dict[int, Ray], max_depth: float, ground: Ground) -> Way:
    """Where no turn is both deep and clear."""
    deep_enough = min(max_depth, SHELF_EDGE_DEPTH)
    # Slipping along the beach or a lagoon to the DEM's edge is no way out.
    deepest = deep_enough if rays[0].ending == "void" else max(ray.depth for ray in rays.values())
    enough = 0.5 * min(deepest, deep_enough)
    ways = {
        turn: ray
        for turn, ray in rays.items()
        if _is_open(ray, max_depth)
        and ray.depth >= max(enough, 0.5 * min(ground.deepest, deep_enough) * bool(turn))
    }
    clearest = max((ray.clearance for ray in ways.values()), default=0.0)
    for turn, ray in ways.items():
        if ray.clearance >= min(CLEAR, 0.7 * clearest):
            return turn, ray, OK
    return 0, rays[0], VOID if rays[0].ending == "void" else SHELTERED


def _up_to(distance: Floats, height: Floats, limit: float) -> tuple[Floats, Floats]:
    """The leg as far as where it first reaches `limit`."""
    end = (height >= limit).argmax()
    if height[end] < limit:
        return distance, height
    distance, height = distance[: end + 1].copy(), height[: end + 1].copy()
    distance[-1], height[-1] = np.interp(limit, height[-2:], distance[-2:]), limit
    return distance, height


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
    each_side = int(np.clip(swath / ground.cell / 2, 1, MAX_SWATH_LINES // 2))
    offsets = np.delete(np.linspace(-swath / 2, swath / 2, 2 * each_side + 1), each_side)
    beside = ground.geodesy.walk(x, y, azimuth + 90, offsets)
    shore_x, shore_y, _ = ground.nearest_shores(
        *beside, np.full(offsets.size, azimuth), swath, True
    )
    starts = shore_x[np.isfinite(shore_x)], shore_y[np.isfinite(shore_x)]

    def mean(ray: Ray, direction: float, seaward: bool) -> Ray:
        departures = [np.zeros(ray.distance.size)]
        paths = ground.geodesy.walk(*starts, direction, ray.distance)
        for elevation, is_sea in zip(*ground.look(*paths), strict=True):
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
