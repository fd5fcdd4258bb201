from ..base import Output, ToolAlgorithm
from ..parameters import Number, RasterOutput, Several, VectorOutput
from . import shared


class PContours(ToolAlgorithm):
    tool = "p_contours"
    title = "p-contours"
    group_id = "hazard"
    help = (
        "Maps the annual probability that the flood is deeper than one level. At level 0 this is"
        " the chance of any flooding, and the line of a return period is the edge of that"
        " period's hazard map.\nThe lines' fields are probability, return_period, level_m and"
        " label."
    )
    inputs = (
        shared.CURVES,
        Number("level", "Flood depth (m)", "0 for any flooding.", 0.0),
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
        RasterOutput(
            "output", "Annual probability", "Of exceeding the depth.", style="probability"
        ),
        VectorOutput(
            "contours",
            "p-contours",
            "Lines of equal probability.",
            optional=True,
            style="p_contours",
        ),
    )
    outputs = (Output("max_probability", "Highest annual probability"),)
