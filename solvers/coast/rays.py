"""The ground along straight rays from the shore, out to sea or inland, many at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ..geodesy import Geodesy
from ..grid_spec import Bounds
from ..numerics.arrays import Floats, Mask
from .endings import ENDINGS, Ending, end_of
from .terrain import UNSOUNDED

LONGEST_SEA_LEG = 400e3
LONGEST_LAND_LEG = 100e3
WIDEST_VOID = 600  # samples, after which a ray has left the DEMs
SAMPLES_A_LOOK = 150
BLUR_CELLS = 3
SPECK_WIDTH, SPECK_HEIGHT, SPECK_LEVEL = 15.0, 0.5, 0.002  # m: at most; and what it is read as


@dataclass(frozen=True)
class Ray:
    """From the shoreline, at distance 0 and elevation 0."""

    distance: Floats
    x: Floats
    y: Floats
    elevation: Floats
    ending: Ending  # "shore" is the far one, of land or of sea
    bridged: bool = False

    @cached_property
    def depth(self) -> float:
        return -float(self.elevation.min())

    @cached_property
    def clearance(self) -> float:
        """The depth over the worst shoal, as a share of the deepest water inshore of it."""
        to_toe = self.elevation[: self.elevation.argmin() + 1]
        deepest = np.minimum.accumulate(to_toe)
        first = np.count_nonzero(deepest >= -5)
        return float((to_toe[first:] / deepest[first:]).min(initial=1.0))

    def places_of(self, distance: Floats) -> tuple[Floats, Floats]:
        along = self.distance
        return np.interp(distance, along, self.x), np.interp(distance, along, self.y)


@dataclass(frozen=True)
class Ground:
    """The DEMs as casting sees them."""

    geodesy: Geodesy
    sample: Callable[[Floats, Floats], tuple[Floats, Floats]]  # elevation, and its DEM's cell size
    is_low_land: Callable[[Floats, Floats], Mask]
    cell: float  # m
    deepest: float  # m, in the study area
    bounds: Bounds  # of all the DEMs

    @cached_property
    def sea_steps(self) -> Floats:
        return growing_steps(self.cell / 2, 0.005, LONGEST_SEA_LEG)

    @cached_property
    def land_steps(self) -> Floats:
        return growing_steps(self.cell / 2, 0.002, LONGEST_LAND_LEG)

    def look(self, x: Floats, y: Floats) -> tuple[Floats, Mask]:
        """The elevation at these points, and whether they are sea."""
        elevation = self.sample(x, y)[0].astype(float)
        return elevation, (elevation < 0) & ~self.is_low_land(x, y)

    def rays(self, x: Floats, y: Floats, azimuth: Floats, limit: float) -> list[Ray]:
        """Out to sea as far as a negative `limit` of elevation, or inland up to a positive one."""
        seaward, limit = limit < 0, float(limit)
        steps = self.sea_steps if seaward else self.land_steps
        path_x, path_y, sampled, cells = np.empty((4, x.size, steps.size))
        path_x[:, 0], path_y[:, 0], sampled[:, 0], cells[:, 0] = x, y, 0.0, self.cell
        sea = np.full(sampled.shape, seaward)
        going, counts, first = np.arange(x.size), np.zeros(x.size, int), 1
        looks = [*range(SAMPLES_A_LOOK, steps.size, SAMPLES_A_LOOK), steps.size]
        blurs: dict[int, Mask] = {}
        for end in looks:
            if not going.size:
                break
            new = np.s_[going, first:end]
            path = self.geodesy.walk(x[going], y[going], azimuth[going], steps[first:end])
            elevation, cell = self.sample(*path)
            is_sea = (elevation < 0) & ~self.is_low_land(*path)
            if first == 1:
                specks = self._specks(elevation, is_sea != seaward)
                elevation[specks], is_sea[specks] = (
                    -SPECK_LEVEL if seaward else SPECK_LEVEL,
                    seaward,
                )
            (path_x[new], path_y[new]), sampled[new], cells[new] = path, elevation, cell
            for at in np.flatnonzero(
                seaward & (cell.max(axis=1) > 3 * cells[going, 1:end].min(axis=1))
            ):
                row = going[at]
                blurs[row] = _blurred_coast(steps[:end], sampled[row, :end], cells[row, :end])
                elevation[at, blurs[row][first:]], is_sea[at, blurs[row][first:]] = UNSOUNDED, True
            is_past = (is_sea != seaward) | (elevation / limit >= 1)
            has_ended = (is_past & np.isfinite(elevation)).any(axis=1)
            has_ended |= np.isnan(elevation[:, -1]) & self._is_off(path[0][:, -1], path[1][:, -1])
            if end % WIDEST_VOID == 0:
                has_ended |= np.isnan(sampled[going, max(end - WIDEST_VOID, 1) : end]).all(axis=1)
            sea[new], counts[going] = is_sea, end
            going, first = going[~has_ended], end
        for row, blurred in blurs.items():
            sampled[row, np.flatnonzero(blurred)] = UNSOUNDED
        rays = []
        for row, count in enumerate(counts.tolist()):
            end, ending, bridged = end_of(steps, sampled[row, :count], sea[row], limit, self.cell)
            # Copies, or each ray that is kept would hold its whole batch in memory.
            own_x, own_y, own_z = (each[row, :end].copy() for each in (path_x, path_y, sampled))
            rays.append(Ray(steps[:end], own_x, own_y, own_z, ENDINGS[ending], bridged))
        return rays

    def _specks(self, elevation: Floats, is_across: Mask) -> Mask:
        """Rough ground crosses zero many times near the shore, but that is no other shore."""
        along = np.array([[0, 0, 0], [1, 1, 1], [0, 0, 0]], bool)
        runs, count = ndimage.label(is_across & np.isfinite(elevation), along)
        is_speck = np.bincount(runs.ravel(), minlength=count + 1) <= 2 * SPECK_WIDTH / self.cell
        is_speck[runs[np.abs(elevation) > SPECK_HEIGHT]] = is_speck[runs[:, -1]] = False
        is_speck[0] = False
        return np.asarray(is_speck[runs])

    def _is_off(self, x: Floats, y: Floats) -> Mask:
        west, south, east, north = self.bounds
        return np.asarray((x < west) | (x > east) | (y < south) | (y > north))

    def nearest_shores(
        self, x: Floats, y: Floats, azimuth: Floats, reach: float, land_ahead: Mask | bool
    ) -> tuple[Floats, Floats, Floats]:
        """The shoreline point nearest each (x, y) along a line, and the azimuth of the land there.

        x is NaN where there is none.
        """
        count = int(np.clip(reach / self.cell * 2, 4, 1000))
        offset, rows = np.linspace(-reach, reach, 2 * count + 1), np.arange(x.size)
        path = self.geodesy.walk(x, y, azimuth, offset)
        elevation, sea = self.look(*path)
        known = np.isfinite(elevation)
        crosses = (sea[:, :-1] != sea[:, 1:]) & known[:, :-1] & known[:, 1:]
        crosses &= sea[:, :-1] | ~np.reshape(land_ahead, (-1, 1))
        at = np.where(crosses, np.abs(offset[:-1] + offset[1:]), np.inf).argmin(axis=1)
        starts_wet = sea[rows, at]

        def between(parts: Floats) -> list[Floats]:
            ends = [(axis[rows, at, None], axis[rows, at + 1, None]) for axis in path]
            return [near + parts * (far - near) for near, far in ends]

        height, wet = self.look(*between(np.linspace(0, 1, 17)))
        step = np.maximum((wet != starts_wet[:, None]).argmax(axis=1) - 1, 0)
        near, far = (np.nan_to_num(np.abs(height[rows, step + on])) + 1e-9 for on in (0, 1))
        shore_x, shore_y = between(((step + near / (near + far)) / 16)[:, None])
        landward = np.where(starts_wet, azimuth, (azimuth + 180) % 360)
        return np.where(crosses[rows, at], shore_x[:, 0], np.nan), shore_y[:, 0], landward


def _blurred_coast(distance: Floats, elevation: Floats, cells: Floats) -> Mask:
    """Land or shallows that a far coarser DEM shows right where a fine one's sea ends."""
    blurred = np.zeros(distance.size, bool)
    for seam in np.flatnonzero(cells[2:] > 3 * cells[1:-1]) + 2:
        near = distance[seam:] <= distance[seam] + BLUR_CELLS * cells[seam]
        if elevation[seam - 1] < 0 and elevation[seam] > 0.5 * elevation[seam - 1]:
            shallower = elevation[seam:] > elevation[seam - 1]
            is_coarse = cells[seam:] > 3 * cells[seam - 1]  # past a hole, the fine DEM is right
            blurred[seam:] |= np.logical_and.accumulate(shallower & near & is_coarse)
    return blurred


def growing_steps(first: float, growth: float, length: float) -> Floats:
    """Distances from 0, `first` apart until that is less than `growth` times the distance."""
    even = np.arange(round(1 / growth)) * first
    count = max(int(np.log(length / even[-1]) / np.log1p(growth)), 0)
    steps = np.concatenate([even, even[-1] * (1 + growth) ** np.arange(1, count + 1)])
    return steps[steps <= length]
