from qgis import core

from ..base import Output, ToolAlgorithm
from ..parameters import RasterOutput
from ..styling import OWN
from .hazard_options import catalog_inputs


class Deaggregate(ToolAlgorithm):
    tool = "deaggregate"
    title = "Deaggregate hazard"
    group_id = "hazard"
    keywords = "deaggregation, disaggregation, share, dominant source, PTHA"
    help = (
        "Maps which sources the hazard comes from: each group's share of the rate at which a level"
        " is exceeded, and the group with the largest share. Groups are the catalog's column"
        " group, or else its events.\nGive the options that you gave to Hazard curves. Each group"
        " is a band: choose it in the layer's symbology."
    )
    inputs = (
        *catalog_inputs("By default 0, which for zeta is any flooding."),
        RasterOutput("output", "Shares", "From 0 to 1; a band a level and group.", style="share"),
        RasterOutput("dominant", "Dominant group", "A band a level.", optional=True, style=OWN),
        RasterOutput(
            "probabilities",
            "Probability from each group",
            "Annual, as if the group were alone.",
            optional=True,
            style="probability",
        ),
    )
    outputs = (Output("dominant_group", "Dominant group on land", core.QgsProcessingOutputString),)
