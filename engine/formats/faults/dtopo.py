"""GeoClaw's dtopo files. The last time holds the lasting displacement."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ..grids import GridFile
from ..grids.ascii import require_measurable
from ..grids.source import from_centres
from ..text.numbers import grid_values, numbers_in

# Three counts, where a topography file has two.
HEADER = re.compile(r"(?i)\s*\d+\b.*\n\s*\d+\b.*\n\s*\d+[ \t]+mt\b|\s*(\d+[ \t]*\n\s*){3}")
HEADER_LINES = 9


def read_headed_dtopo(text: str, path: Path) -> GridFile:
    """Types 2 and 3: mx, my, mt, xlower, ylower, t0, dx, dy, dt, then rows from the north."""
    *lines, body = text.strip().split("\n", HEADER_LINES)
    header = [numbers_in(line.split()[:1] or [""], path, at)[0] for at, line in enumerate(lines, 1)]
    if len(header) < HEADER_LINES or not np.isfinite(header).all():
        raise InputError(f"{path} needs header lines for mx, my, mt, x, y, t0, dx, dy and dt.")
    width, height, times = map(int, header[:3])
    west, south, _, dx, dy, _ = header[3:]
    values = grid_values(body, path, np.float32)
    if values.size != width * height * times or min(width, height, times) < 1:
        raise InputError(
            f"{path} holds {values.size} values, but its header promises {width} x {height} x"
            f" {times}; it may be cut short."
        )
    require_measurable(np.array([west, south, dx, dy]), path)
    x, y = west + dx * np.arange(width), south + dy * np.arange(height)[::-1]
    return _grid(path, x, y, values[-width * height :].reshape(height, width))


def read_listed_dtopo(text: str, path: Path) -> GridFile:
    """Type 1: lines of t, x, y and dz, with x running fastest."""
    values = grid_values(re.sub(r"(?m)^[ \t]*(#|[A-Za-z]).*", "", text).replace(",", " "), path)
    rows = values[: values.size // 4 * 4].reshape(-1, 4)
    require_measurable(rows[:, :3], path)
    times, counts = np.unique(rows[:, 0], return_counts=True)
    _, x, y, dz = rows[rows[:, 0] == times.max(initial=-np.inf)].T
    (xs, column), (ys, row) = (np.unique(axis, return_inverse=True) for axis in (x, y))
    if values.size % 4 or xs.size * ys.size != dz.size or dz.size < 4 or np.ptp(counts):
        raise InputError(
            f"{path} has four columns, but not a full grid of t, x, y and dz at each time, as"
            " GeoClaw's dtopo type 1 has. It may be cut short; or save just x, y and displacement."
        )
    require_measurable(dz[~np.isnan(dz)], path)
    last = np.full((ys.size, xs.size), np.nan)
    last[row, column] = dz
    return _grid(path, xs, ys, last)


def _grid(path: Path, x: Floats, y: Floats, values: Floats) -> GridFile:
    grid = from_centres(path, x, y, lambda rows, columns: values[rows, columns].astype(np.float32))
    return replace(grid, axes_in_degrees=True)
