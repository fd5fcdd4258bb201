"""Advection of momentum by the water's own fluxes, so that bores move at the right speed.

Velocities are first carried forward half a step. Without that the leap-frog would be first order,
and feed steep waves.
"""

import numpy as np

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel, kernel_part
from .layout import FALLING, PAD, SOLVED, Flow, Mesh, Water


@kernel_part
def _at_side(flux: float, before: float, left: float, right: float, after: float) -> float:
    """The value between `left` and `right`, from upstream, with van Leer's limiter."""
    own, other, behind = (left, right, before) if flux > 0.0 else (right, left, after)
    ahead, back = other - own, own - behind
    return own + ahead * back / (ahead + back) if ahead * back > 1e-30 else own


@kernel
def look_ahead(mesh: Mesh, water: Water, flow: Flow, lead: float, work: Floats) -> None:
    """Fills `work` with u and w, `lead` seconds on and continued into the bed, and their fluxes."""
    u, w, along, up = work[0], work[1], work[2], work[3]
    share, height, aperture = water.share, mesh.height, mesh.aperture
    old_u, old_w, u_rate, w_rate = flow.u, flow.w, flow.u_rate, flow.w_rate
    for i in range(PAD, water.end[0] + 1):
        low, first = mesh.low[i], max(mesh.low[i - 1], mesh.low[i])
        high = min(water.high[i] + PAD, u.shape[1])
        for k in range(first, high):
            u[i, k] = old_u[i, k] + lead * u_rate[i, k]
            donor = i - 1 if u[i, k] > 0.0 else i
            wet = aperture[i, k] - (1.0 - share[donor, k]) * height[donor, k]
            along[i, k] = u[i, k] * max(wet, 0.0)
        for k in range(low + 1, high):
            w[i, k] = old_w[i, k] + lead * w_rate[i, k]
            below, above = share[i, k - 1], share[i, k]
            up[i, k] = w[i, k] * mesh.dx * max(below, above) if min(below, above) > 0.0 else 0.0
        u[i, :first], w[i, : low + 1] = u[i, first], w[i, low + 1]
    u[PAD - 1], w[PAD - 1], w[PAD - 2] = u[PAD], w[PAD], w[PAD]


@kernel
def _advect(
    mesh: Mesh,
    water: Water,
    moving: Floats,
    work: Floats,
    kind: np.ndarray,
    velocity: Floats,
    di: int,
    dt: float,
) -> None:
    """One component, whose faces lie between cells (i - di, k - dk) and (i, k)."""
    along, up, share, height, dk = work[2], work[3], water.share, mesh.height, 1 - di
    for i in range(PAD + di, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            if kind[i, k] != SOLVED and kind[i, k] != FALLING:
                continue
            j, m, own = i - di, k - dk, moving[i, k]
            west, east = along[j, m] + along[i, k], along[j + 1, m] + along[i + 1, k]
            south, north = up[j, m] + up[i, k], up[j, m + 1] + up[i, k + 1]
            left, right = moving[i - 1, k], moving[i + 1, k]
            below, above = moving[i, k - 1], moving[i, k + 1]
            gain = (
                west * (_at_side(west, moving[i - 2, k], left, own, right) - own)
                - east * (_at_side(east, left, own, right, moving[i + 2, k]) - own)
                + south * (_at_side(south, moving[i, k - 2], below, own, above) - own)
                - north * (_at_side(north, below, own, above, moving[i, k + 2]) - own)
            )
            mass = (share[j, m] * height[j, m] + share[i, k] * height[i, k]) * mesh.dx
            # A nearly empty volume takes on the velocity that enters it, and no more.
            through = (abs(west) + abs(east) + abs(south) + abs(north)) * dt
            velocity[i, k] += dt * gain / max(mass, through, 1e-30)
            if dk and kind[i, k] == FALLING:
                velocity[i, k] -= GRAVITY * dt


@kernel
def advect(mesh: Mesh, water: Water, flow: Flow, dt: float, work: Floats) -> None:
    for di in range(2):
        kind, velocity = (flow.u_kind, flow.u) if di else (flow.w_kind, flow.w)
        _advect(mesh, water, work[1 - di], work, kind, velocity, di, dt)


@kernel
def remember(mesh: Mesh, water: Water, flow: Flow) -> None:
    """Keeps the velocities in the rates' place, until `note_rates`."""
    for i in range(PAD, water.end[0]):
        low, high = mesh.low[i], water.high[i]
        flow.u_rate[i, low:high], flow.w_rate[i, low:high] = (
            flow.u[i, low:high],
            flow.w[i, low:high],
        )
        flow.u_rate[i, high:], flow.w_rate[i, high:] = 0.0, 0.0


@kernel
def note_rates(mesh: Mesh, water: Water, flow: Flow, dt: float) -> None:
    """An impact is no trend, so they are held within what gravity gives."""
    for rate, now, kind in ((flow.u_rate, flow.u, flow.u_kind), (flow.w_rate, flow.w, flow.w_kind)):
        for i in range(PAD, water.end[0]):
            for k in range(mesh.low[i], water.high[i]):
                change = max(min((now[i, k] - rate[i, k]) / dt, GRAVITY), -GRAVITY)
                rate[i, k] = change if kind[i, k] == SOLVED else 0.0
