"""Run-up by the flume, on a grid and for a time that it chooses itself.

Every choice scales with the wave and the profile, so a tank and an ocean are treated alike. A
coarse pilot run finds when the flood stops growing, and the fine run stops shortly after that.
"""

import functools
from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Floats
from ..profile import Profile
from ..runup_result import HIGH_WATER_SAMPLES, NotComputable, Runup
from ..wave import CALM, Wave
from .flume import WET_DEPTH, Disturbance, Flume
from .grid import build_grid, travel_times

VERSION = 1  # rises when a change to the flume alters its answers
CELLS_PER_CREST = 1000
PILOT_COARSENING = 10
BREAKING_RATIO = 0.78  # of height to depth (McCowan)
MAX_CRESTS_ACROSS = 1000
MAX_UPDATES = 1e11  # several minutes of one core


@dataclass(frozen=True)
class Scales:
    swash: float  # m: the height at which Green's law makes the wave as high as the water is deep
    crest: float  # s
    travel: float  # s from the toe to the shore
    forcing_end: float  # s
    is_cut_off: bool = False  # the wave goes on after its series, so nothing later can be known

    @property
    def longest_run(self) -> float:
        if self.is_cut_off:
            return self.forcing_end + 0.8 * self.travel
        return self.forcing_end + 4 * self.travel + 60 * self.crest

    def cells_per_crest(self, refinement: float) -> float:
        """Fewer on a long crossing, where the wave has stretched into a bore and a long tail."""
        return refinement * CELLS_PER_CREST / (1 + (self.travel / self.crest / 5) ** 2) ** 0.25


def flume_runup(
    profile: Profile,
    wave: Wave = CALM,
    still_level: float = 0.0,
    manning: float = 0.025,
    refinement: float = 1.0,
    disturbance: Disturbance | None = None,
    is_cut_off: bool = False,
) -> Runup:
    """The run-up of a wave on a profile, by the 1D nonlinear shallow-water equations.

        d(eta)/dt + d(h u)/dx = 0
        du/dt + u du/dx = -g d(eta)/dx - g n^2 |u| u / h^(4/3)

    The scheme is that of Stelling and Duinmeijer (2003). The equations hold for waves longer than
    about 20 depths; a breaking wave becomes a bore. The run-up is the highest surface of the most
    landward wet cell.

    Args:
        profile: Elevation (m) against distance (m), from the toe to the land.
        wave: The incident level (m) at the toe. It must be under 0.78 of the depth there.
        still_level: The still water level (m) in the profile's datum.
        manning: Manning's n (s/m^(1/3)).
        refinement: It multiplies the number of cells.
        disturbance: The water at time 0, if it is not at rest.
        is_cut_off: The series ends where a 2D run did, and not with the wave.

    Raises:
        NotComputable: The profile has no shore, or the wave has already broken.
    """
    check_toe(profile, wave, still_level)
    scales = replace(scales_of(profile, wave, still_level, disturbance), is_cut_off=is_cut_off)
    cells = scales.cells_per_crest(refinement)
    crests_across, crests_long = scales.travel / scales.crest, scales.forcing_end / scales.crest
    if crests_across > MAX_CRESTS_ACROSS or crests_across * crests_long * cells**2 > MAX_UPDATES:
        raise NotComputable(
            f"a crest of {scales.crest:.3g} s is too short for a crossing of {scales.travel:.0f} s"
            f" and a wave that lasts {scales.forcing_end:.0f} s; times are in seconds"
        )
    if is_cut_off:  # a return to zero after the series would come ashore as a wave of its own
        wave = Wave(
            np.append(wave.time, 2 * scales.longest_run), np.append(wave.level, wave.level[-1])
        )

    def start(cells_per_crest: float) -> Flume:
        grid = build_grid(profile, still_level, scales.swash, scales.crest / cells_per_crest)
        return Flume(grid, wave, manning, disturbance)

    pilot = start(max(cells / PILOT_COARSENING, min(cells, 20)))
    last_event = run_until_settled(pilot, scales)
    updates = int(pilot.clock["cell_updates"])
    margin = 0.5 * scales.crest + 0.03 * last_event + 0.2 * max(last_event - scales.travel, 0)
    while True:
        end = min(last_event + margin, scales.longest_run) if is_cut_off else last_event + margin
        flume = start(cells)
        flume.run_to(end, horizon=end + 0.25 * scales.crest)
        updates += int(flume.clock["cell_updates"])
        growing = flume.clock["record_time"] > end - 0.2 * margin
        if not growing or end >= scales.longest_run:
            return _measure(flume, profile, still_level, bool(growing), updates)
        margin *= 3


