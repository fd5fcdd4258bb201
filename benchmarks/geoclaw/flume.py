"""Run-up by GeoClaw in one dimension."""

from pathlib import Path

import numpy as np
from tsunami_toolbox.solvers.flume.flume import WET_DEPTH
from tsunami_toolbox.solvers.numerics.arrays import Floats

from .program import seconds_of, settings


def runup(
    program: Path,
    folder: Path,
    edges: Floats,
    ground: Floats,
    wave: tuple[float, float],
    duration: float,
) -> tuple[float, float]:
    """For a half sine of (height, crest): the run-up, and CPU seconds less start-up and files."""
    np.savetxt(
        folder / "edges.txt", np.column_stack([edges, ground]), header=str(edges.size), comments=""
    )
    np.savetxt(folder / "wave.txt", wave)
    seconds = []
    for end in (1e-3, duration):
        run = settings(1, end, 0.025)
        scheme = run.clawdata
        scheme.lower, scheme.upper, scheme.num_cells = [0.0], [1.0], [edges.size - 1]
        scheme.capa_index = 2
        run.grid_data.grid_type, run.grid_data.fname_celledges = 2, "edges.txt"
        run.grid_data.monitor_fgmax = True
        run.topo_data.topofiles.append([1, "edges.txt"])
        seconds.append(min(seconds_of(program, run, folder) for _ in range(5)))
    _, bed, depth = np.loadtxt(folder / "fgmax.txt", usecols=(0, 1, 2)).T
    return float((bed + depth)[depth > WET_DEPTH][-1]), seconds[1] - seconds[0]
