"""The flooded land as polygons, finer than the raster's cells."""

import numpy as np
import shapely
from contourpy import contour_generator

from ..numerics.arrays import Floats
from .flood import Flood
from .terrain import Terrain

PRECISION, SLIVER = 2.0**-10, 1e-3  # of a cell


def envelope_of(flood: Flood, terrain: Terrain) -> list[shapely.Polygon]:
    """From the shoreline to where the water meets the ground, both interpolated between cells."""
    depth = np.maximum(flood.water - terrain.ground, -1e4)
    depth = np.where(terrain.sea, np.maximum(depth, 1e-6), depth)
    unknown = np.isnan(flood.zeta)
    water = _where_positive(np.where(unknown, np.nan, depth))
    sea = _where_positive(np.where(unknown, np.nan, -terrain.above_sea))
    parts = shapely.get_parts(shapely.difference(water, sea, grid_size=PRECISION))
    kept = [part for part in parts if isinstance(part, shapely.Polygon) and part.area > SLIVER]
    return [shapely.transform(part, terrain.grid_spec.to_map) for part in kept]


def _where_positive(field: Floats) -> shapely.Geometry:
    """In columns and rows, where the edges that two fields share are exactly equal."""
    contours = contour_generator(z=np.ma.masked_invalid(field), fill_type="OuterOffset")
    polygons = []
    for points, offsets in zip(*contours.filled(0.0, np.inf), strict=True):
        rings = [ring for ring in np.split(points, offsets[1:-1]) if len(ring) >= 4]
        if rings:
            polygons.append(shapely.Polygon(rings[0], rings[1:]))
    valid = shapely.make_valid(np.array(polygons, object), method="structure", keep_collapsed=False)
    return shapely.union_all(valid)
