"""simulate, and runup from a source, on small invented seas."""

import geopandas as gpd
import netCDF4
import numpy as np
import pandas as pd
import pytest
import rasterio
import shapely
from made_up import (
    EAST,
    NORTH,
    read_grid,
    value_at,
    warned,
    write_dem,
    write_grid,
    write_shapes,
    write_text,
)
from made_up_bay import OCEAN, TOWN, coast, ridge
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.solvers import GRAVITY


@pytest.fixture
def dems():
    return [write_dem("ocean.tif", coast, **OCEAN), write_dem("town.tif", coast, **TOWN)]


@pytest.fixture
def source():
    return write_dem("ridge.tif", ridge, **OCEAN)


def gauges(**places):
    rows = [f"{name},{EAST + x},{NORTH + y}" for name, (x, y) in places.items()]
    return write_text("gauges.csv", "\n".join(["name,x,y", *rows]))


def flume_runup():
    """Half of the ridge comes ashore."""
    time = np.arange(0, 700, 2.0)
    level = ridge(-21e3 - time * np.sqrt(GRAVITY * 400), 0) / 2
    np.savetxt("wave.csv", np.column_stack([time, level]), delimiter=",", header="time_s,level_m")
    write_text("profile.csv", "distance,elevation\n0,-400\n1000,-400\n21000,0\n23000,40")
    return tools.profile_runup(profile="profile.csv", series="wave.csv").runup_m


def test_a_plane_wave_floods_as_in_the_flume_through_added_grids(dems, source):
    places = gauges(deep=(-25e3, 0), street=(100, 0))
    result = tools.simulate(dems, 1500, "out", source=source, gauges=places, edges="wall")
    assert [grid["cell_m"] for grid in result.grids] == pytest.approx([500, 100, 25], rel=0.01)
    assert result.max_runup_m == pytest.approx(flume_runup(), rel=0.05)
    with rasterio.open(result.zeta) as ours, rasterio.open(dems[1]) as theirs:
        assert (ours.transform, ours.shape) == (theirs.transform, theirs.shape)
    assert value_at(result.zeta, 110, 0) == pytest.approx(
        value_at(result.eta, 110, 0) - 2.25, abs=1e-4
    )
    assert value_at(result.zeta, -500, 0) == pytest.approx(value_at(result.eta, -500, 0), abs=1e-4)
    for name, dry in (
        ("zeta", 0),
        ("speed", 0),
        ("momentum_flux", 0),
        ("eta", np.nan),
        ("arrival", np.nan),
    ):
        assert value_at(result[name], 1000, 0) == pytest.approx(dry, nan_ok=True)
    assert value_at("out/speed_grid1.tif", -25e3, 0) == pytest.approx(
        (GRAVITY / 400) ** 0.5, rel=0.1
    )
    assert value_at("out/momentum_flux_grid1.tif", -25e3, 0) == pytest.approx(GRAVITY, rel=0.2)
    table = pd.read_csv(result.gauges, index_col="time_s")
    assert table.deep[:400].idxmax() == pytest.approx(13e3 / np.sqrt(GRAVITY * 400), abs=3)
    assert value_at(result.arrival, 110, 0) == pytest.approx(
        table.street.first_valid_index(), abs=10
    )
    assert warned(result, "'street' start on dry cells")
    assert result.cell_updates > 0 and result.solver_seconds > 0 and result.gauge_plot.exists()


def test_subsidence_floods_the_land_and_zeta_is_the_depth_over_the_old_ground():
    dem = write_dem("lagoon.tif", coast, **TOWN)
    subsidence = write_dem("sunk.tif", lambda east, north: 0 * east - 1, **OCEAN)
    result = tools.simulate(
        dem, 9000, "out", source=subsidence, gauges=gauges(a=(-1000, 0)), manning=0.2
    )
    level = pd.read_csv(result.gauges).a
    assert (level.iloc[0], level.iloc[-1]) == pytest.approx((-1, 0), abs=0.05)
    assert value_at(result.zeta, -1000, 0) == pytest.approx(
        value_at(result.eta, -1000, 0) + 1, abs=1e-4
    )
    assert value_at(result.zeta, 12, 0) == pytest.approx(
        value_at(result.eta, 12, 0) + 0.75, abs=1e-4
    )
    assert warned(result, "runs off the outer grid")


