"""Run-up on six five-parameter profiles, against GeoClaw 1D."""

from pathlib import Path

import pandas as pd
from checks import DATA, Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools


def measure(folder: Path) -> list[Check]:
    cases = DATA / "reference" / "flume_runup.csv"
    table = pd.read_csv(
        tools.profile_runup(cases=cases, output=folder / "geoclaw_flume.csv").output
    )
    error = 100 * (table.runup_m / table.geoclaw_runup_m - 1)
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="GeoClaw's run-up (m)", ylabel="difference (%)", ylim=(-3, 3))
    axes.axhspan(-2, 2, color="0.9")
    axes.plot(table.geoclaw_runup_m, error, "o")
    figure.savefig(folder / "geoclaw_flume.png")
    return [Check("largest difference (%)", error.abs().max(skipna=False), most=2)]
