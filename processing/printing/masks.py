"""The masks that a raster's record holds, as rasters: the sea, and gaps in the model."""

from __future__ import annotations

import base64
import math
import zlib
from pathlib import Path
from typing import Any

from qgis import core

from ..words import tr
from . import compat
from .store import Store

STRIP_ROWS = 256
# A byte of packed bits as eight cells.
CELLS = [bytes(value >> bit & 1 for bit in range(7, -1, -1)) for value in range(256)]


def mask_layer(mask: dict[str, Any] | None, name: str, raster: Any, store: Store) -> Any:
    """None if there is none, or it is empty, or the raster has been warped since it was made."""
    if not mask or not fits(mask, raster):
        return None
    bits = zlib.decompress(base64.b64decode(mask["bits"]))
    if not bits.strip(b"\0"):
        return None
    path = store.file("mask.tif", str(mask), lambda path: _write(mask, bits, raster, path))
    layer = core.QgsRasterLayer(str(path), name)
    layer.setCrs(raster.crs())
    return layer


def _write(mask: dict[str, Any], bits: bytes, raster: Any, path: Path) -> None:
    height, width = mask["shape"]
    writer = core.QgsRasterFileWriter(str(path))
    compat.set_creation_options(writer, ["COMPRESS=DEFLATE"])
    box, crs = core.QgsRectangle(*mask["bounds"]), raster.dataProvider().crs()
    file = writer.createOneBandRaster(compat.BYTE, width, height, box, crs)
    row_bytes = len(bits) // height
    for top in range(0, height, STRIP_ROWS):
        rows = range(top, min(top + STRIP_ROWS, height))
        packed = (bits[row * row_bytes : (row + 1) * row_bytes] for row in rows)
        block = core.QgsRasterBlock(compat.BYTE, width, len(rows))
        block.setData(b"".join(b"".join(map(CELLS.__getitem__, row))[:width] for row in packed))
        if not (file and file.writeBlock(block, 1, 0, top)):
            raise core.QgsProcessingException(tr("Cannot write {file}.").format(file=path))
    file.setEditable(False)  # closes it


def fits(mask: dict[str, Any], raster: Any) -> bool:
    """GDAL copies the record to whatever is made from a raster; only a clip keeps the cells."""
    box, (height, width) = core.QgsRectangle(*mask["bounds"]), mask["shape"]
    return (
        math.isclose(box.width() / width, raster.rasterUnitsPerPixelX(), rel_tol=1e-6)
        and math.isclose(box.height() / height, raster.rasterUnitsPerPixelY(), rel_tol=1e-6)
        and box.buffered(raster.rasterUnitsPerPixelX() / 10).contains(raster.extent())
    )
