"""The probe's controls: the layer, the tool and the return periods."""

from __future__ import annotations

import re
from typing import Any

from qgis.PyQt.QtWidgets import QLineEdit, QWidget

from ...processing.words import tr
from ..fields import button, column, row
from ..layer_choice import LayerChoice, Unusable, is_raster
from ..notices import plain_label

MAX_PERIODS = 6


def _has_bands(layer: Any) -> bool:
    return is_raster(layer) and layer.bandCount() > 1


def _looks_like_curves(layer: Any) -> bool:
    return bool(re.search(r"P\(\w+ > ", layer.bandName(1)))


class ProbeInputs(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.curves = LayerChoice(tr("Choose hazard curves"), _has_bands, _looks_like_curves)
        self.point = button(
            tr("Place"), "/mActionCapturePoint.svg", tr("Click a place, or drag a straight line")
        )
        self.line = button(
            tr("Line"),
            "/mActionCaptureLine.svg",
            tr("Drag a line, or click its corners and end with a right click"),
        )
        self.point.setCheckable(True)
        self.line.setCheckable(True)
        self.years = QLineEdit("100, 500")
        self.years.setToolTip(tr("Return periods, with commas between them"))
        tools = row(self.point, self.line, plain_label(tr("Years")), self.years, stretched=(3,))
        column(self, self.curves, tools)

    def periods(self) -> list[float]:
        """Raises `Unusable`. Only whole years, so that 2,500 and 2.500 are refused, not misread."""
        text = self.years.text()
        words = [word for word in re.split(r",\s+|;|\s+", text.strip(" ,;")) if word]
        if not 0 < len(words) <= MAX_PERIODS or not all(
            re.fullmatch(r"[1-9][0-9]{0,8}", word) for word in words
        ):
            message = tr(
                "Give one to {most} return periods in whole years, such as: 100, 500, 2500"
            )
            raise Unusable(message.format(most=MAX_PERIODS))
        return sorted({float(word) for word in words})
