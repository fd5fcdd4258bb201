"""A view as a picture or as a table, for the clipboard or a file."""

from __future__ import annotations

import csv
import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.PyQt.QtCore import QBuffer, QIODevice, QRect, QRectF, QSaveFile, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontMetrics, QImage, QPainter

from ..charts import colours
from ..charts.chart import Chart
from .view import Columns

WIDTH, CHARTS_HEIGHT, MARGIN = 720, 480, 12
SHARPNESS = 2  # pixels a unit, in a PNG
WRAPPED = Qt.AlignmentFlag.AlignLeft | Qt.TextFlag.TextWordWrap


class Page:
    """The charts under their title. The warnings go below, so that they travel with the figure."""

    def __init__(self, title: str, charts: Sequence[Chart], notes: Sequence[str]) -> None:
        self._title, self._charts, self._notes = title, charts, "\n".join(notes)
        self._font = QFont()
        self._font.setPixelSize(13)
        self._top, self._foot = self._height(title), self._height(self._notes)
        self.size = QSize(WIDTH, self._top + CHARTS_HEIGHT + self._foot + 2 * MARGIN)

    def image(self) -> QImage:
        image = QImage(self.size * SHARPNESS, QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            painter.scale(SHARPNESS, SHARPNESS)
            self._paint(painter)
        return image

    def encoded(self, is_svg: bool) -> bytes:
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        if is_svg:
            from qgis.PyQt.QtSvg import QSvgGenerator

            drawing = QSvgGenerator()
            drawing.setOutputDevice(buffer)
            drawing.setSize(self.size)
            drawing.setViewBox(QRect(0, 0, self.size.width(), self.size.height()))
            with QPainter(drawing) as painter:
                self._paint(painter)
        else:
            self.image().save(buffer, "PNG")
        return bytes(buffer.data())

    def _height(self, text: str) -> int:
        room = QRect(0, 0, WIDTH - 2 * MARGIN, 0)
        return (
            QFontMetrics(self._font).boundingRect(room, WRAPPED, text).height() + 6 if text else 0
        )

    def _paint(self, painter: QPainter) -> None:
        painter.fillRect(QRectF(0, 0, WIDTH, self.size.height()), QColor(colours.PAPER))
        painter.setFont(self._font)
        width, top = WIDTH - 2 * MARGIN, MARGIN + self._top
        height = CHARTS_HEIGHT / len(self._charts)
        room = painter.fontMetrics().horizontalAdvance("0.0001")
        for at, chart in enumerate(self._charts):
            chart.paint(painter, QRectF(MARGIN, top + at * height, width, height), room)
        painter.setPen(QColor(colours.INK))
        painter.drawText(QRectF(MARGIN, MARGIN, width, self._top), WRAPPED, self._title)
        below = QRectF(MARGIN, top + CHARTS_HEIGHT + 6, width, self._foot + MARGIN)
        painter.drawText(below, WRAPPED, self._notes)


def as_table(columns: Columns, separator: str) -> str:
    """An unknown value is an empty cell, never 0."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator="\n")
    writer.writerow(columns)
    for values in zip(*columns.values()):
        writer.writerow(_cell(name, value) for name, value in zip(columns, values))
    return text.getvalue()


def _cell(name: str, value: Any) -> str:
    digits = 10 if name in ("x", "y") else 6
    return "" if value is None else f"{value:.{digits}g}"


def write_whole(path: Path, content: bytes) -> None:
    """Or not at all. Raises `OSError`."""
    file = QSaveFile(str(path))
    if not (
        file.open(QIODevice.OpenModeFlag.WriteOnly) and file.write(content) >= 0 and file.commit()
    ):
        raise OSError(file.errorString())
