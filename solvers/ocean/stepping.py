"""The compiled time loop. A grid moves, its nests catch up in their own steps, and it fills."""

import math
from typing import Any

import numpy as np

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_exact_in_place
from .active_tiles import review
from .layout import STEPS_PER_SURVEY, Basin, Physics
from .nest_interface import close_gates, open_gates, pass_gates
from .open_boundary import open_rim
from .sweeps import FILL_THE_REST, MOVE
from .thread_pool import lead

SOUND = -1
MOST_SUBSTEPS = 2000  # more than this in one step of the parent is a collapse


@kernel_exact_in_place
def advance(basin: Basin, physics: Physics, until: float, most_steps: int) -> int:
    """Step toward `until`, and pause after some `most_steps` of the finer grids.

    Returns SOUND, or the index of the grid that went unstable.
    """
    grids, index, steps = basin.grids, 0, 0
    is_starting = True
    while True:
        grid = grids[index]
        if is_starting:
            goal = until if index == 0 else grids[grid.parent].end
            rate = max(grid.rate, grid.pace, grid.held_rate)
            count = max(math.ceil((goal - grid.time) * rate - 1e-6), 1)
            if index > 0 and count > MOST_SUBSTEPS:
                return index
            step = (goal - grid.time) / count
            grid.end = goal if count == 1 else grid.time + step
            grid.kick, grid.step = 0.5 * (grid.step + step), step
            grid.starts[grid.phase], grid.remaining = grid.time, until - grid.time
            is_due = grid.phase == STEPS_PER_SURVEY - 1
            grid.is_survey = is_due or grid.steps == 0 or grid.end >= until
        else:
            for nest in range(index + 1, grids.size):
                if grids[nest].parent == index:
                    close_gates(basin, nest)
        lead(basin, physics, MOVE if is_starting else FILL_THE_REST, index)
        if is_starting:
            if index == 0:
                open_rim(basin, physics)
            else:
                pass_gates(basin, physics, index)
            for nest in range(index + 1, grids.size):
                if grids[nest].parent == index:
                    open_gates(basin, nest)
        else:
            _finish_step(grid)
            grid.phase = 0 if grid.is_survey else grid.phase + 1
            sample(basin, physics, index)
            steps += 1
            if grid.is_survey and not review(basin.memory, grid, basin.tiles, physics):
                return index
            if index == 0:
                if grid.time >= until or steps >= most_steps:
                    return SOUND
                is_starting = True
                continue
            index = grid.parent
        is_starting = False
        for nest in range(index + 1, grids.size):
            if grids[nest].parent == index and grids[nest].time < grids[index].end:
                index, is_starting = nest, True
                break


@kernel_exact_in_place
def _finish_step(grid: Any) -> None:
    grid.time = grid.end
    grid.steps += 1
    grid.velocity_x, grid.new_velocity_x = grid.new_velocity_x, grid.velocity_x
    grid.velocity_y, grid.new_velocity_y = grid.new_velocity_y, grid.velocity_y


@kernel_exact_in_place
def sample(basin: Basin, physics: Physics, index: int) -> None:
    """Fill in the probes' samples up to now, from this step and the one before."""
    grid, samples, interval = basin.grids[index], basin.samples, physics.sample_step
    if (
        grid.first_probe == grid.end_probe
        or grid.time + 2 * grid.step < grid.next_sample * interval
    ):
        return
    end = min(int(grid.time / interval + 1e-6) + 1, len(samples))
    elapsed = max(grid.time - grid.sampled_time, 1e-30)
    for at in range(grid.first_probe, grid.end_probe):
        probe = basin.probes[at]
        now = _read(basin.memory, grid, probe, physics.wet)
        is_steady = min(now[1], probe.last[1]) > 0
        for quantity in range(4):
            lag = 0.5 * grid.step if quantity >= 2 else 0.0  # discharges are half a step behind
            rate = (now[quantity] - probe.last[quantity]) / elapsed if is_steady else 0.0
            for due in range(grid.next_sample, end):
                samples[due, at, quantity] = now[quantity] + rate * (
                    due * interval + lag - grid.time
                )
            probe.last[quantity] = now[quantity]
    grid.next_sample, grid.sampled_time = max(end, grid.next_sample), grid.time


@kernel_exact_in_place
def _read(memory: Floats, grid: Any, probe: Any, wet: float) -> tuple[float, float, float, float]:
    """Bilinear among the wet cells; all zero if the nearest is dry."""
    level = depth = east = south = total = 0.0
    if memory[grid.surface + probe.nearest] - memory[grid.bed + probe.nearest] > wet:
        for corner in range(4):
            cell = probe.cell + corner % 2 + corner // 2 * grid.stride
            surface, weight = memory[grid.surface + cell], np.float64(probe.weights[corner])
            if surface - memory[grid.bed + cell] > wet:
                x, y = grid.discharge_x + cell, grid.discharge_y + cell
                level += weight * surface
                depth += weight * (surface - memory[grid.bed + cell])
                east += 0.5 * weight * (memory[x] + memory[x + 1])
                south += 0.5 * weight * (memory[y] + memory[y + grid.stride])
                total += weight
    total = max(total, 1e-30)
    return level / total, depth / total, east / total, south / total
