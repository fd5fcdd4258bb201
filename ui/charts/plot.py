"""The widget that shows a chart, and tells in the chart's values what the mouse does."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFont, QPainter
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..compat import position
from .axes import Frame
from .chart import CENTRED, Chart
from .colours import GREY, PAPER
from .marks import pen


def small_font(font: QFont) -> QFont:
    small = QFont(font)
    if font.pointSizeF() > 0:
        small.setPointSizeF(max(0.85 * font.pointSizeF(), 7.5))
    return small


class Plot(QWidget):
    pressed = pyqtSignal(float, float)
    dragged = pyqtSignal(float, float)
    hovered = pyqtSignal(float, float)
    left = pyqtSignal()

    def __init__(self, is_zoomable: bool = False, tick_room: str = "") -> None:
        """`tick_room` is a text as wide as the room to keep for the y ticks."""
        super().__init__()
        self.chart: Chart | None = None
        self.frame: Frame | None = None  # as last painted
        self.message = ""
        self.zoom: tuple[float, float] | None = None
        self._is_zoomable, self._tick_room = is_zoomable, tick_room
        self.setFont(small_font(self.font()))
        self.setMouseTracking(True)
        self.setMinimumSize(180, 100)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def show_chart(self, chart: Chart | None, message: str = "") -> None:
        """`message` stands in for a chart that there is not."""
        self.chart, self.message = chart, message
        if chart is None:
            self.frame = self.zoom = None
        self.update()

    def paintEvent(self, _: Any) -> None:
        with QPainter(self) as painter:
            page = QRectF(self.rect())
            painter.fillRect(page, QColor(PAPER))
            if (chart := self.chart) is None:
                painter.setPen(pen(GREY))
                flags = CENTRED | Qt.TextFlag.TextWordWrap
                painter.drawText(page.adjusted(12, 0, -12, 0), flags, self.message)
                return
            if self.zoom:
                chart = replace(chart, x=replace(chart.x, low=self.zoom[0], high=self.zoom[1]))
            room = self.fontMetrics().horizontalAdvance(self._tick_room)
            self.frame = chart.paint(painter, page, room)

    def mousePressEvent(self, event: Any) -> None:
        if self.frame and event.button() == Qt.MouseButton.LeftButton:
            self.pressed.emit(*self.frame.values(position(event)))

    def mouseMoveEvent(self, event: Any) -> None:
        if self.frame:
            signal = self.dragged if event.buttons() & Qt.MouseButton.LeftButton else self.hovered
            signal.emit(*self.frame.values(position(event)))

    def leaveEvent(self, _: Any) -> None:
        self.left.emit()

    def wheelEvent(self, event: Any) -> None:
        if not (self._is_zoomable and self.frame and self.chart):
            event.ignore()
            return
        whole, shown = self.chart.x, self.frame.x
        pivot = self.frame.values(QPointF(position(event)))[0]
        factor = 0.75 ** (event.angleDelta().y() / 120)
        low = max(pivot + factor * (shown.low - pivot), whole.low)
        high = min(pivot + factor * (shown.high - pivot), whole.high)
        if high - low > 1e-5 * (whole.high - whole.low):
            self.zoom = low, high
            self.update()
