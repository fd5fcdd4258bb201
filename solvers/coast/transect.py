"""A line from the sea to the land, with its profile."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..numerics.arrays import Floats
from ..profile import Profile

OK = "ok"
SHELTERED = "sheltered: land lies between this shore and open water"
VOID = "void: the DEM has a gap on the way to open water"
NO_SHORE = "no shore: the line does not run from the sea to the land"
WRONG_SHORE = "wrong shore: the line meets other land before its own shore"
FAULTS = (SHELTERED, VOID, NO_SHORE, WRONG_SHORE)
IN_A_BAY = "bay: a transect omits the resonance and the friction of a narrow bay"
BEHIND_LAND = "shelter: a transect lets the whole wave pass the land in front of this shore"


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
    in_a_bay: bool = False

    @property
    def caution(self) -> str:
        """Why its run-up may be far from that of a 2D run, though it can be computed."""
        return BEHIND_LAND if self.detour else IN_A_BAY if self.in_a_bay else ""

    def point_at(self, distance: float) -> tuple[float, float]:
        along = self.profile.distance
        return float(np.interp(distance, along, self.x)), float(np.interp(distance, along, self.y))

    @cached_property
    def shore_point(self) -> tuple[float, float]:
        return self.point_at(self.profile.shoreline)
