from dataclasses import replace

from ..base import Output, ToolAlgorithm
from ..parameters import Features, File, Number, VectorOutput
from . import shared
from .source_options import CROSSING, FORMATS, source_options


class Runup(ToolAlgorithm):
    tool = "runup"
    title = "Run-up on transects"
    group_id = "coast"
    keywords = "runup, flume, shallow water, wave height"
    help = (
        "Sends a wave up every transect. Give H and T, or a series; or leave them empty to use the"
        " fields height and crest_duration, or series, of each transect. Or give an earthquake, and"
        " DEMs that reach it: one coarse 2D run then brings each transect its own wave.\n"
        "The flume is one-dimensional: it knows no focusing, edge waves or harbour resonance.\n"
        "Fields added: runup_m (the elevation reached); distance_m (inland of the shoreline);"
        " shore_height_m (the highest surface at the shoreline); high_water_m (the surface from"
        " there to the limit); error_m (of the database); method; still_level_m; status (ok, a"
        " lower bound, or why there is no value)."
    )
    inputs = (
        Features("transects", "Transects", "From Transects, or your own lines with a DEM."),
        *shared.WAVE,
        File("source", "Source", f"Instead of a wave. {FORMATS}", optional=True),
        Number(
            "duration",
            "Duration (s)",
            "Of a source's run. By default the crossing and 3 hours.",
            optional=True,
        ),
        replace(
            shared.DEM,
            help="For a source's 2D run, and for lines without a profile in their Z.",
            optional=True,
        ),
        shared.METHOD,
        shared.SEA_LEVEL,
        *shared.SOLVER,
        *source_options(),
        *CROSSING,
        *shared.DEM_OPTIONS,
        VectorOutput("output", "Run-up", "The transects with their run-up.", style="runup"),
    )
    outputs = (
        Output("max_runup_m", "Highest run-up (m)"),
        Output("ok", "Transects computed"),
        *shared.EFFORT,
    )
