"""new-study, on the made-up bay and its own zone."""

import json
import shutil
import tomllib
import zipfile
from pathlib import Path

import numpy as np
import pytest
import rasterio
import shapely
from made_up import read_shapes, write_dem, write_grid, write_shapes, write_sine_tide, write_text
from made_up_bay import OCEAN, TOWN, coast, write_bay
from made_up_zones import in_degrees, write_trench_off_the_bay
from pyproj import CRS
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.study_file import read_study
from tsunami_toolbox.engine.options.dem import DemOptions
from tsunami_toolbox.engine.tools import InputError
from tsunami_toolbox.engine.tools._study._new import coast as coasts
from tsunami_toolbox.engine.tools._study._new import grids
from tsunami_toolbox.engine.tools._study.study import SETTINGS
from tsunami_toolbox.solvers.grid_spec import GridSpec


def new(east=300, **options):
    if not Path("zone.toml").exists():
        write_bay()
        tools.make_zone(
            "zone.toml", trench=write_trench_off_the_bay(), dip=30, max_depth=10, convergence=100,
            max_magnitude=7.5, coupling=0.5, b_value=1, cell_size=10,
        )  # fmt: skip
    lon, lat = in_degrees(east, 0)
    given = {"lon": lon, "lat": lat, "dem": ["ocean.tif", "town.tif"], "zone": "zone.toml"}
    return tools.new_study(**given | {"output_dir": "s", "count": 2} | options)


def settings_of(result):
    return tomllib.loads(result.study.read_text("utf-8"))


def test_the_study_has_every_part_survives_a_move_and_keeps_text_as_text():
    title = 'José\'s "bay" \\n # 津波\ncatalog = "x"'
    homes = write_shapes("homes.gpkg", [shapely.box(50, 0, 60, 10)], people=[4])
    roads = write_shapes("roads.gpkg", [shapely.LineString([(0, 0), (1400, 0)])])
    cover = write_dem("cover.tif", lambda x, y: np.where(x < 0, 80, 50), dtype="uint8")
    tide = write_sine_tide("tide.csv")
    made = new(
        title=title, people=homes, buildings=homes, roads=roads, cover=cover, tide=tide,
        datum=["MSL", "MHW"], count=None,
    )  # fmt: skip
    found = settings_of(made)
    assert found["title"] == title and not {"catalog", "place"} & set(found)
    assert (found["subgrid"], found["resolution"], found["source_zones"]["count"]) == (
        True,
        50,
        300,
    )
    assert made.floods == 1200 and made.expected_seconds > 0
    assert made.grade["reasons"] == ["No expert has reviewed the earthquake rates of zone."]
    assert found["evacuation"]["scheme"] == "worldcover" and len(found["exposure"]["assets"]) == 2
    assert found["evacuation"]["min_safe_area"] == 10_000
    assert "loss" not in found and any("no classes and no values" in each for each in made.notes)
    # High water of that tide is 1 m above mean sea level, so the land is that much higher.
    with DemOptions().open([Path("s", found["dem"][0])]) as dem:
        assert dem.on(dem.base).max() == pytest.approx(coast(1487.5, 0) + 1, abs=0.03)
    shutil.move("s", "elsewhere")
    moved = read_study(Path("elsewhere/study.toml"), SETTINGS)
    assert {moved[key].parts[0] for key in ("area", "manning_raster")} == {"elsewhere"}


def test_a_study_on_coarse_data_runs_and_every_map_says_that_it_is_a_screening(monkeypatch):
    marked = []
    for module in ("hazard_maps", "overview"):
        name = f"tsunami_toolbox.engine.reports.{module}.mark_as_screening"
        monkeypatch.setattr(name, lambda axes, module=module: marked.append(module))
    monkeypatch.setattr("tsunami_toolbox.engine.reports.page._png", lambda figure: "")
    homes = write_shapes(
        "homes.gpkg", [shapely.Point(3000, 0)], material=["wood"], value=[9], people=[2]
    )
    made = new(dem="ocean.tif", return_period=[2, 2500], buildings=homes, people=homes)
    assert made.grade["level"] == "screening" and "loss" in settings_of(made)
    # Nothing floods once in 2 years. That must not cost the user the rest of the study.
    text = made.study.read_text("utf-8").replace("delay = 600", "return_period = 2")
    write_text(made.study, text.replace("kajiura = true", "duration = 1800"))
    result = tools.study(made.study, "out")
    assert any("[evacuation] could not be completed" in each for each in result.warnings)
    assert [e["level"] for e in result.grade["parts"]] == [e["level"] for e in made.grade["parts"]]
    assert "land have cells of 500 m" in result.report.read_text("utf-8").partition("How deep")[0]
    assert marked.count("overview") == 3 and marked.count("hazard_maps") >= 3
    assert b"SCREENING" in zipfile.ZipFile(result.project).read("project.qgs")
    for path in (*result.maps, *result.depth_maps, *result.probabilities, *result.current_maps):
        with rasterio.open(path) as file:
            assert json.loads(file.tags()["TSUNAMI_TOOLBOX"])["basis"]["grade"] == result.grade


