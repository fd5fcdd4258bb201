"""The grade of a study: that of its weakest input."""

import json
from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely
from made_up import beach, write_dem, write_shapes, write_text
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.built_in_ocean import OCEAN
from tsunami_toolbox.engine.hazard import grade
from tsunami_toolbox.engine.reports.hazard_grade import grade_answer
from tsunami_toolbox.engine.warning import (
    EXTREME_MOVEMENT,
    LIFTED_COAST,
    MISSING_SOURCES,
    Warned,
    with_details,
)

AREA = {"x": (-1200, 1200), "y": (-600, 600)}


def record_of(path):
    with rasterio.open(path) as file:
        return json.loads(file.tags()["TSUNAMI_TOOLBOX"])


def graded(dems, cell=20.0, stage=0, **options):
    write_dem("flood.tif", lambda x, y: np.maximum(3 - beach(x, y).clip(0), 0), **AREA, cell=cell)
    catalog = write_text(
        "catalog.csv", f"event,return_period,raster,stage\na,100,flood.tif,{stage}"
    )
    tools.hazard_curves(catalog, dems, "curves.tif", level=[0, 1], **options)
    found = record_of("curves.tif")["basis"]["grade"]
    return found, {each["part"]: each["level"] for each in found["parts"]}


def dem(cell, name="dem.tif", ground=beach, **options):
    return write_dem(name, ground, **AREA | options, cell=cell)


@pytest.mark.parametrize(
    ("dem_cell", "map_cell", "land", "sea_floor"),
    [
        (20, 20, "study", "study"),
        (30, 20, "provisional", "study"),
        (20, 60, "provisional", "study"),
        (120, 120, "screening", "provisional"),
        (300, 20, "screening", "screening"),
    ],
)
def test_the_cells_of_the_dem_and_of_the_map_set_the_grade(dem_cell, map_cell, land, sea_floor):
    found, parts = graded(dem(float(dem_cell)), float(map_cell))
    assert (parts["land"], parts["sea_floor"]) == (land, sea_floor)
    assert found["level"] == ("screening" if land == "screening" else "provisional")


def test_a_datum_and_a_high_tide_make_a_study_and_its_maps_carry_the_grade():
    found, parts = graded(dem(20.0))
    assert (parts["datum"], parts["tide"], len(found["reasons"])) == (
        "provisional",
        "provisional",
        2,
    )
    found, _ = graded(dem(20.0), stage=1, dem_offset=0.2)
    assert (found["level"], found["reasons"]) == ("study", [])
    tools.hazard_map("curves.tif", "depth.tif", return_period=500, quantity="depth")
    tools.walk_time("dem.tif", "depth.tif", "walk.tif", dem_offset=0.2)
    assert (
        record_of("depth.tif")["basis"]["grade"] == record_of("walk.tif")["basis"]["grade"] == found
    )


def test_fine_land_does_not_hide_a_coarse_sea_floor():
    land = dem(10.0, "land.tif", lambda x, y: beach(x, y).clip(0))
    found, parts = graded([land, dem(400.0, "sea.tif", x=(-8000, 2000), y=(-4000, 4000))])
    assert (parts["land"], parts["sea_floor"]) == ("study", "screening")
    assert found["reasons"][0] == "The depths near the shore have cells of 400 m."


def test_a_fine_corner_does_not_raise_a_coarse_map_and_a_surface_model_is_a_screening():
    corner = dem(10.0, "corner.tif", x=(-200, 200), y=(400, 600))
    assert graded([corner, dem(150.0)])[1]["land"] == "screening"
    assert "roofs and trees" in graded(dem(20.0, "town_dsm.tif"))[0]["reasons"][0]


def test_the_sample_and_the_rates():
    levels = [grade.of_the_sample(*each).level for each in ((199, 5), (200, 10), (300, 14))]
    assert levels == ["screening", "study", "provisional"]
    gap = Warned("No zone stands for it.", cause=f"{MISSING_SOURCES} at 1, 2")
    cases = ([], ["Something else."]), (["manila"], []), ([], [gap])
    assert [grade.of_the_zones(*e).level for e in cases] == ["study", "provisional", "provisional"]


