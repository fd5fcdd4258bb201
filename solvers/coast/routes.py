"""Ways out for sheltered shores: the wave's quickest path from a neighbour's sea leg."""

import heapq
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel
from ..profile import Profile
from .rays import Ground
from .terrain import Terrain
from .transect import OK, SHELTERED, Transect

RACE_DEPTH = 200.0  # m; sea legs are compared by their travel time from this depth
NEVER = 1e30


def with_detours(
    transects: Sequence[Transect],
    terrain: Terrain,
    ground: Ground,
    narrowest: float,
    longest: float,
) -> list[Transect]:
    """Lead each sheltered transect round the land, by a detour of at most `longest` metres.

    A bank of a channel under `narrowest` metres wide stays flagged: it floods over land from the
    open coast, which a wave sent up the channel alone would understate.
    """
    wanting = [t.status == SHELTERED and t.profile.shoreline >= narrowest for t in transects]
    if not any(wanting) or not longest:
        return list(transects)
    grid_spec = terrain.grid_spec
    slowness = np.where(terrain.sea, np.maximum(-terrain.ground, 1e-3) ** -0.5, 0).astype(
        np.float32
    )
    arrival = np.full(grid_spec.shape, NEVER, np.float32)
    joins = _mark_sea_legs(arrival, transects, terrain)
    if not joins:
        return list(transects)
    parent = np.full(grid_spec.shape, -1, np.int32)
    _race(arrival, parent, slowness, np.array(list(joins)), *grid_spec.cell_metres, longest)
    routed = list(transects)
    for at in np.flatnonzero(wanting).tolist():
        cells = _path_out(transects[at], arrival, parent, terrain)
        if cells:
            routed[at] = _joined(transects[at], cells, *joins[cells[-1]], terrain, ground)
    return routed


def _mark_sea_legs(
    arrival: Floats, transects: Sequence[Transect], terrain: Terrain
) -> dict[int, tuple[Transect, int]]:
    """Set the wave's arrival on the open sea legs, and say whose point each such cell holds."""
    owners = [transect for transect in transects if transect.status == OK]
    legs = [_sea_leg(transect) for transect in owners]
    if not legs:
        return {}
    points, x, y, times = (np.concatenate(parts) for parts in zip(*legs, strict=True))
    owner = np.repeat(np.arange(len(legs)), [leg[0].size for leg in legs])
    rows, columns = np.round(terrain.grid_spec.position(x, y)).astype(int)
    height, width = arrival.shape
    usable = np.flatnonzero((rows >= 0) & (rows < height) & (columns >= 0) & (columns < width))
    usable = usable[terrain.sea[rows[usable], columns[usable]]]
    usable = usable[np.argsort(times[usable], kind="stable")]
    cells, earliest = np.unique(rows[usable] * width + columns[usable], return_index=True)
    first = usable[earliest]
    arrival.flat[cells] = times[first]
    return {
        cell: (owners[at], point)
        for cell, at, point in zip(
            cells.tolist(), owner[first].tolist(), points[first].tolist(), strict=True
        )
    }


def _sea_leg(transect: Transect) -> tuple[Integers, Floats, Floats, Floats]:
    """Its points inshore of the race's depth: their indices, places and the wave's times."""
    profile = transect.profile
    end = profile.distance.searchsorted(profile.shoreline)
    start = (profile.elevation[:end] <= max(-RACE_DEPTH, profile.elevation[0])).nonzero()[0][-1]
    along, depth = profile.distance[start:end], -profile.elevation[start:end]
    legs = (along[1:] - along[:-1]) / np.sqrt(0.5 * (depth[1:] + depth[:-1]))
    times = np.concatenate([[0.0], legs.cumsum()])
    return np.arange(start, end), transect.x[start:end], transect.y[start:end], times


@kernel
def _race(
    arrival: Floats, parent: Integers, slowness: Floats, sources: Integers,
    dx: float, dy: float, longest: float,
) -> None:  # fmt: skip
    """Dijkstra's algorithm over the sea, in travel time, which keeps a path in deep water."""
    rows, columns = arrival.shape
    queue = [(np.float64(arrival[s // columns, s % columns]), np.int64(s), 0.0) for s in sources]
    heapq.heapify(queue)
    while queue:
        time, cell, length = heapq.heappop(queue)
        row, column = cell // columns, cell % columns
        if time > arrival[row, column] or length > longest:
            continue
        for r in range(max(row - 1, 0), min(row + 2, rows)):
            for c in range(max(column - 1, 0), min(column + 2, columns)):
                if min(slowness[r, c], slowness[r, column], slowness[row, c]) == 0:
                    continue
                step = np.hypot((r - row) * dy, (c - column) * dx)
                later = np.float32(time + 0.5 * step * (slowness[r, c] + slowness[row, column]))
                if later < arrival[r, c]:
                    arrival[r, c], parent[r, c] = later, cell
                    heapq.heappush(queue, (np.float64(later), r * columns + c, length + step))


def _path_out(transect: Transect, arrival: Floats, parent: Integers, terrain: Terrain) -> list[int]:
    """The cells from beside the transect's shore to an open sea leg; none if there is no way."""
    grid_spec = terrain.grid_spec
    start = transect.point_at(
        transect.profile.shoreline - min(grid_spec.cell_size, transect.profile.shoreline)
    )
    row, column = (int(np.floor(at)) for at in grid_spec.position(*map(np.array, start)))
    around = [
        (r, c)
        for r in range(max(row, 0), min(row + 2, grid_spec.height))
        for c in range(max(column, 0), min(column + 2, grid_spec.width))
        if arrival[r, c] < NEVER / 2
    ]
    if not around:
        return []
    row, column = min(around, key=lambda cell: arrival[cell])
    cells = [row * grid_spec.width + column]
    while parent.flat[cells[-1]] >= 0:
        cells.append(int(parent.flat[cells[-1]]))
    return cells


def _joined(
    own: Transect, cells: list[int], leader: Transect, point: int, terrain: Terrain, ground: Ground
) -> Transect:
    """The leader's sea leg as far as `point`, the path of `cells`, and its `own` land leg."""
    grid_spec = terrain.grid_spec
    rows, columns = np.divmod(cells[::-1], grid_spec.width)
    centres = np.column_stack([grid_spec.x[columns], grid_spec.y[rows]])
    path = shapely.LineString([(leader.x[point], leader.y[point]), *centres, own.shore_point])
    cell = min(grid_spec.dx, grid_spec.dy)
    for tolerance in (2 * cell, cell, cell / 2, 0.0):  # straightened, unless that clips the land
        line = shapely.segmentize(
            shapely.remove_repeated_points(path.simplify(tolerance)), cell / 2
        )
        x, y = shapely.get_coordinates(line)[:-1].T
        elevation, sea = ground.look(x, y)
        if sea.all():
            break
    else:
        return own
    land = own.profile.distance >= own.profile.shoreline - 1e-6
    detour = float(ground.geodesy.chainage(x, y)[-1]) if x.size > 1 else 0.0
    x, y = (np.concatenate(parts) for parts in (
        (leader.x[:point], x, own.x[land]), (leader.y[:point], y, own.y[land])
    ))  # fmt: skip
    z = np.concatenate([leader.profile.elevation[:point], elevation, own.profile.elevation[land]])
    profile = Profile(ground.geodesy.chainage(x, y), z)
    return replace(own, x=x, y=y, profile=profile, status=OK, detour=max(detour, ground.cell))
