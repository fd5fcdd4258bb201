"""A scenario whose run ended before its wave had come would lower a hazard map, so it fails."""

import numpy as np
from scipy.ndimage import binary_dilation

from ...solvers.arrays import Floats, Mask
from ...solvers.ocean.ocean import Ocean
from ..errors import InputError
from .ocean_outputs import View
from .propagation import LEAST_WAVE, Offshore

SLIGHT = 0.05  # of a wave's height


def require_wave_on_shore(ocean: Ocean, view: View, still_level: float, usual: float) -> None:
    """`usual` is the default duration (s)."""
    start, peak, surface, bed = (
        ocean.plane(view.index, name)[view.window] for name in ("start", "peak", "surface", "bed")
    )
    wet = start - bed > ocean.physics.wet
    shore = wet & binary_dilation(~wet)
    judged = shore if shore.any() else wet
    first, highest, last = (plane[judged] - still_level for plane in (start, peak, surface))
    change = np.maximum(highest - first, first - last)
    _require_wave(_has_crested(highest, last), change, ocean.time, usual)


def require_wave_offshore(offshore: Offshore, usual: float) -> None:
    # Half of the water that the earthquake lifts there goes landward.
    levels = offshore.levels + offshore.displacement[:, -2:-1] / 2
    has_passed = _has_crested(levels.max(axis=1), levels[:, -1])
    _require_wave(has_passed, np.ptp(levels, axis=1), float(offshore.time[-1]), usual)


def _has_crested(highest: Floats, last: Floats) -> Mask:
    """Levels are above the sea before the earthquake, so uplifted water is a crest too."""
    return (highest > LEAST_WAVE) & (last < (1 - SLIGHT) * highest)


def _require_wave(has_passed: Mask, change: Floats, duration: float, usual: float) -> None:
    """A sheltered coast may never see a crest, so one is asked only of a run shorter than usual."""
    if duration < 0.99 * usual and has_passed.sum() < has_passed.size / 2:
        raise InputError(
            f"After {duration:g} s the first crest had not passed most of the coast, so its flood"
            f" would be too small. Give a longer duration, such as {usual:g} s."
        )
    if not (change > LEAST_WAVE).any():
        raise InputError(
            f"No wave of {LEAST_WAVE * 1000:g} mm reached the coast in {duration:g} s. Give a"
            " longer duration; or remove the event, if its wave is that small."
        )
