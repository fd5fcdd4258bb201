"""A cross-shore profile of the sea bed and the land."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .numerics.arrays import Floats
from .numerics.polyline import means_between


@dataclass(frozen=True)
class Profile:
    """Elevation (m) against distance (m), linear between points, from the toe to the land."""

    distance: Floats
    elevation: Floats

    def __post_init__(self) -> None:
        # Kernels compile again for each kind of array.
        for name in ("distance", "elevation"):
            object.__setattr__(self, name, np.array(getattr(self, name), float))

    @classmethod
    def from_slopes(
        cls, tanb0: float, tanb1: float, tanb2: float, d1: float, d2: float, top: float = 50.0
    ) -> "Profile":
        """Land `tanb0`, shelf `tanb1` down to `d1`, continental slope `tanb2` down to `d2`."""
        lengths = np.array([(d2 - d1) / tanb2, d1 / tanb1, top / tanb0])
        distance = np.concatenate([[0.0], np.cumsum(lengths)])
        present = np.concatenate([[True], lengths > 0])
        return cls(distance[present], np.array([-d2, -d1, 0.0, top])[present])

    @property
    def toe_depth(self) -> float:
        return -float(self.elevation[0])

    @cached_property
    def shoreline(self) -> float:
        """The distance at which the bed first reaches zero; the last one if it never does."""
        return self.first_reaching(0.0, float(self.distance[0]))

    def at(self, distance: Floats | float) -> Floats:
        return np.asarray(np.interp(distance, self.distance, self.elevation))

    def first_reaching(self, level: float, start: float) -> float:
        """The first distance from `start` on where the ground is at `level` or above."""
        if np.interp(start, self.distance, self.elevation) >= level:
            return start
        high = ((self.elevation >= level) & (self.distance > start)).nonzero()[0]
        if high.size == 0:
            return float(self.distance[-1])
        pair = slice(high[0] - 1, high[0] + 1)
        return float(np.interp(level, self.elevation[pair], self.distance[pair]))

    def means_between(self, edges: Floats) -> Floats:
        """The exact mean elevation between each pair of neighbouring `edges`."""
        return means_between(np.ascontiguousarray(edges, float), self.distance, self.elevation)
