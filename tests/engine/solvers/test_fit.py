from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from made_up import write_dem
from tsunami_toolbox.engine import tools
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.runup import paper
from tsunami_toolbox.solvers.runup.cases import SHAPE, shaped_profile
from tsunami_toolbox.solvers.runup.fit import error_map, fit_profile


def coast_of(shape, cell, shift=0.0):
    """A DEM of the profile, with an abyssal plain beyond its toe."""
    profile = shaped_profile(np.array(shape))
    west, east = -1.3 * profile.shoreline // cell * cell, 70 / shape[0] // cell * cell + 2 * cell
    return write_dem(
        "dem.tif",
        lambda x, y: profile.at(x + shift + profile.shoreline),
        (west, east),
        (-10 * cell, 10 * cell),
        cell,
    )


def fitted(dem, cell, **options):
    tools.transects(dem, "t.gpkg", spacing=10 * cell, max_depth=7000)
    return gpd.read_file(tools.fit_profiles("t.gpkg", "fits.gpkg", **options).output)


@pytest.mark.parametrize(
    ("shape", "cell"),
    [
        ((0.02, 0.01, 0.08, 200, 3500), 100),
        ((0.005, 0.0015, 0.12, 150, 2600), 250),
        ((0.1, 0.02, 0.04, 800, 5200), 30),
        ((0.01, 0.005, 0.14, 20, 2600), 50),
        ((0.03, 0.15, 0.02, 600, 3000), 30),
        ((0.02, 0.04, 0.04, 0, 2600), 60),
        ((0.08, 0.01, 0.01, 0, 3000), 50),
    ],
)
@pytest.mark.parametrize("shift", [0, 0.3])
def test_known_parameters_come_back_from_a_dem(shape, cell, shift):
    layer = fitted(coast_of(shape, cell, shift * cell), cell)
    assert layer[list(SHAPE)].iloc[0].tolist() == pytest.approx(shape, rel=0.03)
    assert layer.in_domain.all() and (layer.fit_status == "ok").all()
    assert layer.fit_rmse_m.max() < 0.01 * shape[4]


def test_every_profile_of_table_a1_is_its_own_fit():
    assert len(paper.PROFILES) == 49
    for shape in paper.PROFILES:
        assert fit_profile(shaped_profile(shape)).shape == pytest.approx(shape, rel=0.01)


@given(st.integers(0, 1000))
def test_the_fit_is_no_worse_than_any_point_of_its_error_map(seed):
    distance = np.linspace(0, 60e3, 300)
    ground = shaped_profile(np.array([0.01, 0.005, 0.1, 150, 2500])).at(distance)
    profile = Profile(
        distance, ground * np.exp(np.random.default_rng(seed).normal(0, 0.02, 300).cumsum())
    )
    _, tanb1, tanb2, d1, d2 = fit_profile(profile).shape
    places, errors = error_map(profile)
    column, row = (
        np.argmin(np.abs(places - x)) for x in (d1 / tanb1, d1 / tanb1 + (d2 - d1) / tanb2)
    )
    assert np.nanmin(
        errors[max(row - 1, 0) : row + 2, column - 1 : column + 2]
    ) <= 1.05 * np.nanmin(errors)


def test_a_higher_sea_deepens_the_fit():
    shape = fit_profile(shaped_profile(np.array([0.01, 0.01, 0.1, 100, 2000])), 3.0).shape
    assert shape == pytest.approx([0.01, 0.01, 0.1, 103, 2003], rel=0.005)


def test_a_shallow_toe_is_outside_the_database_and_the_report_says_why():
    layer = fitted(coast_of((0.02, 0.01, 0.05, 40, 200), 20), 20, report="fits.html")
    assert not layer.in_domain.any()
    assert "not 500 to 6000" in layer.fit_status[0]
    assert "not 500 to 6000" in Path("fits.html").read_text("utf-8")
