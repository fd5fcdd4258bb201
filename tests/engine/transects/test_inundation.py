import geopandas as gpd
import numpy as np
import pytest
import shapely
from made_up import beach, read_grid, read_shapes, value_at, warned, write_dem, write_shapes
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError

EAST, NORTH = np.meshgrid(np.arange(-6000, 2000, 20) + 10, np.arange(-2000, 2000, 20)[::-1] + 10)
LAND = EAST > 0


def flood(ground, runups, places=(-1500, -500, 500, 1500), **options):
    """The flood of given run-ups on east-west lines."""
    dem = write_dem("dem.tif", ground)
    lines = [shapely.LineString([(-3000, north), (1900, north)]) for north in places]
    layer = write_shapes("runup.gpkg", lines, runup_m=runups)
    return tools.inundation(layer, dem, "envelope.gpkg", "zeta.tif", **options)


def test_an_even_run_up_fills_the_beach_to_its_level():
    result = flood(beach, [6] * 4)
    zeta = read_grid(result.output)
    assert zeta[LAND] == pytest.approx(np.maximum(6 - EAST / 50, 0)[LAND], abs=0.01)
    assert zeta[(EAST < 0) & (EAST > -900)] == pytest.approx(6)
    assert np.isnan(zeta[EAST < -1100]).all()
    (envelope,) = read_shapes(result.envelope).geometry
    assert envelope.bounds[::2] == pytest.approx((0, 300), abs=4)
    assert result.flooded_km2 == pytest.approx(0.3 * 4, rel=0.02)


def test_the_surface_is_linear_between_transects_without_stripes():
    surface = read_grid(flood(beach, [3, 5, 7, 9]).output) + EAST / 50
    between = LAND & (EAST < 140) & (np.abs(NORTH) < 1500)
    assert surface[between] == pytest.approx((6 + NORTH / 500)[between], abs=0.03)


def test_the_envelope_passes_through_every_limit():
    result = flood(beach, [4, 8, 3, 6])
    edge = read_shapes(result.envelope).union_all().boundary
    for runup, north in zip([4, 8, 3, 6], (-1500, -500, 500, 1500), strict=True):
        assert edge.distance(shapely.Point(runup * 50, north)) < 10


def test_between_transects_a_valley_floods_and_a_hill_does_not():
    def ground(east, north):
        valley = np.where((np.abs(north) < 150) & (east > 0), east / 200, beach(east, north))
        return valley + 20 * (np.hypot(east - 100, north - 1000) < 60)

    zeta = flood(ground, [6] * 4).output
    # 500 m past the transects' limit, the level has fallen by 1 m a kilometre.
    assert value_at(zeta, 810, 10) == pytest.approx(6 - 0.5 - 810 / 200, abs=0.03)
    assert value_at(zeta, 100, 1000) == 0
    assert value_at(zeta, 190, 1000) > 2
    level = flood(ground, [6] * 4, attenuation=0).output
    assert value_at(level, 810, 10) == pytest.approx(6 - 810 / 200, abs=0.01)


@pytest.mark.parametrize(("dike", "depth"), [(8, 0), (4, 9)])
def test_diked_land_floods_only_if_its_dike_is_topped(dike, depth):
    def ground(east, north):
        ring = np.abs(east - 200) + np.abs(north)  # a diagonal dike, one cell thick
        return np.select([ring < 110, ring < 130], [-3, dike], beach(east, north))

    assert value_at(flood(ground, [6] * 4).output, 210, 10) == pytest.approx(depth, abs=0.01)


def test_coast_without_a_run_up_is_not_modelled_rather_than_dry():
    places = np.arange(-1900, 2000, 200)
    result = flood(beach, np.where(places < 0, 6, np.nan), places)
    assert warned(result, "not modelled")
    assert value_at(result.output, 110, -1000) > 3
    assert value_at(result.output, 1000, -1000) == 0
    assert np.isnan(value_at(result.output, 110, 1500))


def test_a_knolls_high_run_up_casts_no_stripe_over_the_plain_behind():
    def ground(east, north):
        plain = np.where(east > 0, east / 500, east / 25)
        return plain + np.where(east > 0, np.maximum(14 - np.hypot(east - 70, north) / 5, 0), 0)

    places = np.arange(-1600, 1601, 400)
    zeta = flood(ground, np.where(places == 0, 6, 3), places).output
    assert value_at(zeta, 1010, 10) == pytest.approx(value_at(zeta, 1010, 1210), abs=0.1)


def test_crossing_transects_on_an_island_give_a_valid_ring():
    def cone(east, north):
        return np.minimum((1500 - np.hypot(east, north)) / 40, 12)

    dem = write_dem("island.tif", cone, (-6000, 6000), (-6000, 6000), 40)
    tools.transects(dem, "t.gpkg", spacing=600, max_depth=100)
    runup = gpd.read_file(tools.runup("t.gpkg", "r.gpkg", height=1, crest_duration=300).output)
    result = tools.inundation("r.gpkg", dem, "e.gpkg", "z.tif")
    (ring,) = read_shapes(result.envelope).geometry
    assert ring.is_valid and len(ring.interiors) == 1
    dry = 1500 - 40 * runup.runup_m.mean()
    assert ring.area == pytest.approx(np.pi * (1500**2 - dry**2), rel=0.02)


def test_friction_stops_a_flood_on_a_level_plain():
    dem = write_dem("plain.tif", lambda x, y: np.minimum(beach(x, y), 1), x=(-6000, 6000))
    tools.transects(dem, "t.gpkg", spacing=1000)
    runup = gpd.read_file(
        tools.runup("t.gpkg", "r.gpkg", height=0.5, crest_duration=200, manning=0.06).output
    )
    envelope = read_shapes(tools.inundation("r.gpkg", dem, "e.gpkg", "z.tif").envelope)
    assert 200 < runup.distance_m.max() < 5000
    assert envelope.total_bounds[2] == pytest.approx(runup.distance_m.max(), abs=60)


def test_an_edited_run_up_outweighs_the_flumes_other_fields(beach_dem):
    tools.transects(beach_dem, "t.gpkg", spacing=1000)
    layer = gpd.read_file(
        tools.runup("t.gpkg", "r.gpkg", height=0.5, crest_duration=300, sea_level=1).output
    )
    layer.assign(runup_m=10.0).to_file("edited.gpkg")
    result = tools.inundation("edited.gpkg", beach_dem, "e.gpkg", "z.tif")
    assert value_at(result.output, 410, 10) == pytest.approx(10 - 8.2, abs=0.01)


def test_transects_without_run_up_are_refused(beach_dem):
    tools.transects(beach_dem, "t.gpkg", spacing=1000)
    with pytest.raises(InputError, match="runup_m"):
        tools.inundation("t.gpkg", beach_dem, "e.gpkg", "z.tif")
