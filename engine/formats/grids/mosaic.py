"""What GDAL leaves out of a VRT of tiles: where they are, and what they say of their values."""

import math
from typing import Any
from xml.etree import ElementTree

import numpy as np

from ....solvers.numerics.arrays import Integers, Mask

COMPUTES = ("ScaleRatio", "ScaleOffset", "LUT", "PixelFunctionType")
CHECKED_TILES = 20


def some_tiles(file: Any, band: int) -> list[str]:
    """Files whose values a VRT shows as they are. One that computes may be converting them."""
    recipe = _recipe(file, band)
    if recipe is None or any(recipe.find(f".//{tag}") is not None for tag in COMPUTES):
        return []
    names = [name for name in file.files[1:] if not name.endswith((".ovr", ".msk", ".xml"))]
    return names[:: len(names) // CHECKED_TILES + 1]


def tile_boxes(file: Any, band: int) -> Integers | None:
    """The top, bottom, left and right of each tile, if GDAL reads the gaps between them as 0."""
    recipe = _recipe(file, band)
    if recipe is None or file.nodatavals[band - 1] is not None:
        return None
    places = [each.find("DstRect") for each in recipe if each.tag.endswith("Source")]
    boxes = []
    for place in places:
        if place is None:  # it fills the whole
            return None
        x, y, width, height = (float(place.attrib[n]) for n in ("xOff", "yOff", "xSize", "ySize"))
        boxes.append([math.floor(edge + 0.5) for edge in (y, y + height, x, x + width)])
    return np.array(boxes) if boxes else None


def gaps(boxes: Integers, rows: slice, columns: slice) -> Mask:
    missing = np.ones((rows.stop - rows.start, columns.stop - columns.start), bool)
    start = np.repeat([rows.start, columns.start], 2)
    inside = (boxes - start).clip(0, np.repeat(missing.shape, 2))
    for top, bottom, left, right in inside[(inside[:, 1::2] > inside[:, ::2]).all(axis=1)]:
        missing[top:bottom, left:right] = False
    return missing


def _recipe(file: Any, band: int) -> ElementTree.Element | None:
    if file.driver != "VRT":
        return None
    text = file.tags(ns="xml:VRT").get("xml:VRT", "<none/>")
    return ElementTree.fromstring(text).find(f"VRTRasterBand[@band='{band}']")
