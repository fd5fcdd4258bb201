"""The Gaussian method: equations E2 to E5 of the Seaside study (2006), after Mofjeld et al."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy

from ..numerics.arrays import Floats
from .exceedance import STAGE_STEP, Exceedance
from .tide import STEP, Tide

# The proxy tsunami (s): its period, its e-folding time and its length.
PERIOD, DECAY, LENGTH = 1200.0, 48 * 3600.0, 5 * 86400.0
FITTED_AMPLITUDES = np.geomspace(0.5, 32, 13)  # in standard deviations of the tide
MAX_STARTS = 20_000
COEFFICIENTS = ("C", "alpha", "beta", "C'", "alpha'", "beta'")


@dataclass(frozen=True)
class GaussianTide:
    """The effective stage for an amplitude A (m), as a normal variable (Mofjeld et al. 2007).

        mean = MHHW C exp(-alpha (A / sigma0)^beta)
        standard deviation = sigma0 (1 - C' exp(-alpha' (A / sigma0)^beta'))

    It assumes 20-minute waves that decay over 48 hours. Our coefficients are fitted for A from 0.5
    to 32 times sigma0; for smaller waves the mean is too low.
    """

    coefficients: Sequence[float]
    sigma0: float  # m: the tide's standard deviation
    mhhw: float  # m above MSL

    def moments(self, amplitude: float) -> tuple[float, float]:
        """The mean (E3, less A and MSL) and the standard deviation (E4) of the effective stage."""
        ratio = np.array(amplitude / self.sigma0)
        mean = self.mhhw * _decayed(ratio, *self.coefficients[:3])
        return float(mean), float(self.sigma0 * (1 - _decayed(ratio, *self.coefficients[3:])))

    def exceedance(self, amplitude: float) -> Exceedance:
        """E5, out to five standard deviations."""
        mean, std = self.moments(amplitude)
        ends = np.floor((mean - 5 * std) / STAGE_STEP), np.ceil((mean + 5 * std) / STAGE_STEP) + 1
        stage = np.round(np.arange(*ends) * STAGE_STEP, 6)
        probability = 0.5 * scipy.special.erfc((stage - mean) / (np.sqrt(2) * std))
        probability[0], probability[-1] = 1, 0
        return Exceedance(stage, probability)


def fit_gaussian(tide: Tide, sigma0: float, mhhw: float) -> GaussianTide | None:
    """From the proxy tsunami slid along the tide; None without five unbroken days."""
    crests = np.arange(0, LENGTH, PERIOD)
    offsets = np.round(crests / STEP).astype(int)
    gaps = np.concatenate([[0], np.cumsum(np.isnan(tide.stage))])
    starts = np.flatnonzero(gaps[offsets[-1] + 1 :] == gaps[: -offsets[-1] - 1])
    if starts.size == 0:
        return None
    starts = np.random.default_rng(0).choice(starts, min(starts.size, MAX_STARTS), replace=False)
    under = tide.stage[starts[:, None] + offsets]
    stages = [
        (under + size * sigma0 * np.expm1(-crests / DECAY)).max(axis=1)
        for size in FITTED_AMPLITUDES
    ]
    means, narrowing = np.mean(stages, axis=1) / mhhw, 1 - np.std(stages, axis=1) / sigma0

    def fitted(values: Floats, most: float) -> list[float]:
        result = scipy.optimize.least_squares(
            lambda terms: _decayed(FITTED_AMPLITUDES, *terms) - values,
            (0.7, 0.1, 1),
            bounds=([0, 0, 0.1], [most, 10, 4]),
        )
        return [float(term) for term in result.x]

    return GaussianTide([*fitted(means, 10), *fitted(narrowing, 0.99)], sigma0, mhhw)


def _decayed(ratio: Floats, scale: float, alpha: float, beta: float) -> Floats:
    return np.asarray(scale * np.exp(-alpha * ratio**beta))
