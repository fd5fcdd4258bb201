from contextlib import nullcontext
from pathlib import Path

import numpy as np

from ....solvers.hazard.contours import Field, edge_of
from ....solvers.hazard.levels import Quantity
from ....solvers.hazard.maps import over_years, probability_of_return, return_period_of
from ...errors import InputError, require_positive
from ...feedback import own_warnings, progress, warn
from ...formats.curves import Curves, open_curves
from ...formats.dem.stack import Positive, Unit, open_dem
from ...formats.raster import SUFFIXES, add_facts, blocks, raster_writer
from ...formats.transaction.files import staged
from ...formats.vectors.layers import staged_layer, write_layer
from ...hazard.basis import inherited
from ...hazard.curve_views import open_views
from ...hazard.map_reading import MapReader, as_eta
from ...result import Result
from ...terrain.contouring import lines_of_raster
from ...terrain.same_ground import require_same_ground
from ...terrain.sea_map import SeaMap
from ...tool import tool

HEIGHTS = (0.5, 1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 30, 40, 50)
# The contours' levels, and the field that holds them.
CONTOURS = {
    "zeta": (HEIGHTS, "level_m"),
    "eta": (HEIGHTS, "level_m"),
    "speed": ((0.5, 1, 1.5, 3, 4.5, 6, 8, 10, 15), "level"),
    "momentum_flux": ((1, 3, 10, 30, 100, 300, 1000, 3000), "level"),
}
BLOCK_CELLS = 260_000


@tool
def hazard_map(
    curves: Path,
    output: Path,
    *,
    probability: float | None = None,
    return_period: float | None = None,
    exposure_years: float = 1.0,
    quantity: Quantity | None = None,
    branch: str | None = None,
    percentile: float | None = None,
    minus: str | None = None,
    contours: Path | None = None,
    dem: list[Path] | None = None,
    dem_positive: list[Positive] | None = None,
    dem_unit: list[Unit] | None = None,
    dem_crs: list[str] | None = None,
    dem_offset: list[float] | None = None,
) -> Result:
    """Map the depth, elevation, speed or momentum flux that is exceeded with a given probability.

    Args:
        output: Raster (m, m/s or m3/s2). On land 0 is dry, and nodata is not modelled.
        probability: Probability within the exposure time, such as 0.01.
        return_period: Years; the same as the annual probability 1 - exp(-1 / return_period).
        exposure_years: The time that the probability spans, such as 50 for 2 percent in 50 years.
        quantity: By default that of the curves. Curves of zeta also give eta, with the DEM.
        contours: Lines of equal value. The one at 0 is the edge of the flood.
        dem: The elevation model of the scenarios; needed for eta from curves of zeta.
    """
    exceedance = _annual(probability, return_period, exposure_years)
    output = staged(output, SUFFIXES)
    contours = contours and staged_layer(contours)
    facts = {
        "probability": exceedance,
        "return_period": return_period or return_period_of(exceedance),
    }
    wet = groundless = 0
    lowest = highest = 0.0
    with open_curves(curves) as hazard:
        shown = quantity or hazard.quantity
        _check(hazard, shown, bool(dem), minus, contours)
        difference = "flux_difference" if shown == "momentum_flux" else "difference"
        style, band = (difference, f"{shown} less {minus}") if minus else (shown, shown)
        reader, carried = MapReader(hazard), inherited(hazard.record, curves, output)
        with (
            open_views(hazard, branch, percentile, minus) as (view, other),
            open_dem(dem, dem_positive, dem_unit, dem_crs, dem_offset)
            if dem and shown == "eta"
            else nullcontext() as surface,
            raster_writer(
                output, hazard.grid_spec, style, [band], hazard.unit, **facts, **carried
            ) as write,
        ):
            sea = surface and SeaMap(surface, hazard.grid_spec, str(curves))
            if sea:
                require_same_ground(hazard.record, curves, surface)
                sea.warn_if_uncertain()
            parts = blocks(hazard.grid_spec, BLOCK_CELLS)
            for done, (row, column, block) in enumerate(parts):
                progress(0.8 * done / len(parts), "Reading the curves")
                values = reader.at(view.read(block), exceedance)
                wet += int((np.abs(values) > 0).sum())
                if other:
                    values = values - reader.at(other.read(block), exceedance)
                if surface and sea:
                    known = ~np.isnan(values)
                    is_sea = sea.block(row, column, block)
                    values = as_eta(values, hazard.quantity, surface.on(block), is_sea)
                    groundless += int((known & np.isnan(values)).sum())
                lowest = float(np.fmin.reduce(values.ravel(), initial=lowest))
                highest = float(np.fmax.reduce(values.ravel(), initial=highest))
                write(values, row, column)
    reader.warn()
    if groundless:
        warn(f"{groundless} flooded cells lie outside the DEM, so their eta is nodata.")
    if not wet:
        warn(
            f"Nothing floods with an annual probability of {exceedance:.4g}. Rarer events may flood a"
            " great deal: see p-contours."
        )
    add_facts(output, warnings=own_warnings())
    if contours:
        progress(0.8, "Drawing contours")
        _write_contours(contours, output, hazard, shown, highest, facts)
    return Result(
        output=output,
        contours=contours,
        **facts,
        exposure_probability=float(over_years(exceedance, exposure_years)),
        quantity=shown,
        unit=hazard.unit,
        style=style,
        min_value=lowest,
        max_value=highest,
        max_m=highest if hazard.unit == "m" else None,
        wet_cells=wet,
    )