def test_a_tide_stage_wets_the_shore_but_not_a_diked_polder(dems):
    def diked(east, north):
        return np.where(east < 100, east / 50, np.where(east < 200, 5, np.where(east < 900, -2, 9)))

    dems[1] = write_dem("town.tif", diked, **TOWN)
    tiny = write_dem("tiny.tif", lambda east, north: ridge(east, north) / 1000, **OCEAN)
    result = tools.simulate(dems, 100, "out", source=tiny, sea_level=1.0)
    assert [value_at(result.zeta, x, 0) for x in (-500, 12, 500)] == pytest.approx(
        [1, 0.75, 0], abs=1e-4
    )
    assert warned(result, "No wave reached the finest grid")


def test_a_raster_of_friction_acts_like_its_number(dems, source):
    def runup(**options):
        return tools.simulate(
            dems, 1400, "out", source=source, resolution=50, **options
        ).max_runup_m

    rough = write_dem("n.tif", lambda east, north: 0 * east + 0.1, **OCEAN)
    by_number = runup(manning=0.1)
    assert [runup(manning=rough), runup(manning_raster=rough)] == pytest.approx(
        [by_number] * 2, rel=1e-4
    )
    assert by_number < runup()
    classes = write_dem("classes.tif", lambda east, north: 0 * east + 12, **OCEAN)
    with pytest.raises(InputError, match="no Manning's n"):
        runup(manning=classes)


def test_snapshots_hold_the_wave_where_it_is(dems, source):
    result = tools.simulate(dems[0], 200, "out", source=source, snapshots=100, edges="wall")
    with netCDF4.Dataset(result.snapshots) as file:
        assert file["time"][:].tolist() == [0, 100, 200]
        east, eta, velocity = file["x"][:] - EAST, file["eta"][2, 60], file["east"][2, 60]
    assert east[velocity.argmax()] == pytest.approx(-38e3 + 200 * np.sqrt(GRAVITY * 400), abs=500)
    assert eta.mask[east > 0].all() and not eta.mask[east < 0].any()


def test_a_series_enters_by_the_deep_side_of_a_tank_with_no_crs():
    bed = np.tile(np.maximum(np.arange(300) * 0.002 - 0.5, -0.3), (20, 1))
    dem = write_grid("tank.tif", bed, west=0, north=0.4, dx=0.02, crs=None)
    time = np.linspace(0, 2, 81)
    np.savetxt("wave.csv", np.column_stack([time, 0.003 * np.sin(np.pi * time / 2) ** 2]))
    places = write_text("gauges.csv", "name,lon,lat\nnear,0.5,0.2")
    result = tools.simulate(
        dem, 2, "out", boundary_series="wave.csv", dem_crs="local", gauges=places, edges="wall"
    )
    assert pd.read_csv(result.gauges).near.max() == pytest.approx(0.003, rel=0.03)


def test_an_area_and_a_plan(dems, source):
    area = write_shapes("area.gpkg", [shapely.box(-500, 0, 500, 1000)])
    plan = tools.simulate(
        dems, 100, "out", source=source, area=area, resolution=12.5, plan_only=True
    )
    assert plan.grids[-1]["cell_m"] == 12.5 and 80 <= plan.grids[-1]["columns"] < 95
    assert plan.memory_mb > 0 and "zeta" not in plan


def test_a_globe_in_either_convention_gives_the_same_wave_across_180_degrees():
    fault = write_text(
        "fault.csv",
        "lon,lat,depth_km,strike,dip,rake,magnitude,reference\n177,-20,30,0,20,90,8.8,centroid",
    )
    places = write_text("gauges.csv", "name,lon,lat\n=east,-172,-20")
    crests = []
    for west in (0, -180):
        lon, lat = np.meshgrid(np.arange(720) / 2 + west + 0.25, 89.75 - np.arange(360) / 2)
        ground = np.where(np.abs(lat) > 75, 100, -4000 + 500 * np.cos(np.radians(9 * lon)))
        dem = write_grid("globe.tif", ground, west, 90, 0.5, crs="EPSG:4326")
        result = tools.simulate(dem, 7200, "out", source=fault, gauges=places)
        assert result.cells < 720 * 360 / 10
        crests.append(pd.read_csv(result.gauges)["'=east"].max())
    assert crests[0] == pytest.approx(crests[1], rel=1e-4) and crests[0] > 0.1


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"source": None}, "Give --source"),
        ({"duration": 0}, "--duration must be above 0"),
        ({"resolution": 0.05}, "over the limit"),
        ({"duration": 1e12}, "--duration is in seconds"),
        ({"boundary_side": "west"}, "only with --boundary-series"),
        ({"source": "far.csv"}, "moves no sea"),
        ({"gauges": "swapped.csv"}, "swapped"),
        ({"gauges": "twins.csv"}, "two points called 'a'"),
        ({"sea_level": -900}, "hold no sea"),
    ],
)
def test_bad_input_is_refused_and_writes_nothing(dems, source, options, words, tmp_path):
    write_text(
        "far.csv",
        "lon,lat,depth_km,strike,dip,rake,magnitude,reference\n100,40,20,0,20,90,8,centroid",
    )
    write_text("swapped.csv", "name,lon,lat\na,9.04,2.8")
    write_text("twins.csv", "name,lon,lat\na,2.8,9.04\na,2.9,9.04")
    with pytest.raises(InputError, match=words):
        tools.simulate(dems, output_dir="out", **{"duration": 10, "source": source, **options})
    assert not (tmp_path / "out").exists()


