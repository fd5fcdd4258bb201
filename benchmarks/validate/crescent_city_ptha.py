"""Hazard curves from the 14 GeoClaw scenarios of Crescent City, against the data set's checks."""

from pathlib import Path

import rasterio
from checks import DATA, Check
from matplotlib.figure import Figure
from tsunami_toolbox.engine import tools

POINT = (235.80503 - 360, 41.75004)
PROBABILITIES = {1.0: 0.00287918, 2.0: 0.00153216}
LAND_CELLS = {0.01: 9252, 0.002: 30265, 0.0004: 32952}


def measure(folder: Path) -> list[Check]:
    source = DATA / "geo" / "crescent_city_ptha"
    ground = source / "fixedgrid_B.tif"
    result = tools.hazard_curves(
        source / "catalog.csv", ground, folder / "crescent_city_curves.tif"
    )
    with rasterio.open(result.output) as file, rasterio.open(ground) as dem:
        curves, land = file.read(), dem.read(1) > 0
        curve = curves[:, *file.index(*POINT)]
    figure = Figure(layout="constrained")
    axes = figure.add_subplot(xlabel="zeta (m)", ylabel="annual probability")
    axes.semilogy(result.levels, curve)
    axes.plot(list(PROBABILITIES), list(PROBABILITIES.values()), "o")
    figure.savefig(folder / "crescent_city_ptha.png")
    flooding = curves[result.levels.index(0.1)][land]
    return [
        Check(
            f"error in P(zeta > {level:g} m)", abs(curve[result.levels.index(level)] - p), most=5e-9
        )
        for level, p in PROBABILITIES.items()
    ] + [
        Check(f"land cells over p = {p:g}", (flooding > p).sum(), most=count, least=count)
        for p, count in LAND_CELLS.items()
    ]
