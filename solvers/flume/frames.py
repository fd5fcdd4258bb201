"""Frames of a wave's way up a profile, on the grid that gives its run-up."""

from dataclasses import dataclass

import numpy as np

from ..numerics.arrays import Floats
from ..profile import Profile
from ..wave import Wave
from .flume import Flume
from .grid import build_grid
from .runup import PILOT_COARSENING, check_toe, default_flume, run_until_settled, scales_of

CROSSING_FRAMES, FLOOD_FRAMES = 40, 140
CELLS_A_STRETCH = 150


@dataclass(frozen=True)
class Frames:
    time: Floats  # s since the wave reached the toe
    distance: Floats
    surface: Floats  # elevations, frames by distances; NaN where it is dry
    front: Floats  # in each frame, the distance of the most landward water


def frames_of(profile: Profile, wave: Wave, still_level: float, manning: float) -> Frames:
    """Until the flood has begun to fall. The crossing gets few frames, however long it takes."""
    check_toe(profile, wave, still_level)
    scales = scales_of(profile, wave, still_level, None)
    crossing_time = scales.crest / max(scales.cells_per_crest(1.0) / PILOT_COARSENING, 20)
    pilot = Flume(build_grid(profile, still_level, scales.swash, crossing_time), wave, manning)
    peak, arrival = run_until_settled(pilot, scales), 0.8 * scales.travel
    times = np.append(
        np.linspace(0, arrival, CROSSING_FRAMES, endpoint=False),
        np.linspace(arrival, peak + 0.5 * scales.crest + 0.3 * (peak - arrival), FLOOD_FRAMES),
    )
    flume = default_flume(profile, wave, still_level, manning)
    grid, taken, surfaces, fronts = flume.grid, [], [], []
    for time in times:
        while flume.time < time:
            flume.step_on()
        wet = flume.state.depth > flume.physics.wet
        taken.append(flume.time)
        surfaces.append(np.where(wet, flume.state.surface, np.nan))
        fronts.append(np.flatnonzero(wet)[-1])
    # Cells all the way across the sea, more of them near the shore, and those of the flood.
    stretches = [
        np.linspace(0, grid.shore, CELLS_A_STRETCH),
        grid.shore - np.geomspace(1, grid.shore, CELLS_A_STRETCH),
        np.linspace(grid.shore, max(fronts), CELLS_A_STRETCH),
    ]
    cells = np.unique(np.concatenate(stretches).round().astype(int).clip(0, grid.bed.size - 1))
    surface = np.array([frame[cells] for frame in surfaces], float) + still_level
    return Frames(np.array(taken), grid.centres[cells], surface, grid.centres[fronts])
