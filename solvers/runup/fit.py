"""The five-parameter profile nearest a real one, by least squares.

The bed runs straight from the shore to (x1, d1), on to (x2, d2), and is level beyond. For given x1
and x2 the depths follow from a linear fit, so only the two break points are searched.
"""

import functools
from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..arrays import Floats
from ..compiled import kernel
from ..profile import Profile
from ..runup_result import NotComputable

SAMPLES = 256
BREAK_POINTS = 40
NO_FIT = 1e30
SPARSE = 20  # points; a profile with more is taken to be sampled from a DEM
# Errors count as shares of the depth or height, as they do for a wave, plus these (m) at the shore.
DEPTH_SCALE, HEIGHT_SCALE = 10.0, 2.0
SHELF_GAIN = 0.8  # a shelf must cut the error of a single slope to this share of it
BARRIER_DEPTH = 0.5  # of the run-up


@dataclass(frozen=True)
class Fit:
    shape: Floats  # tanb0, tanb1, tanb2, d1, d2; d1 is 0 for a single slope
    shoreline: float  # its distance along the profile
    rmse: float  # m, over the sea bed
    misfit: float  # rms of the bed's error as a share of its depth


@dataclass(frozen=True)
class _Bed:
    """Samples by distance from the shore, and the running sums that give any stretch's fit."""

    offshore: Floats
    depth: Floats
    length: Floats
    weight: Floats
    sums: Floats


def fit_profile(profile: Profile, still_level: float = 0.0) -> Fit:
    """Depths and the shoreline are those of `still_level`."""
    shoreline = still_shoreline(profile, still_level)
    bed = _bed(profile, still_level, shoreline)
    candidates = _candidates(bed)
    error, x1, x2, d1, d2 = _search(bed.offshore, bed.sums, candidates, False)
    single = _search(bed.offshore, bed.sums, candidates, True)
    single_misfit = single[0] * np.sqrt(bed.weight.sum() / bed.length.sum())
    # Between its cells a DEM blurs the bend at the shoreline into a tiny shelf.
    is_blur = ((profile.distance > shoreline - x1) & (profile.distance < shoreline)).sum() < 8
    slight = 0.05 if is_blur and profile.distance.size > SPARSE else 1e-3
    if error > SHELF_GAIN * single[0] or single_misfit < slight:
        _, x1, x2, d1, d2 = single
    if not d2 > 0:
        raise NotComputable("the profile has no sea bed to fit")
    tanb2 = (d2 - d1) / (x2 - x1)
    residual = np.interp(bed.offshore, [0, x1, x2], [0, d1, d2]) - bed.depth
    return Fit(
        np.array(
            [_land_slope(profile, still_level, shoreline), d1 / x1 if x1 else tanb2, tanb2, d1, d2]
        ),
        shoreline,
        float(np.sqrt(np.average(residual**2, weights=bed.length))),
        float(
            np.sqrt(
                np.average(
                    (residual / (bed.depth + DEPTH_SCALE)) ** 2,
                    weights=bed.length / np.sqrt(bed.depth + DEPTH_SCALE),
                )
            )
        ),
    )


def error_map(profile: Profile, still_level: float = 0.0, size: int = 120) -> tuple[Floats, Floats]:
    """Distances from the shore, and the fit's weighted rms error (m) for each x2 (row) and x1."""
    bed = _bed(profile, still_level, still_shoreline(profile, still_level))
    places = np.geomspace(0.003, 1, size) * bed.length.sum()
    errors = _errors(bed.offshore, bed.sums, places)
    return places, np.where(errors < NO_FIT / 2, errors, np.nan)


def friction_ratio(
    profile: Profile, fit: Fit, still_level: float, height: float, manning: float
) -> float:
    """How many times more friction damps a wave (`height` at d2) on the fit than on the real bed.

    A wide flat shelf is fitted by a long shallow ramp, which damps the wave far more than it does.
    """
    _, tanb1, tanb2, d1, d2 = fit.shape
    offshore = _edges(fit.shoreline - float(profile.distance[0]))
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


def _edges(length: float) -> Floats:
    return np.asarray(length * np.linspace(0, 1, SAMPLES + 1) ** 2)


