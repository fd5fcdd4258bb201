"""From grids of ground and water to the flat arrays that the kernels step."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import ndimage

from .. import GRAVITY
from ..grid_spec import Lattice
from ..numerics.arrays import Floats, Integers, Mask
from . import layout
from .layout import GHOST_COLUMNS, GHOST_ROWS, TILE_COLUMNS, TILE_ROWS, WALL
from .nesting import SIDES, Nest, Side, covered_by, rim_of, window_in

EARTH_ROTATION = 7.2921e-5  # radians a second
DEPTHS_PER_AMPLITUDE = 30  # a higher wave makes a linear tile nonlinear
NEVER = 1e30
STENCIL = 3  # cells from a rim or a gate that feel its flow, or are read by it, within a step


@dataclass(frozen=True)
class Water:
    """A grid at time 0, relative to still water. On dry ground the surface is the bed."""

    bed: Floats
    surface: Floats
    manning: Floats | float = 0.0
    east_velocity: Floats | None = None


def padded_shape(lattice: Lattice) -> tuple[int, int]:
    rows = -(-lattice.height // TILE_ROWS) * TILE_ROWS + 2 * GHOST_ROWS + 1
    return rows, -(-(lattice.width + 2) // TILE_COLUMNS) * TILE_COLUMNS + GHOST_COLUMNS


def place_grids(nests: Sequence[Nest]) -> tuple[Floats, np.ndarray]:
    """Empty memory, and where each grid lies in it and in the tables of rows and tiles."""
    grids = np.zeros(len(nests), layout.GRID)
    start = first_row = first_tile = 0
    for grid, nest in zip(grids, nests, strict=True):
        rows, stride = padded_shape(nest.lattice)
        bands, across = -(-nest.lattice.height // TILE_ROWS), -(-nest.lattice.width // TILE_COLUMNS)
        for name in (layout.GRID.names or ())[: layout.PLANES]:
            grid[name] = start + GHOST_ROWS * stride + GHOST_COLUMNS
            # Planes a whole number of pages apart would fight for the same sets of the cache.
            start += -(-rows * stride // 1024) * 1024 + 3 * TILE_COLUMNS
        grid["parent"], grid["stride"] = nest.parent, stride
        grid["bands"], grid["across"] = bands, across
        grid["first_row"], grid["first_tile"] = first_row, first_tile
        first_row, first_tile = first_row + bands * TILE_ROWS, first_tile + bands * across
    memory = np.zeros(start + TILE_COLUMNS, np.float32)
    return memory[-memory.ctypes.data % 64 // 4 :], grids


def view(memory: Floats, grid: Any, name: str, shape: tuple[int, int], halo: int = 0) -> Floats:
    """The first `shape` cells of a plane, and `halo` more on every side."""
    stride, height = int(grid["stride"]), shape[0] + 2 * halo
    start = grid[name] - halo * (stride + 1)
    return memory[start : start + height * stride].reshape(height, stride)[:, : shape[1] + 2 * halo]


def pour(memory: Floats, grid: Any, water: Water, covered: Mask) -> None:
    shape, stride = covered.shape, int(grid["stride"])
    for name, values in (("bed", water.bed), ("surface", water.surface)):
        end = grid[name] + (grid["bands"] * TILE_ROWS + GHOST_ROWS) * stride
        memory[grid[name] - GHOST_ROWS * stride - GHOST_COLUMNS : end] = WALL
        view(memory, grid, name, shape)[:] = np.where(covered, WALL, values)
    for name in ("start", "peak"):
        view(memory, grid, name, shape)[:] = view(memory, grid, "surface", shape)
    view(memory, grid, "arrival", shape)[:] = NEVER
    view(memory, grid, "friction", shape)[:] = GRAVITY * np.square(water.manning)
    if water.east_velocity is not None:
        depth = np.where(covered, 0, water.surface - water.bed)
        velocity = 0.5 * (water.east_velocity[:, 1:] + water.east_velocity[:, :-1])
        velocity *= np.minimum(depth[:, 1:], depth[:, :-1]) > 0
        view(memory, grid, "velocity_x", shape)[:, 1:] = velocity
        mean_depth = 0.5 * (depth[:, 1:] + depth[:, :-1])
        for name in ("discharge_x", "old_discharge_x"):
            view(memory, grid, name, shape)[:, 1:] = velocity * mean_depth


def measure_rows(lattice: Lattice, rotating: bool) -> np.ndarray:
    """Ground lengths down the middle of the grid, for whole bands."""
    count = -(-lattice.height // TILE_ROWS) * TILE_ROWS
    y = lattice.north - 0.5 * lattice.dy * np.arange(2 * lattice.height + 1)
    x, geodesy = np.full(y.size, lattice.centre[0]), lattice.geodesy
    widths = geodesy.legs(np.column_stack([x, x + lattice.dx]).ravel(), np.repeat(y, 2))[0][::2]
    dx, dy = widths[1::2], geodesy.legs(x[::2], y[::2])[0]
    rows = np.zeros(lattice.height, layout.ROW)
    rows["per_dx"], rows["per_dy"], rows["area"] = 1 / dx, 1 / dy, dx * dy
    rows["north_share"], rows["south_share"] = widths[:-1:2] / (dx * dy), widths[2::2] / (dx * dy)
    if rotating:
        latitude = geodesy.to_lonlat(x[1::2], y[1::2])[1]
        rows["coriolis"] = 2 * EARTH_ROTATION * np.sin(np.radians(latitude))
    return rows[np.minimum(np.arange(count), lattice.height - 1)]


def sort_tiles(
    memory: Floats, grid: Any, size: tuple[int, int], rows: np.ndarray, linear_depth: float
) -> tuple[np.ndarray, float]:
    """Each tile's kind and wave, and the steps a second that the water at rest asks for."""
    bands, across = int(grid["bands"]), int(grid["across"])
    shape = bands * TILE_ROWS, across * TILE_COLUMNS

    def highest(values: Any) -> Any:
        by_band = values.reshape(bands, TILE_ROWS, -1).max(axis=1)
        return np.asarray(by_band.reshape(bands, across, TILE_COLUMNS).max(axis=2))

    wide = view(memory, grid, "bed", shape, halo=1).copy()
    surface = view(memory, grid, "surface", shape)
    depth, solid = surface - wide[1:-1, 1:-1], highest(-wide[1:-1, 1:-1]) <= -WALL
    wide[1:-1, 1:-1][depth <= 0] = WALL
    is_rim = np.zeros(wide.shape, bool)
    if grid["parent"] < 0:  # deep water may be linear up to the outer rim, but not up to a nest
        is_rim[:] = True
        is_rim[1 : size[0] + 1, 1 : size[1] + 1] = False

    def touching(values: Any) -> Any:
        """The highest in each tile, and in the cells across its faces."""
        above, beside = np.maximum(values[:-2, 1:-1], values[2:, 1:-1]), values[1:-1]
        return np.maximum(highest(above), highest(np.maximum(beside[:, :-2], beside[:, 2:])))

    shallowest = -touching(np.where(is_rim, -WALL, wide))
    nonlinear = (shallowest < linear_depth) & ~solid
    fringe = ndimage.binary_dilation(nonlinear, np.ones((3, 3), bool)) | touching(is_rim)
    fringe |= rows["coriolis"].any()
    tiles = np.zeros((bands, across), layout.TILE)
    tiles["kind"] = np.select(
        [solid, nonlinear, fringe], [layout.SOLID, layout.NONLINEAR, layout.FRINGE], layout.LINEAR
    )
    tiles["stir"] = highest(np.abs(surface) * (depth > 0))
    tiles["sea"] = highest(depth > 0)
    per_cell = np.hypot(rows["per_dx"], rows["per_dy"]).reshape(bands, -1).max(axis=1)[:, None]
    tiles["resting_rate"] = np.sqrt(GRAVITY * highest(depth)) * per_cell
    tiles["highest_linear"] = shallowest / DEPTHS_PER_AMPLITUDE
    courant = np.where(nonlinear, layout.COURANT, layout.LINEAR_COURANT)
    return tiles.ravel(), float((tiles["resting_rate"] / courant).max())


