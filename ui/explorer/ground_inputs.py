"""Where the profile comes from: a drawn line, a transect of a layer, or five parameters."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QGridLayout, QWidget

from ...processing.words import tr
from ..charts.plot import small_font
from ..fields import Number, button, column, options_button, row
from ..layer_choice import LayerChoice, Unusable
from ..notices import heading, plain_label
from ..overlay import Points
from . import lines
from .ranges import parameter_labels

DRAWN, PICKED, TYPED = range(3)
FIRST_SHAPE = {"tanb0": 0.03, "tanb1": 0.01, "tanb2": 0.05, "d1": 150.0, "d2": 3000.0}


class GroundInputs(QWidget):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.line: tuple[Points, Any] | None = None  # with its CRS
        self.feature: tuple[str, int] | None = None  # after its layer's id
        self.mode = QComboBox()
        self.mode.addItems([tr("Line on a DEM"), tr("From a layer"), tr("Five parameters")])
        self.mode.setMinimumWidth(self.fontMetrics().horizontalAdvance("x" * 12))
        self.on_map = button(tr("Draw"), "/mActionCaptureLine.svg")
        self.on_map.setCheckable(True)
        self.dem = LayerChoice(tr("Choose a DEM"), lines.is_grid, lines.looks_like_dem)
        self.dem.setToolTip(tr("Elevation of land and sea floor"))
        self.second_dem = LayerChoice(tr("Add a DEM"), lines.is_grid)
        self.second_dem.setToolTip(
            tr("For the deep sea, say. Where both have data the finer wins.")
        )
        self.transects = LayerChoice(
            tr("Choose a layer of transects"), lines.is_lines, lines.looks_like_transects
        )
        self.unit = _choice({tr("As the file says"): None, "m": "m", "ft": "ft", "us-ft": "us-ft"})
        self.positive = _choice({tr("As the file says"): None, tr("up"): "up", tr("down"): "down"})
        self.shape = {
            name: Number(value, (0, 11000), 1) if name[0] == "d" else Number(value, (0, 1), 6)
            for name, value in FIRST_SHAPE.items()
        }
        self.labels = {"--dem-unit": tr("DEM unit"), "--dem-positive": tr("DEM direction")}
        self.labels.update({f"--{name}": parameter_labels()[name] for name in self.shape})
        self._units_are_for = self.dem.layer
        self._units = options_button(
            tr("Units"), {tr("DEM unit"): self.unit, tr("DEM direction"): self.positive}
        )
        self.dems = row(self.dem, self.second_dem, self._units, stretched=(0, 1))
        self._typed = self._typed_form()
        top = row(heading(tr("1. Profile")), self.mode, self.on_map, stretched=(1,))
        column(self, top, self.transects, self.dems, self._typed)
        self.mode.currentIndexChanged.connect(self._mode_changed)
        for signal in (
            self.dem.changed,
            self.second_dem.changed,
            self.transects.changed,
            self.unit.currentIndexChanged,
            self.positive.currentIndexChanged,
            *(number.valueChanged for number in self.shape.values()),
        ):
            signal.connect(self._input_changed)
        self._mode_changed()

    @property
    def kind(self) -> int:
        return int(self.mode.currentIndex())

    @property
    def crs(self) -> Any:
        """Of the places in the engine's answers."""
        layer = (self.dem if self.kind == DRAWN else self.transects).layer
        return None if layer is None else layer.crs()

    def hint(self) -> str:
        if self.kind == DRAWN:
            return tr(
                "Choose a DEM, press Draw, and drag a line on the map from the sea to high ground."
            )
        return tr("Choose a layer of transects, press Pick, and click one on the map.")

    def source(self) -> tuple[str, dict[str, Any]] | None:
        """The query for the profile, if there is one to ask. Raises `Unusable`."""
        if self.kind == TYPED:
            return "typed_profile", {"shape": [number.value() for number in self.shape.values()]}
        if self.kind == DRAWN and self.line:
            if self.dem.layer is None:
                raise Unusable(tr("Choose a DEM for the line."))
            line = lines.drawn_line(*self.line, self.dem.layer)
            return "line_profile", {**line, "dems": self._dems()}
        layer = self.transects.layer
        if self.kind == PICKED and self.feature and layer is not None:
            if self.feature[0] != layer.id():
                return None
            try:
                dems = self._dems()
            except Unusable:  # most transects carry their own profile
                dems = None
            return "line_profile", {**lines.feature_line(layer, self.feature[1]), "dems": dems}
        return None

    def _dems(self) -> dict[str, Any] | None:
        if (first := self.dem.layer) is None:
            return None
        second = self.second_dem.layer
        layers = [first] if second is None or second is first else [first, second]
        return lines.dem_arguments(layers, self.unit.currentData(), self.positive.currentData())

    def _typed_form(self) -> QWidget:
        form = QWidget()
        grid = QGridLayout(form)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        grid.setHorizontalSpacing(4)
        for at, (name, number) in enumerate(self.shape.items()):
            label = plain_label(parameter_labels()[name])
            label.setFont(small_font(label.font()))
            grid.addWidget(label, at % 3, 2 * (at // 3))
            grid.addWidget(number, at % 3, 2 * (at // 3) + 1)
        return form

    def _mode_changed(self) -> None:
        is_drawn = self.kind == DRAWN
        self.on_map.setVisible(self.kind != TYPED)
        self.on_map.setText(tr("Draw") if is_drawn else tr("Pick"))
        self.on_map.setToolTip(
            tr("Drag a line, or click its corners and end with a right click")
            if is_drawn
            else tr("Click a transect on the map")
        )
        self.dems.setVisible(is_drawn)
        self.transects.setVisible(self.kind == PICKED)
        self._typed.setVisible(self.kind == TYPED)
        self.changed.emit()

    def _input_changed(self) -> None:
        if self.dem.layer is not self._units_are_for:  # one DEM's feet are not the next one's
            self._units_are_for = self.dem.layer
            self.unit.setCurrentIndex(0)
            self.positive.setCurrentIndex(0)
        chosen = [box.currentText() for box in (self.unit, self.positive) if box.currentIndex()]
        self._units.setText(", ".join(chosen) or tr("Units"))
        self.changed.emit()


def _choice(options: dict[str, str | None]) -> QComboBox:
    box = QComboBox()
    for label, value in options.items():
        box.addItem(label, value)
    return box
