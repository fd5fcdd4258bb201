"""The compiled time loop: boundaries, the window of cells worth computing, and high water."""

from typing import NamedTuple

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_in_place
from . import kernels
from .grid import Grid
from .kernels import Single

COURANT = 0.7
STEPS_PER_REFRESH = 8

# One record, so that the compiled loop can change it in place.
CLOCK = np.dtype(
    [
        ("time", "f8"),
        ("first", "i8"),  # cells before this can no longer affect the shore
        ("end", "i8"),  # cells from this on are still at rest
        ("cell_updates", "i8"),
        ("inflow", "f8"),  # m2 through the toe, less what left over the landward end
        ("runup", "f8"),
        ("last_flooded", "i8"),  # the most landward cell that has been wet
        ("record_time", "f8"),  # when the run-up or the flood last grew
        ("shore_peak", "f8"),
        ("peak_time", "f8"),  # when the shore last came near its highest level
    ]
)


class State(NamedTuple):
    surface: Floats
    depth: Floats
    velocity: Floats
    discharge: Floats
    rest: Floats  # the surface before any wave
    high_water: Floats
    viscosity: Floats
    root: Floats
    stress: Floats
    scratch: Floats


class Physics(NamedTuple):
    friction: float  # g n^2
    dry_tolerance: float  # water thinner than this does not flow
    wet: float  # water deeper than this counts as run-up
    ripple: float  # a disturbance below this does not wake the cells ahead


@kernel_in_place
def drive_toe(grid: Grid, state: State, incident: float, step: float) -> float:
    """Update the first cell and return the discharge through the toe.

    The incoming Riemann invariant u + 2c is that of the incident wave alone, so outgoing waves
    leave. The discharge is centred in time by one Newton step.
    """
    still_depth = -np.float64(grid.bed[0])
    depth = still_depth + state.surface[0]
    celerity = (GRAVITY * depth) ** 0.5
    incident_celerity = (GRAVITY * max(still_depth + incident, 0.0)) ** 0.5
    speed = 4.0 * incident_celerity - 2.0 * (GRAVITY * still_depth) ** 0.5 - 2.0 * celerity
    response = 0.5 * max(celerity - speed, 0.0)
    rise = (depth * speed - state.discharge[1]) / (grid.width[0] / step + response)
    rise = max(rise, -0.5 * depth)
    state.surface[0] += rise
    state.depth[0] = depth + rise
    discharge = state.discharge[1] + rise * grid.width[0] / step
    state.discharge[0] = discharge
    state.velocity[0] = 2.0 * discharge / (depth + state.depth[0])
    return discharge


@kernel_in_place
def step_interior(grid: Grid, state: State, physics: Physics, a: int, b: int, step: float) -> None:
    """Advance cells and faces a <= i < b, where a >= 1."""
    surface, depth, velocity = state.surface, state.depth, state.velocity
    discharge, root, outflow = state.discharge, state.root[a:b], state.scratch[a:b]
    dry_tolerance, friction, dt = (
        Single(physics.dry_tolerance),
        Single(physics.friction),
        Single(step),
    )
    kernels.bore_stress(state.stress[a : b - 1], velocity[a - 1 :], depth[a:], state.viscosity[a:])
    kernels.momentum_outflow(outflow, velocity[a - 1 :], discharge[a - 1 :], state.stress[a - 1 :])
    kernels.refine_inverse_cube_root(root, depth[a - 1 :], dry_tolerance)
    kernels.accelerate(
        velocity[a:b], surface[a - 1 :], depth[a - 1 :], outflow, root, grid.inverse_gap[a:],
        dt, friction, dry_tolerance,
    )  # fmt: skip
    kernels.carry(
        discharge[a:b], velocity[a:], surface[a - 1 :], depth[a - 1 :], grid.sill[a:],
        grid.width[a - 1 :], dt, dry_tolerance,
    )  # fmt: skip
    kernels.choke(discharge, velocity, surface, grid.bed, grid.sill, grid.weirs, a, b)
    kernels.fill(surface[a:b], depth[a:], discharge[a:], grid.bed[a:], grid.per_width[a:], dt)


