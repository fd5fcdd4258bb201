"""An initial displacement on a 1:10 beach, against Carrier, Wu and Yeh (2003)."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tsunami_toolbox.solvers.flume.flume import Disturbance
from tsunami_toolbox.solvers.flume.runup import default_flume, flume_runup
from tsunami_toolbox.solvers.profile import Profile

SLOPE = 0.1


def measure(folder: Path) -> list[Check]:
    source = DATA / "geo" / "nthmp" / "carrier_wu_yeh"
    seaward, level = np.loadtxt(source / "initial_condition.txt", skiprows=13)[::-1].T
    wave = Disturbance(-seaward, level, np.zeros(level.size))
    ends = np.array([-50000.0, 500.0])
    profile = Profile(ends, SLOPE * ends)
    shoreline = np.loadtxt(source / "Shoreline.csv", delimiter=",", skiprows=1)[:, 1]
    exact = -SLOPE * shoreline.min()
    flume = default_flume(profile, manning=0, disturbance=wave)
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="x (m)", ylabel="eta (m)", title="dots are exact")
    worst = 0.0
    for time in (160, 175, 220):
        flume.run_to(time)
        x, surface, _ = np.loadtxt(source / f"t{time}.csv", delimiter=",", skiprows=1).T
        ours = np.interp(-x, flume.grid.centres, flume.state.surface)
        worst = max(worst, float(np.sqrt(np.mean((ours - surface) ** 2))))
        (line,) = axes.plot(x, ours, label=f"{time} s")
        axes.plot(x, surface, ".", color=line.get_color())
    axes.legend()
    figure.savefig(folder / "carrier_wu_yeh.png")
    runup = flume_runup(profile, manning=0, disturbance=wave).runup
    return [
        Check("run-up error (%)", percent_off(runup, exact), most=5),
        Check("largest rms surface error (% of the run-up)", 100 * worst / exact, most=5),
    ]
