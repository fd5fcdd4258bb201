"""The RANS grid, and where it takes over from shallow water (Aniel-Quiroga et al. 2018, 2.3-4)."""

import math
from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..flume.runup import BREAKING_RATIO
from ..numerics.arrays import Floats
from ..profile import Profile
from ..runup_result import NotComputable
from .offshore import Offshore, SpaceTime, first_stirring
from .options import HybridOptions
from .tank import RIPPLE_STEP

MARGIN, ROUNDING, TALLEST_ROW = 1.08, 0.05, 1.0  # equation 8
USUAL_WORK = 3e8  # cell updates: a minute or two
MIN_CUT_DEPTH = 4  # wave heights, whatever that costs
MAX_CELLS = 3e7  # of the arrays, air and ground included: about 10 GB
PATIENCE = 0.25  # of a crest, after the last rise of the flood


@dataclass(frozen=True)
class Design:
    """Distances are along the profile, and heights are above still water."""

    cut: float
    dx: float
    dz: float
    bed: Floats
    ceiling: float
    height: float  # of the incident wave at the cut
    work: float  # cell updates, roughly

    @property
    def end(self) -> float:
        return self.cut + self.bed.size * self.dx


def row_height(height: float, cells: float) -> float:
    """Equation 8. A wave too low for its least 0.05 m, as in a tank, keeps its cells."""
    wanted = MARGIN * height / cells
    return (
        wanted if wanted < ROUNDING else min(math.ceil(wanted / ROUNDING) * ROUNDING, TALLEST_ROW)
    )


def design(
    offshore: Offshore, incoming: SpaceTime, options: HybridOptions, land: float, ceiling: float
) -> Design:
    """`land` is how far along the profile the grid must reach."""
    heights = np.abs(incoming.level).max(axis=0)
    profile = offshore.profile
    shore = profile.first_reaching(offshore.still_level, float(profile.distance[0]))
    cut, made = max(shore - 0.05 * (shore - profile.distance[0]), profile.distance[0]), None
    for _ in range(5):  # the cells decide the cut, and the wave at the cut decides the cells
        column = min(np.searchsorted(incoming.distance, cut), heights.size - 1)
        if not heights[column] > 0:
            raise NotComputable("no wave reaches the cut")
        start = first_stirring(incoming.time, incoming.level[:, column])
        duration = offshore.last_event + PATIENCE * offshore.scales.crest - start
        made = _for_height(offshore, options, float(heights[column]), duration, land, ceiling)
        cut = made.cut
        if made.bed[0] >= 0 or cut >= offshore.sea_end:
            break
    assert made
    if -made.bed[0] * BREAKING_RATIO < made.height or cut >= offshore.sea_end:
        raise NotComputable(
            f"{made.bed.size} columns of {made.dx:.3g} m begin on land, or where the wave of"
            f" {made.height:.3g} m has already broken; give more columns, a wider aspect or a"
            " deeper cut"
        )
    cells = made.bed.size * (ceiling - made.bed.min()) / made.dz
    if cells > MAX_CELLS:
        raise NotComputable(f"the RANS grid would have {cells:.2g} cells; give a shallower cut")
    return made


def _for_height(
    offshore: Offshore,
    options: HybridOptions,
    height: float,
    duration: float,
    land: float,
    ceiling: float,
) -> Design:
    profile, toe = offshore.profile, float(offshore.profile.distance[0])
    dz = row_height(height, options.cells) / options.refinement
    dx = options.aspect * dz
    if land >= profile.distance[-1]:  # continued level, so that a wall at its end has a top
        land = float(profile.distance[-1]) + 2 * dx
    to_toe = math.ceil((land - toe) / dx)
    columns = min(to_toe, options.columns)
    places = land - dx * (np.arange(columns) + 0.5)
    seaward = profile.at(places) - offshore.still_level
    steps = max(duration, offshore.scales.crest) / (0.8 * RIPPLE_STEP * math.sqrt(dx / GRAVITY))
    work = steps * np.cumsum(np.maximum(height - seaward, 0) / dz + 4)
    if options.cut_depth:
        is_enough = -seaward >= options.cut_depth
    else:
        is_enough = work > USUAL_WORK * options.refinement**2.5
        is_enough &= -seaward >= MIN_CUT_DEPTH * height
    is_enough &= places < offshore.sea_end  # land behind a dike may be as low
    if is_enough.any():
        columns = int(is_enough.argmax()) + 1
    cut = max(land - columns * dx, toe)
    bed = _ground(profile, cut + dx * np.arange(columns + 1)) - offshore.still_level
    bed = np.minimum(bed, ceiling)  # or a cliff would fill the memory with rows of air
    return Design(cut, dx, dz, bed, ceiling, height, float(work[columns - 1]))


def _ground(profile: Profile, edges: Floats) -> Floats:
    """Each column's mean, or a crest within it: a thin dike must hold."""
    bed, ground = profile.means_between(edges), profile.elevation
    inner, places = ground[1:-1], profile.distance[1:-1]
    is_crest = (inner >= ground[:-2]) & (inner > ground[2:])
    is_crest &= (places > edges[0]) & (places < edges[-1])
    np.maximum.at(bed, np.searchsorted(edges, places[is_crest]) - 1, inner[is_crest])
    return bed
