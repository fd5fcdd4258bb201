"""NTHMP currents problem 2: the 2011 tsunami in Hilo harbour, driven along the north side."""

from pathlib import Path

import numpy as np
import pandas as pd
from checks import DATA, Check
from maps import draw_map, write_gauges
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

FOLDER = DATA / "geo" / "nthmp" / "hilo_2011"
STILL, START, END = -0.13, 7.9 * 3600, 11 * 3600  # m, and seconds after the earthquake
GAUGES = {"control": (204.93, 19.7576), "tide": (204.9447, 19.7308)}


def measure(folder: Path) -> list[Check]:
    minutes, level = np.loadtxt(FOLDER / "se.dat").T
    kept = 60 * minutes >= START
    series = folder / "hilo_series.csv"
    # The series is the level at the control point, reflection and all. The problem asks for a
    # boundary that reproduces it, so a first run finds what share of it to send in.
    share = 0.5
    for _ in range(2):
        table = np.column_stack([60 * minutes - START, share * (level - STILL)])[kept]
        np.savetxt(series, table, delimiter=",", header="time_s,level_m", comments="")
        result = tools.simulate(
            FOLDER / "hilo_grid_1_3_arsec.tif", END - START, folder / "hilo", resolution=20,
            boundary_series=series, boundary_side="north", sea_level=STILL,
            gauges=write_gauges(folder / "hilo_gauges.csv", GAUGES),
        )  # fmt: skip
        ours = pd.read_csv(result.gauges)
        share *= np.ptp(level[60 * minutes < END]) / np.ptp(ours.control)
    time, observed = np.loadtxt(FOLDER / "TG_1617760_detided.txt").T
    figure = Figure(figsize=(13, 7), layout="constrained")
    axes = figure.subplot_mosaic([["control", "map"], ["tide", "map"]])
    for name, hours, theirs in (
        ("control", minutes / 60, level - STILL),
        ("tide", time / 3600, observed),
    ):
        axes[name].plot((ours.time_s + START) / 3600, ours[name] - STILL, hours, theirs, "k:")
        axes[name].set(
            xlim=(8, 11), title=f"The {name} gauge; dots are given", xlabel="h", ylabel="m"
        )
    draw_map(axes["map"], result.speed, "Speed (m/s)", 3)
    figure.savefig(folder / "hilo.png")
    during = observed[(time > START) & (time < END)]
    return [
        Check(
            "control point, range over the given",
            np.ptp(ours.control) / np.ptp(level[60 * minutes < END]),
        ),
        Check(
            "tide gauge, range over the observed",
            np.ptp(ours.tide) / (np.nanmax(during) - np.nanmin(during)),
            most=1.5,
            least=1 / 1.5,
        ),
    ]
