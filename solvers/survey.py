"""A model's heights against those that a field survey found, by Aida's measures."""

import math
from dataclasses import dataclass

import numpy as np

from .numerics.arrays import Floats, Integers, Mask


@dataclass(frozen=True)
class Pairs:
    """Observed and modelled heights (m) of single marks, or the medians of bins.

    The measures of Aida (1978) use the ratios r = observed / modelled, which must be positive:

        ln K = mean(ln r)        ln kappa = standard deviation(ln r)

    Japanese practice accepts 0.95 < K < 1.05 and kappa < 1.45.
    """

    lat: Floats
    observed: Floats
    modelled: Floats

    def __len__(self) -> int:
        return self.lat.size

    def part(self, which: Mask) -> "Pairs":
        return Pairs(self.lat[which], self.observed[which], self.modelled[which])

    @property
    def k(self) -> float:
        """The geometric mean of observed over modelled: above 1, the model is too low."""
        return math.exp(np.log(self.observed / self.modelled).mean())

    @property
    def kappa(self) -> float:
        """The factor by which the ratios scatter about `k`; NaN for a single pair."""
        return math.exp(np.log(self.observed / self.modelled).std()) if len(self) > 1 else math.nan


def bin_numbers(lat: Floats, degrees: float) -> Integers:
    """Bins start at multiples of `degrees`; rounding keeps 38.05 out of the bin below."""
    return np.floor(np.round(lat / degrees, 9)).astype(np.int64)


def bin_medians(pairs: Pairs, degrees: float, least: int) -> Pairs:
    """The median observed and the median modelled height of each bin with `least` marks."""
    bins = bin_numbers(pairs.lat, degrees)
    numbers, counts = np.unique(bins, return_counts=True)
    full = numbers[counts >= least]
    observed, modelled = (
        np.array([np.median(heights[bins == number]) for number in full])
        for heights in (pairs.observed, pairs.modelled)
    )
    return Pairs((full + 0.5) * degrees, observed, modelled)
