from qgis.core import QgsProcessingOutputString

from ..base import Output, ToolAlgorithm
from ..parameters import File, FileOutput, Number, Table
from . import shared


class ProfileRunup(ToolAlgorithm):
    tool = "profile_runup"
    title = "Run-up on one profile"
    group_id = "coast"
    help = (
        "Computes the run-up of a wave on a profile of three slopes, or on a table of distance and"
        " elevation. Or give a table of cases, each with its own slopes and wave.\n"
        "Slopes are fractions: 2 % is 0.02. The run-up is an elevation."
    )
    inputs = (
        Number("tanb0", "Land slope", "As a fraction.", optional=True),
        Number("tanb1", "Shelf slope", "From the shore down to d1.", optional=True),
        Number("tanb2", "Continental slope", "From d1 down to d2.", optional=True),
        Number("d1", "Depth of the shelf's edge d1 (m)", "0 for a single slope.", optional=True),
        Number("d2", "Depth of the toe d2 (m)", "Where the profile ends at sea.", optional=True),
        File(
            "profile",
            "Profile table",
            "Columns distance and elevation (m), instead of the slopes.",
            optional=True,
        ),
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
    )
    outputs = (
        Output("runup_m", "Run-up (m)"),
        Output("distance_m", "Flooding distance (m)"),
        Output("shore_height_m", "Height at the shoreline (m)"),
        Output("status", "Status", QgsProcessingOutputString),
        *shared.EFFORT,
    )
