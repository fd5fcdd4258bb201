"""The three panels, arranged for the room that there is. The answers are always in sight."""

from __future__ import annotations

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QSplitter, QTabWidget, QWidget

from ...processing.words import tr

HANDLE = 9


class Panels(QSplitter):
    """Side by side; with the inputs as tabs where that is too wide; or stacked in a tall dock."""

    def __init__(self, profile: QWidget, wave: QWidget, runup: QWidget) -> None:
        super().__init__()
        self._panels = profile, wave, runup
        self._tabs = QTabWidget()
        self._tabs.setDocumentMode(True)
        self.setChildrenCollapsible(False)
        self.setHandleWidth(HANDLE)
        for widget in (self._tabs, *self._panels):
            self.addWidget(widget)
        self._tabs.hide()
        self._share_room()

    def fit_to(self, room: QSize) -> None:
        needed = sum(panel.minimumSizeHint().width() + HANDLE for panel in self._panels)
        is_narrow, is_tall = room.width() < needed, room.height() > room.width()
        way = Qt.Orientation.Vertical if is_narrow and is_tall else Qt.Orientation.Horizontal
        if (way, is_narrow) == (self.orientation(), bool(self._tabs.count())):
            return
        self.setOrientation(way)
        for at, title in enumerate((tr("Profile"), tr("Wave"))):
            if is_narrow and self._tabs.count() == at:
                self._tabs.addTab(self._panels[at], title)
            elif not is_narrow:
                self.insertWidget(1 + at, self._panels[at])
                self._panels[at].show()
        self._tabs.setVisible(is_narrow)
        self._share_room()

    def _share_room(self) -> None:
        self.setSizes([5000, 5000] if self._tabs.count() else [0, 3500, 2800, 3700])
