"""The nearshore series of a scenario, and the tide that its pattern meets."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from made_up import value_at, write_dem, write_sine_tide, write_text
from made_up_bay import OCEAN, write_bay
from tsunami_toolbox.engine import tools
from tsunami_toolbox.engine.formats.patterns import read_gauge
from tsunami_toolbox.solvers.flume.gauge import nearshore_series
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.wave import Wave

METHODS = [{"spacing": 1000, "refinement": 0.25}, {"method": "2d", "resolution": 100}]


def moved_coast(metres, duration, **options):
    dems = write_bay()
    write_dem("moved.tif", lambda east, north: metres * np.exp(-((east / 12e3) ** 2)), **OCEAN)
    rows = write_text("e.csv", "event,return_period,source\na,100,moved.tif")
    return tools.scenarios(rows, dems, "out", duration=duration, workers=1, **options), dems


def test_the_end_of_a_cut_series_is_no_wave():
    """The sea falls slowly by 1 m, which a shore doubles; it never comes back."""
    time = np.linspace(0, 3000, 300)
    beach = Profile(np.array([0, 2500.0, 3500]), np.array([-50, 0, 20.0]))
    series = nearshore_series(beach, Wave(time, -time / 3000), 0.0, 0.025, is_cut_off=True)
    assert series.level[-1] == pytest.approx(-2, abs=0.15)


@pytest.mark.parametrize("options", METHODS)
def test_subsidence_is_no_wave_as_long_as_the_run(options):
    result, _ = moved_coast(-2, 7200, **options)
    gauge = Path("out", pd.read_csv(result.catalog).gauge[0])
    pattern, amplitude = read_gauge(gauge)
    assert amplitude == pytest.approx(pd.read_csv(gauge).level_m.max() - 2, abs=0.02)
    lasting = pattern.end - pattern.start
    assert lasting[pattern.drop == 0] < 1000
    assert lasting.max() > 6500 and pattern.drop[lasting.argmax()] == pytest.approx(amplitude)


@pytest.mark.parametrize("options", METHODS)
def test_a_coast_that_rises_out_of_every_wave_has_hazard_curves(options):
    """Its highest water is the tide, which is above MSL for half of its period."""
    result, dems = moved_coast(2, 2400, stage=[-1, 1], **options)
    tools.hazard_curves(result.catalog, dems, "c.tif", tide=write_sine_tide("tide.csv"), level=0)
    assert 0.49 < 100 * value_at("c.tif", -300, 10) < 0.5 + 2400 / (12.42 * 3600)
