"""The five-parameter profile nearest a real one, by least squares.

The bed runs straight from the shore to (x1, d1), on to (x2, d2), and is level beyond. For given x1
and x2 the depths follow from a linear fit, so only the two break points are searched.
"""

import functools
from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..profile import Profile
from ..runup_result import NotComputable
from .break_points import NO_FIT, error_table, search
from .sampling import SHARES, Bed, misfits, sample_bed, slope_of_land

BREAK_POINTS = np.linspace(0, 1, 41)[1:] ** 2  # the first candidates, as shares of the bed's length
SPARSE = 20  # points; a profile with more is taken to be sampled from a DEM
SHELF_GAIN = 0.8  # a shelf must cut the error of a single slope to this share of it
BARRIER_DEPTH = 0.5  # of the run-up


@dataclass(frozen=True)
class Fit:
    shape: Floats  # tanb0, tanb1, tanb2, d1, d2; d1 is 0 for a single slope
    shoreline: float  # its distance along the profile
    rmse: float  # m, over the sea bed
    misfit: float  # rms of the bed's error as a share of its depth


def fit_profile(profile: Profile, still_level: float = 0.0) -> Fit:
    """Depths and the shoreline are those of `still_level`."""
    shoreline = still_shoreline(profile, still_level)
    bed = _bed(profile, still_level, shoreline)
    length = shoreline - profile.distance[0]
    candidates = length * BREAK_POINTS
    error, x1, x2, d1, d2 = search(bed.offshore, bed.sums, candidates, False)
    single = search(bed.offshore, bed.sums, candidates, True)
    single_misfit = single[0] * (bed.sums[-1, 0] / length) ** 0.5
    # Between its cells a DEM blurs the bend at the shoreline into a tiny shelf.
    is_blur = (
        np.count_nonzero((shoreline - x1 < profile.distance) & (profile.distance < shoreline)) < 8
    )
    slight = 0.05 if is_blur and profile.distance.size > SPARSE else 1e-3
    if error > SHELF_GAIN * single[0] or single_misfit < slight:
        _, x1, x2, d1, d2 = single
    if not d2 > 0:
        raise NotComputable("the profile has no sea bed to fit")
    tanb2 = (d2 - d1) / (x2 - x1)
    tanb0 = _land_slope(profile, still_level, shoreline)
    shape = np.array([tanb0, d1 / x1 if x1 else tanb2, tanb2, d1, d2])
    return Fit(shape, shoreline, *misfits(bed, x1, x2, d1, d2))


def error_map(profile: Profile, still_level: float = 0.0, size: int = 120) -> tuple[Floats, Floats]:
    """Distances from the shore, and the fit's weighted rms error (m) for each x2 (row) and x1."""
    bed = _bed(profile, still_level, still_shoreline(profile, still_level))
    places = np.geomspace(0.003, 1, size) * bed.length.sum()
    errors = error_table(bed.offshore, bed.sums, places)
    return places, np.where(errors < NO_FIT / 2, errors, np.nan)


def friction_ratio(
    profile: Profile, fit: Fit, still_level: float, height: float, manning: float
) -> float:
    """How many times more friction damps a wave (`height` at d2) on the fit than on the real bed.

    A wide flat shelf is fitted by a long shallow ramp, which damps the wave far more than it does.
    """
    _, tanb1, tanb2, d1, d2 = fit.shape
    offshore = (fit.shoreline - profile.distance[0]) * SHARES
    fitted = np.interp(offshore, [0, d1 / tanb1, d1 / tanb1 + (d2 - d1) / tanb2], [0, d1, d2])
    real = np.maximum(still_level - profile.at(fit.shoreline - offshore), 0)
    depth = np.array([fitted, real]) + 0.5 * (height * d2**0.25) ** 0.8
    # With Green's law and Manning's, 1/H grows by g n^2 dx / depth^(7/3).
    rate = GRAVITY * manning**2 * height * (d2 / depth) ** 0.25 / depth ** (7 / 3)
    on_fit, on_bed = 1 + 0.5 * (rate[:, 1:] + rate[:, :-1]) @ np.diff(offshore)
    return float(on_fit / on_bed)


def barrier_depth(profile: Profile, fit: Fit, still_level: float, rise: float) -> float | None:
    """The depth over a reef or a breakwater that holds back a wave which would run up by `rise`.

    It can be too narrow to count in the fit's error, and still halve the run-up.
    """
    depth = (still_level - profile.elevation[profile.distance < fit.shoreline])[::-1]
    behind = np.maximum.accumulate(depth)
    barrier = (depth < BARRIER_DEPTH * rise) & (behind > 2 * depth + 0.25 * rise)
    return float(depth[barrier].min()) if barrier.any() else None


@functools.cache
def compile_kernels() -> None:
    fit_profile(Profile.from_slopes(0.1, 0.01, 0.1, 100, 1000))


def still_shoreline(profile: Profile, still_level: float) -> float:
    """Where still water meets the beach; a shoal that a low tide bares is not the beach."""
    if still_level >= 0:
        return profile.first_reaching(still_level, float(profile.distance[0]))
    wet = np.flatnonzero((profile.distance < profile.shoreline) & (profile.elevation < still_level))
    return profile.first_reaching(still_level, float(profile.distance[wet[-1] if wet.size else 0]))


def _bed(profile: Profile, still_level: float, shoreline: float) -> Bed:
    if shoreline <= profile.distance[0]:
        raise NotComputable("the toe is not under water")
    return sample_bed(profile.distance, profile.elevation, float(still_level), shoreline)


def _land_slope(profile: Profile, still_level: float, shoreline: float) -> float:
    """A line through the shoreline, fitted as far as the highest ground."""
    first = profile.distance.searchsorted(shoreline, "right")
    inland, heights = profile.distance[first:], profile.elevation[first:]
    if not inland.size or heights.max() <= still_level:
        raise NotComputable("the profile has no land above still water")
    # A DEM places its shoreline only to within a cell, so the line may start that far from it.
    cell = 2 * (inland[:2][-1] - inland[0]) * (profile.distance.size > SPARSE)
    length = inland[heights.argmax()] - shoreline
    return slope_of_land(
        profile.distance - shoreline, profile.elevation - still_level, length, cell
    )
