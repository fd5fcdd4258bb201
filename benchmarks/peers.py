"""The peers' rates, measured in the same run as ours."""

import os
import time

import numpy as np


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
