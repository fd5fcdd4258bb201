"""The staggered grid and what lives on it.

Arrays are [column, row], with `PAD` ghost columns and rows on each side. `u[i, k]` is on the left
face of cell (i, k), and `w[i, k]` on its lower face. The bed cuts each column's lowest cell level.
"""

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Floats, Integers

PAD = 2
VISCOSITY = 1e-6  # m2/s
TRACE = 1e-6  # of a cell: less water than this is none
THINNEST_CELL = 0.02  # of a row
THIN_LAYER_ROWS = 1.5  # water shallower than this cannot be resolved, and is hydrostatic
HEADROOM = 3  # rows above the water that are kept up to date

# What decides a face's velocity.
UNSET, SOLVED, THIN_LAYER, BESIDE, FALLING, FARTHER = range(6)


class Mesh(NamedTuple):
    dx: float
    dz: float
    floor: float  # the elevation of row 0's lower face
    bed: Floats
    low: Integers  # each column's first row with room for water
    thin_layer_end: Integers  # and the first above a thin layer
    height: Floats  # of each cell, above the bed
    aperture: Floats  # the open height of its left face


class Water(NamedTuple):
    share: Floats  # of each cell's open part
    is_fluid: np.ndarray  # its centre is under water, so it has a pressure
    top: Floats  # the elevation of the surface of the cell's own body of water
    is_thin_layer: np.ndarray  # of each column
    depth: Floats  # all its water
    high: Integers  # the end of its rows that are worth computing
    end: Integers  # one number: the end of the columns that are


class Flow(NamedTuple):
    u: Floats
    w: Floats
    u_kind: np.ndarray
    w_kind: np.ndarray
    u_rate: Floats  # the last step's accelerations
    w_rate: Floats
    excess: Floats  # pressure over density, less its hydrostatic part
    energy: Floats  # k
    dissipation: Floats  # epsilon
    viscosity: Floats  # molecular and eddy; 0 outside the fluid


def build_mesh(bed: Floats, dx: float, dz: float, ceiling: float) -> Mesh:
    """Rows are placed so that elevation 0 lies a quarter of the way up one."""
    floor = (np.floor(bed.min() / dz - 1) - PAD - 0.25) * dz
    rows = int(np.ceil((max(ceiling, bed.max() + 3 * dz) - floor) / dz)) + HEADROOM + PAD
    level = (np.pad(bed, PAD, "edge") - floor) / dz
    level = np.where(np.ceil(level) - level < THINNEST_CELL, np.ceil(level), level)
    height = dz * np.clip(np.arange(1, rows + 1) - level[:, None], 0, 1)
    aperture = np.minimum(height, np.roll(height, 1, axis=0))
    aperture[0] = height[0]
    low, thin_layer_end = (
        np.floor(level).astype(np.int64),
        np.ceil(level + THIN_LAYER_ROWS).astype(np.int64),
    )
    return Mesh(
        float(dx),
        float(dz),
        float(floor),
        floor + level * dz,
        low,
        thin_layer_end,
        height,
        aperture,
    )


def water_under(mesh: Mesh, surface: Floats) -> Water:
    shape = columns, rows = mesh.height.shape
    under = np.maximum(mesh.floor + mesh.dz * np.arange(rows), mesh.bed[:, None])
    thickness = np.clip(np.pad(surface, PAD, "edge")[:, None] - under, 0, mesh.height)
    return Water(
        share=thickness / np.maximum(mesh.height, 1e-30),
        is_fluid=np.zeros(shape, np.bool_),
        top=np.repeat(mesh.bed[:, None], rows, axis=1),
        is_thin_layer=np.ones(columns, np.bool_),
        depth=np.zeros(columns),
        high=np.full(columns, rows - PAD),
        end=np.array([columns - PAD]),
    )


def still_flow(mesh: Mesh) -> Flow:
    kinds = ("u_kind", "w_kind")
    return Flow(
        *(np.zeros(mesh.height.shape, np.int8 if n in kinds else float) for n in Flow._fields)
    )
