import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from made_up import (
    EAST,
    NORTH,
    UTM,
    UTM_SCALE,
    beach,
    read_shapes,
    shore_points,
    warned,
    write_dem,
    write_grid,
    write_shapes,
    write_text,
)
from pyproj import Geod
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError


def cast(dem, spacing=500, **options):
    return read_shapes(tools.transects(dem, "transects.gpkg", spacing=spacing, **options).output)


def heights(line):
    return shapely.get_coordinates(line, include_z=True)[:, 2]


def angle_between(a, b):
    return np.abs((np.asarray(a) - b + 180) % 360 - 180)


def test_a_plane_beach_gives_its_own_profile(beach_dem):
    layer = cast(beach_dem, max_depth=200, max_height=30)
    assert list(layer.status) == ["ok"] * 8
    assert np.abs(np.diff(shore_points(layer)[:, 1])) == pytest.approx(500 * UTM_SCALE, abs=0.1)
    assert list(layer.azimuth) == pytest.approx([90] * 8, abs=0.05)
    assert list(layer.toe_depth_m) == [200] * 8
    assert list(layer.length_m) == pytest.approx([6500 / UTM_SCALE] * 8, abs=0.5)
    east, north, z = shapely.get_coordinates(layer.geometry[0], include_z=True).T
    assert z == pytest.approx(beach(east, north), abs=0.11)
    assert (z[0], z[-1]) == (-200, 30)


@settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.floats(0, 360))
def test_the_sea_side_is_read_from_the_dem(azimuth):
    def ground(east, north):
        return (east * np.sin(np.radians(azimuth)) + north * np.cos(np.radians(azimuth))) / 20

    layer = cast(write_dem("turned.tif", ground, (-3000, 3000), (-3000, 3000), 50), max_depth=20)
    assert len(layer) >= 11
    assert angle_between(layer.azimuth, azimuth).max() < 0.2


def test_an_island_gets_radial_transects_evenly_spaced():
    def cone(east, north):
        return (2000 - np.hypot(east, north)) / 10

    layer = cast(write_dem("cone.tif", cone, (-5000, 5000), (-5000, 5000), 40), 400, max_depth=250)
    east, north = shore_points(layer).T
    assert np.hypot(east, north) == pytest.approx(2000, abs=1)
    assert angle_between(layer.azimuth, np.degrees(np.arctan2(-east, -north))).max() < 1
    assert np.hypot(np.diff(east), np.diff(north)) == pytest.approx(400, rel=0.06)


def test_normals_ignore_coves_smaller_than_the_spacing():
    dem = write_dem("coves.tif", lambda x, y: beach(x + 40 * np.sin(y / 35), y), cell=10)
    assert angle_between(cast(dem).azimuth, 90)[1:-1].max() < 3


