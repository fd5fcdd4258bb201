from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import Features, Number, VectorOutput
from . import shared


class Transects(ToolAlgorithm):
    tool = "transects"
    title = "Transects"
    group_id = "coast"
    keywords = "profiles, shoreline, cross-shore, bathymetry"
    help = (
        "Casts shore-normal lines from deep water to high ground. Each line's Z is its profile. The"
        " sea leg turns, or makes a detour, where land blocks it.\n"
        "Fields: id; azimuth (of the landward normal, from true north); toe_depth_m; length_m;"
        " top_m (the highest ground); turn_deg and detour_m (how the sea leg left the normal);"
        " status (ok, or why the transect cannot be used)."
    )
    inputs = (
        shared.DEM,
        shared.SPACING,
        Features(
            "shoreline",
            "Shoreline",
            "Lines or polygons. By default the DEM's zero contour.",
            optional=True,
            types=(compat.LINES, compat.POLYGONS),
        ),
        shared.AREA,
        Number(
            "swath",
            "Swath (m)",
            "Width of coast over which each profile is averaged; 0 for none.",
            0.0,
        ),
        Number(
            "max_depth",
            "Depth of the toe (m)",
            "Where a profile ends at sea.",
            4000.0,
            advanced=True,
        ),
        Number(
            "max_height",
            "Height of the landward end (m)",
            "Where a profile ends on land.",
            50.0,
            advanced=True,
        ),
        Number(
            "smoothing",
            "Shoreline smoothing (m)",
            "Width of the Gaussian behind the normals. By default 1.5 spacings.",
            **shared.RARE,
        ),
        Number(
            "max_detour",
            "Longest detour (m)",
            "By which a sheltered shore may reach open water; 0 for none.",
            10000.0,
            advanced=True,
        ),
        *shared.DEM_OPTIONS,
        VectorOutput("output", "Transects", "Lines from sea to land.", style="transects"),
    )
    outputs = (Output("count", "Transects cast"), Output("ok", "Usable transects"))
