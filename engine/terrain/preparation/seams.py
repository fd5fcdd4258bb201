"""The step in the ground where one DEM ends and another takes over, and on their overlap."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely
from pyproj import CRS
from shapely.geometry.polygon import orient

from ....solvers.coast.terrain import UNSOUNDED
from ....solvers.grid_spec import GridSpec
from ....solvers.numerics.arrays import Floats, Integers, Mask
from ...feedback import note, warn
from ...formats.dem.layer import DemLayer
from ...formats.dem.stack import Dem
from ...formats.grids import Sampler
from ...formats.places import place_of
from .artefacts import LOW_GROUND
from .overview import Overview

PIECES, MAX_PIECES = 400, 5000  # along the edge of one DEM
SHALLOW = 2.0  # m; a seam in less water turns no wave
REFLECTED, NOTABLE_SHARE = 0.17, 0.25  # of a wave's height, by a step to half the depth; of an edge
SAMPLES_ACROSS, FEWEST_SAMPLES = 150, 30
NEAR_SEA_LEVEL, NOTABLE_STEP, FEET = 30.0, 0.25, 1 / 0.3048  # m, m, and in a metre


@dataclass(frozen=True)
class Seam:
    """Short pieces of one DEM's edge."""

    ends: Floats  # pieces by two ends by x and y, in `crs`
    crs: CRS
    own: Floats  # the elevation of this DEM
    other: Floats  # and that of the DEM which takes over
    neighbour: Integers  # the index of that DEM

    @property
    def step(self) -> Floats:
        return self.own - self.other

    @property
    def matters(self) -> Mask:
        """A step does not, if it is small beside the depth, or lies where no flood comes."""
        lower = np.minimum(self.own, self.other)
        return np.asarray((np.abs(self.step) > np.maximum(1, -0.1 * lower)) & (lower < LOW_GROUND))

    def tell(self, name: str, is_shore: bool) -> None:
        length = np.hypot(*(self.ends[:, 1] - self.ends[:, 0]).T)
        wet = self.own < -SHALLOW
        if not wet.any():
            return
        size = np.median(np.abs(self.step[wet]))
        note(f"At the edge of {name}, the median step in the sea floor is {size:.2g} m.")
        # The reflection of a long wave at a step; land reflects all of it.
        near, far = np.sqrt(np.maximum(-self.own, 1e-6)), np.sqrt(np.maximum(-self.other, 0))
        steep = wet & (np.abs(near - far) > REFLECTED * (near + far))
        share = length[steep].sum() / length[wet].sum()
        if is_shore and share > NOTABLE_SHARE:
            walled = length[wet & (self.other >= 0)].sum() / length[wet].sum()
            wall = f" Along {walled:.0%} of it, the next DEM has land." if walled >= 0.01 else ""
            warn(
                f"Along {share:.0%} of the edge of {name} in the sea, its depth and that of the"
                f" next DEM differ by a factor of two or more.{wall} Such a step reflects waves.",
                "Look at the layer of seams. Add a DEM of the shelf, or one that reaches farther.",
                rank=2,
                place=self._place(steep),
            )

    def _place(self, among: Mask) -> tuple[float, float] | None:
        x, y = self.ends[np.argmax(np.where(among, np.abs(self.step), -1))].mean(axis=0)
        return place_of(x, y, self.crs)


def seam_of(at: int, overview: Overview, dems: Sequence[Sampler]) -> Seam:
    """Of one among the `dems`, which are finest first, where no finer one covers it."""
    fine = overview.fine
    ends, outward = _pieces(overview)
    middle = ends.mean(axis=1)

    def heights(cells: float) -> Floats:
        x, y = (middle + cells * outward).T
        return np.array([dem.at(x, y, fine.crs) for dem in dems]).reshape(len(dems), -1)

    inside, behind, outside, beyond = map(heights, (-0.5, -1.5, 0.5, 1.5))
    # The overview may put a ragged edge up to one of its cells too far in.
    farther = heights(overview.stride + 0.5)
    neighbour = np.where(_first(outside) == at, _first(farther), _first(outside))
    counts = np.flatnonzero((_first(inside) == at) & (neighbour > at))
    other = neighbour[counts], counts
    # Tiles that only abut are each carried on to the edge, or a slope would pass for a step.
    abuts = np.isnan(inside[other])
    own = np.where(abuts, 1.5 * inside[at, counts] - 0.5 * behind[at, counts], inside[at, counts])
    theirs = np.where(abuts, 1.5 * outside[other] - 0.5 * beyond[other], inside[other])
    known = np.isfinite(own + theirs)
    return Seam(ends[counts[known]], fine.crs, own[known], theirs[known], other[0][known])


