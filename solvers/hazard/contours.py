"""Contour lines of a map that is read a strip at a time."""

from collections import defaultdict
from collections.abc import Callable, Mapping

import numpy as np
import shapely
from contourpy import contour_generator

from ..grid_spec import GridSpec
from ..numerics.arrays import Floats

STRIP_CELLS = 4_000_000

Field = Callable[[Floats], Floats]  # from the map's values to something that is zero on the line


def edge_of(inside: Callable[[Floats], np.ndarray]) -> Field:
    """The line halfway between the cells that are inside and those that are not."""
    return lambda values: np.where(np.isnan(values), np.nan, inside(values) - 0.5)


def contour_lines(
    read: Callable[[GridSpec], Floats], grid_spec: GridSpec, fields: Mapping[float, Field]
) -> dict[float, shapely.MultiLineString]:
    """The zero lines of each field that has any. They stop at nodata."""
    pieces: dict[float, list[Floats]] = defaultdict(list)
    columns = np.arange(grid_spec.width)
    for row, strip in grid_spec.strips(STRIP_CELLS):
        height = min(strip.height + 1, grid_spec.height - row)
        if height < 2:
            continue
        values = read(grid_spec.window(row, 0, height, grid_spec.width))
        for key, field in fields.items():
            lines = contour_generator(
                columns, row + np.arange(height), np.ma.masked_invalid(field(values))
            ).lines(0.0)
            pieces[key] += [np.round(np.asarray(line), 4) for line in lines if len(line) > 1]

    merged = {
        key: shapely.line_merge(shapely.MultiLineString(lines)) for key, lines in pieces.items()
    }
    return {
        key: shapely.transform(
            shapely.MultiLineString(list(shapely.get_parts(lines))), grid_spec.to_map
        )
        for key, lines in merged.items()
        if not lines.is_empty
    }
