from .. import compat
from ..base import Output, ToolAlgorithm
from ..parameters import Features, RasterOutput, VectorOutput
from . import shared


class Inundation(ToolAlgorithm):
    tool = "inundation"
    title = "Inundation"
    group_id = "coast"
    keywords = "flood, envelope, depth, evacuation"
    help = (
        "Interpolates the water surface between transects and lays it over the terrain. Only what"
        " the sea can reach is flooded.\nZeta is depth on land and surface elevation at sea. On"
        " land 0 is dry; nodata, drawn grey, is not modelled. The envelope's fields are id and"
        " area_m2."
    )
    inputs = (
        Features("runup", "Run-up", "Transects with a runup_m field."),
        shared.DEM,
        *shared.MAPPING,
        *shared.DEM_OPTIONS,
        VectorOutput(
            "envelope",
            "Envelope",
            "Polygons of the flooded land.",
            style="envelope",
            geometry=compat.POLYGONS,
        ),
        RasterOutput("output", "Zeta", "Flood depth (m).", style="zeta"),
    )
    outputs = (
        Output("flooded_km2", "Flooded area (km2)"),
        Output("max_depth_m", "Greatest depth on land (m)"),
    )
