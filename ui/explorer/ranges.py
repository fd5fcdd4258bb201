"""Each parameter's place in the database's range: Figure 12 of Aniel-Quiroga et al. (2018)."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter
from qgis.PyQt.QtWidgets import QWidget

from ...processing.words import tr
from ..charts import colours
from ..charts.marks import pen
from ..charts.plot import small_font

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
OVERHANG = 0.07  # of a bar, where a value beyond it is marked


def parameter_labels() -> dict[str, str]:
    return {
        "tanb0": tr("Land slope"),
        "tanb1": tr("Shelf slope"),
        "tanb2": tr("Deep slope"),
        "d1": tr("Shelf edge d1 (m)"),
        "d2": tr("Toe d2 (m)"),
        "height": tr("H at d2 (m)"),
        "crest_duration": tr("T (s)"),
    }


def figure(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"


class RangeBars(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.parameters: dict[str, Any] = {}
        self.setFont(small_font(self.font()))
        self.setMinimumHeight(7 * (self.fontMetrics().height() + 4))
        self.setToolTip(tr("Each bar is the database's range, on a logarithmic scale."))

    def show_parameters(self, parameters: dict[str, Any]) -> None:
        self.parameters = parameters
        self.update()

    def paintEvent(self, _: Any) -> None:
        labels, advance = parameter_labels(), self.fontMetrics().horizontalAdvance
        names = 4 + max(map(advance, labels.values()))
        start = names + advance("0.000888") + 6
        step, room = self.height() / len(labels), self.width() - start
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.PAPER))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for row, (name, label) in enumerate(labels.items()):
                each = self.parameters.get(name)
                painter.setPen(pen(colours.RED if each and each["is_outside"] else colours.INK))
                painter.drawText(QRectF(4, row * step, names, step), LEFT, label)
                if each:
                    painter.drawText(
                        QRectF(0, row * step, start - 3, step), RIGHT, figure(each["value"])
                    )
                    _paint_bar(painter, QRectF(start, row * step, room, step), each)


def _paint_bar(painter: QPainter, row: QRectF, parameter: dict[str, Any]) -> None:
    """Its limits stand under its ends, clear of the marker."""
    inset, height = 0.1 * row.width(), 0.6 * row.height()
    painter.save()
    font = painter.font()
    font.setPixelSize(int(min(max(height, 8), painter.fontInfo().pixelSize())))
    painter.setFont(font)
    bar = QRectF(row.left() + inset, row.top() + 2, 8 * inset, 5)
    painter.fillRect(bar, QColor(colours.MID_GREEN))
    below = QRectF(bar.left(), bar.bottom() + 1, bar.width(), font.pixelSize() + 2)
    painter.setPen(pen(colours.GREY))
    painter.drawText(below, LEFT, figure(parameter["low"]))
    painter.drawText(below, RIGHT, figure(parameter["high"]))
    painter.restore()
    if (place := parameter["place"]) is not None:
        if parameter["is_outside"]:
            place = -OVERHANG if place < 0 else 1 + OVERHANG
        painter.setPen(pen(colours.PAPER))
        painter.setBrush(QColor(colours.RED if parameter["is_outside"] else colours.BLUE))
        painter.drawEllipse(QPointF(bar.left() + place * bar.width(), bar.center().y()), 4.5, 4.5)
