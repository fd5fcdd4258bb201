"""NTHMP problems 1 and 4 in 2D: solitary waves on a plane beach, which run up inside a nest."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from tanks import SYNOLAKIS_MANNING, solitary_beach
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.numerics.arrays import Floats
from tsunami_toolbox.solvers.ocean.maxima import snapshot
from tsunami_toolbox.solvers.ocean.model import NestedModel, OpenBoundary

NTHMP = DATA / "geo" / "nthmp"


def run_up(
    axes: Axes, height: float, depth: float, manning: float, profiles: dict[int, Floats]
) -> float:
    """R / d. Each profile is x / d seaward and eta / d, at a time in units of sqrt(d / g)."""
    ocean = NestedModel(*solitary_beach(height, depth, manning), OpenBoundary({"west": -1}))
    unit = np.sqrt(depth / GRAVITY)
    for time, (seaward, surface) in profiles.items():
        ocean.run_to(time * unit)
        level = snapshot(ocean, 0.0)["eta"][0]
        (line,) = axes.plot(-ocean.nests[0].grid_spec.x / depth, level[len(level) // 2] / depth)
        axes.plot(seaward, surface, ".", markersize=2, color=line.get_color())
    ocean.run_to(80 * unit)
    axes.set(xlim=(-12 if height > 0.1 else -3, 20), xlabel="x / d", ylabel="eta / d")
    peak, bed = ocean.field(1, "peak"), ocean.field(1, "bed")
    tip = np.flatnonzero((peak - bed > ocean.physics.wet)[len(bed) // 2])[-1]
    return float(peak[len(bed) // 2, tip] / depth)


def measure(folder: Path) -> list[Check]:
    figure = Figure(figsize=(9, 10), layout="constrained")
    first, *others = figure.subplots(3)
    path = NTHMP / "bp01_analytic_beach" / "canonical_profiles.txt"
    seaward, *surfaces = np.genfromtxt(path, skip_header=5).T
    exact = {35 + 5 * at: np.stack([seaward, each]) for at, each in enumerate(surfaces)}
    first.set_title("Problem 1; dots are exact")
    error = percent_off(run_up(first, 0.019, 1.0, 0.0, exact), np.nanmax(surfaces))
    checks = [Check("problem 1, run-up error (%)", error, most=5)]
    heights, runups, depths = np.loadtxt(NTHMP / "bp04_lab_beach" / "Lab_runup.txt").T
    for axes, height, limit in zip(others, (0.0185, 0.3), (5, 10), strict=True):
        files = (NTHMP / "bp04_lab_beach" / "profs").glob(f"Case{height}.*".replace(".", "_", 1))
        profiles = {int(file.name[-2:]): np.loadtxt(file).T for file in sorted(files)}
        alike = np.abs(heights / height - 1) < 0.03
        axes.set_title(f"Problem 4, H / d = {height}; dots are measured")
        ours = run_up(axes, height, depths[alike].mean() / 100, SYNOLAKIS_MANNING, profiles)
        error = percent_off(ours, runups[alike].mean())
        checks.append(Check(f"problem 4, H / d = {height}, run-up error (%)", error, most=limit))
    figure.savefig(folder / "beach_2d.png")
    return checks
