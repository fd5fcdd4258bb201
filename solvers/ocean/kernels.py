"""The physics of sixteen cells or faces: the flume's scheme, in two dimensions.

The grid is staggered in space and in time. Advection is upwind and conserves momentum (Stelling
and Duinmeijer 2003), so bores move at the right speed.
"""

from typing import Any, NamedTuple

from .. import GRAVITY, LEAST_RISE, WEIR
from ..numerics.arrays import Floats
from ..numerics.compiled import kernel_part
from ..numerics.simd import (
    Lanes,
    Plane,
    any_lane,
    larger,
    plane,
    root,
    rough_inverse_cube_root,
    smaller,
    where,
)
from .layout import WALL

BORE_VISCOSITY = 0.25  # of the wave speed times the cell size
# All of it acts on a jump in velocity of 1/40 of the wave speed, and a little on any.
PER_FULL_JUMP, LEAST_VISCOUS = 40.0, 0.1
FASTEST = 0.7  # cells a step; only films that run off cliffs get there
UNLIMITED = 1e9  # m2/s
TINY = 1e-12  # m: less is zero, because subnormal numbers are slow


class Cells(NamedTuple):
    surface: Plane
    bed: Plane
    friction: Plane  # g n^2


class Axis(NamedTuple):
    """The faces that are crossed by going `offset` cells on."""

    offset: int
    discharge: Plane
    old_discharge: Plane
    velocity: Plane
    new_velocity: Plane
    stress: Plane


@kernel_part
def planes(memory: Floats, grid: Any) -> tuple[Cells, Axis, Axis]:
    cells = Cells(
        plane(memory, grid.surface), plane(memory, grid.bed), plane(memory, grid.friction)
    )
    x = Axis(
        1, plane(memory, grid.discharge_x), plane(memory, grid.old_discharge_x),
        plane(memory, grid.velocity_x), plane(memory, grid.new_velocity_x),
        plane(memory, grid.stress_x),
    )  # fmt: skip
    y = Axis(
        grid.stride, plane(memory, grid.discharge_y), plane(memory, grid.old_discharge_y),
        plane(memory, grid.velocity_y), plane(memory, grid.new_velocity_y),
        plane(memory, grid.stress_y),
    )  # fmt: skip
    return cells, x, y


@kernel_part
def flow(
    cells: Cells,
    own: Axis,
    other: Axis,
    at: int,
    per_gap: float,
    per_side: float,
    turning: float,
    reach: float,
    kick: Any,
    film: Any,
) -> tuple[Lanes, Lanes]:
    """The new velocity and discharge.

    h du/dt = momentum carried in + stress - g h d(eta)/dx + f h v - g n^2 |U| u h^(-1/3).

    `reach` is the speed that crosses a cell in a step. Depths and forces are here doubled, which
    saves halving every mean.
    """
    back, ahead, side = at - own.offset, at + own.offset, other.offset
    surface_back, surface = cells.surface[back], cells.surface[at]
    bed_back, bed = cells.bed[back], cells.bed[at]
    depth_back, depth = larger(surface_back - bed_back, 0), larger(surface - bed, 0)
    both = larger(depth_back + depth, film)
    old, along, across = own.velocity[at], own.old_discharge, other.old_discharge
    from_back = larger(along[back] + along[at], 0) * (kick * per_gap)
    from_ahead = smaller(along[ahead] + along[at], 0) * (-kick * per_gap)
    from_left = larger(across[back] + across[at], 0) * (kick * per_side)
    from_right = smaller(across[back + side] + across[at + side], 0) * (-kick * per_side)
    inflow = (from_back + from_ahead) + (from_left + from_right)
    carried = (from_back * own.velocity[back] + from_ahead * own.velocity[ahead]) + (
        from_left * own.velocity[at - side] + from_right * own.velocity[at + side]
    )
    sideways = 0.25 * around(other.velocity, at, back, side)
    push = (kick * turning) * sideways - (GRAVITY * kick * per_gap) * (surface - surface_back)
    force = both * push + (2 * kick * per_gap) * (own.stress[at] - own.stress[back])
    # Where more water comes in than was there, the face takes that water's velocity and no more.
    mass = larger(both, inflow)
    roughness = (2 ** (1 / 3) * kick) * (cells.friction[back] + cells.friction[at])
    drag = roughness * root(old * old + sideways * sideways + 1e-20) * inverse_cube_root(both)
    velocity = ((mass - inflow) * old + carried + force) / (mass + drag)
    velocity = larger(smaller(velocity, FASTEST * reach), -FASTEST * reach)

    is_onward = velocity > 0
    source = where(is_onward, depth_back, depth)
    over = smaller(where(is_onward, surface_back, surface) - 0.5 * (bed_back + bed), 2 * source)
    velocity = where(over > film, velocity, 0)
    crest = where(is_onward, bed, bed_back)
    head, rise = where(is_onward, surface_back, surface) - crest, 2 * crest - (bed_back + bed)
    discharge = velocity * over
    may_leak = discharge * discharge > larger(0.5 * WEIR**2 * head * head * head, 0)
    if any_lane(may_leak & (rise > LEAST_RISE * head)):
        most = critical_discharge(cells, own, other, at, is_onward, head, rise)
        most = most / larger(over, film)
        velocity = larger(smaller(velocity, most), -most)
    most = (0.5 * reach) * source
    return velocity, larger(smaller(velocity * over, most), -most)


