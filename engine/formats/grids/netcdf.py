"""netCDF grids, whatever their variables are called."""

from dataclasses import replace
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
from pyproj import CRS
from pyproj.exceptions import CRSError

from ....solvers.arrays import Floats
from ...errors import InputError
from ..units import LENGTHS
from .source import GridFile, from_centres

USUAL_NAMES = ("elevation", "z", "band1", "topo", "topography", "height", "altitude", "rose",
               "zeta", "bathymetry", "depth")  # fmt: skip
X_NAMES = ("x", "lon", "longitude", "easting")
Y_NAMES = ("y", "lat", "latitude", "northing")


def open_netcdf(path: Path) -> GridFile | None:
    """None for a file without coordinate axes, such as GMT's old layout, which GDAL reads."""
    try:
        dataset = netCDF4.Dataset(path)
    except OSError as error:
        raise InputError(f"Cannot read {path} as netCDF: {error.strerror}.") from error
    try:
        grid = _grid(dataset, path)
    except BaseException:
        dataset.close()
        raise
    if grid is None:
        dataset.close()
    return grid


def _grid(dataset: Any, path: Path) -> GridFile | None:
    variable = _heights(dataset, path)
    if variable is None:
        return None
    first, second = (_axis(dataset, name) for name in _long_dimensions(variable))
    transposed = _is_x(first) and not _is_x(second)
    x_axis, y_axis = (first, second) if transposed else (second, first)
    x, y = (np.asarray(axis[:], float) for axis in (x_axis, y_axis))
    degrees = "degree" in _text(x_axis, "units") or x_axis.name.lower() in ("lon", "longitude")
    crs = _crs(dataset, variable)
    if degrees:
        x = np.unwrap(x, period=360)
    elif crs is not None and crs.is_projected and _text(x_axis, "units") == "km":
        x, y = (axis * 1000 / crs.axis_info[0].unit_conversion_factor for axis in (x, y))

    def read(rows: slice, columns: slice) -> Floats:
        windows = iter((columns, rows) if transposed else (rows, columns))
        try:
            values = variable[tuple(next(windows) if size > 1 else 0 for size in variable.shape)]
        except (OSError, RuntimeError) as error:
            raise InputError(f"{path} is damaged or cut short: {error}") from error
        filled = np.ma.filled(values.astype(np.float32), np.nan)
        return np.asarray(filled.T if transposed else filled)

    unit = _text(variable, "units")
    return replace(
        from_centres(path, x, y, read),
        close=dataset.close,
        crs=crs,
        axes_in_degrees=degrees,
        unit=unit if unit in LENGTHS else unit.partition(" ")[0] or None,
        positive_down=_text(variable, "positive") == "down"
        or _text(variable, "standard_name").startswith("sea_floor_depth"),
    )


def _heights(dataset: Any, path: Path) -> Any:
    grids = {
        name.lower(): variable
        for name, variable in dataset.variables.items()
        if len(dimensions := _long_dimensions(variable)) == 2
        and all(_axis(dataset, dimension) is not None for dimension in dimensions)
    }
    if len(grids) <= 1:
        return next(iter(grids.values()), None)
    for name in USUAL_NAMES:
        if name in grids:
            return grids[name]
    raise InputError(
        f"{path} holds several grids ({', '.join(grids)}); save the one with the heights on its"
        " own."
    )


def _long_dimensions(variable: Any) -> list[str]:
    return [
        name for name, size in zip(variable.dimensions, variable.shape, strict=True) if size > 1
    ]


def _axis(dataset: Any, dimension: str) -> Any:
    along = [v for v in dataset.variables.values() if v.dimensions == (dimension,)]
    named = [v for v in along if v.name == dimension or v.name.lower() in X_NAMES + Y_NAMES]
    return next(iter(named), None)


def _is_x(axis: Any) -> bool:
    return (
        axis.name.lower() in X_NAMES or "east" in _text(axis, "units") or _text(axis, "axis") == "x"
    )


def _text(variable: Any, attribute: str) -> str:
    return str(getattr(variable, attribute, "")).strip().casefold()


def _crs(dataset: Any, variable: Any) -> CRS | None:
    mapping = dataset.variables.get(getattr(variable, "grid_mapping", "crs"))
    if mapping is None:
        return None
    try:
        return CRS.from_cf({name: mapping.getncattr(name) for name in mapping.ncattrs()})
    except (CRSError, KeyError):
        return None
