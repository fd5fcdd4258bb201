from ..base import Output, ToolAlgorithm
from ..parameters import Features, Several, VectorOutput
from . import shared


class FitProfiles(ToolAlgorithm):
    tool = "fit_profiles"
    title = "Fit profiles"
    group_id = "coast"
    keywords = "slope, shelf, bathymetry, five parameters"
    help = (
        "Fits three slopes and two depths to every transect by least squares, and says where the"
        " run-up database can stand in for the flume.\nFields added: tanb0 (land), tanb1 (shelf),"
        " tanb2 (continental slope), d1 (the shelf's edge; 0 for a single slope), d2 (the toe),"
        " fit_rmse_m, fit_misfit (that error as a share of the depth), in_domain and fit_status."
    )
    inputs = (
        Features("transects", "Transects", "From Transects, or your own lines with a DEM."),
        shared.SEA_LEVEL,
        Several(
            "show",
            "Transects in the report",
            "Their ids, separated by commas. By default five, from the best fit to the worst.",
            **shared.RARE,
        ),
        shared.DATABASE,
        *shared.OWN_LINES,
        VectorOutput(
            "output", "Fitted transects", "The transects with their parameters.", style="fits"
        ),
        shared.REPORT,
    )
    outputs = (Output("in_domain", "Transects within the database's ranges"),)
