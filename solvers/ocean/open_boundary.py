"""The open edge of the outermost grid: waves leave, and an incident wave may come in."""

from typing import Any

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_exact_in_place
from .layout import ACTIVATED, Physics, SolverState

MEMORY_CELLS = 4.0  # a wave crosses this many while its direction is averaged
MIN_ADMITTANCE = 0.02


@kernel_exact_in_place
def facing(grid: Any, cell: int, inward: int) -> tuple[int, int, int, int, int, int]:
    """For the face by which `inward` enters `cell`: where its old velocity and discharge are, and
    its new ones, where the cell's stress is, and the sign of an inward flow."""
    face, sign = (cell, 1) if inward > 0 else (cell - inward, -1)
    if abs(inward) == 1:
        return (
            grid.velocity_x + face, grid.old_discharge_x + face, grid.new_velocity_x + face,
            grid.discharge_x + face, grid.stress_x + cell, sign,
        )  # fmt: skip
    return (
        grid.velocity_y + face, grid.old_discharge_y + face, grid.new_velocity_y + face,
        grid.discharge_y + face, grid.stress_y + cell, sign,
    )  # fmt: skip


@kernel_exact_in_place
def set_flow(
    memory: Floats, grid: Any, cell: int, inward: int, velocity: float, discharge: float
) -> None:
    """Set a boundary face, and the ghost face beyond it so that the edge is not seen as a bore."""
    _, at_copy, at_velocity, at_discharge, _, sign = facing(grid, cell, inward)
    memory[at_discharge] = memory[at_copy] = sign * discharge
    memory[at_velocity] = sign * velocity
    memory[at_velocity - inward] = 2 * sign * velocity - memory[at_velocity + inward]


@kernel_exact_in_place
def apply_open_boundary(solver_state: SolverState, physics: Physics) -> None:
    """The incoming Riemann invariant at the middle of each edge cell is the incident wave's."""
    memory, grid, times = solver_state.memory, solver_state.grids[0], solver_state.incident_time
    step, now = grid.step, grid.time + 0.5 * grid.step
    sample = min(max(np.searchsorted(times, now) - 1, 0), times.size - 2)
    part = (now - times[sample]) / (times[sample + 1] - times[sample])
    for face in solver_state.faces[grid.first_face : grid.end_face]:
        if solver_state.tiles[face.tile].state < ACTIVATED:
            continue
        cell, inward = face.cell, face.inward
        bed, level = np.float64(memory[grid.bed + cell]), np.float64(memory[grid.surface + cell])
        depth, by_gap = max(level - bed, 0.0), step * face.per_gap
        _, _, _, at_discharge, _, sign = facing(grid, cell, inward)
        inner = sign * memory[at_discharge + inward]
        celerity = (GRAVITY * depth) ** 0.5
        if face.sea:
            along, gain = _along_the_boundary(
                memory, grid, solver_state.rows[face.row], cell, inward
            )
            incident, admittance = 0.0, 1.0
            if face.series < 0:
                admittance = _cosine_of_incidence(face, inner, along, celerity * by_gap)
            elif 0.0 <= part <= 1.0:
                before, after = solver_state.incident[sample], solver_state.incident[sample + 1]
                incident = (1 - part) * before[face.series] + part * after[face.series]
            still, driven = (GRAVITY * -bed) ** 0.5, (GRAVITY * max(incident - bed, 0.0)) ** 0.5
            speed = admittance * (4 * driven - 2 * still - 2 * celerity)
            # The mean of the cell's two faces carries that, with the level centred in time.
            response = admittance * celerity * by_gap
            middle = max(depth, 0.25 * (incident - bed)) * speed
            if face.corner:
                discharge = middle / (1 + 2 * response)
            else:
                discharge = (
                    2 * middle - inner * (1 - response) - admittance * celerity * step * gain
                )
                discharge /= 1 + response
        else:  # a flood runs off the map; a wall would pile it up
            discharge = (
                min(inner, -0.5 * depth * celerity) if depth > physics.dry_tolerance else 0.0
            )
        discharge = max(discharge, -0.5 * depth / by_gap)
        fastest = 0.5 / by_gap
        velocity = min(max(discharge / max(depth, physics.dry_tolerance), -fastest), fastest)
        set_flow(memory, grid, cell, inward, velocity, discharge)


@kernel_exact_in_place
def _along_the_boundary(
    memory: Floats, grid: Any, row: Any, cell: int, inward: int
) -> tuple[float, float]:
    """The discharge along the boundary, and how fast it raises the cell."""
    if abs(inward) == 1:
        at = grid.discharge_y + cell
        first, second = memory[at], memory[at + grid.stride]
        return 0.5 * (first + second), first * row.north_share - second * row.south_share
    first, second = memory[grid.discharge_x + cell], memory[grid.discharge_x + cell + 1]
    return 0.5 * (first + second), (first - second) * row.per_dx


@kernel_exact_in_place
def _cosine_of_incidence(face: Any, normal: float, along: float, crossed: float) -> float:
    """A condition made for waves that come head on would reflect 17 % at 45 degrees."""
    weight = min(crossed / MEMORY_CELLS, 1.0)
    face.normal_power += weight * (normal * normal + 1e-24 - face.normal_power)
    face.along_power += weight * (along * along + 1e-30 - face.along_power)
    share = (face.normal_power + 1e-30) / (face.normal_power + face.along_power + 1e-30)
    return max(share**0.5, MIN_ADMITTANCE)
