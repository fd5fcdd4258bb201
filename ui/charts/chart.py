"""A chart, painted the same on the screen and into a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter

from .axes import Axis, Frame
from .colours import GREY, GRID, INK
from .marks import Curve, Mark, pen

CENTRED = Qt.AlignmentFlag.AlignCenter
KEY_WIDTH = 16


@dataclass(frozen=True)
class Chart:
    x: Axis
    y: Axis
    marks: Sequence[Mark]

    def paint(self, painter: QPainter, page: QRectF, margin: float = 0.0) -> Frame:
        """`margin` is the least room for the y ticks; with it, stacked charts line up."""
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        metrics = painter.fontMetrics()
        line = metrics.height()
        top = page.top() + self._paint_legend(painter, page) + line / 2
        height = max(page.bottom() - 2 * line - 4 - top, 10)
        y_ticks = self.y.ticks(height / (1.6 * line))
        widest = max([margin, *(metrics.horizontalAdvance(text) for _, text in y_ticks)])
        left = page.left() + line + widest + 8
        frame = Frame(QRectF(left, top, max(page.right() - 10 - left, 10), height), self.x, self.y)
        self._paint_axes(painter, page, frame, y_ticks)
        painter.save()
        painter.setClipRect(frame.box)
        for mark in self.marks:
            mark.draw(painter, frame)
        painter.restore()
        painter.setPen(pen(GREY))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(frame.box)
        return frame

    def _paint_axes(
        self, painter: QPainter, page: QRectF, frame: Frame, y_ticks: list[tuple[float, str]]
    ) -> None:
        box, metrics = frame.box, painter.fontMetrics()
        line = metrics.height()
        longest = max((metrics.horizontalAdvance(text) for _, text in self.x.ticks(6)), default=0)
        for value, text in self.x.ticks(box.width() / (longest + 16)):
            at = frame.across(value)
            painter.setPen(pen(GRID))
            painter.drawLine(QPointF(at, box.top()), QPointF(at, box.bottom()))
            painter.setPen(pen(INK))
            width = metrics.horizontalAdvance(text)
            left = min(at - width / 2, page.right() - width)
            painter.drawText(QPointF(left, box.bottom() + metrics.ascent() + 2), text)
        for value, text in y_ticks:
            at = frame.down(value)
            painter.setPen(pen(GRID))
            painter.drawLine(QPointF(box.left(), at), QPointF(box.right(), at))
            painter.setPen(pen(INK))
            left = box.left() - metrics.horizontalAdvance(text) - 4
            painter.drawText(QPointF(left, at + metrics.ascent() / 2 - 1), text)
        painter.setPen(pen(INK))
        below = QRectF(page.left(), box.bottom() + line + 2, page.width(), line)
        painter.drawText(below.translated((box.left() - page.left()) / 2, 0), CENTRED, self.x.label)
        painter.save()
        painter.translate(page.left() + 1, box.center().y())
        painter.rotate(-90)
        painter.drawText(QRectF(-page.height(), 0, 2 * page.height(), line), CENTRED, self.y.label)
        painter.restore()

    def _paint_legend(self, painter: QPainter, page: QRectF) -> float:
        """In rows across the top. Returns their height."""
        metrics, keys = painter.fontMetrics(), {mark.label: mark for mark in self.marks}
        keys.pop("", None)
        line, start = metrics.height(), page.left() + 6
        x, y = start, page.top() + 2
        for label, mark in keys.items():
            text = metrics.elidedText(label, Qt.TextElideMode.ElideRight, int(page.width()) - 40)
            width = KEY_WIDTH + 4 + metrics.horizontalAdvance(text)
            if x > start and x + width > page.right():
                x, y = start, y + line
            middle = y + line / 2
            if isinstance(mark, Curve):
                painter.setPen(pen(mark.colour, mark.width, mark.style))
                painter.drawLine(QPointF(x, middle), QPointF(x + KEY_WIDTH, middle))
            else:
                painter.fillRect(QRectF(x, middle - 4, KEY_WIDTH, 8), QColor(mark.colour))
            painter.setPen(pen(INK))
            painter.drawText(QPointF(x + KEY_WIDTH + 4, y + metrics.ascent()), text)
            x += width + 10
        return float(y + line - page.top() - 2) if keys else 0.0
