"""What any run-up method answers for one profile."""

from dataclasses import dataclass

from .arrays import Floats

HIGH_WATER_SAMPLES = 33


@dataclass(frozen=True)
class Runup:
    """Levels are elevations (m); `distance` is from the shoreline to the flood's limit (m)."""

    runup: float
    distance: float
    shore_height: float
    high_water: Floats  # at even steps from the shoreline to the limit
    reached_end: bool = False  # water left the profile, so the figures are lower bounds
    unsettled: bool = False  # the flood was still growing when the time ran out
    cell_updates: int = 0


class NotComputable(ValueError):
    """This profile and wave have no answer; the message says why."""
