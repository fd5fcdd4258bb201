"""The shortcuts of scenarios in 2D, beside whole runs."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from made_up import read_grid, write_dem, write_text
from made_up_bay import TOWN, floods_of
from pyproj import CRS
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.dem.stack import open_dem
from tsunami_toolbox.engine.formats.grids.placing import WORLD
from tsunami_toolbox.engine.scenarios import on_grids, shortcuts
from tsunami_toolbox.engine.scenarios.on_grids import OnGrids
from tsunami_toolbox.engine.simulation import simulation
from tsunami_toolbox.engine.simulation.grid_plan import (
    DomainRequest,
    finest_extents,
    finest_grid_spec,
    plan_grids,
)
from tsunami_toolbox.solvers.grid_spec import GridSpec
from tsunami_toolbox.solvers.ocean.nesting import Nest

OCEAN = {"x": (-1800e3, 12e3), "y": (-420e3, 420e3), "cell": 6000.0}
SHELF = {"x": (-60e3, 6e3), "y": (-390e3, 390e3), "cell": 1500.0}
DURATION = 14000


def coast(east, north):
    return np.maximum(east / 50, -3000) + 0 * north


def ridge(east, north):
    """With a faint rise of the whole ocean, as a great earthquake has."""
    return 2 * np.exp(-(((east + 1600e3) / 60e3) ** 2) - (north / 150e3) ** 2) + 0.004


@pytest.fixture
def run(monkeypatch):
    """Gives the result of `scenarios`, and each 2D run's model with the time at which it began."""
    dems = [
        write_dem(f"{name}.tif", coast, **where)
        for name, where in (("ocean", OCEAN), ("shelf", SHELF), ("town", TOWN))
    ]
    write_dem("a.tif", ridge, **OCEAN)
    write_dem("b.tif", lambda east, north: -0.7 * ridge(east, north), **OCEAN)
    planned, real_run = OnGrids.planned, simulation.run

    def scenarios(name, events="a", is_whole=False, **options):
        def watched(model, *arguments):
            runs.setdefault(model, model.time)
            return real_run(model, *arguments)

        runs = {}
        monkeypatch.setattr(simulation, "run", watched)
        monkeypatch.setattr(OnGrids, "planned", lambda *a: replace(planned(*a), is_whole=is_whole))
        rows = "".join(f"{event},100,{event}.tif,{DURATION}\n" for event in events)
        catalog = write_text("events.csv", "event,return_period,source,duration\n" + rows)
        options = {"method": "2d", "resolution": 200, "stage": [0, 1], "workers": 1} | options
        options |= {"whole_runs": 0} if "subgrid" in options else {}
        return tools.scenarios(catalog, dems, name, **options), list(runs.items())

    return scenarios


def test_by_default_the_floods_are_those_of_whole_runs(run):
    (whole, _), (short, _) = run("whole", is_whole=True, cache="c"), run("short", cache="c")
    assert short.reused == 0 and short.cell_updates < 0.9 * whole.cell_updates
    np.testing.assert_allclose(floods_of(short), floods_of(whole), atol=1e-3)


def test_with_subgrid_ground_they_are_near_them_for_less_work(run):
    whole, _ = run("whole", is_whole=True, subgrid=True)
    short, (_, (stage, start)) = run("short", subgrid=True)
    assert short.cell_updates < 0.8 * whole.cell_updates
    # The crest is 1,600 km away and the fade ends 1,000 km nearer; waves go at 171 m/s.
    assert 3500 < start < 9350 and stage.time < DURATION
    for column, tolerance in (
        ("raster", 0.02), ("speed_raster", 0.05), ("drawdown_raster", 0.05),
        ("flood_time_raster", 30),
    ):  # fmt: skip
        for name in pd.read_csv(short.catalog)[column]:
            ours, expected = read_grid(f"short/{name}"), read_grid(f"whole/{name}")
            assert np.nanpercentile(np.abs(ours - expected), 98) < tolerance, name


