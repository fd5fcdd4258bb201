"""Small input widgets."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDoubleSpinBox,
    QFormLayout,
    QHBoxLayout,
    QMenu,
    QSlider,
    QToolButton,
    QVBoxLayout,
    QWidget,
    QWidgetAction,
)

from .notices import plain_tip

SLIDER_STEPS = 600


class Number(QDoubleSpinBox):
    """Without trailing zeros. A half-typed number is not an input yet."""

    def __init__(
        self,
        value: float,
        limits: tuple[float, float],
        decimals: int,
        unit: str = "",
        tip: str = "",
    ) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(*limits)
        self.setValue(value)
        self.setSuffix(unit and f" {unit}")
        self.setToolTip(plain_tip(tip))
        self.setKeyboardTracking(False)
        self.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("0.0000") + 24)

    def textFromValue(self, value: float) -> str:
        text, point = str(super().textFromValue(value)), self.locale().decimalPoint()
        return text.rstrip("0").rstrip(point) if point in text else text


class LogSlider(QSlider):
    """Moves a `Number` by even ratios, to three figures."""

    def __init__(self, number: Number, span: tuple[float, float]) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._number, self._low, self._ratio = number, span[0], span[1] / span[0]
        self.setRange(0, SLIDER_STEPS)
        self.setSingleStep(SLIDER_STEPS // 200)
        self.setPageStep(SLIDER_STEPS // 20)
        self.setToolTip(number.toolTip())
        self.follow()
        number.valueChanged.connect(self.follow)
        self.valueChanged.connect(self._lead)

    def follow(self) -> None:
        if not self.isSliderDown():
            self.blockSignals(True)
            self.setValue(
                round(SLIDER_STEPS * math.log(self._number.value() / self._low, self._ratio))
            )
            self.blockSignals(False)

    def _lead(self, step: int) -> None:
        self._number.setValue(three_figures(self._low * self._ratio ** (step / SLIDER_STEPS)))


def three_figures(value: float) -> float:
    return float(f"{value:.3g}")


def button(text: str, icon: str = "", tip: str = "") -> QToolButton:
    """`icon` is one of QGIS's own."""
    made = QToolButton()
    made.setText(text)
    made.setToolTip(plain_tip(tip or text))
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
        made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return made


def options_button(text: str, fields: dict[str, QWidget]) -> QToolButton:
    """A button that unfolds a form."""
    made, form = button(text), QWidget()
    layout = QFormLayout(form)
    for label, field in fields.items():
        layout.addRow(label, field)
    menu, action = QMenu(made), QWidgetAction(made)
    action.setDefaultWidget(form)
    menu.addAction(action)
    made.setMenu(menu)
    made.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    return made


def row(*widgets: Any, stretched: tuple[int, ...] = ()) -> QWidget:
    """`stretched` are the places of those that take the spare room."""
    made = QWidget()
    layout = QHBoxLayout(made)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for at, widget in enumerate(widgets):
        layout.addWidget(widget, int(at in stretched))
    return made


def column(panel: QWidget, *widgets: Any, stretched: Any = None) -> None:
    layout = QVBoxLayout(panel)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget, int(widget is stretched))
