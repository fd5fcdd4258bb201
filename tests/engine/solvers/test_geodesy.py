"""The quick forms of ground distance, against the geodesics of pyproj."""

import numpy as np
import pytest
from pyproj import CRS, Geod, Transformer
from tsunami_toolbox.solvers.geodesy import Geodesy

EARTH = Geod(ellps="WGS84")
PLACES = [(4326, 179.9, -40), (4326, -30, 82), (32755, 146, -17), (3857, 20, 71), (3413, -45, 80)]


def on_the_map(epsg, lon, lat):
    return Transformer.from_crs(4326, epsg, always_xy=True).transform(lon, lat)


@pytest.mark.parametrize(("epsg", "lon", "lat"), PLACES)
def test_a_walk_follows_the_geodesic(epsg, lon, lat):
    geodesy, azimuth = Geodesy(CRS(epsg)), np.arange(0.0, 360, 45)
    for distance in (
        np.linspace(-5, 5, 9),
        np.linspace(0, 19e3, 20),
        np.linspace(100e3, 400e3, 50),
    ):
        x, y = geodesy.walk(*on_the_map(epsg, lon, lat), azimuth, distance)
        legs = np.broadcast_arrays(lon, lat, azimuth[:, None], distance)
        expected = EARTH.fwd(*(each.ravel() for each in legs))[:2]
        assert EARTH.inv(*geodesy.to_lonlat(x.ravel(), y.ravel()), *expected)[2].max() < 1.0


@pytest.mark.parametrize(("epsg", "lon", "lat"), PLACES)
@pytest.mark.parametrize("step", [2.0, 3900.0, 50e3])
def test_a_line_is_as_long_as_its_geodesic(epsg, lon, lat, step):
    distance = step * np.arange(9)
    points = EARTH.fwd(*np.broadcast_arrays(lon, lat, 70.0, distance))[:2]
    along = Geodesy(CRS(epsg)).chainage(*on_the_map(epsg, *points))
    assert along == pytest.approx(distance, rel=2e-6)
