from dataclasses import replace
from typing import Any

from ..base import Output, ToolAlgorithm
from ..parameters import Choice, Destination, Number, RasterOutput, VectorOutput
from . import shared


class HazardMap(ToolAlgorithm):
    tool = "hazard_map"
    title = "Hazard map"
    group_id = "hazard"
    help = (
        "Maps the flood depth that is exceeded with one annual probability, such as the 100-year"
        " flood. On land 0 is dry; nodata, drawn grey, is not modelled.\n"
        "A map for one probability hides events that are only slightly rarer: look at the"
        " p-contours too.\nThe contours' fields are level_m (0 is the flood's edge), probability"
        " and return_period."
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
            "Annual probability",
            "Instead of a return period, such as 0.01.",
            optional=True,
        ),
        Choice(
            "quantity",
            "Quantity",
            "zeta is depth on land and surface elevation at sea; eta is surface elevation"
            " everywhere.",
            "zeta",
            options=("zeta", "eta"),
        ),
        replace(shared.DEM, help="The DEMs of the scenarios; needed for eta.", optional=True),
        *shared.DEM_OPTIONS,
        RasterOutput("output", "Hazard map", "In metres.", style="zeta"),
        VectorOutput(
            "contours", "Contours", "Lines of equal value.", optional=True, style="depth_contours"
        ),
    )
    outputs = (Output("max_m", "Highest value (m)"),)

    def style_of(self, parameter: Destination, arguments: dict[str, Any]) -> str:
        return arguments.get("quantity", "zeta") if parameter.name == "output" else parameter.style
