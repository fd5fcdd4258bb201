"""NTHMP problem 4: Synolakis's 77 laboratory runs, with the solitary wave entering at the toe."""

from pathlib import Path

import numpy as np
from checks import DATA, Check
from matplotlib.figure import Figure
from tanks import SYNOLAKIS_MANNING
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.flume.runup import flume_runup
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.wave import Wave

SLOPE, BREAKING_HEIGHT = 1 / 19.85, 0.045


def relative_runup(height: float, depth: float) -> float:
    rate = np.sqrt(0.75 * height * GRAVITY * (1 + height) / depth)
    phase = np.linspace(0, 12, 601)
    wave = Wave(phase / rate, height * depth / np.cosh(phase - 6) ** 2)
    profile = Profile.from_slopes(SLOPE, SLOPE, SLOPE, 0, depth, 2 * depth)
    return flume_runup(profile, wave, manning=SYNOLAKIS_MANNING).runup / depth


def measure(folder: Path) -> list[Check]:
    path = DATA / "geo" / "nthmp" / "bp04_lab_beach" / "Lab_runup.txt"
    height, measured, depth_cm = np.loadtxt(path).T
    ours = np.array([relative_runup(*run) for run in zip(height, depth_cm / 100, strict=True)])
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="H / d", ylabel="R / d")
    axes.loglog(height, measured, "o", mfc="none", label="measured")
    axes.loglog(height, ours, ".", label="flume")
    axes.legend()
    figure.savefig(folder / "lab_beach.png")
    error = 100 * np.abs(ours / measured - 1)
    return [
        Check("runs", error.size, least=77),
        Check("mean error (%)", error.mean(), most=7),
        Check("non-breaking (%)", error[height <= BREAKING_HEIGHT].mean()),
        Check("breaking (%)", error[height > BREAKING_HEIGHT].mean()),
    ]
