from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import File, Number, Raster, RasterOutput, VectorOutput
from . import shared
from .source_options import FORMATS, source_options


class Deformation(ToolAlgorithm):
    tool = "deformation"
    title = "Earthquake deformation"
    group_id = "sources"
    keywords = "Okada, fault, uplift, subsidence, sea floor"
    help = (
        "Maps how far an earthquake lifts and lowers the ground, by Okada's (1985) solution.\nA"
        " fault table has the columns lon, lat, depth_km, length_km, width_km, strike, dip, rake,"
        " slip_m and reference. magnitude may stand in for length, width and slip, and unit_source"
        " (such as acszab31-36) for the geometry.\nThe subfaults have those fields for their"
        " centroids, and id, rigidity (Pa) and top_km."
    )
    inputs = (
        File("fault", "Fault", FORMATS),
        *source_options(),
        Raster("like", "Grid to match", "By default one around the fault.", optional=True),
        Number(
            "resolution",
            "Cell size (m)",
            "By default that of the grid to match, or a thousandth of the extent.",
            optional=True,
        ),
        shared.WORKERS,
        RasterOutput(
            "output", "Vertical displacement", "Metres, positive up.", style="displacement"
        ),
        VectorOutput(
            "subfaults",
            "Subfaults",
            "Their outlines and slip. Skip this for a displacement grid.",
            optional=True,
            style="subfaults",
            geometry=compat.POLYGONS,
        ),
    )
    outputs = (
        Output("min_m", "Lowest displacement (m)"),
        Output("max_m", "Highest displacement (m)"),
        Output("magnitude", "Moment magnitude"),
        Output("moment", "Seismic moment (N m)"),
    )
