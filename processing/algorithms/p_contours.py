from typing import Any

from ..base import Output, ToolAlgorithm
from ..parameters import Destination, Number, RasterOutput, Several, VectorOutput
from . import shared
from .hazard_options import BRANCH_VIEWS, EXPOSURE


class PContours(ToolAlgorithm):
    tool = "p_contours"
    title = "p-contours"
    group_id = "hazard"
    keywords = "PTHA, probability, return period, isolines"
    help = (
        "Maps the probability that the curves' quantity exceeds one level. For zeta at level 0"
        " this is the probability of any flooding, and the line of a return period is the edge of that"
        " period's hazard map.\nThe lines' fields are probability, return_period, level_m (level,"
        " for currents) and label."
    )
    inputs = (
        shared.CURVES,
        Number("level", "Level (m, m/s or m3/s2)", "0 for any flooding.", 0.0),
        Several(
            "return_period",
            "Return periods of the lines (years)",
            "Separated by commas. By default eight from 25 to 10,000.",
            **shared.RARE,
        ),
        Several(
            "probability",
            "Probabilities of the lines",
            "Separated by commas, instead or as well.",
            **shared.RARE,
        ),
        EXPOSURE,
        *BRANCH_VIEWS,
        RasterOutput("output", "Probability", "Of exceeding the level.", style="probability"),
        VectorOutput(
            "contours",
            "p-contours",
            "Lines of equal probability.",
            optional=True,
            style="p_contours",
        ),
    )
    outputs = (Output("max_probability", "Highest probability"),)

    def style_of(self, parameter: Destination, result: dict[str, Any]) -> str:
        return result["style"] if parameter.name == "output" else parameter.style
