from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import Choice, RasterOutput, Several, Switch
from . import shared


class HazardCurves(ToolAlgorithm):
    tool = "hazard_curves"
    title = "Hazard curves"
    group_id = "hazard"
    help = (
        "Combines scenario rasters, from Scenarios or from any other model, into the annual"
        " probability of exceeding each level. Each band of the output is one level.\n"
        "The catalog has the columns event, return_period (years) and raster, and may have"
        " realization, weight, stage and window_hours. A cell that any scenario leaves out is"
        f" nodata.\n{shared.EVENTS}"
    )
    inputs = (
        shared.CATALOG,
        shared.DEM,
        replace(
            shared.TIDE,
            help="Without it each realization is taken at its stage nearest MSL.",
            optional=True,
        ),
        Choice(
            "tide_method",
            "Tide method",
            "By default, row by row: dt if a window is stated, else pattern if there is a gauge,"
            " else gaussian if there is an amplitude, else dt.",
            optional=True,
            options=shared.TIDE_METHODS,
        ),
        replace(
            shared.WINDOW,
            help="For dt, on rows that give none. By default from the gauge, or 1.",
            default=None,
            **shared.RARE,
        ),
        replace(
            shared.RISE,
            help="Added to the tide. By default what Scenarios was given.",
            default=None,
            optional=True,
        ),
        Choice(
            "quantity",
            "Quantity",
            "What the rasters hold.",
            "zeta",
            advanced=True,
            options=("zeta",),
        ),
        Several(
            "level",
            "Levels (m)",
            "Separated by commas. By default 35 from 0 to 12, continued as high as any scenario"
            " goes.",
            **shared.RARE,
        ),
        Choice(
            "beyond_stages",
            "Beyond the simulated stages",
            "extend lets zeta follow the tide; jump goes to probability 0 or 1, as the Crescent"
            " City report does.",
            "extend",
            advanced=True,
            options=("extend", "jump"),
        ),
        Choice(
            "combine",
            "Combine events by",
            "rates is the report's equation 15, probabilities its equation 10.",
            "rates",
            advanced=True,
            options=("rates", "probabilities"),
        ),
        Switch(
            "nodata_is_dry",
            "Nodata in the rasters is dry land",
            "As some models write it.",
            False,
            advanced=True,
        ),
        *shared.RECORD_OPTIONS,
        shared.CATALOG_FOLDER,
        *shared.DEM_OPTIONS,
        RasterOutput("output", "Hazard curves", "One band a level.", style="probability"),
    )
    outputs = (Output("max_probability", "Highest annual probability"),)
