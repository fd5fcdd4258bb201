from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import FileOutput, WholeNumber
from . import shared


class Sensitivity(ToolAlgorithm):
    tool = "sensitivity"
    title = "Sensitivity of run-up"
    group_id = "coast"
    keywords = "runup, uncertainty, slope, wave height"
    help = (
        "Shows how run-up changes with each slope and depth of a profile, and with its wave, one"
        " parameter at a time. A profile table is replaced by its five-parameter fit."
    )
    inputs = (
        *shared.PROFILE,
        *shared.WAVE,
        shared.METHOD,
        WholeNumber("points", "Values of each parameter", "Along each curve.", 15, advanced=True),
        *shared.SOLVER,
        replace(shared.REPORT, optional=False),
        FileOutput("output", "Table of the curves", "One row a case.", optional=True),
    )
    outputs = (Output("runup_m", "Run-up of the case (m)"), *shared.EFFORT)