def _locate(table: np.ndarray, grid: Any, side: Side, row: Integers, column: Integers) -> None:
    stride = int(grid["stride"])
    table["cell"], table["row"] = row * stride + column, grid["first_row"] + row
    table["tile"] = grid["first_tile"] + row // TILE_ROWS * grid["across"] + column // TILE_COLUMNS
    table["inward"] = {"west": 1, "east": -1, "north": stride, "south": -stride}[side]


def _face_lengths(rows: np.ndarray, side: Side) -> Floats:
    """Of the faces on that side of cells in these rows."""
    share = {"north": "north_share", "south": "south_share"}.get(side, "per_dx")
    return np.asarray(rows["area"].astype(float) * rows[share])


def rim_faces(grid: Any, lattice: Lattice, rows: np.ndarray, side: Side) -> np.ndarray:
    row, column = rim_of(lattice.shape, side)
    faces = np.zeros(row.size, layout.FACE)
    _locate(faces, grid, side, row, column)
    own = rows[faces["row"]]
    faces["per_gap"] = own["per_dx" if side in ("west", "east") else "per_dy"]
    faces["length"], faces["series"] = _face_lengths(own, side), -1
    return faces


def open_faces(
    memory: Floats,
    grid: Any,
    lattice: Lattice,
    rows: np.ndarray,
    sides: Mapping[Side, Integers | int],
) -> np.ndarray:
    """The faces of the outer grid's open `sides`, each with its incident series or -1."""
    parts = [np.zeros(0, layout.FACE)]
    for side, series in sides.items():
        parts.append(rim_faces(grid, lattice, rows, side))
        parts[-1]["series"] = series
    faces = np.concatenate(parts)
    bed, surface = (memory[grid[name] + faces["cell"]] for name in ("bed", "surface"))
    faces["sea"] = (bed < 0) & (surface > bed)
    _, place, count = np.unique(faces["cell"], return_inverse=True, return_counts=True)
    faces["corner"] = count[place] > 1
    return faces