def default_flume(
    profile: Profile,
    wave: Wave = CALM,
    still_level: float = 0.0,
    manning: float = 0.025,
    disturbance: Disturbance | None = None,
) -> Flume:
    """A flume at time 0 on the grid that `flume_runup` uses, to step and to look into."""
    scales = scales_of(profile, wave, still_level, disturbance)
    grid = build_grid(
        profile, still_level, scales.swash, scales.crest / scales.cells_per_crest(1.0)
    )
    return Flume(grid, wave, manning, disturbance)


def flume_settings(manning: float, refinement: float) -> dict[str, float | str]:
    """What decides the flume's answers, for a database to record."""
    return {
        "method": "flume",
        "version": VERSION,
        "manning": manning,
        "refinement": refinement,
        "cells_per_crest": CELLS_PER_CREST,
        "wet_depth": WET_DEPTH,
    }


def check_toe(profile: Profile, wave: Wave, still_level: float) -> None:
    depth = profile.toe_depth + still_level
    if depth <= 0 or profile.toe_depth <= 0:
        raise NotComputable("the toe is not under water")
    if wave.amplitude > BREAKING_RATIO * depth:
        raise NotComputable(
            f"a wave of {wave.amplitude:.3g} m has already broken at a toe {depth:.3g} m deep"
        )


@functools.cache
def compile_kernels() -> None:
    """Compile, or load from the cache, so that timings and threads do not include it."""
    flume_runup(Profile.from_slopes(0.1, 0.1, 0.1, 0, 100), Wave.half_sine(1, 100), refinement=0.02)


def scales_of(
    profile: Profile, wave: Wave, still_level: float, disturbance: Disturbance | None
) -> Scales:
    depth = profile.toe_depth + still_level
    pulse = wave
    if disturbance is not None and np.abs(disturbance.level).max() > wave.amplitude:
        time = np.interp(disturbance.distance, *travel_times(profile, still_level, 1e-3 * depth))
        time, once = np.unique(time, return_index=True)
        pulse = Wave(time - time[0], disturbance.level[once])
    swash = (max(pulse.amplitude, 1e-6 * depth) * depth**0.25) ** 0.8
    travel = float(np.interp(profile.shoreline, *travel_times(profile, still_level, 0.1 * swash)))
    crest = pulse.time_scale if pulse.amplitude > 0 else travel
    return Scales(swash, crest, travel, wave.duration)


def run_until_settled(pilot: Flume, scales: Scales) -> float:
    """The last time at which the flood grew, or the shore came near its highest level."""
    # Three crossings leave time for what the shelf's edge sends back to the shore.
    pilot.run_to(min(scales.forcing_end + 3 * scales.travel + scales.crest, scales.longest_run))
    while pilot.time < scales.longest_run:
        record_time = float(pilot.clock["record_time"])
        patience = scales.crest + 0.5 * max(record_time - scales.travel, 0)
        if pilot.time >= record_time + patience:
            break
        pilot.run_to(min(record_time + patience, scales.longest_run))
    return float(max(pilot.clock["record_time"], pilot.clock["peak_time"], scales.travel))


def _measure(
    flume: Flume, profile: Profile, still_level: float, unsettled: bool, updates: int
) -> Runup:
    grid, last_flooded = flume.grid, int(flume.clock["last_flooded"])
    runup = float(flume.clock["runup"]) + still_level
    high_water: Floats = flume.state.high_water[: last_flooded + 1].astype(float) + still_level
    if last_flooded < grid.shore - 1:
        return Runup(
            runup, 0.0, runup, np.full(HIGH_WATER_SAMPLES, runup), False, unsettled, updates
        )
    near = slice(grid.shore - 1, last_flooded + 1)
    # Water thinner than the wet depth has passed over any cell that never counted as wet.
    levels = np.maximum(high_water[near], grid.bed[near] + still_level)
    # The limit lies between cells, where the real ground meets the last level.
    start = max(grid.edges[last_flooded], profile.shoreline)
    limit = min(
        profile.first_reaching(float(levels[-1]), start),
        grid.edges[min(last_flooded + 2, grid.bed.size)],
        profile.distance[-1],
    )
    along = np.interp(
        np.linspace(profile.shoreline, limit, HIGH_WATER_SAMPLES), grid.centres[near], levels
    )
    reached_end = last_flooded >= grid.bed.size - 2 or limit >= profile.distance[-1]
    if reached_end:  # the flood has no tip to measure, but it has stood this high on land
        runup = max(runup, float(along.max()))
    return Runup(
        runup,
        float(limit - profile.shoreline),
        float(along[0]),
        along,
        bool(reached_end),
        unsettled,
        updates,
    )
