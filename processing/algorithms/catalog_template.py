from ..base import ToolAlgorithm
from ..parameters import Choice, FileOutput
from . import shared


class CatalogTemplate(ToolAlgorithm):
    tool = "catalog_template"
    title = "New catalog"
    group_id = "hazard"
    keywords = "template, start, table, events, sources"
    help = (
        "Writes a catalog with three example rows, and loads it. Edit it in the attribute table or"
        " a spreadsheet: all its numbers are invented. Then run Check catalog.\nAn event has one"
        " return_period (years). Its variants are rows told apart by realization, with weights that"
        f" sum to 1.\n{shared.EVENTS}"
    )
    inputs = (
        Choice(
            "kind",
            "The rows name",
            "Offshore waves, fault files, NOAA's unit sources, or rasters of finished floods.",
            "waves",
            options=("waves", "faults", "unit-sources", "rasters"),
        ),
        FileOutput("output", "Catalog", "A new file. One that exists is never replaced."),
    )