def test_voids_are_nodata_and_not_walls(source):
    def holed(east, north):
        return np.where(
            (np.abs(east + 28e3) < 3e3) & (np.abs(north) < 9e3), np.nan, coast(east, north)
        )

    dem = write_dem("holed.tif", holed, **OCEAN)
    result = tools.simulate(dem, 400, "out", source=source, edges="wall")
    assert warned(result, "voids") and np.isnan(value_at(result.zeta, -28e3, 0))
    assert value_at(result.zeta, -22e3, 0) == pytest.approx(
        value_at(result.zeta, -22e3, 20e3), rel=1e-3
    )
    assert np.isfinite(read_grid(result.zeta)).mean() > 0.95


def transect_runups(dems, source, **options):
    lines = tools.transects(dems, "lines.gpkg", spacing=1000).output
    result = tools.runup(
        lines, "runup.gpkg", source=source, dem=dems, **{"duration": 1800, **options}
    )
    return gpd.read_file(result.output)


def test_transects_forced_at_50_m_run_up_as_from_the_deep_toe(dems, source):
    usual = transect_runups(dems, source)
    assert usual.forced_at_m.between(9, 30).all()
    assert usual.runup_m.tolist() == pytest.approx([flume_runup()] * len(usual), rel=0.06)
    layer = transect_runups(dems, source, forcing_depth=50)
    assert set(layer.status) == {"ok"}
    assert layer.runup_m.tolist() == pytest.approx([flume_runup()] * len(layer), rel=0.04)
    assert layer.forced_at_m.between(45, 60).all()
    # A gauge there reads half as much again, with the beach's reflection.
    assert layer.incident_m.tolist() == pytest.approx([(400 / 50) ** 0.25] * len(layer), rel=0.1)


def test_on_a_sunken_coast_the_sea_comes_back_over_the_old_contours(dems):
    subsidence = write_dem("sunk.tif", lambda east, north: -np.exp(-((east / 12e3) ** 2)), **OCEAN)
    layer = transect_runups(dems, subsidence, duration=2400)
    flood = tools.simulate(dems, 2400, "out", source=subsidence)
    assert layer.uplift_m.tolist() == pytest.approx([-1] * len(layer), abs=0.01)
    assert (layer.runup_m + layer.uplift_m).median() == pytest.approx(flood.max_runup_m, abs=0.15)


def test_cells_too_coarse_for_the_crest_are_pointed_out(dems, source):
    lines = tools.transects(dems, "lines.gpkg", spacing=1000).output
    for cell, is_short in ((2000, True), (250, False)):  # the crest is 6 km long in 50 m of water
        result = tools.runup(
            lines, "runup.gpkg", source=source, dem=dems, duration=1800, ocean_resolution=cell
        )
        assert bool(warned(result, "--ocean-resolution")) == is_short


def test_a_duration_that_ends_before_the_crest_is_flagged(dems, source):
    assert all(
        s.startswith("lower bound") for s in transect_runups(dems, source, duration=550).status
    )


def test_a_harbour_that_the_coarse_dem_closes_is_refused(dems, source):
    def barred(east, north):
        return np.where(np.abs(east + 6e3) < 1500, 5, coast(east, north))

    dems[0] = write_dem("ocean.tif", barred, **OCEAN)
    with pytest.raises(InputError, match="No water joins"):
        tools.simulate(dems, 100, "out", source=source)
