"""The Monai valley on one core, beside GeoClaw on the same grid."""

from pathlib import Path

import numpy as np
from checks import Check, percent_off
from geoclaw import ocean as geoclaw
from geoclaw.program import compiled, seconds_of
from simulation_times import beside_geoclaw
from validate.monai import DEM, DURATION, GAUGES, GULLY, MANNING, MEASURED, WAVE, options
from validate.monai import measure as accuracy

CELL, WET = 0.014, 1e-4  # m


def by_geoclaw(folder: Path) -> tuple[float, list[Check]]:
    folder.mkdir(exist_ok=True)
    run = geoclaw.on_grids((0, 0, 392 * CELL, 243 * CELL), (392, 243), (), DURATION, MANNING)
    run.clawdata.bc_lower = run.clawdata.bc_upper = ["user", "user"]
    run.geo_data.dry_tolerance = WET
    geoclaw.add_dem(run, DEM, folder, "local")
    time, level = np.loadtxt(WAVE, skiprows=1).T
    np.savetxt(folder / "wave.txt", level, header=f"{time.size} {time[1]}", comments="")
    run.gaugedata.gauges = [[int(name), *place, 0, 1e9] for name, place in GAUGES.items()]
    geoclaw.watch(run, (*np.subtract(GULLY, 0.07), *np.add(GULLY, 0.07)), CELL, 0.02)
    seconds = seconds_of(compiled(2, "bc2amr.f90"), run, folder)
    *_, ground, depth = geoclaw.maxima(folder)
    runup = (ground + depth)[depth > 10 * WET].max()
    return seconds, [
        Check("GeoClaw, millions of cell updates", geoclaw.cell_updates(folder) / 1e6),
        Check("its error at the gully (%)", percent_off(runup, MEASURED)),
        Check("its crest at gauge 9 (cm)", 100 * geoclaw.gauge(folder, 9)[1].max()),
    ]


def measure(folder: Path) -> list[Check]:
    seconds, checks = by_geoclaw(folder / "geoclaw_monai")
    return checks + accuracy(folder)[:2] + beside_geoclaw(seconds, **options(folder))
