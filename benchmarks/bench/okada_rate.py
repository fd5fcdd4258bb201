"""Okada's uplift for Tohoku's subfaults on a grid of 1', beside GeoClaw's, on one core."""

import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from checks import Check
from geoclaw.program import use_clawpack
from timing import best_seconds
from tsunami_toolbox.engine.formats.grids.placing import WGS84
from tsunami_toolbox.engine.sources.sources import FaultSource, read_source
from tsunami_toolbox.solvers.grid_spec import GridSpec
from tsunami_toolbox.solvers.numerics.arrays import Floats
from tsunami_toolbox.solvers.source.fault import Fault
from tsunami_toolbox.solvers.source.uplift import Uplift
from validate.tohoku import FAULT

GRID = GridSpec(140, 41, 1 / 60, 1 / 60, 360, 360, WGS84)
LON, LAT = GRID.x, GRID.y[::-1]
FIELDS = ("depth", "length", "width", "strike", "dip", "rake", "slip")


def by_geoclaw(fault: Fault) -> tuple[Floats, float]:
    use_clawpack()
    from clawpack.geoclaw.dtopotools import SubFault

    uplift, start = np.zeros((LAT.size, LON.size)), time.process_time()
    for at in range(len(fault)):
        part = SubFault()
        part.coordinate_specification = "centroid"
        part.longitude, part.latitude = fault.lon[at], fault.lat[at]
        for name in FIELDS:
            setattr(part, name, getattr(fault, name)[at])
        uplift += part.okada(LON, LAT).dZ[-1]
    return uplift, time.process_time() - start


def measure(folder: Path) -> list[Check]:
    """With a rake that needs both the strike and the dip terms."""
    fault = read_source(FAULT).fault
    fault = replace(fault, rake=fault.rake - 10).part(fault.slip != 0)
    points = [axis.ravel() for axis in np.meshgrid(LON, LAT)]
    uplift, pairs = Uplift(fault).at(*points), len(fault) * GRID.size
    peers, theirs = min((by_geoclaw(fault) for _ in range(5)), key=lambda run: run[1])
    ours = best_seconds(lambda: Uplift(fault).at(*points))
    on_grid = best_seconds(lambda: FaultSource(FAULT, fault).on(GRID, workers=1))
    difference = np.mean((uplift - peers.ravel()) ** 2) ** 0.5 / peers.max()
    return [
        Check("ours, ns a subfault and point", 1e9 * ours / pairs),
        Check("GeoClaw's", 1e9 * theirs / pairs),
        Check("rms difference (% of the peak)", 100 * difference, most=1),
        Check("ratio", theirs / ours, least=20),
        Check("ratio as the tools fill a grid, interpolating where it is smooth", theirs / on_grid),
    ]
