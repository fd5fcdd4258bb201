"""The passes over one band of tiles. Bands may be swept in any order and by any thread.

Each loop here covers a run of tiles of one kind, from column `first` to `end`.
"""

from typing import Any

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_in_place, kernel_part
from ..numerics.simd import any_lane, larger, plane, prefetch, root
from .diagnostics import survey
from .kernels import bore_stress, filled, flow, fringe_flow, linear_flow, planes, unless_wall
from .layout import (
    BRUSHED,
    FRINGE,
    LINEAR,
    NONLINEAR,
    PROMPTED,
    SOLID,
    TILE_COLUMNS,
    TILE_ROWS,
    Physics,
)

# Filling early, straight after the move, finds a band still in the cache.
MOVE, FILL_EARLY, FILL_THE_REST = range(3)
HOLDING = NONLINEAR + 1
Single = np.float32


@kernel_in_place
def sweep(
    memory: Floats,
    grid: Any,
    rows: np.ndarray,
    tiles: np.ndarray,
    physics: Physics,
    job: int,
    band: int,
) -> None:
    own = tiles[grid.first_tile + band * grid.across :][: grid.across]
    waits = job == FILL_THE_REST
    first, kind, kick, span = 0, SOLID, Single(0), Single(0)
    for column in range(grid.across + 1):
        task = (SOLID, Single(0), Single(0))
        if column < grid.across and (job == MOVE or own[column].waits == waits):
            task = _to_move(grid, own[column]) if job == MOVE else _to_fill(grid, own[column])
        if task[0] == kind and task[1] == kick and task[2] == span:
            continue
        start, end = first * TILE_COLUMNS, column * TILE_COLUMNS
        if kind == HOLDING:
            _hold(memory, grid, band, start, end)
        elif job == MOVE and kind == NONLINEAR:
            _move(memory, grid, rows, band, start, end, kick, span, Single(physics.film))
        elif job == MOVE and kind != SOLID:
            _move_linear(memory, grid, rows, band, start, end, kind)
        elif kind != SOLID:
            _fill(memory, grid, rows, band, start, end, kind, span)
        first, (kind, kick, span) = column, task
    if job != MOVE and grid.is_survey:
        survey(memory, grid, rows, tiles, physics, band, waits)


@kernel_part
def _to_move(grid: Any, tile: Any) -> tuple[int, Any, Any]:
    """How a tile moves now, by what kick, and for how long its discharges will hold."""
    late = grid.phase & tile.stride - 1
    if tile.state < PROMPTED or late > 1:
        return SOLID, Single(0), Single(0)
    if late:
        return HOLDING, Single(0), Single(0)
    span = Single(min(tile.stride * grid.step, grid.remaining))
    kick, tile.span = Single(0.5) * (tile.span + span), span
    return int(tile.kind), kick, span


@kernel_part
def _to_fill(grid: Any, tile: Any) -> tuple[int, Any, Any]:
    late = grid.phase & tile.fill_stride - 1
    if tile.state < BRUSHED or (not grid.is_survey and late + 1 < tile.fill_stride):
        return SOLID, Single(0), Single(0)
    return int(tile.kind), Single(0), Single(grid.end - grid.starts[grid.phase - late])


@kernel_part
def _hold(memory: Floats, grid: Any, band: int, first: int, end: int) -> None:
    """The two planes of velocity swap at every step, so a tile that waits needs it in both."""
    _, x, y = planes(memory, grid)
    for j in range(band * TILE_ROWS, (band + 1) * TILE_ROWS):
        for at in range(j * grid.stride + first, j * grid.stride + end, TILE_COLUMNS):
            x.new_velocity[at], y.new_velocity[at] = x.velocity[at], y.velocity[at]


