"""The list of algorithms."""

from __future__ import annotations

from typing import Any

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.check_set_up import CheckSetUp
from .algorithms.print_map import PrintMap
from .algorithms.set_up_engine import SetUpEngine
from .base import ToolAlgorithm, toolbox_icon
from .compat import raster_format
from .declared import declared_algorithms
from .interpreters import SETTING
from .models import Models
from .words import tr

ALGORITHMS: tuple[type[ToolAlgorithm], ...] = (
    SetUpEngine,
    CheckSetUp,
    *declared_algorithms(),
    PrintMap,
)


class TsunamiProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._models = Models(self)

    def id(self) -> str:
        return "tsunami"

    def name(self) -> str:
        return "Tsunami Hazard Toolbox"

    def icon(self) -> QIcon:
        return toolbox_icon()

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        label = tr("Python for the engine (empty to find one)")
        ProcessingConfig.addSetting(
            Setting(self.name(), SETTING, label, "", valuetype=Setting.STRING)
        )
        ProcessingConfig.readSettings()
        self._models.connect()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(SETTING)
        self._models.disconnect()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        self._models.add()

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead. Its own list is filtered, as the type of the items varies."""
        every = super().supportedOutputRasterLayerFormatAndExtensions()
        return [each for each in every if raster_format(each) == "GTiff"]

    def supportedOutputVectorLayerExtensions(self) -> list[str]:
        return ["gpkg", "shp", "geojson", "fgb"]

    def supportsNonFileBasedOutput(self) -> bool:
        return False
