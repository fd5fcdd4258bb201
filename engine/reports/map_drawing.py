"""Drawing a grid as a map."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap

from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats, Mask
from ..formats.styles import colour_classes

SEA = "#dce9f2"


def height_over_width(grid_spec: GridSpec) -> float:
    """On the ground."""
    return (
        grid_spec.height * grid_spec.cell_metres[1] / (grid_spec.width * grid_spec.cell_metres[0])
    )


def show(axes: Axes, grid_spec: GridSpec, image: Any, **style: Any) -> Any:
    west, south, east, north = grid_spec.bounds
    along_x, along_y = grid_spec.geodesy.metres_per_unit(*grid_spec.centre)
    extent = (west, east, south, north)
    return axes.imshow(
        image, extent=extent, aspect=along_y / along_x, interpolation="nearest", **style
    )


def paint(axes: Axes, grid_spec: GridSpec, mask: Mask, colour: str) -> None:
    show(axes, grid_spec, np.ma.masked_equal(mask, False), cmap=ListedColormap([colour]))


def show_classes(
    axes: Axes, grid_spec: GridSpec, values: Floats, style: str, label: str, **bar: Any
) -> None:
    """In the colours of the QGIS style of that name. 0 and nodata are left clear."""
    edges, colours = colour_classes(style)
    edges, colours = edges[edges.index(0) :], colours[edges.index(0) :]
    scale = ListedColormap(colours[:-1]).with_extremes(over=colours[-1])
    wet = np.ma.masked_where(~(np.abs(values) > 0), values)
    image = show(axes, grid_spec, wet, cmap=scale, norm=BoundaryNorm(edges, scale.N))
    assert axes.figure
    axes.figure.colorbar(
        image, ax=axes, label=label, extend="max", shrink=0.8, ticks=edges,
        format=lambda edge, _: f"{float(f'{edge * 1.0001:.2g}'):g}", **bar,
    )  # fmt: skip


def fix_frame(axes: Axes, grid_spec: GridSpec) -> None:
    """Label the coordinates, and keep what is drawn later from moving them."""
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.tick_params(labelsize=7)
    axes.set_xlabel(grid_spec.crs.name, fontsize=7, parse_math=False)
    axes.set_autoscale_on(False)