@kernel_in_place
def note_high_water(grid: Grid, state: State, physics: Physics, clocks: np.ndarray) -> None:
    clock = clocks[0]
    front = clock["end"] - 1
    while front > 0 and state.depth[front] <= physics.wet:
        front -= 1
    if front > clock["last_flooded"] or state.surface[front] > clock["runup"] + 0.01 * physics.wet:
        clock["record_time"] = clock["time"]
    clock["last_flooded"] = max(clock["last_flooded"], front)
    clock["runup"] = max(clock["runup"], state.surface[front])
    beach = min(grid.shore - 1, front)
    rise = state.surface[beach]
    clock["shore_peak"] = max(clock["shore_peak"], rise)
    if rise > 0.8 * clock["shore_peak"]:
        clock["peak_time"] = clock["time"]
    high_water, wet = state.high_water[beach : front + 1], Single(physics.wet)
    kernels.raise_high_water(high_water, state.surface[beach:], state.depth[beach:], wet)


@kernel_in_place
def advance(
    grid: Grid,
    state: State,
    physics: Physics,
    clocks: np.ndarray,
    wave_time: Floats,
    wave_level: Floats,
    until: float,
    horizon: float,
    most_updates: int,
) -> None:
    """Step to `until`, or return early after `most_updates` so that Python can be interrupted.

    Cells from which no signal can reach the shore by `horizon` are left behind.
    """
    clock = clocks[0]
    cells = grid.bed.size
    last = cells - 1
    sample = max(min(np.searchsorted(wave_time, clock["time"]) - 1, wave_time.size - 2), 0)
    stop = clock["cell_updates"] + most_updates
    while clock["time"] < until and clock["cell_updates"] < stop:
        a, b = max(clock["first"], 1), clock["end"]
        rate = state.scratch[a:b]
        kernels.crossing_rates(rate, state.velocity[a:], state.depth[a:], grid.per_width[a:])
        step = min(COURANT / max(kernels.largest(rate), 1e-30), COURANT * grid.crossing_time)
        finishing = clock["time"] + STEPS_PER_REFRESH * step >= until
        if finishing:
            step = (until - clock["time"]) / STEPS_PER_REFRESH
        for _ in range(STEPS_PER_REFRESH):
            while b < cells and abs(state.surface[b - 3] - state.rest[b - 3]) > physics.ripple:
                b += 1
            step_interior(grid, state, physics, a, b, step)
            if clock["first"] == 0:
                time = clock["time"] + 0.5 * step
                while sample < wave_time.size - 2 and wave_time[sample + 1] < time:
                    sample += 1
                part = (time - wave_time[sample]) / (wave_time[sample + 1] - wave_time[sample])
                level = wave_level[sample] + part * (wave_level[sample + 1] - wave_level[sample])
                incident = level if part <= 1.0 else 0.0
                clock["inflow"] += step * drive_toe(grid, state, incident, step)
            if b == cells:
                # Water falls off the end: a wall would pile it up, and overstate the run-up.
                clock["inflow"] -= (state.surface[last] - state.rest[last]) * grid.width[last]
                state.surface[last] = state.rest[last]
                state.depth[last] = state.rest[last] - grid.bed[last]
            clock["time"] += step
            clock["cell_updates"] += b - clock["first"]
        if finishing:
            clock["time"] = until
        clock["end"] = b
        if b >= grid.shore // 2:
            note_high_water(grid, state, physics, clocks)
        in_reach = 1.05 * (horizon - clock["time"]) / grid.crossing_time + 64.0
        if in_reach < grid.shore:
            clock["first"] = max(clock["first"], min(grid.shore - int(in_reach), b - 8))
