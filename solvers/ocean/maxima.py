"""The maps of a run, from the planes of its grids."""

from collections.abc import Sequence

import numpy as np

from ..arrays import Floats, Mask
from .assembly import NEVER
from .nesting import show_nests_in_parents
from .ocean import Ocean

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
        x, y = (ocean.plane(index, f"discharge_{axis}", halo=1) for axis in "xy")
        frames["eta"].append(surface + still_level + 0 * depth)
        frames["depth"].append(depth)
        # A thin cell beside a deep one is not as fast as their shared discharge would make it.
        deepest = _deepest_beside(np.nan_to_num(depth))
        flow_depth = np.maximum(depth, 0.25 * deepest)
        frames["east"].append(0.5 * (x[1:-1, 1:-1] + x[1:-1, 2:]) / flow_depth)
        frames["north"].append(-0.5 * (y[1:-1, 1:-1] + y[2:, 1:-1]) / flow_depth)
    for values in frames.values():
        show_nests_in_parents(ocean.nests, values)
    return frames


def _deepest_beside(depth: Floats) -> Floats:
    wide = np.pad(depth, 1)
    return np.maximum.reduce([wide[:-2, 1:-1], wide[2:, 1:-1], wide[1:-1, :-2], wide[1:-1, 2:]])
