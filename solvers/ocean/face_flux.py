"""The flow through one face. The interior kernels and the nest interfaces both use these laws.

Each function takes single numbers or SIMD vectors. Depths are in m, velocities in m/s and
discharges in m2/s.
"""

from typing import Any

from .. import GRAVITY, MIN_RISE, WEIR
from ..numerics.compiled import kernel_part
from ..numerics.simd import larger, root, smaller

MAX_COURANT = 0.7  # cells a step; only thin layers that run off cliffs reach it


@kernel_part
def within(value: Any, limit: Any) -> Any:
    return larger(smaller(value, limit), -limit)


@kernel_part
def face_velocity(
    old: Any, depth: Any, inflow: Any, carried: Any, force: Any, drag: Any, dx_over_dt: Any
) -> Any:
    """The velocity after one step, from the momentum balance of the water around the face.

    `inflow` is the depth of water that enters in the step, and `carried` is its momentum. Friction
    is implicit. Where more water enters than was there, the face takes that water's velocity.
    """
    mass = larger(depth, inflow)
    velocity = ((mass - inflow) * old + carried + force) / (mass + drag)
    return within(velocity, MAX_COURANT * dx_over_dt)


@kernel_part
def face_depth(upwind_surface: Any, sill: Any, upwind_depth: Any) -> Any:
    """The depth of the water that crosses the face."""
    return smaller(upwind_surface - sill, 2 * upwind_depth)


@kernel_part
def energy_head(head: Any, rise: Any, approach: Any, stress: Any) -> Any:
    """E = H + u^2 / 2g, for water that stands `head` above a crest that is `rise` high.

    Where the flow speeds up, the bore viscosity's `stress` lifts the surface but adds no energy.
    """
    lift = larger(stress, 0) / (GRAVITY * larger(head + rise, 1e-6))
    return larger(head - smaller(lift, 0.2 * abs(head)) + approach * approach * (0.5 / GRAVITY), 0)


@kernel_part
def is_crest(rise: Any, further_rise: Any, energy: Any) -> Any:
    """Whether ground that rises by `rise`, and in the next cell by `further_rise`, is a weir."""
    return (rise > MIN_RISE * energy) & (further_rise < 0.25 * rise)


@kernel_part
def weir_discharge(energy: Any) -> Any:
    """Critical flow over a broad-crested weir: q = 1.705 E^1.5."""
    return WEIR * energy * root(energy)