def _bed(profile: Profile, still_level: float, shoreline: float) -> _Bed:
    if shoreline <= profile.distance[0]:
        raise NotComputable("the toe is not under water")
    edges = _edges(shoreline - float(profile.distance[0]))
    # A continental slope may be a sliver of the length, so it is sampled by depth as well.
    deepest = np.maximum.accumulate(-profile.at(shoreline - edges))
    by_depth = np.interp(np.linspace(deepest[0], deepest[-1], SAMPLES // 2), deepest, edges)
    edges = np.unique(np.round(np.append(edges, by_depth) / edges[-1], 7)) * edges[-1]
    x, length = 0.5 * (edges[1:] + edges[:-1]), np.diff(edges)
    depth = np.maximum(still_level - profile.means_between(shoreline - edges[::-1])[::-1], 0.0)
    weight = length / (np.maximum.accumulate(depth) + DEPTH_SCALE) ** 2
    terms = weight * np.array([np.ones(x.size), x, x * x, depth, x * depth, depth * depth])
    sums = np.vstack([np.zeros(6), np.cumsum(terms.T, axis=0)])
    return _Bed(x, depth, length, weight, sums)


def _candidates(bed: _Bed) -> Floats:
    return np.asarray(bed.length.sum() * np.linspace(0, 1, BREAK_POINTS + 1)[1:] ** 2)


def _land_slope(profile: Profile, still_level: float, shoreline: float) -> float:
    """A line through the shoreline, fitted as far as the highest ground."""
    inland = profile.distance > shoreline
    if not inland.any() or profile.elevation[inland].max() <= still_level:
        raise NotComputable("the profile has no land above still water")
    edges = _edges(
        float(profile.distance[inland][np.argmax(profile.elevation[inland])]) - shoreline
    )
    x = 0.5 * (edges[1:] + edges[:-1])
    height = profile.at(shoreline + x) - still_level
    weight = np.diff(edges) / (np.maximum.accumulate(np.maximum(height, 0)) + HEIGHT_SCALE) ** 2
    # A DEM places its shoreline only to within a cell, so the line may start that far from it.
    cell = min(2 * np.diff(profile.distance[inland][:2]).sum(), x[-1] / 4) * (
        profile.distance.size > SPARSE
    )
    weight[x < cell] = 0
    slope, intercept = np.polyfit(x, height, 1, w=np.sqrt(weight))
    x = x + np.clip(intercept / max(slope, 1e-9), -cell, cell)
    return max(float(np.sum(weight * x * height) / np.sum(weight * x * x)), 1e-6)


@kernel
def _depths(offshore: Floats, sums: Floats, x1: float, x2: float) -> tuple[float, float, float]:
    """The weighted rms error, d1 and d2 for these break points; x1 = 0 is a single slope."""
    i, j, run = np.searchsorted(offshore, x1), np.searchsorted(offshore, x2), x2 - x1
    if j - i < 2 or (x1 > 0 and i < 2):
        return NO_FIT, 0.0, 0.0
    w, wx, wxx = sums[j, 0] - sums[i, 0], sums[j, 1] - sums[i, 1], sums[j, 2] - sums[i, 2]
    wd, wxd = sums[j, 3] - sums[i, 3], sums[j, 4] - sums[i, 4]
    # The normal equations of the two hat functions that peak at x1 and at x2.
    outer = (wxx - 2 * x1 * wx + x1 * x1 * w) / run**2 + sums[-1, 0] - sums[j, 0]
    outer_depth = (wxd - x1 * wd) / run + sums[-1, 3] - sums[j, 3]
    d1, d2, inner_depth = 0.0, outer_depth / outer, 0.0
    if x1 > 0:
        inner = sums[i, 2] / x1**2 + (wxx - 2 * x2 * wx + x2 * x2 * w) / run**2
        shared = ((x1 + x2) * wx - wxx - x1 * x2 * w) / run**2
        inner_depth = sums[i, 4] / x1 + (x2 * wd - wxd) / run
        determinant = inner * outer - shared * shared
        d1 = (inner_depth * outer - outer_depth * shared) / determinant
        d2 = (outer_depth * inner - inner_depth * shared) / determinant
        if not 0 < d1 < d2:
            return NO_FIT, 0.0, 0.0
    squares = sums[-1, 5] - d1 * inner_depth - d2 * outer_depth
    return np.sqrt(max(squares, 0.0) / sums[-1, 0]), d1, d2


@kernel
def _errors(offshore: Floats, sums: Floats, places: Floats) -> Floats:
    errors = np.empty((places.size, places.size))
    for row in range(places.size):
        for column in range(places.size):
            errors[row, column] = _depths(offshore, sums, places[column], places[row])[0]
    return errors


@kernel
def _search(
    offshore: Floats, sums: Floats, candidates: Floats, single: bool
) -> tuple[float, float, float, float, float]:
    """The best pair of candidates, then a pattern search round it: error, x1, x2, d1 and d2."""
    best = (NO_FIT, 0.0, candidates[-1], 0.0, 0.0)
    for x2 in candidates:
        for at in range(1 if single else candidates.size):
            x1 = 0.0 if single else candidates[at]
            error, d1, d2 = _depths(offshore, sums, x1, x2)
            if error < best[0]:
                best = (error, x1, x2, d1, d2)
    step = 0.1
    for _ in range(200):
        before = best
        for move1 in (-step, 0.0, step):
            for move2 in (-step, 0.0, step):
                x1, x2 = before[1] * (1 + move1), min(before[2] * (1 + move2), candidates[-1])
                error, d1, d2 = _depths(offshore, sums, x1, x2)
                if error < best[0] * (1 - 1e-9):
                    best = (error, x1, x2, d1, d2)
        step = step / 2 if best[0] == before[0] else step
        if step < 1e-5:
            break
    return best
