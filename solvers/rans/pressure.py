"""The projection that keeps the water incompressible.

The unknown is the head p / rho + g z, which is uniform in still water however the bed cuts the
cells. Where a neighbour is air, the head is fixed at the surface's own position between the two.
"""

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel
from .layout import PAD, SOLVED, Flow, Mesh, Water
from .multigrid import Poisson, solve

NEAREST = 0.01  # of a cell: how close the surface may be taken to lie to a centre
STEEP = 2.0  # rows a column, beyond which the surface is located along the row
CLOSING = 0.05  # of an enclosed void, a step
TOLERANCE = 1e-4  # of a row's height, in head


@kernel
def _surface_beside(mesh: Mesh, water: Water, i: int, air: int, k: int) -> tuple[float, float]:
    """Its distance from fluid cell (i, k) toward column `air`, and its head."""
    centre = mesh.floor + (k + 1) * mesh.dz - 0.5 * mesh.height[i, k]
    own, other = water.top[i, k], water.top[air, k]
    if other >= centre:
        is_under = water.is_thin_layer[air] or abs(own - other) <= STEEP * mesh.dz
        if is_under:
            return mesh.dx, GRAVITY * other
    elif abs(own - other) <= STEEP * mesh.dz:
        part = min(max((own - centre) / max(own - other, 1e-30), NEAREST), 1.0)
        return part * mesh.dx, GRAVITY * (own + part * (other - own))
    part = water.share[i, k] - 0.5 + water.share[air, k]
    return min(max(part, 10 * NEAREST), 1.0) * mesh.dx, GRAVITY * centre


@kernel
def _surface_over(mesh: Mesh, water: Water, i: int, k: int, air: int) -> tuple[float, float]:
    """Likewise toward row `air`, above or below."""
    height, share = mesh.height[i], water.share[i]
    centre = mesh.floor + (k + 1) * mesh.dz - 0.5 * height[k]
    if air > k:
        distance = min(water.top[i, k] - centre, 0.5 * (height[k] + height[air]))
        return max(distance, NEAREST * mesh.dz), GRAVITY * (centre + distance)
    distance = (share[k] - 0.5) * height[k] + share[air] * height[air]
    return max(distance, 10 * NEAREST * mesh.dz), GRAVITY * (centre - distance)


@kernel
def _assemble(mesh: Mesh, water: Water, flow: Flow, p: Poisson, dt: float, head: Floats) -> None:
    is_fluid, height, aperture, dx = water.is_fluid, mesh.height, mesh.aperture, mesh.dx
    u, w, u_kind, share, top = flow.u, flow.w, flow.u_kind, water.share, water.top
    west, south, pinned, source, excess = p.west, p.south, p.pinned, p.source, flow.excess
    p.ends[0] = end = water.end[0]
    for i in range(PAD, end):
        west[i], south[i], pinned[i] = 0.0, 0.0, 0.0
        p.low[i] = p.high[i] = mesh.low[i]
        for k in range(mesh.low[i], water.high[i]):
            source[i, k] = 0.0
            if not is_fluid[i, k]:
                excess[i, k] = 0.0
                continue
            p.high[i], head[i, k] = k + 1, GRAVITY * top[i, k] + excess[i, k]
            inflow = (w[i, k] - w[i, k + 1]) * dx
            link = given = 0.0
            for face, side in ((i, i - 1), (i + 1, i + 1)):
                if u_kind[face, k] != SOLVED:
                    continue
                inflow += (i - side) * u[face, k] * aperture[face, k]
                if is_fluid[side, k]:
                    west[face, k] = aperture[face, k] / dx
                elif face > PAD:
                    distance, value = _surface_beside(mesh, water, i, side, k)
                    link += aperture[face, k] / distance
                    given += aperture[face, k] / distance * value
            if is_fluid[i, k - 1]:
                south[i, k] = dx / (0.5 * (height[i, k] + height[i, k - 1]))
            for side in (k - 1, k + 1):
                if side >= mesh.low[i] and not is_fluid[i, side]:
                    distance, value = _surface_over(mesh, water, i, k, side)
                    link, given = link + dx / distance, given + dx / distance * value
            if link == 0.0 and is_fluid[i, k + 2] and share[i, k] < 1.0:
                inflow -= CLOSING * (1.0 - share[i, k]) * height[i, k] * dx / dt
            pinned[i, k], source[i, k] = link, given + inflow / dt


@kernel
def project(mesh: Mesh, water: Water, flow: Flow, p: Poisson, dt: float, head: Floats) -> int:
    """Gives the solver's iterations."""
    _assemble(mesh, water, flow, p, dt, head)
    iterations = solve(p, head, TOLERANCE * GRAVITY * mesh.dz)
    is_fluid, height, u, w = water.is_fluid, mesh.height, flow.u, flow.w
    u_kind, w_kind, excess, top = flow.u_kind, flow.w_kind, flow.excess, water.top
    for i in range(PAD, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            if is_fluid[i, k]:
                excess[i, k] = head[i, k] - GRAVITY * top[i, k]
            if u_kind[i, k] == SOLVED and i > PAD:
                distance, left, right = mesh.dx, head[i - 1, k], head[i, k]
                if not is_fluid[i, k]:
                    distance, right = _surface_beside(mesh, water, i - 1, i, k)
                elif not is_fluid[i - 1, k]:
                    distance, left = _surface_beside(mesh, water, i, i - 1, k)
                u[i, k] -= dt * (right - left) / distance
            if w_kind[i, k] == SOLVED:
                distance = 0.5 * (height[i, k] + height[i, k - 1])
                below, above = head[i, k - 1], head[i, k]
                if not is_fluid[i, k]:
                    distance, above = _surface_over(mesh, water, i, k - 1, k)
                elif not is_fluid[i, k - 1]:
                    distance, below = _surface_over(mesh, water, i, k, k - 1)
                w[i, k] -= dt * (above - below) / distance
    return iterations
