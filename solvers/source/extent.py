"""How far from a fault its displacement matters."""

from dataclasses import dataclass

import numpy as np

from ..geodesy import near_longitude
from ..grid_spec import Bounds
from ..numerics.arrays import Floats
from .fault import Fault
from .sphere import METRES_PER_DEGREE
from .uplift import Uplift

NEGLIGIBLE = 1e-3  # of the peak
FADING_MARGIN = 0.15  # of the box's size
PROBED_SUBFAULTS, PROBES_A_SIDE = 32, 48
GROWTH, FARTHEST = 1.25, 4e6


def box_above(share: float, fault: Fault, uplift: Uplift) -> Bounds:
    """The box of longitude and latitude outside which displacement is under `share` of its peak."""
    strongest = fault.part(np.argsort(-np.abs(fault.slip))[:PROBED_SUBFAULTS])
    above = [strongest.point(along, down) for along in (0, 0.5, 1) for down in (0.02, 0.5, 1)]
    deep = strongest.depth / METRES_PER_DEGREE  # a deep or upright plane peaks to its side
    above += [
        (strongest.lon + deep * x, strongest.lat + deep * y) for x in (-1, 1) for y in (-1, 1)
    ]
    limit = share * np.abs(uplift.at(*np.concatenate(above, axis=1))).max()
    corners = fault.corners().reshape(-1, 2)
    outline = np.concatenate([corners.min(axis=0), corners.max(axis=0)])
    degree = METRES_PER_DEGREE * np.array([np.cos(np.radians(fault.lat.mean())), 1.0] * 2)
    margins = np.full(4, (fault.depth + fault.height / 2).max() + 1000.0)
    while True:
        box = _on_the_globe(outline + margins / degree * [-1, -1, 1, 1])
        west, south, east, north = box
        lon = np.append(np.linspace(west, east, PROBES_A_SIDE), strongest.lon)
        lat = np.append(np.linspace(south, north, PROBES_A_SIDE), strongest.lat)
        sides = [
            np.broadcast_arrays(*s) for s in ((west, lat), (lon, south), (east, lat), (lon, north))
        ]
        highest = np.abs(uplift.at(*np.concatenate(sides, axis=1))).reshape(4, -1).max(axis=1)
        # Half the limit, as the displacement may be passing through zero at this distance.
        growing = (highest > limit / 2) & (margins < FARTHEST)
        if not growing.any():
            return box
        margins[growing] *= GROWTH


def _on_the_globe(box: Floats) -> Bounds:
    west, south, east, north = box.tolist()
    if east - west >= 360 or south <= -90 or north >= 90:
        west, east = (west + east) / 2 - 180, (west + east) / 2 + 180
    return west, max(south, -90.0), east, min(north, 90.0)


@dataclass(frozen=True)
class Extent:
    """Displacement is kept whole in `core`, and fades to nothing at `bounds`, leaving no step."""

    core: Bounds
    bounds: Bounds

    @classmethod
    def of(cls, fault: Fault, uplift: Uplift) -> "Extent":
        core = west, south, east, north = box_above(NEGLIGIBLE, fault, uplift)
        margins = FADING_MARGIN * np.array([west - east, south - north, east - west, north - south])
        return cls(core, _on_the_globe(core + margins))

    def weights(self, lon: Floats, lat: Floats) -> Floats:
        """1 in the core; 0 beyond the bounds, and at NaN."""
        lon = near_longitude(lon, (self.bounds[0] + self.bounds[2]) / 2)
        weights = np.ones(np.broadcast(lon, lat).shape)
        for place, inner, outer in zip((lon, lat, lon, lat), self.core, self.bounds, strict=True):
            if abs(inner - outer) > 1e-9:
                share = np.clip((place - outer) / (inner - outer), 0, 1)
                weights *= share**2 * (3 - 2 * share)
        return np.where(np.isfinite(lon + lat), weights, 0.0)
