"""NTHMP problem 6: solitary waves that wrap round a conical island and meet in its lee."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tanks import grids, waters
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.numerics.arrays import Floats
from tsunami_toolbox.solvers.ocean.model import Gauges, NestedModel, OpenBoundary

DEPTH, CENTRE, MANNING = 0.32, (12.96, 13.8), 0.009
CASES = {"a": (5.76, "ts2a"), "b": (6.82, "ts2b"), "c": (7.56, "ts2cnew1")}
GAUGES = {6: (9.36, 13.8), 9: (10.36, 13.8), 16: (12.96, 11.22), 22: (15.56, 13.8)}
FOLDER = DATA / "geo" / "nthmp" / "bp06_conical_island"


def rows_of(path: Path, columns: int) -> Floats:
    lines = (line.split() for line in path.read_text("ascii").splitlines())
    return np.array([w for w in lines if len(w) == columns and w[0][0].isdigit()], float)


def simulated(measured: Floats, start: float) -> NestedModel:
    """Driven by the mean of gauges 1 to 4, which stood in a row at x = `start`.

    The paddle's wave was narrower than a solitary wave, and a trough followed it.
    """
    time, level = measured[:, 0] - measured[0, 0], measured[:, 1:5].mean(axis=1)
    level = level - level[time < 2].mean()
    # The island's echo is back at the gauges once the crest has been to the shore and returned.
    echo = time[level.argmax()] + 2 * (CENTRE[0] - 3.6 - start + 2.56) / np.sqrt(GRAVITY * DEPTH)
    incident = level * np.clip(echo - 1.5 - time, 0, 1)
    west = start - 0.03
    left = west + 0.06 * round((9.96 - west) / 0.06)
    nests = grids(0.06, (west, 0, 25, 27.6), (left, 10.8, left + 6, 16.8), ratio=4)
    tank = waters(
        nests,
        lambda x, y: np.clip((3.6 - np.hypot(x - CENTRE[0], y - CENTRE[1])) / 4, 0, 0.625) - DEPTH,
        lambda x, y: 0 * x,
        MANNING,
    )
    rim = OpenBoundary({"west": 0, "east": -1, "north": -1, "south": -1}, time, incident[:, None])
    ocean = NestedModel(nests, tank, rim, Gauges(*np.array(list(GAUGES.values())).T, 0.04, 22.0))
    ocean.run_to(22.0, workers=2)
    return ocean


def runups(ocean: NestedModel, degrees: Floats) -> Floats:
    """The highest wet ground on each ray. The wave comes from 270 degrees."""
    grid_spec, bed = ocean.nests[1].grid_spec, ocean.field(1, "bed")
    wet = ocean.field(1, "peak") - bed > ocean.physics.wet
    radius, angle = np.meshgrid(np.arange(1.1, 2.9, 0.005), np.radians(degrees - 90))
    at = grid_spec.position(CENTRE[0] + radius * np.cos(angle), CENTRE[1] + radius * np.sin(angle))
    cells = tuple(np.round(at).astype(int))
    return np.asarray(np.where(wet[cells], bed[cells], 0).max(axis=1))


def measure(folder: Path) -> list[Check]:
    figure = Figure(figsize=(13, 9), layout="constrained")
    checks = []
    for (case, (start, series)), (left, right) in zip(
        CASES.items(), figure.subplots(3, 2), strict=True
    ):
        measured = rows_of(FOLDER / f"{series}.txt", 9)
        ocean = simulated(measured, start)
        _, degrees, centimetres, _ = rows_of(FOLDER / f"run2{case}.txt", 4).T
        left.plot(np.arange(361), 100 * runups(ocean, np.arange(361)), degrees, centimetres, "o")
        left.set(
            title=f"Case {case.upper()}; dots are measured", xlabel="Degrees", ylabel="Run-up (cm)"
        )
        time, samples = ocean.gauge_series()
        for at, gauge in enumerate(GAUGES):
            level = np.where(samples[:, at, 1] > 0, samples[:, at, 0], np.nan)  # a gap while dry
            (line,) = right.plot(time, 100 * level, label=f"Gauge {gauge}")
            right.plot(measured[:, 0] - 20, 100 * measured[:, 5 + at], ":", color=line.get_color())
        right.set(xlim=(6, 22), xlabel="s", ylabel="cm")
        right.legend()
        ours = 100 * runups(ocean, degrees)
        lee = np.argmin(np.abs(degrees - 90))
        checks += [
            Check(
                f"case {case.upper()}, lee run-up error (%)",
                percent_off(ours[lee], centimetres[lee]),
                most=20,
            ),
            Check(
                f"case {case.upper()}, error of the highest (%)",
                percent_off(ours.max(), centimetres.max()),
            ),
            Check(
                f"case {case.upper()}, mean error at all angles (%)",
                100 * np.abs(ours / centimetres - 1).mean(),
            ),
        ]
    figure.savefig(folder / "conical_island.png")
    return checks
