"""Geometric volume of fluid: a straight surface in each cell, moved along each axis in turn.

The sweeps are those of Weymouth and Yue (2010). Their dilation is taken out again at the end, so
that volume is kept to rounding whatever divergence is left in the velocity.
"""

from ..numerics.arrays import Floats
from ..numerics.compiled import kernel, kernel_part
from .layout import PAD, THIN_LAYER, TRACE, Flow, Mesh, Water


@kernel_part
def _area_under(a: float, b: float, offset: float) -> float:
    """Of the unit square where a x + b z < offset, for a, b >= 0."""
    small, large = min(a, b), max(a, b)
    if offset <= 0.0:
        return 0.0
    if offset >= a + b:
        return 1.0
    if offset < small:
        return offset * offset / (2.0 * a * b)
    if offset <= large:
        return (offset - 0.5 * small) / large
    return 1.0 - (a + b - offset) ** 2 / (2.0 * a * b)


@kernel_part
def _offset_for(a: float, b: float, area: float) -> float:
    small, large = min(a, b), max(a, b)
    corner = 0.5 * small / large
    if area < corner:
        return (2.0 * a * b * area) ** 0.5
    if area <= 1.0 - corner:
        return area * large + 0.5 * small
    return a + b - (2.0 * a * b * (1.0 - area)) ** 0.5


@kernel
def wet_part(share: float, a: float, b: float, x0: float, x1: float, z0: float, z1: float) -> float:
    """How much of a box in the unit cell is water, where (a, b) points from water to air."""
    if a == 0.0 and b == 0.0:
        return share
    if a < 0.0:
        a, x0, x1 = -a, 1.0 - x1, 1.0 - x0
    if b < 0.0:
        b, z0, z1 = -b, 1.0 - z1, 1.0 - z0
    offset = _offset_for(a, b, share) - a * x0 - b * z0
    return _area_under(a * (x1 - x0), b * (z1 - z0), offset)


@kernel
def _normal(share: Floats, height: Floats, dz: float, i: int, k: int) -> tuple[float, float]:
    """Youngs's, in the cell's own unit square. Ground counts as water, as the bed is no surface."""
    a = b = 0.0
    for di in range(-1, 2):
        for dk in range(-1, 2):
            air = (1.0 - share[i + di, k + dk]) * height[i + di, k + dk]
            a += di * (2 - abs(dk)) * air
            b += dk * (2 - abs(di)) * air
    return a / dz, b * height[i, k] / dz**2


@kernel
def _sweep_along(mesh: Mesh, water: Water, flow: Flow, dt: float, flux: Floats) -> None:
    share, height, aperture, u = water.share, mesh.height, mesh.aperture, flow.u
    end, is_fluid, kind, per_dx = water.end[0], water.is_fluid, flow.u_kind, dt / mesh.dx
    for i in range(PAD, end + 1):
        flux[i] = 0.0
        for k in range(max(mesh.low[i - 1], mesh.low[i]), min(water.high[i - 1], water.high[i])):
            travel = max(min(u[i, k] * per_dx, 0.5), -0.5)
            donor = i - 1 if travel > 0.0 else i
            wet = share[donor, k]
            if wet <= 0.0 or kind[i, k] == THIN_LAYER:
                continue
            if wet < 1.0 - TRACE:
                a, b = _normal(share, height, mesh.dz, donor, k)
                x0, x1 = (1.0 - travel, 1.0) if travel > 0.0 else (0.0, -travel)
                wet = wet_part(wet, a, b, x0, x1, 1.0 - aperture[i, k] / height[donor, k], 1.0)
            flux[i, k] = min(wet, 1.0) * travel * aperture[i, k]
    for i in range(PAD, end):
        for k in range(mesh.low[i], water.high[i]):
            share[i, k] += (flux[i, k] - flux[i + 1, k]) / height[i, k]
            if is_fluid[i, k]:
                spread = u[i + 1, k] * aperture[i + 1, k] - u[i, k] * aperture[i, k]
                share[i, k] += spread * per_dx / height[i, k]


@kernel
def _sweep_up(mesh: Mesh, water: Water, flow: Flow, dt: float, flux: Floats) -> None:
    share, height, w, is_fluid = water.share, mesh.height, flow.w, water.is_fluid
    for i in range(PAD, water.end[0]):
        flux[i] = 0.0
        for k in range(
            mesh.thin_layer_end[i] if water.is_thin_layer[i] else mesh.low[i] + 1, water.high[i]
        ):
            donor = k - 1 if w[i, k] > 0.0 else k
            wet = share[i, donor]
            if wet <= 0.0:
                continue
            travel = w[i, k] * dt
            if wet < 1.0 - TRACE:
                part = min(abs(travel) / height[i, donor], 1.0)
                a, b = _normal(share, height, mesh.dz, i, donor)
                z0, z1 = (1.0 - part, 1.0) if travel > 0.0 else (0.0, part)
                wet = wet_part(wet, a, b, 0.0, 1.0, z0, z1)
                if not is_fluid[i, donor]:
                    travel = max(min(travel, height[i, donor]), -height[i, donor])
            flux[i, k] = min(wet, 1.0) * travel
    for i in range(PAD, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            share[i, k] += (flux[i, k] - flux[i, k + 1]) / height[i, k]
            if is_fluid[i, k]:
                share[i, k] += (w[i, k + 1] - w[i, k]) * dt / height[i, k]


@kernel
def _take_out_dilation(mesh: Mesh, water: Water, flow: Flow, dt: float) -> None:
    share, height, aperture, is_fluid = water.share, mesh.height, mesh.aperture, water.is_fluid
    u, w, per_dx = flow.u, flow.w, 1.0 / mesh.dx
    for i in range(PAD, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            if is_fluid[i, k]:
                spread = (u[i + 1, k] * aperture[i + 1, k] - u[i, k] * aperture[i, k]) * per_dx
                share[i, k] -= (spread + w[i, k + 1] - w[i, k]) * dt / height[i, k]


@kernel
def move_water(
    mesh: Mesh, water: Water, flow: Flow, dt: float, along_first: bool, flux: Floats
) -> None:
    for sweep in range(2):
        if along_first == (sweep == 0):
            _sweep_along(mesh, water, flow, dt, flux)
        else:
            _sweep_up(mesh, water, flow, dt, flux)
        water.share[:PAD] = water.share[PAD]
    _take_out_dilation(mesh, water, flow, dt)
