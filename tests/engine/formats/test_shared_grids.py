"""Every grid in the test data, against its SOURCES.md and a plain reading of the same file."""

from pathlib import Path
from typing import NamedTuple

import netCDF4
import numpy as np
import pytest
import rasterio
from pyproj import CRS
from tsunami_toolbox.engine.feedback import overheard
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.formats.faults.displacement import as_displacement
from tsunami_toolbox.engine.formats.faults.opening import open_grid_or_dtopo
from tsunami_toolbox.engine.formats.scenario_rasters import ScenarioRasters
from tsunami_toolbox.engine.tools import InputError


class Known(NamedTuple):
    size: tuple[int, int] | None  # columns, rows
    extent: tuple[float, float, float, float] | None  # west, east, south, north
    values: tuple[float | None, float | None]  # m
    has_crs: bool = True
    voids: int = 0


def with_twin(name, known):
    """A text grid, which states no CRS, and its GeoTIFF."""
    return {name: known._replace(has_crs=False), Path(name).with_suffix(".tif").as_posix(): known}


CRESCENT_CITY = Known((250, 250), (235.79781, 235.82087, 41.739671, 41.762726), (-11.154, 14.97))
MONAI = Known((393, 244), (0, 5.488, 0, 3.402), (None, None))
DEMS = {
    **with_twin("dem/crescent_city/CCtopo_1_3sec.tt3",
                Known((432, 427), (-124.215, -124.175, 41.73, 41.7695), (-26.49, 31.39))),
    **with_twin("dem/crescent_city/etopo1_-130_-124_38_45_1min.asc",
                Known((391, 421), (-130, -123.5, 38, 45), (-4956, 1841))),
    **with_twin("dem/japan/etopo1min139E147E34N41N.asc",
                Known((481, 421), (139, 147, 34, 41), (-9231, 2285))),
    **with_twin("dem/chile/etopo10min120W60W60S0S.asc",
                Known((361, 361), (-120, -60, -60, 0), (-7939, 5614))),
    "dem/japan/pcomcot_layer01.nc":
        Known((841, 661), (138, 152, 33, 44), (-9244.8, 2613.7), has_crs=False),
    "dem/japan/pcomcot_layer02.nc":
        Known((481, 841), (140.5, 142.5, 37.5, 41), (-1502.5, 1710.4), has_crs=False),
    "dem/japan/japan_dem.tif":
        Known((945, 615), (122, 185, 14, 55), (-9685.2, 2395.3), has_crs=False),
    "dem/global/etopo5_0_360.tif": Known((4320, 2161), (0, 360, -90, 90), (-10376, 7833)),
    "dem/global/etopo20.cdf":
        Known((1081, 540), (20, 380, -90, 90), (-9026.6, 6228.8), has_crs=False),
    "dem/reunion/gmrt_55.000_-21.500_56.000_-20.500.tif":
        Known((911, 978), (55, 56, -21.5, -20.5), (-3898.2, 3029.4), voids=1822),
    "dem/cairns/cairns_utm55s.tif":
        Known((1584, 1188), (285455, 714565, 7953325, 8275157), (-2153, 1599), voids=18234),
    "dem/hawaii/HI_topo_02.nc":
        Known((725, 534), (159.8, 220.2, 3.2, 47.6), (-7438, 2804), has_crs=False),
    "dem/hawaii/Kilauea.utm.nc": Known((857, 793), None, (0, 1505), voids=20656),
    "dem/hawaii/kahului_sample_1s.tt2":
        Known((65, 46), (203.519, 203.537, 20.89, 20.903), (-16.68, 13.34), has_crs=False),
    "crescent_city_ptha/fixedgrid_B.tif": CRESCENT_CITY,
    "nthmp/bp07_monai/Monai_bathymetry.tif": MONAI,
    "nthmp/bp07_monai/Benchmark_2_Bathymetry.txt.gz": MONAI,
    "nthmp/bp09_okushiri/OK24.tif": Known(None, (137.53, 141.53, 39.53, 44.27), (-3920, 1335)),
    "nthmp/bp09_okushiri/OK03.tif": Known(None, None, (None, 100)),
    "nthmp/bp09_okushiri/AO15.tif": Known(None, None, (None, 50)),
    "nthmp/bp09_okushiri/MO01.tif": Known(None, None, (None, 50)),
    "nthmp/bp09_okushiri/MB05.tif": Known(None, None, (None, 50)),
    "nthmp/hilo_2011/hilo_grid_1_3_arsec.tif":
        Known((701, 692), (204.9, 204.965, 19.71, 19.774), (-30, 108.8), has_crs=False),
}  # fmt: skip
OPTIONS = {
    "Monai_bathymetry.tif": {"crs": ["local"]},
    "Benchmark_2_Bathymetry.txt.gz": {"crs": ["local"], "positive": ["down"]},
}
DISPLACEMENTS = {
    "nthmp/bp09_okushiri/HNO1993.tif": Known(None, None, (-1.12, 4.88)),
    "sources/sift/sift_test_data.tt3": Known((25, 25), None, (-0.2806, 1.3972)),
    "sources/alaska1964/alaska1964_test_data.tt3": Known((45, 21), None, (-6.77, 14.873)),
    "sources/tohoku2011/tohoku_test_data.tt3": Known((25, 25), None, (-6.096, 15.497)),
    "sources/chile2010/dtopo_usgs100227.tt3":
        Known((100, 100), (-77, -67, -40, -30), (-2.446, 5.232)),
    "sources/cascadia/random_slip_Mw8.8_dtopo.tt3": Known((181, 301), None, (-7.514, 10.335)),
    "sources/cascadia/random_slip_Mw9.0_dtopo.tt3": Known((181, 301), None, (-6.248, 18.938)),
}  # fmt: skip
MAXIMA = {
    "AASZa": 2.471, "AASZb": 5.649, "AASZc": 2.436, "AASZd": 0.551, "CSZa": 16.127, "CSZb": 13.781,
    "CSZc": 8.94, "CSZd": 6.274, "CSZe": 4.59, "CSZf": 3.172, "KmSZa": 1.507, "KrSZa": 0.424,
    "SChSZa": 2.309, "TOHa": 2.946,
}  # fmt: skip
ZETA, ARRAY = "crescent_city_ptha/zeta/{}.tif", "crescent_city_ptha/events/{}/h_eta_small.npy"
REFUSED = {
    **{ARRAY.format(event): "NumPy array" for event in MAXIMA},
    "crescent_city_ptha/fixedgrid_xyB_small.npy": "NumPy array",
    "nthmp/bp07_monai/Monai_bathymetry.tif": "no CRS; give it with --dem-crs",
    "nthmp/bp07_monai/Benchmark_2_Bathymetry.txt.gz": "no CRS; give it with --dem-crs",
}
GIS_SUFFIXES = {".tif", ".nc", ".cdf", ".asc", ".tt2", ".tt3", ".npy", ".gz", ".grd", ".vrt",
                ".shp", ".gpkg", ".geojson", ".kml", ".zip"}  # fmt: skip