def test_a_swath_averages_ridges_away_and_keeps_the_shoreline():
    def ridged(east, north):
        return beach(east, north) * (1 + 0.3 * np.sin(2 * np.pi * north / 420))

    layer = cast(write_dem("ridged.tif", ridged, y=(-3000, 3000)), swath=1200, max_depth=150)
    east, north, z = shapely.get_coordinates(layer.geometry[len(layer) // 2], include_z=True).T
    assert z == pytest.approx(beach(east, north), rel=0.03, abs=0.15)
    assert np.abs(ridged(east, north) - z).max() > 10


def test_a_coarse_dem_continues_a_fine_one():
    fine = write_dem("fine.tif", lambda x, y: beach(x, y) + 7, (-1000, 1000), (-1000, 1000), 10)
    coarse = write_dem("coarse.tif", beach, (-30000, 6000), (-9000, 9000), 300)
    layer = cast([coarse, fine], dem_offset=[0, -7], max_depth=1000)
    assert np.abs(shore_points(layer)).max() < 1000
    assert list(layer.toe_depth_m) == [1000] * 4
    assert list(layer.length_m) == pytest.approx([27500] * 4, rel=0.001)


@pytest.mark.parametrize(
    ("west", "meridian"), [(9.5, 10), (235.5, -124), (179.5, 180), (-180.4, -179.9)]
)
def test_geographic_dems_give_true_metres_where_maps_draw_them(west, meridian):
    degree = Geod(ellps="WGS84").inv(0, 60, 0.001, 60)[2] * 1000
    ground = np.tile((np.arange(500) * 0.002 + 0.001 - 0.5) * degree / 50, (100, 1))
    dem = write_grid("degrees.tif", ground, west, 60.05, 0.002, 0.001, "EPSG:4326")
    layer = gpd.read_file(tools.transects(dem, "t.gpkg", spacing=2000, max_depth=400).output)
    assert list(layer.length_m) == pytest.approx([450 * 50] * len(layer), rel=0.002)
    assert layer.total_bounds[2] == pytest.approx(
        (meridian + 2500 / degree + 180 - 0.2) % 360 - 180 + 0.2, abs=0.001
    )


def test_a_crs_in_feet_gives_metres():
    feet = (np.arange(400) * 60 + 30 - 18000) * 0.3048
    dem = write_grid(
        "feet.tif", np.tile(feet / 25 / 0.3048, (200, 1)), 6.5e6, 2.2e6, 60, crs="EPSG:2226"
    )
    result = tools.transects(dem, "t.gpkg", spacing=1000, max_depth=100, dem_unit="ft")
    assert list(gpd.read_file(result.output).length_m) == pytest.approx([3750] * 4, rel=0.001)
    assert warned(tools.transects(dem, "t.gpkg", spacing=1000), "--dem-unit")


def test_lakes_and_diked_land_have_no_shoreline():
    def diked(east, north):
        lake = np.hypot(east - 1200, north) < 400
        polder = (east > 200) & (east < 900) & (north > 1000)  # runs off the DEM
        return np.where(lake, -30, np.where(polder, -4, beach(east, north)))

    layer = cast(write_dem("diked.tif", diked), max_height=38)
    assert list(layer.status) == ["ok"] * 8
    assert np.abs(shore_points(layer)[:, 0]).max() < 5
    assert list(layer.top_m) == [38] * 8


def spit(east, north):
    """A lagoon that opens only at its northern end."""
    land = ((np.abs(east + 900) < 100) & (north < 1200)) | (
        (np.abs(east + 500) < 500) & (north < -3800)
    )
    return np.where(land, 4, beach(east, north))


def island(east, north):
    return np.maximum(beach(east, north), 30 - np.hypot(east + 2000, north) / 20 * 1.5)


@pytest.mark.parametrize("ground", [spit, island])
def test_no_usable_transect_meets_land_before_its_own_shore(ground):
    layer = cast(write_dem("coast.tif", ground, y=(-4000, 4000)), 400)
    mainland = layer[shore_points(layer)[:, 0] > -50]
    assert (mainland.status == "ok").all()
    assert ((mainland.turn_deg != 0) | (mainland.detour_m > 0)).any()
    for line in layer[layer.status == "ok"].geometry:
        east, north, z = shapely.get_coordinates(line.segmentize(5), include_z=True).T
        at_sea = np.flatnonzero(z >= 0)[0] - 6
        # The DEM's shoreline lies up to a cell inside the formula's.
        nearby = [ground(east + x, north + y) for x in (-20, 20) for y in (-20, 20)]
        assert (np.min(nearby, axis=0)[:at_sea] < 0).all()


def test_without_detours_a_sheltered_shore_is_flagged():
    dem = write_dem("coast.tif", spit, y=(-4000, 4000))
    layer = cast(dem, 400, max_detour=0)
    east, north = shore_points(layer).T
    assert layer.status[(east > -50) & (abs(north + 2200) < 1200)].str.startswith("sheltered").all()
    flooded = tools.runup("transects.gpkg", "runup.gpkg", height=0.5, crest_duration=300)
    assert list(gpd.read_file(flooded.output).runup_m.isna()) == list(layer.status != "ok")


@pytest.mark.parametrize("mark", [np.nan, -9999, -32768])
def test_small_voids_are_bridged_and_wide_ones_flagged(mark):
    small = write_dem(
        "s.tif", lambda x, y: np.where((abs(x + 1000) < 30) & (abs(y) < 1500), mark, beach(x, y))
    )
    result = tools.transects(small, "t.gpkg", spacing=500, max_depth=200)
    assert warned(result, "void")
    for line in read_shapes(result.output).geometry:
        east, north, z = shapely.get_coordinates(line, include_z=True).T
        assert z == pytest.approx(beach(east, north), abs=0.5)
    wide = write_dem(
        "w.tif", lambda x, y: np.where(abs(x + 1000) < 300, mark, beach(x, y)), y=(-9000, 9000)
    )
    assert cast(wide, 3000).status.str.startswith("void").all()
    coarse = write_dem("c.tif", beach, y=(-9000, 9000), cell=200)
    assert (cast([wide, coarse], 3000).status == "ok").all()


SHORE = shapely.LineString([(60, 1500), (60, 0), (60, -1500)])
SHORELINES = {
    "line.gpkg": ([SHORE], UTM),
    "reversed.shp": ([SHORE.reverse()], "EPSG:3857"),
    "parts.geojson": (
        [shapely.MultiLineString([SHORE.coords[:2], SHORE.coords[1:]]), None],
        "EPSG:4326",
    ),
    "z.kml": ([shapely.force_3d(SHORE, 5)], "EPSG:4326"),
    "empty.gpkg": ([shapely.LineString(), SHORE], UTM),
}


@pytest.mark.parametrize("name", SHORELINES)
def test_a_given_shoreline_in_any_form_is_moved_onto_the_dems(name, beach_dem):
    shoreline = write_shapes(name, *SHORELINES[name])
    if name.endswith(".kml"):  # for which geopandas makes a folder of shapefiles
        gpd.read_file(shoreline).to_file(shoreline := "shore.kml", driver="KML")
    layer = cast(beach_dem, shoreline=shoreline)
    east, north = shore_points(layer).T
    assert np.abs(east).max() < 5
    assert np.sort(north) == pytest.approx(np.arange(-1250, 1251, 500), abs=2)
    assert angle_between(layer.azimuth, 90).max() < 0.1


@pytest.mark.parametrize(
    "shape",
    [
        "LINESTRING M ({x} {s} 1, {x} {n} 2)",
        "CIRCULARSTRING ({x} {s}, {bulge} {y}, {x} {n})",
    ],
)
def test_measured_and_curved_shorelines_work(shape, beach_dem):
    wkt = shape.format(x=EAST, bulge=EAST + 20, s=NORTH - 1500, y=NORTH, n=NORTH + 1500)
    layer = cast(beach_dem, shoreline=write_text("shore.csv", f'id,WKT\n1,"{wkt}"\n'))
    assert list(layer.status) == ["ok"] * 6


def test_land_polygons_are_dissolved_and_cut_to_the_dem(beach_dem):
    districts = [shapely.box(0, -9000, 9000, 0), shapely.box(0, 0, 9000, 9000)]
    assert (
        list(cast(beach_dem, shoreline=write_shapes("land.gpkg", districts)).status) == ["ok"] * 8
    )


def test_an_area_limits_the_shore_but_not_the_profiles(beach_dem):
    area = write_shapes("area.gpkg", [shapely.box(-300, 0, 300, 1000)], "EPSG:4326")
    layer = cast(beach_dem, 250, area=area, max_depth=200)
    assert len(layer) in (4, 5)
    assert (np.abs(shore_points(layer)[:, 1] - 500) <= 501).all()
    assert set(layer.toe_depth_m) == {200}


@pytest.mark.parametrize(
    ("box", "words"), [((50000, 0, 51000, 900), "outside"), ((1500, 0, 1900, 500), "no shoreline")]
)
def test_an_area_with_nothing_in_it_says_so(box, words, beach_dem):
    with pytest.raises(InputError, match=words):
        cast(beach_dem, 100, area=write_shapes("area.gpkg", [shapely.box(*box)]))


def test_an_area_across_the_seam_of_a_global_dem(data):
    """Ghana lies on both sides of the meridian at which this DEM starts and ends."""
    gpd.GeoSeries([shapely.box(-2, 4, 2, 7)], crs=4326).to_file("area.gpkg")
    dem = data / "geo/dem/global/etopo5_0_360.tif"
    layer = gpd.read_file(tools.transects(dem, "t.gpkg", spacing=40000, area="area.gpkg").output)
    longitudes = shore_points(layer)[:, 0]
    assert (layer.status == "ok").all()
    assert longitudes.min() < -1.5 and longitudes.max() > 1.5 and np.abs(longitudes).max() < 2.1


def test_reunion_is_ringed_with_usable_transects(data):
    from coasts import REUNION

    layer = gpd.read_file(tools.transects(REUNION, "t.gpkg", spacing=2000).output)
    usable = layer[layer.status == "ok"]
    assert len(usable) >= 0.9 * len(layer) > 70
    assert usable.toe_depth_m.min() > 1000
    assert len(set(usable.azimuth // 30)) == 12


@pytest.mark.parametrize("far_side", [-1400, -1600])
def test_a_coarse_dem_in_a_hole_hides_nothing_that_the_fine_one_shows_beyond(far_side):
    def reef(east, north):
        return np.maximum(beach(east, north), -5 - np.abs(east + 1700) / 10 - 1e4 * (east > 0))

    def holed(east, north):
        return np.where((far_side < east) & (east < -1000), np.nan, reef(east, north))

    fine = write_dem("fine.tif", holed, nodata=np.nan)
    coarse = write_dem("coarse.tif", lambda x, y: x / 100, (-9000, 3000), (-3000, 3000), 500)
    layer = cast([fine, coarse], max_depth=200)
    east, north, z = shapely.get_coordinates(layer.geometry[4], include_z=True).T
    beyond = east < far_side - 20
    assert z[beyond] == pytest.approx(reef(east, north)[beyond], abs=1)
    assert z[beyond].max() == pytest.approx(-5, abs=1.5)
