"""The k-epsilon model, with the log law at the bed and no flux at the surface.

The standard model lets turbulence grow without bound under waves that do not break, and so damps
them. The eddy viscosity is therefore limited where strain far exceeds rotation, after Larsen and
Fuhrman (2018).
"""

from .. import GRAVITY
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel
from .layout import PAD, VISCOSITY, Flow, Mesh, Water
from .stresses import STABLE, bed_speed, diffuse_column
from .wall import KARMAN, drag

C_MU, C_1, C_2, SIGMA_EPSILON = 0.09, 1.44, 1.92, 1.3
POTENTIAL_FLOW = 0.05  # rotation squared over strain squared, below which the flow is that
SEED_ENERGY, SEED_TIME = 1e-4, 10.0  # in units of the row's height and gravity


@kernel
def _spread(
    mesh: Mesh,
    water: Water,
    flow: Flow,
    values: Floats,
    old: Floats,
    sigma: float,
    dt: float,
    lines: Floats,
) -> None:
    """Upwind advection and diffusion, between fluid cells alone."""
    is_fluid, nu, u, w, dx, dz = water.is_fluid, flow.viscosity, flow.u, flow.w, mesh.dx, mesh.dz
    mass, link, loss, height = lines[0], lines[1], lines[2], mesh.height
    for i in range(PAD, water.end[0]):
        old[i, mesh.low[i] : water.high[i]] = values[i, mesh.low[i] : water.high[i]]
    for i in range(PAD, water.end[0]):
        for k in range(mesh.low[i], water.high[i]):
            mass[k], link[k], loss[k] = height[i, k], 0.0, 0.0
            if not is_fluid[i, k]:
                continue
            own, gain, weights = old[i, k], 0.0, 0.0
            for side, inflow in ((i - 1, u[i, k]), (i + 1, -u[i + 1, k])):
                if is_fluid[side, k]:
                    mixing = min(0.5 * (nu[i, k] + nu[side, k]) / sigma * dt / dx**2, STABLE)
                    weight = max(inflow, 0.0) * dt / dx + mixing
                    gain, weights = gain + weight * (old[side, k] - own), weights + weight
            for side, inflow in ((k - 1, w[i, k]), (k + 1, -w[i, k + 1])):
                if is_fluid[i, side]:
                    weight = max(inflow, 0.0) * dt / dz
                    gain, weights = gain + weight * (old[i, side] - own), weights + weight
            values[i, k] = own + gain / max(weights, 1.0)
            if is_fluid[i, k - 1]:
                link[k] = dt * (nu[i, k] + nu[i, k - 1]) / sigma / (height[i, k] + height[i, k - 1])
        diffuse_column(values[i], lines, mesh.low[i], water.high[i])


@kernel
def update_turbulence(
    mesh: Mesh, water: Water, flow: Flow, dt: float, work: Floats, lines: Floats
) -> None:
    """`work` starts with the velocities, continued into the bed."""
    energy, dissipation, nu, is_fluid = (
        flow.energy,
        flow.dissipation,
        flow.viscosity,
        water.is_fluid,
    )
    u, w, dx, dz = work[0], work[1], mesh.dx, mesh.dz
    least_energy = SEED_ENERGY * GRAVITY * dz
    least_dissipation = least_energy / (SEED_TIME * (dz / GRAVITY) ** 0.5)
    for field, sigma in ((energy, 1.0), (dissipation, SIGMA_EPSILON)):
        _spread(mesh, water, flow, field, work[5], sigma, dt, lines)
    for i in range(PAD, water.end[0]):
        low, high = mesh.low[i], water.high[i]
        nu[i, high:] = 0.0
        for k in range(low, high):
            if not is_fluid[i, k]:  # ready for when it floods
                j, m = (i, k - 1) if is_fluid[i, k - 1] or not is_fluid[i - 1, k] else (i - 1, k)
                energy[i, k], dissipation[i, k], nu[i, k] = energy[j, m], dissipation[j, m], 0.0
                continue
            u_x, w_z = (u[i + 1, k] - u[i, k]) / dx, (w[i, k + 1] - w[i, k]) / dz
            u_z = (u[i, k + 1] + u[i + 1, k + 1] - u[i, k - 1] - u[i + 1, k - 1]) / (4.0 * dz)
            w_x = (w[i + 1, k] + w[i + 1, k + 1] - w[i - 1, k] - w[i - 1, k + 1]) / (4.0 * dx)
            strain = 2.0 * (u_x**2 + w_z**2) + (u_z + w_x) ** 2 + 1e-20
            kept = min((u_z - w_x) ** 2 / (POTENTIAL_FLOW * C_2 / C_1 * strain), 1.0)
            tke, eps = max(energy[i, k], least_energy), max(dissipation[i, k], least_dissipation)
            decay = dt * eps / tke
            # No normal stress may turn negative.
            time = min(C_MU * tke / eps, (3.0 * strain) ** -0.5)
            eps = (eps + dt * C_1 * C_MU * tke * strain) / (1.0 + C_2 * decay)
            tke = (tke + dt * kept * time * tke * strain) / (1.0 + decay)
            energy[i, k], dissipation[i, k] = tke, eps
            nu[i, k] = VISCOSITY + kept * tke * min(C_MU * tke / eps, (3.0 * strain) ** -0.5)
        speed = 0.5 * abs(
            bed_speed(u[i], mesh.height[i], low, dz) + bed_speed(u[i + 1], mesh.height[i], low, dz)
        )
        shear_speed = (drag(speed, dz) * speed) ** 0.5
        for k in range(low, low + (2 if mesh.height[i, low] < 0.5 * dz else 1)):
            if is_fluid[i, k]:
                y = max(mesh.floor + (k + 0.5) * dz - mesh.bed[i], 0.5 * dz)
                energy[i, k] = shear_speed**2 / C_MU**0.5
                dissipation[i, k] = shear_speed**3 / (KARMAN * y)
                nu[i, k] = VISCOSITY + KARMAN * shear_speed * y
