"""The hybrid on ground that is no plane beach, with the flume as the measure."""

import itertools
from types import SimpleNamespace

import numpy as np
import pytest
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.options.runup import RunupOptions
from tsunami_toolbox.engine.transects import hybrid_runs
from tsunami_toolbox.engine.transects.cases import Case
from tsunami_toolbox.engine.transects.runups import solve
from tsunami_toolbox.solvers.flume.runup import flume_runup
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.rans.hybrid import Hybrid
from tsunami_toolbox.solvers.rans.offshore import Offshore
from tsunami_toolbox.solvers.rans.options import HybridOptions
from tsunami_toolbox.solvers.runup_result import NotComputable
from tsunami_toolbox.solvers.wave import Wave

CREST, COARSE = Wave.half_sine(1, 60), HybridOptions(cells=4, cut_depth=8)


def ground(*points):
    return Profile(*np.array([(0, -30), *points], float).T.copy())


@pytest.mark.parametrize("at", [300.0, 300.6, 301.2])
def test_a_wall_thinner_than_a_column_keeps_the_sea_from_low_land(at):
    wall = ground((at, -1), (at + 0.2, 5), (at + 0.4, -1), (400, -1), (500, 20))
    ours = Hybrid(Offshore(wall, CREST), COARSE).run()
    assert ours.distance < 1
    assert ours.runup == pytest.approx(flume_runup(wall, CREST).runup, rel=0.05)


def test_the_cut_is_never_on_low_land_behind_a_dike():
    polder = ground((300, 0), (310, 2), (313, 2), (320, -4), (400, -4), (420, 20))
    ours = Hybrid(Offshore(polder, CREST), HybridOptions(cells=4, cut_depth=3.5)).run()
    flume = flume_runup(polder, CREST)
    assert (ours.runup, ours.shore_height) == pytest.approx((flume.runup, flume.shore_height), 0.05)
    with pytest.raises(NotComputable, match="begin on land"):
        Hybrid(Offshore(polder, CREST), HybridOptions(cells=4, columns=25))


def test_the_grid_grows_to_hold_a_flood_that_shallow_water_did_not_foresee():
    dike = ground((300, 0), (300.1, 2), (303, 2), (307, -1), (400, -1), (500, 20))
    offshore = Offshore(dike, CREST)
    vars(offshore)["rough"] = flume_runup(dike, Wave.half_sine(0.6, 60))
    assert offshore.rough.distance < 3
    ours = Hybrid(offshore, COARSE).run()
    assert ours.distance == pytest.approx(flume_runup(dike, CREST).distance, rel=0.05)


def test_a_cliff_costs_no_rows_above_the_flood():
    cliff, rows = ground((300, 0), (305, 400), (400, 401)), set()
    hybrid = Hybrid(Offshore(cliff, CREST), COARSE)
    ours = hybrid.run(lambda _, tank: rows.add(tank.mesh.height.shape[1]))
    assert ours.runup == pytest.approx(flume_runup(cliff, CREST).runup, rel=0.05)
    assert max(rows) * hybrid.design.dz < 30


def test_a_wall_that_ends_the_profile_is_climbed():
    wall = ground((250, -5), (250.5, 30))
    ours = Hybrid(Offshore(wall, CREST), COARSE).run()
    assert not ours.reached_end
    assert ours.runup == pytest.approx(flume_runup(wall, CREST).runup, rel=0.05)


def test_a_flood_that_still_creeps_over_a_plain_is_a_lower_bound():
    """Without friction, shallow water has done long before the smooth wall's flood."""
    plain, wave = ground((300, 0), (310, 1.5), (900, 1.6), (950, 20)), Wave.half_sine(1, 30)
    options = HybridOptions(cells=4, aspect=12, cut_depth=5)
    ours = Hybrid(Offshore(plain, wave, manning=0), options).run()
    assert ours.distance < 0.8 * flume_runup(plain, wave, manning=0.01, refinement=0.3).distance
    assert ours.unsettled


def status(profile, wave, **options):
    solver = RunupOptions("hybrid", hybrid_cells=4, **options)
    return solve([Case(profile, wave)], solver).statuses[0]


@pytest.mark.filterwarnings("ignore:.*(smooth wall|crest)")
def test_a_trough_that_bares_the_cut_is_doubted():
    beach, time = Profile(np.array([0, 1000, 1500.0]), np.array([-20, 0, 10.0])), np.arange(401.0)
    wave = Wave(time, -np.sin(np.pi * time / 200))  # the shore falls by 3 m
    assert "drew down" in status(beach, wave, cut_depth=2.5)
    assert status(beach, wave, cut_depth=6) == "ok"


@pytest.mark.filterwarnings("ignore:.*(smooth wall|crest)")
def test_a_bore_that_climbs_far_less_than_in_the_flume_is_doubted():
    bank = Profile(np.array([0, 100, 600, 640.0]), np.array([-15, -5, 0, 30.0]))
    assert "flume floods much more" in status(
        bank, Wave.half_sine(2, 25), cut_depth=6, manning=0.01
    )


def test_a_run_that_goes_on_late_does_not_promise_to_end(monkeypatch):
    class Noting(tools.Listener):
        def progress(self, fraction, message):
            told.append(message)

    told, seconds = [], itertools.count()
    monkeypatch.setattr(hybrid_runs, "time", SimpleNamespace(perf_counter=lambda: next(seconds)))
    plain = ground((300, 0), (310, 1.5), (900, 1.6), (950, 20))
    solver = RunupOptions("hybrid", manning=0, hybrid_cells=4, hybrid_aspect=12, cut_depth=5)
    with tools.listening(Noting()):
        hybrid_runs._solved(solver, Case(plain, Wave.half_sine(1, 30)), 1)
    assert any("up to" in message for message in told)


@pytest.mark.filterwarnings("ignore:.*(smooth wall|crest)")
def test_a_run_ended_by_a_forerunner_tells_of_the_main_wave():
    time = np.arange(181.0)
    train = Wave(time, np.where(time < 120, 0.6, 2) * np.sin(np.pi * time / 60))
    told = status(ground((300, 0), (310, 1), (330, 1)), train, cut_depth=8)
    assert told.startswith("lower bound") and "flume floods much more" in told
