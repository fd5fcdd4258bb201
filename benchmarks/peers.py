"""The peers' rates, measured in the same run as ours."""

import os
import time

import numpy as np
from tsunami_toolbox.solvers.numerics.arrays import Floats

BEACH_LENGTH, BEACH_MANNING, BEACH_DURATION = 4000.0, 0.025, 60.0


def beach(x: Floats) -> tuple[Floats, Floats]:
    """The bed and the surface of a hump of water off a plane beach."""
    bed = x / 70 - 50
    return bed, np.maximum(bed, np.exp(-((x / 400 - 2.5) ** 2)))


def anuga_rate(columns: int = 200, rows: int = 25, duration: float = BEACH_DURATION) -> float:
    """Triangle updates a second on that beach, with friction, by ANUGA's default scheme.

    Each square of the mesh is four triangles.
    """
    os.environ["OMP_NUM_THREADS"] = "1"
    import anuga

    domain = anuga.rectangular_cross_domain(
        columns, rows, BEACH_LENGTH, BEACH_LENGTH * rows / columns
    )
    domain.set_store(False)
    domain.set_quantity("elevation", lambda x, y: beach(x)[0])
    domain.set_quantity("stage", lambda x, y: beach(x)[1])
    domain.set_quantity("friction", BEACH_MANNING)
    wall = anuga.Reflective_boundary(domain)
    domain.set_boundary(dict.fromkeys(("left", "right", "top", "bottom"), wall))
    evolution = domain.evolve(yieldstep=duration, finaltime=duration)
    next(evolution)  # set-up is not timed, for either solver
    start = time.process_time()
    steps = sum(domain.number_of_steps for _ in evolution)
    return steps * len(domain) / (time.process_time() - start)
