from contextlib import nullcontext
from pathlib import Path
from typing import Literal

import numpy as np

from ...solvers.hazard.contours import Field, edge_of
from ...solvers.hazard.maps import at_least, depth_at, probability_of_return, return_period_of
from ...solvers.lattice import Lattice
from ..errors import InputError, require_positive
from ..feedback import progress, warn
from ..formats.curves import open_curves
from ..formats.dem import Positive, Unit, open_dem
from ..formats.files import staged
from ..formats.raster import SUFFIXES, blocks, raster_writer
from ..formats.vector import staged_layer, write_layer
from ..result import Result
from ..steps.contouring import lines_of_raster
from ..steps.sea_map import SeaMap
from ..tool import tool

CONTOUR_LEVELS = (0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 40, 50)
BLOCK_CELLS = 260_000


@tool
def hazard_map(
    curves: Path,
    output: Path,
    *,
    probability: float | None = None,
    return_period: float | None = None,
    quantity: Literal["zeta", "eta"] = "zeta",
    contours: Path | None = None,
    dem: list[Path] | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Map the flood depth that is exceeded with a given annual probability.

    Args:
        curves: Raster from hazard-curves.
        output: Raster (m). On land 0 is dry, and nodata is not modelled.
        probability: Annual probability, such as 0.01.
        return_period: Years; the same as the probability 1 - exp(-1 / return_period).
        quantity: zeta is depth on land and surface elevation at sea; eta is surface elevation
            everywhere.
        contours: Lines of equal value. The one at 0 is the edge of the flood.
        dem: The elevation model of the scenarios; needed for eta.
    """
    chance = _probability(probability, return_period)
    if quantity == "eta" and dem is None:
        raise InputError("--quantity eta adds the ground to the depth, so it needs --dem.")
    output = staged(output, SUFFIXES)
    contours = contours and staged_layer(contours)
    facts = {"probability": chance, "return_period": return_period or return_period_of(chance)}
    wet = clipped = unknown = groundless = 0
    highest = 0.0
    with (
        open_curves(curves) as hazard,
        open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset)
        if dem and quantity == "eta"
        else nullcontext() as surface,
        raster_writer(
            output, hazard.lattice, quantity, [quantity], "m", **facts, **hazard.carried
        ) as write,
    ):
        sea = surface and SeaMap(surface, hazard.lattice, str(curves))
        parts = blocks(hazard.lattice, BLOCK_CELLS)
        for done, (row, column, block) in enumerate(parts):
            progress(0.8 * done / len(parts), "Reading the curves")
            bands = hazard.read(block)
            values = depth_at(bands, hazard.levels, chance)
            wet += int((values > 0).sum())
            clipped += int(at_least(bands[-1], chance).sum())
            unknown += int((np.isnan(values) & ~np.isnan(bands[0])).sum())
            if surface and sea:
                flooded_land = (values > 0) & ~sea.block(row, column, block)
                values = np.where(flooded_land, values + surface.on(block), values)
                groundless += int((flooded_land & np.isnan(values)).sum())
            highest = float(np.fmax.reduce(values.ravel(), initial=highest))
            write(values, row, column)
    if clipped:
        warn(
            f"In {clipped} cells the flood passes the curves' top level, {hazard.levels[-1]:g} m,"
            " so the map is a lower bound there. Run hazard-curves with higher levels."
        )
    if unknown:
        warn(
            f"The curves start at {hazard.levels[0]:g} m, so {unknown} cells below that are"
            " nodata, not dry."
        )
    if groundless:
        warn(f"{groundless} flooded cells lie outside the DEM, so their eta is nodata.")
    if not wet:
        warn(
            f"Nothing floods with an annual probability of {chance:.4g}. Rarer events may flood a"
            " great deal: see p-contours."
        )
    if contours:
        progress(0.8, "Drawing contours")
        _write_contours(contours, output, hazard.lattice, quantity, highest, facts)
    return Result(output=output, contours=contours, **facts, max_m=highest, wet_cells=wet)


def _probability(probability: float | None, return_period: float | None) -> float:
    require_positive(return_period=return_period)
    if probability is None and return_period is not None:
        return probability_of_return(return_period)
    if probability is None or return_period is not None:
        raise InputError("Give one of --probability and --return-period.")
    if not 0 < probability < 1:
        raise InputError(
            f"--probability is annual, between 0 and 1 (1 % is 0.01), not {probability:g}."
        )
    return probability


def _write_contours(
    path: Path,
    raster: Path,
    lattice: Lattice,
    quantity: str,
    highest: float,
    facts: dict[str, float],
) -> None:
    def height_above(level: float) -> Field:
        # Eta steps down to 0 at the flood's edge, and that step is no contour.
        return lambda values: np.where((values == 0) & (quantity == "eta"), np.nan, values - level)

    fields = {0.0: edge_of(lambda values: values != 0)}
    fields |= {float(level): height_above(level) for level in CONTOUR_LEVELS if level < highest}
    lines = lines_of_raster(raster, lattice, fields)
    table = {
        "level_m": np.array(list(lines), float),
        **{n: np.full(len(lines), v) for n, v in facts.items()},
    }
    write_layer(
        path, list(lines.values()), table, lattice.crs, "MultiLineString", "depth_contours", **facts
    )