def test_extreme_ground_movement_makes_the_rates_provisional_and_hides_no_other_gap():
    sinks = Warned("The coast sinks.", cause=EXTREME_MOVEMENT)
    assert grade.of_the_zones([], [sinks]).level == "provisional"
    both = grade.of_the_zones(["manila"], [sinks]).reason
    assert "move this coast" in both and "manila" in both
    write_text("catalog.csv.json", json.dumps(with_details({"warnings": [sinks]})))
    assert graded(dem(20.0))[1]["rates"] == "provisional"


def test_what_is_not_graded_is_said_beside_the_grade():
    graded(dem(20.0), stage=1, dem_offset=0.2)
    assert "rates are not graded" in grade_answer(grade.recorded_grade(record_of("curves.tif")))
    named, every = (grade.Grade([grade.of_the_zones([], [], each)]) for each in (True, False))
    assert "not graded" in grade_answer(named) and "not graded" not in grade_answer(every)


def test_many_small_tiles_are_graded():
    rows = range(-600, 600, 100)
    found, parts = graded([dem(20.0, f"dsm_{y}.tif", y=(y, y + 100)) for y in rows])
    assert (parts["land"], parts["datum"]) == ("screening", "provisional")
    assert "roofs and trees" in found["reasons"][0]


def test_a_map_of_the_land_alone_has_the_grade_of_the_sea_beside_it():
    def inland(x, y):
        return beach(x + 1500, y)

    town = dem(20.0, "town.tif", inland)
    sea = dem(400.0, "sea.tif", inland, x=(-8000, 2000), y=(-4000, 4000))
    assert graded([town, sea])[1]["sea_floor"] == "screening"


@pytest.mark.parametrize(("cell", "level"), [(95, "study"), (160, "provisional")])
def test_very_wide_cells_on_subgrid_ground_lower_the_grade(cell, level):
    graded(dem(20.0))
    with rasterio.open("flood.tif", "r+") as file:
        file.update_tags(TSUNAMI_TOOLBOX=json.dumps({"subgrid_cell_m": cell}))
    tools.hazard_curves("catalog.csv", "dem.tif", "curves.tif", level=[0, 1])
    basis = record_of("curves.tif")["basis"]
    assert (basis["subgrid_cell_m"], basis["grade"]["parts"][0]["level"]) == (cell, level)


def test_the_sampling_error_names_its_return_period():
    assert "100-year flood heights, at about 55%" in grade.of_the_sample(20, 55, 100).reason


def test_scenarios_that_lift_a_sinking_coast_make_the_rates_provisional():
    rises = Warned("The coast rises.", cause=LIFTED_COAST)
    assert grade.of_the_zones([], [rises]).level == "provisional"


def test_a_large_dem_that_only_the_grade_reads_is_still_open_then():
    dems = [dem(20.0), OCEAN]
    found = graded(dems)[0]
    tools.deaggregate("catalog.csv", dems, "shares.tif")
    assert record_of("shares.tif")["basis"]["grade"] == found


@pytest.mark.parametrize(("cell", "is_screening"), [(100.0, True), (50.0, False)])
def test_one_flood_and_its_loss_say_so_if_their_dem_makes_a_screening(cell, is_screening):
    coast, wave = dem(cell), {"height": 2, "crest_duration": 120}
    series = write_text("wave.csv", "time,level\n0,0\n60,2\n120,0")
    in_2d = tools.simulate(coast, 200, "2d", boundary_series=series, boundary_side="west")
    catalog = write_text("waves.csv", "event,return_period,height,crest_duration\na,100,2,120")
    floods = tools.scenarios(catalog, coast, "floods", method="synolakis")
    runups = tools.runup(floods.transects, "runup.gpkg", **wave, method="synolakis")
    tools.inundation(runups.output, coast, "envelope.gpkg", "zeta.tif")
    for flood in (in_2d.zeta, next(Path("floods").rglob("*.tif")), "zeta.tif"):
        found = record_of(flood).get("basis", {}).get("grade")
        assert (found and found["level"]) == ("screening" if is_screening else None)
    house = write_shapes("house.gpkg", [shapely.Point(60, 0)], material=["wood"])
    page = tools.loss(floods.catalog, house, "suppasri", "loss").report.read_text("utf-8")
    assert ("SCREENING" in page) == ("have cells of 100 m" in page) == is_screening
