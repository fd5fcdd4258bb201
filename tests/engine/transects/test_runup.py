import geopandas as gpd
import numpy as np
import pandas as pd
import pytest
import shapely
from made_up import beach, warned, write_dem, write_shapes, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.tools import InputError

WAVE = {"height": 0.5, "crest_duration": 300}
BEACH = {"tanb0": 0.02, "tanb1": 0.04, "tanb2": 0.04, "d1": 0, "d2": 200}
LINE = shapely.LineString([(-5000, 0), (1500, 0)])


@pytest.fixture
def transects(beach_dem):
    return tools.transects(beach_dem, "transects.gpkg", spacing=1000, max_depth=200).output


@pytest.fixture(scope="module")
def on_the_beach():
    return tools.profile_runup(**BEACH, **WAVE).runup_m


def run(transects, output="runup.gpkg", **options):
    return gpd.read_file(tools.runup(transects, output, **options).output)


def test_transects_give_the_run_up_of_their_profile(transects, on_the_beach):
    layer = run(transects, **WAVE)
    assert list(layer.runup_m) == pytest.approx([on_the_beach] * 4, rel=0.005)
    assert list(layer.distance_m) == pytest.approx([on_the_beach / 0.02] * 4, abs=4)
    assert list(layer.id) == [1, 2, 3, 4]


def test_threads_do_not_change_the_result(transects):
    assert list(run(transects, workers=1, **WAVE).runup_m) == list(
        run(transects, workers=3, **WAVE).runup_m
    )


def test_a_deep_wave_is_shoaled_by_greens_law(on_the_beach):
    deep = tools.profile_runup(**BEACH, height=0.25, crest_duration=300, wave_depth=3200)
    assert deep.runup_m == pytest.approx(on_the_beach, rel=1e-4)


def test_a_series_in_minutes_and_centimetres_is_the_same_wave(on_the_beach):
    rows = "".join(f"{t / 60 + 90},{50 * np.sin(np.pi * t / 300)}\n" for t in range(0, 301, 5))
    series = write_text("wave.csv", "time (min),level (cm)\n" + rows)
    assert tools.profile_runup(**BEACH, series=series).runup_m == pytest.approx(
        on_the_beach, rel=0.002
    )


def test_a_profile_table_may_start_on_land(on_the_beach):
    profile = write_text("profile.csv", "Distance (km);Elevation (m)\n-2,5;50\n0;0\n5;-200\n")
    assert tools.profile_runup(profile=profile, **WAVE).runup_m == pytest.approx(
        on_the_beach, rel=1e-3
    )


def test_each_transect_may_have_its_own_wave(transects, on_the_beach):
    waves = gpd.read_file(transects).assign(height=[0.5, 1, None, 0.5], crest_duration=300)
    with pytest.warns(Warning):
        waves.to_file("waves.shp")
    layer = run("waves.shp")
    assert layer.runup_m[0] == pytest.approx(on_the_beach, rel=0.005)
    assert layer.runup_m[1] == pytest.approx(2 * on_the_beach, rel=0.1)
    assert np.isnan(layer.runup_m[2]) and layer.status[2].startswith("no wave")


def test_drawn_lines_are_sampled_and_oriented_from_the_dem(beach_dem, on_the_beach):
    halves = shapely.MultiLineString([[(-5000, 0), (-70, 0)], [(1500, 0), (-70, 0)]])
    on_land = shapely.LineString([(100, 0), (900, 0)])
    lines = write_shapes(
        "own.shp", [LINE, LINE.reverse(), halves, on_land, None], "EPSG:4326", name=list("abcde")
    )
    with pytest.raises(InputError, match="--dem"):
        run(lines, **WAVE)
    layer = run(lines, dem=beach_dem, **WAVE)
    assert list(layer.name) == list("abcde")
    assert list(layer.runup_m[:3]) == pytest.approx([on_the_beach] * 3, rel=0.005)
    assert layer.status[3:].str.startswith("no shore").all()


def test_a_drawn_line_across_an_island_gets_no_run_up():
    dem = write_dem(
        "island.tif", lambda x, y: np.maximum(beach(x, y), 20 - np.hypot(x + 2000, y) / 5)
    )
    layer = run(write_shapes("own.gpkg", [LINE]), dem=dem, **WAVE)
    assert layer.status[0].startswith("wrong shore") and layer.runup_m.isna().all()


def test_a_profile_that_ends_too_low_is_a_lower_bound_only_for_that_wave(beach_dem):
    low = tools.transects(beach_dem, "low.gpkg", spacing=2000, max_height=1).output
    assert run(low, "big.gpkg", **WAVE).status.str.startswith("lower bound").all()
    assert (run("big.gpkg", height=0.1, crest_duration=300).status == "ok").all()


def test_uneven_toes_warn_unless_the_waves_depth_is_given(beach_dem):
    lines = write_shapes("own.gpkg", [LINE, shapely.LineString([(-1000, 500), (1500, 500)])])
    assert warned(tools.runup(lines, "r.gpkg", dem=beach_dem, **WAVE), "--wave-depth")
    assert not tools.runup(lines, "r.gpkg", dem=beach_dem, wave_depth=200, **WAVE).warnings


def test_cases_come_back_with_their_own_columns_and_safe_text(on_the_beach):
    cases = write_text(
        "cases.csv",
        "Name;tanb0;tanb1;tanb2;d1;d2;height;crest_duration\n"
        "=cmd();0,02;;0,04;0;200;0,5;300\n津波;0,02;0,04;0,04;0;2;5;300\n",
    )
    table = pd.read_csv(tools.profile_runup(cases=cases, output="out.csv").output)
    assert list(table.Name) == ["'=cmd()", "津波"]
    assert table.tanb0[0] == 0.02
    assert table.runup_m[0] == pytest.approx(on_the_beach, rel=1e-4)
    assert np.isnan(table.runup_m[1]) and "broken" in table.status[1]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tanb0": 2.5}, "fractions"),
        ({"d1": 500}, "deeper than d2"),
        ({"d2": None}, "--d2"),
        ({"height": -1}, "--height must be above 0"),
        ({"height": float("nan")}, "--height must be a number"),
        ({"crest_duration": None}, "both"),
        ({"crest_duration": 0.001}, "in seconds"),
        ({"method": "guess"}, "flume"),
        ({"manning": 40}, "--manning"),
        ({"sea_level": -300}, "not under water"),
    ],
)
def test_impossible_cases_are_refused(change, words):
    with pytest.raises(InputError, match=words):
        tools.profile_runup(**{**BEACH, **WAVE, **change})


def test_a_series_that_still_holds_the_ocean_depth_is_refused(data):
    with pytest.raises(InputError, match="above still water"):
        tools.profile_runup(**BEACH, series=data / "sea/dart/tohoku2011/21413.txt")
