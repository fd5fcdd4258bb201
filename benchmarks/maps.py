"""Reading and drawing what simulate writes."""

from pathlib import Path

import numpy as np
import rasterio
from matplotlib.axes import Axes
from tsunami_toolbox.solvers.numerics.arrays import Floats


def read_map(path: Path) -> tuple[Floats, Floats, Floats]:
    """The cells' x and y, and their values with NaN for nodata."""
    with rasterio.open(path) as file:
        x = file.bounds.left + (np.arange(file.width) + 0.5) * file.res[0]
        y = file.bounds.top - (np.arange(file.height) + 0.5) * file.res[1]
        return *np.meshgrid(x, y), file.read(1, masked=True).filled(np.nan)


def draw_map(axes: Axes, path: Path, label: str, top: float | None = None) -> None:
    x, y, values = read_map(path)
    extent = x.min(), x.max(), y.min(), y.max()
    picture = axes.imshow(np.where(values == 0, np.nan, values), extent=extent, vmin=0, vmax=top)
    axes.ticklabel_format(useOffset=False)
    axes.figure.colorbar(picture, label=label, shrink=0.7)


def write_gauges(path: Path, places: dict[str, tuple[float, float]], axes: str = "lon,lat") -> Path:
    rows = [f"name,{axes}", *(f"{name},{x},{y}" for name, (x, y) in places.items())]
    path.write_text("\n".join(rows), encoding="utf-8")
    return path
