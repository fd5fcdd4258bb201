"""Values of a grid at any points or on any other grid, reading only the tiles that they touch."""

import functools

import numpy as np
from pyproj import CRS

from ....solvers.geodesy import reproject
from ....solvers.grid_spec import GridSpec
from ....solvers.numerics.arrays import Floats
from ....solvers.numerics.cells import TILE, by_tile, read_tile
from .source import Reader

CACHED_TILES = 128
POINTS_AT_ONCE = 1_000_000


class Sampler:
    def __init__(self, grid_spec: GridSpec, read: Reader) -> None:
        self.grid_spec, self._read = grid_spec, read
        self._tile = functools.lru_cache(CACHED_TILES)(self._read_tile)

    def window(self, row: int, column: int, height: int, width: int) -> Floats:
        """Any block of cells: NaN outside the grid, and continuous round a whole globe."""
        values = np.full((height, width), np.nan, np.float32)
        period = self.grid_spec.columns_round_the_world
        top, bottom = max(row, 0), min(row + height, self.grid_spec.height)
        starts = range(column // period * period, column + width, period) if period else [0]
        for start in starts:
            left = max(column, start)
            right = min(column + width, start + (period or self.grid_spec.width))
            if top < bottom and left < right:
                values[top - row : bottom - row, left - column : right - column] = self._read(
                    slice(top, bottom), slice(left - start, right - start)
                )
        return values

    def at(self, x: Floats, y: Floats, crs: CRS, smooth: bool = True) -> Floats:
        """Bilinear, or the nearest cell's. NaN where the nearest cell is void or off the grid."""
        row, column = self.grid_spec.position(*reproject(x, y, crs, self.grid_spec.crs))
        row, column = np.ravel(np.asarray(row, float)), np.ravel(np.asarray(column, float))
        order, tiles, starts = by_tile(row, column, *self.grid_spec.shape)
        values = np.full(row.size, np.nan, np.float32)
        for tile, start, end in zip(tiles.tolist(), starts, starts[1:], strict=False):
            read_tile(values, order[start:end], row, column, self._tile(*tile), smooth)
        return values.reshape(x.shape)

    def on(self, grid_spec: GridSpec, smooth: bool = True) -> Floats:
        if (offset := grid_spec.offset_in(self.grid_spec)) is not None:
            return self.window(*offset, *grid_spec.shape)
        values = np.empty(grid_spec.shape, np.float32)
        is_alike = smooth and grid_spec.crs.equals(self.grid_spec.crs, ignore_axis_order=True)
        is_alike &= grid_spec.dx < 3 * self.grid_spec.dx and grid_spec.dy < 3 * self.grid_spec.dy
        for row, strip in grid_spec.strips(POINTS_AT_ONCE):
            if is_alike and (quick := self._along_the_axes(strip)) is not None:
                values[row : row + strip.height] = quick
                continue
            x, y = np.meshgrid(strip.x, strip.y)
            sampled = self.at(x.ravel(), y.ravel(), grid_spec.crs, smooth)
            values[row : row + strip.height] = sampled.reshape(strip.shape)
        return values

    def _along_the_axes(self, grid_spec: GridSpec) -> Floats | None:
        """As `at`, but far quicker, for a grid in the same CRS."""
        rows, columns = self.grid_spec.position(grid_spec.x, grid_spec.y)
        if (np.diff(columns) < 0).any():
            if self.grid_spec.columns_round_the_world is None:
                return None
            columns = columns[0] + np.arange(columns.size) * grid_spec.dx / self.grid_spec.dx
        top, left = np.floor(rows).astype(int), np.floor(columns).astype(int)
        block = self.window(top[0], left[0], top[-1] - top[0] + 2, left[-1] - left[0] + 2)
        down, right = (rows - top).astype(np.float32)[:, None], (columns - left).astype(np.float32)
        top, left = top - top[0], left - left[0]
        blend = block[top] + down * (block[top + 1] - block[top])
        values = blend[:, left] + right * (blend[:, left + 1] - blend[:, left])
        nearest = block[top + (down[:, 0] >= 0.5)][:, left + (right >= 0.5)]
        row, column = np.nonzero(np.isnan(values) & ~np.isnan(nearest))  # beside a void
        values[row, column] = self.at(grid_spec.x[column], grid_spec.y[row], grid_spec.crs)
        return values

    def _read_tile(self, tile_row: int, tile_column: int) -> Floats:
        return self.window(tile_row * TILE - 1, tile_column * TILE - 1, TILE + 1, TILE + 1)
