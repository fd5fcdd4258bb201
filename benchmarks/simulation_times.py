"""The CPU time of `simulate` on one core, beside GeoClaw's for the same case."""

import json
from typing import Any

from checks import Check
from timing import best_seconds, timed, tool_command
from tsunami_toolbox.engine import tools

ROUNDS, TARGET = 3, 50


def beside_geoclaw(geoclaw_seconds: float, **options: Any) -> list[Check]:
    """From the shell, and in a Python that has its libraries loaded, as QGIS's worker has."""
    runs = [timed(tool_command("simulate", workers=1, **options)) for _ in range(ROUNDS)]
    whole = min(runs, key=lambda run: run.cpu)
    warm = best_seconds(lambda: tools.simulate(workers=1, **options), ROUNDS)
    return [
        Check("GeoClaw, CPU seconds", geoclaw_seconds),
        Check("ours from the shell", whole.cpu),
        Check("of which the solver", json.loads(whole.printed)["solver_seconds"]),
        Check("ours in a warm worker, files included", warm),
        Check("ratio, from the shell", geoclaw_seconds / whole.cpu, least=TARGET),
        Check("ratio, warm", geoclaw_seconds / warm, least=TARGET),
        Check("memory (MB)", whole.megabytes, most=1000),
    ]
