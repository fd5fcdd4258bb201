"""A sheet of paper, and text on it. Lengths are millimetres on A4, and grow on larger paper."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFont, QFontInfo, QFontMetricsF

from . import compat

MM_PER_POINT = 25.4 / 72
MEASURED_AT = 400  # pixels; at a font's own size its metrics are rounded
INK, MUTED, RED = "#1c1c1c", "#555555", "#a11212"


def inert(text: str) -> str:
    """A layout would evaluate [% %] and $CURRENT_DATE; a space of no width stops that."""
    return text.replace("[%", "[\u200b%").replace("$CURRENT_DATE", "$\u200bCURRENT_DATE")


@cache
def font_family() -> str:
    """One that is installed, or QGIS warns of it whenever the project is opened."""
    font = QFont("Arial")
    font.setStyleHint(QFont.StyleHint.SansSerif)
    return str(QFontInfo(font).family())


@dataclass(frozen=True)
class Type:
    points: float
    bold: bool = False
    colour: str = INK

    def font(self) -> QFont:
        font = QFont(font_family())
        font.setBold(self.bold)
        return font

    @cached_property
    def line_height(self) -> float:
        return self._millimetres(self._metrics().lineSpacing())

    def wrapped(self, text: str, width: float) -> list[str]:
        """Done here, so that the height of a text is known before it is placed."""
        metrics, lines = self._metrics(), []
        most = 0.97 * width / self._millimetres(1)
        for paragraph in text.splitlines():
            line = ""
            for word in paragraph.split(" "):
                longer = f"{line} {word}" if line else word
                if metrics.horizontalAdvance(longer) <= most:
                    line = longer
                    continue
                lines += [line] if line else []
                line = ""
                for letter in word:  # which may be longer than a line
                    if line and metrics.horizontalAdvance(line + letter) > most:
                        lines.append(line)
                        line = ""
                    line += letter
            lines.append(line)
        return lines

    def height(self, text: str, width: float) -> float:
        return len(self.wrapped(text, width)) * self.line_height

    def _metrics(self) -> QFontMetricsF:
        font = self.font()
        font.setPixelSize(MEASURED_AT)
        return QFontMetricsF(font)

    def _millimetres(self, pixels: float) -> float:
        return pixels / MEASURED_AT * self.points * MM_PER_POINT


class Page:
    def __init__(self, project: Any, width: float, height: float) -> None:
        self.layout = core.QgsPrintLayout(project)
        self.layout.initializeDefaults()
        self.layout.pageCollection().page(0).setPageSize(core.QgsLayoutSize(width, height))
        # Type grows more slowly than the paper, which leaves more of that to the map.
        self.zoom = (min(width, height) / 210) ** 0.75
        self.width, self.height = width / self.zoom, height / self.zoom

    def place(self, item: Any, name: str, box: QRectF) -> Any:
        item.setId(name)
        self.layout.addLayoutItem(item)
        self.move(item, box)
        return item

    def move(self, item: Any, box: QRectF) -> None:
        item.attemptSetSceneRect(QRectF(*(self.zoom * each for each in box.getRect())))

    def format(self, kind: Type) -> Any:
        return compat.text_format(kind.font(), kind.points * self.zoom, QColor(kind.colour))

    def frame(self, item: Any, colour: str, width: float) -> None:
        item.setFrameEnabled(True)
        item.setFrameStrokeColor(QColor(colour))
        item.setFrameStrokeWidth(core.QgsLayoutMeasurement(width * self.zoom))

    def write(self, name: str, text: str, kind: Type, x: float, y: float, width: float) -> float:
        """Gives the height that the text takes."""
        lines = kind.wrapped(text, width)
        if lines:
            box = QRectF(x, y, width, (len(lines) + 0.3) * kind.line_height)
            self.label(name, inert("\n".join(lines)), kind, box)
        return len(lines) * kind.line_height

    def label(self, name: str, template: str, kind: Type, box: QRectF) -> Any:
        """Expressions in `template` are evaluated, so it must hold no text of the user's."""
        label = core.QgsLayoutItemLabel(self.layout)
        label.setText(template)
        label.setMargin(0)
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        compat.set_label_format(label, self.format(kind))
        return self.place(label, name, box)
