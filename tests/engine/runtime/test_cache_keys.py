"""No option of `scenarios` can change a result and keep its key in the cache."""

from dataclasses import replace
from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
import rasterio
import shapely
from made_up import write_text
from small_runs import BAY, call, copy_inputs
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.options.arguments import arguments_of
from tsunami_toolbox.engine.options.runup import HybridGridOptions, RunupOptions
from tsunami_toolbox.engine.runtime.cache import Cache
from tsunami_toolbox.engine.runtime.fingerprint import fingerprint
from tsunami_toolbox.engine.tool import declaration_of
from tsunami_toolbox.solvers.versions import VERSIONS

QUAKE = {"catalog": "quakes.csv", "dem": BAY, "transects": None, "duration": 2400}
LEVELS = {"msl": 0.3, "stage": 0.3, "sea_level_rise": 0.3, "dem_offset": -0.3}
# Each route's options, and the other value that is tried for each.
ROUTES = {
    "flume": (
        {},
        {
            **LEVELS, "manning": 0.06, "refinement": 0.3, "method": "synolakis", "resolution": 80,
            "attenuation": 300, "max_gap": 500, "dem_unit": "ft",
        },
    ),
    "database": ({"method": "database", "fallback": "flume"}, {"interpolation": "nearest"}),
    "formula": ({"method": "synolakis"}, {"formula_depth": 30, "fallback": "flume"}),
    "earthquake by transects": (
        QUAKE | {"spacing": 3000, "ocean_resolution": 800},
        {
            "manning": 0.06, "duration": 2600, "forcing_depth": 20, "ocean_resolution": 700,
            "coriolis": True, "spacing": 2500,
            "horizontal_motion": True, "kajiura": True,
            "elastic_earth": True, "dispersion": True,
            "rupture_timing": True,
        },
    ),
    "2d": (
        QUAKE | {"method": "2d", "resolution": 200, "outer_resolution": 1600},
        {
            **LEVELS, "manning": 0.06, "duration": 2600, "coriolis": True, "resolution": 160,
            "outer_resolution": 800, "manning_raster": "friction.tif", "area": "area.gpkg",
            "nearshore_gauge": "gauge.gpkg", "flood_depth": 1,
            "horizontal_motion": True, "kajiura": True,
            "elastic_earth": True, "dispersion": True, "second_order": True,
            "rupture_timing": True, "subgrid": True,
        },
    ),
    "subgrid": (
        QUAKE | {"method": "2d", "resolution": 200, "outer_resolution": 1600}
        | {"subgrid": True, "whole_runs": 0},
        {"whole_shelf": True},
    ),
    "walls": (
        QUAKE | {"method": "2d", "resolution": 200, "outer_resolution": 1600}
        | {"walls": "walls.gpkg", "walls_fail": True},
        {"walls": "other.gpkg", "crest_field": "top", "walls_fail": False, "failure_depth": 0.5},
    ),
}  # fmt: skip
HYBRID = {
    "hybrid_cells": 12, "hybrid_aspect": 4, "hybrid_columns": 900, "cut_depth": 5,
    "cut_forcing": "flat",
}  # fmt: skip
# These enter a key only through what is read with them, or change no result.
OTHERS = {
    *("catalog", "extra_catalog", "catalog_folder", "dem", "dem_positive", "dem_crs", "transects"),
    *("database", "tide", "record_unit", "time_zone", "reference", "rigidity", "unit_sources"),
    *("output_dir", "cache", "workers", "scheduler", "plan_only", "whole_runs"),
}


def cached(name, options):
    call("scenarios", **options, output_dir=name)
    cache = Cache(Path(name, "cache"))
    return {file.stem: cache.known(file.stem).arrays for file in cache.folder.iterdir()}


def write_places():
    with rasterio.open("town.tif") as file:
        ground, profile, box, crs = file.read(1), file.profile, shapely.box(*file.bounds), file.crs
        deepest = file.xy(*np.unravel_index(np.abs(ground + 8).argmin(), ground.shape))
    with rasterio.open("friction.tif", "w", **profile) as file:
        file.write(np.full(ground.shape, 0.08, profile["dtype"]), 1)
    gpd.GeoSeries([box.buffer(-400)], crs=crs).to_file("area.gpkg")
    gpd.GeoSeries([shapely.Point(deepest)], crs=crs).to_file("gauge.gpkg")
    for name, inset in (("walls", 300), ("other", 600)):
        ring = [box.buffer(-inset).boundary]
        gpd.GeoDataFrame({"crest_m": [1], "top": [2]}, geometry=ring, crs=crs).to_file(
            f"{name}.gpkg"
        )


@pytest.mark.parametrize("route", ROUTES)
def test_one_key_has_one_result(route, tmp_path_factory):
    copy_inputs(tmp_path_factory.getbasetemp())
    write_places()
    options, changes = ROUTES[route]
    first = cached("first", options)
    for name, value in changes.items():
        other = cached(name, options | {name: value})
        assert other.keys() != first.keys(), name
        for key in other.keys() & first.keys():
            np.testing.assert_equal(other[key], first[key], err_msg=name)


def test_the_hybrids_options_are_in_its_key():
    usual = RunupOptions("hybrid")
    keys = {fingerprint(replace(usual, **{name: value})) for name, value in HYBRID.items()}
    assert HYBRID.keys() == arguments_of(HybridGridOptions).keys()
    assert len(keys | {fingerprint(usual)}) == len(HYBRID) + 1


def test_every_option_is_tried():
    tried = {name for _, changes in ROUTES.values() for name in changes}
    assert declaration_of(tools.scenarios).arguments.keys() == tried | HYBRID.keys() | OTHERS


def test_a_new_version_of_one_solver_keeps_the_results_of_the_others(monkeypatch):
    before = Cache.key("ocean", 1), Cache.key("runup", 1)
    monkeypatch.setitem(VERSIONS, "runup", VERSIONS["runup"] + 1)
    assert Cache.key("ocean", 1) == before[0]
    assert Cache.key("runup", 1) != before[1]


def test_a_path_is_no_key_because_its_file_may_change():
    with pytest.raises(TypeError, match="Path has no fingerprint"):
        fingerprint([Path(write_text("a.csv", "1"))])
