"""Every name of the interface that differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsWkbTypes
from qgis.gui import QgsRubberBand

if hasattr(Qgis, "GeometryType"):
    POINT, LINE = Qgis.GeometryType.Point, Qgis.GeometryType.Line
else:
    POINT, LINE = QgsWkbTypes.PointGeometry, QgsWkbTypes.LineGeometry

_ICONS = getattr(Qgis, "RubberBandIconType", None)
CIRCLE = _ICONS.Circle if _ICONS else QgsRubberBand.IconType.ICON_CIRCLE
CROSS = _ICONS.CrossX if _ICONS else QgsRubberBand.IconType.ICON_X


def position(event: Any) -> Any:
    """Of a mouse or wheel event in its widget, as a QPointF."""
    return event.position() if hasattr(event, "position") else event.localPos()
