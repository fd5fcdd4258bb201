"""The maps of a hazard report."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import patheffects
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ...solvers.hazard.maps import at_least, probability_of_return
from ...solvers.numerics.arrays import Floats, Mask
from ..formats.vectors.points import Points
from .hazard_overview import NUDGE, Overview
from .hazard_places import Line
from .map_drawing import SEA, fix_frame, height_over_width, paint, show_classes
from .page import BLUE, GREY, RED, new_figure

LAND, RARER, STEADY = "#f4f1ea", "#e3d9b8", "#9ec5dd"
HALO: Any = [patheffects.withStroke(linewidth=2.5, foreground="white")]
DASHES = ("solid", "dashed", "dotted", "dashdot")


def flood_maps(overview: Overview, quantity: str, label: str) -> Figure:
    figure, panels = _panels(overview, len(overview.floods))
    for axes, flood in zip(panels, overview.floods, strict=True):
        axes.set_title(f"{flood.years:g} years")
        _classes(axes, overview, flood.values, quantity, label)
    return figure


def fragility_maps(overview: Overview) -> Figure:
    figure, panels = _panels(overview, len(overview.floods))
    grid_spec, land = overview.grid_spec, True if overview.sea is None else ~overview.sea
    for axes, flood in zip(panels, overview.floods, strict=True):
        axes.set_title(f"{flood.years / NUDGE:.0f} to {flood.years * NUDGE:.0f} years")
        paint(axes, grid_spec, (overview.exceedance > 0) & land, RARER)
        paint(axes, grid_spec, (np.abs(flood.values) > 0) & land, STEADY)
        paint(axes, grid_spec, flood.fragile & land, RED)
    keys = {"Fragile": RED, "Steadily flooded": STEADY, "Only in rarer events": RARER}
    handles = [Patch(color=colour, label=name) for name, colour in keys.items()]
    figure.legend(handles=handles, loc="outside lower center", ncols=3, frameon=False)
    return figure


def chance_map(overview: Overview, points: Points, lines: Sequence[Line]) -> Figure:
    figure, (axes,) = _panels(overview, 1)
    axes.set_anchor("C")
    _classes(axes, overview, overview.exceedance, "probability", "Annual probability")
    if overview.sea is not None:
        _outline(axes, overview, overview.sea, colors="white", linewidths=1)
    for at, flood in enumerate(overview.floods):
        inside = at_least(overview.exceedance, probability_of_return(flood.years))
        dashes = DASHES[at % len(DASHES)]
        if _outline(axes, overview, inside, colors="black", linewidths=0.9, linestyles=dashes):
            axes.plot([], [], color="black", lw=0.9, ls=dashes, label=f"{flood.years:g} years")
    text: dict[str, Any] = {
        "textcoords": "offset points",
        "path_effects": HALO,
        "parse_math": False,
    }
    for line in lines:
        axes.plot(line.x, line.y, color=BLUE, lw=1.5, path_effects=HALO)
        start = (0.93 * line.x[0] + 0.07 * line.x[1], 0.93 * line.y[0] + 0.07 * line.y[1])
        axes.annotate(line.name, start, (4, 4), color=BLUE, weight="bold", **text)
    for number, (x, y) in enumerate(zip(points.x, points.y, strict=True), 1):
        axes.plot(x, y, "o", color="white", mec="black")
        axes.annotate(str(number), (x, y), (5, 5), weight="bold", **text)
    if axes.get_legend_handles_labels()[0]:
        figure.legend(loc="outside lower center", ncols=4, frameon=False)
    return figure


def _panels(overview: Overview, count: int) -> tuple[Figure, list[Axes]]:
    grid_spec = overview.grid_spec
    shape = height_over_width(grid_spec)
    across = 1 if count == 1 or shape < 0.5 else 2
    down = -(-count // across)
    figure = new_figure(down * (0.9 + min(7.2 / across * shape, 6.5)))
    panels = [figure.add_subplot(down, across, at + 1) for at in range(count)]
    for axes in panels:
        paint(axes, grid_spec, np.ones(grid_spec.shape, bool), LAND)
        if overview.sea is not None:
            paint(axes, grid_spec, overview.sea, SEA)
            _outline(axes, overview, overview.sea, colors="#444444", linewidths=0.6)
        paint(axes, grid_spec, np.isnan(overview.exceedance), GREY)
        axes.locator_params(nbins=4)
        fix_frame(axes, grid_spec)
    return figure, panels


def _outline(axes: Axes, overview: Overview, mask: Mask, **style: Any) -> bool:
    known = ~np.isnan(overview.exceedance)
    has_edge = bool(mask[known].any() and not mask[known].all() and min(mask.shape) > 1)
    if has_edge:
        field = np.ma.masked_where(~known, mask.astype(float))
        axes.contour(overview.grid_spec.x, overview.grid_spec.y, field, [0.5], **style)
    return has_edge


def _classes(axes: Axes, overview: Overview, values: Floats, style: str, label: str) -> None:
    paint(axes, overview.grid_spec, np.isnan(values), GREY)
    show_classes(axes, overview.grid_spec, values, style, label, panchor=False)
