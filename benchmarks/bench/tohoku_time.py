"""The whole Tohoku run from the shell on one core, beside GeoClaw's time scaled by ANUGA's rate."""

import json
import os
import subprocess
import sys
from pathlib import Path

from checks import Check
from maps import write_gauges
from peers import anuga_rate
from validate.tohoku import DEMS, DURATION, FAULT, GAUGES

GEOCLAW_SECONDS, ANUGA_THERE = 761, 1.1e-6  # of CPU, where a triangle took that long
ROUNDS = 3


def our_run(folder: Path) -> tuple[float, float, float]:
    """CPU seconds with start-up and files, megabytes, and the solver's own seconds."""
    gauges = write_gauges(folder / "gauges.csv", {k: v[:2] for k, v in GAUGES.items()})
    command = [
        sys.executable, "-P", "-m", "tsunami_toolbox.engine", "simulate", "--dem", *DEMS,
        "--source", FAULT, "--duration", str(DURATION), "--gauges", gauges, "--workers", "1",
        "--output-dir", folder / "tohoku",
    ]  # fmt: skip
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    result = json.load(process.stdout)
    usage = os.wait4(process.pid, 0)[2]
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, result["solver_seconds"]


def measure(folder: Path) -> list[Check]:
    rounds = [(*our_run(folder), 1 / anuga_rate()) for _ in range(ROUNDS)]
    seconds, megabytes, solver, triangle = map(min, zip(*rounds, strict=True))
    return [
        Check("CPU seconds", seconds),
        Check("of which the solver", solver),
        Check("ANUGA, ns a triangle update", 1e9 * triangle),
        Check("ratio", GEOCLAW_SECONDS * triangle / ANUGA_THERE / seconds, least=30),
        Check("memory (MB)", megabytes, most=1000),
    ]
