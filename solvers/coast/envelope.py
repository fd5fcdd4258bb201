"""The flooded land as polygons, finer than the raster's cells."""

import numpy as np
import shapely
from contourpy import contour_generator

from ..arrays import Floats
from ..lattice import Lattice
from .flood import Flood
from .terrain import Terrain


def envelope_of(flood: Flood, terrain: Terrain) -> list[shapely.Polygon]:
    """From the shoreline to where the water meets the ground, both interpolated between cells."""
    depth = np.maximum(flood.water - terrain.ground, -1e4)
    depth = np.where(terrain.sea, np.maximum(depth, 1e-6), depth)
    unknown = np.isnan(flood.zeta)
    water = _where_positive(np.where(unknown, np.nan, depth), terrain.lattice)
    sea = _where_positive(np.where(unknown, np.nan, -terrain.above_sea), terrain.lattice)
    parts = shapely.get_parts(shapely.difference(water, sea))
    sliver = 1e-3 * terrain.lattice.dx * terrain.lattice.dy
    return [part for part in parts if isinstance(part, shapely.Polygon) and part.area > sliver]


def _where_positive(field: Floats, lattice: Lattice) -> shapely.Geometry:
    contours = contour_generator(
        lattice.x, lattice.y[::-1], np.ma.masked_invalid(field[::-1]), fill_type="OuterOffset"
    )
    polygons = []
    for points, offsets in zip(*contours.filled(0.0, np.inf), strict=True):
        rings = [ring for ring in np.split(points, offsets[1:-1]) if len(ring) >= 4]
        if rings:
            polygons.append(shapely.Polygon(rings[0], rings[1:]))
    valid = shapely.make_valid(np.array(polygons, object), method="structure", keep_collapsed=False)
    return shapely.union_all(valid)
