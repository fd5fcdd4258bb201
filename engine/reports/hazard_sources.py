"""What a report needs from beyond the curves: the DEM, and each group's part at its points."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

import numpy as np

from ...solvers.numerics.arrays import Floats, Integers
from ..errors import InputError
from ..feedback import progress, warn
from ..formats.curves import Curves
from ..formats.dem.stack import Dem, open_dem
from ..formats.maxima import is_maxima
from ..formats.parts import split_part
from ..formats.scenario_rasters import ScenarioRasters
from ..formats.transaction.files import final
from ..formats.whereabouts import found
from ..hazard.foreign_maxima import converted
from ..hazard.inputs import held
from ..hazard.model import Model
from ..hazard.rates import Cells
from ..terrain.sea_map import SeaMap

DEM_OPTIONS = ("dem_positive", "dem_unit", "dem_crs", "dem_offset")


@contextmanager
def recorded_dem(curves: Curves) -> Iterator[Dem | None]:
    """The DEM that the curves were made with, if it is still there."""
    paths = [found(places, curves.path) for places in curves.record.get("dems", [])]
    options = [curves.record.get("parameters", {}).get(name) for name in DEM_OPTIONS]
    with ExitStack() as stack:
        try:
            if not paths:
                raise InputError("The curves do not record their DEM.")
            dem = stack.enter_context(open_dem(paths, *options))
        except InputError as error:
            warn(f"{error} So the cross-sections cannot show the ground; give --dem.")
            dem = None
        yield dem


def group_curves(
    curves: Curves,
    model: Model,
    dem: Dem | None,
    sea: SeaMap | None,
    rows: Integers,
    columns: Integers,
) -> Floats | str:
    """Each group's rates as points by groups by levels; or why they cannot be had."""
    paths = [path for each in model.realizations for path in each.rasters]
    if moved := [path for path in paths if not split_part(path)[0].exists()]:
        return (
            f"{len(moved)} of the {len(paths)} scenario rasters have moved or gone, such as"
            f" {final(moved[0])}."
        )
    needs_dem = model.quantity == "eta" or any(map(is_maxima, paths))
    if sea is None or (dem is None and needs_dem):
        return "The DEM has moved or gone."
    stored = curves.at(rows, columns)
    rates = np.full((rows.size, len(model.groups), curves.levels.size), np.nan)
    try:
        with ScenarioRasters(
            paths,
            curves.grid_spec.crs,
            model.nodata_is_dry,
            held(model.quantity),
            lambda path: converted(path, held(model.quantity), dem) if dem else None,
        ) as rasters:
            for at in np.flatnonzero(~np.isnan(stored[0])):
                progress(at / rows.size, "Sharing the hazard among the groups")
                row, column = int(rows[at]), int(columns[at])
                block = curves.grid_spec.window(row, column, 1, 1)
                ground = dem.on(block) if dem and model.quantity == "eta" else None
                cells = Cells(model, rasters, block, sea.block(row, column, block), ground)
                again = sum(
                    branch.weight * -np.expm1(-rate[0])
                    for branch, rate in zip(
                        model.branches, cells.branch_rates(curves.levels)[0], strict=True
                    )
                )
                if not np.allclose(again, stored[:, at], rtol=1e-3, atol=1e-9):
                    return "The scenario rasters have changed since the curves were made."
                rates[at] = cells.group_rates(curves.levels)[:, 0]
    except InputError as error:
        return str(error)
    return rates
