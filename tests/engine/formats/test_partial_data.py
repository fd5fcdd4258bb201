"""Cropped, clipped and flattened DEMs, which must never make a flooded town look dry."""

import geopandas as gpd
import numpy as np
import pytest
import shapely
from made_up import (
    read_grid,
    read_shapes,
    value_at,
    warned,
    write_dem,
    write_grid,
    write_shapes,
    write_text,
)
from tsunami_toolbox.engine import tools

WAVES = "event,return_period,height,crest_duration,wave_depth\na,100,0.8,400,200\n"


def flood(dem, **options):
    result = tools.scenarios(write_text("waves.csv", WAVES), dem, "out", spacing=400, **options)
    return result, next((result.output_dir / "zeta").glob("001*.tif"))


def bay(east, north):
    """A shallow bay that opens to the west only at its northern end."""
    water = ((east > 500) & (east < 1300) & (np.abs(north) < 1800)) | (
        (east < 600) & (np.abs(north - 1600) < 250)
    )
    shore = np.where(east > 1300, (east - 1300) / 100, 12)
    return np.where(east < 0, east / 25, np.where(water, -6, shore))


def test_a_bay_is_sea_though_its_mouth_lies_outside_the_area():
    dem = write_dem("bay.tif", bay, x=(-6000, 2600))
    whole = value_at(flood(dem)[1], 1350, 0)
    area = write_shapes("area.gpkg", [shapely.box(-1000, -1000, 2500, 600)])
    assert value_at(flood(dem, area=area)[1], 1350, 0) == pytest.approx(whole, rel=0.15)
    assert whole > 1


def test_where_no_dem_shows_its_mouth_the_town_is_not_modelled():
    result, zeta = flood(write_dem("bay.tif", bay, x=(-6000, 2600), y=(-2000, 1000)))
    assert warned(result, "may be sea")
    assert np.isnan(value_at(zeta, 1350, 0))


def test_an_area_is_flooded_from_the_shore_outside_it(beach_dem):
    lines = [shapely.LineString([(-3000, north), (1900, north)]) for north in (-1000, 0, 1000)]
    layer = write_shapes("runup.gpkg", lines, runup_m=[8] * 3)
    inland = write_shapes("area.gpkg", [shapely.box(100, -500, 600, 500)])
    zeta = tools.inundation(layer, beach_dem, "e.gpkg", "z.tif", area=inland).output
    assert read_grid(zeta).shape == (50, 25)
    assert value_at(zeta, 210, 10) == pytest.approx(8 - 4.2, abs=0.01)


def plain_under_hills(east, north):
    return np.where(east < 0, east / 25, np.where(east < 600, 1 + east / 300, east / 5 - 117))


@pytest.mark.parametrize("sea", [np.nan, 0, -0.5])
def test_a_coarse_dems_blurred_coast_is_no_ridge_off_a_land_dem(sea):
    truth = value_at(flood(write_dem("true.tif", plain_under_hills))[1], 210, 0)
    land = write_dem(
        "land.tif", lambda x, y: np.where(x < 0, sea, plain_under_hills(x, y)), x=(-400, 2000)
    )

    def blurred(east, north):
        return np.mean(
            [plain_under_hills(east + shift, north) for shift in range(-1500, 1501, 100)], axis=0
        )

    ocean = write_dem("ocean.tif", blurred, (-6000, 3000), (-9000, 9000), 1000)
    assert value_at(ocean, -200, 0) > -20 and blurred(np.array(0.0), 0) > 0
    assert value_at(flood([land, ocean])[1], 210, 0) == pytest.approx(truth, rel=0.3)


def test_a_harbour_stays_open_where_a_coarse_dem_has_land_at_its_seam(data):
    dems = [data / "geo/dem/hawaii" / name for name in ("kahului_sample_1s.tt2", "HI_topo_02.nc")]
    result = tools.transects(dems, "t.gpkg", spacing=200)
    assert result.ok >= 0.8 * result.count > 8


def test_an_oblique_line_keeps_its_run_up_on_the_map(beach_dem):
    lines = [
        shapely.LineString([(-600, north - 1200), (400, north + 800)]) for north in (-400, 0, 400)
    ]
    layer = write_shapes("runup.gpkg", lines, runup_m=[5] * 3, shore_height_m=[3] * 3)
    envelope = read_shapes(tools.inundation(layer, beach_dem, "e.gpkg", "z.tif").envelope)
    assert envelope.total_bounds[2] == pytest.approx(250, abs=2)


def test_transects_cast_on_other_ground_are_noticed(beach_dem):
    tools.transects(beach_dem, "t.gpkg", spacing=1000, dem_unit="ft")
    tools.runup("t.gpkg", "r.gpkg", height=0.5, crest_duration=300)
    assert warned(tools.inundation("r.gpkg", beach_dem, "e.gpkg", "z.tif"), "do not match")
    assert not tools.inundation("r.gpkg", beach_dem, "e.gpkg", "z.tif", dem_unit="ft").warnings


def test_a_slightly_raised_run_up_counts(beach_dem):
    tools.transects(beach_dem, "t.gpkg", spacing=1000)
    layer = gpd.read_file(tools.runup("t.gpkg", "r.gpkg", height=1, crest_duration=300).output)
    layer.assign(runup_m=1.04 * layer.runup_m).to_file("raised.gpkg")
    envelope = read_shapes(tools.inundation("raised.gpkg", beach_dem, "e.gpkg", "z.tif").envelope)
    assert envelope.total_bounds[2] == pytest.approx(1.04 * layer.runup_m.max() * 50, abs=1)


def test_nodata_is_never_dry_in_our_own_rasters(beach_dem):
    south = write_shapes("south.gpkg", [shapely.box(-100, -2000, 100, -1000)])
    flood(beach_dem, transects=tools.transects(beach_dem, "t.gpkg", spacing=400, area=south).output)
    curves = tools.hazard_curves("out/catalog.csv", beach_dem, "c.tif", nodata_is_dry=True).output
    assert value_at(curves, 50, -1500) > 0
    assert np.isnan(value_at(curves, 50, 1500))


def test_a_raster_cut_short_leaves_a_visible_gap():
    write_grid("short.tif", np.ones((2, 2)))
    write_grid("long.tif", np.ones((2, 5)))
    catalog = write_text("c.csv", "event,rate,raster\na,0.01,short.tif\nb,0.01,long.tif")
    curves = read_grid(tools.hazard_curves(catalog, "long.tif", "curves.tif").output)
    assert np.isnan(curves[0]).tolist() == [False, False, True, True, True]


def test_a_hole_in_a_wave_series_is_reported():
    rows = "".join(
        f"{t},{np.sin(np.pi * t / 600):.3f}\n" for t in range(0, 601, 10) if not 100 < t < 500
    )
    shape = {"tanb0": 0.1, "tanb1": 0.1, "tanb2": 0.1, "d1": 0, "d2": 500}
    assert warned(
        tools.profile_runup(**shape, series=write_text("wave.csv", rows)), "no samples for 400 s"
    )
