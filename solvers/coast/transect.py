"""A line from the sea to the land, with its profile."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Floats
from ..profile import Profile

OK = "ok"
SHELTERED = "sheltered: land lies between this shore and open water"
VOID = "void: the DEM has a gap on the way to open water"
NO_SHORE = "no shore: the line does not run from the sea to the land"
WRONG_SHORE = "wrong shore: the line meets other land before its own shore"
FAULTS = (SHELTERED, VOID, NO_SHORE, WRONG_SHORE)


@dataclass(frozen=True)
class Transect:
    """`x` and `y` are the places of the profile's points."""

    x: Floats
    y: Floats
    profile: Profile
    status: str = OK
    azimuth: float = np.nan  # of the landward normal
    turn: float = 0.0  # degrees clockwise by which the sea leg leaves the normal
    bridged: bool = False
    detour: float = 0.0  # m of sea leg that lead round land

    def point_at(self, distance: float) -> tuple[float, float]:
        along = self.profile.distance
        return float(np.interp(distance, along, self.x)), float(np.interp(distance, along, self.y))

    @cached_property
    def shore_point(self) -> tuple[float, float]:
        return self.point_at(self.profile.shoreline)
