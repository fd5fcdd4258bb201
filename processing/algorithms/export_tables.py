from qgis import core

from ..base import Output, ToolAlgorithm
from . import shared
from .hazard_options import RETURN_PERIODS


class ExportTables(ToolAlgorithm):
    tool = "export_tables"
    title = "Export hazard tables"
    group_id = "hazard"
    keywords = "text, ASCII, probabilities, PTHA"
    help = (
        "Writes the text files of the Crescent City report's Appendix D, with one line a cell:"
        " positions and ground, the maps of zeta and eta, and the hazard curves, for each branch"
        " of the rates too. README.txt names their columns."
    )
    inputs = (shared.CURVES, shared.DEM, RETURN_PERIODS, *shared.DEM_OPTIONS, shared.OUTPUT_DIR)
    outputs = (Output("readme", "Key to the files", core.QgsProcessingOutputFile),)
