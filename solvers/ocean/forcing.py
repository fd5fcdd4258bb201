"""From a 2D run to the wave that forces a transect's flume.

The flume works in the frame of the ground at the shore. Subsidence there is a rise of the sea, so
its run-up is the contour of the DEM, as surveyed before the earthquake, that the water reaches.
"""

from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..flume.flume import Disturbance
from ..numerics.arrays import Floats
from ..profile import Profile
from ..wave import Wave

CALM_SHARE = 0.01  # of the amplitude


@dataclass(frozen=True)
class Forcing:
    """Where on its profile a transect is forced, and how the earthquake moved that profile."""

    start: float
    distance: Floats
    displacement: Floats
    uplift: float  # at the shore

    def profile(self, whole: Profile) -> Profile:
        distance = np.append(self.start, whole.distance[whole.distance > self.start])
        return Profile(distance, whole.at(distance) + self._tilt(distance))

    def disturbance(self, wave: Wave) -> Disturbance | None:
        """The sea over the profile has moved with it."""
        tilt = self._tilt(self.distance)
        if np.abs(tilt).max() <= CALM_SHARE * wave.amplitude:
            return None
        return Disturbance(self.distance, tilt, np.zeros(tilt.size))

    def _tilt(self, distance: Floats) -> Floats:
        return np.asarray(np.interp(distance, self.distance, self.displacement) - self.uplift)


def incoming_wave(
    time: Floats, level: Floats, depth: Floats, landward: Floats, uplift: float
) -> Wave:
    """The incident wave that has the same incoming Riemann invariant, u + 2 sqrt(g h).

    A gauge also records what the coast reflects, which the flume makes for itself. For a small wave
    the result is (eta + q / sqrt(g h)) / 2. It assumes that the wave travels along the transect.

    Args:
        time: The times (s) of the samples.
        level: The surface eta (m) at the gauge.
        depth: The water depth h (m) there.
        landward: The discharge q (m2/s) toward the land.
        uplift: How far (m) the earthquake lifted the shore.
    """
    still = float(depth[0] - level[0] + uplift)
    depth = np.where(depth > 0, still + (level - uplift).astype(float), 0).clip(0.01 * still)
    return Wave(time, incoming_level(landward / depth, depth, still))


def incoming_level(speed: Floats, depth: Floats, still: Floats | float) -> Floats:
    """Of the wave that alone, in water `still` deep, has this u + 2c."""
    celerity = (speed + 2 * np.sqrt(GRAVITY * depth) + 2 * np.sqrt(GRAVITY * still)) / 4
    return np.asarray(np.maximum(celerity, 0) ** 2 / GRAVITY - still)


def without_calm(wave: Wave) -> Wave:
    """From just before it starts: a distant tsunami takes hours to come."""
    first = max(int(np.argmax(np.abs(wave.level) > CALM_SHARE * wave.amplitude)) - 10, 0)
    return Wave(wave.time[first:] - wave.time[first], wave.level[first:])
