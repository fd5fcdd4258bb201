from ..base import Output, ToolAlgorithm
from ..parameters import RasterOutput
from . import shared
from .hazard_options import catalog_inputs


class HazardCurves(ToolAlgorithm):
    tool = "hazard_curves"
    title = "Hazard curves"
    group_id = "hazard"
    keywords = "PTHA, probability, exceedance, logic tree"
    help = (
        "Combines scenario rasters, from Scenarios or from any other model, into the annual"
        " probability of exceeding each level. Each band of the output is one level.\n"
        "The catalog has the columns event, return_period (years) and raster, and may have"
        " realization, weight, stage and window_hours. A cell that any scenario leaves out is"
        " nodata. With alternative rates the output is their weighted mean, and each branch's"
        f" curves are written beside it.\n{shared.EVENTS}"
    )
    inputs = (
        *catalog_inputs(
            "By default as high as any scenario goes; for zeta, 35 from 0 to 12 first."
        ),
        RasterOutput("output", "Hazard curves", "One band a level.", style="probability"),
    )
    outputs = (Output("max_probability", "Highest annual probability"),)
