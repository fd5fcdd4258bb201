from ..base import Output, ToolAlgorithm
from ..parameters import Choice, File, Text
from . import shared


class WaveParameters(ToolAlgorithm):
    tool = "wave_parameters"
    title = "Wave parameters"
    group_id = "coast"
    keywords = "height, period, DART, buoy, zero crossing"
    help = (
        "Reads H and T from a series: a crest's height, and the time between its zero crossings."
        " Noise, seismic shaking, troughs, and crests under a third of the highest are passed"
        " over.\nLook at the report: a crest with a long low tail has a long T."
    )
    inputs = (
        File(
            "series", "Series", "A table of time and level, or a gauge's or a DART buoy's record."
        ),
        Text("start", "From", "Seconds as in the file, or a date and time.", optional=True),
        Text("end", "To", "Seconds as in the file, or a date and time.", optional=True),
        Choice(
            "crest", "Crest", "The first, or the highest.", "first", options=("first", "highest")
        ),
        Choice(
            "detide",
            "Remove the tide",
            "auto does so when the record shows a tide or a datum.",
            "auto",
            advanced=True,
            options=("auto", "yes", "no"),
        ),
        *shared.RECORD_OPTIONS,
        shared.REPORT,
    )
    outputs = (
        Output("height_m", "Height H (m)"),
        Output("crest_duration_s", "Crest duration T (s)"),
    )
