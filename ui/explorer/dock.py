"""The explorer's dock: three panels, after IH-TRUST, joined to the map and to the engine."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.PyQt.QtCore import QSize
from qgis.PyQt.QtWidgets import QWidget

from ...processing.words import tr, with_labels
from ..charts import colours
from ..charts.plot import Plot
from ..dock import EngineDock
from ..fields import column, row
from ..layer_choice import Unusable
from ..notices import Banner, Notes, heading
from ..overlay import Overlay, Points, Shape
from ..sketch import SketchTool
from .answer_table import AnswerTable
from .charts import shore_chart
from .ground_inputs import DRAWN, PICKED, TYPED, GroundInputs
from .lines import nearest_feature
from .methods import Answer
from .on_map import flood_shapes
from .panels import Panels
from .player import Player
from .profile_view import ProfileView
from .session import Session
from .wave_panel import WavePanel


class ExplorerDock(EngineDock):
    """Best in the bottom dock area. It computes only while it is shown."""

    def __init__(self, iface: Any) -> None:
        super().__init__(iface, tr("Run-up explorer"), "TsunamiRunupExplorer")
        self.session = session = Session(self)
        self.ground, self.profile, self.wave = GroundInputs(), ProfileView(), WavePanel(session)
        self.table, self.shore, self.player = AnswerTable(session), Plot(), Player(session)
        self.banner, self.notes = Banner(), Notes(3)
        self.tool: SketchTool | None = None
        self.line_on_map, self.flood_on_map = Overlay(self, self.canvas), Overlay(self, self.canvas)
        self._lay_out()
        session.set_case(self.wave.case())
        session.changed.connect(self._show_session)
        self.ground.changed.connect(self._ground_changed)
        self.ground.mode.currentIndexChanged.connect(self._follow_button)
        self.ground.on_map.clicked.connect(self._follow_button)
        self.wave.changed.connect(self._wave_changed)
        self.player.frame_changed.connect(self._show_frame)
        self.banner.retried.connect(self._ask_afresh)
        self._show_session()

    def set_dem(self, layer: Any, second: Any = None) -> None:
        """Raster layers of the project."""
        self.ground.dem.set_layer(layer)
        self.ground.second_dem.set_layer(second)

    def set_line(self, points: Points, crs: Any = None) -> None:
        """Pairs of x and y, by default in the map's CRS."""
        self.ground.line = list(points), crs or self.canvas.mapSettings().destinationCrs()
        self._choose(DRAWN)

    def set_transect(self, layer: Any, feature_id: int) -> None:
        self.ground.feature = layer.id(), feature_id
        self.ground.transects.set_layer(layer)
        self._choose(PICKED)

    def set_parameters(self, shape: Sequence[float]) -> None:
        """tanb0, tanb1, tanb2, d1 and d2."""
        for number, value in zip(self.ground.shape.values(), shape):
            number.setValue(value)
        self._choose(TYPED)

    def set_wave(self, height: float, crest_duration: float) -> None:
        self.wave.set_wave(height, crest_duration)

    def set_series(self, path: str, window: tuple[float, float] | None = None) -> None:
        self.wave.set_series(path, window)

    def play(self, holds_at_peak: bool = False) -> None:
        """Once the flume has answered; with `holds_at_peak`, a still of the widest flood."""
        self.player.play(holds_at_peak)

    def answers(self) -> dict[str, Answer]:
        """By method, those that are for the present inputs."""
        return {name: each for name, each in self.session.answers.items() if each.is_current}

    def is_idle(self) -> bool:
        """Whether every answer that was asked for is on show."""
        return self.session.is_idle

    def wake(self) -> None:
        self.tool = SketchTool(self.canvas)
        self.tool.drawn.connect(self._drawn)
        self.tool.clicked.connect(self._clicked)
        self.tool.deactivated.connect(self._tool_left)
        self._ask_afresh()

    def rest(self) -> None:
        if self.tool:
            self.tool.dispose()
            self.tool = None
        self.session.close()

    def clear(self) -> None:
        self.ground.line = self.ground.feature = None
        self._ground_changed()

    def change_sides(self, is_in_front: bool) -> None:
        if self.tool and not is_in_front:
            self.tool.hand_back()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._panels.fit_to(self.size())

    def _lay_out(self) -> None:
        first, third, body = QWidget(), QWidget(), QWidget()
        column(first, self.ground, self.profile, stretched=self.profile)
        top = row(heading(tr("3. Run-up")), self.player, stretched=(1,))
        top.layout().setSpacing(16)
        column(third, top, self.table, self.shore, stretched=self.shore)
        self._panels = Panels(first, self.wave, third)
        column(body, self.banner, self._panels, self.notes, stretched=self._panels)
        body.layout().setContentsMargins(4, 0, 4, 2)
        line = self.fontMetrics().height()
        size = QSize(body.minimumSizeHint().width(), 21 * line)
        self.set_body(body, size, self.table.minimumWidth() + 8)  # a status stays in sight

    def _ask_afresh(self) -> None:
        self.session.open()
        self._ground_changed()
        self.wave.read_series()

    def _choose(self, kind: int) -> None:
        if self.ground.kind == kind:
            self._ground_changed()
        self.ground.mode.setCurrentIndex(kind)

    def _ground_changed(self) -> None:
        try:
            self.session.set_source(self.ground.source())
        except Unusable as problem:
            self.session.set_source(None, str(problem))

    def _wave_changed(self) -> None:
        if (case := self.wave.case()) == self.session.case:
            self._show_session()
        else:
            self.session.set_case(case)

    def _follow_button(self) -> None:
        if self.tool and self.ground.on_map.isChecked() and self.ground.kind != TYPED:
            self.tool.take_over(clicks_are_corners=self.ground.kind == DRAWN)
        elif self.tool:
            self.tool.hand_back()

    def _tool_left(self) -> None:
        self.ground.on_map.setChecked(False)

    def _drawn(self, points: Points) -> None:
        if self.ground.kind == DRAWN:
            self.set_line(points)

    def _clicked(self, x: float, y: float) -> None:
        if (layer := self.ground.transects.layer) is None:
            self.session.set_source(None, tr("Choose a layer of transects first."))
        elif (found := nearest_feature(layer, self.canvas, x, y)) is not None:
            self.set_transect(layer, found)

    def _show_session(self) -> None:
        session, labels = self.session, {**self.ground.labels, **self.wave.labels}
        self.player.show_session()
        self.wave.show_session()
        self.table.show_session()
        problem = "\n".join(filter(None, [*session.problems.values(), self.wave.problem]))
        self.banner.show_problem(with_labels(problem, labels), session.quick.missing_engine)
        self.notes.show_notes([with_labels(note, labels) for note in session.notes()])
        if self.ground.kind == PICKED and "profile" not in session.running:
            is_sampled = bool(session.profile and session.profile["is_sampled"])
            self.ground.dems.setVisible(is_sampled or "profile" in session.problems)
        self._show_line()
        self._show_frame()

    def _show_line(self) -> None:
        profile, drawn = self.session.profile, self.ground.line
        if profile and profile["path"]:
            self.line_on_map.show([Shape(profile["path"], colours.INK, 2)], self.ground.crs)
        elif self.is_open and drawn and self.ground.kind == DRAWN:
            self.line_on_map.show([Shape(drawn[0], colours.GREY, 2, is_doubtful=True)], drawn[1])
        else:
            self.line_on_map.clear()

    def _show_frame(self) -> None:
        session, frame = self.session, self.player.frame
        self.profile.show_session(session, frame, self.ground.hint())
        self.shore.show_chart(shore_chart(session, frame))
        self.flood_on_map.show(flood_shapes(session, frame), self.ground.crs)
