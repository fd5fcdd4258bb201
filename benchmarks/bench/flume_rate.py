"""The flume's cell updates beside ANUGA's triangle updates, each on one core."""

import os
import time
from pathlib import Path

import numpy as np
from checks import DATA, Check
from tsunami_toolbox.engine import tools

ROUNDS = 3


def anuga_rate() -> float:
    """A hump of water running up a beach with friction, by ANUGA's default scheme."""
    os.environ["OMP_NUM_THREADS"] = "1"
    import anuga

    domain = anuga.rectangular_cross_domain(200, 25, len1=4000, len2=500)
    domain.set_store(False)
    domain.set_quantity("elevation", lambda x, y: x / 70 - 50)
    domain.set_quantity(
        "stage", lambda x, y: np.maximum(x / 70 - 50, np.exp(-((x / 400 - 2.5) ** 2)))
    )
    domain.set_quantity("friction", 0.025)
    wall = anuga.Reflective_boundary(domain)
    domain.set_boundary(dict.fromkeys(("left", "right", "top", "bottom"), wall))
    evolution = domain.evolve(yieldstep=60, finaltime=60)
    next(evolution)  # set-up is not timed, for either solver
    start = time.perf_counter()
    steps = sum(domain.number_of_steps for _ in evolution)
    return steps * len(domain) / (time.perf_counter() - start)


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
