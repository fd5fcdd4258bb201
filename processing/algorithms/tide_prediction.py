from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import File, FileOutput, Number, Text
from . import shared


class TidePrediction(ToolAlgorithm):
    tool = "tide_prediction"
    title = "Tide prediction"
    group_id = "tides"
    keywords = "harmonic, constituents, sea level, NOAA"
    help = (
        "Predicts the tide for any year from harmonic constituents, as NOAA does. The phases must"
        " be for Greenwich, in NOAA's conventions.\nColumns: time (UTC) and level_m (above MSL)."
    )
    inputs = (
        File(
            "constituents", "Constituents", "NOAA's JSON or table, or the output of Tide analysis."
        ),
        Text(
            "start",
            "Start (year-month-day, and any time)",
            "Such as 2025-07-30 or 2025-07-30T06:00.",
        ),
        Text("end", "End (likewise)", "The last time."),
        Number("step", "Step (s)", "Between rows.", 60.0),
        replace(shared.RECORD_OPTIONS[0], name="unit", label="Unit of the amplitudes"),
        Text("time_zone", "Time zone of the start and end", "By default UTC.", **shared.RARE),
        FileOutput("output", "Predicted tide", "Level against time."),
    )
    outputs = (Output("min_m", "Lowest level (m)"), Output("max_m", "Highest level (m)"))
