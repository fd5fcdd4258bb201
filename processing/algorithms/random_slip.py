from qgis import core

from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import Choice, Features, File, Number, Text, WholeNumber
from . import shared
from .shared import RARE
from .source_options import source_options


class RandomSlip(ToolAlgorithm):
    tool = "random_slip"
    title = "Random slip"
    group_id = "sources"
    keywords = "stochastic, Karhunen-Loeve, fault, realizations"
    help = (
        "Draws random patterns of slip for one earthquake, all of the same magnitude, by a"
        " Karhunen-Loève expansion (LeVeque et al. 2016).\nEach is a fault file. catalog.csv lists"
        " them for Scenarios as one event's equally weighted realizations. slip.png shows the first"
        " eight, and the layer of subfaults the first.\nThe whole fault ruptures every time, so"
        " give only the planes that break. The spread and the correlation lengths are assumptions:"
        " try others, and see how your maps change."
    )
    inputs = (
        File(
            "fault",
            "Fault",
            "A table of lon, lat, depth_km, length_km, width_km, strike and dip, or of unit_source;"
            " or any other fault file. Its own slip is not used.",
        ),
        Number("magnitude", "Moment magnitude", "Of every realization."),
        WholeNumber("count", "Realizations", "How many to draw; each has the weight 1 / count."),
        WholeNumber(
            "seed",
            "Seed",
            "The same seed gives the same realizations. By default the event's name sets it.",
            optional=True,
        ),
        Number(
            "return_period",
            "Return period (years)",
            "Of the earthquake, whatever its slip. Without it, fill in the catalog's column later.",
            optional=True,
        ),
        Text("event", "Event's name", "By default the file's, with the magnitude.", optional=True),
        Text("group", "Source zone", "Under which deaggregation counts this event.", optional=True),
        Features(
            "site",
            "Site",
            "A point at which to report each realization's uplift.",
            optional=True,
            types=(compat.POINTS,),
        ),
        Number("rake", "Rake (degrees)", "By default the file's, or else 90.", optional=True),
        *source_options(),
        Choice(
            "distribution",
            "Distribution of slip",
            "Normal slip is cut off at 0.",
            "lognormal",
            advanced=True,
            options=("lognormal", "normal"),
        ),
        Number(
            "spread",
            "Spread of slip",
            "Its standard deviation over its mean, before scaling to the moment.",
            0.5,
        ),
        Choice(
            "correlation",
            "Correlation function",
            "How the correlation of slip falls with distance.",
            "exponential",
            advanced=True,
            options=("exponential", "von-karman"),
        ),
        Number("hurst", "Hurst exponent", "For von-karman; 0.75 by default.", **RARE),
        Number(
            "strike_correlation",
            "Correlation length along strike (m)",
            "By default 40 % of the fault's length, or 2 km and a third of it for von-karman.",
            **RARE,
        ),
        Number(
            "dip_correlation",
            "Correlation length down dip (m)",
            "By default 40 % of the fault's width, or 1 km and a third of it for von-karman.",
            **RARE,
        ),
        WholeNumber("modes", "Modes", "All by default. Fewer give smoother slip.", **RARE),
        Number(
            "subfault_size",
            "Subfault size (m)",
            "By default that which makes about 500 subfaults. There may be 3000.",
            **RARE,
        ),
        Number(
            "taper",
            "Steepness of the taper",
            "Slip falls to 0 at the deep edge; 5 is gentle and 0 is no taper.",
            20.0,
            advanced=True,
        ),
        Number(
            "taper_depth",
            "Depth below which nothing slips (m)",
            "By default the fault's deepest edge.",
            **RARE,
        ),
        Number(
            "max_slip",
            "Greatest slip (m)",
            "A realization that slips more anywhere is drawn again.",
            100.0,
            advanced=True,
        ),
        shared.OUTPUT_DIR,
    )
    outputs = (
        Output("catalog", "Catalog of realizations", core.QgsProcessingOutputVectorLayer),
        Output("subfaults", "The first realization", core.QgsProcessingOutputVectorLayer),
        Output("picture", "Picture of the first realizations", core.QgsProcessingOutputFile),
        Output("moment", "Seismic moment (N m)"),
        Output("mean_slip_m", "Mean slip (m)"),
        Output("max_slip_m", "Greatest slip of all realizations (m)"),
    )
