"""Okada's uplift for Tohoku's subfaults at 100,000 points, beside GeoClaw's, on one core."""

import time
import timeit
from dataclasses import replace
from pathlib import Path

import numpy as np
from checks import Check
from geoclaw.program import use_clawpack
from tsunami_toolbox.engine.steps.sources import read_source
from tsunami_toolbox.solvers.arrays import Floats
from tsunami_toolbox.solvers.source.fault import Fault
from tsunami_toolbox.solvers.source.uplift import Uplift
from validate.tohoku import FAULT

LON, LAT = np.linspace(140, 146, 316), np.linspace(35, 41, 316)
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
    """Every point is computed, with a rake that needs both the strike and the dip terms."""
    fault = read_source(FAULT).fault
    fault = replace(fault, rake=fault.rake - 10).part(fault.slip != 0)
    points = [axis.ravel() for axis in np.meshgrid(LON, LAT)]
    uplift = Uplift(fault).at(*points)
    clock = timeit.Timer(lambda: Uplift(fault).at(*points), timer=time.process_time)
    ours, pairs = min(clock.repeat(3, 1)), len(fault) * uplift.size
    peers, theirs = min((by_geoclaw(fault) for _ in range(3)), key=lambda run: run[1])
    return [
        Check("ours, ns a subfault and point", 1e9 * ours / pairs),
        Check("GeoClaw's", 1e9 * theirs / pairs),
        Check(
            "rms difference (% of the peak)",
            100 * np.mean((uplift - peers.ravel()) ** 2) ** 0.5 / peers.max(),
            most=1,
        ),
        Check("ratio", theirs / ours, least=20),
    ]
