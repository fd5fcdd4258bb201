from dataclasses import replace

from .. import compat
from ..base import ToolAlgorithm
from ..parameters import Features, Text
from . import shared
from .hazard_options import RETURN_PERIODS


class HazardReport(ToolAlgorithm):
    tool = "hazard_report"
    title = "Hazard report"
    group_id = "hazard"
    keywords = "PTHA, HTML, curves, cross-section, assumptions"
    help = (
        "Writes one page with the maps, hazard curves at points, cross-sections, each source's"
        " share, the tide, and the inputs, assumptions and warnings of the curves.\nIt flags a map"
        " that a slightly different rate would change much."
    )
    inputs = (
        shared.CURVES,
        Features(
            "points",
            "Points",
            "Where to plot curves: a layer, or a table of name, lon and lat. By default up to"
            " three places on land and one at sea.",
            optional=True,
            types=(compat.TABLE,),
        ),
        Features("lines", "Cross-sections", "By default two, from the sea.", optional=True),
        RETURN_PERIODS,
        Text("title", "Title", "The page's heading.", "Tsunami hazard"),
        replace(shared.DEM, help="By default those that the curves record.", **shared.RARE),
        *shared.DEM_OPTIONS,
        replace(shared.REPORT, name="output", optional=False),
    )