def overlap_step(
    layer: DemLayer, kept: GridSpec, coarser: Sequence[DemLayer]
) -> tuple[float, float] | None:
    """The median of its height above the coarser DEMs near sea level, and the scatter of that.

    It is evidence of another datum or unit, and is never applied: surveys also differ by their
    date, their trees and the size of their cells.
    """
    if not coarser:
        return None
    west, south, east, north = kept.bounds
    dx, dy = (east - west) / SAMPLES_ACROSS, (north - south) / SAMPLES_ACROSS
    points = GridSpec(west, north, dx, dy, SAMPLES_ACROSS, SAMPLES_ACROSS, kept.crs)
    own, (other, cells) = Dem([layer]).on(points), Dem(list(coarser)).on_with_cells(points)
    both = np.isfinite(own + other) & (own != UNSOUNDED) & (other != UNSOUNDED)

    def is_enough(among: Mask) -> bool:
        """Samples in one coarse cell count as one."""
        return bool(
            np.square(np.minimum(points.cell_size / cells[among], 1)).sum() >= FEWEST_SAMPLES
        )

    if is_enough(large := both & (np.abs(other) > 5)):
        low, ratio, high = np.quantile(own[large] / other[large], (0.25, 0.5, 0.75))
        if any(0.8 * each < low and high < 1.25 * each for each in (FEET, 1 / FEET)):
            warn(
                f"The heights of {layer.path} are {ratio:.2f} times those of the DEM under it, so"
                " one of the two seems to be in feet. Give each its --dem-unit.",
                rank=1,
            )
            return None
    if not is_enough(near := both & (np.abs(other) < NEAR_SEA_LEVEL)):
        return None
    steps = (own - other)[near]
    step = float(np.median(steps))
    scatter = 1.4826 * float(np.median(np.abs(steps - step)))  # as a standard deviation
    finding = (
        f"Near sea level, {layer.path} lies {step:.2f} m above the DEM under it, with a scatter of"
        f" {scatter:.2f} m."
        if step > 0
        else f"Near sea level, {layer.path} lies {abs(step):.2f} m below the DEM under it, with a"
        f" scatter of {scatter:.2f} m."
    )
    if abs(step) > max(NOTABLE_STEP, 2 * scatter):
        warn(
            f"{finding} Such a steady step suggests that their datums differ. It is not corrected,"
            " because it does not show which DEM is wrong. Check each --datum.",
            rank=2,
        )
    else:
        note(f"{finding} That is no evidence that their datums differ.")
    return round(step, 3), round(scatter, 3)


def _first(heights: Floats) -> Integers:
    """The index of the DEM that gives each point, or -1."""
    known = np.isfinite(heights)
    return np.asarray(np.where(known.any(axis=0), known.argmax(axis=0), -1))


def _pieces(overview: Overview) -> tuple[Floats, Floats]:
    """The ends of each piece of the data's outline, and the step of one cell out across it."""
    fine = overview.fine
    cell = np.array([fine.dx, fine.dy])
    outline = shapely.transform(overview.outline(~overview["nodata"]), lambda xy: xy / cell)
    longest, pairs = max(2 * (fine.width + fine.height) / PIECES, 1), [np.zeros((0, 2, 2))]
    for part in shapely.get_parts(outline):
        if isinstance(part, shapely.Polygon):
            for ring in shapely.get_rings(orient(part).segmentize(longest)):
                points = shapely.get_coordinates(ring)
                pairs.append(np.stack([points[:-1], points[1:]], axis=1))
    ends = np.concatenate(pairs)
    along = ends[:, 1] - ends[:, 0]
    length = np.hypot(*along.T)
    chosen = np.sort(np.argsort(-length, kind="stable")[:MAX_PIECES])
    chosen = chosen[length[chosen] > 0.1]
    outward = along[chosen, ::-1] * (1, -1) / length[chosen, None]  # the data lie to the left
    return ends[chosen] * cell, outward * cell
