"""Scenario rasters, ours or anyone's, read on one common grid."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS

from ...solvers.arrays import Floats
from ...solvers.lattice import Lattice, hull, overlap
from ..errors import InputError
from ..feedback import warn
from .dem_layer import NODATA_MARKS, without_marks
from .files import final, recorded
from .grids import GridFile, Sampler, open_grid
from .raster import GDAL_CACHE_MB
from .units import FOOT, LENGTHS

# What each quantity never reaches, and what it is called.
ABSURD = {
    "zeta": (999.0, "flood depth in metres"),
    "speed": (99.0, "speed in m/s"),
    "momentum_flux": (1e6, "momentum flux in m3/s2"),
}
SPEEDS = {f"{name}{per}": size for name, size in LENGTHS.items() for per in ("/s", " s-1", "/sec")}
SPEEDS |= dict.fromkeys(("kn", "kt", "knot", "knots"), 1852 / 3600)
SCALES = {"zeta": LENGTHS, "speed": SPEEDS, "momentum_flux": {"ft3/s2": FOOT**3, "cm3/s2": 1e-6}}
SMALLEST_MARK = min(map(abs, NODATA_MARKS))
KEPT_OPEN = 200  # files; well under any system's limit


@dataclass(frozen=True)
class ScenarioRaster:
    path: Path
    lattice: Lattice
    scale: float
    record: dict[str, Any]


class ScenarioRasters:
    """Use as a context manager. A file without a CRS is taken to share `fallback`.

    `convert` gives the grid of a file that is another model's own output, and else None.
    """

    def __init__(
        self,
        paths: Sequence[Path],
        fallback: CRS,
        nodata_is_dry: bool,
        quantity: str = "zeta",
        convert: Callable[[Path], GridFile | None] = lambda _: None,
    ) -> None:
        self._open: dict[Path, GridFile] = {}
        self._converted: dict[Path, GridFile] = {}
        self._quantity, self._convert = quantity, convert
        self._paths, self._fallback, self._nodata_is_dry = paths, fallback, nodata_is_dry

    def __enter__(self) -> "ScenarioRasters":
        # Or GDAL keeps the tiles of every open file, up to a share of the machine's memory.
        self._settings = rasterio.Env(GDAL_CACHEMAX=GDAL_CACHE_MB)
        try:
            self._settings.__enter__()
            self.rasters = {path: self._describe(path) for path in dict.fromkeys(self._paths)}
            self._align()
        except BaseException:
            self.__exit__()
            raise
        return self

    def _align(self) -> None:
        lattices = [raster.lattice for raster in self.rasters.values()]
        finest = min(lattices, key=lambda lattice: float(f"{lattice.cell_size:.2g}"))
        # Every raster as fine counts toward the extent, so that one cut short leaves a visible gap.
        peers = [
            each.bounds_in(finest)
            for each in lattices
            if each is not finest
            and each.cell_size < 1.3 * finest.cell_size
            and each.crs == finest.crs
        ]
        self.lattice = finest.covering(
            hull(
                finest.bounds,
                *(b for b in peers if overlap(b, finest.bounds) and np.isfinite(b).all()),
            )
        )
        others = sum(
            each.shape != self.lattice.shape or each.offset_in(self.lattice) != (0, 0)
            for each in lattices
        )
        if others:
            warn(
                f"{others} of {len(lattices)} scenario rasters lie on other grids; they were"
                " aligned to the finest by nearest cell."
            )

    def __exit__(self, *_: object) -> None:
        while self._open:
            self._open.popitem()[1].close()
        self._settings.__exit__()

    def read(self, path: Path, block: Lattice) -> Floats:
        """SI units, flattened; NaN where the scenario is not modelled."""
        raster, file = self.rasters[path], self._file(path)

        def read(rows: slice, columns: slice) -> Floats:
            values = file.read(rows, columns)
            if np.fmax.reduce(np.abs(values), axis=None) >= SMALLEST_MARK:
                values = without_marks(values)
            values = values * np.float32(raster.scale)
            # In our own rasters nodata always means not modelled.
            return np.nan_to_num(values) if self._nodata_is_dry and not raster.record else values

        values = Sampler(raster.lattice, read).on(block, smooth=False).ravel()
        limit, what = ABSURD[self._quantity]
        least = -limit if self._quantity == "zeta" else -1e-3
        if (absurd := (values >= limit) | (values <= least)).any():
            raise InputError(
                f"{final(path)} holds {values[absurd][0]:g}, which is no {what}. If"
                " it marks missing cells, declare it as nodata."
            )
        return values

    def _file(self, path: Path) -> GridFile:
        if path in self._converted:
            return self._converted[path]
        if path not in self._open:
            if len(self._open) >= KEPT_OPEN:
                self._open.popitem()[1].close()
            self._open[path] = open_grid(path, "scenario raster")
        return self._open[path]

    def _describe(self, path: Path) -> ScenarioRaster:
        if converted := self._convert(path):
            self._converted[path] = converted
        file = self._file(path)
        record = recorded(file.metadata, path)
        if record.get("quantity", self._quantity) != self._quantity:
            raise InputError(
                f"{final(path)} holds {record['quantity']}, but its column of the catalog is for"
                f" {self._quantity}."
            )
        if file.crs is None:
            warn("Scenario rasters without a CRS are taken to share the DEM's.")
        crs = file.crs or (CRS.from_epsg(4326) if file.axes_in_degrees else self._fallback)
        lattice = Lattice(
            file.west, file.north, file.dx, file.dy, file.width, file.height, crs.to_2d()
        )
        scale = SCALES[self._quantity].get((file.unit or "").casefold(), 1.0)
        return ScenarioRaster(path, lattice, scale, record)
