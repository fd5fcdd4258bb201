"""Tidal datums, from a tide's high and low waters."""

import numpy as np
import scipy

from ..numerics.arrays import Floats
from .tide import STEP, Tide

TIDAL_DAY = round(24.8412 * 3600 / STEP)
SMOOTHING = 15 * 60 / STEP  # against seiches; takes under 1 % off a semidiurnal tide
# NOAA counts a high or low water that is 2 hours and 0.1 ft from the one before.
SHORTEST_TIDE, SMALLEST_TIDE = round(4 * 3600 / STEP), 0.03


def datums(tide: Tide) -> dict[str, float]:
    """MLLW, MLW, MSL, MHW and MHHW, in metres above MSL."""
    smooth = scipy.ndimage.gaussian_filter1d(tide.stage, SMOOTHING, truncate=3)
    high, higher = _mean_high_waters(smooth)
    low, lower = _mean_high_waters(-smooth)
    return {"MLLW": -lower, "MLW": -low, "MSL": 0.0, "MHW": high, "MHHW": higher}


def _mean_high_waters(stage: Floats) -> tuple[float, float]:
    """The mean of all high waters, and of the highest in each whole tidal day."""
    known = np.isfinite(stage)
    if not known.any():
        return np.nan, np.nan
    bridged = np.interp(np.arange(stage.size), np.flatnonzero(known), stage[known])
    peaks = scipy.signal.find_peaks(
        bridged, distance=SHORTEST_TIDE, prominence=SMALLEST_TIDE, wlen=2 * TIDAL_DAY
    )[0]
    peaks = peaks[known[peaks - 1] & known[peaks + 1]]
    if peaks.size == 0:
        return 0.0, 0.0
    marked = np.where(known, -np.inf, np.nan)
    marked[peaks] = stage[peaks]
    daily = marked[: stage.size // TIDAL_DAY * TIDAL_DAY].reshape(-1, TIDAL_DAY).max(axis=1)
    daily = daily[np.isfinite(daily)]
    high = float(stage[peaks].mean())
    return high, max(float(daily.mean()), high) if daily.size else high
