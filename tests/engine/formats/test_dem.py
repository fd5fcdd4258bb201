import gzip
import tracemalloc
from pathlib import Path

import netCDF4
import numpy as np
import pytest
import rasterio
import rasterio.shutil
import shapely
from made_up import EAST, NORTH, UTM, beach, warned, write_dem, write_grid, write_shapes, write_text
from rasterio.transform import Affine
from rasterio.windows import Window
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.coast.sea import SEA, classify, classify_in_strips

LON, LAT = -124.5 + 0.01 * np.arange(12), 41.0 - 0.02 * np.arange(9)


def ground(lon, lat):
    return np.round(4000 * (lon + 124.45) + 250 * (lat - 41), 1)


VALUES = ground(*np.meshgrid(LON, LAT))
POINTS = [
    (x, y, z) for y, row in zip(LAT, VALUES, strict=True) for x, z in zip(LON, row, strict=True)
]


def geotiff(values=VALUES, west=-124.505, **options):
    return write_grid("dem.tif", values, west, 41.01, 0.01, 0.02, **{"crs": "EPSG:4326", **options})


def vrt():
    rasterio.shutil.copy(geotiff(), "dem.vrt", driver="VRT")
    return "dem.vrt"


def scaled():
    with rasterio.open(geotiff(np.round((VALUES - 100) * 10), dtype="int16"), "r+") as file:
        file.scales, file.offsets = [0.1], [100]
    return "dem.tif"


def in_feet():
    with rasterio.open(geotiff(VALUES / 0.3048), "r+") as file:
        file.units = ["ft"]
    return "dem.tif"


def south_first():
    with rasterio.open(geotiff(VALUES[::-1]), "r+") as file:
        file.transform = Affine(0.01, 0, -124.505, 0, 0.02, 40.83)
    return "dem.tif"


def netcdf(transposed=False, scale=1.0, shift=0, **attributes):
    with netCDF4.Dataset("dem.nc", "w") as file:
        for name, axis, unit in (
            ("a", LON + shift, "degrees_east"),
            ("b", LAT[::-1], "degrees_north"),
        ):
            file.createDimension(name, axis.size)
            file.createVariable(name, "f8", name)[:] = axis
            file[name].units = unit
        variable = file.createVariable("anything", "f4", ("a", "b") if transposed else ("b", "a"))
        variable[:] = scale * (VALUES[::-1].T if transposed else VALUES[::-1])
        variable.setncatts(attributes)
    return "dem.nc"


def headed(header, between):
    return write_text("dem.txt", header + "\n".join(between.join(map(str, row)) for row in VALUES))


def gzipped():
    Path("dem.xyz.gz").write_bytes(
        gzip.compress("".join(f"{x:.2f} {y:.2f} {z}\n" for x, y, z in POINTS).encode())
    )
    return "dem.xyz.gz"


