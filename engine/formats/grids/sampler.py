"""Values of a grid at any points or on any other grid, reading only the tiles that they touch."""

import functools

import numpy as np
from pyproj import CRS

from ....solvers.geodesy import reproject
from ....solvers.grid_spec import Lattice
from ....solvers.numerics.arrays import Floats
from ....solvers.numerics.cells import TILE, by_tile, read_tile
from .source import Reader

CACHED_TILES = 128
POINTS_AT_ONCE = 1_000_000


class Sampler:
    def __init__(self, lattice: Lattice, read: Reader) -> None:
        self.lattice, self._read = lattice, read
        self._tile = functools.lru_cache(CACHED_TILES)(self._read_tile)

    def window(self, row: int, column: int, height: int, width: int) -> Floats:
        """Any block of cells: NaN outside the grid, and continuous round a whole globe."""
        values = np.full((height, width), np.nan, np.float32)
        period = self.lattice.columns_round_the_world
        top, bottom = max(row, 0), min(row + height, self.lattice.height)
        starts = range(column // period * period, column + width, period) if period else [0]
        for start in starts:
            left = max(column, start)
            right = min(column + width, start + (period or self.lattice.width))
            if top < bottom and left < right:
                values[top - row : bottom - row, left - column : right - column] = self._read(
                    slice(top, bottom), slice(left - start, right - start)
                )
        return values

    def at(self, x: Floats, y: Floats, crs: CRS, smooth: bool = True) -> Floats:
        """Bilinear, or the nearest cell's. NaN where the nearest cell is void or off the grid."""
        row, column = self.lattice.position(*reproject(x, y, crs, self.lattice.crs))
        row, column = np.ravel(np.asarray(row, float)), np.ravel(np.asarray(column, float))
        order, tiles, starts = by_tile(row, column, *self.lattice.shape)
        values = np.full(row.size, np.nan, np.float32)
        for tile, start, end in zip(tiles.tolist(), starts, starts[1:], strict=False):
            read_tile(values, order[start:end], row, column, self._tile(*tile), smooth)
        return values.reshape(x.shape)

    def on(self, lattice: Lattice, smooth: bool = True) -> Floats:
        if (offset := lattice.offset_in(self.lattice)) is not None:
            return self.window(*offset, *lattice.shape)
        values = np.empty(lattice.shape, np.float32)
        is_alike = smooth and lattice.crs.equals(self.lattice.crs, ignore_axis_order=True)
        is_alike &= lattice.dx < 3 * self.lattice.dx and lattice.dy < 3 * self.lattice.dy
        for row, strip in lattice.strips(POINTS_AT_ONCE):
            if is_alike and (quick := self._along_the_axes(strip)) is not None:
                values[row : row + strip.height] = quick
                continue
            x, y = np.meshgrid(strip.x, strip.y)
            sampled = self.at(x.ravel(), y.ravel(), lattice.crs, smooth)
            values[row : row + strip.height] = sampled.reshape(strip.shape)
        return values

    def _along_the_axes(self, lattice: Lattice) -> Floats | None:
        """As `at`, but far quicker, for a grid in the same CRS."""
        rows, columns = self.lattice.position(lattice.x, lattice.y)
        if (np.diff(columns) < 0).any():
            if self.lattice.columns_round_the_world is None:
                return None
            columns = columns[0] + np.arange(columns.size) * lattice.dx / self.lattice.dx
        top, left = np.floor(rows).astype(int), np.floor(columns).astype(int)
        block = self.window(top[0], left[0], top[-1] - top[0] + 2, left[-1] - left[0] + 2)
        down, right = (rows - top).astype(np.float32)[:, None], (columns - left).astype(np.float32)
        top, left = top - top[0], left - left[0]
        blend = block[top] + down * (block[top + 1] - block[top])
        values = blend[:, left] + right * (blend[:, left + 1] - blend[:, left])
        nearest = block[top + (down[:, 0] >= 0.5)][:, left + (right >= 0.5)]
        row, column = np.nonzero(np.isnan(values) & ~np.isnan(nearest))  # beside a void
        values[row, column] = self.at(lattice.x[column], lattice.y[row], lattice.crs)
        return values

    def _read_tile(self, tile_row: int, tile_column: int) -> Floats:
        return self.window(tile_row * TILE - 1, tile_column * TILE - 1, TILE + 1, TILE + 1)