def plainly(path, header_lines=6):
    """The values from the north-west, and that cell's centre, without our readers."""
    if path.suffix == ".gz":
        path = path.with_name("Monai_bathymetry.tif")
    if path.suffix == ".tif":
        with rasterio.open(path) as file:
            return file.read(1, masked=True).astype(float).filled(np.nan), file.xy(0, 0)
    if path.suffix in (".nc", ".cdf"):
        with netCDF4.Dataset(path) as file:
            (z,) = (each for each in file.variables.values() if each.ndim == 2)
            y, x = (file[name][:] for name in z.dimensions)
            metres = 1000 if getattr(z, "units", "") == "km" else 1
            return metres * z[::-1].astype(float).filled(np.nan), (x[0], y[-1])
    lines = path.read_text().splitlines()
    is_esri = lines[0].startswith("ncols")
    header = [float(line.split()[is_esri]) for line in lines[:header_lines]]
    width, height = int(header[0]), int(header[1])
    x, y, cell = header[2:5] if header_lines == 6 else (header[3], header[4], header[7])
    values = np.array(" ".join(lines[header_lines:]).split(), float).reshape(-1, height, width)[-1]
    return values, (x + is_esri * cell / 2, y + (height - 1 + is_esri / 2) * cell)


def check(grid_spec, values, known, plain):
    assert (grid_spec.x[0], grid_spec.y[0]) == pytest.approx(plain[1], abs=0.01 * grid_spec.dy)
    np.testing.assert_allclose(values, plain[0], rtol=1e-6, atol=1e-6)
    assert np.isnan(values).sum() == known.voids
    if known.size:
        assert (grid_spec.width, grid_spec.height) == known.size
    if known.extent:
        extent = np.array(grid_spec.bounds)[[0, 2, 1, 3]]
        assert extent == pytest.approx(known.extent, abs=3 * grid_spec.dx)  # as it is rounded
    for ours, published in zip((np.nanmin(values), np.nanmax(values)), known.values, strict=True):
        assert published is None or ours == pytest.approx(published, rel=4e-4, abs=6e-4)


@pytest.mark.parametrize("name", DEMS)
def test_a_dem_is_read_as_published(name, data):
    path, known = data / "geo" / name, DEMS[name]
    with overheard() as warnings, open_dem([path], **OPTIONS.get(path.name, {})) as dem:
        heights = dem.layers[0].heights
        values = heights.window(0, 0, *heights.grid_spec.shape)
    plain = plainly(path)
    if heights.grid_spec.columns_round_the_world:  # a repeated column is read from the first
        plain[0][:] = plain[0][:, np.arange(values.shape[1]) % round(360 / heights.grid_spec.dx)]
    check(heights.grid_spec, values, known, plain)
    is_guessed = not known.has_crs and path.suffix not in (".nc", ".cdf")  # their axes say degrees
    assert ["has no CRS" in warning for warning in warnings] == [True] * is_guessed


@pytest.mark.parametrize("name", DISPLACEMENTS)
def test_a_displacement_is_read_as_published(name, data):
    path = data / "geo" / name
    grid = as_displacement(open_grid_or_dtopo(path, "source"))
    check(grid.grid_spec, grid.values, DISPLACEMENTS[name], plainly(path, header_lines=9))


@pytest.mark.parametrize("event", MAXIMA)
def test_a_scenario_is_read_as_its_authors_array(event, data):
    path = data / "geo" / ZETA.format(event)
    with ScenarioRasters([path], CRS(4326), nodata_is_dry=False) as rasters:
        values = rasters.read(path, rasters.grid_spec).reshape(250, 250)
    array = np.load(data / "geo" / ARRAY.format(event)).reshape(250, 250)[::-1]
    known = CRESCENT_CITY._replace(values=(None, MAXIMA[event]))
    check(rasters.grid_spec, values, known, (array, plainly(path)[1]))


@pytest.mark.parametrize("name", REFUSED)
def test_a_grid_without_a_place_is_refused_for_that(name, data):
    with pytest.raises(InputError, match=REFUSED[name]), open_dem([data / "geo" / name]):
        pass


def test_no_grid_or_layer_is_left_out(data):
    files = (path for path in (data / "geo").rglob("*") if path.suffix in GIS_SUFFIXES)
    listed = {*DEMS, *DISPLACEMENTS, *REFUSED, *map(ZETA.format, MAXIMA)}
    assert {path.relative_to(data / "geo").as_posix() for path in files} == listed
