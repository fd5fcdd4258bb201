from dataclasses import replace
from typing import Any

from ..base import Output, ToolAlgorithm
from ..parameters import Choice, Destination, Number, RasterOutput, VectorOutput
from . import shared
from .hazard_options import BRANCH_VIEWS, EXPOSURE, MEANINGS, QUANTITIES


class HazardMap(ToolAlgorithm):
    tool = "hazard_map"
    title = "Hazard map"
    group_id = "hazard"
    keywords = "PTHA, return period, flood depth, 100-year"
    help = (
        "Maps the depth, elevation, speed or momentum flux that is exceeded with one probability,"
        " such as the 100-year flood. On land 0 is dry; nodata, drawn grey, is not modelled.\n"
        "A map for one probability hides events that are only slightly rarer: look at the"
        " p-contours too.\nThe contours' fields are level_m (0 is the flood's edge), probability"
        " and return_period; for currents, level and unit stand for level_m."
    )
    inputs = (
        shared.CURVES,
        Number(
            "return_period",
            "Return period (years)",
            "The same as the probability 1 - exp(-1 / years).",
            optional=True,
        ),
        Number(
            "probability",
            "Probability",
            "Within the exposure time, instead of a return period; such as 0.01.",
            optional=True,
        ),
        EXPOSURE,
        Choice(
            "quantity",
            "Quantity",
            f"By default that of the curves. {MEANINGS}",
            optional=True,
            options=QUANTITIES,
        ),
        *BRANCH_VIEWS,
        replace(
            shared.DEM,
            help="The DEMs of the scenarios; needed for eta from curves of zeta.",
            optional=True,
        ),
        *shared.DEM_OPTIONS,
        RasterOutput("output", "Hazard map", "In m, m/s or m3/s2.", style="zeta"),
        VectorOutput(
            "contours", "Contours", "Lines of equal value.", optional=True, style="depth_contours"
        ),
    )
    outputs = (Output("max_m", "Highest value (m)"), Output("max_value", "Highest value"))

    def style_of(self, parameter: Destination, result: dict[str, Any]) -> str:
        if parameter.name == "output":
            return result["style"]
        return parameter.style if result["unit"] == "m" else "current_contours"
