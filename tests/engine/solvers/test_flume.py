import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.flume import kernels
from tsunami_toolbox.solvers.flume.flume import Disturbance, Flume
from tsunami_toolbox.solvers.flume.grid import build_grid
from tsunami_toolbox.solvers.flume.runup import default_flume, flume_runup
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.runup_result import NotComputable
from tsunami_toolbox.solvers.wave import CALM, Wave


def profile_of(*points):
    return Profile(*np.array(points, float).T)


def rough_profile(seed):
    distance = np.linspace(0, 8000, 400)
    ground = np.interp(distance, [0, 6000, 8000], [-120, 0, 30])
    ground[1:] += np.random.default_rng(seed).normal(0, 1.5, 399)
    return Profile(distance, ground)


@given(st.integers(0, 1000), st.floats(-3, 3))
def test_still_water_stays_still_over_rough_ground(seed, level):
    flume = Flume(build_grid(rough_profile(seed), level, 3.0, 1.0), CALM, 0.025)
    flume.clock["end"] = flume.grid.bed.size  # computes every cell, although none is disturbed
    flume.run_to(600)
    assert flume.clock["cell_updates"] > 600 * flume.grid.bed.size
    assert not flume.state.discharge.any()
    assert np.array_equal(flume.state.surface, flume.state.rest)


@given(st.integers(0, 1000), st.sampled_from([0, 0.025]))
def test_mass_is_conserved_through_wetting_and_drying(seed, manning):
    flume = Flume(build_grid(rough_profile(seed), 0, 4.0, 1.0), Wave.half_sine(2, 200), manning)
    flume.run_to(200)
    entered = flume.volume
    assert entered == pytest.approx(np.sqrt(GRAVITY * 120) * 2 * 200 * 2 / np.pi, rel=0.1)
    for time in (450, 900):
        flume.run_to(time)
        assert flume.volume == pytest.approx(flume.clock["inflow"], abs=1e-5 * entered)
        assert (flume.state.surface - flume.grid.bed).min() > -1e-5
    assert flume.clock["last_flooded"] > flume.grid.shore


def test_a_wall_doubles_the_wave_and_the_toe_lets_the_reflection_out():
    channel = profile_of((0, -100), (20000, -100), (20000.01, 20), (20010, 20))
    wave = Wave.half_sine(0.1, 300)
    assert flume_runup(channel, wave, manning=0).runup == pytest.approx(0.2, rel=0.01)
    flume = default_flume(channel, wave, manning=0)
    flume.run_to(2 * 20000 / np.sqrt(GRAVITY * 100) + 400)
    assert np.abs(flume.state.surface - flume.state.rest).max() < 0.005 * 0.1


def test_a_profile_may_end_in_a_wall_of_no_width():
    channel = profile_of((0, -100), (20000, -100), (20000, 20))
    runup = flume_runup(channel, Wave.half_sine(0.1, 300), manning=0).runup
    assert runup == pytest.approx(0.2, rel=0.01)


def test_a_bore_has_stokers_height_and_speed():
    channel = profile_of((0, -1), (2000, -1), (2000.1, 5), (2010, 5))
    dam = Disturbance(np.array([100, 101, 1000, 1000.01]), np.array([0, 3, 3, 0.0]), np.zeros(4))
    flume = Flume(build_grid(channel, 0, 1.0, 0.1), CALM, 0, dam)
    flume.run_to(60)

    def shock_speed(depth):
        return np.sqrt(GRAVITY * depth * (depth + 1) / 2)

    def mismatch(depth):
        return shock_speed(depth) * (1 - 1 / depth) - 2 * np.sqrt(GRAVITY) * (2 - np.sqrt(depth))

    depth = brentq(mismatch, 1.01, 4)
    x, ours = flume.grid.centres - 1000, flume.state.depth
    assert np.median(ours[(x > 50) & (x < 300)]) == pytest.approx(depth, rel=0.005)
    assert ours[x > 50].max() < depth + 0.07 * (depth - 1)  # hardly rings
    assert x[ours > (1 + depth) / 2].max() == pytest.approx(60 * shock_speed(depth), rel=0.01)


