"""The tide from its constituents, and constituents from a record."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from ..numerics.arrays import Floats
from .astronomy import SPEEDS, year_start, yearly_arguments, years_of

# What a record is too short to separate keeps its phase, and its share of the equilibrium tide.
INFERRED = {"P1": ("K1", 0.331), "K2": ("S2", 0.272), "T2": ("S2", 0.059), "N2": ("M2", 0.194),
            "NU2": ("N2", 0.194), "Q1": ("O1", 0.194), "RHO": ("Q1", 0.194)}  # fmt: skip
RAYLEIGH = 0.9  # cycles by which two constituents must drift apart over the record
INDEPENDENCE = 0.2  # of a constituent from those already taken, given the record's gaps
WEATHER_DAYS = 180  # in a shorter record, a fortnightly or monthly tide is mostly weather
MAX_SAMPLES = 200_000


@dataclass(frozen=True)
class Harmonics:
    """The harmonic constituents of a tide, in the conventions of Schureman (1958) and NOAA.

        level(t) = sum over k of f_k A_k cos(w_k t + (V + u)_k - G_k)

    A is the amplitude (m), G the Greenwich phase (degrees) and w the speed. The node factor f and
    the equilibrium argument V + u are computed for each year. Weather is not included.
    """

    names: Sequence[str]
    amplitude: Floats  # m
    phase: Floats  # degrees, Greenwich
    inferred: frozenset[str] = field(default_factory=frozenset)

    def predict(self, time: Floats) -> Floats:
        """Metres above MSL at times in seconds from 1970 UTC."""
        level = np.zeros(time.size)
        for rows, hours, arguments in _by_year(time):
            part = np.zeros(hours.size)
            for name, amplitude, phase in zip(self.names, self.amplitude, self.phase, strict=True):
                if amplitude:
                    factor, start = arguments[name]
                    part += (
                        factor
                        * amplitude
                        * np.cos(np.radians(SPEEDS[name] * hours + start - phase))
                    )
            level[rows] = part
        return level


@dataclass(frozen=True)
class Analysis:
    harmonics: Harmonics
    mean: float  # MSL, in the record's datum
    residual: float  # rms, m
    explained: float  # share of the variance


def analyse(time: Floats, level: Floats, rayleigh: float = RAYLEIGH) -> Analysis:
    """Least squares, on the constituents that these times can tell apart."""
    if time.size > MAX_SAMPLES:  # at random, since an even stride could alias a tide
        kept = np.sort(np.random.default_rng(0).choice(time.size, MAX_SAMPLES, replace=False))
        time, level = time[kept], level[kept]
    waves = {name: np.empty(time.size, complex) for name in SPEEDS}
    for rows, hours, arguments in _by_year(time):
        for name, (factor, start) in arguments.items():
            waves[name][rows] = factor * np.exp(1j * np.radians(SPEEDS[name] * hours + start))
    names = _separable(waves, float(np.ptp(time)) / 3600, rayleigh)
    tied: dict[str, tuple[str, float]] = {}
    for name, (parent, share) in INFERRED.items():
        parent, parents_share = tied.get(parent, (parent, 1.0))
        if name not in names and parent in names:
            tied[name] = parent, share * parents_share
    with_inference, without = (_solved(waves, level, names, each) for each in (tied, {}))
    return without if without.residual < 0.7 * with_inference.residual else with_inference


def _by_year(time: Floats) -> list[tuple[np.ndarray, Floats, dict[str, tuple[float, float]]]]:
    """For each calendar year: which times are in it, their hours into it, and its arguments."""
    years = years_of(time)
    return [
        (years == year, (time[years == year] - year_start(year)) / 3600, yearly_arguments(year))
        for year in np.unique(years).tolist()
    ]


def _separable(waves: dict[str, np.ndarray], hours: float, rayleigh: float) -> list[str]:
    columns = np.column_stack(
        [np.ones(len(waves["M2"])), *(part for w in waves.values() for part in (w.real, w.imag))]
    )
    products = columns.T @ columns
    names: list[str] = []
    taken = [0]
    for at, name in enumerate(waves):
        speed, pair = SPEEDS[name], [1 + 2 * at, 2 + 2 * at]
        drift = (
            min(abs(speed - other) for other in (0.0, *(SPEEDS[each] for each in names)))
            * hours
            / 360
        )
        if drift < rayleigh or (speed < 2 and hours < 24 * WEATHER_DAYS):
            continue
        shared = products[np.ix_(taken, pair)]
        own = products[np.ix_(pair, pair)]
        left = own - shared.T @ np.linalg.solve(products[np.ix_(taken, taken)], shared)
        if np.linalg.eigvalsh(left)[0] >= INDEPENDENCE * np.trace(own) / 2:
            names.append(name)
            taken += pair
    return names


def _solved(
    waves: dict[str, np.ndarray],
    level: Floats,
    names: list[str],
    tied: dict[str, tuple[str, float]],
) -> Analysis:
    merged = [
        waves[name]
        + sum(share * waves[other] for other, (parent, share) in tied.items() if parent == name)
        for name in names
    ]
    design = np.column_stack(
        [np.ones(level.size), *(part for w in merged for part in (w.real, w.imag))]
    )
    terms = np.linalg.solve(design.T @ design, design.T @ level)
    found = dict(zip(names, terms[1::2] + 1j * terms[2::2], strict=True))
    found |= {name: share * found[parent] for name, (parent, share) in tied.items()}
    values = np.array(list(found.values()), complex)
    harmonics = Harmonics(
        list(found), np.abs(values), np.angle(values, deg=True) % 360, frozenset(tied)
    )
    residual = float(np.std(level - design @ terms))
    return Analysis(
        harmonics, float(terms[0]), residual, 1 - residual**2 / max(float(level.var()), 1e-30)
    )
