"""Run-up of a wave that does not break, on a plane beach without friction."""

from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..profile import Profile
from .fit import still_shoreline

# Synolakis's limit H/d = 0.818 tan(b)^(10/9), written as R W^2 / (g tan(b)^2) for any single wave.
BREAKING_STEEPNESS = 2.831 * 0.75 * 0.818**2.25
WALL_RUNUP = 2.0  # heights; both formulas are asymptotes for beaches far gentler than a wall
BENT_BED = 1.5  # between mean slopes; run-up goes as their root
FLAT_LAND = 3.0  # between the flood's length on the real land and on the plane


@dataclass(frozen=True)
class Estimate:
    runup: float  # m above still water
    caveat: str = ""  # why the wave is outside the formula's range


def synolakis(height: float, depth: float, slope: float) -> Estimate:
    """The run-up (m) of a solitary wave on a plane beach (Synolakis 1987).

        R / d = 2.831 sqrt(cot b) (H / d)^(5/4)

    It holds without friction, for a wave that does not break. The estimate says if it would break.

    Args:
        height: The wave height H (m) at the foot of the beach.
        depth: The depth d (m) there.
        slope: tan b, as a fraction.
    """
    runup = 2.831 * depth * slope**-0.5 * (height / depth) ** 1.25
    return _judged(runup, height, np.sqrt(0.75 * GRAVITY * height) / depth, slope)


def madsen_schaffer(height: float, crest_duration: float, depth: float, slope: float) -> Estimate:
    """The run-up (m) of a wave H sech^2(W t) on a plane beach (Madsen and Schäffer 2010).

        R / H = 3.043 sqrt(W sqrt(d / g) / tan b)

    W = pi / T gives that wave the volume of a half sine. The formula holds without friction, for a
    wave that does not break and is short beside the beach.

    Args:
        height: The wave height H (m) at the foot of the beach.
        crest_duration: T (s).
        depth: The depth d (m) there.
        slope: tan b, as a fraction.
    """
    rate = np.pi / crest_duration
    return _judged(
        3.043 * height * np.sqrt(rate * np.sqrt(depth / GRAVITY) / slope), height, rate, slope
    )


def is_plane(profile: Profile, level: float, depth: float, slope: float, runup: float) -> bool:
    """Whether the plane of `slope` stands for the bed down to `depth`, and for the flooded land."""
    shore = still_shoreline(profile, level)
    for part in depth * np.array([0.03, 0.1, 0.3, 0.6]):
        run = shore - still_shoreline(profile, level - part)
        if not 1 / BENT_BED < run * slope / part < BENT_BED:
            return False
    return (profile.first_reaching(level + runup, shore) - shore) * slope < FLAT_LAND * runup


def _judged(runup: float, height: float, rate: float, slope: float) -> Estimate:
    if runup * rate**2 > BREAKING_STEEPNESS * GRAVITY * slope**2:
        return Estimate(float(runup), "the wave breaks")
    if runup < WALL_RUNUP * height:
        return Estimate(float(runup), "the wave is so long that the beach is a wall to it")
    return Estimate(float(runup))
