"""What a second core gains on transects and on one 2D run, beside two separate processes."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from checks import Check
from coasts import TOHOKU
from timing import timed, tool_command
from tsunami_toolbox.engine import tools
from validate.real_coasts import WAVE
from validate.tohoku import DURATION, FAULT

ROUNDS, TARGET = 3, 1.7


def gains(tool: str, output: str, folder: Path, **options: object) -> list[Check]:
    """Of the solver's time by the clock, without start-up and files."""

    def seconds(workers: int, copy: int = 0) -> float:
        place = {output: folder / f"two_cores_{tool}_{copy}"}
        run = timed(tool_command(tool, workers=workers, **place, **options))
        return json.loads(run.printed)["solver_seconds"]

    with ThreadPoolExecutor(2) as pool:
        rounds = [
            (seconds(1), seconds(2), max(pool.map(seconds, (1, 1), (0, 1)))) for _ in range(ROUNDS)
        ]
    one, two, side_by_side = map(min, zip(*rounds, strict=True))
    of_processes = 2 * one / side_by_side
    return [
        Check(f"{tool}: seconds on one core", one),
        Check("gain of two processes", of_processes),
        Check("gain of two threads", one / two, least=min(TARGET, of_processes)),
    ]


def measure(folder: Path) -> list[Check]:
    lines = tools.transects(TOHOKU, folder / "two_cores.gpkg", spacing=1000).output
    return [
        *gains("runup", "output", folder, transects=lines, **WAVE),
        *gains("simulate", "output_dir", folder, dem=TOHOKU, source=FAULT, duration=DURATION),
    ]
