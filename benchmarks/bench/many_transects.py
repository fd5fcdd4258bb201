"""10,000 transects of Réunion from DEM to envelope by the database, beside 1,000 flume runs."""

import json
from pathlib import Path

from checks import Check
from coasts import REUNION
from timing import timed, tool_command
from tsunami_toolbox.engine import tools
from validate.real_coasts import WAVE

SPACING, COUNT, FLUME_RUNS = 21.0, 10_000, 1000


def measure(folder: Path) -> list[Check]:
    """Three commands, each with its start-up and files. The flume's time is its solver's alone."""
    lines, runups = folder / "many_transects.gpkg", folder / "many_runups.gpkg"
    few = tools.transects(REUNION, lines, spacing=10 * SPACING)
    flume = tools.runup(few.output, runups, workers=1, **WAVE).solver_seconds / few.count
    steps = {
        "transects": {"dem": REUNION, "spacing": SPACING, "output": lines},
        "runup": {"transects": lines, "method": "database", "workers": 1, "output": runups, **WAVE},
        "inundation": {
            "runup": runups, "dem": REUNION, "envelope": folder / "many_envelope.gpkg",
            "output": folder / "many_zeta.tif",
        },
    }  # fmt: skip
    runs = {name: timed(tool_command(name, **options)) for name, options in steps.items()}
    return [
        Check("transects", json.loads(runs["transects"].printed)["count"], least=COUNT),
        *(Check(f"{name}, CPU seconds", run.cpu) for name, run in runs.items()),
        Check("flume, ms a run", 1e3 * flume),
        Check("all, in flume runs", sum(run.cpu for run in runs.values()) / flume, most=FLUME_RUNS),
        Check("peak memory (MB)", max(run.megabytes for run in runs.values()), most=2000),
    ]
