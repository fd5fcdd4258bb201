from ..base import Output, ToolAlgorithm
from ..parameters import Features, VectorOutput
from . import shared


class Runup(ToolAlgorithm):
    tool = "runup"
    title = "Run-up on transects"
    group_id = "coast"
    help = (
        "Sends a wave up every transect. Give H and T, or a series; or leave them empty to use the"
        " fields height and crest_duration, or series, of each transect.\n"
        "The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance.\n"
        "Fields added: runup_m (the elevation reached); distance_m (inland of the shoreline);"
        " shore_height_m (the highest surface at the shoreline); high_water_m (the surface from"
        " there to the limit); error_m (of the database); method; still_level_m; status (ok, a"
        " lower bound, or why there is no value)."
    )
    inputs = (
        Features("transects", "Transects", "From Transects, or your own lines with a DEM."),
        *shared.WAVE,
        shared.METHOD,
        shared.SEA_LEVEL,
        *shared.SOLVER,
        *shared.OWN_LINES,
        VectorOutput("output", "Run-up", "The transects with their run-up.", style="runup"),
    )
    outputs = (
        Output("max_runup_m", "Highest run-up (m)"),
        Output("ok", "Transects computed"),
        *shared.EFFORT,
    )
