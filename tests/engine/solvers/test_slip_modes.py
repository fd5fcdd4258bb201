"""The Karhunen-Loève expansion and its geometry, against theory."""

from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from scipy.optimize import brentq
from tsunami_toolbox.solvers.source.fault import Fault
from tsunami_toolbox.solvers.source.random_slip import Expansion, correlation_at, depth_taper
from tsunami_toolbox.solvers.source.subdivision import extent, separations, subdivided
from tsunami_toolbox.solvers.source.uplift import Uplift


def plane(**changes):
    values = {
        "lon": 179.9, "lat": -30, "depth": 0, "length": 100e3, "width": 40e3, "strike": 60,
        "dip": 30, "rake": 90, "slip": 1,
    }  # fmt: skip
    return Fault.placed("top-center", **values | changes)


def line(edges):
    """The correlation exp(-distance / 0.4) and the sizes of cells on a line."""
    middles = (edges[1:] + edges[:-1]) / 2
    return np.exp(-np.abs(np.subtract.outer(middles, middles)) / 0.4), np.diff(edges)


def test_the_pieces_lift_the_ground_as_the_whole_plane_does():
    whole = plane(depth=5e3)
    lon, lat = (each.ravel() for each in np.mgrid[179:181:30j, -31:-29:30j])
    expected = Uplift(whole).at(lon, lat)
    found = Uplift(subdivided(whole, 10e3)).at(lon, lat)
    assert found == pytest.approx(expected, abs=1e-3 * expected.max())


@pytest.mark.parametrize("dip", [0, 12, 90])
def test_separations_are_those_within_the_plane(dip):
    fault = subdivided(plane(dip=dip), 10e3)
    along, down = separations(fault)
    row, column = np.divmod(np.arange(40), 10)
    assert along == pytest.approx(10e3 * np.abs(np.subtract.outer(column, column)), abs=200)
    assert down == pytest.approx(10e3 * np.abs(np.subtract.outer(row, row)), abs=200)
    assert extent(fault, along) == pytest.approx((100e3, 40e3), rel=1e-3)


def test_eigenvalues_are_the_exponential_kernels_however_the_line_is_cut():
    # On a unit line they are 2 c / (w^2 + c^2), where w = 2 atan(c / w) + k pi and c = 1 / length.
    c = 1 / 0.4
    roots = [brentq(lambda w, k=k: w - 2 * np.arctan(c / w) - k * np.pi, 0.1, 20) for k in range(4)]
    found = Expansion.of(*line(np.linspace(0, 1, 301) ** 2), 1.0, False, 4)
    expected = 2 * c / (np.square(roots) + c**2)
    assert found.values == pytest.approx(expected, rel=2e-3)
    assert found.kept == pytest.approx(expected.sum(), rel=2e-3)


def test_von_karman_meets_its_closed_forms():
    r = np.array([0, 0.01, 0.5, 3])
    assert correlation_at(r, 0.5 + 1e-9) == pytest.approx(np.exp(-r))
    assert correlation_at(r, 1.5) == pytest.approx((1 + r) * np.exp(-r))


@pytest.mark.parametrize("lognormal", [True, False])
def test_draws_have_the_stated_mean_spread_and_correlation(lognormal):
    correlation, sizes = line(np.linspace(0, 1, 7) ** 2)
    expansion = Expansion.of(correlation, sizes, 0.75, lognormal, None)
    draws = np.array(list(islice(expansion.factors(0, 1), 60_000)))
    assert draws.mean(axis=0) == pytest.approx(1, abs=0.015)
    assert np.cov(draws.T) == pytest.approx(0.75**2 * correlation, abs=0.03)
    assert (draws.min() > 0) == lognormal


def test_draws_do_not_depend_on_the_sign_or_rotation_of_equal_modes():
    square = subdivided(plane(lat=0, width=100e3, dip=90), 20e3)
    row, column = np.divmod(np.arange(25), 5)
    apart = np.hypot(np.subtract.outer(row, row), np.subtract.outer(column, column))
    first = Expansion.of(np.exp(-apart / 2), square.area, 0.5, True, 2)
    assert first.values.size == 3  # a square's second and third modes are twins
    turn = np.array([[-1, 0, 0], [0, 0.6, 0.8], [0, -0.8, 0.6]])
    second = replace(first, vectors=first.vectors @ turn)
    assert next(second.factors(3, 1)) == pytest.approx(next(first.factors(3, 1)), rel=1e-10)


def test_the_taper_is_the_papers_on_a_fault_that_reaches_the_surface():
    fault = subdivided(plane(), 2e3)
    assert depth_taper(fault, 20) == pytest.approx(1 - np.exp(20 * (fault.depth - 20e3) / 20e3))
    assert (depth_taper(fault, 0) == 1).all()
    assert (depth_taper(subdivided(plane(dip=0, depth=9e3), 10e3), 20) == 1).all()
