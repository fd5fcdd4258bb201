"""The incident wave."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .numerics.arrays import Floats

PHASES = np.linspace(0.0, 1.0, 513)
HALF_SINE = np.sin(np.pi * PHASES)


@dataclass(frozen=True)
class Wave:
    """Level above still water (m) against time (s) from 0, linear between samples."""

    time: Floats
    level: Floats

    @classmethod
    def half_sine(cls, height: float, crest_duration: float) -> "Wave":
        """H sin(pi t / T) for 0 <= t <= T."""
        return cls(PHASES * crest_duration, height * HALF_SINE)

    @cached_property
    def amplitude(self) -> float:
        return float(np.abs(self.level).max())

    @property
    def duration(self) -> float:
        return float(self.time[-1])

    @property
    def time_scale(self) -> float:
        """The crest duration of the half sine with the same ratio of level to rate of change."""
        step, before, after = self.time[1:] - self.time[:-1], self.level[:-1], self.level[1:]
        change = (after - before) ** 2
        energy, roughness = (before * after + change / 3) @ step, change @ (1 / step)
        if roughness * self.duration**2 <= np.pi**2 * energy:
            return self.duration
        return float(np.pi * np.sqrt(energy / roughness))

    def shoaled(self, from_depth: float, to_depth: float) -> "Wave":
        """The wave at another depth, by Green's law (Green 1838).

            level_2 = level_1 (depth_1 / depth_2)^(1/4)

        It holds for a low wave on a slope that is gentle over a wavelength. It ignores reflection.

        Args:
            from_depth: The depth (m) at which this wave is given.
            to_depth: The depth (m) at which it is wanted.
        """
        return Wave(self.time, self.level * (from_depth / to_depth) ** 0.25)

    def as_series(self) -> "Wave":
        return self


@dataclass(frozen=True, slots=True)
class HalfSine:
    """A wave known by H and T alone, light enough to hold by the million."""

    amplitude: float
    duration: float

    @property
    def time_scale(self) -> float:
        return self.duration

    def shoaled(self, from_depth: float, to_depth: float) -> "HalfSine":
        return HalfSine(self.amplitude * (from_depth / to_depth) ** 0.25, self.duration)

    def as_series(self) -> Wave:
        return Wave.half_sine(self.amplitude, self.duration)


Incident = Wave | HalfSine
CALM = Wave(np.array([0.0, 1e-9]), np.zeros(2))
