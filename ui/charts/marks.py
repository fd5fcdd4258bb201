"""What a chart is made of. In a curve, x never falls, and None is a gap."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any, Optional, Union

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from .axes import Frame
from .colours import GREY, PAPER

Values = Sequence[Optional[float]]
SOLID, DASHED, DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
DASH_DOT = Qt.PenStyle.DashDotLine


def pen(colour: str, width: float = 1.0, style: Any = SOLID) -> QPen:
    return QPen(QColor(colour), width, style)


@dataclass(frozen=True)
class Curve:
    x: Sequence[float]
    y: Values
    colour: str
    label: str = ""
    width: float = 1.5
    style: Any = SOLID

    def draw(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(pen(self.colour, self.width, self.style))
        for run in _runs(self.x, self.y, frame):
            if len(run) == 1:  # one wet cell among dry ones must show
                painter.drawEllipse(run[0], 1.0, 1.0)
            elif self.style == SOLID and len(run) > 300:  # Qt joins a long jagged line slowly
                for start, end in zip(run, run[1:]):
                    painter.drawLine(start, end)
            else:
                painter.drawPolyline(QPolygonF(run))


@dataclass(frozen=True)
class Area:
    """From a curve down to the bottom of the frame."""

    x: Sequence[float]
    y: Values
    colour: str
    label: str = ""

    def draw(self, painter: QPainter, frame: Frame) -> None:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self.colour))
        for run in _runs(self.x, self.y, frame):
            bottom = max(frame.box.bottom(), *(point.y() for point in run))
            feet = [QPointF(run[-1].x(), bottom), QPointF(run[0].x(), bottom)]
            painter.drawPolygon(QPolygonF(run + feet))


@dataclass(frozen=True)
class Box:
    x: Sequence[float]
    y: Sequence[float] | None  # the frame's whole height if None
    colour: str
    label: str = ""

    def draw(self, painter: QPainter, frame: Frame) -> None:
        low, high = self.y or (frame.y.low, frame.y.high)
        box = QRectF(frame.pixel(self.x[0], high), frame.pixel(self.x[1], low))
        painter.fillRect(box.intersected(frame.box), QColor(self.colour))


@dataclass(frozen=True)
class Dots:
    x: Sequence[float]
    y: Sequence[float]
    colour: str
    radius: float
    is_cross: bool = False
    label: str = ""

    def draw(self, painter: QPainter, frame: Frame) -> None:
        size = self.radius
        rim = pen(PAPER) if size > 2 else QPen(Qt.PenStyle.NoPen)
        painter.setPen(pen(self.colour, 2) if self.is_cross else rim)
        painter.setBrush(QColor(self.colour))
        for point in map(frame.pixel, self.x, self.y):
            if self.is_cross:
                for arm in (QPointF(size, size), QPointF(size, -size)):
                    painter.drawLine(point - 0.8 * arm, point + 0.8 * arm)
            else:
                painter.drawEllipse(point, size, size)


@dataclass(frozen=True)
class Rule:
    """A level line, named at its right end."""

    y: float
    text: str = ""
    colour: str = GREY
    label: str = ""

    def draw(self, painter: QPainter, frame: Frame) -> None:
        right = frame.pixel(frame.x.high, self.y)
        painter.setPen(pen(self.colour, 0.8))
        painter.drawLine(frame.pixel(frame.x.low, self.y), right)
        width = painter.fontMetrics().horizontalAdvance(self.text)
        painter.drawText(right - QPointF(width + 3, 3), self.text)


Mark = Union[Curve, Area, Box, Dots, Rule]


def _runs(x: Sequence[float], y: Values, frame: Frame) -> Iterator[list[QPointF]]:
    """The unbroken stretches that are in view, in pixels."""
    first, last = max(bisect_right(x, frame.x.low) - 1, 0), bisect_left(x, frame.x.high) + 1
    for is_gap, pairs in groupby(
        _thinned(x[first:last], y[first:last], int(frame.box.width())), lambda p: p[1] is None
    ):
        if not is_gap:
            run = [frame.pixel(*pair) for pair in pairs]
            if len(run) > 1:
                run[0] = _cut(run[0], run[1], frame.box.left() - 2)
                run[-1] = _cut(run[-1], run[-2], frame.box.right() + 2)
            yield run


def _thinned(x: Sequence[float], y: Any, columns: int) -> Iterator[tuple[float, Any]]:
    """Of the points that share a column of pixels, the lowest and the highest."""
    if len(x) <= 4 * columns or None in y:
        yield from zip(x, y)
        return
    start = 0
    while start < len(x):
        end = bisect_right(x, x[start] + (x[-1] - x[0]) / max(columns, 1))
        part = y[start:end]
        for at in sorted({part.index(min(part)), part.index(max(part))}):
            yield x[start + at], part[at]
        start = end


def _cut(end: QPointF, inner: QPointF, edge: float) -> QPointF:
    """Qt would dash its way along a line that ends a million pixels away."""
    if (end.x() - edge) * (inner.x() - edge) >= 0:
        return end
    return inner + (end - inner) * ((edge - inner.x()) / (end.x() - inner.x()))
