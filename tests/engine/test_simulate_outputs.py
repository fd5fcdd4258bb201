"""What simulate writes and reports, beyond the physics."""

import numpy as np
import pytest
import shapely
from made_up import (
    warned,
    write_dem,
    write_grid,
    write_shapes,
)
from tsunami_toolbox.engine import tools

OCEAN = {"x": (-10e3, 2e3), "y": (-8e3, 8e3), "cell": 200.0}


def coast(east, north):
    return np.maximum(east / 50, -100)


@pytest.fixture
def given():
    ridge = write_dem("ridge.tif", lambda east, _: 4 * np.exp(-((east / 1e3 + 6) ** 2)), **OCEAN)
    dem = write_dem("ocean.tif", coast, **OCEAN)
    return {"dem": dem, "source": ridge, "duration": 10, "output_dir": "out"}


def test_every_part_of_an_area_is_loaded_and_counted(given):
    """A tide of 2 m covers 100 m of a 1:50 beach."""
    parts = [shapely.box(-400, 4000, 400, 5000), shapely.box(-400, -6000, 400, -4000)]
    area = write_shapes("towns.gpkg", parts)
    result = tools.simulate(area=area, resolution=50, sea_level=2, **given)
    assert result.flooded_km2 == pytest.approx(0.1 * 3, rel=0.01)
    shown = [layer["path"].name for layer in result.layers if layer["visible"]]
    assert sorted(shown) == ["zeta.tif", "zeta_grid3.tif"]
    assert warned(result, "zeta_grid3.tif")


def test_a_flooded_area_is_measured_at_its_own_latitude():
    ground = np.full((100, 20), -1000.0)
    ground[0] = 1
    dem = write_grid("dem.tif", ground, 0, 60.25, 0.5, crs="EPSG:4326")
    hump = write_grid("hump.tif", np.pad(np.ones((2, 2)), 2), 2, 30, 1, crs="EPSG:4326")
    result = tools.simulate(dem, 10, "out", source=hump, sea_level=2)
    # At 60 degrees on WGS 84, a degree is 55.80 km to the east and 111.41 km to the north.
    assert result.flooded_km2 == pytest.approx(10 * 55.80 * 0.5 * 111.41, rel=0.002)


def test_maps_left_by_an_earlier_run_are_named(given):
    area = write_shapes("town.gpkg", [shapely.box(-400, 0, 400, 1000)])
    tools.simulate(area=area, resolution=50, snapshots=10, **given)
    assert not warned(tools.simulate(area=area, resolution=50, snapshots=5, **given), "earlier run")
    result = tools.simulate(**given)
    assert warned(result, "earlier run") and warned(result, "zeta_grid1.tif")
