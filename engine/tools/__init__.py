"""The Python API: one function a tool, with the names and defaults of the shell and of QGIS.

Each returns a `Result`, and raises `InputError` for bad input. A tool's libraries are imported
when the tool is first asked for.
"""

import importlib
from typing import TYPE_CHECKING, Any

from ..errors import InputError as InputError
from ..feedback import Listener as Listener
from ..feedback import ToolboxWarning as ToolboxWarning
from ..feedback import listening as listening
from ..result import Result as Result

if TYPE_CHECKING:
    from ._build_database import build_database as build_database
    from ._catalog_template import catalog_template as catalog_template
    from ._check_catalog import check_catalog as check_catalog
    from ._compare_survey import compare_survey as compare_survey
    from ._deaggregate import deaggregate as deaggregate
    from ._deformation import deformation as deformation
    from ._demo import demo as demo
    from ._envelope_calibration import envelope_calibration as envelope_calibration
    from ._export_tables import export_tables as export_tables
    from ._fit_profiles import fit_profiles as fit_profiles
    from ._hazard_curves import hazard_curves as hazard_curves
    from ._hazard_map import hazard_map as hazard_map
    from ._hazard_report import hazard_report as hazard_report
    from ._inundation import inundation as inundation
    from ._later_waves import later_waves as later_waves
    from ._p_contours import p_contours as p_contours
    from ._profile_runup import profile_runup as profile_runup
    from ._random_slip import random_slip as random_slip
    from ._runup import runup as runup
    from ._scenarios import scenarios as scenarios
    from ._sensitivity import sensitivity as sensitivity
    from ._simulate import simulate as simulate
    from ._study import study as study
    from ._tide_analysis import tide_analysis as tide_analysis
    from ._tide_exceedance import tide_exceedance as tide_exceedance
    from ._tide_prediction import tide_prediction as tide_prediction
    from ._transects import transects as transects
    from ._wave_parameters import wave_parameters as wave_parameters

TOOLS = (
    "transects",
    "fit_profiles",
    "wave_parameters",
    "runup",
    "profile_runup",
    "inundation",
    "build_database",
    "sensitivity",
    "compare_survey",
    "deformation",
    "random_slip",
    "simulate",
    "tide_analysis",
    "tide_prediction",
    "tide_exceedance",
    "later_waves",
    "envelope_calibration",
    "catalog_template",
    "check_catalog",
    "scenarios",
    "hazard_curves",
    "hazard_map",
    "p_contours",
    "deaggregate",
    "hazard_report",
    "export_tables",
    "study",
    "demo",
)


def __getattr__(name: str) -> Any:
    if name not in TOOLS:
        raise AttributeError(f"there is no tool {name!r}")
    return getattr(importlib.import_module(f"._{name}", __name__), name)


def __dir__() -> list[str]:
    return [*globals(), *TOOLS]
