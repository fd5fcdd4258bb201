"""What the gauges of a simulation recorded."""

from collections.abc import Sequence

from matplotlib.figure import Figure

from ...solvers.numerics.arrays import Floats
from .page import BLUE

MAX_PANELS = 24


def gauge_figure(names: Sequence[str], time: Floats, levels: Floats) -> Figure:
    """One panel a gauge; `levels` is times by gauges."""
    names = names[:MAX_PANELS]
    columns = 1 if len(names) <= 4 else 2
    rows, height = -(-len(names) // columns), 1.7
    figure = Figure(figsize=(10, height * rows + 0.7))
    margin = 0.55 / figure.get_figheight()
    figure.subplots_adjust(0.08, margin, 0.98, 1 - 0.55 * margin, wspace=0.15, hspace=0.45)
    unit, seconds = ("h", 3600) if time[-1] > 14400 else ("min", 60) if time[-1] > 600 else ("s", 1)
    for at, name in enumerate(names):
        axes = figure.add_subplot(rows, columns, at + 1, xlim=(0, time[-1] / seconds))
        axes.plot(time / seconds, levels[:, at], color=BLUE, linewidth=1)
        axes.set_title(name, loc="left", fontsize=10, parse_math=False)
        axes.grid(alpha=0.3)
        if at % columns == 0:
            axes.set_ylabel("Eta (m)")
        if at >= len(names) - columns:
            axes.set_xlabel(f"Time ({unit})")
    return figure
