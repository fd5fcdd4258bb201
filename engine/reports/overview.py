"""One picture of a study's maps."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.colors import LightSource
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from ...solvers.coast.terrain import Terrain
from ...solvers.grid_spec import GridSpec
from ...solvers.numerics.arrays import Floats
from ..formats.dem.stack import Dem
from ..formats.grids import Sampler, open_grid
from ..formats.vectors.layers import geometries_on, read_layer, simple_parts
from ..result import Result
from .lettering import save_png
from .map_drawing import SEA, fix_frame, height_over_width, paint, show, show_classes
from .page import GREY

PIXELS_ACROSS = 900
LINE_COLOURS = ("#000000", "#0072b2", "#009e73", "#56b4e9", "#555555")


def draw_overview(
    path: Path,
    title: str,
    dem: Dem,
    maps: Sequence[Result],
    exceedance: Result,
    transects: Path | None,
) -> None:
    grid_spec, probability = _read(exceedance.output)
    terrain = dem.surface(grid_spec)
    rows = math.ceil((len(maps) + 2) / 2)
    shape = height_over_width(grid_spec)
    figure = Figure(
        figsize=(14, 0.9 + rows * (0.6 + 5.6 * np.clip(shape, 0.4, 1.3))), layout="constrained"
    )
    panels = [figure.add_subplot(rows, 2, at + 1) for at in range(len(maps) + 2)]
    for axes in panels:
        _draw_ground(axes, terrain)
    panels[0].set_title("Terrain and transects" if transects else "Terrain")
    if transects:
        lines = [line for lines in _lines(transects, grid_spec)[0] for line in lines]
        panels[0].add_collection(LineCollection(lines, colors="#1f3b73", linewidths=0.5))
    panels[1].set_title(f"Annual probability of a flood deeper than {exceedance.level_m:g} m")
    _draw_classes(panels[1], probability, terrain, "probability", "annual probability")
    _draw_p_contours(panels[1], exceedance.contours, grid_spec)
    for axes, each in zip(panels[2:], maps, strict=True):
        axes.set_title(f"{each.return_period:g}-year flood")
        _draw_classes(axes, _read(each.output)[1], terrain, "zeta", "depth on land (m)")
    figure.suptitle(title, fontsize=15, parse_math=False)
    save_png(figure, path, 110)


def _read(path: Path) -> tuple[GridSpec, Floats]:
    file = open_grid(path, "map")
    try:
        assert file.crs
        grid_spec = shown = GridSpec(
            file.west, file.north, file.dx, file.dy, file.width, file.height, file.crs
        )
        if max(grid_spec.shape) > PIXELS_ACROSS:
            shown = grid_spec.with_cell_size(
                grid_spec.cell_size * max(grid_spec.shape) / PIXELS_ACROSS
            )
        return shown, Sampler(grid_spec, file.read).on(shown, smooth=False)
    finally:
        file.close()


def _draw_ground(axes: Axes, terrain: Terrain) -> None:
    grid_spec, ground = terrain.grid_spec, np.nan_to_num(terrain.ground)
    shade = LightSource().hillshade(ground, 3, *grid_spec.cell_metres)
    show(axes, grid_spec, shade, cmap="gray", vmin=-1.8, vmax=1)
    paint(axes, grid_spec, terrain.sea, SEA)
    if terrain.sea.any() and not terrain.sea.all():
        axes.contour(
            grid_spec.x, grid_spec.y, terrain.above_sea, [0], colors="#444444", linewidths=0.5
        )
    fix_frame(axes, grid_spec)


def _draw_classes(axes: Axes, values: Floats, terrain: Terrain, style: str, label: str) -> None:
    """On land alone."""
    values = np.where(terrain.sea, 0, values)
    show_classes(axes, terrain.grid_spec, values, style, label)
    if (unknown := np.isnan(values)).any():
        paint(axes, terrain.grid_spec, unknown, GREY)
        key = Patch(color=GREY, label="not modelled")
        axes.add_artist(axes.legend(handles=[key], loc="lower right"))


def _draw_p_contours(axes: Axes, path: Path, grid_spec: GridSpec) -> None:
    features, attributes = _lines(path, grid_spec)
    handles = []
    for at, (lines, label) in enumerate(zip(features, attributes["label"], strict=True)):
        colour = LINE_COLOURS[at % len(LINE_COLOURS)]
        axes.add_collection(LineCollection(lines, colors=colour, linewidths=0.9))
        handles.append(Line2D([], [], color=colour, label=label))
    if handles:
        axes.legend(handles=handles, loc="lower left", fontsize=8)


def _lines(path: Path, grid_spec: GridSpec) -> tuple[list[list[Floats]], Any]:
    layer = read_layer(path, "lines")
    features = map(simple_parts, geometries_on(layer, grid_spec))
    return [list(map(shapely.get_coordinates, parts)) for parts in features], layer.attributes
