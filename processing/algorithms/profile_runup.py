from qgis.core import QgsProcessingOutputString

from ..base import Output, ToolAlgorithm
from ..parameters import FileOutput, Table
from . import shared


class ProfileRunup(ToolAlgorithm):
    tool = "profile_runup"
    title = "Run-up on one profile"
    group_id = "coast"
    keywords = "runup, flume, beach, slope, formula"
    help = (
        "Computes the run-up of a wave on a profile of three slopes, or on a table of distance and"
        " elevation. Or give a table of cases, each with its own slopes and wave.\n"
        "Slopes are fractions: 2 % is 0.02. The run-up is an elevation. The report shows the fit,"
        " the case's place in the database, the wave, and the run-up by each method."
    )
    inputs = (
        *shared.PROFILE,
        *shared.WAVE,
        Table(
            "cases",
            "Table of cases",
            "Columns tanb0, tanb1, tanb2, d1, d2, height and crest_duration.",
            optional=True,
        ),
        shared.METHOD,
        shared.SEA_LEVEL,
        *shared.SOLVER,
        FileOutput(
            "output",
            "Results table",
            "With runup_m, distance_m, shore_height_m and status.",
            optional=True,
        ),
        shared.REPORT,
    )
    outputs = (
        Output("runup_m", "Run-up (m)"),
        Output("distance_m", "Flooding distance (m)"),
        Output("shore_height_m", "Height at the shoreline (m)"),
        Output("error_m", "The database's error estimate (m)"),
        Output("status", "Status", QgsProcessingOutputString),
        *shared.EFFORT,
    )
