"""NTHMP problem 7: the 1:400 model of the Monai valley."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from checks import DATA, Check, percent_off
from maps import draw_map, read_map, write_gauges
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

FOLDER = DATA / "geo" / "nthmp" / "bp07_monai"
DEM, WAVE = FOLDER / "Monai_bathymetry.tif", FOLDER / "Benchmark_2_input.txt"
DURATION, MANNING = 25, 0.01
GAUGES = {"5": (4.521, 1.196), "7": (4.521, 1.696), "9": (4.521, 2.196)}
GULLY, MEASURED = (5.1575, 1.88), np.mean([0.0875, 0.09, 0.08, 0.09, 0.1, 0.09])


def options(folder: Path) -> dict[str, Any]:
    return {
        "dem": DEM, "duration": DURATION, "output_dir": folder / "monai", "dem_crs": "local",
        "manning": MANNING, "boundary_series": WAVE, "edges": "wall",
        "gauges": write_gauges(folder / "monai_gauges.csv", GAUGES, "x,y"),
    }  # fmt: skip


def measure(folder: Path) -> list[Check]:
    result = tools.simulate(**options(folder))
    ours, measured = (
        pd.read_csv(result.gauges),
        np.loadtxt(FOLDER / "output_ch5-7-9.csv", delimiter=",", skiprows=1),
    )
    figure = Figure(figsize=(12, 8), layout="constrained")
    *panels, last = figure.subplots(2, 2).ravel()
    x, y, eta = read_map(result.eta)
    runup = np.nanmax(eta[np.hypot(x - GULLY[0], y - GULLY[1]) < 0.1])
    checks = [
        Check("gully run-up (m)", runup),
        Check("its error (%)", percent_off(runup, MEASURED), most=10),
    ]
    for at, (name, axes) in enumerate(zip(GAUGES, panels, strict=True), 1):
        axes.plot(ours.time_s, 100 * ours[name], measured[:, 0], measured[:, at], "k:")
        axes.set(xlim=(10, 25), title=f"Gauge {name}; dots are measured", xlabel="s", ylabel="cm")
        error = percent_off(100 * ours[name].max(), measured[measured[:, 0] < 25, at].max())
        checks.append(Check(f"gauge {name}, crest error (%)", error))
    draw_map(last, result.eta, "Eta (m)")
    figure.savefig(folder / "monai.png")
    return checks
