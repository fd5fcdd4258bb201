from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import FileOutput
from . import shared


class TideExceedance(ToolAlgorithm):
    tool = "tide_exceedance"
    title = "Tide exceedance"
    group_id = "tides"
    help = (
        "Tabulates the chance that a tsunami meets a tide above each stage. Stages are measured"
        " from the record's own mean, and windows that touch a gap are left out.\nColumns:"
        " stage_m and probability."
    )
    inputs = (
        shared.TIDE,
        replace(shared.TIDE_METHOD, name="method"),
        shared.WINDOW,
        *shared.RECORD_OPTIONS,
        FileOutput("output", "Exceedance table", "Probability against stage."),
    )
    outputs = (
        Output("mean_m", "Mean effective stage (m)"),
        Output("std_m", "Its standard deviation (m)"),
    )
