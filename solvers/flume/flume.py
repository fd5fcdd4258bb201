"""A flume that can be stepped and looked into."""

from dataclasses import dataclass

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_exact
from ..wave import Wave
from .grid import Grid
from .stepping import CLOCK, Physics, State, advance

WET_DEPTH = 0.01
BORE_VISCOSITY = 0.25  # of the wave speed times the cell size
UPDATES_PER_CALL = 50_000_000
NEVER = 1e30


@dataclass(frozen=True)
class Disturbance:
    """A surface (m above still water) and a landward velocity (m/s) at time 0."""

    distance: Floats
    level: Floats
    velocity: Floats


def wet_depth(toe_depth: float) -> float:
    """The depth that counts as wet: 0.01 m, and in proportion in a tank under 10 m deep."""
    return min(WET_DEPTH, toe_depth / 1000)


class Flume:
    """Shallow water on `grid`, at rest or disturbed, with `wave` coming in at the toe."""

    def __init__(
        self,
        grid: Grid,
        wave: Wave,
        manning: float,
        disturbance: Disturbance | None = None,
    ) -> None:
        self.grid, self.wave = grid, wave
        wet = wet_depth(-float(grid.bed[0]))
        self.physics = Physics(GRAVITY * manning**2, 0.01 * wet, wet, 1e-7 * wet)
        self.state, last_wet = _at_rest(grid.bed, grid.sill, grid.shore, self.physics.dry_tolerance)
        # The flow speeds up onto a high crest without a bore, and viscosity would lift it there.
        for own, other in ((grid.weirs - 1, grid.weirs), (grid.weirs, grid.weirs - 1)):
            crest = np.maximum(grid.sill[grid.weirs], grid.bed[other])
            self.state.viscosity[own[crest > 0.5 * grid.bed[own]]] = 0
        self._clocks = np.zeros(1, CLOCK)
        self.clock = self._clocks[0]
        self.clock["end"] = 8
        self.clock["last_flooded"] = last_wet
        if disturbance is not None:
            self._disturb(disturbance)

    @property
    def time(self) -> float:
        return float(self.clock["time"])

    @property
    def volume(self) -> float:
        """Water above the state of rest, in m2."""
        return float((self.state.surface - self.state.rest).astype(float) @ self.grid.width)

    def run_to(self, time: float, horizon: float = NEVER) -> None:
        """Step to `time`. With a `horizon`, only what reaches the shore by then stays right."""
        while self.time < time:
            self._advance(time, horizon, UPDATES_PER_CALL)

    def step_on(self) -> None:
        """A few whole steps. Steps cut short at a steady beat would pump up short waves."""
        self._advance(NEVER, NEVER, 1)

    def _advance(self, time: float, horizon: float, most_updates: int) -> None:
        before = self.time
        advance(
            self.grid, self.state, self.physics, self._clocks,
            np.ascontiguousarray(self.wave.time, float),
            np.ascontiguousarray(self.wave.level, float),
            float(time), float(horizon), most_updates,
        )  # fmt: skip
        if not (self.time > before and np.isfinite(self.state.surface).all()):
            raise FloatingPointError(f"the flume went unstable after {before:.0f} s")

    def _disturb(self, disturbance: Disturbance) -> None:
        grid, state = self.grid, self.state
        sea = state.depth > 0
        level = np.interp(grid.centres, disturbance.distance, disturbance.level, 0.0, 0.0)
        state.surface[sea] = np.maximum(state.surface + level, grid.bed)[sea]
        state.depth[:] = state.surface - grid.bed
        speed = np.interp(grid.edges[1:-1], disturbance.distance, disturbance.velocity, 0.0, 0.0)
        state.velocity[1:-1] = np.where(sea[1:] & sea[:-1], speed, 0.0)
        state.discharge[1:-1] = state.velocity[1:-1] * 0.5 * (state.depth[1:] + state.depth[:-1])
        self.clock["end"] = min(np.flatnonzero(sea)[-1] + 4, sea.size)


@kernel_exact
def _at_rest(bed: Floats, sill: Floats, shore: int, dry_tolerance: float) -> tuple[State, int]:
    """The state, and the last wet cell."""
    cells, faces = np.zeros((5, bed.size), np.float32), np.zeros((5, bed.size + 1), np.float32)
    surface, depth, rest, high_water, viscosity = cells[0], cells[1], cells[2], cells[3], cells[4]
    root, is_sea, last_wet = faces[0], True, 0
    for at in range(bed.size):
        # Landward of the shoreline, only what the still sea can reach is wet.
        is_sea = at < shore or (is_sea and max(bed[at], sill[at]) < 0)
        surface[at] = rest[at] = max(bed[at], 0) if is_sea else bed[at]
        depth[at] = surface[at] - bed[at]
        high_water[at], last_wet = (surface[at], at) if depth[at] > 0 else (-NEVER, last_wet)
        viscosity[at] = BORE_VISCOSITY * (GRAVITY * depth[at]) ** 0.5
    for at in range(root.size):
        mean_depth = 0.5 * (depth[max(at - 1, 0)] + depth[min(at, bed.size - 1)])
        root[at] = max(mean_depth, dry_tolerance) ** (-1 / 3)
    velocity, discharge, stress, scratch = faces[1], faces[2], faces[3], faces[4]
    return State(
        surface, depth, velocity, discharge, rest, high_water, viscosity, root, stress, scratch
    ), last_wet
