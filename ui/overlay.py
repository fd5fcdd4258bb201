"""Lines and markers over the map, which keep their place when its CRS changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsProject
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QObject, Qt
from qgis.PyQt.QtGui import QColor

from ..processing.words import tr
from . import compat
from .layer_choice import Unusable

Points = Sequence[Sequence[float]]


def moved(points: Points, source: Any, target: Any) -> list[tuple[float, float]]:
    """By the project's own transformations, so that a place is the one that QGIS shows."""
    transform = QgsCoordinateTransform(source, target, QgsProject.instance())
    try:
        places = [transform.transform(QgsPointXY(x, y)) for x, y in points]
    except QgsCsException:
        raise Unusable(tr("That place cannot be brought into the layer's CRS.")) from None
    return [(place.x(), place.y()) for place in places]


@dataclass(frozen=True)
class Shape:
    """A marker if it has one point, else a line. What is in doubt is a cross, or is dashed."""

    points: Points
    colour: str
    size: int
    is_doubtful: bool = False


class Overlay(QObject):
    def __init__(self, parent: QObject, canvas: Any) -> None:
        super().__init__(parent)
        self.bands: list[Any] = []
        self._canvas = canvas
        self._shapes: Sequence[Shape] = ()
        self._crs: Any = None

    def show(self, shapes: Sequence[Shape], crs: Any) -> None:
        if shapes == self._shapes and crs == self._crs:
            return
        if bool(shapes) != bool(self._shapes):
            signal = self._canvas.destinationCrsChanged
            (signal.connect if shapes else signal.disconnect)(self._draw)
        self._shapes, self._crs = shapes, crs
        self._draw()

    def clear(self) -> None:
        self.show([], None)

    def _draw(self) -> None:
        while self.bands:
            self._canvas.scene().removeItem(self.bands.pop())
        for shape in self._shapes:
            try:
                points = moved(shape.points, self._crs, self._canvas.mapSettings().destinationCrs())
            except Unusable:  # the far side of the globe
                continue
            self.bands.append(self._band(shape, points))

    def _band(self, shape: Shape, points: Points) -> Any:
        is_marker = len(points) == 1
        band = QgsRubberBand(self._canvas, compat.POINT if is_marker else compat.LINE)
        band.setColor(QColor(shape.colour))
        band.setSecondaryStrokeColor(QColor("white"))
        band.setWidth(2 if is_marker else shape.size)
        if is_marker:
            icons = QgsRubberBand.IconType
            band.setIcon(icons.ICON_X if shape.is_doubtful else icons.ICON_CIRCLE)
            band.setIconSize(shape.size)
        elif shape.is_doubtful:
            band.setLineStyle(Qt.PenStyle.DotLine)
        for count, (x, y) in enumerate(points, 1):
            band.addPoint(QgsPointXY(x, y), count == len(points))
        return band
