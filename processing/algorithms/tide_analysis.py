from ..base import Output, ToolAlgorithm
from ..parameters import FileOutput
from . import shared


class TideAnalysis(ToolAlgorithm):
    tool = "tide_analysis"
    title = "Tide analysis"
    group_id = "tides"
    keywords = "harmonic, constituents, datums, tide gauge"
    help = (
        "Finds those of NOAA's 37 constituents that a record can tell apart, gaps and all, and"
        " the tidal datums in the record's own datum.\nColumns: name, amplitude_m,"
        " phase_greenwich_deg, speed_deg_per_hour, and inferred (from a neighbour, where the"
        " record is too short)."
    )
    inputs = (
        shared.RECORD,
        *shared.RECORD_OPTIONS,
        FileOutput(
            "output",
            "Constituents",
            "For Tide prediction, or as a tide.",
            filter="CSV files (*.csv);;JSON files (*.json)",
        ),
    )
    outputs = tuple(
        Output(f"{name.lower()}_m", f"{name} (m)") for name in ("MLLW", "MLW", "MSL", "MHW", "MHHW")
    )
