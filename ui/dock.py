"""What the docks share: they hold processes and map items only while they are open."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget
from qgis.PyQt.QtCore import QSize, QTimer
from qgis.PyQt.QtWidgets import QFrame, QScrollArea, QWidget

from .layer_choice import LayerChoice


class _Scroller(QScrollArea):
    def __init__(self, size: QSize) -> None:
        super().__init__()
        self._size = size

    def sizeHint(self) -> QSize:
        return self._size


class EngineDock(QgsDockWidget):
    def __init__(self, iface: Any, title: str, name: str) -> None:
        super().__init__(title, iface.mainWindow())
        self.setObjectName(name)
        self.canvas = iface.mapCanvas()
        self.is_open = self._is_shut_down = self._is_minimised = False
        # Floating a dock hides it for a moment, which must not cost it its workers.
        self._after_hiding = QTimer(self)
        self._after_hiding.setSingleShot(True)
        self._after_hiding.timeout.connect(self._rest_if_hidden)
        self.visibilityChanged.connect(self._follow_tabs)
        QgsProject.instance().cleared.connect(self.clear)

    def wake(self) -> None:
        """Ask the engine again, and draw on the map."""
        raise NotImplementedError

    def rest(self) -> None:
        """Give up every process, thread, rubber band and map tool."""
        raise NotImplementedError

    def clear(self) -> None:
        """Forget what came from the project."""
        raise NotImplementedError

    def change_sides(self, is_in_front: bool) -> None:
        """Behind another dock's tab it must not take the clicks on the map."""
        raise NotImplementedError

    def shut_down(self) -> None:
        """For good, when the plugin is unloaded."""
        if self._is_shut_down:
            return
        self._is_shut_down = True
        self.close()
        self._set_open(False)
        QgsProject.instance().cleared.disconnect(self.clear)
        for choice in self.findChildren(LayerChoice):
            choice.detach()

    def set_body(self, body: QWidget, size: QSize, least_width: int) -> None:
        """It scrolls where it must, so that the dock never forces QGIS's window off the screen."""
        area = _Scroller(size)
        area.setMinimumWidth(least_width + area.verticalScrollBar().sizeHint().width())
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setWidget(body)
        self.setWidget(area)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._set_open(not self._is_shut_down)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self._after_hiding.start(0)

    def closeEvent(self, event: Any) -> None:
        super().closeEvent(event)
        self._set_open(False)

    def _follow_tabs(self, is_visible: bool) -> None:
        was_minimised, self._is_minimised = self._is_minimised, self.window().isMinimized()
        if not (was_minimised or self._is_minimised):
            self.change_sides(is_visible)

    def _rest_if_hidden(self) -> None:
        if self.isHidden():
            self._set_open(False)

    def _set_open(self, is_open: bool) -> None:
        if is_open != self.is_open:
            self.is_open = is_open
            (self.wake if is_open else self.rest)()
