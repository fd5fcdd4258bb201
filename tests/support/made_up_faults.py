"""One thrust, in a table or as arrays."""

import numpy as np
from made_up import write_text
from pyproj import CRS, Geod
from tsunami_toolbox.engine.sources.sources import read_source

LONLAT = CRS(4326)
SPHERE = Geod(a=6_371_000, b=6_371_000)
THRUST = {
    "lon": 140, "lat": 38, "depth_km": 20, "length_km": 100, "width_km": 40,
    "strike": 200, "dip": 30, "rake": 90, "slip_m": 5, "reference": "centroid",
}  # fmt: skip


def write_fault(path="fault.csv", **changes):
    """`THRUST` with `changes`; None drops a column."""
    row = {name: value for name, value in (THRUST | changes).items() if value is not None}
    return write_text(path, ",".join(row) + "\n" + ",".join(map(str, row.values())) + "\n")


def source_of(**changes):
    return read_source(write_fault(**changes))


def around(lon, lat, azimuth, ahead, right):
    """The places so many metres ahead of a point and to its right."""
    ahead, right = np.broadcast_arrays(np.asarray(ahead, float), np.asarray(right, float))
    way = azimuth + np.degrees(np.arctan2(right, ahead))
    return SPHERE.fwd(lon + 0 * way, lat + 0 * way, way, np.hypot(ahead, right))[:2]
