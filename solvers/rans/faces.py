"""Which velocities are solved for, and continuing them a little way into the air."""

import numpy as np

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel
from .layout import BESIDE, FALLING, FARTHER, PAD, SOLVED, THIN_LAYER, UNSET, Flow, Mesh, Water


@kernel
def sort_faces(mesh: Mesh, water: Water, flow: Flow) -> None:
    is_fluid, share, top = water.is_fluid, water.share, water.top
    u_kind, w_kind, end = flow.u_kind, flow.w_kind, water.end[0]
    for i in range(PAD, end):
        u_kind[i], w_kind[i] = UNSET, UNSET
        are_thin_layers = water.is_thin_layer[i - 1] and water.is_thin_layer[i]
        thin_layer_end = (
            max(mesh.thin_layer_end[i - 1], mesh.thin_layer_end[i])
            if are_thin_layers and i > PAD
            else 0
        )
        sill = max(mesh.bed[i - 1], mesh.bed[i])
        for k in range(max(mesh.low[i - 1], mesh.low[i]), water.high[i]):
            if k < thin_layer_end:
                u_kind[i, k] = THIN_LAYER
            elif is_fluid[i - 1, k] or is_fluid[i, k]:
                if i == PAD or max(top[i - 1, k], top[i, k]) > sill:
                    u_kind[i, k] = SOLVED
            elif i > PAD and share[i - 1, k] + share[i, k] > 0.0:
                u_kind[i, k] = FALLING
        for k in range(mesh.low[i] + 1, water.high[i]):
            if is_fluid[i, k - 1] or is_fluid[i, k]:
                w_kind[i, k] = SOLVED
            elif share[i, k] > 0.0 and not (water.is_thin_layer[i] and k < mesh.thin_layer_end[i]):
                w_kind[i, k] = FALLING


@kernel
def extend(
    mesh: Mesh, water: Water, values: Floats, kind: np.ndarray, is_along: bool, rate: Floats
) -> None:
    """Two layers of faces take their neighbours' mean. Drops beyond the first keep their own."""
    sideways, is_fluid = (mesh.dz / mesh.dx) ** 2, water.is_fluid
    for known, mark in ((THIN_LAYER, BESIDE), (FALLING, FARTHER)):
        for i in range(PAD + is_along, water.end[0]):
            first = max(mesh.low[i - 1], mesh.low[i]) if is_along else mesh.low[i] + 1
            for k in range(first, water.high[i]):
                own = kind[i, k]
                if own != UNSET and (own != FALLING or mark == FARTHER):
                    continue
                total = weights = 0.0
                for di, dk in ((0, -1), (0, 1), (-1, 0), (1, 0)):
                    if UNSET < kind[i + di, k + dk] <= known:
                        weight = sideways if di else 1.0
                        total += weight * values[i + di, k + dk]
                        weights += weight
                rate[i, k] = 0.0
                is_blocked = is_along and (is_fluid[i - 1, k] or is_fluid[i, k])
                if weights > 0.0 and not is_blocked:
                    values[i, k], kind[i, k] = total / weights, mark
                elif own == UNSET:
                    values[i, k] = 0.0
            values[i, water.high[i] :] = 0.0


@kernel
def fastest_crossing(mesh: Mesh, water: Water, flow: Flow) -> float:
    """Cells a second, among the faces that carry any real amount of water."""
    along = up = 0.0
    u, w, share = flow.u, flow.w, water.share
    for i in range(PAD, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            if share[i, k] > 0.05:
                along = max(along, abs(u[i, k]), abs(u[i + 1, k]))
                up = max(up, abs(w[i, k]), abs(w[i, k + 1]))
    return max(along / mesh.dx, up / mesh.dz)
