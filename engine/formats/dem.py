"""Several DEMs as one surface, in which the finest wins."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, TypeVar

import numpy as np

from ...solvers.arrays import Floats, Mask
from ...solvers.coast.terrain import UNSOUNDED, Terrain, bridge_small_voids
from ...solvers.lattice import Bounds, Lattice, hull, overlap
from ..errors import InputError, flag
from ..feedback import warn
from .dem_layer import DemLayer, DemOptions, dem_layer
from .grids import open_grid

Positive = Literal["up", "down"]
Unit = Literal["m", "ft", "us-ft", "km"]
Option = TypeVar("Option")

SAME_RESOLUTION = 1.3  # DEMs whose cells differ by less than this are tiles of one another


@dataclass(frozen=True)
class Dem:
    layers: list[DemLayer]  # finest first

    @property
    def base(self) -> Lattice:
        """The finest DEM's grid, whose CRS is that of all work and all outputs."""
        lattice = self.layers[0].heights.lattice.on_the_map()
        if columns := lattice.columns_round_the_world:
            return lattice.window(
                0, round((-180 - lattice.west) / lattice.dx), lattice.height, columns
            )
        return lattice

    @property
    def names(self) -> str:
        return ", ".join(str(layer.path) for layer in self.layers)

    @property
    def finest_bounds(self) -> Bounds:
        limit = SAME_RESOLUTION * self.base.cell_size
        tiles = [layer for layer in self.layers[1:] if layer.heights.lattice.cell_size <= limit]
        boxes = [self._bounds(layer) for layer in tiles]
        return hull(self.base.bounds, *(box for box in boxes if np.isfinite(box).all()))

    @property
    def bounds(self) -> Bounds:
        return hull(*map(self._bounds, self.layers))

    def lattice_over(self, bounds: Bounds) -> Lattice | None:
        """The part of `bounds` that has data, in cells of the finest DEM there."""
        for layer in self.layers:
            inside = overlap(bounds, self.bounds)
            if inside and overlap(bounds, self._bounds(layer)):
                own = layer.heights.lattice.on_the_map()
                if own.crs.equals(self.base.crs, ignore_axis_order=True):
                    return own.covering(inside)
                return self.base.covering(inside).with_cell_size(own.cell_size)
        return None

    def at(self, x: Floats, y: Floats) -> Floats:
        """Elevations at points of the base CRS; NaN where no DEM has one."""
        crs = self.layers[0].heights.lattice.crs
        return self._stacked(
            x.shape, lambda layer, open_: layer.heights.at(x[open_], y[open_], crs)
        )

    def on(self, lattice: Lattice) -> Floats:
        return self._stacked(lattice.shape, lambda layer, open_: layer.heights.on(lattice)[open_])

    def terrain(self, lattice: Lattice) -> Terrain:
        """The ground on `lattice`, which must hold some sea and some land."""
        ground = self.on(lattice)
        if bridged := bridge_small_voids(ground):
            warn(f"Bridged {bridged} void cells of {self.names} from their surroundings.")
        terrain = Terrain(lattice, ground)
        sounded = terrain.sea & (ground != UNSOUNDED)
        if not any(layer.has_bathymetry for layer in self.layers) and (
            sounded.sum() <= 0.02 * (np.isnan(ground) | (ground == UNSOUNDED)).sum()
        ):
            raise InputError(
                f"Bathymetry is missing from {self.names}: the sea is absent, or stored as 0 or"
                " nodata. Add a DEM of the sea floor, such as GEBCO, as another --dem. If the"
                " values are depths, give --dem-positive down."
            )
        if not terrain.shorelines:
            content = (
                "sea" if terrain.sea.any() else "land" if np.isfinite(ground).any() else "voids"
            )
            raise InputError(
                f"There is no shoreline in the area: {self.names} has only {content} there."
                " Check --area, --dem-offset and --dem-positive."
            )
        return terrain

    def _bounds(self, layer: DemLayer) -> Bounds:
        return layer.heights.lattice.bounds_in(self.base)

    def _stacked(self, shape: tuple[int, ...], read: Callable[[DemLayer, Mask], Floats]) -> Floats:
        ground = np.full(shape, np.nan, np.float32)
        known_sea = np.zeros(shape, bool)
        for layer in self.layers:
            open_ = np.isnan(ground)
            if not open_.any():
                break
            values = read(layer, open_)
            flat = (
                values == layer.flat_sea
                if layer.flat_sea is not None
                else np.zeros(values.shape, bool)
            )
            known_sea[open_] |= flat
            # Where a finer DEM has sea, a coarser one's land is only its blurred coast.
            ground[open_] = np.where(flat | (known_sea[open_] & (values >= 0)), np.nan, values)
        ground[known_sea & np.isnan(ground)] = UNSOUNDED
        return ground


@contextmanager
def open_dem(
    paths: Sequence[Path],
    positive: Sequence[str] | None = None,
    unit: Sequence[str] | None = None,
    crs: Sequence[str] | None = None,
    offset: Sequence[float] | None = None,
) -> Iterator[Dem]:
    count = len(paths)
    options = zip(
        _one_each(positive, count, "dem_positive"),
        _one_each(unit, count, "dem_unit"),
        _one_each(crs, count, "dem_crs"),
        _one_each(offset, count, "dem_offset"),
        strict=True,
    )
    with ExitStack() as files:
        layers = []
        for path, (sign, heights_in, projection, shift) in zip(paths, options, strict=True):
            file = open_grid(path, "DEM")
            files.callback(file.close)
            layers.append(dem_layer(file, DemOptions(sign, heights_in, projection, shift or 0.0)))
        layers.sort(key=lambda layer: float(f"{layer.heights.lattice.cell_size:.2g}"))
        dem = Dem(layers)
        for layer in layers:
            if layer.flat_sea is not None and count > 1:
                warn(f"{layer.path} stores its sea as 0; depths come from the other DEMs.")
        yield dem


def _one_each(values: Sequence[Option] | None, count: int, name: str) -> Sequence[Option | None]:
    if values is None:
        return [None] * count
    if len(values) not in (1, count):
        raise InputError(
            f"{flag(name)} has {len(values)} values for {count} DEMs; give one for all, or one"
            " each."
        )
    return list(values) * (count // len(values))
