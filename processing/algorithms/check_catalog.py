from dataclasses import replace

from ..base import Output, ToolAlgorithm
from . import shared
from .hazard_options import BRANCHES
from .source_options import source_options


class CheckCatalog(ToolAlgorithm):
    tool = "check_catalog"
    title = "Check catalog"
    group_id = "hazard"
    keywords = "validate, verify, table, events, magnitude"
    help = (
        "Reads a catalog with its faults and series, and lists what is wrong before a long run"
        " does. The report shows each row as it was understood: its return period, weight,"
        " magnitude and displacement.\nIt cannot tell whether the rates or the sources are right"
        " for your coast."
    )
    inputs = (
        shared.CATALOG,
        shared.EXTRA_CATALOG,
        replace(
            shared.DEM,
            help="With the DEMs, it checks that each earthquake lies under their sea.",
            optional=True,
        ),
        BRANCHES,
        *source_options(),
        shared.CATALOG_FOLDER,
        *shared.DEM_OPTIONS,
        shared.REPORT,
    )
    outputs = (
        Output("events", "Events"),
        Output("realizations", "Realizations"),
        Output("mean_interval_years", "Mean time between events (years)"),
    )
