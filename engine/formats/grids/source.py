"""What every raster format is turned into."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from pyproj import CRS

from ....solvers.arrays import Floats
from ...errors import InputError

Reader = Callable[[slice, slice], Floats]  # rows from the north, columns from the west; NaN is void


@dataclass(frozen=True)
class GridFile:
    """A north-up grid. `west` and `north` are outer edges."""

    path: Path
    west: float
    north: float
    dx: float
    dy: float
    width: int
    height: int
    read: Reader
    close: Callable[[], None] = lambda: None
    crs: CRS | None = None
    axes_in_degrees: bool = False
    unit: str | None = None
    positive_down: bool = False
    name: str = ""  # of the variable or band
    metadata: dict[str, str] = field(default_factory=dict)

    @property
    def fits_degrees(self) -> bool:
        width, height = self.width * self.dx, self.height * self.dy
        return (
            self.west >= -361 and self.west + width <= 721 and width <= 362 + 2 * self.dx
            and self.north <= 90 + self.dy and self.north - height >= -90 - self.dy
        )  # fmt: skip


def from_centres(path: Path, x: Floats, y: Floats, read: Reader) -> GridFile:
    """A grid from the coordinates of its cell centres, which may run either way, as `read` does."""
    dx, dy = _even_step(x, "x", path), _even_step(y, "y", path)

    def north_up(rows: slice, columns: slice) -> Floats:
        if dy > 0:
            rows = slice(y.size - rows.stop, y.size - rows.start)
        if dx < 0:
            columns = slice(x.size - columns.stop, x.size - columns.start)
        return read(rows, columns)[:: -1 if dy > 0 else 1, :: -1 if dx < 0 else 1]

    west, north = float(x.min()) - abs(dx) / 2, float(y.max()) + abs(dy) / 2
    return GridFile(path, west, north, abs(dx), abs(dy), x.size, y.size, north_up)


def _even_step(axis: Floats, name: str, path: Path) -> float:
    if axis.size < 2:
        raise InputError(f"{path} has a single {name}; a grid needs at least two rows and columns.")
    step = float(axis[-1] - axis[0]) / (axis.size - 1)
    if not step or not np.abs(axis - axis[0] - step * np.arange(axis.size)).max() <= 0.25 * abs(
        step
    ):
        raise InputError(
            f"The {name} coordinates of {path} are not evenly spaced; interpolate it to a regular"
            " grid first."
        )
    return step
