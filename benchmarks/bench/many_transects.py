"""10,000 transects from DEM to envelope by the database, beside 1,000 flume runs on that coast."""

import json
from pathlib import Path

from checks import Check
from coasts import CAIRNS, REUNION
from pyogrio import read_dataframe
from timing import timed, tool_command
from tsunami_toolbox.engine import tools
from validate.real_coasts import WAVE

COUNT, FLUME_RUNS = 10_000, 1000
# A steep island, where the flume is at its quickest, and a wide shelf. Each with its spacing (m).
COASTS = {"Réunion": (REUNION, 25), "Cairns": (CAIRNS, 150)}


def on_coast(name: str, folder: Path) -> list[Check]:
    """Three commands, each with its start-up and files. The flume's time is its solver's alone."""
    dem, spacing = COASTS[name]
    lines, runups = folder / "many_transects.gpkg", folder / "many_runups.gpkg"
    maps = {"envelope": folder / "many_envelope.gpkg", "output": folder / "many_zeta.tif"}
    few = tools.transects(dem, lines, spacing=30 * spacing)
    tools.runup(lines, runups, refinement=0.05, **WAVE)  # these first runs compile
    flume = tools.runup(lines, runups, workers=1, **WAVE).solver_seconds / few.ok
    tools.inundation(tools.runup(lines, runups, method="database", **WAVE).output, dem, **maps)
    steps = {
        "transects": {"dem": dem, "spacing": spacing, "output": lines},
        "runup": {"transects": lines, "method": "database", "workers": 1, "output": runups, **WAVE},
        "inundation": {"runup": runups, "dem": dem, **maps},
    }
    runs = {step: timed(tool_command(step, **options)) for step, options in steps.items()}
    return [
        Check(f"{name}: transects", json.loads(runs["transects"].printed)["count"], least=COUNT),
        Check("with a run-up", read_dataframe(runups, read_geometry=False).runup_m.count()),
        *(Check(f"{step}, seconds", run.wall) for step, run in runs.items()),
        Check("flume, ms a run", 1e3 * flume),
        Check(
            "all, in flume runs", sum(run.wall for run in runs.values()) / flume, most=FLUME_RUNS
        ),
        Check("peak memory (MB)", max(run.megabytes for run in runs.values()), most=2000),
    ]


def measure(folder: Path) -> list[Check]:
    return [check for name in COASTS for check in on_coast(name, folder)]
