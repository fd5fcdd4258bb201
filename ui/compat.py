"""Every name of the interface that differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsWkbTypes

if hasattr(Qgis, "GeometryType"):
    POINT, LINE = Qgis.GeometryType.Point, Qgis.GeometryType.Line
else:
    POINT, LINE = QgsWkbTypes.PointGeometry, QgsWkbTypes.LineGeometry


def position(event: Any) -> Any:
    """Of a mouse or wheel event in its widget, as a QPointF."""
    return event.position() if hasattr(event, "position") else event.localPos()
