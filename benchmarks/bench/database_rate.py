"""A batch of 100,000 database look-ups beside the flume on the same kind of case, on one core."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
from checks import Check
from timing import timed, tool_command
from tsunami_toolbox.engine.formats.database import SHIPPED
from tsunami_toolbox.solvers.runup.cases import PARAMETERS
from tsunami_toolbox.solvers.runup.designs import PAPER_RANGES, spread_over

LOOK_UPS, FLUME_RUNS = 100_000, 300


def run(rows: np.ndarray, method: str, folder: Path) -> tuple[float, float, float]:
    """The solver's seconds a case, the whole command's, and its peak memory (MB)."""
    pd.DataFrame(rows, columns=PARAMETERS).to_csv(
        folder / "cases.csv", index=False, float_format="%.5g"
    )
    options = {"method": method, "workers": 1, "cases": "cases.csv", "output": "answers.csv"}
    usage = timed(tool_command("profile-runup", **options), folder)
    solver = json.loads(usage.printed)["solver_seconds"]
    return solver / len(rows), usage.wall / len(rows), usage.megabytes


def measure(folder: Path) -> list[Check]:
    rows = spread_over(PAPER_RANGES, np.random.default_rng(0).random((LOOK_UPS, 7)), 0)
    run(rows[:10], "database", folder)  # compiles
    flume = run(rows[:FLUME_RUNS], "flume", folder)[0]
    look_up, whole, peak = run(rows, "database", folder)
    return [
        Check("flume, ms a case", 1e3 * flume),
        Check("database, ms a case", 1e3 * look_up),
        Check("ratio", flume / look_up, least=200),
        Check("ratio with the database's start-up, reading and writing", flume / whole, least=200),
        Check("peak memory (MB)", peak, most=1000),
        Check("file (MB)", SHIPPED.stat().st_size / 1e6, most=5),
    ]
