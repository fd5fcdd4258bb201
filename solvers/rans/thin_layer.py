"""The tip of the flood, too thin for the grid: hydrostatic, with one velocity a face."""

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel
from .layout import PAD, THIN_LAYER, Flow, Mesh, Water
from .wall import drag

DRY = 1e-4  # of a row


@kernel
def _depth_at(mesh: Mesh, water: Water, i: int, speed: float) -> float:
    """Of the thin layer that crosses face `i`, over the real slope, not the column's level bed."""
    donor = i - 1 if speed > 0.0 else i
    left, right = mesh.bed[i - 1], mesh.bed[i]
    sill = max(0.5 * (left + right), max(left, right) - 0.5 * mesh.dz)
    top = water.top[donor, mesh.low[donor]]
    depth = min(top - sill, 2.0 * (top - mesh.bed[donor]))
    return depth if depth > DRY * mesh.dz else 0.0


@kernel
def accelerate_thin_layers(
    mesh: Mesh, water: Water, flow: Flow, carried: Floats, dt: float, lines: Floats
) -> None:
    """Momentum is advected as by Stelling and Duinmeijer (2003). `carried` is each face's flux."""
    u, end, speed, discharge = flow.u, water.end[0], lines[0], lines[1]
    for i in range(PAD, end + 1):
        first = max(mesh.low[i - 1], mesh.low[i])
        total = moment = 0.0
        for k in range(first, max(mesh.thin_layer_end[i - 1], mesh.thin_layer_end[i])):
            total += abs(carried[i, k])
            moment += abs(carried[i, k]) * u[i, k]
        speed[i] = moment / total if total > 0.0 else u[i, first]
        if flow.u_kind[i, first] == THIN_LAYER:
            discharge[i] = speed[i] * _depth_at(mesh, water, i, speed[i])
        else:
            discharge[i] = total if speed[i] > 0.0 else -total
    for i in range(PAD + 1, end):
        first = max(mesh.low[i - 1], mesh.low[i])
        if flow.u_kind[i, first] != THIN_LAYER:
            continue
        left, right = water.top[i - 1, mesh.low[i - 1]], water.top[i, mesh.low[i]]
        depth = 0.5 * (left - mesh.bed[i - 1] + right - mesh.bed[i])
        new = 0.0
        if depth > DRY * mesh.dz:
            from_left = max(0.5 * (discharge[i - 1] + discharge[i]), 0.0) * dt / mesh.dx
            from_right = max(-0.5 * (discharge[i] + discharge[i + 1]), 0.0) * dt / mesh.dx
            gain = from_left * (speed[i - 1] - speed[i]) + from_right * (speed[i + 1] - speed[i])
            new = speed[i] + gain / max(depth, from_left + from_right)
            new -= GRAVITY * (right - left) * dt / mesh.dx
            new /= 1.0 + dt * drag(abs(speed[i]), depth) / depth
            new = new if _depth_at(mesh, water, i, new) > 0.0 else 0.0
        u[i, first : max(mesh.thin_layer_end[i - 1], mesh.thin_layer_end[i])] = new


@kernel
def move_thin_layers(mesh: Mesh, water: Water, flow: Flow, dt: float) -> None:
    """Between the columns' lowest cells; the next survey lays the water flat."""
    for i in range(PAD + 1, water.end[0]):
        left, right = mesh.low[i - 1], mesh.low[i]
        if flow.u_kind[i, max(left, right)] == THIN_LAYER:
            speed = flow.u[i, max(left, right)]
            donor = i - 1 if speed > 0.0 else i
            most = 0.5 * (water.top[donor, mesh.low[donor]] - mesh.bed[donor])
            moved = min(abs(speed) * dt / mesh.dx * _depth_at(mesh, water, i, speed), most)
            moved = moved if speed > 0.0 else -moved
            water.share[i - 1, left] -= moved / mesh.height[i - 1, left]
            water.share[i, right] += moved / mesh.height[i, right]
