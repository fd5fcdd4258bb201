"""Turning a layout into an atlas."""

from __future__ import annotations

from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF

from ..words import tr
from . import furniture, sheets
from .ground import Ground
from .layers import Layers, polygons
from .order import Order
from .page import Page, Type, inert
from .store import Store

MAX_LOCATOR = 80.0


def sheets_of(
    order: Order, layers: Layers, ground: Ground, area: Any, size: sheets.Size, feedback: Any
) -> list[Any]:
    step, limit = sheets.MARGIN * min(size), area.boundingBox()
    near = limit.buffered(step / 2)
    flooded = sheets.flooded_places(layers, ground, step, feedback)
    flooded = [place for place in flooded if near.contains(core.QgsPointXY(*place))]
    if order.coast is None:
        boxes = sheets.over(flooded, size)
        problem = tr("Nothing floods in this area, so the atlas needs a coast to follow.")
    else:
        inside = area.intersection(ground.footprint)
        boxes = sheets.along(list(sheets.coast_places(order.coast, ground, inside, step)), size)
        problem = tr("The coast to follow does not cross the raster. Check both CRSs.")
    if not boxes:
        raise core.QgsProcessingException(problem)
    boxes = [sheets.sheet_round(box, size, limit) for box in boxes]
    reach = [box.buffered(step / 2) for box in boxes]
    if not all(any(box.contains(core.QgsPointXY(*each)) for box in reach) for each in flooded):
        feedback.pushWarning(
            tr(
                "Some flooded land lies on no sheet. Without a coast to follow, the sheets cover"
                " all of it."
            )
        )
    return boxes


def make(
    page: Page,
    main: Any,
    layers: Layers,
    ground: Ground,
    boxes: list[Any],
    store: Store,
    room: QRectF,
) -> None:
    """The sheet's number and the locator take `room`."""
    shapes = [core.QgsGeometry.fromRect(box) for box in boxes]
    layers.sheets = polygons(shapes, tr("Sheets"), ground, store)
    main.zoomToExtent(boxes[0])
    atlas = page.layout.atlas()
    atlas.setCoverageLayer(layers.sheets)
    atlas.setEnabled(True)
    atlas.setSortFeatures(True)
    atlas.setSortExpression('"fid"')
    main.setAtlasDriven(True)
    main.setAtlasScalingMode(core.QgsLayoutItemMap.AtlasScalingMode.Fixed)
    template = inert(tr("Sheet {number} of {count}")).format(
        number="[% @atlas_featurenumber %]", count="[% @atlas_totalfeatures %]"
    )
    page.label("sheet", template, Type(8, True), QRectF(room.x(), room.y(), room.width(), 4.5))
    box = QRectF(room.x(), room.y() + 4.5, room.width(), min(room.height() - 4.5, MAX_LOCATOR))
    furniture.add_locator(page, main, layers, ground, box)
