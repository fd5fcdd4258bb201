"""The list of algorithms."""

from __future__ import annotations

from typing import Any

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.build_database import BuildDatabase
from .algorithms.catalog_template import CatalogTemplate
from .algorithms.check_catalog import CheckCatalog
from .algorithms.check_set_up import CheckSetUp
from .algorithms.compare_survey import CompareSurvey
from .algorithms.deaggregate import Deaggregate
from .algorithms.deformation import Deformation
from .algorithms.demo import Demo
from .algorithms.envelope_calibration import EnvelopeCalibration
from .algorithms.export_tables import ExportTables
from .algorithms.fit_profiles import FitProfiles
from .algorithms.hazard_curves import HazardCurves
from .algorithms.hazard_map import HazardMap
from .algorithms.hazard_report import HazardReport
from .algorithms.inundation import Inundation
from .algorithms.later_waves import LaterWaves
from .algorithms.p_contours import PContours
from .algorithms.print_map import PrintMap
from .algorithms.profile_runup import ProfileRunup
from .algorithms.random_slip import RandomSlip
from .algorithms.runup import Runup
from .algorithms.scenarios import Scenarios
from .algorithms.sensitivity import Sensitivity
from .algorithms.set_up_engine import SetUpEngine
from .algorithms.simulate import Simulate
from .algorithms.study import Study
from .algorithms.tide_analysis import TideAnalysis
from .algorithms.tide_exceedance import TideExceedance
from .algorithms.tide_prediction import TidePrediction
from .algorithms.transects import Transects
from .algorithms.wave_parameters import WaveParameters
from .base import toolbox_icon
from .compat import raster_format
from .interpreters import SETTING
from .models import Models
from .words import tr

ALGORITHMS = (
    SetUpEngine,
    CheckSetUp,
    Transects,
    Runup,
    ProfileRunup,
    Inundation,
    FitProfiles,
    WaveParameters,
    BuildDatabase,
    Sensitivity,
    CompareSurvey,
    Deformation,
    RandomSlip,
    Simulate,
    TideExceedance,
    TideAnalysis,
    TidePrediction,
    LaterWaves,
    EnvelopeCalibration,
    CatalogTemplate,
    CheckCatalog,
    Scenarios,
    HazardCurves,
    HazardMap,
    PContours,
    Deaggregate,
    HazardReport,
    ExportTables,
    PrintMap,
    Study,
    Demo,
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
