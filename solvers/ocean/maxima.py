"""The maps of a run, from the planes of its grids."""

from collections.abc import Sequence

import numpy as np

from ..numerics.arrays import Floats, Mask
from .assembly import NEVER
from .model import Ocean
from .nesting import show_nests_in_parents

UNITS = {"zeta": "m", "eta": "m", "speed": "m/s", "momentum_flux": "m3/s2", "arrival": "s"}


def maximum(
    ocean: Ocean, quantity: str, still_level: float, ground: Sequence[Floats], sea: Sequence[Mask]
) -> list[Floats]:
    """One map a grid. `ground` and `sea` are those before the earthquake.

    Zeta is the depth on land, and at sea the depth over that ground: the Crescent City report's
    equation 1. Eta is the surface itself, and like the arrival it is NaN where water never came.
    """
    maps = []
    for index in range(len(ocean.nests)):
        peak = ocean.plane(index, "peak")
        depth = peak - ocean.plane(index, "bed")
        wet = depth > ocean.physics.wet
        if quantity == "zeta":
            # The depth of an ocean has too few digits left for its wave.
            uplift = ocean.plane(index, "start")
            uplift = np.where(uplift > ocean.plane(index, "bed"), uplift, np.nan)
            over_old_ground = np.where(
                np.isnan(uplift), ground[index] + depth, peak - uplift + still_level
            )
            values = np.where(sea[index], over_old_ground, depth * wet)
        elif quantity == "eta":
            values = np.where(wet, peak + still_level, np.nan)
        elif quantity == "speed":
            values = np.sqrt(ocean.plane(index, "speed"))
        elif quantity == "momentum_flux":
            deep = ocean.plane(index, "speed") * -ocean.plane(index, "bed")
            values = np.where(ocean.is_linear(index), deep, ocean.plane(index, "flux"))
        else:
            arrival = ocean.plane(index, "arrival")
            values = np.where(wet & (arrival < 0.5 * NEVER), arrival, np.nan)
        maps.append(values.astype(np.float32))
    show_nests_in_parents(ocean.nests, maps)
    return maps


def snapshot(ocean: Ocean, still_level: float) -> dict[str, list[Floats]]:
    """The surface, the depth and the velocity to the east and the north; NaN where dry."""
    frames: dict[str, list[Floats]] = {name: [] for name in ("eta", "depth", "east", "north")}
    for index in range(len(ocean.nests)):
        surface = ocean.plane(index, "surface")
        depth = surface - ocean.plane(index, "bed")
        depth = np.where(depth > ocean.physics.wet, depth, np.nan)
        frames["eta"].append(surface + still_level + 0 * depth)
        frames["depth"].append(depth)
        for name, axis, sign in (("east", "x", 1), ("north", "y", -1)):
            # Linear tiles keep no velocities. Elsewhere a thin cell beside a deep one is not as
            # fast as their shared discharge would make it.
            velocity = np.where(
                ocean.is_linear(index),
                _centred(ocean, index, "discharge", axis) / depth,
                _centred(ocean, index, "velocity", axis) + 0 * depth,
            )
            frames[name].append(sign * velocity)
    for values in frames.values():
        show_nests_in_parents(ocean.nests, values)
    return frames


def _centred(ocean: Ocean, index: int, name: str, axis: str) -> Floats:
    """The mean of each cell's two faces."""
    faces = ocean.plane(index, f"{name}_{axis}", halo=1)
    return 0.5 * (faces[1:-1, 1:-1] + (faces[1:-1, 2:] if axis == "x" else faces[2:, 1:-1]))