@kernel_part
def _move(
    memory: Floats,
    grid: Any,
    rows: np.ndarray,
    band: int,
    first: int,
    end: int,
    kick: Any,
    span: Any,
    film: Any,
) -> None:
    cells, x, y = planes(memory, grid)
    per_step, stride, computed = Single(1) / span, grid.stride, 0
    peak = plane(memory, grid.peak)
    for j in range(band * TILE_ROWS, (band + 1) * TILE_ROWS):
        row = rows[grid.first_row + j]
        per_dx, per_dy, turning = row.per_dx, row.per_dy, row.coriolis
        reach_x, reach_y = per_step / per_dx, per_step / per_dy
        for at in range(j * stride + first, j * stride + end, TILE_COLUMNS):
            prefetch(peak, at)
            surface, bed = cells.surface, cells.bed
            beside = larger(surface[at - 1] - bed[at - 1], surface[at - stride] - bed[at - stride])
            if any_lane(larger(surface[at] - bed[at], beside) > 0.5 * film):
                east = flow(cells, x, y, at, per_dx, per_dy, -turning, reach_x, kick, film)
                south = flow(cells, y, x, at, per_dy, per_dx, turning, reach_y, kick, film)
                x.new_velocity[at], x.discharge[at] = east
                y.new_velocity[at], y.discharge[at] = south
                computed += TILE_COLUMNS
            else:
                x.new_velocity[at] = x.discharge[at] = y.new_velocity[at] = y.discharge[at] = 0
    rows[grid.first_row + band * TILE_ROWS].updates += computed


@kernel_part
def _move_linear(
    memory: Floats, grid: Any, rows: np.ndarray, band: int, first: int, end: int, kind: int
) -> None:
    cells, x, y = planes(memory, grid)
    kick, stride, peak = Single(grid.kick), grid.stride, plane(memory, grid.peak)
    for j in range(band * TILE_ROWS, (band + 1) * TILE_ROWS):
        row = rows[grid.first_row + j]
        by_x, by_y, turn = kick * row.per_dx, kick * row.per_dy, kick * row.coriolis
        if kind == LINEAR:
            for at in range(j * stride + first, j * stride + end, TILE_COLUMNS):
                prefetch(peak, at)  # all that the fill will need besides
                east, south = linear_flow(cells, x, at, by_x), linear_flow(cells, y, at, by_y)
                x.discharge[at], y.discharge[at] = east, south
        else:
            for at in range(j * stride + first, j * stride + end, TILE_COLUMNS):
                prefetch(peak, at)
                fringe_flow(cells, x, y, at, by_x, -turn)
                fringe_flow(cells, y, x, at, by_y, turn)
    rows[grid.first_row + band * TILE_ROWS].updates += TILE_ROWS * (end - first)


@kernel_part
def _fill(
    memory: Floats,
    grid: Any,
    rows: np.ndarray,
    band: int,
    first: int,
    end: int,
    kind: int,
    step: Any,
) -> None:
    """The new surface and its maximum, and what the next move will read."""
    cells, x, y = planes(memory, grid)
    peak, stride = plane(memory, grid.peak), grid.stride
    for j in range(band * TILE_ROWS, (band + 1) * TILE_ROWS):
        row = rows[grid.first_row + j]
        by_x, by_north, by_south = step * row.per_dx, step * row.north_share, step * row.south_share
        if kind == LINEAR:
            for at in range(j * stride + first, j * stride + end, TILE_COLUMNS):
                surface = filled(cells.surface[at], x, y, at, by_x, by_north, by_south)
                cells.surface[at], peak[at] = surface, larger(peak[at], surface)
            continue
        for at in range(j * stride + first, j * stride + end, TILE_COLUMNS):
            surface = filled(cells.surface[at], x, y, at, by_x, by_north, by_south)
            surface = unless_wall(surface, cells.bed[at])
            cells.surface[at], peak[at] = surface, larger(peak[at], surface)
            x.old_discharge[at], y.old_discharge[at] = x.discharge[at], y.discharge[at]
            if kind == FRINGE:
                continue
            depth = larger(surface - cells.bed[at], 0)
            if any_lane(depth > 0):
                celerity = root(GRAVITY * depth + 1e-20)
                bore_stress(x, at, depth, celerity)
                bore_stress(y, at, depth, celerity)
            else:
                x.stress[at] = y.stress[at] = 0