def _annual(probability: float | None, return_period: float | None, years: float) -> float:
    require_positive(return_period=return_period, exposure_years=years)
    if probability is None and return_period is not None:
        return probability_of_return(return_period)
    if probability is None or return_period is not None:
        raise InputError("Give one of --probability and --return-period.")
    if not 0 < probability < 1:
        raise InputError(f"--probability lies between 0 and 1 (1 % is 0.01), not {probability:g}.")
    return probability if years == 1 else float(over_years(probability, 1 / years))


def _check(
    hazard: Curves, quantity: str, has_dem: bool, minus: str | None, contours: Path | None
) -> None:
    if (hazard.quantity, quantity) == ("zeta", "eta"):
        if not has_dem:
            raise InputError("--quantity eta adds the ground to the depth, so it needs --dem.")
    elif quantity != hazard.quantity:
        raise InputError(
            f"{hazard.path} holds curves of {hazard.quantity}, which give no map of {quantity}."
            " Leave --quantity out, or run hazard-curves for that one."
        )
    elif quantity == "eta" and not has_dem:
        warn(
            "Between two levels the eta of a thin flood can read lower than its own ground. Give"
            " --dem to keep it above."
        )
    if minus and quantity == "eta":
        raise InputError("Dry land has no eta to subtract. Use --minus on a map of zeta.")
    if minus and contours:
        raise InputError("A difference has no flood's edge; give --minus or --contours, not both.")


def _write_contours(
    path: Path,
    raster: Path,
    hazard: Curves,
    quantity: str,
    highest: float,
    facts: dict[str, float],
) -> None:
    def height_above(level: float) -> Field:
        # Eta steps down to 0 at the flood's edge, and that step is no contour.
        return lambda values: np.where((values == 0) & (quantity == "eta"), np.nan, values - level)

    grid_spec, (levels, field) = hazard.grid_spec, CONTOURS[quantity]
    fields = {0.0: edge_of(lambda values: values != 0)}
    fields |= {float(level): height_above(level) for level in levels if level < highest}
    lines = lines_of_raster(raster, grid_spec, fields)
    table = {
        field: np.array(list(lines), float),
        **{n: np.full(len(lines), v) for n, v in facts.items()},
    }
    style = "depth_contours" if field == "level_m" else "current_contours"
    if field != "level_m":
        table["unit"] = np.full(len(lines), hazard.unit, object)
    write_layer(path, list(lines.values()), table, grid_spec.crs, "MultiLineString", style, **facts)
