"""Laboratory tanks for the 2D solver."""

from collections.abc import Callable

import numpy as np
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.geodesy import PLANE
from tsunami_toolbox.solvers.grid_spec import Bounds, GridSpec
from tsunami_toolbox.solvers.numerics.arrays import Floats
from tsunami_toolbox.solvers.ocean.assembly import Water
from tsunami_toolbox.solvers.ocean.nesting import Nest

Field = Callable[[Floats, Floats], Floats]

SYNOLAKIS_MANNING = 0.009  # his glass tank, for every solver


def grids(cell: float, *boxes: Bounds, ratio: int = 3) -> list[Nest]:
    """Each box is nested in the one before, whose cells are `cell` for the first."""
    nests = []
    for level, (west, south, east, north) in enumerate(boxes):
        size = cell / ratio**level
        width, height = round((east - west) / size), round((north - south) / size)
        nests.append(Nest(GridSpec(west, north, size, size, width, height, PLANE), level - 1))
    return nests


def waters(
    nests: list[Nest], bed: Field, level: Field, manning: float, speed_per_level: float = 0.0
) -> list[Water]:
    """A sea at `level` above zero, moving east at `speed_per_level` times that."""
    filled = []
    for nest in nests:
        x, y = np.meshgrid(nest.grid_spec.x, nest.grid_spec.y)
        ground, wave = bed(x, y), level(x, y)
        surface = np.where(ground < 0, np.maximum(wave, ground), ground)
        filled.append(Water(ground, surface, manning, speed_per_level * wave))
    return filled


def solitary_beach(height: float, depth: float, manning: float) -> tuple[list[Nest], list[Water]]:
    """Synolakis's 1:19.85 beach, with its shoreline at x = 0 in a nest, and his initial wave."""
    decay = np.sqrt(0.75 * height)
    crest = -19.85 - np.arccosh(np.sqrt(20)) / decay
    outer, inner = (-100, -0.48, 20.06, 0.48), (-10, -0.24, 17, 0.24)
    nests = grids(0.06 * depth, *(tuple(depth * np.array(box)) for box in (outer, inner)))
    return nests, waters(
        nests,
        lambda x, y: np.maximum(x / 19.85, -depth),
        lambda x, y: height * depth / np.cosh(decay * (x / depth - crest)) ** 2,
        manning,
        np.sqrt(GRAVITY / depth),
    )
