"""Choosing a raster's reader by its content."""

import re
from pathlib import Path
from typing import Literal

from ..files import existing
from .ascii import open_text_grid
from .gdal import open_with_gdal
from .netcdf import open_netcdf
from .source import GridFile

# GDAL reads a larger ESRI grid a window at a time; ours checks a smaller one for every value.
LARGEST_TEXT_READ_WHOLE = 100e6


def open_grid(path: Path, what: str) -> GridFile:
    kind = kind_of(existing(path, what))
    if kind == "text":
        return open_text_grid(path)
    return (open_netcdf(path) if kind == "netcdf" else None) or open_with_gdal(path, what)


def kind_of(path: Path) -> Literal["netcdf", "text", "gdal"]:
    if path.is_dir():
        return "gdal"
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith((b"CDF", b"\x89HDF")):
        return "netcdf"
    if start.startswith((b"\x1f\x8b", b"\xff\xfe", b"\xfe\xff")) and path.suffix.lower() != ".hgt":
        return "text"
    is_text = not re.search(rb"[\x00-\x08]", start)
    has_own_header = start.lstrip().startswith((b"<", b"DSAA", b"north:", b"DatasetHeader"))
    is_large_esri = start[:5].lower() == b"ncols" and path.stat().st_size > LARGEST_TEXT_READ_WHOLE
    return "text" if is_text and not has_own_header and not is_large_esri else "gdal"
