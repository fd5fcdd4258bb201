"""From scenarios to annual probabilities (Crescent City report, section 8.2 and appendix B)."""

from collections.abc import Iterable

import numpy as np

from ..arrays import Floats, Mask
from ..compiled import kernel
from ..tides.exceedance import Exceedance


def add_fixed(chance: Floats, weight: float, zeta: Floats, levels: Floats) -> None:
    """Add a realization that ignores the tide to `chance`, which is levels by cells."""
    for row, level in zip(chance, levels, strict=True):
        # In the rasters' own precision, a stored 0.1 does not exceed the level 0.1.
        exceeds = zeta > np.float32(level)
        if not exceeds.any():
            break
        np.add(row, weight, out=row, where=exceeds)


def add_tidal(
    chance: Floats,
    weight: float,
    zeta: Floats,
    stages: Floats,
    sea: Mask,
    levels: Floats,
    tide: Exceedance,
    extend: bool,
) -> None:
    """Add a realization known at rising `stages`; `zeta` is stages by cells.

    Outside the stages zeta follows the tide with slope 1 if `extend`; else it is the report's
    jump to probability 0 or 1.
    """
    _add_tidal(
        chance,
        float(weight),
        np.nan_to_num(zeta).astype(np.float32),
        stages.astype(float),
        sea,
        levels.astype(np.float32),
        np.array(tide.stage, float),
        np.array(tide.probability, float),
        extend,
    )


@kernel
def _add_tidal(
    chance: Floats,
    weight: float,
    zeta: Floats,
    stages: Floats,
    sea: Mask,
    levels: Floats,
    tide_stage: Floats,
    tide_chance: Floats,
    extend: bool,
) -> None:
    top = stages.size - 1
    for cell in range(zeta.shape[1]):
        first = 0  # the lowest stage that exceeds the level; it only rises with the level
        for band in range(levels.size):
            level = levels[band]
            while first <= top and zeta[first, cell] <= level:
                first += 1
            if first > top:
                if not extend or (zeta[top, cell] <= 0 and not sea[cell]):
                    break
                needed = stages[top] + (level - zeta[top, cell])
            elif first == 0:
                needed = stages[0] - (zeta[0, cell] - level) if extend else tide_stage[0]
            else:
                below, above = zeta[first - 1, cell], zeta[first, cell]
                part = (level - below) / (above - below)
                needed = stages[first - 1] + part * (stages[first] - stages[first - 1])
            if needed >= tide_stage[-1]:
                break
            if needed <= tide_stage[0]:
                chance[band, cell] += weight
                continue
            after = np.searchsorted(tide_stage, needed)
            share = (tide_stage[after] - needed) / (tide_stage[after] - tide_stage[after - 1])
            low = tide_chance[after]
            chance[band, cell] += weight * (low + share * (tide_chance[after - 1] - low))


def annual_probability(events: Iterable[tuple[float, Floats]], once_a_year: bool) -> Floats:
    """From each event's rate and its chance of exceeding each level.

    Equation 15 lets an event recur within the year; equation 10, `once_a_year`, does not.
    """
    log_survival: Floats = np.zeros(1)
    for rate, chance in events:
        term = np.log1p(np.expm1(-rate) * np.minimum(chance, 1)) if once_a_year else -rate * chance
        log_survival = np.add(term, log_survival, out=term)
    return np.asarray(0.0 - np.expm1(log_survival))
