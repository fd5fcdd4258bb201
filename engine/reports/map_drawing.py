"""Drawing a grid as a map."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap

from ...solvers.grid_spec import Lattice
from ...solvers.numerics.arrays import Floats, Mask
from ..formats.styles import colour_classes

SEA = "#dce9f2"


def height_over_width(lattice: Lattice) -> float:
    """On the ground."""
    return lattice.height * lattice.cell_metres[1] / (lattice.width * lattice.cell_metres[0])


def show(axes: Axes, lattice: Lattice, image: Any, **style: Any) -> Any:
    west, south, east, north = lattice.bounds
    along_x, along_y = lattice.geodesy.metres_per_unit(*lattice.centre)
    extent = (west, east, south, north)
    return axes.imshow(
        image, extent=extent, aspect=along_y / along_x, interpolation="nearest", **style
    )


def paint(axes: Axes, lattice: Lattice, mask: Mask, colour: str) -> None:
    show(axes, lattice, np.ma.masked_equal(mask, False), cmap=ListedColormap([colour]))


def show_classes(
    axes: Axes, lattice: Lattice, values: Floats, style: str, label: str, **bar: Any
) -> None:
    """In the colours of the QGIS style of that name. 0 and nodata are left clear."""
    edges, colours = colour_classes(style)
    edges, colours = edges[edges.index(0) :], colours[edges.index(0) :]
    scale = ListedColormap(colours[:-1]).with_extremes(over=colours[-1])
    wet = np.ma.masked_where(~(np.abs(values) > 0), values)
    image = show(axes, lattice, wet, cmap=scale, norm=BoundaryNorm(edges, scale.N))
    assert axes.figure
    axes.figure.colorbar(
        image, ax=axes, label=label, extend="max", shrink=0.8, ticks=edges,
        format=lambda edge, _: f"{float(f'{edge * 1.0001:.2g}'):g}", **bar,
    )  # fmt: skip


def fix_frame(axes: Axes, lattice: Lattice) -> None:
    """Label the coordinates, and keep what is drawn later from moving them."""
    axes.ticklabel_format(useOffset=False, style="plain")
    axes.tick_params(labelsize=7)
    axes.set_xlabel(lattice.crs.name, fontsize=7, parse_math=False)
    axes.set_autoscale_on(False)
