"""simulate, driven by a series along one side."""

import numpy as np
import pytest
from made_up import value_at, warned, write_dem
from tsunami_toolbox.engine import tools


@pytest.fixture
def given():
    time = np.arange(0, 1201, 5.0)
    table = np.column_stack([time, np.sin(np.pi * time / 1200) ** 2])
    np.savetxt("wave.csv", table, delimiter=",", header="time_s,level_m", comments="")
    dem = write_dem("bay.tif", lambda east, north: east / 20, (-1000, 300), (-600, 600))
    return {"dem": dem, "output_dir": "out", "boundary_series": "wave.csv"}


def test_a_long_wave_doubles_along_the_whole_of_a_short_steep_coast(given):
    """Its length is 20 times the slope's, so the coast reflects it as a wall would."""
    result = tools.simulate(duration=1200, **given)
    heights = [value_at(result.eta, -10, north) for north in (-590, 0, 590)]
    assert heights == pytest.approx([2, 2, 2], rel=0.05)
    assert not result.warnings


def test_open_sides_along_the_wave_are_warned_of(given):
    assert warned(tools.simulate(duration=1200, edges="open", **given), "drains through")


def test_a_run_that_ends_before_the_highest_crest_is_warned_of(given):
    assert warned(tools.simulate(duration=500, **given), "comes 600 s after")
