"""Hazard curves: a raster with one band a level."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS
from rasterio.windows import Window

from ...solvers.arrays import Floats
from ...solvers.lattice import Lattice
from ..errors import InputError
from .files import existing, recorded
from .grids.gdal import open_dataset, read_window
from .raster import GDAL_CACHE_MB

BAND_NAME = re.compile(r"P\((\w+) > (\S+) m\)")


def band_names(quantity: str, levels: Floats) -> list[str]:
    return [f"P({quantity} > {level:.10g} m)" for level in levels]


@dataclass(frozen=True)
class Curves:
    path: Path
    lattice: Lattice
    levels: Floats
    record: dict[str, Any]
    dataset: Any

    def read(self, block: Lattice, bands: list[int] | None = None) -> Floats:
        """Bands by rows by columns, for a window of `lattice`; bands count from 0."""
        row = round((self.lattice.north - block.north) / block.dy)
        column = round((block.west - self.lattice.west) / block.dx)
        indexes = [band + 1 for band in bands or range(self.levels.size)]
        return read_window(
            self.dataset, self.path, indexes, Window(column, row, block.width, block.height)
        )

    @property
    def carried(self) -> dict[str, Any]:
        """What the maps made from these curves inherit."""
        return {"msl": self.record.get("msl")}


@contextmanager
def open_curves(path: Path) -> Iterator[Curves]:
    with (
        rasterio.Env(GDAL_CACHEMAX=GDAL_CACHE_MB),
        open_dataset(existing(path, "curves"), "curves") as dataset,
    ):
        record = recorded(dataset.tags(), path)
        # Band names, unlike the record, stay right when someone keeps only some of the bands.
        names = [BAND_NAME.fullmatch(name or "") for name in dataset.descriptions]
        levels = (
            [float(name[2]) for name in names if name] if all(names) else record.get("levels", [])
        )
        if len(levels) != dataset.count or dataset.crs is None:
            raise InputError(f"{path} does not hold hazard curves; make them with hazard-curves.")
        to_map = dataset.transform
        lattice = Lattice(
            to_map.c, to_map.f, to_map.a, -to_map.e, dataset.width, dataset.height,
            CRS.from_wkt(dataset.crs.to_wkt()),
        )  # fmt: skip
        yield Curves(path, lattice, np.array(levels), record, dataset)