def nest_gates(
    grids: np.ndarray, nests: Sequence[Nest], index: int, rows: np.ndarray, first_face: int
) -> tuple[np.ndarray, np.ndarray]:
    """A nest's rim faces, and the gates in its parent that feed them."""
    nest = nests[index]
    top, left, height, width = window_in(nest.lattice, nests[nest.parent].lattice)
    all_faces, all_gates = [], []
    for side, (down, right) in SIDES.items():
        faces = rim_faces(grids[index], nest.lattice, rows, side)
        row, column = rim_of((height, width), side)
        gates = np.zeros(row.size, layout.GATE)
        _locate(gates, grids[nest.parent], side, top + row + down, left + column + right)
        count, outer = faces.size // gates.size, rows[gates["row"]]
        gates["first"], gates["count"] = first_face + count * np.arange(gates.size), count
        inner_side: Side = "south" if side == "north" else "north" if side == "south" else side
        gates["length"] = _face_lengths(outer, inner_side)
        gates["gap"] = (
            0.5 / outer["per_dx" if right else "per_dy"] + 0.5 / faces["per_gap"][::count]
        )
        gates["first_of_side"][0] = True
        first_face += faces.size
        all_faces.append(faces)
        all_gates.append(gates)
    return np.concatenate(all_faces), np.concatenate(all_gates)


def place_probes(
    grids: np.ndarray, nests: Sequence[Nest], x: Floats, y: Floats
) -> tuple[np.ndarray, Integers]:
    """Probes in the order of their grids, and the place among them of each point."""
    owner = np.zeros(x.size, int)
    probes = np.zeros(x.size, layout.PROBE)
    for index, nest in enumerate(nests):
        row, column = nest.lattice.position(x, y)
        height, width = nest.lattice.shape
        # A point on a nest's edge is the nest's: the parent's nearest cell may be a covered one.
        inside = (np.abs(row + 0.5 - height / 2) < height / 2 + 1e-6) | (index == 0)
        inside &= (np.abs(column + 0.5 - width / 2) < width / 2 + 1e-6) | (index == 0)
        row, column = row[inside].clip(0, height - 1), column[inside].clip(0, width - 1)
        (top, down), (left, right) = np.divmod(row, 1), np.divmod(column, 1)
        owner[inside] = index
        probes["cell"][inside] = top * grids[index]["stride"] + left
        probes["nearest"][inside] = np.round(row) * grids[index]["stride"] + np.round(column)
        probes["weights"][inside] = np.column_stack(
            [(1 - down) * (1 - right), (1 - down) * right, down * (1 - right), down * right]
        )
    order = np.argsort(owner, kind="stable")
    bounds = np.searchsorted(owner[order], np.arange(len(nests) + 1))
    grids["first_probe"], grids["end_probe"] = bounds[:-1], bounds[1:]
    return probes[order], np.argsort(order)


def pin_tiles(basin: layout.Basin) -> None:
    """Rims, gates and probes need their cells at every step; the first two hold up filling."""
    pinned = basin.tiles["pinned"]
    pinned[basin.faces["tile"]] = pinned[basin.gates["tile"]] = True
    for grid in basin.grids:
        cells = basin.probes["cell"][grid["first_probe"] : grid["end_probe"]]
        pinned[_tiles_near(grid, cells, (0, 1))] = True
        faces = basin.faces["cell"][grid["first_face"] : grid["end_face"]]
        gates = basin.gates["cell"][grid["first_gate"] : grid["end_gate"]]
        for owner, cells in ((grid, faces), (basin.grids[grid["parent"]], gates)):
            basin.tiles["waits"][_tiles_near(owner, cells, (-STENCIL, STENCIL))] = True


def _tiles_near(grid: Any, cells: Integers, shifts: tuple[int, int]) -> Integers:
    """The tiles of `cells`, moved by each of `shifts` down and to the right."""
    top, left = np.divmod(cells, grid["stride"])
    band = np.clip(np.add.outer(shifts, top) // TILE_ROWS, 0, grid["bands"] - 1)
    column = np.clip(np.add.outer(shifts, left) // TILE_COLUMNS, 0, grid["across"] - 1)
    return np.asarray(grid["first_tile"] + band[:, None] * grid["across"] + column).ravel()


def fill_grids(
    nests: Sequence[Nest], waters: Sequence[Water], linear_depth: float, rotating: bool
) -> tuple[Floats, np.ndarray, np.ndarray, np.ndarray]:
    """The memory, and the tables of grids, rows and tiles."""
    memory, grids = place_grids(nests)
    rows, tiles = [], []
    for index, (grid, nest, water) in enumerate(zip(grids, nests, waters, strict=True)):
        pour(memory, grid, water, covered_by(nests, index))
        rows.append(measure_rows(nest.lattice, rotating))
        own_tiles, grid["resting_rate"] = sort_tiles(
            memory, grid, nest.lattice.shape, rows[-1], linear_depth
        )
        tiles.append(own_tiles)
    return memory, grids, np.concatenate(rows), np.concatenate(tiles)
