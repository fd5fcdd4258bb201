"""Text grids (ESRI, GeoClaw and XYZ), and the maxima of GeoClaw and COMCOT."""

from pathlib import Path
from typing import Any

import numpy as np
from checks import Check
from fuzzing import Sample, fuzz
from tsunami_toolbox.engine.formats.grids.ascii import open_text_grid
from tsunami_toolbox.engine.formats.maxima import read_maxima

ROWS = "-4.5 -2 1.25\n-3 -9999 2\n"
POINTS = [(x, y) for y in (41.5, 41.6) for x in (-124.3, -124.2, -124.1)]
GRIDS = {
    "esri.asc": "ncols 3\nnrows 2\nxllcorner 5\nyllcorner 7\ncellsize 0.5\nNODATA_value -9999\n"
    + ROWS,
    "geoclaw.tt3": "3 mx\n2 my\n5 xlower\n7 ylower\n0.5 0.25 cellsize\n-9999 nodata_value\n" + ROWS,
    "spaced.xyz": "".join(f"{x} {y} {at - 2.5}\n" for at, (x, y) in enumerate(POINTS)),
    "named.csv": "lat;lon;z\n" + "".join(f"{y};{x};1.5\n" for x, y in POINTS).replace(".", ","),
}
FGMAX = "".join(f"{x} {y} 2 -0.15E+01 0.25E+01 0.1-100 60.0 70.0 -0.99999E+99\n" for x, y in POINTS)
COMCOT = {
    "zmax_layer01.dat": "   1.5000   1.2500   0.0000\n   1.5000   2.0000   0.0000\n",
    "layer01.dat": "  10.000   2.000-100.000\n  10.000  -1.000  -5.000\n",
    "layer01_x.dat": "140.0\n140.1\n140.2\n",
    "layer01_y.dat": "38.0\n38.1\n",
}


def known(values: np.ndarray) -> np.ndarray:
    """NaN marks a void."""
    return values[~np.isnan(values)]


def grid(path: Path) -> Any:
    file = open_text_grid(path)
    return file, known(file.read(slice(0, file.height), slice(0, file.width)))


def maxima(path: Path) -> Any:
    found = read_maxima(path.with_name("zmax_layer01.dat") if path.name in COMCOT else path)
    return found and (
        found.x,
        found.y,
        *map(known, (found.bed, found.depth, *found.currents.values())),
    )


def measure(folder: Path) -> list[Check]:
    samples = [
        *(Sample(name, text, grid) for name, text in GRIDS.items()),
        Sample("fgmax0001.txt", FGMAX, maxima),
        *(Sample(name, COMCOT[name], maxima, COMCOT) for name in list(COMCOT)[:3]),
    ]
    return fuzz(samples, folder)
