"""The displacement itself, and the deformation tool."""

import math

import geopandas as gpd
import numpy as np
import pytest
import rasterio
from made_up import read_grid, warned, write_grid
from made_up_faults import LONLAT, around, source_of, write_fault
from pyproj import CRS
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.sources.sources import read_source
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers.grid_spec import GridSpec
from tsunami_toolbox.solvers.source import elementary
from tsunami_toolbox.solvers.source.okada import surface_displacement

AHEAD, RIGHT = np.random.default_rng(0).uniform(-90e3, 90e3, (2, 300))


@pytest.mark.parametrize(
    ("place", "slip", "printed"),
    [
        ((2, 3, 4, 70), (1, 0, 0), (-8.689e-3, -4.298e-3, -2.747e-3)),
        ((2, 3, 4, 70), (0, 1, 0), (-4.682e-3, -3.527e-2, -3.564e-2)),
        ((2, 3, 4, 70), (0, 0, 1), (-2.660e-4, 1.056e-2, 3.214e-3)),
        ((0, 0, 4, 90), (1, 0, 0), (0, 5.253e-3, 0)),
        ((0, 0, 4, 90), (0, 0, 1), (1.223e-2, 0, -1.606e-2)),
    ],
)
def test_table_2_of_okada_1985(place, slip, printed):
    found = surface_displacement(*map(float, place), 3.0, 2.0, tuple(map(float, slip)))
    assert found == pytest.approx(printed, rel=5e-4, abs=1e-9)


def test_the_arctangent_and_logarithm_are_the_librarys():
    for y, x in [*zip(AHEAD, RIGHT, strict=True), (0.0, 0.0), (0.0, -1.0), (1.0, 0.0)]:
        assert elementary.arctan2(y, x) == pytest.approx(math.atan2(y, x), abs=1e-10)
    for x in np.exp(AHEAD / 1000):
        assert elementary.log(x) == pytest.approx(math.log(x), abs=1e-13)


def test_the_fast_path_holds_close_to_shallow_faults_of_any_dip_and_rake():
    random = np.random.default_rng(1)
    for dip, rake, top in random.uniform((1, -180, 10), (90, 180, 3000), (20, 3)):
        height, breadth = 40e3 * np.sin(np.radians(dip)), 40e3 * np.cos(np.radians(dip))
        source = source_of(dip=dip, depth_km=(top + height / 2) / 1000, rake=rake)
        slip = 5 * np.cos(np.radians(rake)), 5 * np.sin(np.radians(rake)), 0.0
        ahead, right = random.uniform(-1, 1, (2, 100)) * [[70e3], [breadth]]
        expected = [
            surface_displacement(x + 50e3, breadth / 2 - y, top + height, dip, 100e3, 40e3, slip)[2]
            for x, y in zip(ahead, right, strict=True)
        ]
        places = around(140, 38, 200, ahead, right)
        assert source.at(*places, LONLAT) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("dip", [2, 30, 89.99, 89.9999, 90])
@pytest.mark.parametrize("top", [0, 8])
@pytest.mark.parametrize(("lon", "lat"), [(179.9, -20), (10, 85)])
def test_the_fast_path_on_the_sphere_is_okadas_solution(dip, top, lon, lat):
    height, breadth = 40e3 * np.sin(np.radians(dip)), 40e3 * np.cos(np.radians(dip))
    source = source_of(lon=lon, lat=lat, dip=dip, depth_km=top + height / 2000, rake=60)
    bottom, slip = 1000.0 * top + height, (2.5, 2.5 * 3**0.5, 0.0)
    expected = [
        surface_displacement(x + 50e3, breadth / 2 - y, bottom, float(dip), 100e3, 40e3, slip)[2]
        for x, y in zip(AHEAD, RIGHT, strict=True)
    ]
    places = around(lon, lat, 200, AHEAD, RIGHT)
    assert source.at(*places, LONLAT) == pytest.approx(expected, abs=3e-4)


@pytest.mark.parametrize("dip", [10, 45, 90])
def test_the_scarp_of_a_surface_rupture_is_the_slips_vertical_part(dip):
    source = source_of(lon=0, lat=0, strike=0, dip=dip, depth_km=0, reference="top-center")
    foot, hanging = source.at(*around(0, 0, 0, 0, [-2, 2]), LONLAT)
    assert hanging - foot == pytest.approx(5 * np.sin(np.radians(dip)), rel=2e-3)
    on_the_lines = around(0, 0, 0, *np.meshgrid([-60e3, -50e3, 0, 50e3, 60e3], [-1e4, 0, 1e4]))
    assert np.abs(source.at(*on_the_lines, LONLAT)).max() < 10
    assert np.abs(source.at(*source.fault.corners()[0].T, LONLAT)).max() < 10


def test_a_long_upright_fault_gives_the_plane_strain_solution():
    # Two edge dislocations: uz = slip / pi [atan(y / d) + y d / (y^2 + d^2)], top less bottom.
    source = source_of(length_km=1900, width_km=10, depth_km=8, dip=90)
    y = np.linspace(-30e3, 30e3, 41)
    top, bottom = (np.arctan(y / d) + y * d / (y**2 + d**2) for d in (3e3, 13e3))
    ours = source.at(*around(140, 38, 200, 0, y), LONLAT)
    assert ours == pytest.approx(5 / np.pi * (top - bottom), abs=2e-3)


