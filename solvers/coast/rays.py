"""The ground along a straight ray from the shore, out to sea or inland."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ..arrays import Floats, Mask
from ..geodesy import Geodesy
from .terrain import UNSOUNDED, WIDEST_BRIDGED_VOID

LONGEST_SEA_LEG = 400e3
LONGEST_LAND_LEG = 100e3
SAMPLES_AT_ONCE = 600
BLUR_CELLS = 3

Ending = Literal["limit", "shore", "edge", "void"]


@dataclass(frozen=True)
class Ray:
    """From the shoreline, at distance 0 and elevation 0."""

    distance: Floats
    elevation: Floats
    ending: Ending  # "shore" is the far one, of land or of sea
    bridged: bool = False

    @property
    def depth(self) -> float:
        return -float(self.elevation.min())

    @cached_property
    def clearance(self) -> float:
        """The depth over the worst shoal, as a share of the deepest water inshore of it."""
        to_toe = self.elevation[: np.argmin(self.elevation) + 1]
        deepest = np.minimum.accumulate(to_toe)
        return float((to_toe[deepest < -5] / deepest[deepest < -5]).min(initial=1.0))


@dataclass(frozen=True)
class Ground:
    """The DEMs as casting sees them."""

    geodesy: Geodesy
    sample: Callable[[Floats, Floats], tuple[Floats, Floats]]  # elevation, and its DEM's cell size
    is_low_land: Callable[[Floats, Floats], Mask]
    cell: float  # m
    deepest: float  # m, in the study area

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

    def ray(self, x: float, y: float, azimuth: float, limit: float) -> Ray:
        """Out to sea as far as a negative `limit` of elevation, or inland up to a positive one."""
        seaward = limit < 0
        steps = self.sea_steps if seaward else self.land_steps
        sampled, cells, low = np.zeros(1), np.array([self.cell]), np.array([False])
        while sampled.size < steps.size:
            path = self.geodesy.walk(
                x, y, azimuth, steps[sampled.size : sampled.size + SAMPLES_AT_ONCE]
            )
            more, more_cells = self.sample(*path)
            sampled, cells = np.append(sampled, more), np.append(cells, more_cells)
            low = np.append(low, self.is_low_land(*path))
            distance, elevation = steps[: sampled.size], sampled.copy()
            blurred = _blurred_coast(distance, elevation, cells) & seaward
            elevation[blurred] = UNSOUNDED
            sea = (elevation < 0) & (~low | blurred)
            sea[0] = seaward
            done = np.isfinite(elevation) & ((sea != seaward) | (elevation / limit >= 1))
            if done.any() or np.isnan(more).all():
                break
        filled = bridge(distance, elevation, self.cell)
        sea[filled] = seaward
        void = np.isnan(elevation)
        ends = np.flatnonzero(void | (sea != seaward) | (elevation / limit >= 1))
        if ends.size == 0:
            return Ray(distance, elevation, "edge", bool(filled.any()))
        end = ends[0]
        ending: Ending = "limit"
        if void[end]:
            ending = "edge" if void[end:].all() else "void"
        elif sea[end] != seaward:
            ending = "shore"
        kept = slice(end + (ending == "limit"))
        return Ray(distance[kept], elevation[kept], ending, bool(filled[kept].any()))

    def nearest_shore(
        self, x: float, y: float, azimuth: float, reach: float, land_ahead: bool
    ) -> tuple[float, float, float] | None:
        """The shoreline point nearest (x, y) along a line, and the azimuth of the land from it."""
        count = int(np.clip(reach / self.cell * 2, 4, 1000))
        offset = np.linspace(-reach, reach, 2 * count + 1)
        elevation, sea = self.look(*self.geodesy.walk(x, y, azimuth, offset))
        known = np.isfinite(elevation)
        change = (sea[:-1] != sea[1:]) & known[:-1] & known[1:]
        crossings = np.flatnonzero(change & sea[:-1] if land_ahead else change)
        if crossings.size == 0:
            return None
        at = crossings[np.argmin(np.abs(offset[crossings] + offset[crossings + 1]))]
        fine = np.linspace(offset[at], offset[at + 1], 17)
        height, wet = self.look(*self.geodesy.walk(x, y, azimuth, fine))
        step = max(int(np.argmax(wet != sea[at])) - 1, 0)
        near, far = np.nan_to_num(np.abs(height[step : step + 2])) + 1e-9
        shore = fine[step] + (fine[1] - fine[0]) * near / (near + far)
        shore_x, shore_y = self.geodesy.walk(x, y, azimuth, np.array([shore]))
        return float(shore_x[0]), float(shore_y[0]), azimuth if sea[at] else (azimuth + 180) % 360


def _blurred_coast(distance: Floats, elevation: Floats, cells: Floats) -> Mask:
    """Land or shallows that a far coarser DEM shows right where a fine one's sea ends."""
    blurred = np.zeros(distance.size, bool)
    for seam in np.flatnonzero(cells[2:] > 3 * cells[1:-1]) + 2:
        near = distance[seam:] <= distance[seam] + BLUR_CELLS * cells[seam]
        if elevation[seam - 1] < 0 and elevation[seam] > 0.5 * elevation[seam - 1]:
            shallower = elevation[seam:] > elevation[seam - 1]
            blurred[seam:] |= np.logical_and.accumulate(shallower & near)
    return blurred


def growing_steps(first: float, growth: float, length: float) -> Floats:
    """Distances from 0, `first` apart until that is less than `growth` times the distance."""
    even = np.arange(round(1 / growth)) * first
    count = max(int(np.log(length / even[-1]) / np.log1p(growth)), 0)
    steps = np.concatenate([even, even[-1] * (1 + growth) ** np.arange(1, count + 1)])
    return steps[steps <= length]


def bridge(distance: Floats, elevation: Floats, cell: float) -> Mask:
    """Draw straight lines, in place, across narrow voids and across sea of unknown depth."""
    void = np.isnan(elevation)
    unknown = void | (elevation == UNSOUNDED)
    filled = np.zeros(elevation.size, bool)
    known = np.flatnonzero(~unknown)
    for gap in np.flatnonzero(np.diff(known) > 1):
        ends = known[gap : gap + 2]
        between = slice(ends[0] + 1, ends[1])
        narrow = np.ptp(distance[ends]) <= (WIDEST_BRIDGED_VOID + 2) * cell or np.ptp(ends) <= 3
        if narrow if void[between].any() else elevation[ends].max() <= 0:
            elevation[between] = np.interp(distance[between], distance[ends], elevation[ends])
            filled[between] = True
    return filled