GEOCLAW = "12 ncols\n9 nrows\n-124.5 xlower\n40.84 ylower\n0.01 0.02 cellsize\n-9999 nodata_value\n"
FORMS = {
    "GeoTIFF": geotiff,
    "no CRS": lambda: geotiff(crs=None),
    "0 to 360": lambda: geotiff(west=235.495),
    "VRT": vrt,
    "scale and offset": scaled,
    "feet": in_feet,
    "south row first": south_first,
    "netCDF": netcdf,
    "netCDF by columns": lambda: netcdf(transposed=True, shift=360),
    "netCDF in km": lambda: netcdf(scale=0.001, units="km"),
    "netCDF of depths": lambda: netcdf(scale=-1, positive="down"),
    "ESRI corner": lambda: headed(
        "ncols 12\nnrows 9\nxllcorner -124.505\nyllcorner 40.83\ndx 0.01\ndy 0.02\n", " "
    ),
    "ESRI centre": lambda: headed(
        "NCOLS 12\nNROWS 9\nXLLCENTER -124.5\nYLLCENTER 40.84\nDX 0.01\nDY 0.02\nNODATA_value"
        " -9999\n",
        " ",
    ),
    "GeoClaw 2": lambda: headed(GEOCLAW, "\n"),
    "GeoClaw 3": lambda: headed(GEOCLAW, " "),
    "XYZ": gzipped,
    "XYZ from a spreadsheet": lambda: write_text(
        "dem.csv",
        "Lat;Lon;Z\n"
        + "".join(f"{y:.2f};{x:.2f};{z}\n" for x, y, z in sorted(POINTS)).replace(".", ","),
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_ground_in_the_same_place(form):
    lon, lat = np.array([-124.5, -124.433, -124.39]), np.array([41.0, 40.911, 40.84])
    with open_dem([Path(FORMS[form]())]) as dem:
        assert dem.base.bounds == pytest.approx((-124.505, 40.83, -124.385, 41.01))
        assert dem.on(dem.base) == pytest.approx(VALUES, abs=1e-3)
        assert dem.at(lon, lat) == pytest.approx(ground(lon, lat), abs=0.1)


@pytest.mark.parametrize(
    "name",
    [
        "crescent_city/CCtopo_1_3sec.tt3",
        "chile/etopo10min120W60W60S0S.asc",
        "japan/etopo1min139E147E34N41N.asc",
    ],
)
def test_real_geoclaw_grids_equal_their_geotiffs(name, data):
    path = data / "geo/dem" / name
    with open_dem([path]) as text, rasterio.open(path.with_suffix(".tif")) as twin:
        assert text.base.bounds == pytest.approx(tuple(twin.bounds), abs=1e-7)
        assert np.array_equal(text.on(text.base), twin.read(1))


@pytest.mark.parametrize(
    "name", ["hawaii/HI_topo_02.nc", "global/etopo20.cdf", "global/etopo5_0_360.tif"]
)
def test_hawaii_is_found_in_any_longitudes_and_unit(name, data):
    with open_dem([data / "geo/dem" / name]) as dem:
        island, ocean = dem.at(np.array([-155.5, -153.0]), np.array([19.55, 19.5]))
    assert 1000 < island < 4200
    assert -5600 < ocean < -4600


def test_no_real_dem_is_called_upside_down(data, recwarn):
    for path in sorted((data / "geo/dem").glob("*/*")):
        with open_dem([path]) as dem:
            assert dem.layers[0].has_bathymetry == (path.name != "Kilauea.utm.nc")
    assert [str(each.message) for each in recwarn if "upside down" in str(each.message)] == []


def test_depths_positive_down_are_noticed_and_can_be_declared(data):
    from coasts import REUNION

    with rasterio.open(REUNION[0]) as file:
        to_map = file.transform
        dem = write_grid(
            "down.tif", -file.read(1), to_map.c, to_map.f, to_map.a, -to_map.e, "EPSG:4326"
        )
    assert warned(tools.transects(dem, "wrong.gpkg", spacing=20000), "--dem-positive down")
    right = tools.transects(dem, "right.gpkg", spacing=20000, dem_positive="down")
    assert right.ok == tools.transects(REUNION, "twin.gpkg", spacing=20000).ok > 5


@pytest.mark.parametrize("sea", [0, np.nan, -9999])
def test_a_dem_without_bathymetry_needs_another(sea):
    land = write_dem("land.tif", lambda x, y: np.where(x < 0, sea, beach(x, y)))
    with pytest.raises(InputError, match="Bathymetry is missing"):
        tools.transects(land, "t.gpkg", spacing=500)
    ocean = write_dem("ocean.tif", beach, (-30000, 3000), cell=250)
    result = tools.transects([land, ocean], "t.gpkg", spacing=500, max_depth=500)
    assert result.ok == result.count == 8


def test_kilauea_gets_its_sea_floor_from_etopo(data):
    land, ocean = data / "geo/dem/hawaii/Kilauea.utm.nc", data / "geo/dem/hawaii/HI_topo_02.nc"
    with pytest.raises(InputError, match="Bathymetry is missing"):
        tools.transects(land, "t.gpkg", spacing=1000)
    result = tools.transects([land, ocean], "t.gpkg", spacing=1000)
    assert result.ok >= 0.8 * result.count > 8


def test_a_dem_in_metres_without_a_crs_asks_for_one():
    dem = write_dem("bare.tif", beach, crs=None)
    with pytest.raises(InputError, match="--dem-crs"):
        tools.transects(dem, "t.gpkg", spacing=500)
    assert tools.transects(dem, "t.gpkg", spacing=500, dem_crs=UTM).ok == 8


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: "absent.tif", "does not exist"),
        (lambda: write_text("empty.tif", ""), "empty"),
        (lambda: write_text("notes.txt", "a letter\nabout nothing\n"), "not a raster"),
        (lambda: write_text("short.tt3", GEOCLAW + "1 2 3\n"), "cut short"),
        (
            lambda: write_text("scattered.xyz", "0 0 1\n1 7 2\n2.3 1 3\n9 4.4 1\n"),
            "do not lie on a grid",
        ),
        (lambda: write_dem("feet.tif", lambda x, y: 3 * x), "--dem-unit"),
        (lambda: write_dem("mislabelled.tif", beach, crs="EPSG:4326"), "not degrees"),
    ],
)
def test_bad_dems_are_refused_for_their_own_reason(make, words):
    with pytest.raises(InputError, match=words):
        tools.transects(make(), "t.gpkg", spacing=500)


def test_only_the_needed_window_of_a_huge_dem_is_read():
    size, middle = 100_000, 50_000
    transform = Affine(20, 0, EAST - 20 * middle, 0, -20, NORTH + 20 * middle)
    options = {"nodata": -9999, "tiled": True, "sparse_ok": True, "compress": "deflate"}
    with rasterio.open(
        "huge.tif", "w", "GTiff", size, size, 1, UTM, transform, "float32", **options
    ) as file:
        east = np.tile(np.arange(-300, 100) * 20.0 + 10, (400, 1))
        file.write(beach(east, 0), 1, window=Window(middle - 300, middle - 200, 400, 400))
    area = write_shapes("area.gpkg", [shapely.box(-500, -1000, 500, 1000)])
    tracemalloc.start()
    result = tools.transects("huge.tif", "t.gpkg", spacing=500, area=area)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.ok == result.count >= 4
    assert peak < 200e6


@pytest.mark.parametrize("rows", [1, 7])
def test_the_sea_is_the_same_however_the_grid_is_cut(rows):
    ground = np.random.default_rng(4).normal(-0.2, 1, (60, 40))
    ground[:, 0] = -50
    strips = classify_in_strips(lambda: (ground[row : row + rows] for row in range(0, 60, rows)))
    whole = classify(ground)
    assert np.array_equal(np.vstack(list(strips)), whole)
    assert 60 < (whole == SEA).sum() < (ground < 0).sum()
