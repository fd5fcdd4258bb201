from pathlib import Path

import numpy as np

from ...solvers.hazard.contours import Field, edge_of
from ...solvers.hazard.maps import at_least, bracket, probability_of_return, return_period_of
from ...solvers.lattice import Lattice
from ..errors import InputError, require_between, require_positive
from ..feedback import progress
from ..formats.curves import band_names, open_curves
from ..formats.files import staged
from ..formats.raster import SUFFIXES, blocks, raster_writer
from ..formats.vector import staged_layer, write_layer
from ..result import Result
from ..steps.contouring import lines_of_raster
from ..tool import tool

RETURN_PERIODS = (25, 50, 100, 250, 500, 1000, 2500, 10000)
BLOCK_CELLS = 4_000_000


@tool
def p_contours(
    curves: Path,
    output: Path,
    level: float = 0.0,
    contours: Path | None = None,
    *,
    return_period: list[float] | None = None,
    probability: list[float] | None = None,
) -> Result:
    """Map the annual probability that zeta exceeds a level.

    At level 0 this is the chance of any flooding, and the contour of a return period is the edge
    of that return period's hazard map.

    Args:
        curves: Raster from hazard-curves.
        output: Raster of annual probability.
        level: Flood depth (m).
        contours: Lines of equal probability.
        return_period: Return periods (years) to draw lines for; by default eight from 25 to 10,000.
        probability: Annual probabilities to draw lines for, instead or as well.
    """
    for years in return_period or []:
        require_positive(return_period=years)
    for chance in probability or []:
        require_between(1e-12, 1 - 1e-6, probability=chance)
    output = staged(output, SUFFIXES)
    contours = contours and staged_layer(contours)
    highest = 0.0
    with open_curves(curves) as hazard:
        levels = hazard.levels
        if level < levels[0]:
            raise InputError(
                f"--level {level:g} is below the first level of {curves}, {levels[0]:g} m."
            )
        below, above, share = bracket(levels, level)
        name = band_names("zeta", np.array([level]))
        parts = blocks(hazard.lattice, BLOCK_CELLS)
        with raster_writer(
            output, hazard.lattice, "probability", name, "1/year", **hazard.carried
        ) as write:
            for done, (row, column, block) in enumerate(parts):
                progress(0.8 * done / len(parts), "Reading the curves")
                first, second = hazard.read(block, [below, above])
                values = first + np.float32(share) * (second - first)
                highest = float(np.fmax.reduce(values.ravel(), initial=highest))
                write(values, row, column)
    if level > levels[-1] and highest > 0:
        raise InputError(
            f"--level {level:g} is above the top level of {curves}, {levels[-1]:g} m, which some"
            " cells exceed. Run hazard-curves with higher levels."
        )
    if contours:
        progress(0.8, "Drawing contours")
        periods = return_period or ([] if probability else RETURN_PERIODS)
        wanted = {probability_of_return(years): float(years) for years in periods}
        wanted |= {chance: return_period_of(chance) for chance in probability or []}
        _write_contours(contours, output, hazard.lattice, level, wanted)
    return Result(output=output, contours=contours, level_m=level, max_probability=highest)


def _write_contours(
    path: Path, raster: Path, lattice: Lattice, level: float, periods: dict[float, float]
) -> None:
    def edge(chance: float) -> Field:
        return edge_of(lambda values: at_least(values, chance))

    lines = lines_of_raster(raster, lattice, {chance: edge(chance) for chance in periods})
    table = {
        "probability": np.array(list(lines), float),
        "return_period": np.array([periods[chance] for chance in lines], float),
        "level_m": np.full(len(lines), level),
        "label": np.array(
            [f"p = {_short(chance)} ({periods[chance]:.0f} yr)" for chance in lines], object
        ),
    }
    write_layer(path, list(lines.values()), table, lattice.crs, "MultiLineString", "p_contours")


def _short(probability: float) -> str:
    """Two digits, rounded so that the 100-year line reads 0.01."""
    return np.format_float_positional(probability * 1.0001, 2, fractional=False, trim="-")
