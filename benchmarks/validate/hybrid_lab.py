"""The hybrid in the laboratory: Synolakis's beach, and the composite beach with its wall."""

from pathlib import Path

import numpy as np
from checks import DATA, Check, percent_off
from matplotlib.figure import Figure
from tanks import SYNOLAKIS_MANNING
from tsunami_toolbox.solvers import GRAVITY
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.rans.hybrid import Hybrid
from tsunami_toolbox.solvers.rans.offshore import Offshore
from tsunami_toolbox.solvers.rans.tank import Tank
from tsunami_toolbox.solvers.wave import Wave

NTHMP = DATA / "geo" / "nthmp"
SLOPE = 1 / 19.85
WALL_DISTANCES = {"a": 10.59, "b": 9.17, "c": 8.83}  # of gauge 4
GAUGES = (8.19, 6.01, 3.83, 2.37, 0.9, 0.43)  # 5 to 10
WALL_RUNUP = {"a": 0.0274, "b": 0.4572, "c": 0.2743}
DEPTH = 0.218


def plane_beach(height: float, limit: float, panels: np.ndarray) -> list[Check]:
    """The profiles' clock starts with the crest a half length of the wave before the toe."""
    heights, runups, depths = np.loadtxt(NTHMP / "bp04_lab_beach" / "Lab_runup.txt").T
    alike = np.abs(heights / height - 1) < 0.03
    depth = depths[alike].mean() / 100
    rate = np.sqrt(0.75 * height * GRAVITY * (1 + height) / depth)
    phase = np.linspace(0, 12, 601)
    wave = Wave(phase / rate, height * depth / np.cosh(phase - 6) ** 2)
    profile = Profile.from_slopes(SLOPE, SLOPE, SLOPE, 0, depth, 2 * depth)
    zero, unit = (6 - np.arccosh(np.sqrt(20))) / rate, np.sqrt(depth / GRAVITY)
    files = (NTHMP / "bp04_lab_beach" / "profs").glob(f"Case{height}.*".replace(".", "_", 1))
    waiting, misfits = list(zip(sorted(files), panels, strict=False)), []

    def draw(hybrid: Hybrid, tank: Tank) -> None:
        if waiting and tank.time >= zero + unit * int(waiting[0][0].name[-2:]):
            file, axes = waiting.pop(0)
            seaward, measured = np.loadtxt(file).T
            x, ours = (profile.shoreline - hybrid.design.cut - tank.x) / depth, tank.surface / depth
            axes.plot(x, ours, x, tank.bed / depth, "k")
            axes.plot(seaward, measured, ".", markersize=3)
            axes.set(title=f"H/d = {height}, {file.name[-4:]}", xlabel="x / d", xlim=(x[-1], 20))
            axes.set_ylim(-2.5 * height if height < 0.1 else -0.1, 1.1 * runups[alike].mean())
            inside = seaward < x[0]
            off = np.interp(seaward[inside], x[::-1], ours[::-1]) - measured[inside]
            misfits.append(100 * np.sqrt(np.mean(off**2)) / np.ptp(measured))

    ours = Hybrid(Offshore(profile, wave, manning=SYNOLAKIS_MANNING)).run(draw).runup / depth
    return [
        Check(f"H/d = {height}, R/d (measured {runups[alike].mean():.3g})", ours),
        Check("its error (%)", percent_off(ours, runups[alike].mean()), most=limit),
        Check(f"rms of {len(misfits)} profiles (% of their range)", np.mean(misfits)),
    ]


def composite_beach(case: str, panels: np.ndarray) -> list[Check]:
    """Driven by gauge 4 until the wall's reflection comes back to it."""
    time, first, *others = np.loadtxt(
        NTHMP / "bp02_bp05_composite_beach" / f"ts3{case}.txt", skiprows=6
    ).T
    first = first - np.median(first[:40])
    peak = time[np.argmax(np.where(time < 275, first, 0))]
    wave = Wave(time[time < 275], first[time < 275])
    dz = DEPTH / 60
    edges = np.arange(WALL_DISTANCES[case], 0, -5 * dz)
    edges = edges - edges[-1]
    steps = np.cumsum([0, 4.36 / 53, 2.93 / 150, 0.9 / 13]) - DEPTH
    from_wall = 0.5 * (edges[1:] + edges[:-1])
    bed = np.interp(-from_wall, [-8.19, -3.83, -0.9, 0], steps)
    tank = Tank(bed, 5 * dz, dz, 4 * DEPTH, wave=wave, time=peak - 3)
    record = []
    while tank.time < peak + 15:
        tank.step()
        record.append((tank.time, *np.interp([-x for x in (*GAUGES, 0)], -from_wall, tank.surface)))
    when, *ours, wall = np.array(record).T
    errors = []
    for number, (axes, measured, computed) in enumerate(zip(panels, others, ours, strict=True), 5):
        axes.plot(when, computed, time, measured, ".", markersize=2)
        axes.set(title=f"{case.upper()}, gauge {number}", xlim=when[[0, -1]], xlabel="s")
        errors.append(percent_off(computed.max(), measured.max()))
    return [
        Check(f"composite {case.upper()}, gauges' highest levels (%)", np.mean(errors)),
        Check(f"run-up on the wall (m; measured {WALL_RUNUP[case]})", wall.max()),
    ]


def measure(folder: Path) -> list[Check]:
    plane, composite = (Figure(figsize=(15, 12), layout="constrained") for _ in range(2))
    low, high = plane.subplots(4, 2).T
    checks = plane_beach(0.0185, 10, low) + plane_beach(0.3, 15, high)
    for case, panels in zip("abc", composite.subplots(6, 3).T, strict=True):
        checks += composite_beach(case, panels)
    plane.savefig(folder / "hybrid_lab.png")
    composite.savefig(folder / "hybrid_composite.png")
    return checks
