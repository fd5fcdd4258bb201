"""Choosing a layer of the project, and finding the file that the engine can read for it."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapLayerModel, QgsProject, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox

from ..processing.handover import is_file
from ..processing.words import tr


class Unusable(Exception):
    """The message tells the user why, and the remedy."""


def is_raster(layer: Any) -> bool:
    return isinstance(layer, QgsRasterLayer) and layer.providerType() == "gdal"


def raster_file(layer: Any) -> str:
    if not is_file(layer.source()):
        message = tr("{layer} is not a raster file of its own; export it as GeoTIFF.")
        raise Unusable(message.format(layer=layer.name()))
    return str(Path(layer.source()).absolute())


def crs_of(layer: Any) -> Any:
    if not layer.crs().isValid():
        raise Unusable(
            tr("{layer} has no CRS; assign one to the layer.").format(layer=layer.name())
        )
    return layer.crs()


class LayerChoice(QComboBox):
    """When its layer is removed it becomes empty. QgsMapLayerComboBox would move on to the next
    layer, and a map of flood depths would be read as the ground."""

    changed = pyqtSignal()  # another layer, or the same with other data or another CRS

    def __init__(
        self,
        empty: str,
        accepts: Callable[[Any], bool],
        is_likely: Callable[[Any], bool] = lambda _: False,
    ) -> None:
        super().__init__()
        self.layer: Any = None
        self._empty, self._accepts, self._is_likely = empty, accepts, is_likely
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        project = QgsProject.instance()
        self._links = [
            (project.layersAdded, self._added),
            (project.layersRemoved, self._fill),
            (project.layersWillBeRemoved, self._leaving),
        ]
        for signal, slot in self._links:
            signal.connect(slot)
        self.activated.connect(self._chosen)
        self._added(list(project.mapLayers().values()))

    def set_layer(self, layer: Any) -> None:
        if layer is not None and layer.id() not in QgsProject.instance().mapLayers():
            raise ValueError(f"{layer.name()} is not in the project")
        if layer is not self.layer:
            self._watch(layer)
            self._fill()
            self.changed.emit()

    def detach(self) -> None:
        self._watch(None)
        for signal, slot in self._links:
            signal.disconnect(slot)
        self._links = []

    def showPopup(self) -> None:
        self._fill()  # layers may have been renamed
        self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 30, 600))
        super().showPopup()

    def _watch(self, layer: Any) -> None:
        for each, act in ((self.layer, "disconnect"), (layer, "connect")):
            if each is not None:
                getattr(each.nameChanged, act)(self._fill)
                getattr(each.crsChanged, act)(self._altered)
                getattr(each.dataChanged, act)(self._altered)
                if isinstance(each, QgsVectorLayer):
                    getattr(each.layerModified, act)(self._altered)
        self.layer = layer

    def _altered(self) -> None:
        self.changed.emit()

    def _chosen(self, _: int) -> None:
        self.set_layer(QgsProject.instance().mapLayer(self.currentData() or ""))

    def _added(self, layers: list[Any]) -> None:
        self._fill()
        if self.layer is None:
            likely = (each for each in layers if self._accepts(each) and self._is_likely(each))
            self.set_layer(next(likely, None))

    def _leaving(self, ids: list[str]) -> None:
        if self.layer is not None and self.layer.id() in ids:
            self.set_layer(None)

    def _fill(self, *_: Any) -> None:
        self.clear()
        self.addItem(self._empty)
        layers = filter(self._accepts, QgsProject.instance().mapLayers().values())
        for layer in sorted(layers, key=lambda each: each.name().casefold()):
            self.addItem(QgsMapLayerModel.iconForLayer(layer), layer.name(), layer.id())
        self.setCurrentIndex(0 if self.layer is None else max(self.findData(self.layer.id()), 0))
