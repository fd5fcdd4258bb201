"""Hazard curves: a raster with one band a level."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from pyproj import CRS
from rasterio.windows import Window

from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats, Integers
from ...solvers.quantities import UNITS
from ..errors import InputError
from .grids.gdal import open_dataset, read_window
from .raster import TILE
from .transaction.files import existing, recorded

BAND_NAME = re.compile(r"P\((\w+) > (\S+) \S+\)")


def band_names(quantity: str, levels: Floats) -> list[str]:
    return [f"P({quantity} > {level:.10g} {UNITS[quantity]})" for level in levels]


@dataclass(frozen=True)
class Curves:
    path: Path
    grid_spec: GridSpec
    quantity: str
    levels: Floats
    record: dict[str, Any]
    dataset: Any

    def read(self, block: GridSpec, bands: list[int] | None = None) -> Floats:
        """Bands by rows by columns, for a window of `grid_spec`; bands count from 0."""
        row = round((self.grid_spec.north - block.north) / block.dy)
        column = round((block.west - self.grid_spec.west) / block.dx)
        indexes = [band + 1 for band in bands or range(self.levels.size)]
        return read_window(
            self.dataset, self.path, indexes, Window(column, row, block.width, block.height)
        )

    def at(self, rows: Integers, columns: Integers) -> Floats:
        """Bands by cells; NaN off the grid."""
        values = np.full((self.levels.size, rows.size), np.nan, np.float32)
        height, width = self.grid_spec.shape
        inside = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
        tiles = np.where(inside, rows // TILE * width + columns // TILE, -1)
        for tile in np.unique(tiles[inside]):
            down, across = rows[tiles == tile], columns[tiles == tile]
            top, left = int(down.min()), int(across.min())
            block = self.grid_spec.window(top, left, down.max() - top + 1, across.max() - left + 1)
            values[:, tiles == tile] = self.read(block)[:, down - top, across - left]
        return values

    @property
    def unit(self) -> str:
        return UNITS[self.quantity]

    @property
    def floor(self) -> float:
        """The level that every flood exceeds: below 0 for eta on land that lies that low."""
        return float(self.record.get("floor", 0.0))


@contextmanager
def open_curves(path: Path) -> Iterator[Curves]:
    with open_dataset(existing(path, "curves"), "curves") as dataset:
        record = recorded(dataset.tags(), path)
        # Band names, unlike the record, stay right when someone keeps only some of the bands.
        names = [BAND_NAME.fullmatch(name or "") for name in dataset.descriptions]
        levels = (
            [float(name[2]) for name in names if name] if all(names) else record.get("levels", [])
        )
        quantity = names[0][1] if names and names[0] else record.get("quantity", "zeta")
        if len(levels) != dataset.count or dataset.crs is None or quantity not in UNITS:
            raise InputError(f"{path} does not hold hazard curves; make them with hazard-curves.")
        to_map = dataset.transform
        grid_spec = GridSpec(
            to_map.c, to_map.f, to_map.a, -to_map.e, dataset.width, dataset.height,
            CRS.from_wkt(dataset.crs.to_wkt()),
        )  # fmt: skip
        yield Curves(path, grid_spec, quantity, np.array(levels), record, dataset)
