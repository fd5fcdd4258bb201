"""A series with a window to drag."""

from __future__ import annotations

from typing import Any

from qgis.PyQt.QtCore import Qt, pyqtSignal

from ...processing.words import tr
from ..charts.plot import Plot
from .charts import series_chart

GRIP = 7  # pixels on either side of an edge
WINDOWS_IN_VIEW = 3  # on either side of the first one


class SeriesPlot(Plot):
    span_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(is_zoomable=True)
        self.series: dict[str, Any] | None = None
        self.span = (0.0, 0.0)  # the window; a QWidget has its own use for that word
        self._grip = ("", 0.0, self.span)  # what was taken, where, and the span then
        self.setToolTip(tr("Drag the window or its edges, or drag out a new one. The wheel zooms."))
        self.pressed.connect(self._take)
        self.dragged.connect(self._drag)
        self.hovered.connect(self._show_grip)

    def set_series(self, series: dict[str, Any] | None, span: Any = None) -> None:
        self.series = series and {
            **series,
            "extremes": (min(series["level"]), max(series["level"])),
        }
        if series:
            start, end = self.span = tuple(span or series["window"])  # type: ignore[assignment]
            room, time = WINDOWS_IN_VIEW * (end - start), series["time"]
            low, high = max(start - room, time[0]), min(end + room, time[-1])
            self.zoom = (low, high) if low < high else None

    def set_span(self, start: float, end: float) -> None:
        self.span = min(start, end), max(start, end)
        self.span_changed.emit()

    def show_crest(self, crest: dict[str, Any] | None) -> None:
        chart = series_chart(self.series, self.span, crest) if self.series else None
        self.show_chart(chart, tr("Reading the series…"))

    def _part_at(self, time: float) -> str:
        if self.frame is None:
            return "outside"
        start, end = (abs(self.frame.across(time) - self.frame.across(each)) for each in self.span)
        if min(start, end) <= GRIP:
            return "start" if start < end else "end"
        return "middle" if self.span[0] < time < self.span[1] else "outside"

    def _show_grip(self, time: float, _: float) -> None:
        shapes = {"middle": Qt.CursorShape.OpenHandCursor, "outside": Qt.CursorShape.CrossCursor}
        self.setCursor(shapes.get(self._part_at(time), Qt.CursorShape.SplitHCursor))

    def _take(self, time: float, _: float) -> None:
        self._grip = self._part_at(time), time, self.span

    def _drag(self, time: float, _: float) -> None:
        if not self.series:
            return
        (part, taken, (start, end)), times = self._grip, self.series["time"]
        if part == "middle":
            shift = min(max(time - taken, times[0] - start), times[-1] - end)
            self.set_span(start + shift, end + shift)
        else:
            self.set_span({"start": end, "end": start}.get(part, taken), time)
