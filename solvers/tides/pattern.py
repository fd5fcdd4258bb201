"""The pattern method: square waves that are slid along the tide (González et al. 2013, 8.3)."""

from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..numerics.arrays import Floats
from .exceedance import window_maxima
from .tide import STEP, Tide

SLIGHTEST_WAVE = 0.05  # of the highest
LONGEST_WINDOW = 48 * 3600.0


@dataclass(frozen=True)
class Pattern:
    """Each wave's interval (s), and how far (m) its crest is below the highest."""

    start: Floats
    end: Floats
    drop: Floats

    @classmethod
    def of(cls, time: Floats, level: Floats, subsidence: float = 0.0) -> "Pattern":
        """A wave lasts while the gauge is above still water. `level` must have a crest.

        Where the coast has `subsidence` (m), still water is itself a flood, which lasts throughout.
        """
        highest, waves = level.max(), []
        # A model's level may never quite return to zero.
        for (span,) in ndimage.find_objects(ndimage.label(level > 0.01 * highest)[0]):
            if level[span].max() >= SLIGHTEST_WAVE * highest:
                waves.append((time[span][0], time[span][-1], highest - level[span].max()))
        if subsidence >= SLIGHTEST_WAVE * highest:
            waves.insert(0, (time[0], time[-1], highest))
        start, end, drop = np.array(waves).T
        return cls(start - start[0], end - start[0], drop)


def effective_stages(tide: Tide, pattern: Pattern) -> Floats:
    """The effective stage (m) for each start time t: equation 6 of González et al. (2013).

        stage(t) = max over waves k of (highest tide from t + start_k to t + end_k) - drop_k

    It assumes that the tide does not change the tsunami's waves. Starts for which a wave falls in a
    gap of the tide are left out.
    """
    matters = pattern.drop <= tide.highest - np.nanmin(tide.stage)
    offsets = np.round((pattern.start[matters] - pattern.start[matters].min()) / STEP).astype(int)
    lengths = np.round((pattern.end - pattern.start)[matters] / STEP)
    count = max(tide.stage.size - int(offsets.max()), 0)
    highest, maxima, steps = np.full(count, -np.inf), tide.stage, 0
    for length, offset, drop in sorted(zip(lengths, offsets, pattern.drop[matters], strict=True)):
        while steps < length:  # two windows that meet or overlap make a longer one
            more = int(min(length - steps, steps + 1))
            later = np.concatenate([maxima[more:], np.full(min(more, maxima.size), np.nan)])
            maxima, steps = np.maximum(maxima, later, out=later), steps + more
        np.maximum(highest, maxima[offset : offset + count] - drop, out=highest)
    return highest[np.isfinite(highest)]


def matching_window(tide: Tide, mean_stage: float) -> float:
    """The dt-method's window (hours) with this mean (González et al. 2013)."""
    low, high = 0.0, LONGEST_WINDOW
    while high - low > STEP:
        middle = (low + high) / 2
        maxima = window_maxima(tide.stage, middle)
        is_short = np.isfinite(maxima).any() and np.nanmean(maxima) < mean_stage
        low, high = (middle, high) if is_short else (low, middle)
    return round(high / STEP) * STEP / 3600
