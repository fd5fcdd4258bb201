"""What the assistant shows on the map: the area, a world map, the data and the source zones."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis import core
from qgis.PyQt.QtCore import QObject

from ...processing import PLUGIN_FOLDER
from ...processing.styling import Styler
from ...processing.words import tr
from ..charts.colours import RED
from ..overlay import Overlay, Shape

OCEAN = PLUGIN_FOLDER / "resources" / "ocean" / "etopo5.tif"
ROLE = "tsunami/assistant"  # a layer's property: the step that added it
WORLD = -180, -75, 180, 80
HIDDEN = "tsunami/hidden"
Layer = dict[str, Any]  # path, name, style and perhaps is_raster, visible and filter


def degrees() -> Any:
    return core.QgsCoordinateReferenceSystem("EPSG:4326")


class MapLayers:
    def __init__(self, parent: QObject, iface: Any) -> None:
        self.iface, self.canvas = iface, iface.mapCanvas()
        self.outline = Overlay(parent, self.canvas)

    @property
    def is_blank(self) -> bool:
        return not core.QgsProject.instance().mapLayers()

    @property
    def has_world(self) -> bool:
        return bool(self._layers("world"))

    def show_area(self, area: Sequence[float] | None) -> None:
        if not area:
            self.outline.clear()
            return
        west, south, east, north = area
        ring = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        self.outline.show([Shape(ring, RED, 2)], degrees())

    def show_world(self) -> None:
        """Under all other layers."""
        if self.has_world:
            return
        project, was_blank = core.QgsProject.instance(), self.is_blank
        layer = {"path": str(OCEAN), "name": tr("World map (ETOPO5)"), "style": "world"}
        self._add("world", layer, -1)
        if was_blank:
            project.setCrs(degrees())
            self.look_at(WORLD, 1.0)

    def show(self, role: str, layers: Sequence[Layer]) -> None:
        """`layers` are given bottom first, and replace those of their role."""
        self.remove(role)
        if self.is_blank:
            self.show_world()
        for layer in layers:
            self._add(role, layer, 0)

    def remove(self, *roles: str) -> None:
        """A layer with unsaved edits stays, and is the user's from then on."""
        layers = [layer for role in roles for layer in self._layers(role)]
        for layer in (each for each in layers if each.isModified()):
            layer.removeCustomProperty(ROLE)
        ids = [each.id() for each in layers if not each.isModified()]
        core.QgsProject.instance().removeMapLayers(ids)

    def set_visible(self, role: str, is_visible: bool) -> None:
        """Only those that this hid come back, so that the user's choices stay."""
        root = core.QgsProject.instance().layerTreeRoot()
        for node in [e for e in root.findLayers() if e.layer() in self._layers(role)]:
            if node.customProperty(HIDDEN) if is_visible else node.itemVisibilityChecked():
                node.setCustomProperty(HIDDEN, not is_visible)
                node.setItemVisibilityChecked(is_visible)

    def look_at(self, area: Sequence[float], margin: float = 1.6) -> None:
        box = core.QgsRectangle(*area)
        box.scale(margin)
        box.setYMinimum(max(box.yMinimum(), -85))
        box.setYMaximum(min(box.yMaximum(), 85))

        # QGIS zooms to a project's first layer a moment after it is added.
        core.QgsApplication.sendPostedEvents()
        with suppress(core.QgsCsException):  # the project's CRS does not reach so far
            self.canvas.setReferencedExtent(core.QgsReferencedRectangle(box, degrees()))
            self.canvas.refresh()

    def open_project(self, path: Path) -> bool:
        """QGIS asks whether to save the open project, unless that holds only what we added."""
        project = core.QgsProject.instance()
        layers = project.mapLayers().values()
        is_ours = all(each.customProperty(ROLE) for each in layers) and not (
            project.fileName() or project.layoutManager().layouts()
        )
        has_work = (project.isDirty() and not is_ours) or any(e.isModified() for e in layers)
        if has_work and not self.iface.newProject(True):
            return False
        project.setDirty(False)
        return bool(self.iface.addProject(str(path)))

    def _layers(self, role: str) -> list[Any]:
        layers = core.QgsProject.instance().mapLayers().values()
        return [each for each in layers if each.customProperty(ROLE) == role]

    def _add(self, role: str, given: Layer, position: int) -> None:
        """A file that only the engine can read is left out."""
        kind = core.QgsRasterLayer if given.get("is_raster", True) else core.QgsVectorLayer
        layer, project = kind(given["path"], given["name"]), core.QgsProject.instance()
        if not (layer.isValid() and layer.isSpatial()):
            return
        if given.get("filter"):
            layer.setSubsetString(given["filter"])
        layer.setCustomProperty(ROLE, role)
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().insertLayer(position, layer)
        if given["style"]:
            styler = Styler(given["style"])
            styler.postProcessLayer(layer, core.QgsProcessingContext(), None)
            styler.head_legend(node)
        node.setItemVisibilityChecked(given.get("visible", True))
        node.setExpanded(True)  # the panel has opened its legend, and follows only a change
        node.setExpanded(False)
