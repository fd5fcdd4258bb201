"""What a gauge near the shore would record."""

import numpy as np

from ..profile import Profile
from ..wave import Wave
from .flume import Disturbance, Flume
from .grid import build_grid
from .runup import scales_of

GAUGE_DEPTH = 5.0  # m, as in a harbour
CELLS_PER_CREST, SAMPLES_PER_CREST = 250, 40


def nearshore_series(
    profile: Profile,
    wave: Wave,
    still_level: float,
    manning: float,
    disturbance: Disturbance | None = None,
    is_cut_off: bool = False,
) -> Wave:
    """The level above still water, until what the shelf's edge sends back has come and gone."""
    scales = scales_of(profile, wave, still_level, disturbance)
    cells = min(CELLS_PER_CREST, scales.cells_per_crest(1.0))
    flume = Flume(
        build_grid(profile, still_level, scales.swash, scales.crest / cells),
        wave,
        manning,
        disturbance,
    )
    depth = -flume.grid.bed[: flume.grid.shore]
    cell = np.flatnonzero(depth >= min(GAUGE_DEPTH, depth.max() / 2))[-1]
    end = scales.forcing_end + 3 * scales.travel + 2 * scales.crest
    if is_cut_off:  # stop before the step at the series' end arrives, as a wave that never was
        end = scales.forcing_end + 0.8 * cell * flume.grid.crossing_time
    samples = [(0.0, flume.state.surface[cell])]
    while flume.time < end:
        flume.step_on()
        samples.append((flume.time, flume.state.surface[cell]))
    time = np.arange(0, end, scales.crest / SAMPLES_PER_CREST)
    return Wave(time, np.interp(time, *np.array(samples).T))
