"""Whatever GDAL reads: GeoTIFF, VRT, ESRI ASCII and the rest."""

import warnings
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS
from rasterio.enums import MaskFlags
from rasterio.errors import NotGeoreferencedWarning, RasterioError
from rasterio.vrt import WarpedVRT
from rasterio.windows import Window

from ....solvers.arrays import Floats
from ...errors import InputError
from ..raster import NODATA
from .source import GridFile, from_centres


def open_dataset(path: Path, what: str) -> Any:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", NotGeoreferencedWarning)
            return rasterio.open(path)
    except RasterioError as error:
        raise InputError(f"Cannot read the {what} {path} as a raster: {error}") from error


def read_window(dataset: Any, path: Path, bands: int | list[int], window: Window) -> Floats:
    try:
        if dataset.nodata == NODATA and _has_plain_mask(dataset):
            # GDAL would decompress the window again to make this mask.
            plain = dataset.read(bands, window=window)
            np.putmask(plain, plain == NODATA, np.nan)
            return np.asarray(plain)
        values = dataset.read(bands, window=window, masked=True)
    except RasterioError as error:
        raise InputError(f"{path} is damaged or cut short: {error.__cause__ or error}") from error
    with np.errstate(over="ignore"):
        return np.asarray(values.astype(np.float32).filled(np.nan))


def _has_plain_mask(dataset: Any) -> bool:
    return bool(dataset.dtypes[0] == "float32" and dataset.mask_flag_enums[0] == [MaskFlags.nodata])


def open_with_gdal(path: Path, what: str) -> GridFile:
    file = open_dataset(path, what)
    problem = None
    if file.count == 0 or file.transform.is_identity:
        problem = "has no grid with map coordinates; georeference it"
    elif file.count >= 3 and file.dtypes[0] == "uint8":
        problem = "is a colour picture, not a grid of heights"
    if problem:
        file.close()
        raise InputError(f"The {what} {path} {problem}.")
    dataset = file
    if file.transform.b or file.transform.d:
        dataset = WarpedVRT(file, dtype="float32", nodata=np.nan, resampling=1)
    scale, offset = np.float32(file.scales[0]), np.float32(file.offsets[0])

    def read(rows: slice, columns: slice) -> Floats:
        return read_window(dataset, path, 1, Window.from_slices(rows, columns)) * scale + offset

    def close() -> None:
        dataset.close()
        file.close()

    to_map = dataset.transform
    x = to_map.c + (np.arange(dataset.width) + 0.5) * to_map.a
    y = to_map.f + (np.arange(dataset.height) + 0.5) * to_map.e
    return replace(
        from_centres(path, x, y, read),
        close=close,
        crs=CRS.from_wkt(file.crs.to_wkt()) if file.crs else None,
        unit=file.units[0] or file.tags(1).get("units"),
        metadata=file.tags(),
    )
