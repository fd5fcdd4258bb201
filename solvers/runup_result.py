"""What any run-up method answers for one profile."""

from dataclasses import dataclass

import numpy as np

from .numerics.arrays import Floats

HIGH_WATER_SAMPLES = 33


@dataclass(frozen=True, slots=True)
class Runup:
    """Levels are elevations (m); `distance` is from the shoreline to the flood's limit (m)."""

    runup: float
    distance: float
    shore_height: float
    samples: Floats | None = None  # of high water, where the method knows them
    reached_end: bool = False  # water left the profile, so the figures are lower bounds
    unsettled: bool = False  # the flood was still growing when the time ran out
    cell_updates: int = 0
    error: float | None = None  # m, where the method can estimate its own

    @property
    def high_water(self) -> Floats:
        """The highest surface at even steps from the shoreline to the limit."""
        if self.samples is None:
            return np.linspace(self.shore_height, self.runup, HIGH_WATER_SAMPLES)
        return self.samples


class NotComputable(ValueError):
    """This profile and wave have no answer; the message says why."""
