"""As much of the QGIS desktop as a dock needs, and a mouse."""

import threading
import time
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsMapToolPan
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow

UTM, EAST, NORTH = QgsCoordinateReferenceSystem("EPSG:32631"), 500_000.0, 1_000_000.0
LEFT, RIGHT, NONE = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton, Qt.MouseButton.NoButton


class Desktop:
    """Stands in for `iface`. Places are in metres from the origin of the made-up DEMs."""

    def __init__(self):
        self.window, self.canvas = QMainWindow(), QgsMapCanvas()
        self.window.setCentralWidget(self.canvas)
        self.window.resize(1280, 800)
        self.window.show()
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self._own_items = len(self.canvas.scene().items())

    def mainWindow(self):
        return self.window

    def mapCanvas(self):
        return self.canvas

    def close(self):
        self.canvas.unsetMapTool(self.canvas.mapTool())
        sip.delete(self.window)

    def map_tools(self):
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        return len(self.canvas.findChildren(QgsMapTool))

    def add(self, dock, area):
        self.window.addDockWidget(area, dock)
        dock.show()
        QApplication.processEvents()
        return dock

    def look_at(self, west, south, east, north, crs="EPSG:32631"):
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem(crs))
        box = QgsRectangle(EAST + west, NORTH + south, EAST + east, NORTH + north)
        self.canvas.setExtent(self._to_map().transformBoundingBox(box))
        QApplication.processEvents()

    def pixel(self, east, north):
        place = self._to_map().transform(QgsPointXY(EAST + east, NORTH + north))
        pixel = self.canvas.getCoordinateTransform().transform(place)
        return QPoint(round(pixel.x()), round(pixel.y()))

    def metres(self, point):
        """Of a point in the map's CRS."""
        crs = self.canvas.mapSettings().destinationCrs()
        place = QgsCoordinateTransform(crs, UTM, QgsProject.instance()).transform(point)
        return place.x() - EAST, place.y() - NORTH

    def click(self, east, north, button=LEFT):
        QTest.mouseClick(self.canvas.viewport(), button, pos=self.pixel(east, north))

    def drag(self, start, end):
        drag(self.canvas.viewport(), self.pixel(*start), self.pixel(*end))

    def map_items(self):
        return len(self.canvas.scene().items()) - self._own_items

    def _to_map(self):
        crs = self.canvas.mapSettings().destinationCrs()
        return QgsCoordinateTransform(UTM, crs, QgsProject.instance())


def mouse(widget, kind, place, button=LEFT, held=LEFT):
    event = QMouseEvent(kind, QPointF(place), button, held, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(widget, event)


def drag(widget, *places):
    mouse(widget, QEvent.Type.MouseButtonPress, places[0])
    for place in places[1:]:
        mouse(widget, QEvent.Type.MouseMove, place, NONE)
    mouse(widget, QEvent.Type.MouseButtonRelease, places[-1], held=NONE)


def wait_for(condition, seconds=90):
    """The limit only keeps a broken test from hanging."""
    end = time.monotonic() + seconds
    QApplication.processEvents()
    while not condition():
        assert time.monotonic() < end, "it never came"
        time.sleep(0.002)
        QApplication.processEvents()


def loaded(path):
    kind = QgsRasterLayer if Path(path).suffix == ".tif" else QgsVectorLayer
    layer = kind(str(path), Path(path).stem)
    assert layer.isValid()
    return QgsProject.instance().addMapLayer(layer)


def workers_of(*lanes):
    pools = [lane._duty[0].workers for lane in lanes]
    return [w.process for pool in pools for w in (*pool.busy, *(pool._idle or ())[1:])]


def threads():
    """Python's own: it also lists those of Qt that have run some Python."""
    return {each for each in threading.enumerate() if type(each) is threading.Thread}


def tool(name, **arguments):
    from qgis.core import QgsProcessingFeedback
    from tsunami_toolbox.processing.client import WORKERS

    plain = {k: str(v.absolute()) if isinstance(v, Path) else v for k, v in arguments.items()}
    return WORKERS.run(name, plain, QgsProcessingFeedback())
