"""How all grids lie in a few flat arrays, so that numba can step them without Python.

A grid is a set of planes in `memory`. Rows run from the north. A cell owns the faces on its west
and north, and velocities are positive to the east and to the south. Elevations are relative to
still water. Cells round a grid, and those that a nest covers, are walls.
"""

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Floats, Integers
from ..numerics.simd import WIDTH

TILE_ROWS, TILE_COLUMNS = 8, WIDTH
GHOST_ROWS, GHOST_COLUMNS = 2, WIDTH
WALL = 2e4  # m: the ground of a cell that no water may enter
STEPS_PER_SURVEY = 4  # at most half the rows of a tile, so that no wave outruns the waking of tiles
COURANT, LINEAR_COURANT = 0.75, 0.95

# A tile's kind. A fringe is linear, but may hold walls, and keeps velocities for its neighbours.
SOLID, LINEAR, FRINGE, NONLINEAR = range(4)
# A tile's state, once it is not asleep. A brushed one only receives water; a prompted one was woken
# across a nest's edge.
BRUSHED, PROMPTED, AWAKE, STIRRED = range(1, 5)

CELL_PLANES = ("surface", "bed", "friction", "start", "peak", "speed", "flux", "arrival")
# Linear tiles need only `discharge`, which changes in place. The others read the step before.
FACE_PLANES = ("discharge", "old_discharge", "velocity", "new_velocity", "stress")
PLANES = len(CELL_PLANES) + 2 * len(FACE_PLANES)


def _record(**fields: str) -> np.dtype:
    """Each keyword is a type code, and its value the names of the fields of that type."""
    return np.dtype(
        [(name, code) for code, names in fields.items() for name in names.split()], True
    )


# Planes are given by where their first real cell lies in `memory`.
GRID = _record(
    i8=" ".join([*CELL_PLANES, *(f"{name}_{axis}" for name in FACE_PLANES for axis in "xy")])
    + " parent stride bands across first_row first_tile steps phase is_survey next_sample"
    + " first_face end_face first_gate end_gate first_probe end_probe",
    f8="time end step kick rate pace held_rate resting_rate sampled_time remaining",
    **{f"{STEPS_PER_SURVEY}f8": "starts"},  # of the steps since the last survey, by `phase`
)
# The first row of a band keeps its count of updates, and whether it has been filled early.
ROW = _record(i8="updates is_filled", f4="per_dx per_dy north_share south_share coriolis area")
# `span` is the time that a tile's discharges have held. A pinned one takes every step. One that
# waits lies by a rim or a gate, and cannot fill until their flows are known.
TILE = _record(
    f4="rate stir resting_rate highest_linear span",
    i1="kind state sea arrived pinned waits stride fill_stride",
)
# A face on a grid's rim. `inward` leads from its cell to the next; `series` is its incident wave.
FACE = _record(
    i8="cell inward tile row series", f4="per_gap length normal_power along_power", i1="sea corner"
)
# A cell of the parent beside a nest, and the `count` faces of the nest that it feeds.
GATE = _record(
    i8="cell inward tile row first count",
    f8="level drift volume travel gap length far_velocity far_discharge",
    i1="open first_of_side",
)
PROBE = np.dtype(
    [("cell", "i8"), ("nearest", "i8"), ("weights", "f4", 4), ("last", "f4", 4)], align=True
)
PROBED = ("level", "depth", "east", "south")  # the last two are discharges


class Physics(NamedTuple):
    film: float  # water thinner than this does not flow
    wet: float  # water deeper than this counts as a flood
    ripple: float  # a wave lower than this wakes no tile
    arrival: float  # the change of level that counts as the wave's arrival
    highest: float  # m: no sound run has water higher than this
    sample_step: float  # s


class Basin(NamedTuple):
    memory: Floats
    grids: np.ndarray
    rows: np.ndarray
    tiles: np.ndarray
    faces: np.ndarray
    gates: np.ndarray
    probes: np.ndarray
    samples: Floats  # times by probes by PROBED
    incident_time: Floats
    incident: Floats  # times by series
    team: Integers
