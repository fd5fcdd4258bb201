"""The 2D solver on one core: nonlinear beside ANUGA, and linear beside the memory's bandwidth."""

import time
from pathlib import Path

import numpy as np
from checks import Check
from peers import BEACH_DURATION, BEACH_LENGTH, BEACH_MANNING, anuga_rate, beach
from timing import best_seconds
from tsunami_toolbox.solvers.geodesy import PLANE
from tsunami_toolbox.solvers.grid_spec import GridSpec
from tsunami_toolbox.solvers.ocean.assembly import Water
from tsunami_toolbox.solvers.ocean.model import NestedModel, OpenBoundary, seconds_per_update
from tsunami_toolbox.solvers.ocean.nesting import Nest

ROUNDS, SIDE = 3, 2000
# The least that a linear step must move: the surface and two discharges in and out, and the bed in.
BYTES_A_CELL = 4 * 7
WITH_THE_MAXIMUM = BYTES_A_CELL + 4 * 2  # which ours keeps too


def rate_of(grid_spec: GridSpec, water: Water, duration: float) -> float:
    ocean = NestedModel([Nest(grid_spec)], [water], OpenBoundary({}))
    ocean.run_to(0.2 * duration)  # set-up ends when the memory has first been touched
    start, before = time.process_time(), ocean.cell_updates
    ocean.run_to(duration)
    return (ocean.cell_updates - before) / (time.process_time() - start)


def nonlinear_rate(columns: int, rows: int, duration: float) -> float:
    """ANUGA's case, with every wet cell nonlinear."""
    cell = BEACH_LENGTH / columns
    grid_spec = GridSpec(0, rows * cell, cell, cell, columns, rows, PLANE)
    return rate_of(
        grid_spec, Water(*beach(np.tile(grid_spec.x, (rows, 1))), BEACH_MANNING), duration
    )


def linear_rate() -> float:
    """With waves everywhere, so that no tile sleeps."""
    grid_spec = GridSpec(0, 1e3 * SIDE, 1e3, 1e3, SIDE, SIDE, PLANE)
    waves = np.outer(np.sin(grid_spec.y / 3e4), np.cos(grid_spec.x / 2e4))
    return rate_of(grid_spec, Water(np.full(grid_spec.shape, -4000.0), waves), 600.0)


def bandwidth() -> float:
    """Bytes read and written a second, by the faster of a copy and a sum, far outside any cache."""
    a, b = np.ones((2, 50_000_000), np.float32)
    copying, adding = (
        best_seconds(work, 3) for work in (lambda: np.copyto(a, b), lambda: np.add(a, b, a))
    )
    return a.nbytes * max(2 / copying, 3 / adding)


def measure(folder: Path) -> list[Check]:
    seconds_per_update()
    rounds = [
        (
            anuga_rate(), nonlinear_rate(400, 50, 5 * BEACH_DURATION),
            nonlinear_rate(1000, 1000, 30.0), linear_rate(), bandwidth(),
        )
        for _ in range(ROUNDS)
    ]  # fmt: skip
    anuga, small, large, linear, limit = np.max(rounds, axis=0)
    anuga_large = max(anuga_rate(500, 500, 1.0) for _ in range(ROUNDS))
    return [
        Check("ANUGA, ns an update, on 20,000 triangles", 1e9 / anuga),
        Check("ours, on 20,000 cells", 1e9 / small),
        Check("ratio", small / anuga, least=60),
        Check("ANUGA, on a million", 1e9 / anuga_large),
        Check("ours, on a million", 1e9 / large),
        Check("ratio", large / anuga_large, least=60),
        Check("memory bandwidth (GB/s)", limit / 1e9),
        Check("linear, ns a cell update", 1e9 / linear),
        Check("share of the bandwidth (%)", 100 * linear * BYTES_A_CELL / limit, least=60),
        Check("counting the maximum's bytes (%)", 100 * linear * WITH_THE_MAXIMUM / limit),
    ]
