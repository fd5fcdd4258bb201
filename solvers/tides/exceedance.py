"""The probability that a tsunami meets a tide above each stage (González et al. 2013)."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..numerics.arrays import Floats
from .tide import STEP, Tide

STAGE_STEP = 0.005  # m


@dataclass(frozen=True)
class Exceedance:
    """P(effective stage > `stage`), linear between rising stages, from 1 down to 0."""

    stage: Floats
    probability: Floats

    @classmethod
    def of(cls, samples: Floats) -> "Exceedance":
        ordered = np.sort(samples)
        steps = np.arange(
            np.ceil(ordered[0] / STAGE_STEP) - 1, np.floor(ordered[-1] / STAGE_STEP) + 2
        )
        stage = np.round(steps * STAGE_STEP, 6)
        return cls(stage, 1 - np.searchsorted(ordered, stage, side="right") / ordered.size)

    @classmethod
    def certain(cls, stage: float) -> "Exceedance":
        """A sea that is always at `stage`."""
        return cls(np.array([stage - 1e-6, stage]), np.array([1.0, 0.0]))

    def raised(self, metres: float) -> "Exceedance":
        return Exceedance(self.stage + metres, self.probability)

    def negated(self) -> "Exceedance":
        return Exceedance(-self.stage[::-1], 1 - self.probability[::-1])

    def above(self, stage: Floats | float) -> Floats:
        return np.asarray(np.interp(stage, self.stage, self.probability, 1.0, 0.0))

    @property
    def mean(self) -> float:
        return self._moment(1)

    @property
    def std(self) -> float:
        return float(np.sqrt(max(self._moment(2) - self.mean**2, 0.0)))

    def _moment(self, power: int) -> float:
        middles = 0.5 * (self.stage[1:] + self.stage[:-1])
        return float(-np.diff(self.probability) @ middles**power)


def window_maxima(stage: Floats, seconds: float) -> Floats:
    """The highest stage in the window from each sample; NaN if it touches a gap or the end."""
    size = round(seconds / STEP) + 1
    highest = ndimage.maximum_filter1d(
        np.nan_to_num(stage, nan=np.inf), size, mode="constant", cval=np.inf, origin=-(size // 2)
    )
    return np.where(np.isinf(highest), np.nan, highest)


def dt_method(tide: Tide, window_hours: float) -> Exceedance | None:
    """The distribution of the highest tide in a window that starts at a random time.

    This is the dt method of González et al. (2013, section 8.2). It treats the tsunami as equally
    high throughout the window. The result is None if no window fits between the tide's gaps.

    Args:
        tide: The stage (m above MSL), minute by minute.
        window_hours: The length of the window; 0 gives the tide at one instant.
    """
    maxima = window_maxima(tide.stage, window_hours * 3600)
    whole = maxima[np.isfinite(maxima)]
    return Exceedance.of(whole) if whole.size else None
