"""A DEM with a fault gives the sound DEM's ground, or a warning that says where the fault is."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import shapely
from made_up import (
    beach,
    read_grid,
    read_shapes,
    shore_points,
    warned,
    write_dem,
    write_grid,
    write_shapes,
    write_text,
)
from made_up_bay import OCEAN, TOWN, coast, ridge
from made_up_faults import write_fault
from pyproj import Transformer
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.dem.stack import open_dem

SOUND = np.tile((np.arange(300) + 0.5) * 0.4 - 100, (60, 1))  # 20 m cells; the shore is at 250


def ground_of(*paths):
    with overheard() as warnings, open_dem(list(map(Path, paths))) as dem:
        return dem.on(dem.base), " ".join(warnings)


def spoiled(cells, value, sound=SOUND):
    values = sound.copy()
    values[cells] = value
    return write_grid("dem.tif", values, dx=20)


def write_wave():
    rows = (f"{t},{np.sin(np.pi * min(t, 300) / 300):.4f}" for t in range(0, 901, 5))
    return write_text("wave.csv", "\n".join(["time_s,level_m", *rows]))


@pytest.mark.parametrize("mark", [-999, -99, 999, -500, -1234.5, 255, -8888])
@pytest.mark.parametrize("cells", [np.s_[20:40, 252:270], np.s_[20:23, 200:203], np.s_[:9, 230:]])
def test_a_void_mark_of_any_value(mark, cells):
    ground, warnings = ground_of(spoiled(cells, mark))
    assert np.isnan(ground[cells]).all() and np.isnan(ground).sum() == ground[cells].size
    assert f"{mark:g}" in warnings and "One place is" in warnings


def test_a_mark_between_the_sampled_parts_of_a_large_dem():
    large = np.tile(np.linspace(-100, 20, 2100), (2100, 1))
    ground, warnings = ground_of(spoiled(np.s_[130:150, 130:150], -999, large))
    assert np.isnan(ground).sum() == 400 and "-999" in warnings


@pytest.mark.parametrize(
    ("cells", "value", "words"),
    [
        (np.s_[:, 150], 0, "exactly 0"),
        (np.s_[30:34, :200], 0, "exactly 0"),
        ((np.arange(5, 55), np.arange(105, 155)), 0, "exactly 0"),
        (np.s_[30, 240], -900, "pits"),
        (np.s_[30:32, 240:242], [[-70, -80], [-90, -60]], "pits"),
        (np.s_[30, 200], 700, "spikes"),
    ],
)
def test_seams_pits_and_spikes_are_mended(cells, value, words):
    ground, warnings = ground_of(spoiled(cells, value))
    assert ground == pytest.approx(SOUND, abs=0.01) and words in warnings


def test_a_wide_hole_of_wild_values_is_named():
    wild = np.random.default_rng(0).uniform(-900, -500, (12, 12))
    assert "steeper than any real slope" in ground_of(spoiled(np.s_[20:32, 200:212], wild))[1]


@pytest.mark.parametrize(
    ("cells", "value"),
    [(np.s_[:, 260:262], 12), (np.s_[20:40, 240:255], -15), (np.s_[30, 240], 30)],
    ids=["wall", "dredged basin", "sea stack"],
)
def test_real_features_are_kept(cells, value):
    ground, warnings = ground_of(spoiled(cells, value))
    assert (ground[cells] == value).all() and not warnings


def test_no_real_dem_of_the_test_data_shows_a_fault(data):
    folder = data / "geo"
    paths = [
        *folder.glob("dem/*/*.tif"),
        *folder.glob("dem/*/*.nc"),
        *folder.glob("nthmp/bp09*/*.tif"),
    ]
    assert len(paths) > 15
    for path in paths:
        with overheard() as warnings, open_dem([path]) as dem:
            dem.layers[0].heights.window(0, 0, *dem.layers[0].heights.grid_spec.shape)
        assert not [each for each in warnings if "One place is" in each]


def test_noise_over_the_sea_of_a_dem_of_land():
    def land(east, north):
        noise = np.maximum(np.sin(east / 90) * np.sin(north / 70), 0)
        return np.where(east > 0, east / 50, noise)

    ocean, clean = write_dem("ocean.tif", coast, **OCEAN), write_dem("clean.tif", coast, **TOWN)
    ground, warnings = ground_of(write_dem("town.tif", land, **TOWN), ocean)
    assert ground == pytest.approx(read_grid(clean), abs=0.01) and "noise" in warnings


def test_a_low_islet_near_the_shore_is_no_noise():
    def land(east, north):
        return np.where(east > 0, east / 50, 1.0 * (np.hypot(east + 200, north) < 100))

    ocean = write_dem("ocean.tif", coast, **OCEAN)
    ground, warnings = ground_of(write_dem("town.tif", land, **TOWN), ocean)
    assert (ground == 1).sum() > 40 and not warnings


def test_rough_lidar_shelters_nothing_and_ends_no_profile():
    rough = 0.12 * np.random.default_rng(0).standard_normal((500, 800))
    dem = write_grid("dem.tif", (np.arange(800) - 600) * 0.012 + rough, dx=1)
    lines = read_shapes(tools.transects(dem, "t.gpkg", spacing=50).output)
    assert (lines.status == "ok").all() and (lines.top_m > 2).all() and not any(lines.caution)


@pytest.mark.parametrize(("crest", "is_lost"), [(7, True), (1, False)])
def test_a_wall_that_coarse_cells_lose_is_named(crest, is_lost):
    x = (np.arange(1500) + 0.5) * 4
    ground = np.where(x < 5000, (x - 5000) * 0.02, 1 + np.maximum(x - 5200, 0) * 0.03)
    ground[1262:1264] = crest
    dem = write_grid("dem.tif", np.tile(ground, (30, 1)), dx=4)
    result = tools.simulate(dem, 1200, "out", boundary_series=write_wave(), resolution=20)
    assert warned(result, "behind a wall") == is_lost


@pytest.mark.parametrize("has_seam", [True, False])
def test_a_flood_that_enters_across_a_seam_is_named(has_seam):
    def town(east, north):  # a plain behind a high dune
        return np.where(east < 0, east / 50, np.where(east < 100, 30, 0.5 + east / 5000))

    def ocean(east, north):
        inlet = has_seam & (north > 1000) & (north < 3000) & (east < 2000)
        return np.where(east < 0, coast(east, north), np.where(inlet, -3, 30))

    dems = write_dem("town.tif", town, **TOWN), write_dem("ocean.tif", ocean, **OCEAN)
    result = tools.simulate(dems, 2400, "out", source=write_dem("ridge.tif", ridge, **OCEAN))
    assert warned(result, "from the edge of the finest DEM") == has_seam


@pytest.fixture
def two_towns():
    towns = [
        write_dem(f"{at}.tif", coast, x=(-1000, 1000), y=(at - 500, at + 500), cell=25)
        for at in (-20_000, 20_000)
    ]
    return [*towns, write_dem("ocean.tif", coast, **OCEAN)]


def test_the_coast_between_two_towns_gets_no_transects(two_towns):
    north = shore_points(read_shapes(tools.transects(two_towns, "t.gpkg", spacing=250).output))[
        :, 1
    ]
    assert np.abs(north) == pytest.approx(20_000, abs=550) and np.ptp(north) > 40_000


def test_two_towns_get_a_fine_grid_each_and_one_map(two_towns):
    source = write_dem("ridge.tif", ridge, **OCEAN)
    catalog = write_text("c.csv", f"event,return_period,source,duration\na,100,{source},1500")
    result = tools.scenarios(catalog, two_towns, "out", method="auto")
    alone = tools.simulate(two_towns, 1500, "alone", source=source)
    assert result.method == "2d" and result.cell_updates < 1.5 * alone.cell_updates
    zeta = read_grid(result.catalog.parent / pd.read_csv(result.catalog).raster[0])
    assert np.isnan(zeta[100:-100]).all()
    assert np.nanmax(zeta[:40]) == pytest.approx(np.nanmax(read_grid(alone.zeta)), rel=0.05)
    assert np.nanmax(zeta[-40:]) == pytest.approx(np.nanmax(zeta[:40]), rel=0.05)


def test_web_mercator_at_180_gives_the_flood_of_utm():
    def ground(crs, x, y):
        plane = "+proj=aeqd +lon_0=-179.5 +lat_0=-17"
        east = Transformer.from_crs(crs, plane, always_xy=True).transform(*np.meshgrid(x, y))[0]
        return np.maximum(np.where(east > -15e3, east / 100, (east + 15e3) * 0.08 - 150), -3000)

    cells, step = np.arange(115) + 0.5, 1 / 45
    sea = ground(4326, -181.8 + step * cells, -15.7 - step * cells)
    ocean = write_grid("ocean.tif", sea, -181.8, -15.7, step, crs="EPSG:4326")
    fault, runups = write_fault(lon=179.4, lat=-17, strike=0), []
    for crs in ("EPSG:32701", "EPSG:3857"):
        x, y = Transformer.from_crs(4326, crs, always_xy=True).transform(-179.5, -17)
        land = ground(crs, x - 3000 + 80 * cells[:75], y + 2000 - 80 * cells[:50])
        town = write_grid("town.tif", land, x - 3000, y + 2000, 80, crs=crs)
        result = tools.simulate([town, ocean], 2700, crs[5:], source=fault)
        runups.append(result.max_runup_m)
        assert not result.warnings
    assert runups[1] == pytest.approx(runups[0], rel=0.1)


def test_an_area_that_is_the_whole_dem_changes_nothing():
    dem = write_dem("dem.tif", lambda x, y: np.maximum(x / 10, -2000), (-40e3, 2e3), (0, 9e3), 500)
    area = write_shapes("area.gpkg", [shapely.box(-40e3, 0, 2e3, 9e3)])
    whole, stated = (
        tools.simulate(dem, 900, name, boundary_series=write_wave(), area=given)
        for name, given in (("whole", None), ("stated", area))
    )
    assert np.array_equal(read_grid(whole.zeta), read_grid(stated.zeta)) and not stated.warnings


@pytest.mark.parametrize("cell", [500, 2000])
def test_a_shore_with_cells_kilometres_wide_is_named_by_every_tool(cell):
    dem = write_dem("dem.tif", beach, (-40e3, 20e3), (0, 40e3), cell)
    results = (
        tools.transects(dem, "t.gpkg"),
        tools.simulate(dem, 900, "out", boundary_series=write_wave()),
    )
    assert [warned(each, "cells of 2 km") for each in results] == [cell == 2000] * 2


def test_steep_ground_among_voids_is_left_as_it_is():
    ridge = np.full((20, 20), np.nan)
    ridge[10] = 10 * np.arange(20) - 100
    assert np.array_equal(ground_of(write_grid("dem.tif", ridge))[0], ridge, equal_nan=True)