def test_a_far_shore_and_the_doubt_of_the_time_stay_with_the_study():
    made = new(east=9000, dem="ocean.tif")
    text = " ".join(made.study.read_text("utf-8").replace("#", "").split())
    assert "WARNING. The nearest shore" in text and "several times as long" in text
    assert any("several times as long" in each for each in made.notes)
    warnings = tools.study(made.study, "out", plan_only=True).warnings
    (far,) = (each for each in warnings if "nearest shore" in each)
    assert "9 km" in far.for_client and far.rank == 1
    write_text(made.study, 'place = [1]\ndem = "../ocean.tif"\n[source_zones]')
    with pytest.raises(InputError, match="a longitude and a latitude"):
        tools.study(made.study, "out")


def test_edits_are_kept_and_a_study_of_the_users_own_is_refused():
    first = new()
    assert not [each for each in new(count=3).warnings if "edited" in each]
    edited = write_text(first.study, first.study.read_text("utf-8").replace("seed = 0", "seed = 7"))
    before = edited.read_bytes()
    area = read_shapes(first.area).set_crs(32631, allow_override=True)
    assert area.total_bounds == pytest.approx([-2000, -1500, 1500, 1500])  # all the finest DEM
    assert any("study_saved_1.toml" in each for each in new().warnings)
    assert Path("s/study_saved_1.toml").read_bytes() == before
    write_text(first.study, 'dem = "mine.tif"')
    with pytest.raises(InputError, match="did not write"):
        new()
    assert first.study.read_text() == 'dem = "mine.tif"'


@pytest.mark.parametrize(
    ("ground", "extent", "east", "message"),
    [
        (lambda x, y: 300 + coast(x, y).clip(-50), OCEAN, 0, "only land"),
        (coast, OCEAN, -40e3, "only sea"),
        (coast, TOWN, 90e3, "lies outside"),
        (lambda x, y: coast(x, y).clip(0), TOWN, 0, "has no depths"),
        (coast, {"x": (-60e3, 30e3), "y": (-30e3, 30e3), "cell": 5000.0}, 0, "cannot show a flood"),
    ],
)
def test_a_place_that_cannot_be_studied_is_refused_at_once(ground, extent, east, message):
    lon, lat = in_degrees(east, 0)
    with pytest.raises(InputError, match=message):
        tools.new_study("s", lon=lon, lat=lat, dem=write_dem("dem.tif", ground, **extent))
    assert not Path("s").exists()


def test_a_basin_below_sea_level_is_not_the_sea():
    lake = write_dem(
        "lake.tif",
        lambda x, y: np.hypot(x + 2000, y) / 50 - 40,
        x=(-6e3, 2e3),
        y=(-4e3, 4e3),
        cell=100.0,
    )
    with DemOptions().open([lake]) as dem:
        found = coasts.coast_near(dem, *in_degrees(0, 0))
        with pytest.raises(InputError, match="not joined to the ocean"):
            coasts.require_open_sea(dem, found)


@pytest.mark.parametrize("west", [179.7, -180.3])
def test_the_box_crosses_180_degrees(west):
    ground = np.tile((np.arange(300.0) - 150.5) * 2, (200, 1))
    with DemOptions().open([write_grid("d.tif", ground, west, -16, 0.002, crs=4326)]) as dem:
        for found in (
            coasts.coast_near(dem, -179.99, -16.2),
            coasts.coast_in(dem, shapely.box(179.9, -16.3, 180.1, -16.1)),
        ):
            assert abs(found.shore[0]) == pytest.approx(180, abs=0.004)
            assert 20 < found.sides_km[0] < 26


@pytest.mark.parametrize("cell", [0.5, 3, 9, 30, 90, 450])
@pytest.mark.parametrize("side", [3e3, 20e3, 150e3])
def test_the_cells_are_bounded(cell, side):
    count = int(side / cell)
    found = grids.grids_for(GridSpec(5e5, 1e6, cell, cell, count, count, CRS(32631)))
    assert found.cells <= 250_000 and (side / found.map_cell) ** 2 <= 2.01e6
    assert found.is_subgrid == ((cell, side) in {(3, 3e3), (9, 3e3), (30, 3e3), (30, 20e3)})
