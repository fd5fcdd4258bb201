from dataclasses import replace

from qgis.core import QgsProcessingOutputString

from ..base import Output, ToolAlgorithm
from ..parameters import File, FileOutput, Number
from . import shared


class LaterWaves(ToolAlgorithm):
    tool = "later_waves"
    title = "Later waves"
    group_id = "tides"
    keywords = "forecast, warning, tide gauge, all clear"
    help = (
        "Forecasts the highest and lowest levels still to come at a tide gauge, from 4 hours"
        " after a tsunami's onset. Before then it says how long to wait.\nLimits: it holds near"
        " that gauge, for a distant tsunami in the Pacific. It says nothing of the first waves,"
        " of currents, or of a local tsunami. Single waves can top it, by up to 0.5 m in the"
        " paper's cases, so it is no all-clear by itself.\nColumns: time, background_m, upper_m"
        " and lower_m, in the record's datum."
    )
    inputs = (
        replace(shared.RECORD, help="From a day, and at least 3 hours, before the onset."),
        File(
            "constituents",
            "Constituents",
            "Of the gauge. Without them the file's own predictions are used, or else the record"
            " is analysed.",
            optional=True,
        ),
        Number("threshold", "Onset threshold (m)", "Departure from the background level.", 0.3),
        Number(
            "surge",
            "Storm surge (m)",
            "Forecast beyond the past day's; added to the background.",
            0.0,
        ),
        Number("swell", "Swell (m)", "Widens both envelopes.", 0.0),
        Number(
            "safe_level",
            "Safe level (m)",
            "Gives the time after which the level stays under this.",
            optional=True,
        ),
        Number("hours", "Length of the forecast (hours)", "From its start.", 48.0, advanced=True),
        Number(
            "sigma_hours",
            "Hours of waves to measure",
            "More gives a later and better forecast.",
            2.0,
            advanced=True,
        ),
        *shared.RECORD_OPTIONS,
        FileOutput("output", "Forecast", "The envelopes against time."),
        shared.REPORT,
    )
    outputs = (
        Output("onset", "Onset", QgsProcessingOutputString),
        Output("sigma_m", "Sigma (m)"),
        Output("highest_m", "Highest level (m)"),
        Output("clear_after", "Under the safe level after", QgsProcessingOutputString),
    )