@kernel_part
def critical_discharge(
    cells: Cells, own: Axis, other: Axis, at: int, is_onward: Any, head: Lanes, rise: Lanes
) -> Lanes:
    """The most that a face can pass onto a crest: 1.705 E^1.5, as over a broad-crested weir.

    A face's ground is the mean of two beds, so a crest one cell wide would seem half as high. The
    water behind the face stands `head` above the crest, and the crest `rise` above its bed.
    """
    back, ahead, side = at - own.offset, at + own.offset, other.offset
    bed, across = cells.bed, other.old_discharge
    approach = where(is_onward, larger(own.velocity[back], 0), smaller(own.velocity[ahead], 0))
    # The bore viscosity, where the flow speeds up, lifts the surface without adding to its energy.
    stress = larger(where(is_onward, own.stress[back], own.stress[at]), 0)
    lift = stress / (GRAVITY * larger(head + rise, 1e-6))
    energy = larger(
        head - smaller(lift, 0.2 * abs(head)) + approach * approach * (0.5 / GRAVITY), 0
    )
    crest = where(is_onward, bed[at], bed[back])
    beyond = where(is_onward, bed[ahead], bed[back - own.offset])
    is_crest = (rise > LEAST_RISE * energy) & (beyond - crest < 0.25 * rise)
    # A crest that runs aslant is fed through two faces a cell, but is only 1.41 cells long there.
    foot = crest - 0.5 * rise
    is_low_left = where(is_onward, bed[at - side], bed[back - side]) < foot
    is_low_right = where(is_onward, bed[at + side], bed[back + side]) < foot
    from_left = where(is_low_left, where(is_onward, across[at], across[back]), 0)
    from_right = where(is_low_right, -where(is_onward, across[at + side], across[back + side]), 0)
    is_aslant = larger(from_left, from_right) > 0.5 * abs(own.old_discharge[at])
    critical = where(is_aslant, 0.5**0.5 * WEIR, WEIR) * energy * root(energy)
    return where(is_crest, critical, UNLIMITED)


@kernel_part
def linear_flow(cells: Cells, own: Axis, at: int, kick_per_gap: float) -> Lanes:
    """The new discharge, by dq/dt = -g H d(eta)/dx."""
    back = at - own.offset
    slope = cells.surface[at] - cells.surface[back]
    beds = cells.bed[back] + cells.bed[at]
    return own.discharge[at] + (0.5 * GRAVITY * kick_per_gap) * beds * slope


@kernel_part
def fringe_flow(
    cells: Cells, own: Axis, other: Axis, at: int, kick_per_gap: float, turn: float
) -> None:
    """Linear, with rotation and walls. Unless it felt its neighbours' stress, eddies would grow."""
    back = at - own.offset
    depth = -0.5 * (cells.bed[back] + cells.bed[at])
    turned = (0.25 * turn) * around(other.old_discharge, at, back, other.offset)
    dragged = kick_per_gap * (own.stress[at] - own.stress[back])
    discharge = where(depth > 0, linear_flow(cells, own, at, kick_per_gap) + turned + dragged, 0)
    own.discharge[at] = discharge
    own.new_velocity[at] = discharge / larger(depth, TINY)


@kernel_part
def around(values: Plane, at: int, back: int, side: int) -> Lanes:
    """The sum over the four faces of the other axis that touch a face."""
    return values[back] + values[at] + values[back + side] + values[at + side]


@kernel_part
def inverse_cube_root(depth: Lanes) -> Lanes:
    """To 0.3 %, by one Newton step."""
    guess = rough_inverse_cube_root(depth)
    return guess * (4 / 3 - (1 / 3) * depth * guess * guess * guess)


@kernel_part
def filled(
    surface: Lanes, x: Axis, y: Axis, at: int, by_x: float, by_north: float, by_south: float
) -> Lanes:
    """d(eta)/dt = -div q. A cell that gives more than it has owes it, so no water is made."""
    east, south = x.discharge, y.discharge
    gain = by_x * (east[at] - east[at + 1]) + (
        by_north * south[at] - by_south * south[at + y.offset]
    )
    new = surface + gain
    return where(abs(new) > TINY, new, 0)


@kernel_part
def unless_wall(surface: Lanes, bed: Lanes) -> Lanes:
    return where(bed < WALL, surface, bed)


@kernel_part
def bore_stress(axis: Axis, at: int, depth: Lanes, celerity: Lanes) -> None:
    """Viscous stress on the part of du that a slope limiter rejects: none where flow is smooth.

    A limiter also rejects the crest of a low wave, which is no bore and must keep its height.
    """
    velocity, offset = axis.new_velocity, axis.offset
    near, far = velocity[at], velocity[at + offset]
    behind, here, ahead = near - velocity[at - offset], far - near, velocity[at + 2 * offset] - far
    lowest = smaller(2 * smaller(behind, ahead), here)
    highest = larger(2 * larger(behind, ahead), here)
    rough = here - larger(lowest, 0) - smaller(highest, 0)
    # A face at rest is a wall or a shoreline, which is no bore.
    is_open = smaller(abs(near), abs(far)) > 0
    mixing = smaller(celerity, LEAST_VISCOUS * celerity + PER_FULL_JUMP * abs(rough))
    axis.stress[at] = where(is_open, (BORE_VISCOSITY * depth) * mixing * rough, 0)
