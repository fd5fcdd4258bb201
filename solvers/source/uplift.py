"""Okada's vertical displacement alone, for many subfaults and points on the sphere.

The equations are his, exact at any distance, regrouped so that a subfault costs half of his
logarithms and arctangents, in short loops that vectorise.
"""

import math

import numpy as np

from ..arrays import Floats
from ..compiled import kernel
from .elementary import arctan2, log
from .fault import Fault
from .okada import ELASTIC_RATIO, VERTICAL
from .sphere import EARTH_RADIUS, heading, unit_vectors

# A top edge this deep (m) displaces like one at the surface, and has no singular line.
SHALLOWEST = 1e-3
BATCH = 256  # points whose working arrays fit the fastest cache


class Uplift:
    """A fault, prepared for the kernels. Its methods release the GIL."""

    def __init__(self, fault: Fault) -> None:
        fault = fault.part(fault.slip != 0)
        lon, lat, rake = fault.lon, fault.lat, np.radians(fault.rake)
        along, up_dip = heading(lon, lat, fault.strike), heading(lon, lat, fault.strike - 90)
        self._frames = np.stack([along, up_dip, unit_vectors(lon, lat)], axis=1)
        cos = np.maximum(np.cos(np.radians(fault.dip)), VERTICAL)
        top = np.maximum(fault.top, SHALLOWEST)
        self._planes = np.column_stack([fault.length, fault.width, top, np.sqrt(1 - cos**2), cos])
        self._slips = np.column_stack([fault.slip * np.cos(rake), fault.slip * np.sin(rake)])

    def __len__(self) -> int:
        return len(self._planes)

    def at(self, lon: Floats, lat: Floats) -> Floats:
        """Metres, at a flat array of finite places."""
        points = np.ascontiguousarray(unit_vectors(lon, lat).T, float)
        return _total_uplift(points, self._frames, self._planes, self._slips)

    def distance(self, point: Floats) -> float:
        """About how far (m) the nearest slipping rock is from a unit vector's place."""
        x, y, z = EARTH_RADIUS * (self._frames @ point).T
        length, width, top, sin, cos = self._planes.T
        depth = top + width / 2 * sin
        along = np.maximum(np.abs(x) - length / 2, 0)
        up_dip = np.maximum(np.abs(y * cos + depth * sin) - width / 2, 0)
        squares = along**2 + up_dip**2 + (y * sin - depth * cos) ** 2 + (EARTH_RADIUS - z) ** 2
        return math.sqrt(squares.min())


@kernel
def _total_uplift(points: Floats, frames: Floats, planes: Floats, slips: Floats) -> Floats:
    total = np.zeros(points.shape[1])
    x, y = np.empty(BATCH), np.empty(BATCH)
    for start in range(0, total.size, BATCH):
        end = min(start + BATCH, total.size)
        px, py, pz = points[0][start:end], points[1][start:end], points[2][start:end]
        part = total[start:end]
        for each in range(len(planes)):
            _project(px, py, pz, frames[each, 0], frames[each, 2], x)
            _project(px, py, pz, frames[each, 1], frames[each, 2], y)
            for side in (1.0, -1.0):  # the subfault's two ends
                if abs(slips[each, 0]) > 1e-12:
                    _add_strike_slip(x, y, planes[each], side, slips[each, 0], part)
                if abs(slips[each, 1]) > 1e-12:
                    _add_dip_slip(x, y, planes[each], side, slips[each, 1], part)
    return total


@kernel
def _project(px: Floats, py: Floats, pz: Floats, axis: Floats, up: Floats, out: Floats) -> None:
    """Metres along one axis of the azimuthal equidistant plane about `up`."""
    ax, ay, az, ux, uy, uz = axis[0], axis[1], axis[2], up[0], up[1], up[2]
    for i in range(px.size):
        cos = px[i] * ux + py[i] * uy + pz[i] * uz
        # An arc is 3 / (2 + cos) times its sine, to 4 parts in a million at 1,000 km.
        metres = (px[i] * ax + py[i] * ay + pz[i] * az) * 3 * EARTH_RADIUS / (2 + cos)
        # The far hemisphere would fold back onto the fault.
        out[i] = metres if cos > 0 else 2 * EARTH_RADIUS


@kernel
def _add_strike_slip(
    x: Floats, y: Floats, plane: Floats, side: float, slip: float, total: Floats
) -> None:
    """Equation 25 at one end: its bottom corner (1) less its top corner (2)."""
    length, width, top, sin, cos = plane[0], plane[1], plane[2], plane[3], plane[4]
    bottom, weight = top + width * sin, -side * slip / (2 * math.pi)
    for i in range(total.size):
        xi, from_top = x[i] + side * length / 2, y[i] - width * cos / 2
        q, eta2 = from_top * sin - top * cos, from_top * cos + top * sin
        eta1, square = eta2 + width, xi * xi + q * q
        r1, r2 = math.sqrt(square + eta1 * eta1), math.sqrt(square + eta2 * eta2)
        # 1 / (R + eta), which for a negative eta would lose its digits.
        by1 = (1.0 if eta1 > 0 else r1 - eta1) / (r1 + eta1 if eta1 > 0 else square)
        by2 = (1.0 if eta2 > 0 else r2 - eta2) / (r2 + eta2 if eta2 > 0 else square)
        i4 = ELASTIC_RATIO / cos * (log((r1 + bottom) / (r2 + top)) + sin * log(by1 / by2))
        total[i] += weight * (q * (by1 * (bottom / r1 + sin) - by2 * (top / r2 + sin)) + i4 * sin)


@kernel
def _add_dip_slip(
    x: Floats, y: Floats, plane: Floats, side: float, slip: float, total: Floats
) -> None:
    """Equation 26 at one end. Each pair of arctangents is one, which has no jump at xi or q = 0."""
    length, width, top, sin, cos = plane[0], plane[1], plane[2], plane[3], plane[4]
    bottom, weight = top + width * sin, -side * slip / (2 * math.pi)
    for i in range(total.size):
        xi, from_top = x[i] + side * length / 2, y[i] - width * cos / 2
        q, eta2 = from_top * sin - top * cos, from_top * cos + top * sin
        eta1, square = eta2 + width, xi * xi + q * q
        r1, r2 = math.sqrt(square + eta1 * eta1), math.sqrt(square + eta2 * eta2)
        # 1 / (R + xi) is (R - xi) / (eta^2 + q^2), whose R cancels between the two ends.
        edges = top / (r2 * (eta2 * eta2 + q * q)) - bottom / (r1 * (eta1 * eta1 + q * q))
        angle = arctan2(xi * q * (eta1 * r2 - eta2 * r1), q * q * r1 * r2 + xi * xi * eta1 * eta2)
        off = math.sqrt(square)
        rise1, run1 = eta1 * (off + q * cos) + off * (r1 + off) * sin, xi * (r1 + off) * cos
        rise2, run2 = eta2 * (off + q * cos) + off * (r2 + off) * sin, xi * (r2 + off) * cos
        i5_angle = arctan2(rise1 * run2 - rise2 * run1, run1 * run2 + rise1 * rise2)
        total[i] += weight * (xi * q * edges + sin * (angle - 2 * ELASTIC_RATIO * i5_angle))
