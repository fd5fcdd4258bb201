"""The hybrid's coupling: its reflections, and Figure 8 of Aniel-Quiroga et al. (2018)."""

from pathlib import Path

import numpy as np
from checks import Check, percent_off
from matplotlib.figure import Figure
from tsunami_toolbox.solvers.profile import Profile
from tsunami_toolbox.solvers.rans.hybrid import Hybrid
from tsunami_toolbox.solvers.rans.offshore import Offshore
from tsunami_toolbox.solvers.rans.options import HybridOptions
from tsunami_toolbox.solvers.rans.tank import Tank
from tsunami_toolbox.solvers.wave import Wave

PHASE = np.linspace(0, 1, 201)
WAVE = Wave(60 * PHASE, 2 * np.sin(np.pi * PHASE) ** 2)


def reflection_left() -> list[Check]:
    """On a level bed, a run with no beach shows the wave that the forcing should be."""
    bed = Profile(np.array([0, 1500, 2500.0]), np.array([-30, -30, 20.0]))
    offshore, cut = Offshore(bed, WAVE), 1400.0
    incoming, reflected = offshore.at_cut(bed, cut)
    alone, left_by_flat = offshore.at_cut(offshore.flattened(cut), cut)
    left = incoming.level - np.interp(incoming.time, alone.time, alone.level)
    return [
        Check("reflected wave (m)", reflected.amplitude),
        Check("left in the characteristic (%)", 100 * np.abs(left).max() / reflected.amplitude, 5),
        Check("left in the flat run (%)", 100 * left_by_flat.amplitude / reflected.amplitude, 5),
    ]


def measure(folder: Path) -> list[Check]:
    offshore = Offshore(Profile.from_slopes(0.08, 0.04, 0.08, 16, 30), WAVE, manning=0.01)
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="s", ylabel="level of the shoreline (m)")
    runups = {}
    for name, options in {
        "RANS alone": HybridOptions(cut_depth=99),
        "hybrid": HybridOptions(cut_depth=14),
        "hybrid, flat": HybridOptions(cut_depth=14, forcing="flat"),
    }.items():
        record: list[tuple[float, float]] = []

        def note(_: Hybrid, tank: Tank, record: list = record) -> None:
            record.append((tank.time, tank.surface[np.flatnonzero(tank.depth > 0.01)[-1]]))

        runups[name] = Hybrid(offshore, options).run(note).runup
        axes.plot(*np.array(record).T, label=name)
    axes.legend()
    figure.savefig(folder / "hybrid_cut.png")
    return [
        *reflection_left(),
        *(Check(f"{name} (m)", runup) for name, runup in runups.items()),
        Check("hybrid from RANS alone (%)", percent_off(runups["hybrid"], runups["RANS alone"]), 5),
    ]