def test_every_reference_names_the_same_plane():
    down = 20e3 * np.cos(np.radians(30))
    points = {
        "top-center": (0, -down, 10),
        "Bottom Centre": (0, down, 30),
        "top-corner": (-50e3, -down, 10),
        "noaa sift": (0, down, 10),
    }
    for reference, (ahead, right, depth) in points.items():
        # On the equator, heading north, the meridians hardly converge.
        lon, lat = around(140, 0, 0, ahead, right)
        fault = source_of(lon=lon, lat=lat, strike=0, depth_km=depth, reference=reference).fault
        assert (fault.lon[0], fault.lat[0]) == pytest.approx((140, 0), abs=1e-5), reference
        assert fault.depth[0] == pytest.approx(20e3)


def test_strike_holds_at_the_stated_point_where_meridians_converge():
    changes = {"lat": 60, "strike": 90, "length_km": 800, "reference": "top-corner"}
    first, second = source_of(**changes).fault.corners()[0, :2]
    assert first == pytest.approx((140, 60), abs=1e-3)
    assert second == pytest.approx(around(140, 60, 90, 800e3, 0), abs=3e-3)


@pytest.mark.parametrize(
    "grid_spec",
    [
        GridSpec(0, 90, 0.25, 0.25, 1440, 720, LONLAT),
        GridSpec(-181.5, 39, 0.004, 0.004, 600, 500, LONLAT),
        GridSpec(650e3, 4260e3, 150, 150, 700, 600, CRS(32660)),
    ],
)
def test_a_grid_gets_the_values_of_its_centres(grid_spec):
    source = source_of(lon=179.8, depth_km=0, reference="top-center")
    values, exact = (
        source.on(grid_spec, 2),
        source.at(*np.meshgrid(grid_spec.x, grid_spec.y), grid_spec.crs),
    )
    assert exact.max() > 1 and np.abs(values - exact).max() < 1e-3
    assert np.array_equal(values, source.on(grid_spec, 1))


def test_the_bounds_hold_all_that_matters_and_nothing_lies_beyond():
    source = source_of(lon=-179.9, lat=0, strike=0)
    west, south, east, north = source.bounds
    assert west < -180 < east and east - west < 30
    ahead, right = 12 * AHEAD, 12 * RIGHT
    whole = [
        surface_displacement(x + 50e3, 17320.5 - y, 30e3, 30.0, 100e3, 40e3, (0.0, 5.0, 0.0))[2]
        for x, y in zip(ahead, right, strict=True)
    ]
    assert source.at(*around(-179.9, 0, 0, ahead, right), LONLAT) == pytest.approx(whole, abs=2e-3)
    beyond = [west - 0.01, east + 0.01, 180, 180, 0.1, np.nan], [0, 0, south - 0.01, north, 0, 0]
    assert not source.at(*beyond, LONLAT).any()


def test_the_tool_writes_a_raster_and_subfaults_that_read_back():
    result = tools.deformation(write_fault(), "up.tif", subfaults="planes.gpkg", resolution=2000)
    assert result.moment == pytest.approx(4e10 * 100e3 * 40e3 * 5)
    assert result.magnitude == pytest.approx(7.865, abs=1e-3)
    assert result.resolution_m == pytest.approx(2000, rel=0.01) and not result.warnings
    values = read_grid("up.tif")
    assert (values.min(), values.max()) == (result.min_m, result.max_m)
    assert result.min_m < -0.1 and 1.5 < result.max_m < 2.5
    planes = gpd.read_file("planes.gpkg")
    footprint = 100e3 * 40e3 * np.cos(np.radians(30))
    assert planes.to_crs(32654).area[0] == pytest.approx(footprint, rel=0.005)
    for again in ("planes.gpkg", "up.tif"):
        tools.deformation(again, "again.tif", like="up.tif")
        assert read_grid("again.tif") == pytest.approx(values, abs=1e-5)


def test_the_tool_takes_anothers_grid_or_says_why_not():
    like = write_grid("like.tif", np.zeros((50, 60)), 350e3, 4260e3, 2000, crs="EPSG:32654")
    assert tools.deformation(write_fault(), "up.tif", like=like).max_m > 1.5
    with rasterio.open("up.tif") as ours, rasterio.open(like) as theirs:
        assert (ours.transform, ours.crs, ours.shape) == (theirs.transform, theirs.crs, (50, 60))
    with pytest.raises(InputError, match="moves nothing"):
        tools.deformation(write_fault(lon=40), "up.tif", like=like)
    with pytest.raises(InputError, match="it is in metres"):
        tools.deformation(write_fault(), "up.tif", resolution=0.01)


def test_a_raster_is_zero_in_voids_and_outside_and_takes_its_unit():
    values = np.full((4, 4), 150.0)
    values[0, 0] = -9999
    path = write_grid("up.tif", values, 178, 2, 1, crs="EPSG:4326")
    with rasterio.open(path, "r+") as file:
        file.units = ("cm",)
    at = read_source(path).at([178.5, -178.5, 181.5, 170], [1.5, 0, 0, 0], LONLAT)
    assert at == pytest.approx([0, 1.5, 1.5, 0])
    assert warned(tools.deformation(path, "out.tif"), "beyond its edge it is 0")
    with pytest.raises(InputError, match="not elevation"):
        read_source(write_grid("dem.tif", np.full((4, 4), -4000)))


def test_a_raster_without_a_crs_shares_that_of_the_points():
    source = read_source(write_grid("up.tif", np.ones((4, 4)), crs=None))
    assert source.at([500_020, 0], [999_980, 0], CRS(32631)).tolist() == [1, 0]
    with pytest.raises(InputError, match="assign it one"):
        source.at([3], [9], LONLAT)
