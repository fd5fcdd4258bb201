"""Hazard curves read at places and along lines, for the report and the probe."""

import numpy as np

from ...solvers.geodesy import reproject
from ...solvers.numerics.arrays import Floats, Integers
from ..errors import InputError
from ..feedback import warn
from ..formats.curves import Curves
from ..formats.dem.stack import Dem
from ..hazard.curve_views import branch_names, open_branch
from ..terrain.sea_map import SeaMap
from .hazard_places import Line, cells_at
from .hazard_plots import CrossSection


def branches_at(hazard: Curves, rows: Integers, columns: Integers) -> dict[str, Floats]:
    found = {}
    for name in branch_names(hazard):
        try:
            with open_branch(hazard, name) as branch:
                found[name] = branch.at(rows, columns)
        except InputError as error:
            warn(f"{error} The page cannot show that branch.")
    return found


def cross_section(hazard: Curves, line: Line, dem: Dem | None, sea: SeaMap | None) -> CrossSection:
    lattice = hazard.lattice
    distance, x, y = line.sampled(lattice)
    rows, columns = cells_at(lattice, x, y)
    rows_on, columns_on = (
        np.clip(rows, 0, lattice.height - 1),
        np.clip(columns, 0, lattice.width - 1),
    )
    # The ground of the cell whose depth is added to it, or the surface would be jagged.
    centres = lattice.to_map(np.column_stack([columns, rows])).T
    ground = dem.at(*reproject(centres[0], centres[1], lattice.crs, dem.base.crs)) if dem else None
    is_sea = sea.at(rows_on, columns_on) if sea else None
    return CrossSection(line.name, distance, hazard.at(rows, columns), ground, is_sea)
