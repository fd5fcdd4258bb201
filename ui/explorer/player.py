"""Play, pause and scrub the flume's animation."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QSlider, QStyle, QWidget

from ...processing.words import tr
from ..fields import button
from ..notices import plain_label
from .session import Session

FRAME_MS = 45


class Player(QWidget):
    frame_changed = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._on_arrival: str | None = None  # "play" or "hold", while the animation is being made
        self.toggle = button("", "", tr("Watch the flume's wave run up the profile"))
        self.toggle.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.slider, self.clock = QSlider(Qt.Orientation.Horizontal), plain_label()
        self.clock.setMinimumWidth(self.fontMetrics().horizontalAdvance("88888 s"))
        self._timer = QTimer(self)
        self._timer.setInterval(FRAME_MS)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for widget in (self.toggle, self.slider, self.clock):
            layout.addWidget(widget)
        self._timer.timeout.connect(self._advance)
        self.toggle.clicked.connect(self._toggle)
        self.slider.sliderPressed.connect(self.pause)
        self.slider.valueChanged.connect(self._moved)

    @property
    def frame(self) -> int | None:
        return int(self.slider.value()) if self._session.frames else None

    def play(self, holds_at_peak: bool = False) -> None:
        """Or with `holds_at_peak`, show the flood at its widest."""
        if frames := self._session.frames:
            self._on_arrival = None
            if holds_at_peak:
                self._timer.stop()
                self.slider.setValue(frames["widest"])
            else:
                if self.slider.value() == self.slider.maximum():
                    self.slider.setValue(0)
                self._timer.start()
            self._show_state()
        else:
            self._on_arrival = "hold" if holds_at_peak else "play"
            self.show_session()

    def pause(self) -> None:
        self._timer.stop()
        self._show_state()

    def show_session(self) -> None:
        session = self._session
        self.slider.blockSignals(True)
        self.slider.setMaximum(len(session.frames["time"]) - 1 if session.frames else 0)
        self.slider.blockSignals(False)
        if not session.frames:
            self._timer.stop()
        if self._on_arrival and session.frames:
            self.play(self._on_arrival == "hold")
        elif self._on_arrival and session.can_animate and "frames" not in session.problems:
            session.make_frames()
        elif session.is_idle:
            self._on_arrival = None
        self._show_state()

    def _show_state(self) -> None:
        frames, is_playing = self._session.frames, self._timer.isActive()
        icons = QStyle.StandardPixmap
        icon = icons.SP_MediaPause if is_playing else icons.SP_MediaPlay
        self.toggle.setIcon(self.style().standardIcon(icon))
        self.toggle.setText(tr("Pause") if is_playing else tr("Play"))
        self.toggle.setEnabled(self._session.can_animate and not self._on_arrival)
        self.slider.setEnabled(bool(frames))
        waiting = tr("preparing the animation…") if self._on_arrival else ""
        self.clock.setText(f"{frames['time'][self.slider.value()]:.0f} s" if frames else waiting)

    def _toggle(self) -> None:
        if self._timer.isActive():
            self.pause()
        else:
            self.play()

    def _advance(self) -> None:
        if self.slider.value() == self.slider.maximum():
            self.pause()
        self.slider.setValue(self.slider.value() + 1)

    def _moved(self) -> None:
        self._show_state()
        self.frame_changed.emit()
