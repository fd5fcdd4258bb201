"""NTHMP problem 1: a solitary wave on a plane beach, against Synolakis's solution."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.flume.flume import Disturbance
from tsunami_toolbox.solvers.flume.runup import default_flume, flume_runup
from tsunami_toolbox.solvers.profile import Profile

HEIGHT, BEACH = 0.019, 19.85  # in depths; the depth is 1 m


def measure(folder: Path) -> list[Check]:
    path = DATA / "geo" / "nthmp" / "bp01_analytic_beach" / "canonical_profiles.txt"
    seaward, *surfaces = np.genfromtxt(path, skip_header=5).T
    decay = np.sqrt(0.75 * HEIGHT)
    crest = -BEACH - np.arccosh(np.sqrt(20)) / decay
    x = np.linspace(-100, 0, 4001)
    level = HEIGHT / np.cosh(decay * (x - crest)) ** 2
    wave = Disturbance(x, level, level * np.sqrt(GRAVITY))
    profile = Profile(np.array([-100, -BEACH, BEACH]), np.array([-1.0, -1.0, 1.0]))
    exact = float(np.nanmax(surfaces))
    flume = default_flume(profile, manning=0, disturbance=wave)
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(
        xlabel="x / d", ylabel="eta / d", title="t = 35 to 70; dots are exact"
    )
    worst = 0.0
    for time, surface in zip(range(35, 75, 5), surfaces, strict=True):
        flume.run_to(time / np.sqrt(GRAVITY))
        ours = np.interp(-seaward, flume.grid.centres, flume.state.surface)
        worst = max(worst, float(np.nanmax(np.abs(ours - surface))))
        (line,) = axes.plot(seaward, np.where(np.isnan(surface), np.nan, ours))
        axes.plot(seaward[::3], surface[::3], ".", color=line.get_color())
    figure.savefig(folder / "analytic_beach.png")
    runup = flume_runup(profile, manning=0, disturbance=wave).runup
    return [
        Check("run-up error (%)", percent_off(runup, exact), most=5),
        Check("largest surface error (% of the run-up)", 100 * worst / exact, most=5),
    ]
