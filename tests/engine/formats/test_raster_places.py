"""Where a raster lies: its transform, its registration, its longitudes and its CRS."""

from pathlib import Path

import geopandas as gpd
import netCDF4
import numpy as np
import pytest
import rasterio
import rasterio.shutil
from made_up import EAST, NORTH, UTM, beach, write_dem, write_grid, write_text
from made_up_grids import GROUND, X, Y, read, write_netcdf
from rasterio.transform import Affine
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.tools import InputError


@pytest.mark.parametrize("crs", [UTM, None])
def test_a_rotated_grid_lies_where_its_transform_says(crs):
    to_map = Affine.translation(EAST - 700, NORTH + 300) @ Affine.rotation(30) @ Affine.scale(8, -8)
    x, y = to_map @ np.meshgrid(np.arange(200) + 0.5, np.arange(200) + 0.5)
    plane = 0.3 * (x - X[0]) + 0.1 * (y - Y[0]) - 100
    with rasterio.open(write_grid("dem.tif", plane, crs=crs), "r+") as file:
        file.transform = to_map
    assert read("dem.tif", crs=[UTM])[0] == pytest.approx(GROUND, abs=0.05)


def test_longitudes_in_single_precision_do_not_make_a_fine_grid_uneven():
    step = 1 / 9 / 3600
    lon, lat = 235.8 + step * np.arange(60), 18.2 - step * np.arange(50)
    with netCDF4.Dataset("dem.nc", "w") as file:
        for name, axis in (("lat", lat), ("lon", lon)):
            file.createDimension(name, axis.size)
            file.createVariable(name, "f4", name)[:] = axis
        file.createVariable("z", "f4", ("lat", "lon"))[:] = GROUND
    with open_dem([Path("dem.nc")]) as dem:
        assert dem.base.x == pytest.approx(lon - 360, abs=0.15 * step)


def test_an_srtm_tile_is_placed_by_its_name():
    heights = np.add.outer(np.arange(1201), 2 * np.arange(1201)) - 2
    heights.astype(">i2").tofile("S22E055.hgt")
    with open_dem([Path("S22E055.hgt")]) as dem:
        assert dem.at(np.array([55.0, 55.5]), np.array([-21.0, -21.25])) == pytest.approx(
            [-2, 1498], abs=0.01
        )


@pytest.mark.parametrize("in_pixels", [0, 1])
def test_gmts_old_layout_in_either_registration(in_pixels):
    margin = np.array([-5, 5]) * in_pixels
    pairs = {"x_range": X[[0, -1]] + margin, "y_range": Y[[-1, 0]] + margin, "spacing": [10, 10]}
    with netCDF4.Dataset("dem.grd", "w", format="NETCDF3_CLASSIC") as file:
        file.createDimension("side", 2)
        file.createDimension("xysize", GROUND.size)
        for name, pair in pairs.items():
            file.createVariable(name, "f8", "side")[:] = pair
        file.createVariable("dimension", "i4", "side")[:] = [60, 50]
        file.createVariable("z", "f4", "xysize")[:] = GROUND.ravel()
        file["z"].node_offset = in_pixels
    assert read("dem.grd", crs=[UTM])[0] == pytest.approx(GROUND, abs=1e-3)


def gebco(name, west):
    """A tile of half a degree, with GEBCO's attributes; the shore is at 180.05 degrees."""
    lon, lat = west + (np.arange(120) + 0.5) / 240, -17 + (np.arange(120) + 0.5) / 240
    heights = np.tile(np.round((lon % 360 - 180.05) * 2400), (120, 1)).astype("int16")
    units = ("degrees_east", "degrees_north")
    write_netcdf(name, lon, lat, {"elevation": heights}, axis_units=units, grid_mapping="crs")
    with netCDF4.Dataset(name, "a") as file:
        file.createVariable("crs", "S1").setncatts(
            {"grid_mapping_name": "latitude_longitude", "epsg_code": "EPSG:4326"}
            | {"inverse_flattening": 298.257223563, "semi_major_axis": 6378137.0}
        )
    return name


@pytest.mark.parametrize("wests", [(179.5, -180), (-180, 179.5)])
def test_gebco_tiles_join_across_180_degrees_and_outputs_are_on_wgs_84(wests):
    tiles = [gebco(f"{west}.nc", west) for west in wests]
    result = tools.transects(tiles, "t.gpkg", spacing=10000, max_depth=1000)
    layer = gpd.read_file(result.output)
    assert not result.warnings and layer.crs.to_epsg() == 4326
    assert result.ok == result.count >= 5
    degree = 106_630  # m of longitude at 16.75 S
    assert list(layer.length_m) == pytest.approx([1050 / 2400 * degree] * len(layer), rel=0.005)


@pytest.mark.parametrize(("west", "drawn"), [(235.5, -124.5), (370.0, 10.0), (-190.0, 170.0)])
def test_maps_are_written_where_qgis_draws_them(west, drawn):
    ground = np.tile(np.arange(-99.5, 20), (30, 1))
    dem = write_grid("dem.tif", ground, west, 41, 0.0005, crs="EPSG:4326")
    lines = gpd.read_file(tools.transects(dem, "t.gpkg", spacing=400).output)
    lines.assign(runup_m=5.0).to_file("r.gpkg")
    flood = tools.inundation("r.gpkg", dem, "e.gpkg", "z.tif")
    catalog = write_text("catalog.csv", "event,rate,raster\na,0.01,dem.tif\n")
    for raster in (flood.output, tools.hazard_curves(catalog, dem, "c.tif", level=[1]).output):
        with rasterio.open(raster) as file:
            assert file.bounds.left == pytest.approx(drawn)
    envelope = gpd.read_file(flood.envelope).total_bounds[::2]
    assert envelope == pytest.approx([drawn + 0.05, drawn + 0.0525], abs=0.0002)


def test_a_dem_on_a_plane_cannot_be_joined_to_one_on_the_earth(beach_dem):
    bare = write_dem("bare.tif", beach, cell=100, crs=None)
    with pytest.raises(InputError, match=r"bare\.tif.*--dem-crs"):
        tools.transects([beach_dem, bare], "t.gpkg", spacing=500, dem_crs=[UTM, "local"])


def test_degrees_are_not_guessed_in_silence():
    lon, lat = 10 + np.arange(60) / 100, 40 - np.arange(50) / 100
    units = ("degrees_east", "degrees_north")
    by_axes = write_netcdf("a.nc", lon * 3, lat, {"z": GROUND / 1000}, axis_units=units)
    by_extent = write_grid("e.tif", GROUND, 10, 40, 0.01, crs=None)
    for dem in (by_axes, by_extent):
        result = tools.transects(dem, "t.gpkg", spacing=20000)
        assert "longitude and" in "".join(result.notes if dem == by_axes else result.warnings)
    with pytest.raises(InputError, match="--dem-crs"):
        tools.transects(write_grid("tank.tif", GROUND / 1000, 0, 5, 0.1, crs=None), "t.gpkg")
