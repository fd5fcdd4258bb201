"""The flume's cell updates beside ANUGA's triangle updates, each on one core."""

from pathlib import Path

import numpy as np
from checks import DATA, Check
from peers import anuga_rate
from tsunami_toolbox.engine import tools

ROUNDS = 3


def flume_rate(folder: Path) -> float:
    """Whole default runs, with the pilot run and the making of grids in the time."""
    cases = DATA / "reference" / "flume_runup.csv"
    result = tools.profile_runup(cases=cases, output=folder / "flume.csv", workers=1)
    return result.cell_updates / result.solver_seconds


def measure(folder: Path) -> list[Check]:
    rounds = [(flume_rate(folder), anuga_rate()) for _ in range(ROUNDS)]
    ours, theirs = np.max(rounds, axis=0)
    return [
        Check("flume, ns a cell update", 1e9 / ours),
        Check("ANUGA, ns a triangle update", 1e9 / theirs),
        Check("ratio", ours / theirs, least=100),
    ]