def test_flow_down_a_slope_settles_at_mannings_speed():
    slope, depth, manning = 1e-3, 2.0, 0.03
    channel = profile_of((0, -depth), (40000, -depth - 40), (40100, 60))
    grid = build_grid(channel, 0, 100.0, 1.0)
    x = np.array([0.0, 40000])
    flume = Flume(grid, CALM, manning, Disturbance(x, -slope * x, np.zeros(2)))
    flume.run_to(900)
    middle = np.searchsorted(grid.edges, 20000)
    speed = depth ** (2 / 3) * np.sqrt(slope) / manning
    assert flume.state.velocity[middle] == pytest.approx(speed, rel=0.005)


def test_a_dike_thinner_than_a_cell_holds_until_it_is_topped():
    def behind_dike(crest):
        points = (
            (0, -200),
            (5000, 0),
            (5100, 1),
            (5100.1, crest),
            (5100.2, -2),
            (6000, -2),
            (6500, 50),
        )
        return flume_runup(profile_of(*points), Wave.half_sine(1, 900))

    assert behind_dike(10).distance == pytest.approx(100, abs=0.2)
    assert behind_dike(1.5).distance > 200


def test_a_still_level_is_a_shift_of_the_datum():
    wave, shape = Wave.half_sine(1, 600), Profile.from_slopes(0.02, 0.02, 0.1, 100, 2000)
    raised = flume_runup(shape, wave, still_level=2.0)
    lowered = flume_runup(Profile(shape.distance, shape.elevation - 2), wave)
    assert raised.runup == pytest.approx(lowered.runup + 2, rel=0.002)
    assert raised.distance == pytest.approx(raised.runup / 0.02, rel=0.002)


def test_the_largest_wave_of_a_series_counts_however_late():
    shape = Profile.from_slopes(0.05, 0.02, 0.1, 100, 2000)
    time = np.arange(0, 30000.0, 10)

    def crest(start, height):
        return np.where(
            (time > start) & (time < start + 600), height * np.sin(np.pi * (time - start) / 600), 0
        )

    late = flume_runup(shape, Wave(time, crest(0, 0.5) + crest(25000, 1.0)))
    assert late.runup == pytest.approx(flume_runup(shape, Wave.half_sine(1, 600)).runup, rel=0.005)


def test_the_run_lasts_as_long_as_a_flood_creeps_over_a_plain():
    plain, wave = Profile.from_slopes(0.0005, 0.02, 0.1, 100, 2000), Wave.half_sine(3, 300)
    patient = default_flume(plain, wave)
    patient.run_to(20000)
    assert flume_runup(plain, wave).runup == pytest.approx(patient.clock["runup"], rel=1e-3)


def test_water_that_leaves_the_profile_gives_a_lower_bound():
    wave = Wave.half_sine(2, 600)
    cut = flume_runup(Profile.from_slopes(0.02, 0.02, 0.1, 100, 2000, top=3), wave)
    whole = flume_runup(Profile.from_slopes(0.02, 0.02, 0.1, 100, 2000), wave)
    assert cut.reached_end and not whole.reached_end
    assert 3 < cut.runup < whole.runup


def test_a_wave_too_high_for_its_toe_is_refused():
    with pytest.raises(NotComputable, match="broken"):
        flume_runup(Profile.from_slopes(0.1, 0.1, 0.1, 0, 2), Wave.half_sine(3, 600))


@pytest.mark.parametrize(
    ("kernel", "arrays", "scalars"),
    [
        (kernels.bore_stress, 4, 0),
        (kernels.momentum_outflow, 4, 0),
        (kernels.refine_inverse_cube_root, 2, 1),
        (kernels.accelerate, 6, 3),
        (kernels.carry, 6, 2),
        (kernels.fill, 5, 1),
    ],
)
def test_the_loops_vectorise_in_single_precision(kernel, arrays, scalars):
    signature = (numba.float32[::1],) * arrays + (numba.float32,) * scalars
    compiled = numba.njit(signature, fastmath=True, error_model="numpy")(kernel.py_func)
    code = compiled.inspect_llvm(signature)
    assert " x float>" in code
    assert " x double>" not in code


def test_nothing_comes_in_after_the_series_ends_however_the_run_is_cut_up():
    """The series is the start of a longer array, whose rest must not be read."""
    wave = Wave(np.array([0.0, 50, 100, 1e4])[:3], np.array([0.0, 0.1, 0.1, 0.1])[:3])
    flume = default_flume(Profile(np.array([0, 2e4, 2.1e4]), np.array([-100.0, -100, 10])), wave)
    flume.run_to(110)
    flume.run_to(300)
    assert flume.volume == pytest.approx(0.1 * 75 * np.sqrt(9.81 * 100), rel=0.01)
