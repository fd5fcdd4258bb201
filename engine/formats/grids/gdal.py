"""Whatever GDAL reads: GeoTIFF, VRT, ESRI ASCII and the rest."""

import warnings
from collections.abc import Collection
from contextlib import ExitStack, closing, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from pyproj import CRS
from rasterio.enums import ColorInterp, MaskFlags, Resampling
from rasterio.errors import NotGeoreferencedWarning, RasterioError
from rasterio.vrt import WarpedVRT
from rasterio.windows import Window

from ....solvers.numerics.arrays import Floats
from ...errors import InputError
from ..parts import choose
from ..raster import NODATA, limit_gdal_cache
from ..text.units import LENGTHS
from .meaning import described, plain_unit, unpacked
from .mosaic import gaps, some_tiles, tile_boxes
from .source import GridFile, Reader, from_centres


def open_dataset(path: Path | str, what: str) -> Any:
    limit_gdal_cache()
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


def open_with_gdal(
    path: Path, what: str, chosen: str, usual: Collection[str], source: str = ""
) -> GridFile:
    """`source` is GDAL's name for the raster, if that is not its path."""
    with ExitStack() as opened:
        file = opened.enter_context(closing(open_dataset(source or path, what)))
        if file.count == 0 and file.subdatasets:
            parts = {name.rpartition(":")[2].strip("/"): name for name in file.subdatasets}
            source, chosen = parts[choose(path, "grids", list(parts), chosen, usual)], ""
            file = opened.enter_context(closing(open_dataset(source, what)))
        _require_grid(file, path, what)
        band, dataset = _band(file, path, chosen, usual), file
        if file.transform.b or file.transform.d:
            turned = WarpedVRT(file, dtype="float32", nodata=np.nan, resampling=Resampling.bilinear)
            dataset = opened.enter_context(closing(turned))
        to_map = dataset.transform
        x = to_map.c + (np.arange(dataset.width) + 0.5) * to_map.a
        y = to_map.f + (np.arange(dataset.height) + 0.5) * to_map.e
        grid = replace(
            from_centres(path, x, y, _reader(file, dataset, band, path)),
            crs=CRS.from_wkt(file.crs.to_wkt()) if file.crs else None,
            metadata=file.tags(),
        )
        grid = described(grid, file.descriptions[band - 1] or "", _attributes(file, band))
        return replace(grid, close=opened.pop_all().close)


def _require_grid(file: Any, path: Path, what: str) -> None:
    if file.count == 0 or file.transform.is_identity:
        raise InputError(f"The {what} {path} has no grid with map coordinates; georeference it.")
    if file.count >= 3 and file.dtypes[0] == "uint8":
        raise InputError(f"The {what} {path} is a colour picture, not a grid of heights.")
    # GDAL reads the missing end of these as zeros.
    if file.driver in ("EHdr", "ENVI") and (values := Path(file.name)).is_file():
        cells = file.count * file.width * file.height
        if values.stat().st_size < cells * np.dtype(file.dtypes[0]).itemsize:
            raise InputError(f"{path} is cut short: its header promises {cells} values.")


def _band(file: Any, path: Path, chosen: str, usual: Collection[str]) -> int:
    """By its name or its number, from 1."""
    numbers = [n for n in file.indexes if file.colorinterp[n - 1] != ColorInterp.alpha] or [1]
    if chosen in map(str, numbers):
        return int(chosen)
    bands = {file.descriptions[number - 1] or str(number): number for number in numbers}
    if len(bands) < len(numbers):
        bands = {str(number): number for number in numbers}
    if file.driver == "GPKG":  # with one table it opens as that, which QGIS may still name
        chosen = chosen.removeprefix(file.tags().get("IDENTIFIER", ""))
    return int(bands[choose(path, "bands", list(bands), chosen, usual)])


def _reader(file: Any, dataset: Any, band: int, path: Path) -> Reader:
    scale, offset = file.scales[band - 1], file.offsets[band - 1]
    nodata = file.nodatavals[band - 1]
    # GDAL's own mask leaves out an alpha band of floats, and nodata beside a stored mask.
    alphas = [n for n in file.indexes if file.colorinterp[n - 1] == ColorInterp.alpha and n != band]
    is_overlooked = nodata is not None and MaskFlags.nodata not in file.mask_flag_enums[band - 1]
    boxes = tile_boxes(file, band) if dataset is file else None

    def read(rows: slice, columns: slice) -> Floats:
        window = Window.from_slices(rows, columns)
        values = read_window(dataset, path, band, window)
        for alpha in alphas:
            values[~(read_window(dataset, path, alpha, window) > 0)] = np.nan
        if is_overlooked:
            values[values == np.float64(nodata)] = np.nan
        if boxes is not None:
            values[gaps(boxes, rows, columns)] = np.nan
        return unpacked(values, scale, offset, nodata is not None)

    return read


def _attributes(file: Any, band: int) -> dict[str, str]:
    """What a band says of its values. A mosaic that says nothing takes its tiles' word."""
    own: dict[str, str] = file.tags(band)
    if unit := file.units[band - 1]:
        return own | {"units": unit}
    said = []
    for name in [] if "units" in own else some_tiles(file, band):
        # Reading the values says what is wrong with a tile that does not open.
        with suppress(InputError), open_dataset(name, "tile") as tile:
            said += [_attributes(tile, band)] if tile.count == file.count else []
    if len({round(LENGTHS.get(plain_unit(each.get("units", "")), 1.0), 4) for each in said}) > 1:
        raise InputError(
            f"The tiles of {file.name} have heights in different units; give them one by one."
        )
    return said[0] | own if said else own
