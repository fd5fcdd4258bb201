"""A tide as an even series about mean sea level."""

from dataclasses import dataclass

import numpy as np
import scipy

from ..numerics.arrays import Floats, Mask

STEP = 60.0  # s: González et al. (2013) slide their windows a minute at a time


@dataclass(frozen=True)
class Tide:
    """Stages (m above MSL) every `STEP` seconds; NaN in gaps."""

    stage: Floats

    @classmethod
    def from_record(
        cls, time: Floats, level: Floats, gaps: Mask, mean: float | None = None
    ) -> "Tide":
        """About `mean`, or the record's own. `gaps` marks the intervals that must not be filled.

        A spline keeps the high waters that fall between hourly samples.
        """
        even = np.arange(time[0], time[-1] + STEP / 2, STEP)
        stage = np.full(even.size, np.nan)
        ends = np.flatnonzero(gaps) + 1
        for times, levels in zip(np.split(time, ends), np.split(level, ends), strict=True):
            span = slice(*np.searchsorted(even, [times[0] - 1e-3, times[-1] + 1e-3]))
            if times.size > 3 and np.median(np.diff(times)) > 900:
                stage[span] = scipy.interpolate.CubicSpline(times, levels)(even[span])
            else:
                stage[span] = np.interp(even[span], times, levels)
        return cls(stage - (np.nanmean(stage) if mean is None else mean))

    @property
    def days(self) -> float:
        """The length without the gaps."""
        return float(np.isfinite(self.stage).sum() * STEP / 86400)

    @property
    def highest(self) -> float:
        return float(np.nanmax(self.stage))


def spikes(level: Floats) -> Mask:
    """Samples that leave their neighbours by far more than the sea does."""
    departure = np.abs(level - scipy.ndimage.median_filter(level, 5, mode="nearest"))
    return np.asarray(departure > max(0.3, 3 * np.quantile(np.abs(np.diff(level)), 0.99)))
