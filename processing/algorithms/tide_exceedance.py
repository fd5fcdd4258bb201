from ..base import Output, ToolAlgorithm
from ..parameters import Choice, File, FileOutput, Number, Several, Text
from . import shared


class TideExceedance(ToolAlgorithm):
    tool = "tide_exceedance"
    title = "Tide exceedance"
    group_id = "tides"
    keywords = "probability, sea level, uncertainty, pattern"
    help = (
        "Tabulates the probability that a tsunami meets a tide above each stage, in the columns"
        " stage_m (above MSL) and probability.\ndt takes the highest tide within a window."
        " pattern slides the tsunami's own waves along the tide, and is the best where you have a"
        " series. gaussian assumes a train of waves that decays over days. The report compares"
        " them."
    )
    inputs = (
        shared.TIDE,
        Choice(
            "method",
            "Method",
            "How the tsunami's length is allowed for.",
            "dt",
            options=shared.TIDE_METHODS,
        ),
        shared.WINDOW,
        File(
            "series",
            "Gauge series",
            "The tsunami near the shore, without tide. It gives the pattern and the amplitude.",
            optional=True,
        ),
        File(
            "pattern",
            "Pattern table",
            "Columns start_min, end_min and drop_m, instead of a series.",
            optional=True,
        ),
        Number(
            "amplitude",
            "Amplitude (m)",
            "For gaussian: the highest crest at the shore.",
            optional=True,
        ),
        shared.RISE,
        Several(
            "coefficients",
            "Gaussian coefficients",
            "C, alpha, beta, C', alpha' and beta', separated by commas. By default fitted to the"
            " tide.",
            **shared.RARE,
        ),
        Number("sigma0", "Their sigma0 (m)", "The tide's standard deviation.", **shared.RARE),
        Number("mhhw", "Their MHHW (m)", "Above MSL.", **shared.RARE),
        Text(
            "start",
            "First day of the year to predict",
            "For constituents. By default four years over the nodal cycle.",
            **shared.RARE,
        ),
        *shared.RECORD_OPTIONS,
        FileOutput("output", "Exceedance table", "Probability against stage.", optional=True),
        shared.REPORT,
    )
    outputs = (
        Output("mean_m", "Mean effective stage (m)"),
        Output("std_m", "Its standard deviation (m)"),
    )
