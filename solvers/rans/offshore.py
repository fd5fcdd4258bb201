"""The hybrid's shallow-water runs: a first look at the wave, and then its series at the cut."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import GRAVITY
from ..flume.flume import Disturbance, Flume
from ..flume.grid import build_grid
from ..flume.runup import PILOT_COARSENING, Scales, flume_runup, run_until_settled, scales_of
from ..numerics.arrays import Floats
from ..ocean.forcing import incoming_level, incoming_wave
from ..profile import Profile
from ..runup_result import Runup
from ..wave import Wave

SMOOTH_MANNING = 0.01  # about what the smooth wall gives, for guessing how far the flood goes
SNAPSHOTS = 400
STIRRING = 0.002  # of the wave's height: where it has begun


@dataclass(frozen=True)
class SpaceTime:
    """Levels above still water, a row a time; NaN where it is dry."""

    time: Floats
    distance: Floats
    level: Floats


@dataclass(frozen=True)
class Offshore:
    profile: Profile
    wave: Wave
    still_level: float = 0.0
    manning: float = 0.025
    disturbance: Disturbance | None = None
    is_cut_off: bool = False

    @cached_property
    def scales(self) -> Scales:
        found = scales_of(self.profile, self.wave, self.still_level, self.disturbance)
        return replace(found, is_cut_off=self.is_cut_off)

    @cached_property
    def rough(self) -> Runup:
        return flume_runup(
            self.profile, self.wave, self.still_level, min(self.manning, SMOOTH_MANNING), 0.5,
            self.disturbance, self.is_cut_off,
        )  # fmt: skip

    @cached_property
    def last_event(self) -> float:
        """When the flood last grows, or the shore last comes near its highest level."""
        pilot = self.flume(self.profile, 2 / PILOT_COARSENING)
        return run_until_settled(pilot, self.scales)

    @property
    def sea_end(self) -> float:
        """Low ground beyond this distance is dry at rest."""
        return self.profile.first_reaching(self.still_level, self.profile.shoreline)

    @property
    def end(self) -> float:
        return min(self.last_event + 2 * self.scales.crest, self.scales.longest_run)

    def flume(self, profile: Profile, refinement: float = 1.0) -> Flume:
        crossing = self.scales.crest / max(self.scales.cells_per_crest(refinement), 20)
        grid = build_grid(profile, self.still_level, self.scales.swash, crossing)
        return Flume(grid, self.wave, self.manning, self.disturbance)

    def space_time(self, profile: Profile) -> tuple[SpaceTime, SpaceTime]:
        """The level, and that of the incoming wave alone."""
        flume = self.flume(profile, 0.5)
        times, levels, incoming = [], [], []
        for time in np.linspace(0, self.end, SNAPSHOTS):
            while flume.time < time:
                flume.step_on()
            state, still = flume.state, np.maximum(-flume.grid.bed, 0)
            speed = 0.5 * (state.velocity[1:] + state.velocity[:-1])
            times.append(flume.time)
            levels.append(np.where(state.depth > flume.physics.wet, state.surface, np.nan))
            incoming.append(incoming_level(speed, state.depth.clip(0), still))
        time, once = np.unique(times, return_index=True)
        whole, coming = (
            SpaceTime(time, flume.grid.centres, np.array(each)[once]) for each in (levels, incoming)
        )
        return whole, coming

    def flattened(self, cut: float) -> Profile:
        """Level from the cut on, for so long that nothing comes back from its end."""
        seaward = self.profile.distance < cut
        bed = float(self.profile.at(cut))
        length = 0.6 * self.end * (GRAVITY * (self.still_level - bed + self.scales.swash)) ** 0.5
        distance = [*self.profile.distance[seaward], cut, cut + length, cut + 1.05 * length]
        return Profile(
            np.array(distance), np.array([*self.profile.elevation[seaward], bed, bed, -bed])
        )

    def at_cut(self, profile: Profile, cut: float) -> tuple[Wave, Wave]:
        """The incoming and the outgoing wave, by their Riemann invariants."""
        flume = self.flume(profile)
        grid, state = flume.grid, flume.state
        samples: list[tuple[float, float, float]] = []
        still = self.still_level - float(profile.at(cut))
        while not samples or samples[-1][0] < self.end:
            level = np.interp(cut, grid.centres, state.surface)
            samples.append((flume.time, level, np.interp(cut, grid.edges, state.velocity)))
            flume.step_on()
        time, level, speed = np.array(samples).T
        depth = still + level
        inward, outward = (incoming_wave(time, level, depth, s * speed * depth, 0) for s in (1, -1))
        return inward, outward


def first_stirring(time: Floats, level: Floats) -> float:
    at = int(np.argmax(np.abs(level) > STIRRING * np.abs(level).max()))
    return float(time[max(at - 1, 0)])
