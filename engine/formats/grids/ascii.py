"""Text grids that GDAL does not read: GeoClaw's types 2 and 3, and XYZ in any order."""

import io
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from pyproj import CRS
from pyproj.exceptions import CRSError

from ....solvers.arrays import Floats
from ...errors import InputError
from ..numbers import decimal_mark, grid_values, is_number, parse_number, written_marks
from ..text import read_text, split_rows
from .source import GridFile, from_centres


def open_text_grid(path: Path) -> GridFile:
    text = read_text(path).strip()
    is_headed = re.search(r"(?i)\b(ncols|mx)\b", text.partition("\n")[0])
    grid = _headed(text, path) if is_headed else _xyz(text, path)
    sidecar = path.with_suffix(".prj")
    try:
        return replace(grid, crs=CRS(read_text(sidecar))) if sidecar.exists() else grid
    except CRSError as error:
        raise InputError(f"Cannot read the CRS in {sidecar}; give --dem-crs.") from error


def _headed(text: str, path: Path) -> GridFile:
    """Columns, rows, x, y, cell size and nodata, each before or after its keyword."""
    header: list[tuple[str, list[float]]] = []
    body = text
    while len(header) < 7 and re.search(r"[A-Za-z_]{2}", (split := body.partition("\n"))[0][:200]):
        words, body = split[0].split(), split[2]
        keyword = " ".join(word for word in words if not is_number(word)).lower()
        header.append(
            (
                keyword,
                [
                    parse_number(word, None if "," in word else ".")
                    for word in words
                    if is_number(word)
                ],
            )
        )
    if len(header) < 5 or not all(numbers for _, numbers in header[:5]):
        raise InputError(f"{path} needs header lines for ncols, nrows, x, y and cellsize.")
    width, height = int(header[0][1][0]), int(header[1][1][0])
    dx, dy = header[4][1][0], header[4][1][-1]
    dy = next((numbers[0] for keyword, numbers in header[5:] if keyword == "dy"), dy)
    values = grid_values(body.replace(",", "."), path, np.float32)
    if values.size != width * height:
        raise InputError(
            f"{path} holds {values.size} values, but its header promises {width} x {height};"
            " it may be cut short."
        )
    for keyword, numbers in header[5:]:
        if "nodata" in keyword and numbers:
            values[values == np.float32(numbers[0])] = np.nan
    # GeoClaw's xlower is a cell's centre; only "corner" means its edge.
    half = 0.5 if "corner" in header[2][0] else 0.0
    x = header[2][1][0] + (np.arange(width) + half) * dx
    y = header[3][1][0] + (np.arange(height) + half) * dy
    return _in_memory(path, x, y[::-1], values.reshape(height, width))


def _xyz(text: str, path: Path) -> GridFile:
    rows, separator = split_rows("\n".join(text[:100_000].split("\n")[:300]), path)
    data = [row for row in rows if len(row[1]) >= 3 and all(map(is_number, row[1][:2]))]
    if not data:
        raise InputError(f"{path} is not a raster in any known format, nor a table of x, y and z.")
    above = [cells for number, cells in rows if number < data[0][0]]
    names = [name.casefold().lstrip("#") for name in (above[-1] if above else [])]
    table = pd.read_csv(
        io.StringIO(text),
        sep=r"\s+" if separator == " " else separator,
        decimal=decimal_mark(written_marks(c for _, cells in data for c in cells), separator)
        or ".",
        header=None,
        skiprows=data[0][0] - 1,
        usecols=[0, 1, 2],
        comment="#",
    )
    x, y, z = table.apply(pd.to_numeric, errors="coerce").dropna(subset=[0, 1]).to_numpy(float).T
    if names and re.match(r"lat|y\b|north", names[0]):
        x, y = y, x
    (column, xs), (row, ys) = places_on_axis(x), places_on_axis(y)
    if xs.size * ys.size > 20 * z.size or min(xs.size, ys.size) < 2:
        raise InputError(
            f"The points of {path} do not lie on a grid; interpolate them to one first."
        )
    values = np.full((ys.size, xs.size), np.nan, np.float32)
    values[row, column] = z
    grid = _in_memory(path, xs, ys, values)
    return replace(grid, axes_in_degrees=any(name.startswith("lon") for name in names))


def places_on_axis(coordinate: Floats) -> tuple[np.ndarray, Floats]:
    """Each point's index on an even axis, and that axis, which may have missing lines."""
    distinct = np.unique(coordinate)
    if distinct.size < 2:
        return np.zeros(coordinate.size, int), distinct
    gaps = np.diff(distinct)
    count = int(np.round(gaps / np.median(gaps)).sum())
    step = np.ptp(distinct) / count
    index = (coordinate - distinct[0]) / step
    if count > 20 * distinct.size or np.abs(index - np.round(index)).max() > 0.25:
        return np.zeros(coordinate.size, int), distinct[:1]
    return np.round(index).astype(int), distinct[0] + step * np.arange(count + 1)


def _in_memory(path: Path, x: Floats, y: Floats, values: Floats) -> GridFile:
    return from_centres(path, x, y, lambda rows, columns: values[rows, columns].copy())
