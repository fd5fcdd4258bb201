"""The Monte Carlo behind the later-wave coefficient (appendix A.2 of Mofjeld et al., 2000)."""

from dataclasses import dataclass

import numpy as np
import pywt

from ..numerics.arrays import Floats

SCALES, LENGTH, WAVELET = (32, 16, 8), 1024, "sym5"  # LA10 has ten taps
COEFFICIENTS = np.arange(2.0, 4.51, 0.1)
TABULATED = (2.5, 3.0, 3.5)
# Mofjeld et al. (2000), Table II (N, a0, a1) and III (A, eta_e, mean peak / eta_e, eta / eta_e).
PAPER_TABLE_2 = ((12.7, 0.74, 1.45), (25.5, 0.78, 1.33), (51.1, 0.81, 1.26))
PAPER_TABLE_3 = ((2.5, 3.0, 0.40, 0.84), (3.0, 3.4, 0.34, 0.87), (3.5, 3.9, 0.30, 0.90))


@dataclass(frozen=True)
class Band:
    """Synthetic tsunamis of one frequency band."""

    peaks: float  # N: the mean number in a forecast
    exceeded: Floats  # Q1: the share of forecasts in which a peak tops each of `COEFFICIENTS`
    a0: float
    a1: float
    heights: Floats  # of all peaks, in units of the sigma of the data before them

    def fitted(self, coefficient: Floats) -> Floats:
        """Q1 by equation 5."""
        return np.asarray(
            1 - (1 - np.minimum(10 ** ((self.a0 - coefficient) / self.a1), 1)) ** self.peaks
        )

    def table_3(self) -> list[list[float]]:
        expected = [float(self.heights[self.heights > each].mean()) for each in TABULATED]
        return [
            [a, e, float(self.heights.mean()) / e, a / e]
            for a, e in zip(TABULATED, expected, strict=True)
        ]


def synthetic_tsunamis(scale: int, count: int, random: np.random.Generator) -> Floats:
    """Normal amplitudes at one wavelet scale, and none at the others."""
    terms = pywt.wavedec(np.zeros((count, LENGTH)), WAVELET, "periodization", int(np.log2(scale)))
    terms[1] = random.standard_normal(terms[1].shape)
    return np.asarray(pywt.waverec(terms, WAVELET, "periodization"))


def calibrate(scale: int, count: int, random: np.random.Generator) -> Band:
    data, forecast = np.hsplit(synthetic_tsunamis(scale, count, random), 2)
    forecast = forecast / np.sqrt(np.mean(data**2, axis=1, keepdims=True))
    # One peak to a wave: the highest level between an upward zero crossing and the next.
    begins = np.diff(forecast > 0, axis=1, prepend=False) & (forecast > 0)
    heights = np.maximum.reduceat(forecast.ravel(), np.flatnonzero(begins))
    peaks = heights.size / count
    exceeded = (forecast.max(axis=1)[:, None] > COEFFICIENTS).mean(axis=0)
    telling = (exceeded > 0.02) & (exceeded < 0.98)
    exceedance = 1 - (1 - exceeded[telling]) ** (1 / peaks)
    slope, a0 = np.polyfit(np.log10(exceedance), COEFFICIENTS[telling], 1)
    return Band(peaks, exceeded, float(a0), float(-slope), heights)
