"""Metres and true azimuths in any CRS."""

import functools

import numpy as np
from pyproj import CRS, Transformer

from .numerics.arrays import Floats

PLANE = CRS('LOCAL_CS["Plane",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]')
FLAT_STEP = 4000.0  # m; the Earth's curve changes this length by millimetres
LONG_WALK = 20e3  # m


def near_longitude(longitude: Floats, reference: Floats | float) -> Floats:
    """The same meridians, written within 180 degrees of `reference`."""
    return np.asarray(longitude - 360.0 * np.round((longitude - reference) / 360.0))


@functools.lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> Transformer | None:
    if CRS(source).equals(target, ignore_axis_order=True):
        return None
    return Transformer.from_crs(source, target, always_xy=True)


def reproject(x: Floats, y: Floats, source: CRS, target: CRS) -> tuple[Floats, Floats]:
    """NaN where a point has no place in `target`."""
    transformer = None if source is target else _transformer(source.srs, target.srs)
    if transformer is None:
        return x, y
    if source.is_geographic:
        x = near_longitude(x, 0.0)
    # Lists keep pyproj from taking an array of one point for a scalar.
    moved = transformer.transform(*((x, y) if x.size > 1 else (x.tolist(), y.tolist())))
    new_x, new_y = (np.where(np.isfinite(axis), axis, np.nan) for axis in map(np.asarray, moved))
    return new_x, new_y


@functools.cache
def _chebyshev(count: int) -> tuple[Floats, Floats]:
    """Points between -1 and 1, and the matrix from their values to the polynomial through them.

    It follows a transect's geodesic to well under a metre.
    """
    nodes = np.cos(np.linspace(0, np.pi, count))
    return nodes, np.linalg.inv(np.vander(nodes))


class Geodesy:
    """Measures on the ellipsoid, or on the plane in a local CRS that has none."""

    def __init__(self, crs: CRS) -> None:
        self.crs = crs
        self.geographic = bool(crs.is_geographic)
        self._geod = crs.get_geod()
        self._lonlat = crs if self.geographic else crs.geodetic_crs or crs
        self._unit = crs.axis_info[0].unit_conversion_factor

    def walk(
        self, x: Floats | float, y: Floats | float, azimuth: Floats | float, distance: Floats
    ) -> tuple[Floats, Floats]:
        """The points at each `distance` (m; negative is backward), in a row for each geodesic."""
        x, y, azimuth = (each[..., None] for each in np.broadcast_arrays(x, y, azimuth))
        if self._geod is None:
            angle, run = np.radians(azimuth), distance / self._unit
            return x + run * np.sin(angle), y + run * np.cos(angle)
        middle, half = (distance.max() + distance.min()) / 2, max(float(np.ptp(distance)) / 2, 1.0)
        nodes, to_polynomial = _chebyshev(3 if 2 * half < LONG_WALK else 7)
        start = (each.reshape(x.shape) for each in self.to_lonlat(x.ravel(), y.ravel()))
        legs = np.broadcast_arrays(*start, azimuth, middle + half * nodes)
        lon, lat, heading, length = (each.ravel() for each in legs)
        lon, lat, _ = self._geod.fwd(lon, lat, heading, length)
        node_x, node_y = (
            a.reshape(legs[0].shape) for a in reproject(lon, lat, self._lonlat, self.crs)
        )
        if self.geographic:
            node_x = near_longitude(node_x, x)
        weights = to_polynomial.T @ np.vander((distance - middle) / half, nodes.size).T
        # Not by BLAS, whose threads would cost more than the product.
        along = (np.einsum("...k,km->...m", each, weights) for each in (node_x - x, node_y - y))
        return x + next(along), y + next(along)

    def legs(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """The length (m) and azimuth (degrees) of each step along a line."""
        if self._geod is None:
            east, north = np.diff(x) * self._unit, np.diff(y) * self._unit
            return np.hypot(east, north), np.degrees(np.arctan2(east, north)) % 360
        lon, lat = (axis.tolist() for axis in self.to_lonlat(x, y))
        azimuth, _, length = self._geod.inv(lon[:-1], lat[:-1], lon[1:], lat[1:])
        return np.asarray(length), np.asarray(azimuth) % 360

    def lengths(self, x: Floats, y: Floats) -> Floats:
        """Those of `legs`, far quicker where the steps are short enough to lie flat."""
        if self._geod is not None:
            flat = self._flat_lengths(*np.radians(self.to_lonlat(x, y)))
            if flat.max(initial=0) < FLAT_STEP:
                return flat
        return self.legs(x, y)[0]

    def chainage(self, x: Floats, y: Floats) -> Floats:
        """The distance (m) along a line to each of its points."""
        return np.concatenate([[0.0], np.cumsum(self.lengths(x, y))])

    def metres_per_unit(self, x: float, y: float) -> tuple[float, float]:
        """The ground length of one unit of x, and of y, at a point."""
        along_x, along_y = self.scales(np.array([x]), np.array([y]))[0].tolist()
        return along_x, along_y

    def scales(self, x: Floats, y: Floats) -> Floats:
        """`metres_per_unit` at many points, a row for each."""
        step = 1e-4 if self.geographic else 1.0
        y = np.clip(y, -89.0, 89.0) if self.geographic else y
        corners = np.column_stack([x + step, x, x]), np.column_stack([y, y, y + step])
        length, _ = self.legs(corners[0].ravel(), corners[1].ravel())
        return np.column_stack([length[::3], length[1::3]]) / step

    def cartesian(self, x: Floats, y: Floats) -> Floats:
        """Points in space (m), between which straight distances are ground distances nearby."""
        if self._geod is None:
            return np.column_stack([x, y, np.zeros_like(x)]) * self._unit
        lon, lat = np.radians(self.to_lonlat(x, y))
        radius = self._geod.a / np.sqrt(1 - self._geod.es * np.sin(lat) ** 2)
        ring, height = radius * np.cos(lat), radius * (1 - self._geod.es) * np.sin(lat)
        return np.column_stack([ring * np.cos(lon), ring * np.sin(lon), height])

    def _flat_lengths(self, lon: Floats, lat: Floats) -> Floats:
        """By the ellipsoid's two radii of curvature at the middle of each step."""
        assert self._geod
        cos = np.cos(0.5 * (lat[1:] + lat[:-1]))
        squeeze = 1 - self._geod.es * (1 - cos * cos)
        east, north = (
            cos * (lon[1:] - lon[:-1]),
            (1 - self._geod.es) / squeeze * (lat[1:] - lat[:-1]),
        )
        return np.asarray(self._geod.a * np.sqrt((east * east + north * north) / squeeze))

    def to_lonlat(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return reproject(x, y, self.crs, self._lonlat)
