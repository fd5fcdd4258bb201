"""Viscous and Reynolds stresses: explicit along the flume, implicit up each column."""

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel, kernel_part
from .layout import PAD, SOLVED, Flow, Mesh, Water
from .wall import drag

STABLE = 0.1  # the most of dx2 / dt that an explicit viscosity may be


@kernel
def diffuse_column(values: Floats, lines: Floats, low: int, high: int) -> None:
    """One implicit step. `lines` holds each cell's mass, link to the one below, and loss."""
    mass, link, loss, ratio = lines[0], lines[1], lines[2], lines[3]
    link[low], link[high], ratio[low - 1] = 0.0, 0.0, 0.0
    for k in range(low, high):
        inverse = 1.0 / (mass[k] + loss[k] + link[k] * (1.0 - ratio[k - 1]) + link[k + 1])
        values[k] = (mass[k] * values[k] + link[k] * values[k - 1]) * inverse
        ratio[k] = link[k + 1] * inverse
    for k in range(high - 2, low - 1, -1):
        values[k] += ratio[k] * values[k + 1]


@kernel
def bed_speed(u: Floats, aperture: Floats, first: int, dz: float) -> float:
    """The mean over one row's height above the bed, so that a sliver of a cell does not decide."""
    return (u[first] * aperture[first] + u[first + 1] * (dz - aperture[first])) / dz


@kernel_part
def _at_corner(a: float, b: float, c: float, d: float) -> float:
    """There is no shear on the free surface."""
    return 0.25 * (a + b + c + d) if min(a, b, c, d) > 0.0 else 0.0


@kernel
def apply_stresses(
    mesh: Mesh, water: Water, flow: Flow, dt: float, work: Floats, lines: Floats
) -> None:
    u, w, corner, nu, dx, dz = work[0], work[1], work[4], flow.viscosity, mesh.dx, mesh.dz
    aperture, height, mass, link, loss = mesh.aperture, mesh.height, lines[0], lines[1], lines[2]
    most, end = STABLE * dx * dx / dt, water.end[0]
    new_u, new_w, u_kind, w_kind = flow.u, flow.w, flow.u_kind, flow.w_kind
    for i in range(PAD + 1, end):
        corner[i] = 0.0
        for k in range(mesh.low[i] + 1, water.high[i]):
            corner[i, k] = _at_corner(nu[i - 1, k - 1], nu[i - 1, k], nu[i, k - 1], nu[i, k])
    for i in range(PAD, end):
        low, high = mesh.low[i], water.high[i]
        first = max(mesh.low[i - 1], low)
        if i > PAD and first < high - 1:
            for k in range(first, high):
                mass[k], loss[k] = aperture[i, k], 0.0
                link[k] = dt * corner[i, k] / (0.5 * (aperture[i, k] + aperture[i, k - 1]))
                if u_kind[i, k] == SOLVED:
                    normal = min(nu[i, k], most) * (u[i + 1, k] - u[i, k])
                    normal -= min(nu[i - 1, k], most) * (u[i, k] - u[i - 1, k])
                    shear = min(corner[i, k + 1], most) * (w[i, k + 1] - w[i - 1, k + 1])
                    shear -= min(corner[i, k], most) * (w[i, k] - w[i - 1, k])
                    new_u[i, k] += dt * (2.0 * normal / dx + shear / dz) / dx
            if u_kind[i, first] == SOLVED:
                friction = dt * drag(abs(bed_speed(u[i], aperture[i], first, dz)), dz) / dz
                loss[first] = friction * aperture[i, first]
                loss[first + 1] = friction * (dz - aperture[i, first])
            diffuse_column(new_u[i], lines, first, high)
        for k in range(low + 1, high):
            mass[k], loss[k] = 0.5 * (height[i, k] + height[i, k - 1]), 0.0
            link[k] = 2.0 * dt * nu[i, k - 1] / dz
            if w_kind[i, k] == SOLVED:
                east = (u[i + 1, k] - u[i + 1, k - 1]) / dz + (w[i + 1, k] - w[i, k]) / dx
                west = (u[i, k] - u[i, k - 1]) / dz + (w[i, k] - w[i - 1, k]) / dx
                shear = min(corner[i + 1, k], most) * east - min(corner[i, k], most) * west
                new_w[i, k] += dt * shear / dx
        diffuse_column(new_w[i], lines, low + 1, high)
