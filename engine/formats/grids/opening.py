"""Choosing a raster's reader by its content."""

import gzip
import re
import zlib
from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Literal

from ...errors import InputError
from ..parts import choose, holds_layers, split_part, zipped
from ..text.reading import GZIP_MARK
from ..transaction.files import existing, recorded
from .ascii import open_text_grid
from .gdal import open_with_gdal
from .meaning import described
from .netcdf import open_netcdf
from .source import GridFile

# Bytes. GDAL reads a larger ESRI grid a window at a time; ours checks a smaller one for every
# value. Other text has to be read whole.
LARGEST_CHECKED_ESRI, LARGEST_TEXT = 100e6, 500e6
# Bare values, whose first bytes may be anything.
RAW = (".hgt", ".bil", ".bip", ".bsq", ".flt", ".sdat", ".rst", ".gri")
ZIPPED = (".tif", ".tiff", ".img", ".asc", ".dem", ".grd", ".nc", *RAW)
OWN_HEADER = re.compile(
    rb"\s*(<|DSAA|north:|DatasetHeader|\[general\]|(!.*\n)*@.*GRID)"  # the last is ZMap's
    rb"|(?s:.{150})( {5}\d){2}"  # USGS DEM
)


def open_grid(path: Path, what: str, usual: Collection[str] = ()) -> GridFile:
    """Of several grids in a file: the one named after `|layername=`, or with a `usual` name."""
    grid = _opened(path, what, usual)
    try:
        recorded(grid.metadata, path)  # so that the outputs credit its source
    except InputError:
        grid.close()
        raise
    return grid


def _opened(path: Path, what: str, usual: Collection[str]) -> GridFile:
    file, chosen = split_part(path)
    kind = kind_of(existing(file, what))
    if file.suffix.lower() == ".npy":
        raise InputError(f"{file} is a NumPy array, with no map coordinates; save it as GeoTIFF.")
    if kind == "text":
        listed = open_text_grid(_small_enough(file), usual)
        return described(listed, listed.name, {"units": listed.unit or ""})
    if kind == "netcdf" and (grid := open_netcdf(file, chosen, usual)):
        return grid
    if kind == "zip":
        return open_with_gdal(file, what, "", usual, _member(file, chosen))
    source = f"/vsigzip/{file.absolute().as_posix()}" if kind == "gzip" else ""
    grid = open_with_gdal(file, what, chosen, usual, source)
    heights = re.search(r"(?i)Zunits\s+(feet|meters)", _arcinfo_projection(file))
    return replace(grid, unit=heights[1].lower()) if heights else grid


def kind_of(path: Path) -> Literal["netcdf", "text", "zip", "gzip", "gdal"]:
    if path.is_dir() or path.suffix.lower() in (*RAW, ".bag"):
        return "gdal"
    with path.open("rb") as file:
        start = file.read(4096)
    if start.startswith((b"CDF", b"\x89HDF")):
        return "netcdf"
    if start.startswith(b"PK\x03\x04"):
        return "zip"
    if start.startswith(GZIP_MARK):
        is_binary = path.stem.lower().endswith((".tif", ".tiff", ".img", *RAW))
        return "gzip" if is_binary else "text"
    # Bare values under another name, rather than text that shares its name with them.
    if not start.isascii() and path.with_suffix(".hdr").exists() and b"\n" not in start[:200]:
        return "gdal"
    if start.startswith((b"\xff\xfe", b"\xfe\xff")):
        return "text"
    if re.search(rb"[\x00-\x08]", start) or OWN_HEADER.match(start):
        return "gdal"
    is_for_gdal = path.stat().st_size > LARGEST_CHECKED_ESRI or _arcinfo_projection(path)
    return "gdal" if start[:5].lower() == b"ncols" and is_for_gdal else "text"


def is_binary_grid(file: Path) -> bool:
    """Surely a raster and no text or table, even if it is packed."""
    if not file.is_file():
        return False
    kind = kind_of(file)
    if kind == "zip":
        return bool(zipped(file, ZIPPED)) and not holds_layers(file)
    # Not .flt, which easyWave's faults share.
    name = file.name.lower().removesuffix(".gz")
    return kind == "netcdf" or name.endswith((".tif", ".tiff", ".img", ".hgt"))


def _arcinfo_projection(path: Path) -> str:
    """The .prj beside it, if that is a list of keywords, which only GDAL reads."""
    sidecar = path.parent / f"{path.stem}.prj"
    text = sidecar.read_text("latin-1") if sidecar.is_file() else ""
    return text if re.match(r"(?i)\s*Projection\s", text) else ""


def _member(archive: Path, chosen: str) -> str:
    members = zipped(archive, ZIPPED)
    name = choose(archive, "files", list(members), chosen) if members else ""
    if not name or name.lower().endswith(".nc"):
        raise InputError(f"{archive} holds no raster that can be read inside it; unzip it first.")
    return members[name]


def _small_enough(text: Path) -> Path:
    size = text.stat().st_size
    try:
        with gzip.open(text) as packed:
            size = packed.seek(int(LARGEST_TEXT) + 1)
    except (OSError, EOFError, zlib.error):
        pass  # plain text, or damage that reading it will report
    if size > LARGEST_TEXT:
        raise InputError(
            f"{text} is over {LARGEST_TEXT / 1e6:.0f} MB of text, which is the limit. Convert it to"
            " GeoTIFF, of which only the needed window is read."
        )
    return text
