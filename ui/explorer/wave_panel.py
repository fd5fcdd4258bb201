"""The wave, as H and T or as a window on a series; and the water that it travels in."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QGridLayout, QSizePolicy, QStackedWidget, QWidget

from ...processing.words import tr
from ..charts.plot import Plot, small_font
from ..fields import LogSlider, Number, button, column, options_button, row, three_figures
from ..notices import heading, plain_label
from ..query_queue import Reply
from .charts import DURATIONS, HEIGHTS, waves_chart
from .ranges import figure
from .series_plot import SeriesPlot
from .session import Session


class WavePanel(QWidget):
    changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.path: str | None = None  # of the series
        self.problem = ""
        self._session = session
        self._asked_window: tuple[float, float] | None = None
        self.wave_height = Number(
            1, (0.001, 100), 3, "m", tr("The crest's height above still water")
        )
        self.duration = Number(
            600, (0.1, 86400), 1, "s", tr("How long the crest lasts: half a wave period")
        )
        self.sliders = LogSlider(self.wave_height, HEIGHTS), LogSlider(self.duration, DURATIONS)
        self.depth = Number(0, (0, 11000), 1, "m", tr("Green's law brings the wave to the toe."))
        self.depth.setSpecialValueText(tr("At the toe"))
        self.sea_level = Number(0, (-100, 100), 2, "m", tr("In the DEM's vertical datum"))
        self.manning = Number(0.025, (0, 1), 4, "", tr("The database is for 0.025 only."))
        water = {
            tr("Depth of the wave"): self.depth,
            tr("Still water level"): self.sea_level,
            tr("Manning's n"): self.manning,
        }
        self.labels = dict(zip(("--wave-depth", "--sea-level", "--manning"), water))
        self.load = button(
            tr("Series…"), "", tr("Load a table of time and level, or a gauge's record")
        )
        self.unload = button("✕", "", tr("Close the series, and keep its H and T"))
        self.plane, self.series = Plot(), SeriesPlot()
        self.plane.setCursor(Qt.CursorShape.CrossCursor)
        self.plane.setToolTip(tr("Drag to set H and T."))
        self.reading = plain_label()
        self.caption = plain_label(wraps=True)
        self.caption.setFont(small_font(self.font()))
        self.caption.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._plots, self._numbers = QStackedWidget(), self._number_rows()
        self._plots.addWidget(self.plane)
        self._plots.addWidget(self.series)
        options = options_button(tr("Water"), water)
        top = row(heading(tr("2. Wave")), self.load, self.unload, options, stretched=(0,))
        parts = top, self._numbers, self.reading, self._plots, self.caption
        column(self, *parts, stretched=self._plots)
        for number in (self.wave_height, self.duration, *water.values()):
            number.valueChanged.connect(self._input_changed)
        self.series.span_changed.connect(self._input_changed)
        self.plane.pressed.connect(self._drag_wave)
        self.plane.dragged.connect(self._drag_wave)
        self.load.clicked.connect(self._choose_series)
        self.unload.clicked.connect(self._close_series)

    def case(self) -> dict[str, Any]:
        wave: Any = {"height": self.wave_height.value(), "crest_duration": self.duration.value()}
        if self.path:
            start, end = self.series.span
            wave = self.series.series and {"path": self.path, "start": start, "end": end}
        return {
            "wave": wave,
            "wave_depth": self.depth.value() or None,
            "sea_level": self.sea_level.value(),
            "manning": self.manning.value(),
        }

    def set_wave(self, height: float, duration: float) -> None:
        self._show_numbers(height, duration)
        self._close_series()

    def set_series(self, path: str, window: tuple[float, float] | None = None) -> None:
        self.path, self.problem, self._asked_window = str(Path(path).absolute()), "", window
        self.series.set_series(None)
        self.changed.emit()
        self.read_series()

    def read_series(self) -> None:
        """If there is one that has not been read yet."""
        if self.path and not self.series.series and self._session.is_open:
            self.problem = ""
            self._session.quick.ask("series", "read_series", {"path": self.path}, self._take_series)

    def show_session(self) -> None:
        session = self._session
        self._numbers.setVisible(not self.path)
        self.reading.setVisible(bool(self.path))
        self.unload.setVisible(bool(self.path))
        self._plots.setCurrentWidget(self.series if self.path else self.plane)
        if self.path:
            self.series.show_crest(crest := session.crest)
            if self.problem:
                self.series.show_chart(None, tr("The series cannot be read."))
            self.reading.setEnabled(session.is_case_answered)
            self.reading.clear()
            if crest:
                height, duration = crest["height"], crest["end"] - crest["start"]
                self._show_numbers(height, duration)
                self.reading.setText(f"H = {height:.3g} m    T = {figure(duration)} s")
        else:
            chart = waves_chart(session, self.wave_height.value(), self.duration.value())
            self.plane.show_chart(chart)
        self.caption.setText(self._caption())

    def _caption(self) -> str:
        """Keeps in sight what the folded options are set to."""
        level, profile = self.sea_level.value(), self._session.profile
        where = tr("Given at the toe")
        if self.depth.value():
            where = tr("Given at a depth of {depth} m").format(depth=f"{self.depth.value():g}")
        elif profile:
            depth = figure(profile["toe_depth"] + level)
            where = tr("Given at the toe, {depth} m deep").format(depth=depth)
        water = tr("still water {level} m; n {manning}").format(
            level=f"{level:g}", manning=f"{self.manning.value():g}"
        )
        return f"{Path(self.path).name}. {where}; {water}" if self.path else f"{where}; {water}"

    def _number_rows(self) -> QWidget:
        rows = QWidget()
        grid = QGridLayout(rows)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for at, (name, number) in enumerate((("H", self.wave_height), ("T", self.duration))):
            for place, widget in enumerate((plain_label(name), self.sliders[at], number)):
                grid.addWidget(widget, at, place)
        grid.setColumnStretch(1, 1)
        return rows

    def _show_numbers(self, *values: float) -> None:
        for number, slider, value in zip((self.wave_height, self.duration), self.sliders, values):
            number.blockSignals(True)
            number.setValue(value)
            number.blockSignals(False)
            slider.follow()

    def _drag_wave(self, duration: float, height: float) -> None:
        self.set_wave(three_figures(height), three_figures(duration))

    def _input_changed(self) -> None:
        self.changed.emit()

    def _choose_series(self) -> None:
        folder = self.path or QgsProject.instance().homePath()
        if path := QFileDialog.getOpenFileName(self, tr("Load a wave series"), folder)[0]:
            self.set_series(path)

    def _close_series(self) -> None:
        self.path, self.problem = None, ""
        self._session.quick.drop("series")
        self.series.set_series(None)
        self.changed.emit()

    def _take_series(self, reply: Reply) -> None:
        if reply.is_latest:
            self.problem = reply.error
            self.series.set_series(reply.result or None, self._asked_window)
            self.changed.emit()
