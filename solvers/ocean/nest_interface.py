"""Two-way coupling of a nest and its parent, through the parent's cells that line the nest.

Such a gate is stepped with the nest, while the flow through its other faces stays as the parent
set it. The parent then takes the water that really crossed, so none is lost, and the scheme is that
of one uneven grid, which needs no smoothing to be stable.
"""

from typing import Any

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_exact_in_place
from .active_tiles import wake
from .kernels import FASTEST
from .layout import AWAKE, PROMPTED, Basin, Physics
from .open_boundary import facing, set_flow


@kernel_exact_in_place
def open_gates(basin: Basin, index: int) -> None:
    """Once the parent has moved: note what each gate holds, and gains through its other faces."""
    memory, tiles, nest = basin.memory, basin.tiles, basin.grids[index]
    parent = basin.grids[nest.parent]
    for gate in basin.gates[nest.first_gate : nest.end_gate]:
        if not gate.open:
            faces = basin.faces[gate.first : gate.first + gate.count]
            state = max(tiles[gate.tile].state, tiles[faces[0].tile].state)
            if max(state, tiles[faces[-1].tile].state) < AWAKE:
                continue
            gate.open = True
            wake(parent, tiles, gate.tile, PROMPTED)
            for face in faces:
                wake(nest, tiles, face.tile, PROMPTED)
        cell, row = gate.cell, basin.rows[gate.row]
        _, _, velocity, discharge, _, sign = facing(parent, cell, gate.inward)
        memory[discharge + gate.inward] = 0
        east, south = parent.discharge_x + cell, parent.discharge_y + cell
        gate.drift = (
            (memory[east] - memory[east + 1]) * row.per_dx
            + memory[south] * row.north_share
            - memory[south + parent.stride] * row.south_share
        )
        gate.level = memory[parent.surface + cell]
        gate.far_velocity, gate.far_discharge = sign * memory[velocity], sign * memory[discharge]
        gate.volume = gate.travel = 0.0


@kernel_exact_in_place
def pass_gates(basin: Basin, physics: Physics, index: int) -> None:
    """Once the nest has moved: the flow through its rim, by the same laws as within it."""
    memory, nest = basin.memory, basin.grids[index]
    parent, step, kick, film = basin.grids[nest.parent], nest.step, nest.kick, physics.film
    for gate in basin.gates[nest.first_gate : nest.end_gate]:
        if not gate.open:
            continue
        outer_bed = np.float64(memory[parent.bed + gate.cell])
        outer_depth = max(gate.level - outer_bed, 0.0)
        outer_stress = memory[facing(parent, gate.cell, gate.inward)[4]]
        is_open_water, shared_level = _level_inside(memory, nest, basin.faces, gate, outer_depth)
        area, volume = basin.rows[gate.row].area, 0.0
        for at in range(gate.first, gate.first + gate.count):
            face = basin.faces[at]
            cell, inward = face.cell, face.inward
            level, bed = memory[nest.surface + cell], memory[nest.bed + cell]
            depth = max(level - bed, 0.0)
            if max(depth, outer_depth) < 0.5 * film:
                set_flow(memory, nest, cell, inward, 0.0, 0.0)
                continue
            at_velocity, at_discharge, _, _, at_stress, sign = facing(nest, cell, inward)
            old, through = sign * memory[at_velocity], sign * memory[at_discharge]
            mean_depth = max(0.5 * (depth + outer_depth), film)
            from_outside = max(0.5 * (gate.far_discharge + through), 0.0)
            from_inside = max(-0.5 * (sign * memory[at_discharge + inward] + through), 0.0)
            rise = (shared_level if is_open_water else level) - gate.level
            force = (
                from_outside * (gate.far_velocity - old)
                + from_inside * (sign * memory[at_velocity + inward] - old)
                + (memory[at_stress] - outer_stress)
                - GRAVITY * mean_depth * rise
            )
            by_gap = kick / gate.gap
            mass = max(mean_depth, by_gap * (from_outside + from_inside))
            root = np.float32(mean_depth) ** np.float32(-1 / 3)
            drag = kick * memory[nest.friction + cell] * abs(old) * root
            reach = 1 / (step * face.per_gap)
            velocity = (mass * old + by_gap * force) / (mass + drag)
            velocity = max(min(velocity, FASTEST * reach), -FASTEST * reach)
            # No deeper than the nest's own bed, which its time step was chosen for.
            sill = bed + max(outer_bed - bed, 0.0) / (gate.count + 1)
            if velocity > 0:
                over = min(gate.level - sill, 2 * outer_depth)
            else:
                over = min(level - sill, 2 * depth)
            velocity = velocity if over > film else 0.0
            most = 0.5 * outer_depth * area / (step * gate.length)
            discharge = max(min(velocity * over, most), -0.5 * reach * depth)
            set_flow(memory, nest, cell, inward, velocity, discharge)
            _copy_sideways(memory, nest, cell, -inward)
            volume += discharge * face.length * step
            gate.travel += velocity * step / gate.count
        gate.volume += volume
        gate.level += step * gate.drift - volume / area


@kernel_exact_in_place
def close_gates(basin: Basin, index: int) -> None:
    """Before the parent fills: hand it the mean flow of its step."""
    memory, nest = basin.memory, basin.grids[index]
    parent = basin.grids[nest.parent]
    for gate in basin.gates[nest.first_gate : nest.end_gate]:
        if gate.open:
            discharge = gate.volume / (parent.step * gate.length)
            set_flow(
                memory, parent, gate.cell, -gate.inward, -gate.travel / parent.step, -discharge
            )
            if not gate.first_of_side:
                _copy_sideways(memory, parent, gate.cell, gate.inward)


@kernel_exact_in_place
def _level_inside(
    memory: Floats, nest: Any, faces: np.ndarray, gate: Any, outer_depth: float
) -> tuple[bool, float]:
    """Whether a gate lies in open water, and the mean level across it.

    Faces that each felt their own cell's level would stir up eddies under a wave along the rim.
    """
    weight = moment = 0.0
    least, lowest, highest = outer_depth, gate.level, gate.level
    for at in range(gate.first, gate.first + gate.count):
        level = memory[nest.surface + faces[at].cell]
        depth = max(level - memory[nest.bed + faces[at].cell], 0.0)
        weight, moment, least = weight + depth, moment + depth * level, min(least, depth)
        lowest, highest = min(lowest, level), max(highest, level)
    return least > 4 * (highest - lowest), moment / max(weight, 1e-30)


@kernel_exact_in_place
def _copy_sideways(memory: Floats, grid: Any, cell: int, outward: int) -> None:
    """Water that crosses the rim brings the velocity along it that it finds."""
    at = (grid.new_velocity_y if abs(outward) == 1 else grid.new_velocity_x) + cell
    memory[at + outward] = memory[at]
