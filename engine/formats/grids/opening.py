"""Choosing a raster's reader by its content."""

import re
from pathlib import Path

from ..files import existing
from .ascii import open_text_grid
from .gdal import open_with_gdal
from .netcdf import open_netcdf
from .source import GridFile

# GDAL reads a larger ESRI grid a window at a time; ours checks a smaller one for every value.
LARGEST_TEXT_READ_WHOLE = 100e6


def open_grid(path: Path, what: str) -> GridFile:
    if existing(path, what).is_dir():
        return open_with_gdal(path, what)
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith((b"CDF", b"\x89HDF")):
        return open_netcdf(path) or open_with_gdal(path, what)
    if start.startswith((b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff")) and path.suffix.lower() != ".hgt":
        return open_text_grid(path)
    is_text = not re.search(rb"[\x00-\x08]", start)
    has_own_header = start.lstrip().startswith((b"<", b"DSAA", b"north:", b"DatasetHeader"))
    is_large_esri = start[:5].lower() == b"ncols" and path.stat().st_size > LARGEST_TEXT_READ_WHOLE
    if is_text and not has_own_header and not is_large_esri:
        return open_text_grid(path)
    return open_with_gdal(path, what)
