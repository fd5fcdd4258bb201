"""The points and the cross-sections of a report: the user's, or some that tell much."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import shapely
from scipy import ndimage

from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats, Integers
from ..errors import InputError
from ..feedback import warn
from ..formats.tables.table import attribute_table
from ..formats.vectors.layers import geometries_on, read_layer, simple_parts
from ..formats.vectors.points import NAMES, Points
from .hazard_overview import Overview

MAX_SAMPLES = 1500
# Where each default point stands among the land that is reached, by its probability.
RANKS = {"Land, more often reached": 0.75, "Land, less often": 0.45, "Land, least often": 0.1}


@dataclass(frozen=True)
class Line:
    name: str
    x: Floats
    y: Floats

    def sampled(self, grid_spec: GridSpec) -> tuple[Floats, Floats, Floats]:
        """Distances (m), x and y, about a cell apart."""
        along = grid_spec.geodesy.chainage(self.x, self.y)
        count = int(np.clip(along[-1] / min(grid_spec.cell_metres), 2, MAX_SAMPLES))
        distance = np.linspace(0, along[-1], count + 1)
        return distance, np.interp(distance, along, self.x), np.interp(distance, along, self.y)


def cells_at(grid_spec: GridSpec, x: Floats, y: Floats) -> tuple[Integers, Integers]:
    """Rows and columns; -1 for a point without a place."""
    rows, columns = (
        np.nan_to_num(at, nan=-1).round().astype(int) for at in grid_spec.position(x, y)
    )
    return rows, columns


def read_lines(path: Path, grid_spec: GridSpec) -> list[Line]:
    layer = read_layer(path, "lines")
    names = [""] * len(layer.geometries)
    if len(layer.attributes.columns):
        table = attribute_table(path, layer.attributes, NAMES)
        names = table.texts(next((name for name in NAMES if name in table), "name"))
    lines, outside = [], []
    for row, geometry in enumerate(geometries_on(layer, grid_spec)):
        parts = [
            p for p in simple_parts(geometry) if isinstance(p, shapely.LineString) and p.length
        ]
        for number, part in enumerate(parts, 1):
            name = (names[row] or str(row + 1)) + (f" ({number})" if len(parts) > 1 else "")
            # A transect may run far out to sea, where there are no curves.
            inside = shapely.clip_by_rect(part, *grid_spec.bounds)
            if inside.is_empty:
                outside.append(repr(name))
                continue
            whole = part if inside.geom_type != "LineString" else inside
            lines.append(Line(name, *shapely.get_coordinates(whole).T))
    if not lines:
        raise InputError(f"{path} holds no lines that cross the hazard curves; check its CRS.")
    if outside:
        warn(f"The lines {', '.join(outside[:5])} of {path} lie outside the curves.")
    return lines


def default_points(overview: Overview) -> Points:
    """On land, places flooded often, at times and seldom; and the sea nearest the first."""
    exceedance, sea = np.nan_to_num(overview.exceedance), overview.sea
    reached = (exceedance > 0) & ~sea if sea is not None else exceedance > 0
    cells: dict[str, tuple[int, ...]] = {}
    for name, share in RANKS.items() if reached.any() else ():
        low, high = np.quantile(exceedance[reached], [share - 0.1, share + 0.1], method="nearest")
        cell = _heart_of(reached & (exceedance >= low) & (exceedance <= high))
        if all(exceedance[cell] != exceedance[other] for other in cells.values()):
            cells[name] = cell
    if sea is not None and (water := sea & ~np.isnan(overview.exceedance)).any():
        water = _open(water)
        cells["At sea"] = _nearest(water, next(iter(cells.values()), _heart_of(water)))
    rows, columns = np.array(list(cells.values()), int).reshape(-1, 2).T
    return Points(list(cells), overview.grid_spec.x[columns], overview.grid_spec.y[rows])


def default_lines(overview: Overview) -> list[Line]:
    """From the sea through the widest flood, and through the widest one well away from that."""
    grid_spec, sea = overview.grid_spec, overview.sea
    reached = overview.exceedance > 0
    has_shore = sea is not None and sea.any() and (reached & ~sea).any()
    if sea is not None and has_shore:
        reached &= ~sea
    lines = []
    for name in "AB":
        if not reached.any():
            break
        heart = np.array(_heart_of(reached))
        step = np.array([0, 1] if name == "A" else [1, 0])
        if sea is not None and has_shore:
            step = heart - _nearest(_open(sea), tuple(heart))
        span = max(grid_spec.shape)
        ends = heart + np.outer([-2 * span, 2 * span], step / np.hypot(*step))
        across = shapely.LineString(grid_spec.to_map(ends[:, ::-1]))
        west, south, east, north = grid_spec.bounds
        inner = (
            west + grid_spec.dx / 2,
            south + grid_spec.dy / 2,
            east - grid_spec.dx / 2,
            north - grid_spec.dy / 2,
        )
        if not (part := across.intersection(shapely.box(*inner))).length:
            break
        lines.append(Line(name, *shapely.get_coordinates(part).T))
        rows, columns = np.indices(grid_spec.shape)
        reached &= np.hypot(rows - heart[0], columns - heart[1]) > span / 3
    return lines


def _open(sea: np.ndarray) -> np.ndarray:
    """The sea without its creeks and its margin."""
    offshore = ndimage.distance_transform_edt(np.pad(sea, 1))[1:-1, 1:-1]
    return np.asarray(offshore >= 0.5 * min(offshore.max(), max(sea.shape) / 5))


def _heart_of(mask: np.ndarray) -> tuple[int, ...]:
    depth = ndimage.distance_transform_edt(np.pad(mask, 1))[1:-1, 1:-1]
    return tuple(int(at) for at in np.unravel_index(depth.argmax(), mask.shape))


def _nearest(mask: np.ndarray, cell: tuple[int, ...]) -> tuple[int, ...]:
    others = np.argwhere(mask)
    return tuple(others[np.hypot(*(others - cell).T).argmin()])
