"""The loops of one time step: a staggered scheme after Stelling and Duinmeijer (2003).

Cells hold the surface and the depth; faces hold the velocity and the discharge. Face `j` is the
seaward side of cell `j`. Each loop runs from index 0 over contiguous slices and selects between
values that are already loaded, which is what lets LLVM vectorise it. Single precision
halves the memory traffic that bounds them; elevations are relative to still water to keep digits.
"""

import numpy as np

from .. import GRAVITY, MIN_RISE, WEIR
from ..numerics.arrays import Floats, Integers
from ..numerics.compiled import kernel_in_place

Single = np.float32
# A bare literal would promote the whole loop to double precision.
ZERO, THIRD, HALF, TWO, FOUR, G = (Single(value) for value in (0, 1 / 3, 0.5, 2, 4, GRAVITY))


@kernel_in_place
def bore_stress(stress: Floats, velocity: Floats, depth: Floats, viscosity: Floats) -> None:
    """Viscous stress on the part of du that a slope limiter rejects: none where flow is smooth.

    Upwinding damps in proportion to the current, so without this a weak bore rings.
    `velocity` starts one face before the first cell's own.
    """
    for i in range(stress.size):
        behind = velocity[i + 1] - velocity[i]
        here = velocity[i + 2] - velocity[i + 1]
        ahead = velocity[i + 3] - velocity[i + 2]
        lowest = min(TWO * min(behind, ahead), here)
        highest = max(TWO * max(behind, ahead), here)
        smooth = max(lowest, ZERO) + min(highest, ZERO)
        stress[i] = viscosity[i] * depth[i] * (here - smooth)


@kernel_in_place
def momentum_outflow(outflow: Floats, velocity: Floats, discharge: Floats, stress: Floats) -> None:
    """Upwind advection that conserves momentum, less the stress. Inputs start one face early."""
    for j in range(outflow.size):
        from_sea = max(HALF * (discharge[j] + discharge[j + 1]), ZERO)
        from_land = min(HALF * (discharge[j + 1] + discharge[j + 2]), ZERO)
        outflow[j] = (
            from_sea * (velocity[j + 1] - velocity[j])
            + from_land * (velocity[j + 2] - velocity[j + 1])
            + stress[j]
            - stress[j + 1]
        )


@kernel_in_place
def refine_inverse_cube_root(root: Floats, depth: Floats, dry_tolerance: Single) -> None:
    """One Newton step toward h^(-1/3) at each face; the depth changes little in a time step."""
    for j in range(root.size):
        mean_depth = max(HALF * (depth[j] + depth[j + 1]), dry_tolerance)
        old = root[j]
        root[j] = old * max((FOUR - mean_depth * old * old * old) * THIRD, HALF)


@kernel_in_place
def accelerate(
    velocity: Floats,
    surface: Floats,
    depth: Floats,
    outflow: Floats,
    root: Floats,
    inverse_gap: Floats,
    step: Single,
    friction: Single,
    dry_tolerance: Single,
) -> None:
    """h du/dt = -outflow/dx - g h d(eta)/dx - g n^2 |u| u h^(-1/3), the friction implicit."""
    for j in range(velocity.size):
        mean_depth = max(HALF * (depth[j] + depth[j + 1]), dry_tolerance)
        old = velocity[j]
        push = outflow[j] + G * mean_depth * (surface[j + 1] - surface[j])
        drag = step * friction * abs(old) * root[j]
        velocity[j] = (mean_depth * old - step * inverse_gap[j] * push) / (mean_depth + drag)


@kernel_in_place
def carry(
    discharge: Floats,
    velocity: Floats,
    surface: Floats,
    depth: Floats,
    sill: Floats,
    width: Floats,
    step: Single,
    dry_tolerance: Single,
) -> None:
    """The discharge over each sill from its upwind cell, which gives at most half its water."""
    share = HALF / step
    for j in range(discharge.size):
        speed = velocity[j]
        floor = sill[j]
        sea_depth, land_depth = depth[j], depth[j + 1]
        from_sea = min(surface[j] - floor, TWO * sea_depth)
        from_land = min(surface[j + 1] - floor, TWO * land_depth)
        most, least = share * sea_depth * width[j], -share * land_depth * width[j + 1]
        over = from_sea if speed > ZERO else from_land
        speed = speed if over > dry_tolerance else ZERO
        velocity[j] = speed
        discharge[j] = max(min(speed * over, most), least)


@kernel_in_place
def choke(
    discharge: Floats,
    velocity: Floats,
    surface: Floats,
    bed: Floats,
    sill: Floats,
    weirs: Integers,
    first: int,
    end: int,
) -> None:
    """No face of `weirs` passes more than the critical discharge, 1.705 E^1.5, onto its crest.

    A crest of one cell or less is too short for the flow to become critical on it by itself.
    """
    for j in weirs:
        if j < first or j >= end or discharge[j] == ZERO:
            continue
        way = 1 if discharge[j] > ZERO else -1
        giving = j - 1 if way > 0 else j
        crest = max(sill[j], bed[giving + way])
        approach = max(way * velocity[j - way], ZERO)
        energy = max(surface[giving] + approach * approach / (TWO * G) - crest, ZERO)
        critical = WEIR * energy * np.sqrt(energy)
        if abs(discharge[j]) > critical and crest - bed[giving] > MIN_RISE * energy:
            velocity[j] *= critical / abs(discharge[j])
            discharge[j] = way * critical


@kernel_in_place
def fill(
    surface: Floats, depth: Floats, discharge: Floats, bed: Floats, per_width: Floats, step: Single
) -> None:
    """d(eta)/dt = -dq/dx."""
    for i in range(surface.size):
        new = surface[i] - step * per_width[i] * (discharge[i + 1] - discharge[i])
        surface[i] = new
        depth[i] = max(new - bed[i], ZERO)


@kernel_in_place
def crossing_rates(rate: Floats, velocity: Floats, depth: Floats, per_width: Floats) -> None:
    """How often a second the fastest signal crosses each cell."""
    for i in range(rate.size):
        speed = max(abs(velocity[i]), abs(velocity[i + 1]))
        rate[i] = (speed + max(np.sqrt(G * depth[i]), HALF * speed)) * per_width[i]


@kernel_in_place
def largest(values: Floats) -> float:
    """Four running maxima, so that the comparisons do not wait on each other."""
    a = b = c = d = values[values.size - 1]
    for i in range(values.size // 4):
        a, b = max(a, values[4 * i]), max(b, values[4 * i + 1])
        c, d = max(c, values[4 * i + 2]), max(d, values[4 * i + 3])
    for i in range(values.size - values.size % 4, values.size):
        a = max(a, values[i])
    return max(max(a, b), max(c, d))


@kernel_in_place
def raise_high_water(high_water: Floats, surface: Floats, depth: Floats, wet: Single) -> None:
    for i in range(high_water.size):
        old, new = high_water[i], surface[i]
        high_water[i] = max(old, new) if depth[i] > wet else old