def test_the_whole_shelf_is_planned_computed_and_cached_apart(run):
    def shelf_rows(**options):
        options |= {"subgrid": True, "cache": "c", "stage": [0]}
        plan, _ = run("plan", plan_only=True, **options)
        _, ((model, _),) = run("out", **options)
        built = [n.grid_spec.height for n in model.nests if 1000 < n.grid_spec.cell_size < 2000]
        planned = [each["rows"] for each in plan.grids if 1000 < each["cell_m"] < 2000]
        return plan.reused, planned[0], built[0]

    (_, *near), (reused, *whole) = shelf_rows(), shelf_rows(whole_shelf=True)
    assert reused == 0 and min(whole) > 1.5 * max(near)
    with pytest.raises(tools.InputError, match="--whole-shelf needs --subgrid"):
        run("plain", whole_shelf=True)


def test_a_stage_whose_flood_still_grows_runs_on(run, monkeypatch):
    whole, _ = run("whole", is_whole=True, subgrid=True)
    peak = np.median(read_grid(f"whole/{pd.read_csv(whole.catalog).peak_time_raster[1]}")[:, :50])
    monkeypatch.setattr(shortcuts, "end_of_high_waves", lambda *_: float(peak) - 100)
    short, runs = run("short", subgrid=True)
    assert runs[1][0].time == DURATION
    assert np.nanmax(floods_of(short)[1]) == pytest.approx(np.nanmax(floods_of(whole)[1]), rel=0.02)


def test_the_outer_grid_ends_where_a_continent_stops_the_wave():
    """The sea is 4,000 m deep west of longitude 0. In 5 hours a wave crosses 32 degrees of it."""
    outer = GridSpec(-60, 30, 0.1, 0.1, 1200, 600, CRS.from_epsg(4326))
    nests = [Nest(outer), Nest(GridSpec(-1, 1, 0.05, 0.05, 40, 40, outer.crs), 0)]
    dem = SimpleNamespace(on=lambda cells: np.where(cells.x < 0, -4000, 500) + 0 * cells.y[:, None])
    cropped = shortcuts.within_reach(nests, dem, DomainRequest((-21, -1, -19, 1), 18000))
    west, south, east, north = cropped[0].grid_spec.bounds
    # An ellipse whose foci are 18 degrees apart at the nearest, and at most 2 degrees wide.
    assert -32 < west < -27 and 13.3 < north < 19 and -19 < south < -13.3 and 1 < east < 5
    assert cropped[0].grid_spec.offset_in(outer) and cropped[1] == nests[1]


def test_one_site_serves_like_sources_in_any_order(run, monkeypatch):
    def survey(*arguments):
        surveys.append(arguments)
        return real_survey(*arguments)

    surveys, real_survey = [], on_grids.survey_site
    monkeypatch.setattr(on_grids, "survey_site", survey)
    first = floods_of(run("first", "ab", subgrid=True)[0])
    assert len(surveys) == 1
    second = floods_of(run("second", "ba", subgrid=True, workers=2)[0])
    np.testing.assert_array_equal(first, second[[2, 3, 0, 1]])


def test_a_wide_shelf_keeps_its_own_cells_near_the_map_and_coarser_ones_beyond():
    shelf = {"x": (-300e3, 6e3), "y": (-300e3, 300e3), "cell": 400.0}
    wheres = TOWN, shelf, OCEAN | {"cell": 12000.0}
    paths = [write_dem(f"{at}.tif", coast, **where) for at, where in enumerate(wheres)]
    with open_dem(paths) as dem:
        base = finest_grid_spec(dem, 100)
        focus = finest_extents(dem, base)
        request = shortcuts.rounded(DomainRequest(base.bounds_in(WORLD), DURATION))
        whole, short = (
            {round(n.grid_spec.cell_size): n.grid_spec for n in plan_grids(dem, base, focus, each)}
            for each in (replace(request, reach_cells=None), request)
        )
    town = focus[0][3] - focus[0][1]
    assert whole[400].height * 400 >= 600e3
    for cell in (400, 1600):
        reach = (short[cell].height * cell - town) / 2
        assert reach == pytest.approx(shortcuts.REACH_CELLS * cell, rel=0.05)
